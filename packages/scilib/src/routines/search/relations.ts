// Every relation to a target is a range of values, so one matcher for each type of array serves all the searches.
import { badArgument, checkNumber, describeValue } from '@coslib/word/library';
import {
  IntegerMatcher,
  LEAST_WORD,
  type Matcher,
  RealMatcher,
  WordMatcher,
} from '../../algorithms/search/matchers.ts';
import type { Words } from '../../algorithms/vector/words.ts';

export type Relation = '=' | '/=' | '<' | '<=' | '>' | '>=';

const MOST_WORD = 0x7fff_ffff_ffff_ffffn;
const LEAST_INTEGER = -0x8000_0000;
const MOST_INTEGER = 0x7fff_ffff;

/** The least real above x, or NaN if there is none. */
function nextAbove(x: number): number {
  if (!Number.isFinite(x)) return x < 0 ? -Number.MAX_VALUE : Number.NaN;
  const size = Math.abs(x);
  // Just over half a unit in the last place rounds to one unit; near underflow that needs scaling first.
  if (size < 2 ** -1021) return x + Number.MIN_VALUE;
  return size < 2 ** -900 ? nextAbove(x * 2 ** 200) / 2 ** 200 : x + size * (2 ** -53 + 2 ** -105);
}

function wordMatcher(x: Words, relation: Relation, target: bigint): Matcher | undefined {
  const words = x instanceof BigInt64Array ? x : new BigInt64Array(x.buffer, x.byteOffset, x.length);
  if (relation === '=' || relation === '/=') return new WordMatcher(words, target, target, +(relation === '/='));
  const least = relation === '>' ? target + 1n : relation === '>=' ? target : LEAST_WORD;
  const most = relation === '<' ? target - 1n : relation === '<=' ? target : MOST_WORD;
  return least <= most ? new WordMatcher(words, least, most, 0) : undefined;
}

function integerMatcher(x: Int32Array, relation: Relation, target: number): Matcher | undefined {
  if (relation === '/=' && target === (target | 0)) return new IntegerMatcher(x, target + 1, target - 1);
  const from = relation === '>' ? target + 1 : relation === '>=' || relation === '=' ? target : LEAST_INTEGER;
  const to = relation === '<' ? target - 1 : relation === '<=' || relation === '=' ? target : MOST_INTEGER;
  const least = Math.max(from, LEAST_INTEGER);
  const most = Math.min(to, MOST_INTEGER);
  return least <= most ? new IntegerMatcher(x, least, most) : undefined;
}

function realMatcher(x: Float64Array, relation: Relation, target: number): Matcher | undefined {
  if (relation === '=' || relation === '/=') {
    // Equality is of bits, which the values show except for the two zeros and for NaN.
    if (target === 0) return wordMatcher(x, relation, Object.is(target, 0) ? 0n : LEAST_WORD);
    if (Number.isNaN(target)) return new RealMatcher(x, -Infinity, Infinity, +(relation === '='));
    return new RealMatcher(x, target, target, +(relation === '/='));
  }
  const least = relation === '>' ? nextAbove(target) : relation === '>=' ? target : -Infinity;
  const most = relation === '<' ? -nextAbove(-target) : relation === '<=' ? target : Infinity;
  return least <= most ? new RealMatcher(x, least, most, 0) : undefined;
}

/** An integer target as a signed word. Bit patterns may be given unsigned. */
export function signedWord(routine: string, name: string, target: number | bigint): bigint {
  if (Number.isSafeInteger(target)) return BigInt(target);
  if (typeof target === 'bigint' && target >= LEAST_WORD && target >> 64n <= 0n) return BigInt.asIntN(64, target);
  throw badArgument(routine, `${name} must be a whole number or a bigint of 64 bits, not ${describeValue(target)}`);
}

/** The test "element `relation` target" for an array of the named type, or undefined if nothing can pass it. */
export function matcherFor(
  routine: string,
  x: Words,
  type: string,
  relation: Relation,
  target: number | bigint,
): Matcher | undefined {
  if (type === 'Float64Array') {
    checkNumber(routine, 'target', target as number);
    return realMatcher(x as Float64Array, relation, target as number);
  }
  if (type !== 'Int32Array') return wordMatcher(x, relation, signedWord(routine, 'target', target));
  const value = Number.isSafeInteger(target) ? target : Number(signedWord(routine, 'target', target));
  return integerMatcher(x as Int32Array, relation, value as number);
}
