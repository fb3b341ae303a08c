// F$RDC and F$WDC. Data lies from OUT up to IN, wrapping at LIMIT. The library makes the control words and
// positions by rewriting the DSP, so every position is taken from there.
import { nameInWord, wordOf } from '@coslib/core-cpu/library';
import { bytesFromWords, CosError, wordsFromBytes } from '@coslib/word';
import type { BlockFile } from './block-files.ts';
import { BLOCK_WORDS, DSP, type Table } from './tables.ts';

const BLOCK_BYTES: number = 8 * BLOCK_WORDS;
const END_OF_RECORD = 0o10;
const END_OF_FILE = 0o16;
const END_OF_DATA = 0o17;

/** A DSP's buffer, with IN and OUT as indexes into it. */
interface Ring {
  readonly words: BigUint64Array;
  readonly first: number;
  readonly in: number;
  readonly out: number;
  /** The words from OUT up to IN. */
  readonly held: number;
}

function ringOf(dsp: Table): Ring {
  const [first, limit, inPointer, outPointer] = [DSP.first, DSP.limit, DSP.in, DSP.out].map((field) => dsp.get(field));
  const size = limit - first;
  if (
    size <= 0 ||
    size % BLOCK_WORDS !== 0 ||
    [inPointer, outPointer].some((pointer) => pointer < first || pointer > limit)
  ) {
    const pointers = [first, inPointer, outPointer, limit].map((pointer) => pointer.toString(8)).join(', ');
    throw new CosError(
      'AB037',
      `the DSP of ${nameInWord(dsp.name)} has no buffer of whole blocks: FIRST, IN, OUT and LIMIT are ${pointers}`,
    );
  }
  const [into, out] = [(inPointer - first) % size, (outPointer - first) % size];
  return { words: dsp.memory.view(first, size), first, in: into, out, held: (into - out + size) % size };
}

/** A copy of `count` words from an index on, wrapping at the end. */
function take({ words }: Ring, start: number, count: number): BigUint64Array {
  const taken = new BigUint64Array(count);
  const head = words.subarray(start, start + count);
  taken.set(head);
  taken.set(words.subarray(0, count - head.length), head.length);
  return taken;
}

export function fillBuffer(dsp: Table, file: BlockFile): void {
  const ring = ringOf(dsp);
  const size = ring.words.length;
  const firstBlock = dsp.get(DSP.inBlock);
  const left = Math.max(0, Math.ceil(file.size / BLOCK_BYTES) - firstBlock);
  // An unblocked read fills the program's own array. Otherwise IN must not catch up with OUT.
  const free = size - ring.held - (dsp.get(DSP.unblocked) ? 0 : 1);
  const blocks = Math.min(left, Math.floor(free / BLOCK_WORDS));
  const bytes = new Uint8Array(blocks * BLOCK_BYTES);
  file.readBytes(bytes, firstBlock * BLOCK_BYTES);
  const words = wordsFromBytes(bytes);
  const head = words.subarray(0, size - ring.in);
  ring.words.set(head, ring.in);
  ring.words.set(words.subarray(head.length));
  dsp.set(DSP.in, ring.first + ((ring.in + words.length) % size));
  dsp.set(DSP.inBlock, firstBlock + blocks);
  if (left === 0) dsp.set(DSP.endOfData, true);
  dsp.set(DSP.busy, false);
}

export function emptyBuffer(dsp: Table, file: BlockFile): void {
  const ring = ringOf(dsp);
  const unblocked = dsp.get(DSP.unblocked) === 1;
  const isFinal = dsp.get(DSP.finalWrite) === 1 && !unblocked;
  const held = ring.held || (unblocked ? ring.words.length : 0);
  const count = isFinal ? held : held - (held % BLOCK_WORDS);
  const block = dsp.get(DSP.outBlock);
  const blocks = Math.ceil(count / BLOCK_WORDS);
  const bytes = new Uint8Array(blocks * BLOCK_BYTES);
  bytes.set(bytesFromWords(take(ring, ring.out, count)));
  if (blocks > 0) file.writeBytes(bytes, block * BLOCK_BYTES);
  if (isFinal && !dsp.get(DSP.random)) file.truncate((block + blocks) * BLOCK_BYTES);
  dsp.set(DSP.out, ring.first + ((ring.out + count) % ring.words.length));
  dsp.set(DSP.outBlock, block + blocks);
  dsp.set(DSP.busy, false);
}

/** The bytes of the dataset that the library has taken from the buffer. */
export function bytesConsumed(dsp: Table): number {
  return dsp.get(DSP.inBlock) * BLOCK_BYTES - 8 * ringOf(dsp).held;
}

/** Writes out what a program left in its buffer, with the end marks that it did not write. */
export function finishOutput(dsp: Table, file: () => BlockFile): void {
  const endedData = (dsp.get(DSP.marks) & 1) === 1;
  if (!dsp.get(DSP.wrote) || endedData || dsp.get(DSP.unblocked) || dsp.get(DSP.random)) return;
  const ring = ringOf(dsp);
  const firstBlock = dsp.get(DSP.outBlock);
  const words = [...take(ring, ring.out, ring.held)];
  let last = (dsp.get(DSP.controlWord) - ring.first - ring.out + ring.words.length) % ring.words.length;
  // The buffer is empty when F$BIO did the writing, and the dataset is then whole already.
  if (!(last >= 0 && last < words.length)) return;
  const appendControlWord = (word: bigint): void => {
    words[last] = (words[last] & ~0o777n) | BigInt(words.length - last - 1);
    last = words.push(word) - 1;
  };
  const lastMark = Number(words[last] >> 60n);
  const marks = [END_OF_RECORD, END_OF_FILE, END_OF_DATA];
  const isOpen = words.length > last + 1 || (lastMark === 0 && (dsp.get(DSP.marks) & 0o12) === 0);
  let [inFile, inRecord] = [dsp.get(DSP.blocksInFile), dsp.get(DSP.blocksInRecord)];
  for (const mark of marks.slice(isOpen ? 0 : lastMark === END_OF_FILE ? 2 : 1)) {
    if (words.length % BLOCK_WORDS === 0) {
      appendControlWord(wordOf([54, (firstBlock + words.length / BLOCK_WORDS) % 2 ** 24]));
      [inFile, inRecord] = [(inFile + 1) % 2 ** 20, (inRecord + 1) % 2 ** 15];
    }
    appendControlWord(
      wordOf([3, mark], [39, mark === END_OF_DATA ? 0 : inFile], [54, mark === END_OF_RECORD ? inRecord : 0]),
    );
  }
  file().writeBytes(bytesFromWords(BigUint64Array.from(words)), firstBlock * BLOCK_BYTES);
  file().truncate((firstBlock + Math.ceil(words.length / BLOCK_WORDS)) * BLOCK_BYTES);
  dsp.set(DSP.wrote, false);
}
