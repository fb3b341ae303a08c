// Locks, events and barriers live in one table, and a program's variable holds only an identifier: 10 bits of
// generation, 2 of kind and 18 of index. The generation counts the reuses of a place in the table, so that the
// identifier of a released object is known to be stale.
//
// The object's first cell is that identifier above 2 bits of state. So one compare-exchange both checks that the
// identifier is still good and changes the state.
import { CosError, type ErrorCode } from '@coslib/word';
import { checkArray, checkInteger } from '@coslib/word/library';
import {
  exclusively,
  FREE_OBJECT,
  MOST_OBJECTS,
  OBJECT_CELLS,
  OBJECT_TABLE,
  OBJECTS_USED,
} from '../scheduler/control.ts';
import { BARRIER, KIND_NAMES, LOCK, waitsFor } from '../scheduler/wait-queue.ts';

const KIND_SHIFT = 18;
const GENERATION_SHIFT = 20;
const GENERATIONS = 1024;

export const cellOf = (id: number): number => OBJECT_TABLE + (id & (MOST_OBJECTS - 1)) * OBJECT_CELLS;
export const withState = (id: number, state: number): number => (id << 2) | state;
/** A barrier's count. In a released object this cell links the free list. */
export const countCellOf = (id: number): number => cellOf(id) + 1;

function invalid(routine: string, kind: number, id: number): CosError {
  const name = KIND_NAMES[kind];
  const assign = kind === LOCK ? 'lockasgn' : kind === BARRIER ? 'barasgn' : 'evasgn';
  const message = `${routine}: the variable holds ${id}, which identifies no ${name}: call ${assign} on it first`;
  return new CosError(kind === LOCK ? 'UT017' : kind === BARRIER ? 'BAD_BARRIER' : 'BAD_EVENT', message);
}

/** The identifier in a variable, which must be of the right kind but may be stale. */
export function identifierIn(routine: string, kind: number, variable: Int32Array): number {
  checkArray(routine, KIND_NAMES[kind], variable, Int32Array, 1);
  const id = variable[0];
  if (((id >> KIND_SHIFT) & 3) !== kind || id >>> 30 !== 0) throw invalid(routine, kind, id);
  return id;
}

export function stateOf(routine: string, cells: Int32Array, id: number): number {
  const cell = Atomics.load(cells, cellOf(id));
  if (cell >>> 2 !== id) throw invalid(routine, (id >> KIND_SHIFT) & 3, id);
  return cell & 3;
}

/** Creates an object in state 0. Given `onlyIf`, it acts only while the variable holds that value. */
export function assign(routine: string, kind: number, variable: Int32Array, onlyIf?: number, count = 0): void {
  checkArray(routine, KIND_NAMES[kind], variable, Int32Array, 1);
  if (onlyIf !== undefined) checkInteger(routine, 'value', onlyIf);
  exclusively((cells) => {
    if (onlyIf !== undefined && Atomics.load(variable, 0) !== onlyIf) return;
    let index = cells[FREE_OBJECT] - 1;
    if (index >= 0) cells[FREE_OBJECT] = cells[countCellOf(index)];
    else if (cells[OBJECTS_USED] < MOST_OBJECTS) index = cells[OBJECTS_USED]++;
    else
      throw new CosError(
        'TOO_MANY_OBJECTS',
        `${routine}: ${MOST_OBJECTS} locks, events and barriers exist: release some`,
      );
    const id = (cells[cellOf(index)] >>> 2) | (kind << KIND_SHIFT) | index;
    cells[countCellOf(id)] = count;
    Atomics.store(cells, cellOf(id), withState(id, 0));
    Atomics.store(variable, 0, id);
  });
}

/** Destroys an object, unless it has waiters or is a lock that is on: then it throws `busyCode`. */
export function release(routine: string, kind: number, variable: Int32Array, busyCode: ErrorCode): void {
  const id = identifierIn(routine, kind, variable);
  exclusively((cells) => {
    const state = stateOf(routine, cells, id);
    const waiters = waitsFor(cells, kind, id).map((wait) => wait.waiter);
    if (waiters.length > 0) {
      throw new CosError(busyCode, `${routine}: ${KIND_NAMES[kind]} ${id} is awaited by task ${waiters.join(', ')}`);
    }
    const idle = withState(id, kind === LOCK ? 0 : state);
    const generation = ((id >> GENERATION_SHIFT) + 1) % GENERATIONS;
    if (Atomics.compareExchange(cells, cellOf(id), idle, withState(generation << GENERATION_SHIFT, 0)) !== idle) {
      throw new CosError(busyCode, `${routine}: lock ${id} is on: call lockoff first`);
    }
    cells[countCellOf(id)] = cells[FREE_OBJECT];
    cells[FREE_OBJECT] = (id & (MOST_OBJECTS - 1)) + 1;
    Atomics.store(variable, 0, 0);
  });
}
