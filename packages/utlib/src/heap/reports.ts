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

/** One statistic, by its code from 1 to 14. Those for 7 and 8 are names, in a blank-filled word. */
export function ihpstat(job: Job, code: number): bigint {
  const heap = heapOf('ihpstat', job);
  checkRange('ihpstat', 'code', code, 1, STATISTICS.length);
  const value = STATISTICS[code - 1][1](heap, job);
  return typeof value === 'string' ? textToWord(value, ' ') : BigInt(value);
}

function blockLine({ address, length, isFree }: HeapBlock): string {
  return `${address.toString(8).padStart(8, '0')} ${`${length}`.padStart(9)}  ${isFree ? 'free' : 'in use'}`;
}

/** Prints the statistics (code 0), every block (1), or the free blocks upward (2) or downward (3). */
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
