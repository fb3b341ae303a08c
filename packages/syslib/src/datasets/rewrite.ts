// Writing in the middle of a random dataset. The new record is gathered, and only if it is exactly as long as the old
// one does it go over it. No control word moves, so every position stays good, and a refusal changes nothing.
import { BlankCompressor, type BlankOptions } from '../blocked/blanks.ts';
import { WORD_BYTES } from '../blocked/control-words.ts';
import { BlockedReader } from '../blocked/reader.ts';
import { ByteBuilder } from '../storage/byte-builder.ts';
import type { ByteSink, ByteSource } from '../storage/types.ts';

/** Compression makes a line at most this many times shorter. */
const BEST_COMPRESSION = 128;

export class Rewrite {
  /** What stands at the position. */
  readonly mark: 'eor' | 'eof';
  /** The unused bits that the new record has, unless it is closed with others. */
  unusedBits = 0;
  /** Where the old record's data lies, as offset and length. */
  readonly #pieces: [number, number][] = [];
  readonly #oldBits: number;
  readonly #bytes = new ByteBuilder();
  #isText = true;

  private constructor(reader: BlockedReader) {
    for (; ; reader.next()) {
      this.#pieces.push([reader.offset, reader.end - reader.start]);
      if (reader.mark !== 'more') break;
    }
    this.mark = reader.mark === 'eor' ? 'eor' : 'eof';
    this.#oldBits = 8 * this.#pieces.reduce((total, [, length]) => total + length, 0) - (reader.unusedBits & 7);
  }

  /** The rewriting of what follows the control word at `offset`. Undefined if only the dataset's end follows. */
  static after(stored: ByteSource, offset: number): Rewrite | undefined {
    const reader = new BlockedReader(stored);
    reader.seek(offset);
    if (reader.next() === 'eod') return undefined;
    const rewrite = new Rewrite(reader);
    return rewrite.mark === 'eof' && reader.next() === 'eod' ? undefined : rewrite;
  }

  /** Gathers bytes. False once they are so many that no ending could make them fit. */
  add(bytes: Uint8Array, isText: boolean): boolean {
    this.#isText &&= isText;
    this.#bytes.append(bytes);
    return this.#bytes.length <= BEST_COMPRESSION * (this.#oldBits / 8 + WORD_BYTES);
  }

  /** The bytes to store, if they fit. Text that was stored with its blanks compressed may need that again. */
  fitting(blanks: BlankOptions): Uint8Array | undefined {
    const fits = ({ length }: Uint8Array): boolean =>
      this.mark === 'eor' && 8 * length - this.unusedBits === this.#oldBits;
    const plain = this.#bytes.view();
    if (fits(plain)) return plain;
    return this.#isText ? [new BlankCompressor(blanks).compress(plain, true)].find(fits) : undefined;
  }

  store(bytes: Uint8Array, sink: ByteSink): void {
    let done = 0;
    for (const [offset, length] of this.#pieces) {
      sink.write(bytes.subarray(done, done + length), offset);
      done += length;
    }
  }

  /** Why the new record does not fit. */
  describeMisfit(): string {
    if (this.mark === 'eof') return 'an end of file stands here, with more data after it';
    const size = (bits: number): string =>
      bits % 64 === 0 ? `${bits / 64} words` : bits % 8 === 0 ? `${bits / 8} bytes` : `${bits} bits`;
    return `the record here has ${size(this.#oldBits)}, and the new one ${size(8 * this.#bytes.length - this.unusedBits)}`;
  }
}
