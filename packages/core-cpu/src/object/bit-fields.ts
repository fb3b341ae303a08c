// Fields in runs of words. Bits are counted from the left of the first word, and a field may span two words.

/** Bits `first` to `last` of a word, at most 53 of them. */
export function bitsOf(word: bigint, first: number, last: number): number {
  return Number(BigInt.asUintN(last - first + 1, word >> BigInt(63 - last)));
}

/** A word from fields, each given as its last bit and its value. */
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

/** Stores the low `width` bits of a value. */
export function writeField(words: BigUint64Array, lastBit: number, width: number, value: bigint): void {
  const [pair, index, shift] = pairAt(words, lastBit);
  const changed = pair ^ (BigInt.asUintN(width, (pair >> shift) ^ value) << shift);
  words[index] = changed;
  if (index > 0) words[index - 1] = changed >> 64n;
}
