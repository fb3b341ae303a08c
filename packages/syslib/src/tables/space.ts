// The managed tables lie one after another in a single area of word memory, each with room to grow.

import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { Job } from '../job/job.ts';
import type { TableMemory } from '../job/services.ts';
import { defineJobState } from '../job/state.ts';

export const TABLE_COUNT = 64;

export interface Placement {
  /** The spare words that the caller asked for. */
  spare: number;
  /** The words that it has in the area. */
  room: number;
}

export interface TableSpace {
  readonly memory: TableMemory;
  readonly placements: readonly Placement[];
  /** Words at the end of the area that TMMEM asked for. */
  reserve: number;
  moves: number;
  wordsMoved: number;
  highWater: number;
}

/** Memory for a job that is running no Cray program: /TM/ and then the area. */
function ownMemory(): TableMemory {
  const base = 2 * TABLE_COUNT;
  const memory = {
    words: new BigUint64Array(base),
    common: 0,
    resizeArea(size: number): number {
      const words = new BigUint64Array(base + size);
      words.set(memory.words.subarray(0, words.length));
      memory.words = words;
      return base;
    },
  };
  return memory;
}

const slotOf = /* @__PURE__ */ defineJobState({
  create: (): { space?: TableSpace } => ({}),
  endStep(slot: { space?: TableSpace }): void {
    slot.space = undefined;
  },
});

export function spaceOf(job: Job): TableSpace {
  const slot = slotOf(job);
  slot.space ??= {
    memory: job.services.tableMemory?.() ?? ownMemory(),
    placements: Array.from({ length: TABLE_COUNT }, () => ({ spare: 0, room: 0 })),
    reserve: 0,
    moves: 0,
    wordsMoved: 0,
    highWater: 0,
  };
  return slot.space;
}

export function baseOf({ memory }: TableSpace, index: number): number {
  return Number(memory.words[memory.common + index]);
}

export function lengthOf({ memory }: TableSpace, index: number): number {
  return Number(memory.words[memory.common + TABLE_COUNT + index]);
}

export function totalLength(space: TableSpace): number {
  return space.placements.reduce((sum, _, index) => sum + lengthOf(space, index), 0);
}

/** Gives each table a new amount of room, keeping its words, and stores the new bases. */
export function arrange(job: Job, space: TableSpace, rooms: readonly number[]): void {
  const { memory, placements } = space;
  const size = rooms.reduce((sum, room) => sum + room, space.reserve);
  if (size > job.fieldLength.maximum) {
    throw new CosError('AB013', `the tables would need ${size} words, over the limit of ${job.fieldLength.maximum}`);
  }
  const bases = placements.map((_, index) => baseOf(space, index));
  const kept = placements.map(({ room }, i) =>
    memory.words.slice(bases[i], bases[i] + Math.min(room, lengthOf(space, i))),
  );
  const areaBase = memory.resizeArea(size);
  let offset = 0;
  for (const [index, room] of rooms.entries()) {
    const base = room > 0 ? areaBase + offset : 0;
    memory.words.set(kept[index], base);
    memory.words[memory.common + index] = BigInt(base);
    if (base !== bases[index] && kept[index].length > 0) {
      space.moves++;
      space.wordsMoved += kept[index].length;
    }
    placements[index].room = room;
    offset += room;
  }
}

export function tableIndex(routine: string, table: number): number {
  checkRange(routine, 'table', table, 1, TABLE_COUNT);
  return table - 1;
}
