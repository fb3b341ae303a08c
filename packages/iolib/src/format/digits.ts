// The exact decimal digits of binary values.
import type { DecimalDigits, Double } from '@coslib/word';

/** A finite real: a JavaScript number, or the exact digits of anything wider. */
export type Real = number | DecimalDigits;

export function isNegative(value: Real): boolean {
  return typeof value === 'number' ? value < 0 || Object.is(value, -0) : value.negative;
}

/** A finite number as `coefficient * 2^power`. */
export function splitNumber(value: number): { coefficient: bigint; power: number } {
  if (value === 0) return { coefficient: 0n, power: 0 };
  const power = Math.max(-1074, Math.floor(Math.log2(Math.abs(value))) - 53);
  return { coefficient: BigInt(value / 2 ** power), power };
}

function digitsOfBinary(coefficient: bigint, power: number): DecimalDigits {
  const magnitude = coefficient < 0n ? -coefficient : coefficient;
  const digits = String(power >= 0 ? magnitude << BigInt(power) : magnitude * 5n ** BigInt(-power));
  return {
    negative: coefficient < 0n,
    digits: magnitude === 0n ? '' : digits,
    exponent: digits.length + Math.min(power, 0),
  };
}

export function digitsOfInteger(value: bigint): DecimalDigits {
  return digitsOfBinary(value, 0);
}

export function digitsOfDouble({ hi, lo }: Double): DecimalDigits {
  const [high, low] = [splitNumber(hi), splitNumber(lo)];
  const power = Math.min(high.power, low.power);
  const sum = (high.coefficient << BigInt(high.power - power)) + (low.coefficient << BigInt(low.power - power));
  return digitsOfBinary(sum, power);
}

export function exactDigits(value: Real): DecimalDigits {
  if (typeof value !== 'number') return value;
  const { coefficient, power } = splitNumber(value);
  return { ...digitsOfBinary(coefficient, power), negative: isNegative(value) };
}

/** The fewest digits that read back as the same number. */
export function shortestDigits(value: number): DecimalDigits {
  const [significand, power] = Math.abs(value).toExponential().split('e');
  const digits = value === 0 ? '' : significand.replace('.', '');
  return { negative: isNegative(value), digits, exponent: value === 0 ? 0 : Number(power) + 1 };
}
