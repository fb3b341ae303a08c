// What follows from a field's description.
import type { Field, Values } from './types.ts';

/** The widest integer that a number holds, in bits and in decimal digits. */
const EXACT_BITS = 53;
const EXACT_DIGITS = 15;

/** The product of some sizes; 1 for none. */
export function productOf(sizes: readonly number[]): number {
  return sizes.reduce((product, size) => product * size, 1);
}

/** Values of a field in one row. */
export function widthOf({ repeats }: Field): number {
  return repeats.reduce((product, { count }) => product * count, 1);
}

/** The dimensions that a field has in a row of output; none for a single value. */
export function shapeOf(field: Field): number[] {
  return field.isShaped || field.repeats.length < 2 ? field.repeats.map(({ count }) => count) : [widthOf(field)];
}

/** The bits in one character of a code. */
export function characterBits(code: string): number {
  return code === 'display' ? 6 : 8;
}

/** Whether a field is an integer that a number might not hold. */
export function isWide({ kind, bits, digits, type }: Field): boolean {
  return kind === 'integer' && (digits ? bits / characterBits(type) > EXACT_DIGITS : bits > EXACT_BITS);
}

/** Whether some bits are no value of the field's type. */
export function canBeBad({ type, digits, packing }: Field): boolean {
  return digits !== undefined || packing !== undefined || type.startsWith('packed');
}

/** What a field's values are in the output. A scaled integer is a real, and so is a narrow one that may be missing. */
export function kindOf(field: Field): Field['kind'] {
  return field.scaling || (field.missing !== undefined && !isWide(field)) ? 'real' : field.kind;
}

interface ArrayType {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
}

function storedType(field: Field, single: boolean): ArrayType {
  if (field.kind === 'text' || field.kind === 'logical') return Uint8Array;
  if (field.kind === 'real') return single ? Float32Array : Float64Array;
  // A long decimal may pass 64 bits, which matters only if it is to stay an integer.
  if (!isWide(field) || (field.scaling && canBeBad(field) && !field.fills?.length)) return Float64Array;
  return field.type.startsWith('uint64') ? BigUint64Array : BigInt64Array;
}

/**
 * An array that holds `length` of a field's stored values, or characters, exactly.
 *
 * @param single Rounds reals to 32 bits.
 * @param spare Memory to use, as it is, if there is enough of it.
 */
export function storedArray(field: Field, length: number, single: boolean, spare?: ArrayBuffer): Values {
  const Type = storedType(field, single);
  if (spare && spare.byteLength >= length * Type.BYTES_PER_ELEMENT) return new Type(spare, 0, length);
  return new (Type as Float64ArrayConstructor)(length);
}

/** A value's name as CSV heads it, such as `t[2][1]`, from its place in the row, counting from 0. */
export function elementName(name: string, shape: readonly number[], index: number): string {
  let subscripts = '';
  for (let level = shape.length - 1, rest = index; level >= 0; rest = Math.floor(rest / shape[level--]))
    subscripts = `[${(rest % shape[level]) + 1}]${subscripts}`;
  return name + subscripts;
}
