// The queue of waits: one linked list, oldest first, of who waits for which task, lock, event or barrier. A waiter
// sleeps on the first cell of its own record, and whoever ends the wait stores the outcome there. Everything here runs
// under the mutex.
import { CosError } from '@coslib/word';
import {
  FIRST_WAIT,
  FREE_WAIT,
  LAST_WAIT,
  MOST_WAITS,
  PROGRESS,
  WAIT_CELLS,
  WAIT_TABLE,
  WAITS_USED,
} from './control.ts';

export const TASK = 0;
export const LOCK = 1;
export const EVENT = 2;
export const BARRIER = 3;
export const KIND_NAMES = ['task', 'lock', 'event', 'barrier'] as const;

// How a task waits, which decides whether it counts toward a deadlock. A blocked task can do nothing. One behind a
// promise might still act, from a timer or an event. One that waits in the background has said that it will.
export const BLOCKING = 0;
export const PROMISED = 1;
export const BACKGROUND = 2;

// The outcome of a wait, held in its first cell, on which the waiter sleeps.
export const WAITING = 0;
export const WOKEN = 1;
export const DEADLOCKED = 2;

const KIND = 1;
const TARGET = 2;
const WAITER = 3;
const MANNER = 4;
const NEXT = 5;

export interface Wait {
  readonly cell: number;
  readonly kind: number;
  readonly target: number;
  readonly waiter: number;
  readonly manner: number;
}

/** Joins the queue and returns the cell that will hold the outcome. */
export function addWait(cells: Int32Array, kind: number, target: number, waiter: number, manner: number): number {
  let cell = cells[FREE_WAIT];
  if (cell !== 0) cells[FREE_WAIT] = cells[cell + NEXT];
  else if (cells[WAITS_USED] < MOST_WAITS) cell = WAIT_TABLE + WAIT_CELLS * cells[WAITS_USED]++;
  else throw new CosError('TOO_MANY_WAITS', `at most ${MOST_WAITS} waits can be pending: await some of them first`);
  cells.set([WAITING, kind, target, waiter, manner, 0], cell);
  cells[cells[FIRST_WAIT] === 0 ? FIRST_WAIT : cells[LAST_WAIT] + NEXT] = cell;
  cells[LAST_WAIT] = cell;
  return cell;
}

/** Gives back the record of a wait that has ended, once its waiter has read the outcome. */
export function recycleWait(cells: Int32Array, cell: number): void {
  cells[cell + NEXT] = cells[FREE_WAIT];
  cells[FREE_WAIT] = cell;
}

export function listWaits(cells: Int32Array): Wait[] {
  const waits: Wait[] = [];
  for (let cell = cells[FIRST_WAIT]; cell !== 0; cell = cells[cell + NEXT]) {
    waits.push({
      cell,
      kind: cells[cell + KIND],
      target: cells[cell + TARGET],
      waiter: cells[cell + WAITER],
      manner: cells[cell + MANNER],
    });
  }
  return waits;
}

export function waitsFor(cells: Int32Array, kind: number, target: number): Wait[] {
  return listWaits(cells).filter((wait) => wait.kind === kind && wait.target === target);
}

/** Takes waits out of the queue and wakes their waiters. */
export function endWaits(cells: Int32Array, waits: readonly Wait[], outcome: number = WOKEN): void {
  if (waits.length === 0) return;
  for (const { cell } of waits) {
    Atomics.store(cells, cell, outcome);
    Atomics.notify(cells, cell);
  }
  let link = FIRST_WAIT;
  for (let cell = cells[FIRST_WAIT]; cell !== 0; cell = cells[cell + NEXT]) {
    if (cells[cell] !== WAITING) continue;
    cells[link] = cell;
    cells[LAST_WAIT] = cell;
    link = cell + NEXT;
  }
  cells[link] = 0;
  cells[PROGRESS]++;
}

/** Drops the waits of a task that has ended, so that it is not handed a lock. Their records are free at once. */
export function abandonWaits(cells: Int32Array, waiter: number): void {
  const own = listWaits(cells).filter((wait) => wait.waiter === waiter);
  endWaits(cells, own);
  for (const { cell } of own) {
    cells[cell + WAITER] = 0;
    recycleWait(cells, cell);
  }
}

/** The waiter's own thread may ask this without the mutex. */
export function isAbandoned(cells: Int32Array, cell: number, waiter: number): boolean {
  return Atomics.load(cells, cell + WAITER) !== waiter;
}
