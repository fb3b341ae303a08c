import { MOST_WORDS } from '../machine/memory.ts';
import { writeField } from '../object/bit-fields.ts';
import type { Block, ModuleText } from '../object/module.ts';
import { Fault } from './statement.ts';
import type { Base } from './value.ts';

/** A BSS shorter than this is written as zeros, which is cheaper than another table. Commons keep every gap. */
const SHORTEST_GAP = 4096;

/** A block being filled. */
export class Section implements Base {
  readonly name: string;
  readonly kind: Block['kind'];
  readonly external: boolean = false;
  /** The next bit to fill. */
  bit = 0;
  words: BigUint64Array = new BigUint64Array(16);
  /** Runs of words that BSS leaves out of the text, as start and end. */
  readonly #gaps: [number, number][] = [];

  constructor(name: string, kind: Block['kind']) {
    this.name = name;
    this.kind = kind;
  }

  get length(): number {
    return Math.ceil(this.bit / 64);
  }

  /** Moves on over zero bits, and gives the last of them. */
  advance(bits: number): number {
    if (this.bit + bits > 64 * MOST_WORDS) throw new Fault({ column: 1 }, `a block holds at most ${MOST_WORDS} words`);
    this.bit += bits;
    return this.bit - 1;
  }

  alignTo(bits: number): void {
    this.advance((bits - (this.bit % bits)) % bits);
  }

  store(lastBit: number, width: number, value: bigint): void {
    this.#hold(Math.floor(lastBit / 64) + 1);
    writeField(this.words, lastBit, width, value);
  }

  append(width: number, value: bigint): void {
    this.store(this.advance(width), width, value);
  }

  /** Reserves whole words without giving them a value. */
  skip(count: number): void {
    const start = this.length;
    this.advance(64 * count);
    if (count >= (this.kind === 'common' ? 1 : SHORTEST_GAP)) this.#gaps.push([start, start + count]);
  }

  texts(block: number): ModuleText[] {
    const ends = [0, ...this.#gaps.flat(), this.length];
    return ends.flatMap((offset, i): ModuleText[] => {
      if (i % 2 === 1 || ends[i + 1] === offset) return [];
      this.#hold(ends[i + 1]);
      return [{ kind: 'words', block, offset, words: this.words.slice(offset, ends[i + 1]) }];
    });
  }

  #hold(length: number): void {
    if (length <= this.words.length) return;
    const larger = new BigUint64Array(Math.max(length, 2 * this.words.length));
    larger.set(this.words);
    this.words = larger;
  }
}
