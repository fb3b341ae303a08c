import { exclusively } from '../scheduler/control.ts';
import { describeState } from '../scheduler/deadlock.ts';
import { listTasks } from '../scheduler/task-table.ts';
import { listWaits, TASK } from '../scheduler/wait-queue.ts';

function line(id: number | string, value: number | string, waiters: number | string, state: string): string {
  return `${String(id).padStart(6)}${String(value).padStart(12)}${String(waiters).padStart(9)}  ${state}`;
}

/** Prints a heading, then each task's identifier, value, number of waiters and state. `dn` takes the lines. */
export function tsklist(dn: (line: string) => void = console.log): void {
  const [tasks, waits] = exclusively((cells) => [listTasks(cells), listWaits(cells)] as const);
  dn(line('TASK', 'VALUE', 'WAITERS', 'STATE'));
  for (const task of tasks) {
    const waiters = waits.filter((wait) => wait.kind === TASK && wait.target === task.id).length;
    dn(line(task.id, task.value, waiters, describeState(task, waits)));
  }
}
