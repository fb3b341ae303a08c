import {
  addressSpaceLeft,
  allowedProcessors,
  badArgument,
  checkRange,
  describeValue,
  readEnvironment,
} from '@coslib/word/library';
import { nodeModule, whyNoThreads } from '../platform.ts';
import { MOST_WORKERS, THREAD_COUNT, thisThread } from '../scheduler/control.ts';

export function processorCount(): number {
  const count = nodeModule('os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
  return Math.min(allowedProcessors(count), MOST_WORKERS);
}

function defaultThreadCount(): number {
  const setting = readEnvironment('COSLIB_THREADS');
  if (setting) {
    if (/^\s*[1-9]\d*\s*$/.test(setting)) return Math.min(Number(setting), MOST_WORKERS);
    throw badArgument(
      'COSLIB_THREADS',
      `the value must be a whole number of at least 1, not ${describeValue(setting)}`,
    );
  }
  // Under `ulimit -v`, a thread that finds no address space aborts the whole process.
  return addressSpaceLeft() === undefined ? processorCount() : 1;
}

/**
 * Sets how many threads a large computation uses. Results do not depend on it.
 *
 * @param count From 1 to 256, the caller's thread included. 1 turns the pool off for computations.
 * @throws `BAD_ARGUMENT` if `count` is out of range.
 */
export function setThreadCount(count: number): void {
  checkRange('setThreadCount', 'count', count, 1, MOST_WORKERS);
  const thread = thisThread();
  thread.threadCount = whyNoThreads() ? 1 : count;
  if (thread.cells) thread.cells[THREAD_COUNT] = thread.threadCount;
}

/**
 * Tells how many threads a large computation uses.
 *
 * @returns What `setThreadCount` set; else the environment's `COSLIB_THREADS`; else one for each processor that
 *   the CPU quota and Slurm allow. It is 1 where threads cannot be started.
 * @throws `BAD_ARGUMENT` if the environment's COSLIB_THREADS is not a whole number of at least 1.
 */
export function threadCount(): number {
  const thread = thisThread();
  const count = thread.cells ? thread.cells[THREAD_COUNT] : thread.threadCount;
  if (count) return count;
  setThreadCount(defaultThreadCount());
  return threadCount();
}
