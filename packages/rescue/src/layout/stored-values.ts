// A number written in a layout, as the field's type would hold it.
import { decodeReals, encodeDoubles, type RealFormat } from '@coslib/word';
import { isWide } from './fields.ts';
import { type Fraction, toPair } from './scaling.ts';
import type { Field } from './types.ts';

function asInteger(field: Field, [numerator, denominator]: Fraction): (number | bigint)[] {
  if (numerator % denominator !== 0n) return [];
  const value = numerator / denominator;
  const isSigned = !field.type.startsWith('uint');
  const isBinary = field.type.includes('int');
  if (isBinary && (isSigned ? BigInt.asIntN(field.bits, value) : BigInt.asUintN(field.bits, value)) !== value)
    return [];
  return [isWide(field) ? value : Number(value)];
}

/**
 * The decoded values that may be a program's copy of `number` in a field's type; none if the type cannot hold it.
 * IEEE machines rounded a constant to nearest. The others, and their converters, rounded or truncated as each saw fit,
 * so there the values on both sides count.
 */
export function storedValuesOf(field: Field, number: Fraction): (number | bigint)[] {
  if (field.kind === 'integer') return asInteger(field, number);
  const pair = toPair(number);
  if (!Number.isFinite(pair[0]) || (pair[0] === 0 && number[0] !== 0n)) return [];
  if (field.digits) return [pair[0]];
  const format = field.packing ? 'cray64' : (field.type as RealFormat);
  const roundings = format.startsWith('float') ? (['nearest-even'] as const) : (['down', 'up'] as const);
  const values = roundings.flatMap((rounding) => {
    const { bytes, overflows, underflows } = encodeDoubles(format, pair, { rounding });
    return overflows + underflows > 0 ? [] : [decodeReals(format, bytes, { count: 1 }).values[0]];
  });
  // A type that is wider than a number may hold the nearest number itself.
  if (values.length === 2 && values[0] <= pair[0] && pair[0] <= values[1]) values.push(pair[0]);
  return [...new Set(values)];
}
