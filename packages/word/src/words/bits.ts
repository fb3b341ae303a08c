// Bit strings in bytes, most significant bit first. Positions may pass 2^32, so they are never shifted.
import { badArgument, checkArray, checkRange, describeValue } from '../checks.ts';

const LOW_32 = 0xffff_ffffn;

/** An unsigned field of up to 32 bits, unchecked. */
export function readUnsigned(bytes: Uint8Array, position: number, width: number): number {
  let at = Math.floor(position / 8);
  const skipped = position - at * 8;
  let missing = width + skipped - 8;
  let value = bytes[at] & (0xff >> skipped);
  if (missing <= 0) return value >> -missing;
  for (; missing >= 8; missing -= 8) value = (value << 8) | bytes[++at];
  return (missing > 0 ? (value << missing) | (bytes[at + 1] >> (8 - missing)) : value) >>> 0;
}

/** Stores the low `width` bits of a value, up to 32, unchecked. Neighbouring bits are kept. */
export function writeUnsigned(bytes: Uint8Array, position: number, width: number, value: number): void {
  let at = Math.floor(position / 8);
  let room = 8 - (position - at * 8);
  for (let left = width; left > 0; room = 8, at++) {
    const taken = Math.min(room, left);
    left -= taken;
    const mask = ((1 << taken) - 1) << (room - taken);
    bytes[at] = (bytes[at] & ~mask) | (((value >>> left) << (room - taken)) & mask);
  }
}

export function checkBigint(routine: string, name: string, value: bigint): void {
  if (typeof value !== 'bigint') throw badArgument(routine, `${name} must be a bigint, not ${describeValue(value)}`);
}

/** Requires a value that `width` bits hold, as unsigned or as two's complement. */
export function checkFits(routine: string, name: string, value: bigint, width: number): void {
  checkBigint(routine, name, value);
  if (BigInt.asUintN(width, value) !== value && BigInt.asIntN(width, value) !== value) {
    throw badArgument(routine, `${name} is ${value}, which does not fit in ${width} bits`);
  }
}

function checkSpan(routine: string, name: string, bytes: Uint8Array, position: number, width: number): void {
  checkRange(routine, 'the bit position', position, 0);
  checkRange(routine, 'the number of bits', width, 0);
  checkArray(routine, name, bytes, Uint8Array, Math.ceil((position + width) / 8));
}

/**
 * Reads a field of bits from bytes, most significant first.
 *
 * @param bytes Holds the field.
 * @param position Its first bit, where bit 0 is the leftmost of the first byte.
 * @param width How many bits, which may be more than 64.
 * @returns The field as an unsigned integer.
 * @throws `BAD_ARGUMENT` if the bits reach outside an array, or an argument is of the wrong type.
 */
export function readBits(bytes: Uint8Array, position: number, width: number): bigint {
  checkSpan('readBits', 'bytes', bytes, position, width);
  let value = 0n;
  for (let done = 0; done < width; done += 32) {
    const taken = Math.min(32, width - done);
    value = (value << BigInt(taken)) | BigInt(readUnsigned(bytes, position + done, taken));
  }
  return value;
}

/**
 * Stores a field of bits in bytes, most significant first, and keeps the bits around it.
 *
 * @param bytes Receives the field.
 * @param position Its first bit, where bit 0 is the leftmost of the first byte.
 * @param width How many bits, which may be more than 64.
 * @param value The integer to store, unsigned or two's complement.
 * @throws `BAD_ARGUMENT` if the value does not fit the field, or the field reaches outside `bytes`.
 */
export function writeBits(bytes: Uint8Array, position: number, width: number, value: bigint): void {
  checkSpan('writeBits', 'bytes', bytes, position, width);
  checkFits('writeBits', 'value', value, width);
  for (let left = width, rest = value; left > 0; left -= 32, rest >>= 32n) {
    const taken = Math.min(32, left);
    writeUnsigned(bytes, position + left - taken, taken, Number(rest & LOW_32));
  }
}

/** Whether two arrays have a byte in common. */
export function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const meet = a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
  // The shared memory has a new buffer object after each growth, so buffers that cannot be moved are taken as one.
  return meet && (a.buffer === b.buffer || !(a.buffer instanceof ArrayBuffer || b.buffer instanceof ArrayBuffer));
}

/**
 * Copies bits between any two bit positions. The spans may overlap.
 *
 * @param from The bytes to copy from.
 * @param fromBit The first bit to copy, where bit 0 is the leftmost of the first byte.
 * @param to The bytes to copy into. The bits around the span are kept.
 * @param toBit Where the first bit goes.
 * @param count How many bits.
 * @throws `BAD_ARGUMENT` if the bits reach outside an array, or an argument is of the wrong type.
 */
export function copyBits(from: Uint8Array, fromBit: number, to: Uint8Array, toBit: number, count: number): void {
  checkSpan('copyBits', 'from', from, fromBit, count);
  checkSpan('copyBits', 'to', to, toBit, count);
  const span = from.subarray(Math.floor(fromBit / 8), Math.ceil((fromBit + count) / 8));
  const source = overlap(span, to) ? new Uint8Array(span) : span;
  const head = Math.min(count, (8 - (toBit % 8)) % 8);
  if (head > 0) writeUnsigned(to, toBit, head, readUnsigned(source, fromBit % 8, head));

  const start = (fromBit % 8) + head;
  const first = start >> 3;
  const shift = start & 7;
  const target = (toBit + head) / 8;
  const whole = Math.floor((count - head) / 8);
  if (shift === 0 && whole > 0) to.set(source.subarray(first, first + whole), target);
  else
    for (let i = 0; i < whole; i++)
      to[target + i] = (source[first + i] << shift) | (source[first + i + 1] >> (8 - shift));

  const tail = count - head - 8 * whole;
  if (tail > 0) writeUnsigned(to, toBit + count - tail, tail, readUnsigned(source, start + 8 * whole, tail));
}
