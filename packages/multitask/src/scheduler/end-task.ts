// Ends a task, well or badly, and wakes those that wait for it. Everything here but `toFailure` runs under the mutex.
import { checkForDeadlock } from './deadlock.ts';
import { type Failure, markEnded, takeReadyTask } from './task-table.ts';
import { abandonWaits, BLOCKING, endWaits, TASK, waitsFor } from './wait-queue.ts';

/** Thrown to leave a task early and normally. */
export const END_OF_TASK: symbol = /* @__PURE__ */ Symbol.for('coslib.multitask.end');

export function toFailure(thrown: unknown): Failure {
  const { name, message, code, stack } = Object(thrown);
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return {
    name: text(name) ?? 'Error',
    message: text(message) ?? String(thrown),
    code: text(code) as Failure['code'],
    stack: text(stack),
  };
}

export function endTask(cells: Int32Array, id: number, failure?: Failure): void {
  markEnded(cells, id, failure);
  abandonWaits(cells, id);
  endWaits(cells, waitsFor(cells, TASK, id));
  checkForDeadlock(cells, BLOCKING);
}

/** Fails the tasks that will never get a thread. */
export function failReadyTasks(cells: Int32Array, failure: Failure): void {
  for (let task = takeReadyTask(cells); task; task = takeReadyTask(cells)) endTask(cells, task.id, failure);
}
