import {
  control,
  exclusively,
  TRACE_CELLS,
  TRACE_COUNT,
  TRACE_ENTRIES,
  TRACE_MASK,
  TRACE_TABLE,
  thisThread,
} from './control.ts';

// Classes of action, as bits of TRACE_MASK.
export const TASKS = 1;
export const LOCKS = 2;
export const EVENTS = 4;
export const BARRIERS = 8;
export const USERS = 16;

export const ACTIONS = [
  'TSKSTART',
  'TSKWAIT',
  'LOCKON',
  'LOCKOFF',
  'LOCKTEST',
  'EVWAIT',
  'EVPOST',
  'EVCLEAR',
  'BARSYNC',
] as const;

/** A routine's name, or a user's code above 64. */
export type Action = (typeof ACTIONS)[number] | number;

function record(action: Action, data: number): void {
  const code = typeof action === 'number' ? action : ACTIONS.indexOf(action);
  exclusively((cells) => {
    const entry = TRACE_TABLE + ((cells[TRACE_COUNT]++ >>> 0) % TRACE_ENTRIES) * TRACE_CELLS;
    cells.set([thisThread().task, code, data], entry);
  });
}

/** Adds to the history trace, if its class is switched on. Not under the mutex. */
export function trace(actionClass: number, action: Action, data: number): void {
  if ((control()[TRACE_MASK] & actionClass) !== 0) record(action, data);
}
