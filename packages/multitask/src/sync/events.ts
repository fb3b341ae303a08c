import { control, exclusively } from '../scheduler/control.ts';
import { EVENTS, trace } from '../scheduler/trace.ts';
import { EVENT, endWaits, waitsFor } from '../scheduler/wait-queue.ts';
import { type Condition, type WaitOptions, waitFor, waitForAsync } from '../scheduler/waiting.ts';
import { assign, cellOf, identifierIn, release, stateOf, withState } from './objects.ts';

const CLEAR = 0;
const POSTED = 1;

function posted(event: Int32Array): Condition {
  const id = identifierIn('evwait', EVENT, event);
  trace(EVENTS, 'EVWAIT', id);
  return { kind: EVENT, target: id, mustWait: (cells) => stateOf('evwait', cells, id) === CLEAR };
}

function setState(routine: string, event: Int32Array, state: number): void {
  const id = identifierIn(routine, EVENT, event);
  trace(EVENTS, state === POSTED ? 'EVPOST' : 'EVCLEAR', id);
  exclusively((cells) => {
    if (stateOf(routine, cells, id) === state) return;
    Atomics.store(cells, cellOf(id), withState(id, state));
    endWaits(cells, waitsFor(cells, EVENT, id));
  });
}

/** Creates a clear event. With `value` it acts only if the variable still holds that. */
export function evasgn(event: Int32Array, value?: number): void {
  assign('evasgn', EVENT, event, value);
}

/** Waits until the event is posted, and leaves it so. A waiter goes on even if it is cleared again at once. */
export function evwait(event: Int32Array): void {
  waitFor('evwait', posted(event));
}

/** `evwait` for a thread that must not block. */
export async function evwaitAsync(event: Int32Array, options: WaitOptions = {}): Promise<void> {
  await waitForAsync('evwait', posted(event), options);
}

/** Wakes every waiter. The event stays posted until `evclear`; posts are not counted. */
export function evpost(event: Int32Array): void {
  setState('evpost', event, POSTED);
}

export function evclear(event: Int32Array): void {
  setState('evclear', event, CLEAR);
}

/** Whether the event is posted. */
export function evtest(event: Int32Array): boolean {
  return stateOf('evtest', control(), identifierIn('evtest', EVENT, event)) === POSTED;
}

/** Destroys an event that nobody waits for, and stores 0 in the variable. */
export function evrel(event: Int32Array): void {
  release('evrel', EVENT, event, 'UT015');
}
