import { checkRange } from '@coslib/word/library';
import { BARRIERS, trace } from '../scheduler/trace.ts';
import { BARRIER, endWaits, waitsFor } from '../scheduler/wait-queue.ts';
import { type Condition, type WaitOptions, waitFor, waitForAsync } from '../scheduler/waiting.ts';
import { assign, countCellOf, identifierIn, release, stateOf } from './objects.ts';

/** Arrivals are counted in the queue itself, so one that is withdrawn leaves nothing behind. */
function opened(barrier: Int32Array): Condition {
  const id = identifierIn('barsync', BARRIER, barrier);
  trace(BARRIERS, 'BARSYNC', id);
  return {
    kind: BARRIER,
    target: id,
    mustWait(cells: Int32Array): boolean {
      stateOf('barsync', cells, id);
      const earlier = waitsFor(cells, BARRIER, id);
      if (earlier.length + 1 < cells[countCellOf(id)]) return true;
      endWaits(cells, earlier);
      return false;
    },
  };
}

/**
 * Creates a barrier, at which tasks wait for each other.
 *
 * @param barrier Receives the barrier's identifier in its first element. Tasks can share it only if it comes from
 *   `allocateShared`.
 * @param count How many arrivals open it, at least 1.
 * @throws `TOO_MANY_OBJECTS` if 262,144 locks, events and barriers exist.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function barasgn(barrier: Int32Array, count: number): void {
  checkRange('barasgn', 'count', count, 1, 2 ** 31 - 1);
  assign('barasgn', BARRIER, barrier, undefined, count);
}

/**
 * Waits at a barrier until enough tasks have arrived. The barrier can be used again at once.
 *
 * @param barrier The variable that `barasgn` set.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `CANNOT_BLOCK` if it must wait on a thread that may not block, such as a page's main thread.
 * @throws `BAD_BARRIER` if it identifies no barrier.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function barsync(barrier: Int32Array): void {
  waitFor('barsync', opened(barrier));
}

/**
 * Waits at a barrier until enough tasks have arrived, without blocking the thread.
 *
 * @param barrier The variable that `barasgn` set.
 * @param options `background: true` says that a timer or an event may end the wait, so that it is never a deadlock.
 * @returns A promise that resolves when the barrier opens.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `BAD_BARRIER` if it identifies no barrier.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export async function barsyncAsync(barrier: Int32Array, options: WaitOptions = {}): Promise<void> {
  await waitForAsync('barsync', opened(barrier), options);
}

/**
 * Destroys a barrier, and stores 0 in its variable.
 *
 * @param barrier The variable that `barasgn` set.
 * @throws `BARRIER_IN_USE` if a task is waiting at it.
 * @throws `BAD_BARRIER` if it identifies no barrier.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function barrel(barrier: Int32Array): void {
  release('barrel', BARRIER, barrier, 'BARRIER_IN_USE');
}
