// The heap that FORTRAN and Pascal share: a row of blocks, each after its control word, and a last control word with no
// block. A control word holds the lengths of the blocks on both sides, so that a freed block finds and joins its free
// neighbours at once: these are boundary tags (Knuth, 1968). The words lie in the program's own memory, where a stray
// store can hit them, so every operation verifies those that it will use before it changes any.
import { checkInteger } from '@coslib/word/library';
import { checkJob } from '../job/check.ts';
import type { Job } from '../job/job.ts';
import type { ProgramMemory } from '../job/services.ts';
import { ControlWords } from './control-words.ts';
import {
  ALREADY_FREE,
  BAD_LENGTH,
  FREE_BLOCK_DAMAGED,
  HeapFault,
  NEXT_DAMAGED,
  NO_MEMORY,
  NOT_A_BLOCK,
  OUTSIDE,
} from './faults.ts';
import { FreeLists } from './free-lists.ts';
import { memoryOf } from './memory.ts';

/** One block of a heap. */
export interface HeapBlock {
  /** The address of its first word, which follows its control word. */
  readonly address: number;
  /** In words, without the control word. */
  readonly length: number;
  readonly isFree: boolean;
}

export interface HeapHistory {
  greatestLength: number;
  leastLength: number;
  blocksInUse: number;
  timesGrown: number;
  timesShrunk: number;
  lastRoutine: string;
  lastCaller: string;
  lastAddress: number;
}

/** The least by which the heap grows while there is room. */
const INCREMENT = 2048;
const MOST_WORDS: number = 2 ** 24;

/** The heap of a program or job step. Addresses index `jobMemory(job)`, and lengths are in words. */
export class Heap {
  /** The heap's first address. */
  readonly base: number;
  /** The first address beyond the heap, and so the name of the last control word. */
  limit: number;
  /** The library routine at work, for messages and the history. */
  routine = '';
  /** The figures that the heap's statistics report. */
  readonly history: HeapHistory = {
    greatestLength: 0,
    leastLength: 0,
    blocksInUse: 0,
    timesGrown: 0,
    timesShrunk: 0,
    lastRoutine: '',
    lastCaller: '',
    lastAddress: 0,
  };
  readonly #job: Job;
  readonly #memory: ProgramMemory;
  readonly #control: ControlWords;
  readonly #free = new FreeLists();

  /**
   * Makes an empty heap. `heapOf` gives a job's own.
   *
   * @param job The job, which says who is calling.
   * @param memory The memory in which the heap lies.
   */
  constructor(job: Job, memory: ProgramMemory) {
    this.#job = job;
    this.#memory = memory;
    this.#control = new ControlWords(memory);
    this.base = this.limit = memory.heapBase;
  }

  /**
   * Readies the heap for a library routine, as the memory may have moved since the last one.
   *
   * @param routine The routine's name, for messages and the history.
   * @returns This heap.
   */
  begin(routine: string): this {
    this.routine = routine;
    this.#control.refresh();
    return this;
  }

  /**
   * Takes a block, growing the heap if need be. Its words are not cleared.
   *
   * @param length The words wanted.
   * @returns The block's address.
   * @throws `UT018` if `length` is below 1, `UT019` if there is no room, or `BAD_ARGUMENT` if it is not whole.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  allocate(length: number): number {
    this.#checkLength(length);
    const address = this.#free.findQuickly(length) ?? this.#makeRoomAtTop(length) ?? this.#free.findCloseFit(length);
    if (address === undefined) throw this.#fault(NO_MEMORY, length);
    this.#verifyFree(address);
    this.#free.remove(address);
    this.#carve(address, length, this.#after(address));
    this.history.blocksInUse++;
    return this.#changed(address);
  }

  /**
   * Gives a block back.
   *
   * @param address The address of a block in use, from `allocate`.
   * @throws `UT020` if the address is outside the heap, `UT021` if the block is free, or `UT022` if no block starts
   *   there.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  free(address: number): void {
    const control = this.#control;
    const end = this.#reach(address);
    const previous = address > this.base + 1 ? address - 1 - control.lengthBefore(address) : address;
    const start = this.#free.has(previous) ? this.#verifyFree(previous) : address;
    this.#absorbNext(address);
    if (start !== address) {
      this.#free.remove(start);
      // Left inside the merged block, this word lets a second release be called what it is.
      control.write(address, 0, 0, true);
    }
    this.#lay(start, end, true);
    this.history.blocksInUse--;
    this.#changed(address);
  }

  /**
   * Changes a block's length where it lies, if there is room.
   *
   * @param address The address of a block in use, from `allocate`.
   * @param length The words wanted.
   * @returns False if there is no room, and nothing was changed.
   * @throws `UT018` if `length` is below 1, or `UT019` if it is 2^24 or more.
   * @throws `UT020` if the address is outside the heap, `UT021` if the block is free, or `UT022` if no block starts
   *   there.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  resize(address: number, length: number): boolean {
    let end = this.#reach(address);
    this.#checkLength(length);
    const missing = address + length + 1 - end;
    if (missing > 0) {
      if (end !== this.limit || !this.#extend(missing)) return false;
      end = this.limit;
    }
    this.#absorbNext(address);
    this.#carve(address, length, end);
    this.#changed(address);
    return true;
  }

  /**
   * Changes a block's length, moving it and its words if need be.
   *
   * @param address The address of a block in use, from `allocate`.
   * @param length The words wanted.
   * @returns The block's address now.
   * @throws `UT018` if `length` is below 1, or `UT019` if there is no room.
   * @throws `UT020` if the address is outside the heap, `UT021` if the block is free, or `UT022` if no block starts
   *   there.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  reallocate(address: number, length: number): number {
    if (this.resize(address, length)) return address;
    const previous = address - 1 - this.#control.lengthBefore(address);
    if (this.#free.has(previous)) this.#verifyFree(previous);
    const moved = this.allocate(length);
    this.#memory.words.copyWithin(moved, address, address + this.#control.length(address));
    this.free(address);
    return this.#changed(moved);
  }

  /**
   * Tells a block's length.
   *
   * @param address The address of a block in use, from `allocate`.
   * @returns Its words, without the control word.
   * @throws `UT020` if the address is outside the heap, `UT021` if the block is free, or `UT022` if no block starts
   *   there.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  lengthOf(address: number): number {
    this.#verifyInUse(address);
    return this.#control.length(address);
  }

  /**
   * Adds the free block that follows, if there is one, to a block in use.
   *
   * @param address The address of a block in use, from `allocate`.
   * @returns Its new length in words.
   * @throws `UT020` if the address is outside the heap, `UT021` if the block is free, or `UT022` if no block starts
   *   there.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  merge(address: number): number {
    const length = this.#reach(address) - address - 1;
    this.resize(address, length);
    return length;
  }

  /**
   * Adds free space at the top of the heap.
   *
   * @param words The least to add.
   * @throws `UT018` if `words` is below 1, or `UT019` if there is no room.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  grow(words: number): void {
    this.#checkLength(words);
    if (!this.#extend(words)) throw this.#fault(NO_MEMORY, words);
  }

  /**
   * Gives back the free space at the top of the heap.
   *
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  shrink(): void {
    const spare = this.freeAtTop();
    if (spare === 0) return;
    this.limit -= spare;
    this.#free.remove(this.limit);
    this.#control.write(this.limit, 0, this.#control.lengthBefore(this.limit), false);
    this.#memory.shrinkHeap?.(this.limit);
    this.history.timesShrunk++;
    this.history.leastLength = Math.min(this.history.leastLength, this.limit - this.base);
    this.#changed(this.limit);
  }

  /**
   * Tells how far the heap could shrink.
   *
   * @returns The words of the last block, with its control word, if it is free; otherwise 0.
   * @throws `UT023` or `HEAP_DAMAGED` if a control word has been overwritten.
   */
  freeAtTop(): number {
    if (this.limit <= this.base + 1) return 0;
    if (!this.#control.isSound(this.limit)) this.check();
    const last = this.limit - 1 - this.#control.lengthBefore(this.limit);
    return this.#free.has(last) ? this.limit - this.#verifyFree(last) : 0;
  }

  /**
   * Finds the largest block that could be taken without growing the heap.
   *
   * @returns Its length in words; 0 if no block is free.
   */
  largestFree(): number {
    return this.#free.largest();
  }

  /**
   * Walks the heap.
   *
   * @returns Each block, free or in use, in address order.
   * @throws `UT022` or `HEAP_DAMAGED` on coming to a control word that has been overwritten.
   */
  *blocks(): Generator<HeapBlock> {
    const control = this.#control;
    for (let address = this.base + 1, before = 0; address <= this.limit; address += before + 1) {
      const isFree = this.#free.has(address);
      if (!this.#isWhole(address) || control.lengthBefore(address) !== before || control.isFree(address) !== isFree) {
        throw this.#fault(isFree ? FREE_BLOCK_DAMAGED : NOT_A_BLOCK, address);
      }
      before = control.length(address);
      if (address < this.limit) yield { address, length: before, isFree };
    }
  }

  /**
   * Verifies every control word.
   *
   * @throws `UT022` or `HEAP_DAMAGED` for the first that has been overwritten.
   */
  check(): void {
    for (const _ of this.blocks());
  }

  #fault(status: number, figure: number): HeapFault {
    return new HeapFault(this.routine, status, figure);
  }

  #changed(address: number): number {
    const { history } = this;
    history.lastRoutine = this.routine;
    history.lastCaller = this.#job.services.callerName?.() ?? this.#job.stepName;
    history.lastAddress = address;
    return address;
  }

  #checkLength(length: number): void {
    checkInteger(this.routine, 'length', length);
    if (length < 1) throw this.#fault(BAD_LENGTH, length);
    if (length >= MOST_WORDS) throw this.#fault(NO_MEMORY, length);
  }

  #after(address: number): number {
    return address + this.#control.length(address) + 1;
  }

  #isWhole(address: number): boolean {
    return this.#control.isSound(address) && (address === this.limit || this.#after(address) <= this.limit);
  }

  #isFollowed(address: number): boolean {
    const next = this.#after(address);
    return this.#isWhole(next) && this.#control.lengthBefore(next) === this.#control.length(address);
  }

  #verifyInUse(address: number): void {
    checkInteger(this.routine, 'address', address);
    if (address <= this.base || address >= this.limit) throw this.#fault(OUTSIDE, address);
    if (this.#free.has(address)) throw this.#fault(ALREADY_FREE, address);
    if (!this.#isWhole(address)) throw this.#fault(NOT_A_BLOCK, address);
    if (this.#control.isFree(address)) throw this.#fault(ALREADY_FREE, address);
    if (!this.#isFollowed(address)) throw this.#fault(NEXT_DAMAGED, address);
  }

  #verifyFree(address: number): number {
    if (!this.#isWhole(address) || !this.#control.isFree(address)) throw this.#fault(FREE_BLOCK_DAMAGED, address);
    if (!this.#isFollowed(address)) throw this.#fault(NEXT_DAMAGED, address);
    return address;
  }

  /** Verifies a block in use and any free one after it, and returns the block that follows them. */
  #reach(address: number): number {
    this.#verifyInUse(address);
    const next = this.#after(address);
    return this.#free.has(next) ? this.#after(this.#verifyFree(next)) : next;
  }

  #absorbNext(address: number): void {
    const next = this.#after(address);
    if (this.#free.has(next)) this.#free.remove(next);
  }

  /** Makes one block of the words from `address` up to the control word of `next`. */
  #lay(address: number, next: number, isFree: boolean): void {
    const control = this.#control;
    const length = next - address - 1;
    control.write(address, length, control.lengthBefore(address), isFree);
    control.write(next, control.length(next), length, control.isFree(next));
    if (isFree) this.#free.add(address, length);
  }

  /** Makes a block of exactly `length` words, so that the first word of an overrun is seen, and frees the rest. */
  #carve(address: number, length: number, next: number): void {
    const rest = address + length + 1;
    this.#lay(address, rest, false);
    if (rest < next) this.#lay(rest, next, true);
  }

  #makeRoomAtTop(length: number): number | undefined {
    const missing = length + 1 - this.freeAtTop();
    return missing <= 0 || this.#extend(missing) ? this.limit - this.freeAtTop() : undefined;
  }

  #extend(words: number): boolean {
    const isNew = this.limit === this.base;
    const end = isNew ? this.base + 1 : this.limit;
    const start = end - this.freeAtTop();
    const limit = [end + Math.max(words, INCREMENT), end + words].find(
      (wanted) => wanted <= MOST_WORDS && this.#memory.growHeap(wanted),
    );
    if (limit === undefined) return false;
    this.#control.refresh();
    if (isNew) this.#control.write(end, 0, 0, false);
    if (start < end) {
      this.#free.remove(start);
      this.#control.write(end, 0, 0, true);
    }
    this.#control.write(limit, 0, 0, false);
    this.#lay(start, limit, true);
    this.limit = limit;
    const { history } = this;
    history.greatestLength = Math.max(history.greatestLength, limit - this.base);
    if (isNew) history.leastLength = limit - this.base;
    else history.timesGrown++;
    return true;
  }
}

const heaps: WeakMap<ProgramMemory, Heap> = /* @__PURE__ */ new WeakMap();

/**
 * Gives the heap of the running program, or else of the present job step, ready for a routine to use.
 *
 * @param routine The caller's name, for error messages and the heap's history.
 * @param job The job, from `createJob`.
 * @returns The heap, which is made on first use.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function heapOf(routine: string, job: Job): Heap {
  checkJob(routine, job);
  const memory = memoryOf(job);
  let heap = heaps.get(memory);
  if (heap === undefined) {
    heap = new Heap(job, memory);
    heaps.set(memory, heap);
  }
  return heap.begin(routine);
}
