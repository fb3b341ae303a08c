// The supervisor: a thread that only starts workers. A task keeps its thread while it waits, so a pool of fixed size
// could fill up with tasks that wait for one that has no thread. The supervisor adds a worker when a ready task lacks
// one. It never blocks, so it is also the one thread sure to hear that a worker has died.
import { CosError } from '@coslib/word';
import { sleepAsync, startThread } from '../platform.ts';
import {
  control,
  exclusively,
  FIRST_READY,
  HELPERS_WANTED,
  IDLE_WORKERS,
  MAIN_TASK,
  MOST_WORKERS,
  READY_TASKS,
  SERVING_WORKERS,
  SUPERVISOR_SIGNAL,
  SUPERVISOR_STATE,
  signal,
  WORKER_TABLE,
} from '../scheduler/control.ts';
import { endTask, failReadyTasks, toFailure } from '../scheduler/end-task.ts';
import { BACKGROUND, listWaits } from '../scheduler/wait-queue.ts';
import { SUPERVISING } from '../scheduler/waiting.ts';
import { threadCount } from './thread-count.ts';

export interface ThreadSetup {
  readonly source: string;
  readonly memory: WebAssembly.Memory;
  /** The address of the control block. */
  readonly control: number;
  /** A worker's place in WORKER_TABLE; the supervisor has none. */
  readonly seat?: number;
}

/** In WORKER_TABLE, a worker that has not begun to serve. */
export const NOT_YET_SERVING = -1;

/** Busy tasks may be polling for a ready one, which therefore gets a thread of its own after a while. */
const STARVATION_MILLISECONDS = 25;

const seats = new Set<number>();
let stall = { task: 0, since: 0 };

function workerEnded(seat: number, cause: unknown): void {
  seats.delete(seat);
  exclusively((cells) => {
    const task = cells[WORKER_TABLE + seat];
    if (task > 0) endTask(cells, task, toFailure(cause));
    else cells[IDLE_WORKERS]--;
    if (task !== NOT_YET_SERVING) cells[SERVING_WORKERS]--;
    else {
      // Another attempt would end the same way.
      cells[HELPERS_WANTED] = 0;
      failReadyTasks(cells, toFailure(cause));
    }
  });
  signal(SUPERVISOR_SIGNAL, 1);
}

function startWorker(setup: ThreadSetup): void {
  let seat = 0;
  while (seats.has(seat)) seat++;
  seats.add(seat);
  exclusively((cells) => {
    cells[WORKER_TABLE + seat] = NOT_YET_SERVING;
    cells[IDLE_WORKERS]++;
  });
  try {
    startThread(setup.source, { ...setup, seat }, (cause) => workerEnded(seat, cause));
  } catch (cause) {
    workerEnded(seat, cause);
  }
}

/** Runs under the mutex. */
function needsWorker(cells: Int32Array): boolean {
  if (seats.size < cells[HELPERS_WANTED]) return true;
  if (cells[READY_TASKS] <= cells[IDLE_WORKERS]) return false;
  const waits = listWaits(cells).filter((wait) => wait.manner !== BACKGROUND && wait.waiter !== MAIN_TASK);
  const unblocked = seats.size - new Set(waits.map((wait) => wait.waiter)).size;
  if (cells[FIRST_READY] !== stall.task) stall = { task: cells[FIRST_READY], since: performance.now() };
  const stalled = performance.now() - stall.since;
  if (seats.size === MOST_WORKERS) {
    const error = new CosError('AB199', `too many tasks: all ${MOST_WORKERS} threads are held by waiting tasks`);
    if (unblocked === 0 && stalled > 1000) failReadyTasks(cells, toFailure(error));
    return false;
  }
  // Each thread beyond the processors takes longer to earn, so that many long tasks do not each get one.
  const surplus = unblocked - threadCount();
  return (
    surplus < 0 || (cells[IDLE_WORKERS] === 0 && stalled > STARVATION_MILLISECONDS * 2 ** Math.min(surplus / 2, 6))
  );
}

export async function supervise(setup: ThreadSetup): Promise<never> {
  const cells = control();
  Atomics.store(cells, SUPERVISOR_STATE, SUPERVISING);
  for (;;) {
    const seen = Atomics.load(cells, SUPERVISOR_SIGNAL);
    while (exclusively(needsWorker)) startWorker(setup);
    await sleepAsync(cells, SUPERVISOR_SIGNAL, seen, cells[READY_TASKS] > 0 ? STARVATION_MILLISECONDS : 60_000);
  }
}
