// A task control array is an Int32Array: its length (2 or 3), the identifier that TSKSTART stores, and a task value.
import { CosError } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';
import { whyNoThreads } from '../platform.ts';
import { wakeSupervisor } from '../pool/start.ts';
import { threadCount } from '../pool/thread-count.ts';
import { encodeCall, type Subroutine, type TaskArgument } from '../scheduler/call-text.ts';
import {
  control,
  exclusively,
  IDLE_WORKERS,
  LAST_TASK,
  MAIN_TASK,
  READY_TASKS,
  signal,
  thisThread,
  WORK_SIGNAL,
} from '../scheduler/control.ts';
import { END_OF_TASK } from '../scheduler/end-task.ts';
import { addTask, isLive, reportFailure, taskValue } from '../scheduler/task-table.ts';
import { TASKS, trace } from '../scheduler/trace.ts';
import { TASK } from '../scheduler/wait-queue.ts';
import { type Condition, type WaitOptions, waitFor, waitForAsync } from '../scheduler/waiting.ts';

/** The identifier in a task control array, or 0 if it was never started. */
function identifierIn(routine: string, taskarray: Int32Array): number {
  checkArray(routine, 'taskarray', taskarray, Int32Array, 2);
  const id = taskarray[1];
  if (id === 0 || (id > MAIN_TASK && id <= Atomics.load(control(), LAST_TASK))) return id;
  throw new CosError(
    'AB198',
    `${routine}: taskarray(2) holds ${id}, which identifies no task: leave it as tskstart set it`,
  );
}

function finished(taskarray: Int32Array): Condition {
  const id = identifierIn('tskwait', taskarray);
  trace(TASKS, 'TSKWAIT', id);
  return { kind: TASK, target: id, mustWait: (cells) => isLive(cells, id) };
}

function throwIfFailed(id: number): void {
  const failure = exclusively((cells) => reportFailure(cells, id));
  if (failure === undefined) return;
  const cause = Object.assign(new Error(failure.message), failure);
  throw new CosError('TASK_FAILED', `tskwait: task ${id} failed: ${failure.message}`, { cause });
}

/**
 * Starts a task: a call of an exported function on another thread. The task ends when the function returns, or when its
 * promise settles.
 *
 * @param taskarray The task control array. Element 0 holds its length, 2 or 3; element 1 receives the task's
 *   identifier; element 2, if the length is 3, holds a value for the task to read with `tskvalue`.
 * @param subroutine The function, as `{ module: import.meta.url, name: 'work' }`.
 * @param args Its arguments. Typed arrays must come from `allocateShared`, and are shared; all else is copied.
 * @throws `NO_THREADS` if this platform or page cannot start threads.
 * @throws `AB199` if 16,384 tasks are unfinished.
 * @throws `BAD_ARGUMENT` if the array's length is wrong, the module is not absolute, or an argument cannot be passed.
 */
export function tskstart(taskarray: Int32Array, subroutine: Subroutine, ...args: readonly TaskArgument[]): void {
  checkArray('tskstart', 'taskarray', taskarray, Int32Array, 2);
  checkRange('tskstart', 'taskarray(1), its length,', taskarray[0], 2, Math.min(3, taskarray.length));
  const call = encodeCall(subroutine, args);
  const obstacle = whyNoThreads();
  if (obstacle) throw new CosError('NO_THREADS', `tskstart: ${obstacle}`);
  // A bad COSLIB_THREADS must throw here: in the supervisor, a blocked caller would never hear of it.
  threadCount();

  const needsWorker = exclusively((cells) => {
    taskarray[1] = addTask(cells, taskarray[0] === 3 ? taskarray[2] : 0, call);
    return cells[READY_TASKS] > cells[IDLE_WORKERS];
  });
  trace(TASKS, 'TSKSTART', taskarray[1]);
  signal(WORK_SIGNAL, 1);
  if (needsWorker) wakeSupervisor();
}

/**
 * Waits until a task has finished. It returns at once if the task has, or was never started.
 *
 * @param taskarray The task control array that `tskstart` was given.
 * @throws `TASK_FAILED` if the task threw. Its error is the `cause`.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `CANNOT_BLOCK` if it must wait on a thread that may not block, such as a page's main thread.
 * @throws `AB198` if its second element identifies no task.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function tskwait(taskarray: Int32Array): void {
  const condition = finished(taskarray);
  waitFor('tskwait', condition);
  throwIfFailed(condition.target);
}

/**
 * Waits until a task has finished, without blocking the thread.
 *
 * @param taskarray The task control array that `tskstart` was given.
 * @param options `background: true` says that a timer or an event may end the wait, so that it is never a deadlock.
 * @returns A promise that resolves when the task has finished.
 * @throws `TASK_FAILED` if the task threw. Its error is the `cause`.
 * @throws `UT024` if every task is waiting, so that none can go on.
 * @throws `TOO_MANY_WAITS` if 4,096 waits are pending.
 * @throws `AB198` if its second element identifies no task.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export async function tskwaitAsync(taskarray: Int32Array, options: WaitOptions = {}): Promise<void> {
  const condition = finished(taskarray);
  await waitForAsync('tskwait', condition, options);
  throwIfFailed(condition.target);
}

/**
 * Tests whether a task still exists, without waiting.
 *
 * @param taskarray The task control array that `tskstart` was given.
 * @returns True while it is ready, running or waiting; false once it has finished, or if it was never started.
 * @throws `AB198` if its second element identifies no task.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function tsktest(taskarray: Int32Array): boolean {
  const id = identifierIn('tsktest', taskarray);
  return exclusively((cells) => isLive(cells, id));
}

/**
 * Gives the calling task the value that it was started with.
 *
 * @returns Element 2 of its task control array as `tskstart` found it; 0 if the length was 2, and in the main task.
 */
export function tskvalue(): number {
  return taskValue(control(), thisThread().task);
}

/** Ends the calling task normally, from any depth. */
export function endCallingTask(): never {
  if (thisThread().task !== MAIN_TASK) throw END_OF_TASK;
  throw new CosError('AB198', '$DELTSK%: the main task cannot be deleted');
}
