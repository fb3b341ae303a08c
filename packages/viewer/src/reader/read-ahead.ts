// Browsers stream a file several times faster than they hand out slices of it, but only asynchronously. So between its
// turns the scan has a stream fill buffers just ahead of it. Whatever is not there is read the slow way.
import type { Source } from '@coslib/rescue';

const BUFFER_BYTES = 2_097_152;
const BUFFERS_AHEAD = 4;

/** The file from `start` to its end. */
export type OpenStream = (start: number) => Promise<ReadableStream<Uint8Array>>;

export class ReadAhead implements Source {
  readonly size: number;
  /** Where the last read ended. */
  position = 0;

  readonly #source: Source;
  #open: OpenStream | undefined;
  #reader: ReadableStreamBYOBReader | undefined;
  /** Consecutive, from `#start`; all but the file's last are full. */
  #buffers: Uint8Array<ArrayBuffer>[] = [];
  #start = 0;
  #end = 0;

  constructor(source: Source & { readonly size: number }, open?: OpenStream) {
    this.size = source.size;
    this.#source = source;
    this.#open = open;
  }

  /** More should be fetched before reading on. */
  get isLow(): boolean {
    return this.#open !== undefined && this.#end < Math.min(this.size, this.position + 2 * BUFFER_BYTES);
  }

  read(target: Uint8Array, position: number): number {
    const count =
      position >= this.#start && position < this.#end
        ? this.#copy(target, position)
        : this.#source.read(target, position);
    this.position = position + count;
    return count;
  }

  async fetchFrom(position: number): Promise<void> {
    if (!this.#open || position >= this.size) return;
    try {
      if (!this.#reader || position < this.#start || position > this.#end) await this.#restart(this.#open, position);
      while (this.#reader && this.#end < Math.min(this.size, position + BUFFERS_AHEAD * BUFFER_BYTES)) {
        await this.#fetchBuffer(this.#reader, position);
      }
    } catch {
      // If the fault is the file's, the slow way meets it too, and explains it.
      this.close();
    }
  }

  close(): void {
    this.#drop(0);
    this.#open = undefined;
  }

  #copy(target: Uint8Array, position: number): number {
    const from = (position - this.#start) % BUFFER_BYTES;
    const part = this.#buffers[Math.floor((position - this.#start) / BUFFER_BYTES)].subarray(
      from,
      from + target.length,
    );
    target.set(part);
    return part.length;
  }

  #drop(position: number): void {
    this.#reader?.cancel().catch(() => undefined);
    this.#reader = undefined;
    this.#buffers = [];
    this.#start = this.#end = position;
  }

  async #restart(open: OpenStream, position: number): Promise<void> {
    this.#drop(position);
    this.#reader = (await open(position)).getReader({ mode: 'byob' });
  }

  async #fetchBuffer(reader: ReadableStreamBYOBReader, position: number): Promise<void> {
    // A buffer that is well behind is used again, as fresh memory costs more than the copy.
    const spent = this.#start + 2 * BUFFER_BYTES <= position ? this.#buffers.shift() : undefined;
    if (spent) this.#start += BUFFER_BYTES;
    const length = Math.min(BUFFER_BYTES, this.size - this.#end);
    let buffer = spent?.buffer ?? new ArrayBuffer(BUFFER_BYTES);
    for (let filled = 0; filled < length; ) {
      const { value } = await reader.read(new Uint8Array(buffer, filled, length - filled));
      if (!value?.length) throw new Error('the stream ended early');
      buffer = value.buffer;
      filled += value.length;
    }
    this.#buffers.push(new Uint8Array(buffer, 0, length));
    this.#end += length;
  }
}
