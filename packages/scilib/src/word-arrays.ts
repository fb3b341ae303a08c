// The arrays of routines that move or compare words, whatever the words mean.
import { badArgument, describeValue } from '@coslib/word/library';

/** An `Int32Array` stands for words that hold its integers. */
export type IntegerWords = Int32Array | BigInt64Array | BigUint64Array;
export type Words = Float64Array | IntegerWords;

export const REAL_TYPES: readonly string[] = ['Float64Array'];
export const INTEGER_TYPES: readonly string[] = ['Int32Array', 'BigInt64Array', 'BigUint64Array'];
export const WORD_TYPES: readonly string[] = ['Float64Array', 'Int32Array', 'BigInt64Array', 'BigUint64Array'];

/** Requires a typed array of one of the types, from any realm, with at least `length` elements. Returns its type. */
export function checkWords(
  routine: string,
  name: string,
  array: Words | Uint8Array,
  types: readonly string[],
  length: number,
): string {
  const type = array?.[Symbol.toStringTag];
  if (!types.includes(type)) {
    const wanted = types.join(', ').replace(/, (\w+)$/, ' or $1');
    throw badArgument(
      routine,
      `${name} must be ${types[0][0] === 'I' ? 'an' : 'a'} ${wanted}, not ${describeValue(array)}`,
    );
  }
  if (array.length < length) {
    throw badArgument(routine, `${name} has ${array.length} elements, but these sizes need at least ${length}`);
  }
  return type;
}

/** An array's 32-bit pieces. A 64-bit element's low half comes first, as in WebAssembly. */
export function halvesOf(array: Words): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}
