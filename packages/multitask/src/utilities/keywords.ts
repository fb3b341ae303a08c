import { CosError } from '@coslib/word';
import { describeValue } from '@coslib/word/library';

/** Pairs up keywords and values. A keyword may be in either case, and filled with blanks or nulls. */
export function keywordPairs<Value>(
  routine: string,
  list: readonly (string | Value)[],
  known: readonly string[],
): [string, Value][] {
  const pairs: [string, Value][] = [];
  for (let at = 0; at < list.length; at += 2) {
    const keyword = String(list[at]).replaceAll('\0', '').trim().toUpperCase();
    if (!known.includes(keyword)) {
      throw new CosError('UT025', `${routine}: ${describeValue(list[at])} is not one of ${known.join(', ')}`);
    }
    if (at + 1 === list.length) throw new CosError('UT025', `${routine}: ${keyword} needs a value after it`);
    pairs.push([keyword, list[at + 1] as Value]);
  }
  return pairs;
}
