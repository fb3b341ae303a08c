// NEW and DISPOSE, on the heap that FORTRAN uses too.
import type { Job } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import { checkRange } from '@coslib/word/library';
import { runTimeError } from './errors.ts';

/** An empty record takes a word, so that its pointer is its own. */
function blockLength(routine: string, words: number): number {
  checkRange(routine, 'words', words, 0);
  return Math.max(1, words);
}

/**
 * Allocates a variable on the heap: Pascal's NEW. Its words are not cleared.
 *
 * @param job The job, from `createJob()`.
 * @param words Its size. 0 is allowed, and takes one word.
 * @returns The pointer: the index of its first word in `jobMemory(job)`.
 * @throws `UT019` if the job has no more memory.
 * @throws `HEAP_DAMAGED` if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$new(job: Job, words: number): number {
  return heapOf('p$new', job).allocate(blockLength('p$new', words));
}

/**
 * Frees a variable on the heap: Pascal's DISPOSE.
 *
 * @param job The job, from `createJob()`.
 * @param pointer What `p$new` returned.
 * @param words The size that `p$new` was given.
 * @returns 0, which is NIL, the pointer's new value.
 * @throws `NIL_POINTER` if `pointer` is 0.
 * @throws `BAD_POINTER` if the variable has another size.
 * @throws `UT020` if `pointer` is outside the heap.
 * @throws `UT021` if the variable has been freed already.
 * @throws `UT022` if no variable starts there, or its control word is damaged.
 * @throws `UT023` if the next block's control word is damaged.
 * @throws `HEAP_DAMAGED` if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$disp(job: Job, pointer: number, words: number): number {
  const heap = heapOf('p$disp', job);
  if (pointer === 0) throw runTimeError('NIL_POINTER', 'p$disp', 'the pointer is NIL');
  const length = heap.lengthOf(pointer);
  if (length !== blockLength('p$disp', words)) {
    throw runTimeError('BAD_POINTER', 'p$disp', `the variable at ${pointer} has ${length} words, not ${words}`);
  }
  heap.free(pointer);
  return 0;
}

/**
 * Adds free space to the heap.
 *
 * @param job The job, from `createJob()`.
 * @param words The least number of words to add.
 * @throws `UT018` if `words` is not above 0.
 * @throws `UT019` if the job has no more memory.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$memry(job: Job, words: number): void {
  heapOf('p$memry', job).grow(words);
}

/**
 * Finds the start of the heap.
 *
 * @param job The job, from `createJob()`.
 * @returns The word address of its first control word.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$$$hpad(job: Job): number {
  return heapOf('p$$$hpad', job).base;
}
