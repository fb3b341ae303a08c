import { CosError } from '@coslib/word';
import { badArgument, checkInteger, checkRange, describeValue } from '@coslib/word/library';
import { exclusively, TRACE_CELLS, TRACE_COUNT, TRACE_ENTRIES, TRACE_MASK, TRACE_TABLE } from '../scheduler/control.ts';
import { ACTIONS, type Action, BARRIERS, EVENTS, LOCKS, TASKS, trace, USERS } from '../scheduler/trace.ts';
import { keywordPairs } from './keywords.ts';

export interface HistoryEntry {
  readonly task: number;
  readonly action: Action;
  /** The identifier acted on, or the data given to `bufuser`. */
  readonly data: number;
}

const CLASSES: Readonly<Record<string, number>> = { TASKS, LOCKS, EVENTS, BARRIERS, USERS };

/** Switches classes of the history trace: TASKS, LOCKS, EVENTS, BARRIERS or USERS, each followed by ON or OFF. */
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

/** Adds an entry with a code from 65 to 128 to the history trace, if USERS is on. */
export function bufuser(action: number, data: number): void {
  checkInteger('bufuser', 'action', action);
  checkRange('bufuser', 'data', data, -(2 ** 31), 2 ** 31 - 1);
  if (action <= 64 || action > 128) {
    throw new CosError(action <= 64 ? 'UT035' : 'UT036', `bufuser: action must be from 65 to 128, not ${action}`);
  }
  trace(USERS, action, data);
}

/** The last 4,096 entries of the history trace, oldest first. */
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
