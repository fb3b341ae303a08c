import { badArgument, describeValue } from '@coslib/word/library';
import { exclusively } from '../scheduler/control.ts';
import { describeState } from '../scheduler/deadlock.ts';
import { listTasks } from '../scheduler/task-table.ts';
import { listWaits, TASK } from '../scheduler/wait-queue.ts';

function line(id: number | string, value: number | string, waiters: number | string, state: string): string {
  return `${String(id).padStart(6)}${String(value).padStart(12)}${String(waiters).padStart(9)}  ${state}`;
}

/**
 * Lists the tasks: a heading, then each one's identifier, value, number of waiters and state.
 *
 * @param print Is given each line. Default `console.log`.
 * @throws `BAD_ARGUMENT` if `print` is not a function.
 */
export function tsklist(print: (line: string) => void = console.log): void {
  if (typeof print !== 'function') {
    throw badArgument('tsklist', `print must be a function that takes each line, not ${describeValue(print)}`);
  }
  const [tasks, waits] = exclusively((cells) => [listTasks(cells), listWaits(cells)] as const);
  print(line('TASK', 'VALUE', 'WAITERS', 'STATE'));
  for (const task of tasks) {
    const waiters = waits.filter((wait) => wait.kind === TASK && wait.target === task.id).length;
    print(line(task.id, task.value, waiters, describeState(task, waits)));
  }
}
