// Cuts records into items of a fixed number of bits, and gathers them for decoding in bulk.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { copyBits } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { RecordReader } from '../record-reader.ts';

export interface RecordPart {
  /** Bytes to pass over at the start of each record. */
  readonly skip?: number;
  /** Items to take from each record. Default all. */
  readonly count?: number;
}

export class ItemBuffer {
  /** Of the current record: its bytes so far, and the bits taken from them. */
  recordBytes = 0;
  recordBits = 0;

  readonly #buffer = new ByteBuilder();
  readonly #itemBits: number;
  readonly #skip: number;
  readonly #mostBits: number;
  #bits = 0;

  constructor(itemBits: number, { skip = 0, count }: RecordPart) {
    checkRange('selection', 'skip', skip, 0);
    if (count !== undefined) checkRange('selection', 'count', count, 0);
    this.#itemBits = itemBits;
    this.#skip = skip;
    this.#mostBits = (count ?? Number.POSITIVE_INFINITY) * itemBits;
  }

  /** The bytes gathered so far. */
  get size(): number {
    return this.#buffer.length;
  }

  add({ bytes, start, end, unusedBits }: RecordReader, isLast: boolean): void {
    const from = start + Math.max(0, this.#skip - this.recordBytes);
    const bits = Math.min(8 * (end - from) - (isLast ? unusedBits % 8 : 0), this.#mostBits - this.recordBits);
    this.recordBytes += end - start;
    if (bits <= 0) return;
    const buffer = this.#buffer;
    if (this.#bits % 8 === 0) buffer.append(bytes, from, from + Math.ceil(bits / 8));
    else {
      buffer.reserve(Math.ceil(bits / 8));
      copyBits(bytes, 8 * from, buffer.bytes, this.#bits, bits);
    }
    this.recordBits += bits;
    this.#resize(this.#bits + bits);
  }

  /** Drops the part item at the end of the record. */
  endRecord(): void {
    this.#resize(this.#bits - (this.recordBits % this.#itemBits));
    this.recordBits = this.recordBytes = 0;
  }

  /** Hands over the whole items gathered, end to end. */
  drain(use: (bytes: Uint8Array, count: number) => void): void {
    const count = Math.floor(this.#bits / this.#itemBits);
    if (count === 0) return;
    const { bytes } = this.#buffer;
    const used = count * this.#itemBits;
    use(bytes, count);
    if (used < this.#bits) copyBits(bytes, used, bytes, 0, this.#bits - used);
    this.#resize(this.#bits - used);
  }

  #resize(bits: number): void {
    this.#bits = bits;
    this.#buffer.length = Math.ceil(bits / 8);
  }
}
