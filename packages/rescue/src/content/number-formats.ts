// The formats of numbers that a sample is tried in, and what a likely real looks like in each.
import type { LastBit } from './value-cost.ts';

export interface RealFamily {
  readonly lastBit: LastBit;
  /**
   * Whether an item could be a measurement, as far as can be told without decoding it: it is normalised, and its
   * exponent is not wild.
   *
   * @param head Its first 32 bits, once the bytes of a little-endian or VAX item are reversed.
   * @param rest Its last 32 bits likewise; or if it has two words, the first 32 bits of the second.
   */
  isLikely(head: number, rest: number): boolean;
}

/** Beyond 10 to the power of 90 either way, a real is a misreading. */
export const WILDEST = 1e90;

/** The first test of that, on a power of two. It leaves the close cases to be decoded. */
const isTame = (exponent: number): boolean => Math.abs(exponent) <= 304;

function binary(bits: number, isLikely: RealFamily['isLikely']): RealFamily {
  return { lastBit: (exponent): number => exponent + 1 - bits, isLikely };
}

function hexadecimal(bits: number): RealFamily {
  return {
    lastBit: (exponent): number => 4 * (exponent >> 2) + 4 - bits,
    isLikely: (head): boolean => (head & 0xf0_0000) !== 0,
  };
}

const isCray = (head: number): boolean => (head & 0x8000) !== 0 && isTame(((head >> 16) & 0x7fff) - 0x4000);
function isCdc(head: number): boolean {
  const positive = head ^ (head >> 31);
  return (positive & 0x8_0000) !== 0 && isTame((positive >> 20) - 1024 + 48);
}
/** The second word has the first's sign, and an exponent that is less by 48, or by 49 across the gap at 1777 octal. */
const isCdcPair = (head: number, second: number): boolean => {
  const step = ((head ^ (head >> 31)) >> 20) - ((second ^ (head >> 31)) >> 20);
  return isCdc(head) && (step === 48 || step === 49);
};
const isFloat32 = (head: number): boolean => (head & 0x7f80_0000) !== 0;
const isFloat64 = (head: number): boolean => isTame(((head >> 20) & 0x7ff) - 1023);
/** Reversing a VAX real leaves its first 16-bit word, of sign 1, exponent 11 and fraction 4, at the very end. */
const isVaxG = (_: number, tail: number): boolean => isTame(((tail >> 4) & 0x7ff) - 1024);
const isAny = (): boolean => true;

/** A format, its name, the bits by which it is rarer than the commonest, and for reals how they are built. */
export type Format = readonly [type: string, name: string, rarity: number, family?: RealFamily];

export const FORMATS: readonly Format[] = [
  ['cray64', 'Cray reals', 0, binary(48, isCray)],
  ['cray64le', 'Cray reals, bytes reversed', 4, binary(48, isCray)],
  ['cray128', 'Cray double-precision reals', 4, binary(96, (head, second) => isCray(head) && second >>> 16 === 0)],
  ['ibm32', 'IBM 32-bit reals', 1, hexadecimal(24)],
  ['ibm32le', 'IBM 32-bit reals, bytes reversed', 4, hexadecimal(24)],
  ['ibm64', 'IBM 64-bit reals', 2, hexadecimal(56)],
  ['ibm64le', 'IBM 64-bit reals, bytes reversed', 5, hexadecimal(56)],
  ['cdc60', 'CDC reals', 1, binary(48, isCdc)],
  ['cdc120', 'CDC double-precision reals', 5, binary(96, isCdcPair)],
  ['float32', 'IEEE 32-bit reals', 0, binary(24, isFloat32)],
  ['float32le', 'IEEE 32-bit reals, little-endian', 0, binary(24, isFloat32)],
  ['float64', 'IEEE 64-bit reals', 1, binary(53, isFloat64)],
  ['float64le', 'IEEE 64-bit reals, little-endian', 1, binary(53, isFloat64)],
  ['vaxf', 'VAX F reals', 3, binary(24, isAny)],
  ['vaxd', 'VAX D reals', 4, binary(56, isAny)],
  ['vaxg', 'VAX G reals', 5, binary(53, isVaxG)],
  ['int64', '64-bit integers', 0],
  ['int64le', '64-bit integers, little-endian', 1],
  ['cdcint60', 'CDC integers', 3],
  ['int32', '32-bit integers', 0],
  ['int32le', '32-bit integers, little-endian', 0],
  ['int16', '16-bit integers', 0],
  ['int16le', '16-bit integers, little-endian', 0],
  ['uint16', 'unsigned 16-bit integers', 4],
  ['uint16le', 'unsigned 16-bit integers, little-endian', 4],
  ['uint8', 'unsigned 8-bit integers', 3],
  ['int8', '8-bit integers', 6],
];
