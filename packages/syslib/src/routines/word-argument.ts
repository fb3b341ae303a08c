import { badArgument, describeValue } from '@coslib/word/library';

/** A word that a caller gave. JavaScript callers pass whole numbers too, so anything that `BigInt` takes will do. */
export function wordArgument(routine: string, name: string, value: bigint): bigint {
  try {
    return BigInt(value);
  } catch {
    throw badArgument(routine, `${name} must be a word, as a bigint, not ${describeValue(value)}`);
  }
}
