// A lock has no owner and no count: any task may turn it off, and one that takes it twice waits for itself.
import { canBlock } from '../platform.ts';
import { control, exclusively, spinWhile } from '../scheduler/control.ts';
import { LOCKS, trace } from '../scheduler/trace.ts';
import { endWaits, LOCK, waitsFor } from '../scheduler/wait-queue.ts';
import { type Condition, type WaitOptions, waitFor, waitForAsync } from '../scheduler/waiting.ts';
import { assign, cellOf, identifierIn, release, stateOf, withState } from './objects.ts';

const OFF = 0;
const ON = 1;
/** On, and LOCKOFF must look at the queue. */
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

/** Creates a lock that is off. With `value` it acts only if the variable still holds that, so tasks may race to it. */
export function lockasgn(lock: Int32Array, value?: number): void {
  assign('lockasgn', LOCK, lock, value);
}

/** Takes the lock, waiting while it is on. */
export function lockon(lock: Int32Array): void {
  const id = identifierIn('lockon', LOCK, lock);
  if (!change(id, OFF, ON) && !takeSoon(id)) {
    waitFor('lockon', taken(id));
    change(id, HANDED_OVER, AWAITED);
  }
  trace(LOCKS, 'LOCKON', id);
}

/** `lockon` for a thread that must not block. */
export async function lockonAsync(lock: Int32Array, options: WaitOptions = {}): Promise<void> {
  const id = identifierIn('lockon', LOCK, lock);
  await waitForAsync('lockon', taken(id), options);
  change(id, HANDED_OVER, AWAITED);
  trace(LOCKS, 'LOCKON', id);
}

/** Hands the lock to its longest waiter, or turns it off. */
export function lockoff(lock: Int32Array): void {
  const id = identifierIn('lockoff', LOCK, lock);
  trace(LOCKS, 'LOCKOFF', id);
  if (!change(id, ON, OFF)) handOver(id);
}

/** Leaves the lock on and says whether it already was. False means that the caller now holds it. */
export function locktest(lock: Int32Array): boolean {
  const id = identifierIn('locktest', LOCK, lock);
  trace(LOCKS, 'LOCKTEST', id);
  while (!change(id, OFF, ON)) if (stateOf('locktest', control(), id) !== OFF) return true;
  return false;
}

/** Destroys a lock that is off, and stores 0 in the variable. */
export function lockrel(lock: Int32Array): void {
  release('lockrel', LOCK, lock, 'UT016');
}
