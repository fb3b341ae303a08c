import { CosError } from '@coslib/word';
import { checkArray, checkRange, describeValue, halvesOf } from '@coslib/word/library';

const CODES = { pack: ['SL051', 'SL053'], unpack: ['SL052', 'SL054'] } as const;

/** Returns the number of packed words. */
function checkPacking(
  routine: 'pack' | 'unpack',
  packed: BigUint64Array,
  nbits: number,
  unpacked: BigUint64Array,
  count: number,
): number {
  const [badWidth, partWord] = CODES[routine];
  if (![1, 2, 4, 8, 16, 32].includes(nbits)) {
    throw new CosError(badWidth, `${routine}: nbits must be 1, 2, 4, 8, 16 or 32, not ${describeValue(nbits)}`);
  }
  checkRange(routine, 'count', count, 0);
  if ((nbits * count) % 64 !== 0) {
    const mend = `make count a multiple of ${64 / nbits}`;
    throw new CosError(partWord, `${routine}: ${count} items of ${nbits} bits do not fill whole words; ${mend}`);
  }
  checkArray(routine, 'packed', packed, BigUint64Array, (nbits * count) / 64);
  checkArray(routine, 'unpacked', unpacked, BigUint64Array, count);
  return (nbits * count) / 64;
}

/**
 * Packs the low bits of many words into few, the first item leftmost. The arrays may overlap.
 *
 * @param packed Receives nbits × count / 64 words.
 * @param nbits The bits in each item: 1, 2, 4, 8, 16 or 32.
 * @param unpacked The items, each at the right of a word. Higher bits are dropped.
 * @param count How many items. They must fill whole words.
 * @throws `SL051` if `nbits` is none of those.
 * @throws `SL053` if nbits × count is not a multiple of 64.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function pack(packed: BigUint64Array, nbits: number, unpacked: BigUint64Array, count: number): void {
  const words = new BigUint64Array(checkPacking('pack', packed, nbits, unpacked, count));
  const [from, to] = [halvesOf(unpacked), halvesOf(words)];
  const mask = -1 >>> (32 - nbits);
  for (let half = 0, item = 0; half < to.length; half++) {
    let bits = 0;
    for (let shift = 32 - nbits; shift >= 0; shift -= nbits) bits |= (from[2 * item++] & mask) << shift;
    to[half ^ 1] = bits;
  }
  packed.set(words);
}

/**
 * Spreads packed items, the leftmost first, one to a word. The arrays may overlap.
 *
 * @param packed The items, in nbits × count / 64 words.
 * @param nbits The bits in each item: 1, 2, 4, 8, 16 or 32.
 * @param unpacked Receives the items, each at the right of a word that is otherwise zero.
 * @param count How many items. They must fill whole words.
 * @throws `SL052` if `nbits` is none of those.
 * @throws `SL054` if nbits × count is not a multiple of 64.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function unpack(packed: BigUint64Array, nbits: number, unpacked: BigUint64Array, count: number): void {
  const length = checkPacking('unpack', packed, nbits, unpacked, count);
  const [from, to] = [halvesOf(packed.slice(0, length)), halvesOf(unpacked)];
  const mask = -1 >>> (32 - nbits);
  for (let half = 0, at = 0; half < from.length; half++) {
    for (let shift = 32 - nbits; shift >= 0; shift -= nbits, at += 2) {
      to[at] = (from[half ^ 1] >>> shift) & mask;
      to[at + 1] = 0;
    }
  }
}
