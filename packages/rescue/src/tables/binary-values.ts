// Decoded values as the bytes of a binary format.
import { CosError } from '@coslib/word';
import { trimmedEnd } from '../layout/text.ts';
import type { Block, Field, Values } from '../layout/types.ts';

/** How a column's values are stored. */
export interface Encoding {
  /** NumPy's letters: real, signed, unsigned, boolean; and text, which `S` fills out with zero bytes and `s` leaves. */
  readonly letter: 'f' | 'i' | 'u' | 'b' | 'S' | 's';
  /** The bytes of one number or character. */
  readonly size: number;
  readonly isBigEndian: boolean;
  /** Stands for an absent value. Reals without one keep their NaN. */
  readonly fill?: number | bigint;
  /** Memory from a block that has been written, for the next to use. */
  spare?: ArrayBuffer;
  /** Is called whenever the fill is used. */
  onFill?(): void;
}

const TWO_32 = 0x1_0000_0000;

function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** The value that an integer of this many bytes uses for "absent": the least, or if unsigned the greatest. */
export function extremeOf(size: number, isUnsigned: boolean): bigint {
  return isUnsigned ? 2n ** BigInt(8 * size) - 1n : -(2n ** BigInt(8 * size - 1));
}

/** The error for an integer that 4 bytes cannot hold. */
export function beyondInt32({ name }: Field, value: number | bigint): CosError {
  return new CosError('OUT_OF_RANGE', `field ${name} holds ${value}, which does not fit a 4-byte integer`);
}

function isAbsent({ values, absent }: Block, index: number): boolean {
  return absent ? absent[index] !== 0 : Number.isNaN(values[index]);
}

function asReals(field: Field, block: Block, { size, fill }: Encoding): Values {
  const { values } = block;
  const Reals = size === 4 ? Float32Array : Float64Array;
  const isWide = values instanceof BigInt64Array || values instanceof BigUint64Array;
  const reals = values instanceof Reals ? values : new Reals(values.length);
  if (reals !== values && !isWide) reals.set(values);
  for (let i = 0; isWide && i < values.length; i++) {
    reals[i] = Number(values[i]);
    if (Number.isSafeInteger(reals[i]) || BigInt(reals[i]) === values[i] || isAbsent(block, i)) continue;
    const problem = `field ${field.name} holds ${values[i]}, which classic netCDF cannot hold exactly; write cdf5`;
    throw new CosError('OUT_OF_RANGE', problem);
  }
  if (fill !== undefined) for (let i = 0; i < reals.length; i++) if (isAbsent(block, i)) reals[i] = Number(fill);
  return reals;
}

function asLongs(block: Block, { fill, onFill }: Encoding): Values {
  const { values } = block;
  const isWide = values instanceof BigInt64Array || values instanceof BigUint64Array;
  const longs = isWide ? values : new BigInt64Array(values.length);
  if (!isWide) {
    const halves = new Int32Array(longs.buffer);
    for (let i = 0; i < values.length; i++) {
      halves[2 * i] = values[i];
      halves[2 * i + 1] = Math.floor(values[i] / TWO_32);
    }
  }
  for (let i = 0; fill !== undefined && i < values.length; i++) {
    if (!isAbsent(block, i)) continue;
    longs[i] = BigInt(fill);
    onFill?.();
  }
  return longs;
}

function asShortIntegers(field: Field, block: Block, { size, fill, onFill }: Encoding): ArrayBufferView {
  const { values } = block;
  const integers = new (size === 4 ? Int32Array : size === 2 ? Int16Array : Int8Array)(values.length);
  for (let i = 0; i < values.length; i++) {
    const isFill = fill !== undefined && isAbsent(block, i);
    const value = Number(isFill ? fill : values[i]);
    integers[i] = value;
    if (isFill) onFill?.();
    else if (integers[i] !== value) throw beyondInt32(field, values[i]);
  }
  return integers;
}

function reverseEach(bytes: Uint8Array, size: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (size === 2) for (let at = 0; at < bytes.length; at += 2) view.setInt16(at, view.getInt16(at, true));
  if (size === 4) for (let at = 0; at < bytes.length; at += 4) view.setInt32(at, view.getInt32(at, true));
  for (let at = 0; size === 8 && at < bytes.length; at += 8) {
    const first = view.getInt32(at, true);
    view.setInt32(at, view.getInt32(at + 4, true));
    view.setInt32(at + 4, first);
  }
}

/** A block of a field as bytes. It may reuse the block's memory. Throws `OUT_OF_RANGE` sooner than change an integer. */
export function encodeBlock(field: Field, block: Block, encoding: Encoding): Uint8Array {
  const { letter, size } = encoding;
  if (letter === 'S' || letter === 's') {
    const text = block.values as Uint8Array;
    for (let at = 0; letter === 'S' && at < text.length; at += field.length)
      text.fill(0, trimmedEnd(text, at, field.length), at + field.length);
    return text;
  }
  const bytes = bytesOf(
    letter === 'f'
      ? asReals(field, block, encoding)
      : size === 8
        ? asLongs(block, encoding)
        : asShortIntegers(field, block, encoding),
  );
  if (encoding.isBigEndian) reverseEach(bytes, size);
  return bytes;
}
