// Dumps of the job's memory. `first` and `last` are word addresses.
import type { DatasetName, Job } from '@coslib/syslib';
import { callerOf, checkJob, memoryOf, printReport } from '@coslib/syslib/library';
import { bytesFromWords, CosError, formatCray } from '@coslib/word';
import { checkInteger, checkRange, octalWord, printableWord } from '@coslib/word/library';

export const MOST_RANGES = 8;
const WORDS_PER_LINE = 4;
const INDIRECT = 4;

const octalAddress = (address: number): string => address.toString(8).padStart(8, '0');

/** By format, from 0. */
const FORMATS: readonly ((word: bigint) => string)[] = [
  octalWord,
  (word): string => formatCray(word, 14),
  (word): string => `${BigInt.asIntN(64, word)}`,
  octalWord,
];

function wordAt(routine: string, words: BigUint64Array, address: number): bigint {
  checkRange(routine, 'an address', address, 0);
  if (address < words.length) return words[address];
  const end = (words.length - 1).toString(8);
  throw new CosError('AB054', `${routine}: word ${address.toString(8)} is outside the field, which ends at ${end}`);
}

/** Lines start at multiples of four words. One marker stands for a run of lines that repeat the one before. */
function* dumpLines(words: BigUint64Array, first: number, last: number, format: number): Generator<string> {
  let repeats = 0;
  for (let start = first - (first % WORDS_PER_LINE); start <= last; start += WORDS_PER_LINE) {
    const isInner = start - WORDS_PER_LINE >= first && start + WORDS_PER_LINE <= last;
    if (isInner && [0, 1, 2, 3].every((i) => words[start + i] === words[start + i - WORDS_PER_LINE])) {
      if (repeats++ === 0) yield '********  same as above';
      continue;
    }
    repeats = 0;
    const row = [0, 1, 2, 3].map((i) => (start + i >= first && start + i <= last ? words[start + i] : undefined));
    const cells = row.map((word) => (word === undefined ? '' : FORMATS[format](word)).padStart(22));
    const text = row.map((word) => (word === undefined ? ' '.repeat(8) : printableWord(word)));
    yield `${octalAddress(start)} ${cells.join(' ')} ${FORMATS[format] === octalWord ? text.join('') : ''}`;
  }
}

function printRange(routine: string, job: Job, dn: DatasetName, first: number, last: number, format: number): void {
  const { words } = memoryOf(job);
  wordAt(routine, words, first);
  wordAt(routine, words, last);
  printReport(job, dn, [`${routine.toUpperCase()} OF ${octalAddress(first)} TO ${octalAddress(last)}`]);
  if (first <= last) printReport(job, dn, dumpLines(words, first, last, format));
}

/** Prints words in octal and as text. */
export function craydump(job: Job, firstword: number, lastword: number, unit: DatasetName = '$OUT'): void {
  checkJob('craydump', job);
  printRange('craydump', job, unit, firstword, lastword, 0);
}

function printRanges(routine: string, job: Job, ranges: readonly number[]): void {
  checkJob(routine, job);
  if (ranges.length === 0 || ranges.length % 3 !== 0) {
    const wanted = `give first, last and format for each range, and from a Cray program at most ${MOST_RANGES} ranges`;
    throw new CosError('UT007', `${routine}: the count of arguments is wrong; ${wanted}`);
  }
  for (const [i, value] of ranges.entries()) checkInteger(routine, `argument ${i + 1}`, value);
  for (let at = 0; at < ranges.length; at += 3) {
    const [format, range] = [ranges[at + 2], `${routine}: range ${at / 3 + 1} is skipped`];
    if (format < 0 || format >= 2 * INDIRECT) {
      job.log.message('UT006', `${range}: its format is ${format}, not 0 to 7`);
      continue;
    }
    const [first, last] = ranges
      .slice(at, at + 2)
      .map((address) =>
        format < INDIRECT ? address : Number(wordAt(routine, memoryOf(job).words, address) & 0xff_ffffn),
      );
    if (last < first) job.log.message('UT005', `${range}: its last address is below its first`);
    else printRange(routine, job, '$OUT', first, last, format % INDIRECT);
  }
}

/**
 * Prints ranges to `$OUT`, each given as first, last and format: 0 or 3 octal, 1 real, 2 integer. With 4 added,
 * `first` and `last` are the addresses of words that hold the addresses.
 */
export function pdump(job: Job, ...ranges: number[]): void {
  printRanges('pdump', job, ranges);
}

/** As `pdump`, and then aborts the step. */
export function dump(job: Job, ...ranges: number[]): never {
  printRanges('dump', job, ranges);
  throw new CosError('UT004', `DUMP called by ${callerOf(job, dump)}`);
}

/** Replaces a dataset's contents by one record that holds all of memory, and rewinds it. */
export function dumpjob(job: Job, dn: DatasetName = '$DUMP'): void {
  checkJob('dumpjob', job);
  const dataset = job.dataset(dn);
  job.rewind(dataset);
  dataset.records.writeRecord(bytesFromWords(memoryOf(job).words));
  job.rewind(dataset);
}
