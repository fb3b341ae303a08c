// Locks. An uncontended lock is one compare-exchange on its cell; only a task that must wait goes to the scheduler.
import { canBlock } from '../platform.ts';
import { control, exclusively, spinWhile } from '../scheduler/control.ts';
import { LOCKS, trace } from '../scheduler/trace.ts';
import { endWaits, LOCK, waitsFor } from '../scheduler/wait-queue.ts';
import { type Condition, type WaitOptions, waitFor, waitForAsync } from '../scheduler/waiting.ts';
import { assign, cellOf, identifierIn, release, stateOf, withState } from './objects.ts';

const OFF = 0;
const ON = 1;
/** On, and tasks may be queued for it, so LOCKOFF must look. */
const AWAITED = 2;
/** As AWAITED, but the waiter that now holds it has not yet woken. */
const HANDED_OVER = 3;

const SPIN_MILLISECONDS = 0.05;
const HANDOVER_MILLISECONDS = 50;

function change(id: number, from: number, to: number): boolean {
  const expected = withState(id, from);
  return Atomics.compareExchange(control(), cellOf(id), expected, withState(id, to)) === expected;
}

/**
 * Tries for a moment before joining the queue, and sits out a handover. If the task that gave the lock up queued
 * again at once, the queue would never empty and every use of the lock would cost a sleep and a wake.
 */
function takeSoon(id: number): boolean {
  const start = performance.now();
  for (let deadline = start + SPIN_MILLISECONDS; performance.now() < deadline; ) {
    const state = stateOf('lockon', control(), id);
    if (state === OFF && change(id, OFF, ON)) return true;
    if (state === OFF || spinWhile(cellOf(id), withState(id, state), SPIN_MILLISECONDS)) continue;
    if (state !== HANDED_OVER || !canBlock()) return false;
    Atomics.wait(control(), cellOf(id), withState(id, state), 0.2);
    deadline = Math.min(performance.now() + SPIN_MILLISECONDS, start + HANDOVER_MILLISECONDS);
  }
  return false;
}

function taken(id: number): Condition {
  return {
    kind: LOCK,
    target: id,
    mustWait(cells: Int32Array): boolean {
      while (stateOf('lockon', cells, id) < AWAITED && !change(id, ON, AWAITED)) {
        if (change(id, OFF, ON)) return false;
      }
      return true;
    },
  };
}

function handOver(id: number): void {
  exclusively((cells) => {
    if (stateOf('lockoff', cells, id) === OFF) return;
    const waits = waitsFor(cells, LOCK, id);
    Atomics.store(cells, cellOf(id), withState(id, waits.length > 0 ? HANDED_OVER : OFF));
    endWaits(cells, waits.slice(0, 1));
  });
}

/**
 * Creates a lock, which starts off.
 *
 * @param lock Receives the lock's identifier in its first element. Tasks can share it only if it comes from
 *   `allocateShared`.
 * @param value If given, the call acts only while the variable holds this, so that tasks may race to make it.
 * @throws `TOO_MANY_OBJECTS` if 262,144 locks, events and barriers exist.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function lockasgn(lock: Int32Array, value?: number): void {
  assign('lockasgn', LOCK, lock, value);
}

/**
 * Takes a lock, waiting while it is on. A lock has no owner, so a task that takes it twice waits for itself.
 *
 * @param lock The variable that `lockasgn` set.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `CANNOT_BLOCK` if it must wait on a thread that may not block, such as a page's main thread.
 * @throws `UT017` if it identifies no lock.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function lockon(lock: Int32Array): void {
  const id = identifierIn('lockon', LOCK, lock);
  if (!change(id, OFF, ON) && !takeSoon(id)) {
    waitFor('lockon', taken(id));
    change(id, HANDED_OVER, AWAITED);
  }
  trace(LOCKS, 'LOCKON', id);
}

/**
 * Takes a lock, waiting while it is on, without blocking the thread.
 *
 * @param lock The variable that `lockasgn` set.
 * @param options `background: true` says that a timer or an event may end the wait, so that it is never a deadlock.
 * @returns A promise that resolves when the caller holds the lock.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `UT017` if it identifies no lock.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export async function lockonAsync(lock: Int32Array, options: WaitOptions = {}): Promise<void> {
  const id = identifierIn('lockon', LOCK, lock);
  await waitForAsync('lockon', taken(id), options);
  change(id, HANDED_OVER, AWAITED);
  trace(LOCKS, 'LOCKON', id);
}

/**
 * Gives up a lock: hands it to its longest waiter, or turns it off. Any task may do so, and if the lock is off already
 * nothing happens.
 *
 * @param lock The variable that `lockasgn` set.
 * @throws `UT017` if it identifies no lock.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function lockoff(lock: Int32Array): void {
  const id = identifierIn('lockoff', LOCK, lock);
  trace(LOCKS, 'LOCKOFF', id);
  if (!change(id, ON, OFF)) handOver(id);
}

/**
 * Takes a lock if it is off, and never waits. The lock is on afterwards either way.
 *
 * @param lock The variable that `lockasgn` set.
 * @returns True if it was on already. False means that the caller now holds it.
 * @throws `UT017` if it identifies no lock.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function locktest(lock: Int32Array): boolean {
  const id = identifierIn('locktest', LOCK, lock);
  trace(LOCKS, 'LOCKTEST', id);
  while (!change(id, OFF, ON)) if (stateOf('locktest', control(), id) !== OFF) return true;
  return false;
}

/**
 * Destroys a lock, and stores 0 in its variable.
 *
 * @param lock The variable that `lockasgn` set.
 * @throws `UT016` if the lock is on.
 * @throws `UT017` if it identifies no lock.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function lockrel(lock: Int32Array): void {
  release('lockrel', LOCK, lock, 'UT016');
}
