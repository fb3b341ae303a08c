import type { ByteSink } from '@coslib/syslib/blocked';

const CAPACITY = 524_288;
/** Up to here a loop copies faster than a subarray can be made. */
const SHORT_PIECE = 160;

/** Gathers small writes into large ones. Nothing is complete before `flush`. */
export class Output {
  readonly #sink: ByteSink;
  readonly #bytes = new Uint8Array(CAPACITY);
  readonly #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #flushed = 0;
  #source: Uint8Array = this.#bytes;
  #sourceView: DataView = this.#view;

  constructor(sink: ByteSink) {
    this.#sink = sink;
  }

  get size(): number {
    return this.#flushed + this.#length;
  }

  append(source: Uint8Array, start = 0, end: number = source.length): void {
    const count = end - start;
    if (this.#length + count > CAPACITY) this.#appendAcross(source, start, end);
    else if (count > SHORT_PIECE) this.#copy(source.subarray(start, end));
    else if (count < source.length) this.#copyShort(source, start, count);
    else this.#copy(source);
  }

  byte(value: number): void {
    if (this.#length === CAPACITY) this.flush();
    this.#bytes[this.#length++] = value;
  }

  int32(value: number, littleEndian: boolean): void {
    if (this.#length + 4 > CAPACITY) this.flush();
    this.#view.setInt32(this.#length, value, littleEndian);
    this.#length += 4;
  }

  /** In UTF-8. */
  text(text: string): void {
    this.append(new TextEncoder().encode(text));
  }

  flush(): void {
    if (this.#length > 0) this.#sink.write(this.#bytes.subarray(0, this.#length), this.#flushed);
    this.#flushed += this.#length;
    this.#length = 0;
  }

  #copy(bytes: Uint8Array): void {
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  #copyShort(source: Uint8Array, start: number, count: number): void {
    if (source !== this.#source) {
      this.#source = source;
      this.#sourceView = new DataView(source.buffer, source.byteOffset, source.length);
    }
    const from = this.#sourceView;
    const to = this.#view;
    const at = this.#length;
    let i = 0;
    for (; i + 16 <= count; i += 16) {
      to.setInt32(at + i, from.getInt32(start + i, true), true);
      to.setInt32(at + i + 4, from.getInt32(start + i + 4, true), true);
      to.setInt32(at + i + 8, from.getInt32(start + i + 8, true), true);
      to.setInt32(at + i + 12, from.getInt32(start + i + 12, true), true);
    }
    for (; i < count; i++) to.setUint8(at + i, source[start + i]);
    this.#length = at + count;
  }

  #appendAcross(source: Uint8Array, start: number, end: number): void {
    for (let from = start; from < end; ) {
      if (this.#length === CAPACITY) this.flush();
      const to = Math.min(end, from + CAPACITY - this.#length);
      this.#copy(source.subarray(from, to));
      from = to;
    }
  }
}
