// The heap manager. Addresses and lengths are in words. With `abort` 0 a fault is a negative status; otherwise,
// and by default, it is thrown.
import type { Job } from '@coslib/syslib';
import { HeapFault, heapOf } from '@coslib/syslib/library';

export interface BlockStatus {
  readonly address: number;
  readonly status: number;
}

function statusOf(fault: unknown, abort: number): number {
  if (abort || !(fault instanceof HeapFault)) throw fault;
  return fault.status;
}

/** Allocates a block, which is not cleared. */
export function hpalloc(job: Job, length: number, abort = 1): BlockStatus {
  try {
    return { address: heapOf('hpalloc', job).allocate(length), status: 0 };
  } catch (fault) {
    return { address: 0, status: statusOf(fault, abort) };
  }
}

/** Frees a block, and returns the status. */
export function hpdeallc(job: Job, address: number, abort = 1): number {
  try {
    heapOf('hpdeallc', job).free(address);
    return 0;
  } catch (fault) {
    return statusOf(fault, abort);
  }
}

/** Changes a block's length in place. The status is 1 if there is no room there. */
export function hpnewlen(job: Job, address: number, length: number, abort = 1): number {
  try {
    return heapOf('hpnewlen', job).resize(address, length) ? 0 : 1;
  } catch (fault) {
    return statusOf(fault, abort);
  }
}

/** Changes a block's length. The status is 1 if the block and its contents had to move. */
export function hpclmove(job: Job, address: number, length: number, abort = 1): BlockStatus {
  try {
    const moved = heapOf('hpclmove', job).reallocate(address, length);
    return { address: moved, status: moved === address ? 0 : 1 };
  } catch (fault) {
    return { address, status: statusOf(fault, abort) };
  }
}

/** A block's length, as `result`. */
export function ihplen(job: Job, address: number, abort = 1): { readonly result: number; readonly status: number } {
  try {
    return { result: heapOf('ihplen', job).lengthOf(address), status: 0 };
  } catch (fault) {
    return { result: 0, status: statusOf(fault, abort) };
  }
}

/** Gives the free space at the top of the heap back to the job. */
export function hpshrink(job: Job): void {
  heapOf('hpshrink', job).shrink();
}

/** 0, or -5 if the control word of a block in use is damaged, or -6 if that of a free block is. */
export function hpcheck(job: Job): number {
  try {
    heapOf('hpcheck', job).check();
    return 0;
  } catch (fault) {
    return statusOf(fault, 0);
  }
}
