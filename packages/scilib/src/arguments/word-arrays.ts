// Checks the arrays of routines that move or compare words.
import { badArgument, describeValue } from '@coslib/word/library';
import type { Words } from '../algorithms/vector/words.ts';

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
  // Plain comparisons, because a short search would notice a call to `includes`.
  for (let i = 0; i < types.length; i++) if (types[i] === type && array.length >= length) return type;
  throw badArgument(routine, `${name} ${faultOf(array, types, length)}`);
}

function faultOf(array: Words | Uint8Array, types: readonly string[], length: number): string {
  if (types.includes(array?.[Symbol.toStringTag])) {
    return `has ${array.length} elements, but these sizes need at least ${length}`;
  }
  const wanted = types.join(', ').replace(/, (\w+)$/, ' or $1');
  return `must be ${wanted.startsWith('I') ? 'an' : 'a'} ${wanted}, not ${describeValue(array)}`;
}
