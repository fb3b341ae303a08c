import { CosError } from '@coslib/word';
import { badArgument, checkInteger, checkRange, describeValue } from '@coslib/word/library';
import { exclusively, TRACE_CELLS, TRACE_COUNT, TRACE_ENTRIES, TRACE_MASK, TRACE_TABLE } from '../scheduler/control.ts';
import { ACTIONS, type Action, BARRIERS, EVENTS, LOCKS, TASKS, trace, USERS } from '../scheduler/trace.ts';
import { keywordPairs } from './keywords.ts';

/** One action in the history trace. */
export interface HistoryEntry {
  /** The identifier of the task that acted. The main task's is 1. */
  readonly task: number;
  /** The routine's name, or the code given to `bufuser`. */
  readonly action: Action;
  /** The identifier acted on, or the data given to `bufuser`. */
  readonly data: number;
}

const CLASSES: Readonly<Record<string, number>> = { TASKS, LOCKS, EVENTS, BARRIERS, USERS };

/**
 * Chooses what the history trace records, which at first is nothing. `historyTrace` reads it.
 *
 * @param keywordsAndValues Pairs of a class ('TASKS', 'LOCKS', 'EVENTS', 'BARRIERS' or 'USERS') and 'ON' or 'OFF'.
 * @throws `UT025` if a class is unknown or has nothing after it.
 * @throws `BAD_ARGUMENT` if a value is neither ON nor OFF.
 */
export function buftune(...keywordsAndValues: readonly string[]): void {
  const changes = keywordPairs<string>('buftune', keywordsAndValues, Object.keys(CLASSES)).map(([keyword, value]) => {
    const setting = /^(ON|OFF)[ \0]*$/i.exec(value)?.[1].toUpperCase();
    if (!setting) throw badArgument('buftune', `${keyword} must be followed by ON or OFF, not ${describeValue(value)}`);
    return { bit: CLASSES[keyword], on: setting === 'ON' };
  });
  exclusively((cells) => {
    for (const { bit, on } of changes) cells[TRACE_MASK] = on ? cells[TRACE_MASK] | bit : cells[TRACE_MASK] & ~bit;
  });
}

/**
 * Adds an entry of the caller's own to the history trace, if `buftune` has turned USERS on.
 *
 * @param action A code for what happened, from 65 to 128.
 * @param data A 32-bit integer to keep with it.
 * @throws `UT035` if `action` is below 65.
 * @throws `UT036` if `action` is above 128.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function bufuser(action: number, data: number): void {
  checkInteger('bufuser', 'action', action);
  checkRange('bufuser', 'data', data, -(2 ** 31), 2 ** 31 - 1);
  if (action <= 64 || action > 128) {
    throw new CosError(action <= 64 ? 'UT035' : 'UT036', `bufuser: action must be from 65 to 128, not ${action}`);
  }
  trace(USERS, action, data);
}

/**
 * Reads the history trace, which `buftune` turns on.
 *
 * @returns The last 4,096 entries, oldest first: the `task` that acted, its `action`, and as `data` the identifier
 *   acted on or what `bufuser` was given.
 */
export function historyTrace(): HistoryEntry[] {
  return exclusively((cells) => {
    const count = cells[TRACE_COUNT] >>> 0;
    const kept = Math.min(count, TRACE_ENTRIES);
    return Array.from({ length: kept }, (_, i) => {
      const entry = TRACE_TABLE + ((count - kept + i) % TRACE_ENTRIES) * TRACE_CELLS;
      const [task, code, data] = cells.subarray(entry, entry + TRACE_CELLS);
      return { task, action: ACTIONS[code] ?? code, data };
    });
  });
}
