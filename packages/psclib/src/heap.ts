// NEW and DISPOSE, on the heap that FORTRAN uses too. A pointer is an index into `jobMemory(job)`; NIL is 0.
import type { Job } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import { checkRange } from '@coslib/word/library';
import { runTimeError } from './errors.ts';

/** An empty record takes a word, so that its pointer is its own. */
function blockLength(routine: string, words: number): number {
  checkRange(routine, 'words', words, 0);
  return Math.max(1, words);
}

/** NEW: a pointer to a variable of so many words, which are not cleared. */
export function p$new(job: Job, words: number): number {
  return heapOf('p$new', job).allocate(blockLength('p$new', words));
}

/** DISPOSE. The size must be the one that NEW was given. Returns NIL, the pointer's new value. */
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

/** Adds at least so many words of free space to the heap. */
export function p$memry(job: Job, words: number): void {
  heapOf('p$memry', job).grow(words);
}

/** The address of the heap's first control word. */
export function p$$$hpad(job: Job): number {
  return heapOf('p$$$hpad', job).base;
}
