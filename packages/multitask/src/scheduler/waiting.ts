// How a task waits. It tests its condition and joins the queue in one step under the mutex, so that no wake-up can fall
// between the two. Then it spins for a moment, since most waits are short, and sleeps: by blocking its thread, or
// behind a promise where blocking is not allowed.
import { CosError } from '@coslib/word';
import { canBlock, sleepAsync } from '../platform.ts';
import {
  control,
  DEADLOCK_REPORT,
  exclusively,
  PROGRESS,
  READY_TASKS,
  SUPERVISOR_SIGNAL,
  SUPERVISOR_STATE,
  signal,
  spinWhile,
  thisThread,
} from './control.ts';
import { checkForDeadlock } from './deadlock.ts';
import { failReadyTasks, toFailure } from './end-task.ts';
import { loadText } from './shared-text.ts';
import {
  addWait,
  BACKGROUND,
  BLOCKING,
  DEADLOCKED,
  isAbandoned,
  PROMISED,
  recycleWait,
  WAITING,
} from './wait-queue.ts';

/** How a wait behind a promise is to be treated. */
export interface WaitOptions {
  /** The caller may itself bring the end of this wait about, from a timer or an event, so it is never a deadlock. */
  readonly background?: boolean;
}

/** What to wait for. `mustWait` runs under the mutex, and takes the lock or opens the barrier if it can. */
export interface Condition {
  readonly kind: number;
  readonly target: number;
  mustWait(cells: Int32Array): boolean;
}

// Values of SUPERVISOR_STATE, after 0.
export const STARTING = 1;
export const SUPERVISING = 2;

const SPIN_MILLISECONDS = 0.05;
/** After a promised wait has spun in vain, others do not spin for this long. */
const PROMISE_SPIN_GAP_MILLISECONDS = 0.5;
const LOOK_MILLISECONDS = 250;
/** Promised waits count as a deadlock once nothing has happened for this long. */
const STANDSTILL_MILLISECONDS = 1000;
const START_MILLISECONDS = 20_000;

/** Returns the wait's cell, or 0 if there is no need to wait. */
function beginWait(routine: string, condition: Condition, manner: number): number {
  return exclusively((cells) => {
    if (!condition.mustWait(cells)) return 0;
    if (manner === BLOCKING && !canBlock()) {
      throw new CosError('CANNOT_BLOCK', `${routine}: this thread may not block: use \`await ${routine}Async(...)\``);
    }
    const cell = addWait(cells, condition.kind, condition.target, thisThread().task, manner);
    checkForDeadlock(cells, BLOCKING);
    // A ready task may need the processor that this one gives up.
    if (cells[READY_TASKS] > 0) signal(SUPERVISOR_SIGNAL, 1);
    return cell;
  });
}

function finishWait(routine: string, cell: number, hint: string): void {
  exclusively((cells) => {
    const outcome = cells[cell];
    recycleWait(cells, cell);
    if (outcome !== DEADLOCKED) return;
    throw new CosError(
      'UT024',
      `${routine}: deadlock, every task is waiting:\n${loadText(cells[DEADLOCK_REPORT])}${hint}`,
    );
  });
}

/** A blocked thread would never hear that the pool failed to start. */
function giveUpOnPool(waitingSince: number): void {
  if (performance.now() - waitingSince < START_MILLISECONDS) return;
  const cause = "the pool did not start; in a browser's worker, `await startPool()` before the first blocking call";
  exclusively((cells) => cells[SUPERVISOR_STATE] === STARTING && failReadyTasks(cells, toFailure(new Error(cause))));
}

export function waitFor(routine: string, condition: Condition): void {
  const cell = beginWait(routine, condition, BLOCKING);
  if (cell === 0) return;
  const start = performance.now();
  if (!spinWhile(cell, WAITING, SPIN_MILLISECONDS)) {
    while (Atomics.load(control(), cell) === WAITING) {
      if (Atomics.wait(control(), cell, WAITING, LOOK_MILLISECONDS) === 'timed-out') giveUpOnPool(start);
    }
  }
  thisThread().secondsBlocked += (performance.now() - start) / 1000;
  finishWait(routine, cell, '');
}

let lastPromiseSpin = 0;

export async function waitForAsync(routine: string, condition: Condition, options: WaitOptions): Promise<void> {
  const cell = beginWait(routine, condition, options.background ? BACKGROUND : PROMISED);
  if (cell === 0) return;
  const cells = control();
  const waiter = thisThread().task;
  const start = performance.now();
  let seen = { progress: Atomics.load(cells, PROGRESS), at: start };
  // A wake through the event loop takes longer than a short task does.
  if (start - lastPromiseSpin > PROMISE_SPIN_GAP_MILLISECONDS && !spinWhile(cell, WAITING, SPIN_MILLISECONDS))
    lastPromiseSpin = start;
  while (Atomics.load(cells, cell) === WAITING) {
    await sleepAsync(cells, cell, WAITING, LOOK_MILLISECONDS);
    // Its task ended first. What it waited for has not happened, and a rejection would hit another task.
    if (isAbandoned(cells, cell, waiter)) return new Promise(() => {});
    giveUpOnPool(start);
    exclusively(() => {
      if (cells[PROGRESS] !== seen.progress) seen = { progress: cells[PROGRESS], at: performance.now() };
      else if (performance.now() - seen.at >= STANDSTILL_MILLISECONDS) checkForDeadlock(cells, PROMISED);
    });
  }
  finishWait(routine, cell, '\nIf a timer or an event was going to end this wait, pass { background: true }.');
}
