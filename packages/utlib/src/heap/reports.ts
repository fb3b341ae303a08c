import type { DatasetName, Job } from '@coslib/syslib';
import { type Heap, type HeapBlock, HeapFault, heapOf, printReport } from '@coslib/syslib/library';
import { checkRange, textToWord } from '@coslib/word/library';

type Statistic = readonly [label: string, read: (heap: Heap, job: Job) => number | string];

/** By code, from 1. */
const STATISTICS: readonly Statistic[] = [
  ['length', ({ base, limit }) => limit - base],
  ['greatest length', ({ history }) => history.greatestLength],
  ['least length', ({ history }) => history.leastLength],
  ['blocks in use', ({ history }) => history.blocksInUse],
  ['times grown', ({ history }) => history.timesGrown],
  ['times shrunk', ({ history }) => history.timesShrunk],
  ['last changed by', ({ history }) => history.lastRoutine.toUpperCase()],
  ['called from', ({ history }) => history.lastCaller],
  ['address last changed', ({ history }) => history.lastAddress],
  ['largest free block', (heap) => heap.largestFree()],
  ['possible shrinkage', (heap) => heap.freeAtTop()],
  ['possible growth', ({ limit }, job) => Math.max(0, job.fieldLength.maximum - limit)],
  ['first address', ({ base }) => base],
  ['last address', ({ limit }) => limit - 1],
];

/**
 * Gives one statistic of the heap. Lengths and addresses are in words.
 *
 * @param job The job, from `createJob()`.
 * @param code 1 to 3: the heap's length now, at its greatest and at its least. 4: the blocks in use. 5, 6: the times
 *   that it grew and shrank. 7 to 9: the routine that last changed it, its caller, and the address. 10: the largest
 *   free block. 11, 12: how far the heap could shrink and grow. 13, 14: its first and last address.
 * @returns The statistic. For 7 and 8 it is a name, in a blank-filled word.
 * @throws `UT022`, `UT023` or `HEAP_DAMAGED` if code 11 meets a damaged control word.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function ihpstat(job: Job, code: number): bigint {
  const heap = heapOf('ihpstat', job);
  checkRange('ihpstat', 'code', code, 1, STATISTICS.length);
  const value = STATISTICS[code - 1][1](heap, job);
  return typeof value === 'string' ? textToWord(value, ' ') : BigInt(value);
}

function blockLine({ address, length, isFree }: HeapBlock): string {
  return `${address.toString(8).padStart(8, '0')} ${`${length}`.padStart(9)}  ${isFree ? 'free' : 'in use'}`;
}

/**
 * Prints a report on the heap. Damage ends the report with a line that describes it.
 *
 * @param job The job, from `createJob()`.
 * @param code 0 for the statistics, 1 for every block, 2 for the free blocks by rising address, 3 for them by falling
 *   address.
 * @param dn The dataset or unit to print on. Default `$OUT`.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function hpdump(job: Job, code: number, dn: DatasetName = '$OUT'): void {
  const heap = heapOf('hpdump', job);
  checkRange('hpdump', 'code', code, 0, 3);
  const [lines, damage]: string[][] = [[], []];
  try {
    if (code === 0) for (const [label, read] of STATISTICS) lines.push(`${label.padEnd(22)}${read(heap, job)}`);
    else for (const block of heap.blocks()) if (code === 1 || block.isFree) lines.push(blockLine(block));
  } catch (fault) {
    if (!(fault instanceof HeapFault)) throw fault;
    damage.push(fault.message);
  }
  const heading =
    code === 0 ? ['HEAP STATISTICS'] : [code === 1 ? 'HEAP BLOCKS' : 'FREE HEAP BLOCKS', ' ADDRESS    LENGTH'];
  printReport(job, dn, [...heading, ...(code === 3 ? lines.reverse() : lines), ...damage]);
}
