// Table numbers run from 1, and indexes within a table from 0.
import { checkInteger, checkRange } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import {
  arrange,
  baseOf,
  lengthOf,
  spaceOf,
  TABLE_COUNT,
  type TableSpace,
  tableIndex,
  totalLength,
} from '../../tables/space.ts';

/** Common block /TM/ and the memory that its addresses refer to. */
export interface ManagedTables {
  /** Each table's address. Before `tminit`, the spare words that it should have. */
  readonly btab: BigUint64Array;
  /** Each table's length. */
  readonly ltab: BigUint64Array;
  readonly words: BigUint64Array;
}

/** The arrays are good until a table grows, which can move them all. The tables last until the step ends. */
export function managedTables(job: Job): ManagedTables {
  checkJob('managedTables', job);
  const { words, common } = spaceOf(job).memory;
  const middle = common + TABLE_COUNT;
  return { btab: words.subarray(common, middle), ltab: words.subarray(middle, middle + TABLE_COUNT), words };
}

/** Empties the tables, giving each the spare room that BTAB asks for, and puts their addresses in BTAB. */
export function tminit(job: Job): void {
  checkJob('tminit', job);
  const space = spaceOf(job);
  managedTables(job).ltab.fill(0n);
  for (const [index, placement] of space.placements.entries()) placement.spare = baseOf(space, index);
  Object.assign(space, { reserve: 0, moves: 0, wordsMoved: 0, highWater: 0 });
  tmptc(job);
}

/** Gives each table just its length in LTAB plus its spare room. */
export function tmptc(job: Job): void {
  checkJob('tmptc', job);
  const space = spaceOf(job);
  const rooms = space.placements.map(({ spare }, index) => lengthOf(space, index) + spare);
  arrange(job, space, rooms);
  space.highWater = Math.max(space.highWater, totalLength(space));
}

/** Every table gets room in proportion to its length, so that appending costs constant time on average. */
function growFor(job: Job, space: TableSpace, growing: number, length: number): void {
  const lengths = space.placements.map((_, index) => (index === growing ? length : lengthOf(space, index)));
  const needed = lengths.map((words, index) => words + space.placements[index].spare);
  const total = needed.reduce((sum, words) => sum + words, 0);
  const share = Math.max(0, Math.min(0.5, (job.fieldLength.maximum - space.reserve - total) / (2 * total)));
  const rooms = needed.map((words) => words + Math.floor(share * words));
  arrange(job, space, rooms);
}

/** Changes a table's length, and returns the old one, which is the index of the new words. They are not cleared. */
export function tmats(job: Job, table: number, increment: number): number {
  checkJob('tmats', job);
  const index = tableIndex('tmats', table);
  const space = spaceOf(job);
  const length = lengthOf(space, index);
  checkRange('tmats', 'increment', increment, -length);
  // The total can only have peaked just before a table shrinks, or now.
  if (increment < 0) space.highWater = Math.max(space.highWater, totalLength(space));
  if (length + increment > space.placements[index].room) growFor(job, space, index, length + increment);
  space.memory.words[space.memory.common + TABLE_COUNT + index] = BigInt(length + increment);
  return length;
}

/** Appends a word to a table, and returns its index. */
export function tmadw(job: Job, table: number, word: bigint): number {
  checkJob('tmadw', job);
  const value = BigInt(word);
  const index = tableIndex('tmadw', table);
  const at = tmats(job, table, 1);
  const space = spaceOf(job);
  space.memory.words[baseOf(space, index) + at] = value;
  return at;
}

/** The total length of the tables, their number, how often one has moved, the greatest total, and the words moved. */
export function tmamu(job: Job): {
  length: number;
  tables: number;
  moves: number;
  highwater: number;
  wordsmoved: number;
} {
  checkJob('tmamu', job);
  const space = spaceOf(job);
  const length = totalLength(space);
  const { moves, wordsMoved, highWater } = space;
  return { length, tables: TABLE_COUNT, moves, highwater: Math.max(highWater, length), wordsmoved: wordsMoved };
}

export function tableWordsInUse(job: Job): number {
  return totalLength(spaceOf(job));
}

/** Adds words to the tables' area, or gives them back, so that a want of memory shows at once. */
export function tmmem(job: Job, words: number): void {
  checkJob('tmmem', job);
  checkInteger('tmmem', 'words', words);
  const space = spaceOf(job);
  const { reserve } = space;
  const rooms = space.placements.map(({ room }) => room);
  space.reserve = Math.max(0, reserve + words);
  try {
    arrange(job, space, rooms);
  } catch (error) {
    space.reserve = reserve;
    throw error;
  }
}
