// The numbers written in a layout, as exact fractions.
import { layoutError, shown, type Tokens } from './tokens.ts';
import type { Scaling } from './types.ts';

/** The denominator is above zero. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

function decimal(tokens: Tokens): Fraction {
  const token = tokens.take();
  const match = /^([+-]?)(?=\.?\d)(\d{0,30})\.?(\d{0,30})(?:[ed]([+-]?\d{1,4}))?$/i.exec(token.text);
  if (!match) throw layoutError(token, `expected a number such as 0.01 or 1/1000, found ${shown(token)}`);
  const [, sign, whole, fraction, exponent = '0'] = match;
  const digits = BigInt(`${sign}${whole}${fraction}`);
  const power = Number(exponent) - fraction.length;
  return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
}

/** Reads a decimal number, or one divided by another. */
export function parseFraction(tokens: Tokens): Fraction {
  const [a, b] = decimal(tokens);
  if (!tokens.accept('/')) return [a, b];
  const token = tokens.peek();
  const [c, d] = decimal(tokens);
  if (c <= 0n) throw layoutError(token, 'the divisor must be above zero');
  return [a * d, b * c];
}

function commonDivisor(a: bigint, b: bigint): bigint {
  let [x, y] = [a, b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x < 0n ? -x : x;
}

function bitLength(n: bigint): number {
  return n.toString(2).length;
}

/** Two numbers whose sum is a fraction to 100 bits or so, or exactly if it can be. The first is the nearest number. */
export function toPair([numerator, denominator]: Fraction): [hi: number, lo: number] {
  const size = numerator < 0n ? -numerator : numerator;
  const shift = 128 + bitLength(denominator) - bitLength(size);
  const [above, below] = shift > 0 ? [size << BigInt(shift), denominator] : [size, denominator << BigInt(-shift)];
  // A last bit that stands for any remainder keeps an inexact quotient from looking like a tie.
  const quotient = (above / below) | (above % below === 0n ? 0n : 1n);
  const hi = Number(quotient);
  const unscaled = (x: number): number => (x === 0 ? 0 : x * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift));
  const sign = numerator < 0n ? -1 : 1;
  return [sign * unscaled(hi), sign * unscaled(Number(quotient - BigInt(hi)))];
}

/** The scaling stored × scale + offset, over one denominator. Undefined if a number cannot hold its terms. */
export function toScaling([a, b]: Fraction, [c, d]: Fraction): Scaling | undefined {
  const terms = [a * d, c * b, b * d];
  const common = terms.reduce(commonDivisor);
  const [multiplier, addend, divisor] = terms.map((term) => Number(term / common));
  return Number.isFinite(multiplier + addend + divisor) ? { multiplier, addend, divisor } : undefined;
}
