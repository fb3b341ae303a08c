import { CosError } from './error.ts';

export interface ArrayType<T> {
  readonly name: string;
  new (length: number): T;
}

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const type = value.constructor?.name ?? 'Object';
  return `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
}

/** The error for a caller's mistake. `problem` names the argument and the mend. */
export function badArgument(routine: string, problem: string): CosError {
  return new CosError('BAD_ARGUMENT', `${routine}: ${problem}`);
}

function mustBe(routine: string, name: string, wanted: string, value: unknown): CosError {
  return badArgument(routine, `${name} must be ${wanted}, not ${describeValue(value)}`);
}

export function checkNumber(routine: string, name: string, value: number): void {
  if (typeof value !== 'number') throw mustBe(routine, name, 'a number', value);
}

export function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isSafeInteger(value)) throw mustBe(routine, name, 'a whole number', value);
}

export function checkText(routine: string, name: string, value: string): void {
  if (typeof value !== 'string') throw mustBe(routine, name, 'a string', value);
}

/** An integer of up to 64 bits, or the word that holds one, as a signed bigint. */
export function toInteger64(routine: string, name: string, value: number | bigint): bigint {
  if (typeof value !== 'bigint') checkInteger(routine, name, value);
  const integer = BigInt(value);
  if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return BigInt.asIntN(64, integer);
  throw badArgument(routine, `${name} is ${integer}, which does not fit in a word`);
}

/** Requires a whole number from `least` to `most`. */
export function checkRange(routine: string, name: string, value: number, least: number, most?: number): void {
  if (Number.isSafeInteger(value) && value >= least && (most === undefined || value <= most)) return;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw mustBe(routine, name, `a whole number ${range}`, value);
}

/** Requires a typed array of the given type, from any realm, with at least `length` elements. */
export function checkArray<T extends ArrayLike<unknown>>(
  routine: string,
  name: string,
  array: T,
  type: ArrayType<T>,
  length: number,
): void {
  if (!(array instanceof type) || array.length < length) checkArraySlowly(routine, name, array, type.name, length);
}

// Apart from checkArray, so that the common case is small enough to be inlined.
function checkArraySlowly(
  routine: string,
  name: string,
  array: ArrayLike<unknown>,
  type: string,
  length: number,
): void {
  if (Object.prototype.toString.call(array) !== `[object ${type}]`) {
    throw mustBe(routine, name, `${type.startsWith('I') ? 'an' : 'a'} ${type}`, array);
  }
  if (array.length < length) {
    throw badArgument(routine, `${name} has ${array.length} elements, but these sizes need at least ${length}`);
  }
}
