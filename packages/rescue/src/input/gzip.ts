import type { ByteSource } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import type * as Pako from 'pako';
import { errorFrom, type Fault, type FaultHandler } from '../faults.ts';

const GZIP_ONLY = 31;
const INPUT_BYTES = 65_536;

/** The expanded bytes of a gzip file, in order. Its members are joined and their checksums checked. */
export class GzipSource implements ByteSource {
  readonly #pako: typeof Pako;
  readonly #input: SourceWindow;
  readonly #onFault: FaultHandler | undefined;
  #stream: Pako.ZStream | undefined;
  #consumed = 0;
  #produced = 0;
  #fault: Fault | undefined;
  #ended = false;

  /** With `onFault`, damage is reported and ends the data; without, it is an error. */
  constructor(pako: typeof Pako, compressed: ByteSource, onFault: FaultHandler | undefined) {
    this.#pako = pako;
    this.#input = new SourceWindow(compressed);
    this.#onFault = onFault;
  }

  read(target: Uint8Array, position: number): number {
    if (position !== this.#produced) {
      throw new CosError('NOT_SEEKABLE', `cannot move to byte ${position} of gzip data; open it as seekable`);
    }
    let count = 0;
    while (count === 0 && target.length > 0 && !this.#ended && !this.#fault) count = this.#inflate(target);
    this.#produced += count;
    if (count > 0 || !this.#fault || this.#ended) return count;
    if (!this.#onFault) throw errorFrom(this.#fault);
    this.#ended = true;
    this.#onFault(this.#fault);
    return 0;
  }

  /** Reads to the end, where the checksum is. */
  verify(): void {
    const rest = new Uint8Array(INPUT_BYTES);
    while (this.read(rest, this.#produced) > 0);
  }

  #inflate(target: Uint8Array): number {
    const { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream, zlibInflate, zlibInflateInit2 } = this.#pako;
    const input = this.#input.slice(this.#consumed, INPUT_BYTES);
    if (!this.#stream && !input[0]) {
      // Tapes pad a file with zeros, and another member may follow them.
      const member = input.findIndex((byte) => byte !== 0);
      this.#consumed += member < 0 ? input.length : member;
      this.#ended = input.length === 0;
      return 0;
    }
    if (!this.#stream) {
      this.#stream = new ZStream();
      zlibInflateInit2(this.#stream, GZIP_ONLY);
    }
    const stream = this.#stream;
    Object.assign(stream, {
      input,
      next_in: 0,
      avail_in: input.length,
      output: target,
      next_out: 0,
      avail_out: target.length,
    });
    const status = zlibInflate(stream, Z_NO_FLUSH);
    this.#consumed += stream.next_in;
    if (status === Z_STREAM_END) this.#stream = undefined;
    else if (status !== Z_OK) {
      const cause = status === Z_BUF_ERROR ? 'truncated' : `damaged (${stream.msg})`;
      const offset = this.#produced + stream.next_out;
      const message = `the gzip data is ${cause} at byte ${this.#consumed}, after ${offset} expanded bytes`;
      this.#fault = { code: 'BAD_GZIP', message, offset };
    }
    return stream.next_out;
  }
}
