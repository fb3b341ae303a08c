import { CosError } from './error.ts';

export interface ArrayType<T> {
  readonly name: string;
  new (length: number): T;
}

/**
 * Describes a value for an error message.
 *
 * @param value Anything that a caller may have passed.
 * @returns A string in quotes and cut to 40 characters, a number as it is, or an object's type, as in `a Float32Array`.
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const type = value.constructor?.name ?? 'Object';
  return `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
}

/**
 * Makes the error for a caller's mistake, for the caller to throw.
 *
 * @param routine The routine's name, with which the message starts.
 * @param problem Names the argument and the mend.
 * @returns A `CosError` with the code `BAD_ARGUMENT`.
 */
export function badArgument(routine: string, problem: string): CosError {
  return new CosError('BAD_ARGUMENT', `${routine}: ${problem}`);
}

function mustBe(routine: string, name: string, wanted: string, value: unknown): CosError {
  return badArgument(routine, `${name} must be ${wanted}, not ${describeValue(value)}`);
}

/**
 * Requires an argument to be a number. NaN and the infinities pass.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param value What the caller passed.
 * @throws `BAD_ARGUMENT` if it is not.
 */
export function checkNumber(routine: string, name: string, value: number): void {
  if (typeof value !== 'number') throw mustBe(routine, name, 'a number', value);
}

/**
 * Requires an argument to be a whole number below 2^53 in magnitude.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param value What the caller passed.
 * @throws `BAD_ARGUMENT` if it is not.
 */
export function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isSafeInteger(value)) throw mustBe(routine, name, 'a whole number', value);
}

/**
 * Requires an argument to be a string.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param value What the caller passed.
 * @throws `BAD_ARGUMENT` if it is not.
 */
export function checkText(routine: string, name: string, value: string): void {
  if (typeof value !== 'string') throw mustBe(routine, name, 'a string', value);
}

/**
 * Checks an argument that is a 64-bit integer, and gives it as a signed bigint.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param value A safe whole number, or a bigint from -2^63 to 2^64 - 1.
 * @returns The signed integer that has the same 64 bits.
 * @throws `BAD_ARGUMENT` if it is neither.
 */
export function toInteger64(routine: string, name: string, value: number | bigint): bigint {
  if (typeof value !== 'bigint') checkInteger(routine, name, value);
  const integer = BigInt(value);
  if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return BigInt.asIntN(64, integer);
  throw badArgument(routine, `${name} is ${integer}, which does not fit in a word`);
}

/**
 * Requires an argument to be a whole number within bounds.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param value What the caller passed.
 * @param least The least value allowed.
 * @param most The greatest value allowed. Default no limit.
 * @throws `BAD_ARGUMENT` if it is not.
 */
export function checkRange(routine: string, name: string, value: number, least: number, most?: number): void {
  if (Number.isSafeInteger(value) && value >= least && (most === undefined || value <= most)) return;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw mustBe(routine, name, `a whole number ${range}`, value);
}

/**
 * Requires an argument to be a typed array of one type and long enough. It may come from any realm.
 *
 * @param routine The routine's name, with which an error's message starts.
 * @param name The argument's name, for the message.
 * @param array What the caller passed.
 * @param type The constructor, such as `Float64Array`.
 * @param length The fewest elements allowed.
 * @throws `BAD_ARGUMENT` if it is not.
 */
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
