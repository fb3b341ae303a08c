// Facts about types, and the simplest expressions.
import { textToWords } from '@coslib/word/library';
import { LINKED_NAME } from '../limits.ts';
import type { Constant, Expression, Procedure, Reference, Type, Variable } from './unit.ts';

export const ALL_ONES: bigint = 2n ** 64n - 1n;
/** 1 + 2^-46. A quotient on its way to an integer is multiplied by this, so that 6./3. does not truncate to 1. */
export const NUDGE: bigint = 0x4001_8000_0000_0002n;
export const REAL_ONE: bigint = 0x4001_8000_0000_0000n;

export const wordsIn = (type: Type): number => (type === 'double' || type === 'complex' ? 2 : 1);
export const isArithmetic = (type: Type): boolean => type !== 'logical' && type !== 'character';
export const signed = (word: bigint): bigint => BigInt.asIntN(64, word);
export const linkedName = (name: string): string => name.slice(0, LINKED_NAME);
export const external = (name: string): Procedure => ({ kind: 'procedure', name: linkedName(name), isDummy: false });

export function describeType(type: Type): string {
  return type === 'double' ? 'DOUBLE PRECISION' : type === 'boolean' ? 'Boolean' : type.toUpperCase();
}

export function constant(type: Type, ...words: bigint[]): Constant {
  return { kind: 'constant', type, words: words.map((word) => BigInt.asUintN(64, word)) };
}

export const integerConstant = (value: number | bigint): Constant => constant('integer', BigInt(value));

/** H is at the left with blank fill, L at the left with zero fill, and R at the right with zero fill. */
export function hollerithConstant(text: string, form: 'H' | 'L' | 'R' = 'H'): Constant {
  const words = textToWords(form === 'R' ? text.padStart(8, '\0') : text, form === 'H' ? ' ' : '\0');
  return { kind: 'constant', type: 'boolean', words: [...words], hollerith: text };
}

/** The value of an integer constant, or undefined for anything else. */
export function numberIn(expression: Expression | undefined): number | undefined {
  return expression?.kind === 'constant' ? Number(signed(expression.words[0])) : undefined;
}

/**
 * A square, a cube or a fourth power as the products that CFT formed, which round differently from the library's
 * powers. Undefined for any other exponent.
 */
export function multipliedOut<T>(base: T, exponent: Expression, multiply: (a: T, b: T) => T): T | undefined {
  const count = exponent.type === 'integer' ? numberIn(exponent) : undefined;
  if (count === undefined || count < 2 || count > 4) return undefined;
  const square = multiply(base, base);
  return count === 2 ? square : multiply(square, count === 3 ? base : square);
}

export function referenceTo(variable: Variable): Reference {
  return { kind: 'reference', type: variable.type, variable, subscripts: [] };
}

export function isWholeArray(expression: Expression): expression is Reference & { readonly subscripts: readonly [] } {
  return expression.kind === 'reference' && expression.subscripts.length < expression.variable.bounds.length;
}

/** The characters from one element to the next. */
export function elementSize({ type, length }: Variable): number {
  return type === 'character' ? length : 8 * wordsIn(type);
}

/** The number of elements, or undefined if it is not constant. */
export function elementCount({ bounds }: Variable): number | undefined {
  const count = bounds.reduce(
    (product, { lower, upper }) => product * ((numberIn(upper) ?? Number.NaN) - (numberIn(lower) ?? Number.NaN) + 1),
    1,
  );
  return Number.isNaN(count) ? undefined : count;
}
