import { MOST_WORDS } from '../machine/memory.ts';
import { writeField } from '../object/bit-fields.ts';
import type { Block, ModuleText } from '../object/module.ts';
import { Fault } from './statement.ts';
import { addressValue, type Base, inUnit, plainValue, type Value } from './value.ts';

/** A BSS shorter than this is written as zeros, which is cheaper than another table. Commons keep every gap. */
const SHORTEST_GAP = 4096;

/** A field whose value may come later, or from the loader. ORG can put something else over it, and REP can copy it. */
export interface Slot {
  readonly lastBit: number;
  readonly width: number;
  isCovered: boolean;
  /** The slot and all its copies. */
  readonly family: Slot[];
}

/** A block being filled. */
export class Section implements Base {
  readonly name: string;
  readonly kind: Block['kind'];
  readonly external: boolean = false;
  /** Its offsets are addresses, with nothing for the loader to add. */
  isAbsolute = false;
  /** The next bit to fill. */
  bit = 0;
  words: BigUint64Array = new BigUint64Array(16);
  /** The furthest that `bit` has been. */
  #end = 0;
  /** The runs of words that go in the text, as start and end, in the order that they were made. */
  readonly #runs: [number, number][] = [];
  /** By the word of their last bit. */
  readonly #slots = new Map<number, Slot[]>();
  /** After LOC, the address that a certain bit is taken to have. */
  #location: { readonly bit: number; readonly address: Value } | undefined;

  constructor(name: string, kind: Block['kind']) {
    this.name = name;
    this.kind = kind;
  }

  get length(): number {
    return Math.ceil(this.#end / 64);
  }

  /** The origin counter: where the next word or parcel will be loaded. */
  origin(unit: 'word' | 'parcel'): Value {
    const offset = Math.ceil(this.bit / (unit === 'word' ? 64 : 16));
    return this.isAbsolute ? plainValue(offset, unit) : addressValue(this, offset, unit);
  }

  /** The location counter: the address that a label gets here. */
  location(unit: 'word' | 'parcel'): Value {
    if (this.#location === undefined) return this.origin(unit);
    const start = inUnit(this.#location.address, unit);
    const passed = Math.ceil((this.bit - this.#location.bit) / (unit === 'word' ? 64 : 16));
    return { ...start, number: start.number + BigInt(passed) };
  }

  /** Takes the present word to have this address, or else its true one. */
  setLocation(address: Value | undefined): void {
    this.#location = address && { bit: this.bit, address };
  }

  moveTo(bit: number): void {
    this.#reach(bit);
    this.bit = bit;
  }

  /** Moves on over bits that become zero, and gives the last of them. */
  advance(bits: number): number {
    const start = this.bit;
    const again = Math.min(start + bits, this.#end);
    this.#pass(bits);
    if (start < again) this.#clear(start, again);
    return this.bit - 1;
  }

  alignTo(bits: number): void {
    this.#pass((bits - (this.bit % bits)) % bits);
  }

  append(width: number, value: bigint): void {
    this.#store(this.advance(width), width, value);
  }

  /** Moves on over a field that `fill` will give its value. */
  reserve(width: number): Slot {
    return this.#addSlot(this.advance(width), width, []);
  }

  fill({ family }: Slot, value: bigint): void {
    for (const { lastBit, width, isCovered } of family) if (!isCovered) this.#store(lastBit, width, value);
  }

  /** Reserves whole words without giving them a value. */
  skip(count: number): void {
    if (this.kind !== 'common' && count < SHORTEST_GAP) this.#pass(64 * count);
    else this.moveTo(this.bit + 64 * count);
  }

  /** Copies `length` words from `first` on, `copies` times, each `stride` words after the last. */
  replicate(first: number, length: number, stride: number, copies: number): void {
    const end = first + copies * stride + length;
    const filledBefore = this.#end;
    this.#reach(64 * end);
    this.#hold(end);
    const slots = Array.from({ length }, (_, i) => this.#slots.get(first + i) ?? [])
      .flat()
      .filter(({ isCovered }) => !isCovered);
    for (let at = first + stride; at + length <= end; at += stride) {
      if (64 * at < filledBefore) this.#clear(64 * at, 64 * (at + length));
      this.words.copyWithin(at, first, first + length);
      this.#addRun(at, at + length);
      for (const { lastBit, width, family } of slots) this.#addSlot(lastBit + 64 * (at - first), width, family);
    }
  }

  texts(block: number): ModuleText[] {
    const merged: [number, number][] = [];
    for (const [start, end] of this.#runs.sort(([a], [b]) => a - b)) {
      const last = merged.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else merged.push([start, end]);
    }
    this.#hold(merged.at(-1)?.[1] ?? 0);
    return merged.map(([offset, end]) => ({ kind: 'words', block, offset, words: this.words.slice(offset, end) }));
  }

  #reach(bit: number): void {
    if (bit > 64 * MOST_WORDS) throw new Fault({ column: 1 }, `a block holds at most ${MOST_WORDS} words`);
    this.#end = Math.max(this.#end, bit);
  }

  /** Moves on over bits that go in the text as they are. */
  #pass(bits: number): void {
    const start = Math.floor(this.bit / 64);
    this.moveTo(this.bit + bits);
    if (bits > 0) this.#addRun(start, Math.ceil(this.bit / 64));
  }

  #addRun(start: number, end: number): void {
    const last = this.#runs.at(-1);
    if (last && start >= last[0] && start <= last[1]) last[1] = Math.max(last[1], end);
    else this.#runs.push([start, end]);
  }

  #addSlot(lastBit: number, width: number, family: Slot[]): Slot {
    const slot = { lastBit, width, isCovered: false, family };
    const word = Math.floor(lastBit / 64);
    const neighbours = this.#slots.get(word)?.filter(({ isCovered }) => !isCovered) ?? [];
    if (width === 0) return slot;
    family.push(slot);
    this.#slots.set(word, [...neighbours, slot]);
    return slot;
  }

  /** Zeroes the bits from `start` up to `end`, which were filled before, and gives up the fields that they held. */
  #clear(start: number, end: number): void {
    const [first, last] = [Math.floor(start / 64), Math.floor((end - 1) / 64)];
    const firstEnd = Math.min(end, 64 * (first + 1));
    this.#store(firstEnd - 1, firstEnd - start, 0n);
    if (last > first) this.#store(end - 1, end - 64 * last, 0n);
    this.words.fill(0n, first + 1, last);
    const words =
      last - first < this.#slots.size
        ? Array.from({ length: last - first + 2 }, (_, i) => first + i)
        : this.#slots.keys();
    for (const word of words)
      for (const slot of this.#slots.get(word) ?? [])
        slot.isCovered ||= slot.lastBit >= start && slot.lastBit - slot.width + 1 < end;
  }

  #store(lastBit: number, width: number, value: bigint): void {
    this.#hold(Math.floor(lastBit / 64) + 1);
    writeField(this.words, lastBit, width, value);
  }

  #hold(length: number): void {
    if (length <= this.words.length) return;
    const larger = new BigUint64Array(Math.max(length, 2 * this.words.length));
    larger.set(this.words);
    this.words = larger;
  }
}
