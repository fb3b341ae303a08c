// The heap manager's routines for blocks.
import type { Job } from '@coslib/syslib';
import { HeapFault, heapOf } from '@coslib/syslib/library';

/** Where a heap block is, and how the call went. */
export interface BlockStatus {
  /** The word address of its first word: an index into `jobMemory(job)`. */
  readonly address: number;
  /** 0; 1 if the block moved; or, for a fault, below 0. */
  readonly status: number;
}

function statusOf(fault: unknown, abort: number): number {
  if (abort || !(fault instanceof HeapFault)) throw fault;
  return fault.status;
}

/**
 * Allocates a block on the job's heap. Its words are not cleared.
 *
 * @param job The job, from `createJob()`.
 * @param length How many words.
 * @param abort 0 to have a fault returned as a negative status. Otherwise, and by default, it is thrown.
 * @returns `address`: the index of its first word in `jobMemory(job)`, or 0 after a fault. `status`: 0, or the fault's.
 * @throws `UT018` (status -1) if `length` is not above 0.
 * @throws `UT019` (status -2) if the job has no more memory.
 * @throws `HEAP_DAMAGED` (status -6) if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function hpalloc(job: Job, length: number, abort = 1): BlockStatus {
  try {
    return { address: heapOf('hpalloc', job).allocate(length), status: 0 };
  } catch (fault) {
    return { address: 0, status: statusOf(fault, abort) };
  }
}

/**
 * Frees a block of the heap.
 *
 * @param job The job, from `createJob()`.
 * @param address The block's word address, from `hpalloc`.
 * @param abort 0 to have a fault returned as a negative status. Otherwise, and by default, it is thrown.
 * @returns 0, or the fault's status.
 * @throws `UT020` (status -3) if `address` is outside the heap.
 * @throws `UT021` (status -4) if the block is free.
 * @throws `UT022` (status -5) if no block starts there, or its control word is damaged.
 * @throws `UT023` (status -7) if the next block's control word is damaged.
 * @throws `HEAP_DAMAGED` (status -6) if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function hpdeallc(job: Job, address: number, abort = 1): number {
  try {
    heapOf('hpdeallc', job).free(address);
    return 0;
  } catch (fault) {
    return statusOf(fault, abort);
  }
}

/**
 * Changes the length of a heap block without moving it.
 *
 * @param job The job, from `createJob()`.
 * @param address The block's word address, from `hpalloc`.
 * @param length Its new length in words.
 * @param abort 0 to have a fault returned as a negative status. Otherwise, and by default, it is thrown.
 * @returns 0; 1 if there is no room for it to grow where it is; or the fault's status.
 * @throws `UT018` (status -1) if `length` is not above 0.
 * @throws `UT020` (status -3) if `address` is outside the heap.
 * @throws `UT021` (status -4) if the block is free.
 * @throws `UT022` (status -5) if no block starts there, or its control word is damaged.
 * @throws `UT023` (status -7) if the next block's control word is damaged.
 * @throws `HEAP_DAMAGED` (status -6) if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function hpnewlen(job: Job, address: number, length: number, abort = 1): number {
  try {
    return heapOf('hpnewlen', job).resize(address, length) ? 0 : 1;
  } catch (fault) {
    return statusOf(fault, abort);
  }
}

/**
 * Changes the length of a heap block, and moves it with its contents if there is no room where it is.
 *
 * @param job The job, from `createJob()`.
 * @param address The block's word address, from `hpalloc`.
 * @param length Its new length in words.
 * @param abort 0 to have a fault returned as a negative status. Otherwise, and by default, it is thrown.
 * @returns `address`: where it is now. `status`: 0 if it stayed, 1 if it moved, or the fault's.
 * @throws `UT018` (status -1) if `length` is not above 0.
 * @throws `UT019` (status -2) if the job has no more memory.
 * @throws `UT020` (status -3) if `address` is outside the heap.
 * @throws `UT021` (status -4) if the block is free.
 * @throws `UT022` (status -5) if no block starts there, or its control word is damaged.
 * @throws `UT023` (status -7) if the next block's control word is damaged.
 * @throws `HEAP_DAMAGED` (status -6) if a free block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function hpclmove(job: Job, address: number, length: number, abort = 1): BlockStatus {
  try {
    const moved = heapOf('hpclmove', job).reallocate(address, length);
    return { address: moved, status: moved === address ? 0 : 1 };
  } catch (fault) {
    return { address, status: statusOf(fault, abort) };
  }
}

/**
 * Gives the length of a heap block.
 *
 * @param job The job, from `createJob()`.
 * @param address The block's word address, from `hpalloc`.
 * @param abort 0 to have a fault returned as a negative status. Otherwise, and by default, it is thrown.
 * @returns `result`: the length in words, or 0 after a fault. `status`: 0, or the fault's.
 * @throws `UT020` (status -3) if `address` is outside the heap.
 * @throws `UT021` (status -4) if the block is free.
 * @throws `UT022` (status -5) if no block starts there, or its control word is damaged.
 * @throws `UT023` (status -7) if the next block's control word is damaged.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function ihplen(job: Job, address: number, abort = 1): { readonly result: number; readonly status: number } {
  try {
    return { result: heapOf('ihplen', job).lengthOf(address), status: 0 };
  } catch (fault) {
    return { result: 0, status: statusOf(fault, abort) };
  }
}

/**
 * Gives the free space at the top of the heap back to the job.
 *
 * @param job The job, from `createJob()`.
 * @throws `UT022`, `UT023` or `HEAP_DAMAGED` if a control word is damaged.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function hpshrink(job: Job): void {
  heapOf('hpshrink', job).shrink();
}

/**
 * Checks the heap's control words, which a store beyond the end of a block would damage.
 *
 * @param job The job, from `createJob()`.
 * @returns 0 if all are sound, -5 if that of a block in use is damaged, or -6 if that of a free block is.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function hpcheck(job: Job): number {
  try {
    heapOf('hpcheck', job).check();
    return 0;
  } catch (fault) {
    return statusOf(fault, 0);
  }
}
