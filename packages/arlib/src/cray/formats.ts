// Cray reals of one, two and three words, as wide numbers and, where they fit with room to spare, in binary64.
import {
  type Complex,
  crayToDouble,
  crayToNumber,
  type Double,
  doubleToCray,
  formatCray,
  formatCrayDouble,
  numberToCray,
} from '@coslib/word';
import { EXPONENT_BIAS, exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT } from '@coslib/word/library';
import { type Integer, mustBe, toInteger, toWord } from '../checks.ts';
import { isModerateNumber } from '../double-double.ts';
import type { WideComplex } from '../wide/complex.ts';
import type { Format } from '../wide/evaluate.ts';
import { complexFormat, INTEGER, WHOLE } from '../wide/formats.ts';
import { abs, floorUnits, isNegative, isZero, magnitude, round, type Wide, ZERO } from '../wide/number.ts';

/** The two words of a double-precision real, or the real and imaginary parts of a complex. */
export type CrayPair = readonly [bigint, bigint];

export interface CrayFormat<T, W, Native> extends Format<T, W> {
  /** Checks a caller's value, and gives it with unsigned words. */
  accept(routine: string, name: string, value: T): T;
  /** Undefined unless the value is zero or moderate. */
  toNative(value: T): Native | undefined;
  /** Undefined where underflow may have spoilt the value. */
  fromNative(value: Native): T | undefined;
}

export const SIGN_BIT: bigint = 0x8000_0000_0000_0000n;
const MODERATE_EXPONENTS = 390;
const OVERFLOW = 'the result is above 5.4e2465, the largest Cray real';

/** The first word is a real, and each further one adds 48 bits to its coefficient. */
export function widenWords(words: readonly bigint[]): Wide | undefined {
  const exponent = exponentOf(words[0]);
  if (exponent >= OVERFLOW_EXPONENT) return undefined;
  if (exponent < LEAST_EXPONENT) return ZERO;
  const size = words.reduce((high: bigint, word: bigint): bigint => (high << 48n) | BigInt.asUintN(48, word), 0n);
  return { units: words[0] & SIGN_BIT ? -size : size, scale: exponent - EXPONENT_BIAS - 48 * words.length };
}

/** The nearest real of `count` words. Underflow gives zero. */
export function narrowToWords(x: Wide, count: number): bigint[] | undefined {
  const rounded = round(abs(x), 48 * count);
  const exponent = magnitude(rounded) + EXPONENT_BIAS;
  if (exponent >= OVERFLOW_EXPONENT) return undefined;
  if (isZero(x) || exponent < LEAST_EXPONENT) return Array(count).fill(0n);
  const size = floorUnits(rounded, exponent - EXPONENT_BIAS - 48 * count);
  const words = Array.from({ length: count }, (_: unknown, i: number): bigint =>
    BigInt.asUintN(48, size >> BigInt(48 * (count - 1 - i))),
  );
  words[0] |= (BigInt(exponent) << 48n) | (isNegative(x) ? SIGN_BIT : 0n);
  return words;
}

function isZeroOrModerate(word: bigint): boolean {
  return word === 0n || Math.abs(exponentOf(word) - EXPONENT_BIAS) < MODERATE_EXPONENTS;
}

function acceptPair(routine: string, name: string, pair: CrayPair): CrayPair {
  if (typeof pair !== 'object' || pair?.length !== 2) throw mustBe(routine, name, 'a pair of Cray words', pair);
  return [
    acceptReal(routine, `the first word of ${name}`, pair[0]),
    acceptReal(routine, `the second word of ${name}`, pair[1]),
  ];
}

/** A number is refused: taken as bits, it would not be the real that the caller meant. */
function acceptReal(routine: string, name: string, word: bigint): bigint {
  if (typeof word !== 'bigint') throw mustBe(routine, name, 'a Cray word as a bigint', word);
  return toWord(routine, name, word);
}

const REAL_WORD: Format<bigint, Wide> = {
  widen: (word: bigint): Wide | undefined => widenWords([word]),
  narrow: (x: Wide): bigint | undefined => narrowToWords(x, 1)?.[0],
  show: (word: bigint): string => (exponentOf(word) < OVERFLOW_EXPONENT ? formatCray(word) : 'an overflowed real'),
  overflow: OVERFLOW,
};

export const CRAY_REAL: CrayFormat<bigint, Wide, number> = {
  ...REAL_WORD,
  accept: acceptReal,
  toNative: (word: bigint): number | undefined => (isZeroOrModerate(word) ? crayToNumber(word) : undefined),
  fromNative: (x: number): bigint | undefined => (isModerateNumber(x) ? numberToCray(x) : undefined),
};

export const CRAY_DOUBLE: CrayFormat<CrayPair, Wide, Double> = {
  widen: widenWords,
  narrow: (x: Wide): CrayPair | undefined => narrowToWords(x, 2) as CrayPair | undefined,
  show: (pair: CrayPair): string => (widenWords(pair) ? formatCrayDouble(pair) : REAL_WORD.show(pair[0])),
  overflow: OVERFLOW,
  accept: acceptPair,
  toNative([first, second]: CrayPair): Double | undefined {
    if (first === 0n) return { hi: 0, lo: 0 };
    return isZeroOrModerate(first) ? crayToDouble(first, second) : undefined;
  },
  fromNative: (d: Double): CrayPair | undefined => (isModerateNumber(d.hi) ? doubleToCray(d) : undefined),
};

export const CRAY_COMPLEX: CrayFormat<CrayPair, WideComplex, Complex> = {
  ...complexFormat(
    REAL_WORD,
    (pair: CrayPair): CrayPair => pair,
    (re: bigint, im: bigint): CrayPair => [re, im],
  ),
  accept: acceptPair,
  toNative: (pair: CrayPair): Complex | undefined =>
    pair.every(isZeroOrModerate) ? { re: crayToNumber(pair[0]), im: crayToNumber(pair[1]) } : undefined,
  fromNative: ({ re, im }: Complex): CrayPair | undefined =>
    isModerateNumber(Math.abs(re) + Math.abs(im)) ? [numberToCray(re), numberToCray(im)] : undefined,
};

export const CRAY_TRIPLE: Format<readonly bigint[], Wide> = {
  widen: widenWords,
  narrow: (x: Wide): bigint[] | undefined => narrowToWords(x, 3),
  show: (words: readonly bigint[]): string => CRAY_DOUBLE.show([words[0], words[1]]),
  overflow: OVERFLOW,
};

/** An integer power, which may use all 64 bits. */
export const CRAY_POWER: CrayFormat<Integer, bigint, number> = {
  ...INTEGER,
  accept: toInteger,
  toNative: (n: Integer): number | undefined => (Number.isSafeInteger(Number(n)) ? Number(n) : undefined),
  fromNative: BigInt,
};

export const CRAY_INTEGER: CrayFormat<bigint, Wide, bigint> = {
  ...WHOLE,
  accept: toInteger,
  toNative: BigInt,
  fromNative: BigInt,
};
