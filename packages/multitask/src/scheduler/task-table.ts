// The table of tasks. A task is ready (queued for a worker), then running, then complete or failed. Identifiers count
// up and are never reused, and task n has record n mod MOST_TASKS. Everything here runs under the mutex.
import { CosError, type ErrorCode } from '@coslib/word';
import {
  FIRST_READY,
  LAST_READY,
  LAST_TASK,
  LIVE_TASKS,
  MAIN_TASK,
  MOST_TASKS,
  PROGRESS,
  READY_TASKS,
  TASK_CELLS,
  TASK_TABLE,
} from './control.ts';
import { freeText, loadText, storeText } from './shared-text.ts';

const ID = 0;
const STATE = 1;
const VALUE = 2;
const CALL = 3;
const FAILURE = 4;
const NEXT_READY = 5;

const COMPLETE = 0;
const READY = 1;
const RUNNING = 2;
/** Failed, and nobody has heard of it yet, so the record must be kept. */
const FAILED = 3;
const FAILURE_REPORTED = 4;
const STATE_NAMES = ['complete', 'ready', 'running', 'failed', 'failed'] as const;

/** What a task threw, as far as it can cross between threads. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly code?: ErrorCode;
  readonly stack?: string;
}

export interface TaskRow {
  readonly id: number;
  readonly value: number;
  readonly state: (typeof STATE_NAMES)[number];
  readonly failure?: Failure;
}

const recordOf = (id: number): number => TASK_TABLE + (id % MOST_TASKS) * TASK_CELLS;

export function isLive(cells: Int32Array, id: number): boolean {
  const record = recordOf(id);
  return cells[record + ID] === id && (cells[record + STATE] === READY || cells[record + STATE] === RUNNING);
}

export function taskValue(cells: Int32Array, id: number): number {
  return id === MAIN_TASK ? 0 : cells[recordOf(id) + VALUE];
}

/** Queues a task and returns its identifier. */
export function addTask(cells: Int32Array, value: number, call: string): number {
  for (let tried = 0, id = cells[LAST_TASK] + 1; tried < MOST_TASKS && id < 2 ** 31; tried++, id++) {
    const record = recordOf(id);
    if (cells[record + STATE] !== COMPLETE && cells[record + STATE] !== FAILURE_REPORTED) continue;
    const callAddress = storeText(call);
    freeText(cells[record + FAILURE]);
    cells.set([id, READY, value, callAddress, 0, 0], record);
    cells[cells[FIRST_READY] === 0 ? FIRST_READY : recordOf(cells[LAST_READY]) + NEXT_READY] = id;
    cells[LAST_READY] = id;
    cells[LAST_TASK] = id;
    cells[READY_TASKS]++;
    cells[LIVE_TASKS]++;
    cells[PROGRESS]++;
    return id;
  }
  throw new CosError(
    'AB199',
    `tskstart: too many tasks: at most ${MOST_TASKS} can be unfinished, so wait for some first`,
  );
}

/** Marks the oldest ready task as running and gives its call. */
export function takeReadyTask(cells: Int32Array): { id: number; call: string } | undefined {
  const id = cells[FIRST_READY];
  if (id === 0) return undefined;
  const record = recordOf(id);
  const call = loadText(cells[record + CALL]);
  freeText(cells[record + CALL]);
  cells[FIRST_READY] = cells[record + NEXT_READY];
  cells[READY_TASKS]--;
  cells[record + STATE] = RUNNING;
  return { id, call };
}

export function markEnded(cells: Int32Array, id: number, failure?: Failure): void {
  const record = recordOf(id);
  cells[record + STATE] = failure ? FAILED : COMPLETE;
  if (failure) cells[record + FAILURE] = storeText(JSON.stringify(failure));
  cells[LIVE_TASKS]--;
  cells[PROGRESS]++;
}

function failureIn(cells: Int32Array, record: number): Failure | undefined {
  return cells[record + FAILURE] === 0 ? undefined : JSON.parse(loadText(cells[record + FAILURE]));
}

/** Why a finished task failed, if it did. Its record may be used again after this. */
export function reportFailure(cells: Int32Array, id: number): Failure | undefined {
  const record = recordOf(id);
  if (cells[record + ID] !== id || cells[record + STATE] === COMPLETE) return undefined;
  cells[record + STATE] = FAILURE_REPORTED;
  return failureIn(cells, record);
}

/** The main task, then those that still have a record, by identifier. */
export function listTasks(cells: Int32Array): TaskRow[] {
  const rows: TaskRow[] = [{ id: MAIN_TASK, value: 0, state: 'running' }];
  for (let slot = 0; slot < MOST_TASKS; slot++) {
    const record = recordOf(slot);
    if (cells[record + ID] === 0) continue;
    const state = STATE_NAMES[cells[record + STATE]];
    rows.push({ id: cells[record + ID], value: cells[record + VALUE], state, failure: failureIn(cells, record) });
  }
  return rows.sort((x, y) => x.id - y.id);
}

/** Tasks whose failure nobody has collected, which is often why the others are stuck. */
export function hasUnreportedFailure(cells: Int32Array, id: number): boolean {
  return cells[recordOf(id) + ID] === id && cells[recordOf(id) + STATE] === FAILED;
}
