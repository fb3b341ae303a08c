// What a program can ask and change about its job.
import { badArgument, checkArray, checkInteger, checkRange, describeValue, textToWord } from '@coslib/word/library';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import { checkJob } from '../../job/check.ts';
import { setFieldLength } from '../../job/field-length.ts';
import type { Job } from '../../job/job.ts';
import { secondsLeft } from '../../job/symbols.ts';

/**
 * Gives the job's name.
 *
 * @param job The job, from `createJob`.
 * @returns A word that holds its up to 7 characters at the left, filled with blanks.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function jname(job: Job): bigint {
  checkJob('jname', job);
  return textToWord(job.name, ' ');
}

/**
 * Tests one of the job's sense switches, which the SWITCH statement sets.
 *
 * @param job The job, from `createJob`.
 * @param number The switch, from 1 to 6.
 * @returns 1 if it is on; 2 if it is off, or there is no such switch.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function sswitch(job: Job, number: number): number {
  checkJob('sswitch', job);
  return job.switches[number - 1] ? 1 : 2;
}

/**
 * Tells how much processor time the job has left before its limit.
 *
 * @param job The job, from `createJob`.
 * @returns Seconds, never below 0.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function tremain(job: Job): number {
  checkJob('tremain', job);
  return secondsLeft(job);
}

/**
 * Tells how many lines a page of the job's listings has.
 *
 * @param job The job, from `createJob`.
 * @returns 60, or what `option` has set with LPP.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function getlpp(job: Job): number {
  checkJob('getlpp', job);
  return job.linesPerPage;
}

/**
 * Declares whether the job could be run again from its start after a system failure. It only records the setting, in
 * `job.rerun.allowed`: no job is ever rerun.
 *
 * @param job The job, from `createJob`.
 * @param flag 0 if it could; anything else if not.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function rerun(job: Job, flag: number): void {
  checkJob('rerun', job);
  checkInteger('rerun', 'flag', flag);
  job.rerun.allowed = flag === 0;
}

/**
 * Chooses whether a change to the catalog marks the job as one that could not be run again. It only records the
 * setting, in `job.rerun.watched`: no job is ever rerun.
 *
 * @param job The job, from `createJob`.
 * @param flag 0 if it does, as at first; anything else if not.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function norerun(job: Job, flag: number): void {
  checkJob('norerun', job);
  checkInteger('norerun', 'flag', flag);
  job.rerun.watched = flag === 0;
}

/**
 * Changes or reports the job's field length: the words of memory that it has. A new length is rounded up to a multiple
 * of 512, and is at least that.
 *
 * @param job The job, from `createJob`.
 * @param code `UC` changes the user's area by `value`, and `FL` sets the field length to it. `USER` stops the field
 *   from shrinking with the user's area, and `AUTO` lets it again. `CURFL`, `MAXFL` and `TOTAL` only report.
 * @param value In words, for `UC` (negative to give some back) and `FL`. Default 0.
 * @returns For `CURFL` the field length, for `MAXFL` its limit, and for `TOTAL` their difference; otherwise `value`.
 * @throws `AB014` if the field would pass its limit.
 * @throws `BAD_ARGUMENT` if `code` is unknown, or `UC` would give back more than it has added.
 */
export function memory(job: Job, code: string, value = 0): number {
  checkJob('memory', job);
  checkInteger('memory', 'value', value);
  const field = job.fieldLength;
  const request = String(code).trim().toUpperCase();
  if (request === 'CURFL') return field.current;
  if (request === 'MAXFL') return field.maximum;
  if (request === 'TOTAL') return field.maximum - field.current;
  if (request === 'USER' || request === 'AUTO') field.automatic = request === 'AUTO';
  else if (request === 'FL') setFieldLength(job, value);
  else if (request === 'UC') {
    checkRange('memory', 'value', value, -field.userArea);
    if (value > 0 || field.automatic) setFieldLength(job, field.current + value);
    field.userArea += value;
  } else
    throw badArgument('memory', `code must be UC, FL, USER, AUTO, CURFL, MAXFL or TOTAL, not ${describeValue(code)}`);
  return value;
}

/**
 * Reports what the job has used so far. COS's layout is lost, so this one is reconstructed.
 *
 * @param job The job, from `createJob`.
 * @param array Receives, counting from 1: in words 1 to 3 the job's name, user and account, as text filled with zeros;
 *   4 processor microseconds; 5 steps begun; 6 the field length; 7 local datasets; 8 their 512-word blocks. Further
 *   words get 0.
 * @param count How many words to store.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function acttable(job: Job, array: BigUint64Array, count: number): void {
  checkJob('acttable', job);
  checkRange('acttable', 'count', count, 0);
  checkArray('acttable', 'array', array, BigUint64Array, count);
  const datasets = job.datasets();
  const blocks = datasets.reduce((sum, dataset) => sum + dataset.blocks, 0);
  const figures = [Math.round(1e6 * job.cpuSeconds()), job.stepCount, job.fieldLength.current, datasets.length, blocks];
  const table = [...[job.name, job.user, job.account].map((text) => textToWord(text)), ...figures.map(BigInt)];
  array.fill(0n, 0, count).set(table.slice(0, count));
}

export const OPTION: Verb = {
  name: 'OPTION',
  form: 'LPP STAT? PN BS DEF DV LM SPD ST XSZ*',
  run(job: Job, keywords: Keywords): void {
    job.linesPerPage = keywords.number('LPP', 0, 255) ?? job.linesPerPage;
    if (keywords.has('STAT')) job.logsStatistics = keywords.choice('STAT', ['ON', 'OFF', 'FULL']) !== 'OFF';
  },
};

/**
 * Sets options of the job's listings: `option(job, 'LPP', 55)`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 *
 * @param job The job, from `createJob`.
 * @param keywords LPP is the lines on a page, from 0 to 255. STAT is ON, FULL or alone to log each dataset's size on
 *   release, or OFF. PN, BS, DEF, DV, LM, SPD, ST and XSZ are accepted and have no effect.
 * @returns Always 0.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function option(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, OPTION, keywords);
}
