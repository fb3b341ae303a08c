// Dumps of the job's memory.
import type { DatasetName, Job } from '@coslib/syslib';
import { callerOf, checkJob, memoryOf, octalAddress, printReport, wordLines } from '@coslib/syslib/library';
import { bytesFromWords, CosError, formatCray } from '@coslib/word';
import { checkInteger, checkRange, octalWord } from '@coslib/word/library';

export const MOST_RANGES = 8;
const INDIRECT = 4;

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

function printRange(routine: string, job: Job, dn: DatasetName, first: number, last: number, format: number): void {
  const { words } = memoryOf(job);
  wordAt(routine, words, first);
  wordAt(routine, words, last);
  printReport(job, dn, [`${routine.toUpperCase()} OF ${octalAddress(first)} TO ${octalAddress(last)}`]);
  const style = { format: FORMATS[format], withText: FORMATS[format] === octalWord };
  if (first <= last) printReport(job, dn, wordLines(words, first, last, style));
}

/**
 * Prints words of the job's memory in octal and as text, four to a line.
 *
 * @param job The job, from `createJob()`.
 * @param firstword The address of the first word.
 * @param lastword The address of the last. If it is below the first, only the heading is printed.
 * @param unit The dataset or unit to print on. Default `$OUT`.
 * @throws `AB054` if an address is beyond the job's memory.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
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
 * Prints ranges of the job's memory to `$OUT`, and returns.
 *
 * A range that is reversed or has an unknown format is skipped, with UT005 or UT006 in the logfile.
 *
 * @param job The job, from `createJob()`.
 * @param ranges Three numbers for each range: its first word address, its last, and a format (0 or 3 octal, 1 real, 2
 *   integer). With 4 added to the format, the two are the addresses of words that hold the addresses.
 * @throws `UT007` if the numbers do not make one or more whole ranges.
 * @throws `AB054` if an address is beyond the job's memory.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function pdump(job: Job, ...ranges: number[]): void {
  printRanges('pdump', job, ranges);
}

/**
 * Prints ranges of the job's memory to `$OUT`, and aborts the step.
 *
 * A range that is reversed or has an unknown format is skipped, with UT005 or UT006 in the logfile.
 *
 * @param job The job, from `createJob()`.
 * @param ranges Three numbers for each range: its first word address, its last, and a format (0 or 3 octal, 1 real, 2
 *   integer). With 4 added to the format, the two are the addresses of words that hold the addresses.
 * @returns Never.
 * @throws `UT004` once it has printed.
 * @throws `UT007` if the numbers do not make one or more whole ranges.
 * @throws `AB054` if an address is beyond the job's memory.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function dump(job: Job, ...ranges: number[]): never {
  printRanges('dump', job, ranges);
  throw new CosError('UT004', `DUMP called by ${callerOf(job, dump)}`);
}

/**
 * Replaces a dataset's contents by one record that holds all of the job's memory, and rewinds it.
 *
 * @param job The job, from `createJob()`.
 * @param dn The dataset or unit. Default `$DUMP`.
 * @throws `SL022` if the dataset is unblocked, or `RECORD_LENGTH` if it is random and holds a record of another length.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function dumpjob(job: Job, dn: DatasetName = '$DUMP'): void {
  checkJob('dumpjob', job);
  const dataset = job.dataset(dn);
  job.rewind(dataset);
  dataset.records.writeRecord(bytesFromWords(memoryOf(job).words));
  job.rewind(dataset);
}
