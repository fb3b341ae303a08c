// The bit layouts of reals. Each reads and writes one item at any bit position.
import { readUnsigned, writeUnsigned } from '../words/bits.ts';
import { EXPONENT_BIAS, LEAST_EXPONENT, OVERFLOW_EXPONENT } from '../words/exponent.ts';
import type { FormatDescription } from './formats.ts';
import { toIeee } from './ieee.ts';
import type { Tally } from './placement.ts';
import { powerOfTwo } from './powers.ts';
import type { RealLayout } from './real-layout.ts';
import { vaxLayout } from './vax.ts';
import { FINITE, INFINITE, NOT_A_NUMBER, OVERFLOWED, type Rounding, type WideReal } from './wide-real.ts';

const CDC_INFINITE = 0o3777;
const CDC_INDEFINITE = 0o1777;
const ONES_48 = 0xffff_ffff_ffff;
const ONE_HALF = 0x8000_0000_0000;

/** The least exponent of a normalised IBM real, 2^-260. */
export const IBM_LEAST_EXPONENT = -259;

function read48(bytes: Uint8Array, at: number): number {
  return readUnsigned(bytes, at, 24) * 2 ** 24 + readUnsigned(bytes, at + 24, 24);
}

/** Writes a head of `headBits`, then 48 bits of coefficient. */
function writeWord(bytes: Uint8Array, at: number, headBits: number, head: number, coefficient: number): void {
  writeUnsigned(bytes, at, headBits + 16, head * 2 ** 16 + Math.floor(coefficient / 2 ** 32));
  writeUnsigned(bytes, at + headBits + 16, 32, coefficient % 2 ** 32);
}

function crayLayout(double: boolean): RealLayout {
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      const head = readUnsigned(bytes, at, 16);
      const field = head & 0x7fff;
      real.set(head > 0x7fff, field - EXPONENT_BIAS, read48(bytes, at + 16), double ? read48(bytes, at + 80) : 0);
      if (field >= OVERFLOW_EXPONENT) real.state = OVERFLOWED;
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      real.round(double ? 96 : 48, rounding);
      let field = real.exponent + EXPONENT_BIAS;
      if (real.state !== FINITE || (real.high > 0 && field >= OVERFLOW_EXPONENT)) {
        tally[real.state === NOT_A_NUMBER ? 'invalid' : 'overflows']++;
        field = OVERFLOW_EXPONENT;
        real.high ||= ONE_HALF;
      } else if (real.high === 0 || field < LEAST_EXPONENT) {
        if (real.high > 0) tally.underflows++;
        // A zero with its sign bit set would test as negative on the Cray.
        field = 0;
        real.set(false, 0, 0, 0);
      }
      writeWord(bytes, at, 16, (real.negative ? 0x8000 : 0) + field, real.high);
      if (double) writeWord(bytes, at + 64, 16, 0, real.low);
    },
  };
}

function ibmLayout(bits: number): RealLayout {
  const upperBits = Math.min(bits - 8, 24);
  const lowerBits = bits - 8 - upperBits;
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      const head = readUnsigned(bytes, at, 8);
      const upper = readUnsigned(bytes, at + 8, upperBits) << (24 - upperBits);
      const lower = lowerBits > 0 ? readUnsigned(bytes, at + 32, lowerBits) << (32 - lowerBits) : 0;
      real.set(head > 0x7f, 4 * ((head & 0x7f) - 64), upper * 2 ** 24 + (lower >>> 8), (lower & 0xff) * 2 ** 40);
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      // Below the least power of 16, the fraction is left unnormalised.
      const powerOf16 = (): number => Math.max(-64, (real.exponent + 3) >> 2);
      if (real.state === FINITE && real.high > 0) {
        real.round(bits - 8 - (4 * powerOf16() - real.exponent), rounding);
        if (real.high === 0) tally.underflows++;
      }
      let [field, upper, lower] = [0, 0, 0];
      if (real.state !== FINITE || (real.high > 0 && powerOf16() > 63)) {
        tally[real.state === NOT_A_NUMBER ? 'invalid' : 'overflows']++;
        [field, upper, lower] = [0x7f, -1 >>> 8, -1];
      } else if (real.high > 0) {
        const shift = powerOfTwo(real.exponent - 4 * powerOf16() - 24);
        field = powerOf16() + 64;
        upper = Math.floor(real.high * shift);
        lower = (real.high * shift - upper) * 2 ** 32 + (real.low * shift) / 2 ** 16;
      }
      writeUnsigned(bytes, at, 8, (real.negative ? 0x80 : 0) + field);
      writeUnsigned(bytes, at + 8, upperBits, upper >>> (24 - upperBits));
      if (lowerBits > 0) writeUnsigned(bytes, at + 32, lowerBits, lower >>> (32 - lowerBits));
    },
  };
}

/** A negative CDC real is the complement of the whole word. */
function readCdcCoefficient(bytes: Uint8Array, at: number): number {
  const coefficient = read48(bytes, at + 12);
  return readUnsigned(bytes, at, 1) ? ONES_48 - coefficient : coefficient;
}

function writeCdcWord(bytes: Uint8Array, at: number, negative: boolean, field: number, coefficient: number): void {
  writeWord(bytes, at, 12, negative ? 0o7777 - field : field, negative ? ONES_48 - coefficient : coefficient);
}

/** The exponent is in ones' complement too, so the field that would be minus zero is skipped. */
function cdcField(power: number): number {
  return power + (power < 0 ? 1023 : 1024);
}

function cdcLayout(double: boolean): RealLayout {
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      const head = readUnsigned(bytes, at, 12);
      const negative = head > 0o3777;
      const field = negative ? 0o7777 - head : head;
      const power = field - (field < 0o2000 ? 1023 : 1024);
      real.set(negative, power + 48, readCdcCoefficient(bytes, at), double ? readCdcCoefficient(bytes, at + 60) : 0);
      if (field === CDC_INFINITE) real.state = INFINITE;
      if (field === CDC_INDEFINITE) real.state = NOT_A_NUMBER;
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      real.round(double ? 96 : 48, rounding);
      let field = cdcField(real.exponent - 48);
      let secondField = cdcField(real.exponent - 96);
      if (real.state !== FINITE || (real.high > 0 && field >= CDC_INFINITE)) {
        if (real.state === FINITE || real.state === OVERFLOWED) tally.overflows++;
        field = secondField = real.state === NOT_A_NUMBER ? CDC_INDEFINITE : CDC_INFINITE;
      } else if (real.high === 0 || field < 0) {
        if (real.high > 0) tally.underflows++;
        real.set(real.negative && real.high === 0, 0, 0, 0);
        field = secondField = 0;
      }
      writeCdcWord(bytes, at, real.negative, field, real.high);
      if (double) writeCdcWord(bytes, at + 60, real.negative, Math.max(secondField, 0), secondField < 0 ? 0 : real.low);
    },
  };
}

function ieeeLayout(bits: number): RealLayout {
  const item = new DataView(new ArrayBuffer(8));
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      for (let bit = 0; bit < bits; bit += 32) item.setUint32(bit / 8, readUnsigned(bytes, at + bit, 32));
      real.setNumber(bits === 32 ? item.getFloat32(0) : item.getFloat64(0));
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      if (bits === 32) item.setFloat32(0, toIeee(real, true, rounding, tally));
      else item.setFloat64(0, toIeee(real, false, rounding, tally));
      for (let bit = 0; bit < bits; bit += 32) writeUnsigned(bytes, at + bit, 32, item.getUint32(bit / 8));
    },
  };
}

function withBytesReversed(layout: RealLayout, bits: number): RealLayout {
  const item = new Uint8Array(bits / 8);
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      for (let i = 0; i < item.length; i++) item[i] = readUnsigned(bytes, at + bits - 8 - 8 * i, 8);
      layout.read(item, 0, real);
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      layout.write(item, 0, real, rounding, tally);
      for (let i = 0; i < item.length; i++) writeUnsigned(bytes, at + bits - 8 - 8 * i, 8, item[i]);
    },
  };
}

let layouts: Map<FormatDescription, RealLayout> | undefined;

function bigEndianLayout(format: FormatDescription): RealLayout {
  const { family, bits } = format;
  if (family.startsWith('vax')) return vaxLayout(format);
  if (family === 'cray') return crayLayout(bits === 128);
  if (family === 'cdc') return cdcLayout(bits === 120);
  return family === 'ibm' ? ibmLayout(bits) : ieeeLayout(bits);
}

export function realLayout(format: FormatDescription): RealLayout {
  layouts ??= new Map();
  let layout = layouts.get(format);
  if (!layout) {
    layout = format.littleEndian ? withBytesReversed(bigEndianLayout(format), format.bits) : bigEndianLayout(format);
    layouts.set(format, layout);
  }
  return layout;
}
