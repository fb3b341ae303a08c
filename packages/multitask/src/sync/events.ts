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

/**
 * Creates an event, which starts clear.
 *
 * @param event Receives the event's identifier in its first element. Tasks can share it only if it comes from
 *   `allocateShared`.
 * @param value If given, the call acts only while the variable holds this, so that tasks may race to make it.
 * @throws `TOO_MANY_OBJECTS` if 262,144 locks, events and barriers exist.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evasgn(event: Int32Array, value?: number): void {
  assign('evasgn', EVENT, event, value);
}

/**
 * Waits until the event is posted, and leaves it so. A waiter goes on even if it is cleared again at once.
 *
 * @param event The variable that `evasgn` set.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `CANNOT_BLOCK` if it must wait on a thread that may not block, such as a page's main thread.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evwait(event: Int32Array): void {
  waitFor('evwait', posted(event));
}

/**
 * Waits until an event is posted, without blocking the thread, and leaves it posted.
 *
 * @param event The variable that `evasgn` set.
 * @param options `background: true` says that a timer or an event may end the wait, so that it is never a deadlock.
 * @returns A promise that resolves when the event is posted.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export async function evwaitAsync(event: Int32Array, options: WaitOptions = {}): Promise<void> {
  await waitForAsync('evwait', posted(event), options);
}

/**
 * Posts an event, which wakes every task that waits for it. It stays posted until `evclear`; posts are not counted.
 *
 * @param event The variable that `evasgn` set.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evpost(event: Int32Array): void {
  setState('evpost', event, POSTED);
}

/**
 * Clears an event, so that `evwait` waits again.
 *
 * @param event The variable that `evasgn` set.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evclear(event: Int32Array): void {
  setState('evclear', event, CLEAR);
}

/**
 * Tests an event, without waiting or changing it.
 *
 * @param event The variable that `evasgn` set.
 * @returns True if it is posted.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evtest(event: Int32Array): boolean {
  return stateOf('evtest', control(), identifierIn('evtest', EVENT, event)) === POSTED;
}

/**
 * Destroys an event, and stores 0 in its variable.
 *
 * @param event The variable that `evasgn` set.
 * @throws `UT015` if a task is waiting for it.
 * @throws `BAD_EVENT` if it identifies no event.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function evrel(event: Int32Array): void {
  release('evrel', EVENT, event, 'UT015');
}
