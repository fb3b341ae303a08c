// Scale and offset as exact fractions.
import { layoutError, shown, type Tokens } from './tokens.ts';
import type { Scaling } from './types.ts';

export type Fraction = readonly [numerator: bigint, denominator: bigint];

function decimal(tokens: Tokens): Fraction {
  const token = tokens.take();
  const match = /^([+-]?)(?=\.?\d)(\d{0,30})\.?(\d{0,30})(?:[ed]([+-]?\d\d?))?$/i.exec(token.text);
  if (!match) throw layoutError(token, `expected a number such as 0.01 or 1/1000, found ${shown(token)}`);
  const [, sign, whole, fraction, exponent = '0'] = match;
  const digits = BigInt(`${sign}${whole}${fraction}`);
  const power = Number(exponent) - fraction.length;
  return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
}

export function parseFraction(tokens: Tokens): Fraction {
  const [a, b] = decimal(tokens);
  if (!tokens.accept('/')) return [a, b];
  const token = tokens.peek();
  const [c, d] = decimal(tokens);
  if (c <= 0n) throw layoutError(token, 'the divisor must be above zero');
  return [a * d, b * c];
}

function commonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? (a < 0n ? -a : a) : commonDivisor(b, a % b);
}

export function toScaling([a, b]: Fraction, [c, d]: Fraction): Scaling {
  const terms = [a * d, c * b, b * d];
  const common = terms.reduce(commonDivisor);
  const [multiplier, addend, divisor] = terms.map((term) => Number(term / common));
  return { multiplier, addend, divisor };
}
