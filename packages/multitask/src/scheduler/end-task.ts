// Everything here but `toFailure` runs under the mutex.
import { checkForDeadlock } from './deadlock.ts';
import { type Failure, markEnded, takeReadyTask } from './task-table.ts';
import { BLOCKING, endWaits, listWaits, TASK } from './wait-queue.ts';

/** Thrown to leave a task early and normally. */
export const END_OF_TASK: symbol = /* @__PURE__ */ Symbol.for('coslib.multitask.end');

export function toFailure(thrown: unknown): Failure {
  const { name, message, code, stack } = Object(thrown);
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return {
    name: text(name) ?? 'Error',
    message: text(message) ?? String(thrown),
    code: text(code),
    stack: text(stack),
  };
}

export function endTask(cells: Int32Array, id: number, failure?: Failure): void {
  markEnded(cells, id, failure);
  // Its own waits go too: it may have died in one, and must not be handed a lock.
  endWaits(
    cells,
    listWaits(cells).filter((wait) => wait.waiter === id || (wait.kind === TASK && wait.target === id)),
  );
  checkForDeadlock(cells, BLOCKING);
}

/** Fails the tasks that will never get a thread. */
export function failReadyTasks(cells: Int32Array, failure: Failure): void {
  for (let task = takeReadyTask(cells); task; task = takeReadyTask(cells)) endTask(cells, task.id, failure);
}
