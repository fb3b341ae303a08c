// Cuts records into items of a fixed number of bits, and gathers them for decoding in bulk.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { copyBits } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { dataError, plural } from '../faults.ts';
import type { RecordReader } from '../record-reader.ts';
import { placeOf } from './selection.ts';

export interface RecordPart {
  /** Bytes to pass over at the start of each record. */
  readonly skip?: number;
  /** Items to take from each record. Default all. */
  readonly count?: number;
}

/** Throws `BAD_ARGUMENT` unless `skip` and `count` are whole numbers from 0 up. */
export function checkPart({ skip = 0, count = 0 }: RecordPart): void {
  checkRange('selection', 'skip', skip, 0);
  checkRange('selection', 'count', count, 0);
}

/** A number of bits, in words: as bytes if it can be. */
export function sizeOf(bits: number): string {
  return bits % 8 === 0 ? plural(bits / 8, 'byte') : plural(bits, 'bit');
}

/**
 * Throws `PART_ITEM` if the record that the reader has just ended stops inside an item, or holds less than was asked for.
 *
 * @param held All its bytes, the whole items taken from it, and the bits left after them.
 * @param bits The size of an item.
 */
export function checkRemainder(
  reader: RecordReader,
  held: { bytes: number; items: number; left: number },
  bits: number,
  { skip = 0, count }: RecordPart,
): void {
  const { bytes, items, left } = held;
  // Items that are not whole bytes are filled out to a word.
  const isFiller = left < (bits % 8 === 0 ? 8 : 64);
  if (bytes >= skip && (count === undefined ? isFiller : items === count)) return;
  const whole = `${plural(items, 'item')} of ${sizeOf(bits)}`;
  const problem =
    bytes < skip
      ? `fewer than the ${skip} to skip`
      : count === undefined
        ? `${whole} and ${sizeOf(left)} more`
        : `only ${whole}`;
  const cause = `${placeOf(reader)} has ${plural(bytes, 'byte')}, which is ${problem}; it ends`;
  throw dataError('PART_ITEM', cause, reader.offset + reader.end - reader.start);
}

/** Gathers the wanted part of record after record, as whole items end to end. */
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
    checkPart({ skip, count });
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
