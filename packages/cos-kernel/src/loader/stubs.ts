// An external that no module defines gets a stub: words of ERR parcels, then its name. A call lands on an ERR, and
// the kernel knows the stub by its words alone, so an absolute program binds again whenever it is loaded.
import type { CallingSequence } from '@coslib/core-cpu';
import { nameInWord, OLD_ARGUMENT_WORDS, wordOfName } from '@coslib/core-cpu/library';

export interface Stub {
  readonly name: string;
  readonly sequence: CallingSequence;
  /** The word address of the entry. */
  readonly entry: number;
}

/** I/O calls show an item's type by landing up to 21 parcels past the entry. */
const ENTRY_WORDS = 6;
const MARKS: Readonly<Record<CallingSequence, bigint>> = {
  '1.11': 0x01ff_01ff_01ff_01ffn,
  '1.10': 0x01fe_01fe_01fe_01fen,
};

/** The room for each task's argument list, which the stub of TSKSTART has behind it. */
export const TASK_LIST_WORDS = 32;
/** How many such lists there are, and so the most tasks at once. */
export const MOST_TASKS = 256;

/** The words that a stub needs below its entry, and from its entry on. */
export function stubSize(sequence: CallingSequence): { below: number; above: number } {
  return { below: sequence === '1.10' ? OLD_ARGUMENT_WORDS : 0, above: ENTRY_WORDS + 1 };
}

export function writeStub(words: BigUint64Array, { name, sequence, entry }: Stub): void {
  words.fill(MARKS[sequence], entry, entry + ENTRY_WORDS);
  words[entry + ENTRY_WORDS] = wordOfName(name);
}

/** The stub that a word belongs to, if any. */
export function stubAt(words: BigUint64Array, address: number): Stub | undefined {
  const mark = words[address];
  const sequence = mark === MARKS['1.11'] ? '1.11' : mark === MARKS['1.10'] ? '1.10' : undefined;
  if (sequence === undefined) return undefined;
  let end = address;
  while (end < address + ENTRY_WORDS && words[end] === mark) end++;
  return { name: nameInWord(words[end] ?? 0n), sequence, entry: end - ENTRY_WORDS };
}

/** Lists each common's address and length behind a stub, where an absolute program keeps them. A zero ends the list. */
export function writeCommonLengths(
  words: BigUint64Array,
  stub: Stub,
  commons: Iterable<{ readonly base: number; readonly length: number }>,
): void {
  const list = [...commons].flatMap(({ base, length }) => [BigInt(base), BigInt(length)]);
  words.set(list, stub.entry + stubSize(stub.sequence).above);
}

/** The length that `writeCommonLengths` gave for the common at `base`, or 0. */
export function commonLength(words: BigUint64Array, stub: Stub, base: number): number {
  let length = 0;
  // An empty common shares its address with the next.
  for (let at = stub.entry + stubSize(stub.sequence).above; words[at]; at += 2)
    if (Number(words[at]) === base) length = Math.max(length, Number(words[at + 1]));
  return length;
}
