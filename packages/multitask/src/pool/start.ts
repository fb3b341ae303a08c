import { sharedMemory } from '@coslib/word/library';
import { workerSource } from '../generated/worker-source.ts';
import { sleepAsync, startThread, whyNoThreads } from '../platform.ts';
import {
  control,
  exclusively,
  HELPERS_WANTED,
  SERVING_WORKERS,
  SUPERVISOR_SIGNAL,
  SUPERVISOR_STATE,
  signal,
} from '../scheduler/control.ts';
import { failReadyTasks, toFailure } from '../scheduler/end-task.ts';
import { STARTING } from '../scheduler/waiting.ts';
import type { ThreadSetup } from './supervisor.ts';
import { setThreadCount, threadCount } from './thread-count.ts';

function supervisorEnded(cause: unknown): void {
  setThreadCount(1);
  exclusively((cells) => {
    cells[SUPERVISOR_STATE] = 0;
    failReadyTasks(cells, toFailure(cause));
  });
}

/** Has the supervisor look at the demand for workers, starting it first if need be. */
export function wakeSupervisor(): void {
  const cells = control();
  signal(SUPERVISOR_SIGNAL, 1);
  if (Atomics.compareExchange(cells, SUPERVISOR_STATE, 0, STARTING) !== 0) return;
  const setup: ThreadSetup = { source: workerSource, memory: sharedMemory(), control: cells.byteOffset };
  try {
    startThread(workerSource, setup, supervisorEnded);
  } catch (cause) {
    supervisorEnded(cause);
  }
}

/** Asks for workers to stand by for parallel loops. It does not wait for them. */
export function requestHelpers(count: number): void {
  if (control()[HELPERS_WANTED] >= count) return;
  Atomics.store(control(), HELPERS_WANTED, count);
  wakeSupervisor();
}

/**
 * Starts the pool's threads now. The pool starts by itself when needed, but a browser starts a worker only while its
 * parent is idle, so a worker that will block must await this first.
 *
 * @returns A promise that resolves when the threads are ready, or at once where there can be none.
 * @throws `BAD_ARGUMENT` if the environment's COSLIB_THREADS is not a whole number of at least 1.
 */
export async function startPool(): Promise<void> {
  if (whyNoThreads()) return;
  const cells = control();
  const wanted = Math.max(1, threadCount() - 1);
  requestHelpers(wanted);
  while (cells[SUPERVISOR_STATE] !== 0 && cells[SERVING_WORKERS] < Math.min(wanted, cells[HELPERS_WANTED])) {
    await sleepAsync(cells, SERVING_WORKERS, cells[SERVING_WORKERS], 10);
  }
}
