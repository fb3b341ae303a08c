// Fields in runs of words. Bits are counted from the left of the first word, and a field may span two words.

/**
 * Reads a field of at most 53 bits from a word, with no checks.
 *
 * @param word The word that holds it.
 * @param first Its leftmost bit, where bit 0 is the word's leftmost.
 * @param last Its rightmost bit.
 * @returns The field as an unsigned number.
 */
export function bitsOf(word: bigint, first: number, last: number): number {
  return Number(BigInt.asUintN(last - first + 1, word >> BigInt(63 - last)));
}

/**
 * Builds a word from fields, with no checks.
 *
 * @param fields Each field's rightmost bit, where bit 0 is the word's leftmost, and its value, which must fit and not
 *   be negative.
 * @returns The word, with zeros elsewhere.
 */
export function wordOf(...fields: [last: number, value: number | boolean][]): bigint {
  return fields.reduce((word, [last, value]) => word | (BigInt(value) << BigInt(63 - last)), 0n);
}

function pairAt(words: BigUint64Array, lastBit: number): [pair: bigint, index: number, shift: bigint] {
  const index = Math.floor(lastBit / 64);
  return [((words[index - 1] ?? 0n) << 64n) | words[index], index, BigInt(63 - (lastBit % 64))];
}

export function readField(words: BigUint64Array, lastBit: number, width: number): bigint {
  const [pair, , shift] = pairAt(words, lastBit);
  return BigInt.asUintN(width, pair >> shift);
}

/**
 * Stores a field in a run of words, with no checks. It may span two words.
 *
 * @param words The words to change.
 * @param lastBit The field's rightmost bit, counted from 0 at the left of the first word.
 * @param width Its bits, at most 64.
 * @param value Its low `width` bits are stored.
 */
export function writeField(words: BigUint64Array, lastBit: number, width: number, value: bigint): void {
  const [pair, index, shift] = pairAt(words, lastBit);
  const changed = pair ^ (BigInt.asUintN(width, (pair >> shift) ^ value) << shift);
  words[index] = changed;
  if (index > 0) words[index - 1] = changed >> 64n;
}
