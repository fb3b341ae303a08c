// The table manager: 64 arrays of words that grow as needed, for programs that had no other dynamic memory. They share
// one area, so that growing one may move them all, and a program finds them through common block /TM/.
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
import { wordArgument } from '../word-argument.ts';

/** Common block /TM/ and the memory that its addresses refer to. */
export interface ManagedTables {
  /** Each table's address. Before `tminit`, the spare words that it should have. */
  readonly btab: BigUint64Array;
  /** Each table's length. */
  readonly ltab: BigUint64Array;
  /** The memory: word i of table t is `words[Number(btab[t - 1]) + i]`. */
  readonly words: BigUint64Array;
}

/**
 * Gives the job's 64 managed tables: arrays of words that `tmadw` and `tmats` make grow. They last until the job step
 * ends.
 *
 * @param job The job, from `createJob`.
 * @returns `btab` and `ltab`: each table's address and length, table t at index t - 1. `words`: the memory that the
 *   addresses index. All three are good only until a table grows, which can move them.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function managedTables(job: Job): ManagedTables {
  checkJob('managedTables', job);
  const { words, common } = spaceOf(job).memory;
  const middle = common + TABLE_COUNT;
  return { btab: words.subarray(common, middle), ltab: words.subarray(middle, middle + TABLE_COUNT), words };
}

/**
 * Empties the 64 managed tables and sets their statistics to 0. Beforehand, put in `managedTables(job).btab` the spare
 * words that each should have; it receives their addresses, or 0 for a table with no room.
 *
 * @param job The job, from `createJob`.
 * @throws `AB013` if the tables would pass the job's greatest field length.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function tminit(job: Job): void {
  checkJob('tminit', job);
  const space = spaceOf(job);
  managedTables(job).ltab.fill(0n);
  for (const [index, placement] of space.placements.entries()) placement.spare = baseOf(space, index);
  Object.assign(space, { reserve: 0, moves: 0, wordsMoved: 0, highWater: 0 });
  tmptc(job);
}

/**
 * Repacks the managed tables, giving each just its length in `ltab` plus the spare room asked of `tminit`. Tables may
 * move, so call `managedTables` again.
 *
 * @param job The job, from `createJob`.
 * @throws `AB013` if the tables would pass the job's greatest field length.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Lengthens or shortens a managed table. New words are not cleared. Tables may move, so call `managedTables` again.
 *
 * @param job The job, from `createJob`.
 * @param table The table's number, from 1 to 64.
 * @param increment The words to add; negative to drop words from the end, down to none.
 * @returns The old length, which is the index of the first new word, from 0.
 * @throws `AB013` if the tables would pass the job's greatest field length.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Appends a word to a managed table. Tables may move, so call `managedTables` again.
 *
 * @param job The job, from `createJob`.
 * @param table The table's number, from 1 to 64.
 * @param word The word to append.
 * @returns Its index in the table, from 0.
 * @throws `AB013` if the tables would pass the job's greatest field length.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function tmadw(job: Job, table: number, word: bigint): number {
  checkJob('tmadw', job);
  const value = wordArgument('tmadw', 'word', word);
  const index = tableIndex('tmadw', table);
  const at = tmats(job, table, 1);
  const space = spaceOf(job);
  space.memory.words[baseOf(space, index) + at] = value;
  return at;
}

/**
 * Reports how the managed tables have used memory.
 *
 * @param job The job, from `createJob`.
 * @returns `length`: the words in all tables. `tables`: their number, 64. `moves`: how often one has been moved.
 *   `highwater`: the greatest `length` so far. `wordsmoved`: the words in those moves.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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

/**
 * Reserves words beyond the managed tables, or gives them back, so that a want of memory shows at once. Call
 * `managedTables` again afterwards.
 *
 * @param job The job, from `createJob`.
 * @param words The words to add to the reserve; negative to give some back.
 * @throws `AB013` if the tables would pass the job's greatest field length.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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
