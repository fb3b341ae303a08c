// The scheduler's state. Cray tasks block: they wait for a lock, an event or each other in the middle of a call. A
// JavaScript thread that blocks receives no messages, so the threads here send none. Instead they all see one block of
// 32-bit cells in the shared memory, which holds the table of tasks, the queue of waits, and the locks, events and
// barriers. A thread takes one mutex, changes the tables itself, and wakes whoever it has unblocked with
// `Atomics.notify`. There is no scheduling thread to ask.
//
// This file names the cells. Their layout belongs to the versioned symbol below, since other installed copies of this
// package use the same block.
import { allocateShared } from '@coslib/word';
import { viewAt } from '@coslib/word/library';
import { canBlock } from '../platform.ts';

export const MOST_WORKERS = 256;
export const MOST_WAITS = 4096;
export const MOST_TASKS = 16384;
export const MOST_OBJECTS = 262144;
export const TRACE_ENTRIES = 4096;
export const MAIN_TASK = 1;

// Cells that threads spin on have a cache line each.
const MUTEX = 0;
/** Changes whenever an idle worker has something to look at. */
export const WORK_SIGNAL = 16;
// A job here is one parallel loop of a numerical routine, whose calls the workers share out.
export const JOB_NEXT_CALL = 32;
export const JOB_HELPERS = 33;
export const JOB_ADDRESS = 34;
export const JOB_SEATS_TAKEN = 35;
export const JOB_FAILED = 36;
export const TRACE_MASK = 48;
export const THREAD_COUNT = 49;
/** The address of the description of the addon that new tasks use, or 0. */
export const ADDON = 50;
// The supervisor is a thread that never blocks, so that it can start workers and hear when one dies.
export const SUPERVISOR_SIGNAL = 64;
export const SUPERVISOR_STATE = 65;
export const HELPERS_WANTED = 66;
/** Workers without a task, those still starting included. */
export const IDLE_WORKERS = 67;
export const SERVING_WORKERS = 68;
export const LAST_TASK = 69;
/** Unfinished tasks other than the main one. */
export const LIVE_TASKS = 70;
export const READY_TASKS = 71;
export const FIRST_READY = 72;
export const LAST_READY = 73;
export const FIRST_WAIT = 74;
export const LAST_WAIT = 75;
export const FREE_WAIT = 76;
export const WAITS_USED = 77;
/** Changes whenever a task starts, ends or is woken. */
export const PROGRESS = 78;
export const DEADLOCK_REPORT = 79;
export const FREE_OBJECT = 80;
export const OBJECTS_USED = 81;
export const TRACE_COUNT = 82;

// The size of one record in each table, and below, the cell at which each table starts.
export const WAIT_CELLS = 6;
export const TASK_CELLS = 6;
export const OBJECT_CELLS = 2;
export const TRACE_CELLS = 3;

/** The task that each worker is running. */
export const WORKER_TABLE = 128;
export const WAIT_TABLE: number = WORKER_TABLE + MOST_WORKERS;
export const TASK_TABLE: number = WAIT_TABLE + MOST_WAITS * WAIT_CELLS;
export const OBJECT_TABLE: number = TASK_TABLE + MOST_TASKS * TASK_CELLS;
export const TRACE_TABLE: number = OBJECT_TABLE + MOST_OBJECTS * OBJECT_CELLS;
const CELL_COUNT = TRACE_TABLE + TRACE_ENTRIES * TRACE_CELLS;

export type KernelFunction = (...args: number[]) => unknown;

/** A native module on one thread, with the address of its description. */
export interface LoadedAddon {
  readonly address: number;
  readonly functions: Readonly<Record<string, KernelFunction>>;
  /** The address that the functions take for an array, which need not be in the shared memory. */
  readonly locate: (array: Float64Array) => number;
}

/** What one thread knows. A task's module imports its own copy of this package, which must see the same. */
export interface ThreadState {
  cells?: Int32Array;
  /** The thread count chosen before there were cells to hold it. */
  threadCount?: number;
  addon?: LoadedAddon;
  task: number;
  cpuSecondsAtStart: number;
  secondsBlocked: number;
}

const STATE: symbol = /* @__PURE__ */ Symbol.for('coslib.multitask.v1');
let cached: Int32Array | undefined;

export function thisThread(): ThreadState {
  const globals = globalThis as unknown as Record<symbol, ThreadState | undefined>;
  globals[STATE] ??= { task: MAIN_TASK, cpuSecondsAtStart: 0, secondsBlocked: 0 };
  return globals[STATE];
}

function createControl(): Int32Array {
  const thread = thisThread();
  if (thread.cells === undefined) {
    thread.cells = allocateShared(Int32Array, CELL_COUNT);
    thread.cells[LAST_TASK] = MAIN_TASK;
    thread.cells[THREAD_COUNT] = thread.threadCount ?? 0;
  }
  return thread.cells;
}

export function control(): Int32Array {
  cached ??= createControl();
  return cached;
}

/** Joins a new thread to the block at `address`. */
export function adoptControl(address: number): void {
  thisThread().cells = viewAt(Int32Array, address, CELL_COUNT);
}

const FREE = 0;
const HELD = 1;
const CONTENDED = 2;
const SPINS_BEFORE_SLEEP = 200;

/**
 * Runs `work` under the one mutex that guards the tables. It must be short and must not nest. The mutex is the
 * three-state one of Drepper (2011), "Futexes Are Tricky", which wakes a thread only if one may be asleep.
 */
export function exclusively<Result>(work: (cells: Int32Array) => Result): Result {
  const cells = control();
  for (let spins = 0; Atomics.compareExchange(cells, MUTEX, FREE, HELD) !== FREE; spins++) {
    if (spins < SPINS_BEFORE_SLEEP || !canBlock()) continue;
    while (Atomics.exchange(cells, MUTEX, CONTENDED) !== FREE) Atomics.wait(cells, MUTEX, CONTENDED);
    break;
  }
  try {
    return work(cells);
  } finally {
    if (Atomics.exchange(cells, MUTEX, FREE) === CONTENDED) Atomics.notify(cells, MUTEX, 1);
  }
}

/** Changes a signal cell and wakes up to `count` threads that sleep on it. */
export function signal(cell: number, count: number): void {
  Atomics.add(control(), cell, 1);
  Atomics.notify(control(), cell, count);
}

/** Watches a cell for a moment, since a sleep and a wake cost more than most waits last. True if it left `value`. */
export function spinWhile(cell: number, value: number, milliseconds: number): boolean {
  const cells = control();
  for (const deadline = performance.now() + milliseconds; performance.now() < deadline; ) {
    for (let i = 0; i < 64; i++) if (Atomics.load(cells, cell) !== value) return true;
  }
  return false;
}
