import { badArgument, checkInteger, describeValue } from '@coslib/word/library';

/** An integer of up to 64 bits, or the word that holds one, as a signed bigint. */
export function toInteger64(routine: string, name: string, value: number | bigint): bigint {
  if (typeof value !== 'bigint') checkInteger(routine, name, value);
  const integer = BigInt(value);
  if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return BigInt.asIntN(64, integer);
  throw badArgument(routine, `${name} is ${integer}, which does not fit in a word`);
}

export function checkText(routine: string, name: string, value: string): void {
  if (typeof value !== 'string') throw badArgument(routine, `${name} must be a string, not ${describeValue(value)}`);
}
