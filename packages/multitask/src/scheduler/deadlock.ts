// Only a task can end another's wait. So once every live task, the main one included, is in the queue of waits, none
// will ever leave it, and no search for a cycle is needed to know that. Each waiter is then woken with a report, and
// throws. Everything here runs under the mutex.
import { DEADLOCK_REPORT, LIVE_TASKS, MAIN_TASK } from './control.ts';
import { freeText, storeText } from './shared-text.ts';
import { hasUnreportedFailure, isLive, listTasks, type TaskRow } from './task-table.ts';
import { DEADLOCKED, endWaits, KIND_NAMES, listWaits, type Wait } from './wait-queue.ts';

/** What a task is doing, in words. */
export function describeState(task: TaskRow, waits: readonly Wait[]): string {
  const own = waits.filter((wait) => wait.waiter === task.id);
  if (own.length > 0) return `waiting for ${own.map((wait) => `${KIND_NAMES[wait.kind]} ${wait.target}`).join(', ')}`;
  return task.failure ? `failed: ${task.failure.message.split('\n')[0]}` : task.state;
}

/**
 * Ends the waits, with a report of who waits for what, if every live task has one. With `manner` BLOCKING only blocked
 * threads count; with PROMISED, tasks that await a promise count too.
 */
export function checkForDeadlock(cells: Int32Array, manner: number): void {
  const waits = listWaits(cells).filter((wait) => wait.manner <= manner);
  // LIVE_TASKS leaves out the main task, so a deadlock needs one waiter more than that.
  if (waits.length <= cells[LIVE_TASKS]) return;
  const stuck = new Set(waits.map((wait) => wait.waiter));
  if (stuck.size <= cells[LIVE_TASKS]) return;
  const lines = listTasks(cells)
    .filter(({ id }) => id === MAIN_TASK || isLive(cells, id) || hasUnreportedFailure(cells, id))
    .map((task) => `  task ${task.id}${task.id === MAIN_TASK ? ' (main)' : ''} ${describeState(task, waits)}`);
  freeText(cells[DEADLOCK_REPORT]);
  cells[DEADLOCK_REPORT] = storeText(lines.join('\n'));
  endWaits(cells, waits, DEADLOCKED);
}
