// The form that every integer passes through. Two numbers stand in for a bigint, which is ten times slower.
import { readUnsigned, writeUnsigned } from '../words/bits.ts';
import type { FormatDescription } from './formats.ts';
import { readPacked, writePacked } from './packed-decimal.ts';
import { powerOfTwo } from './powers.ts';

const TWO_32 = 0x1_0000_0000;

/** high · 2^32 + low, with `low` from 0 to 2^32 - 1. It is exact up to 2^85, which is past every binary format. */
export class WideInteger {
  high = 0;
  low = 0;

  /** Takes a whole or infinite number, or a bigint. */
  set(value: number | bigint): void {
    if (typeof value === 'bigint') {
      this.high = Number(value >> 32n);
      this.low = Number(BigInt.asUintN(32, value));
    } else {
      this.high = Math.floor(value / TWO_32);
      this.low = value >>> 0;
    }
  }

  toNumber(): number {
    return this.high * TWO_32 + this.low;
  }

  toBigint(): bigint {
    return (BigInt(this.high) << 32n) + BigInt(this.low);
  }

  /** Moves the value into the range of a binary integer of `bits` bits, and returns whether it had to. */
  saturate(bits: number, signed: boolean): boolean {
    const magnitudeBits = signed ? bits - 1 : bits;
    const limit = powerOfTwo(magnitudeBits);
    if (magnitudeBits < 32) {
      const value = this.toNumber();
      const kept = Math.min(limit - 1, Math.max(signed ? -limit : 0, value));
      this.set(kept);
      return kept !== value;
    }
    const tooLarge = this.high >= limit / TWO_32;
    if (!tooLarge && this.high >= (signed ? -limit / TWO_32 : 0)) return false;
    this.set(tooLarge ? limit : signed ? -limit : 0);
    if (tooLarge) this.add(-1);
    return true;
  }

  read(routine: string, bytes: Uint8Array, at: number, { family, bits, littleEndian }: FormatDescription): void {
    if (family === 'packed') {
      this.set(readPacked(routine, bytes, at, bits));
      return;
    }
    const lowBits = Math.min(bits, 32);
    const highBits = bits - lowBits;
    this.low = readPart(bytes, littleEndian ? at : at + highBits, lowBits, littleEndian);
    this.high = highBits > 0 ? readPart(bytes, littleEndian ? at + 32 : at, highBits, littleEndian) : 0;
    const isNegative = (highBits > 0 ? this.high >>> (highBits - 1) : this.low >>> (bits - 1)) === 1;
    if (family === 'uint' || !isNegative) return;
    if (highBits > 0) this.high -= powerOfTwo(highBits);
    else this.set(this.low - powerOfTwo(bits));
    if (family === 'cdcint') this.add(1);
  }

  /** Writes the value, or the nearest that the format holds, and returns whether it fitted. */
  write(bytes: Uint8Array, at: number, { family, bits, littleEndian }: FormatDescription): boolean {
    if (family === 'packed') return writePacked(bytes, at, bits, this.toBigint());
    if (family === 'cdcint' && this.high < 0) this.add(-1);
    const fits = !this.saturate(bits, family !== 'uint');
    const lowBits = Math.min(bits, 32);
    const highBits = bits - lowBits;
    writePart(bytes, littleEndian ? at : at + highBits, lowBits, littleEndian, this.low);
    writePart(bytes, littleEndian ? at + 32 : at, highBits, littleEndian, this.high);
    return fits;
  }

  private add(small: number): void {
    const low = this.low + small;
    this.high += Math.floor(low / TWO_32);
    this.low = low >>> 0;
  }
}

function reverseBytes(value: number, bits: number): number {
  return ((value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24)) >>> (32 - bits);
}

function readPart(bytes: Uint8Array, at: number, bits: number, littleEndian: boolean): number {
  const value = readUnsigned(bytes, at, bits);
  return littleEndian ? reverseBytes(value, bits) : value;
}

function writePart(bytes: Uint8Array, at: number, bits: number, littleEndian: boolean, value: number): void {
  writeUnsigned(bytes, at, bits, littleEndian ? reverseBytes(value, bits) : value);
}
