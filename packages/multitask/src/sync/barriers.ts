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

/** Creates a barrier that opens at every `count`-th arrival. */
export function barasgn(barrier: Int32Array, count: number): void {
  checkRange('barasgn', 'count', count, 1, 2 ** 31 - 1);
  assign('barasgn', BARRIER, barrier, undefined, count);
}

/** Waits until enough tasks have arrived. The barrier can be used again at once. */
export function barsync(barrier: Int32Array): void {
  waitFor('barsync', opened(barrier));
}

/** `barsync` for a thread that must not block. */
export async function barsyncAsync(barrier: Int32Array, options: WaitOptions = {}): Promise<void> {
  await waitForAsync('barsync', opened(barrier), options);
}

/** Destroys a barrier that nobody waits at, and stores 0 in the variable. */
export function barrel(barrier: Int32Array): void {
  release('barrel', BARRIER, barrier, 'BARRIER_IN_USE');
}
