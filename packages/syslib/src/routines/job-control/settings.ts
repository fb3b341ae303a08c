// What a program can ask and change about its job.
import { badArgument, checkArray, checkInteger, checkRange, describeValue, textToWord } from '@coslib/word/library';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import { checkJob } from '../../job/check.ts';
import { setFieldLength } from '../../job/field-length.ts';
import type { Job } from '../../job/job.ts';
import { secondsLeft } from '../../job/symbols.ts';

/** The job's name, blank-filled. */
export function jname(job: Job): bigint {
  checkJob('jname', job);
  return textToWord(job.name, ' ');
}

/** 1 if the sense switch is on; 2 if it is off or there is no such switch. */
export function sswitch(job: Job, number: number): number {
  checkJob('sswitch', job);
  return job.switches[number - 1] ? 1 : 2;
}

/** Processor seconds left. */
export function tremain(job: Job): number {
  checkJob('tremain', job);
  return secondsLeft(job);
}

export function getlpp(job: Job): number {
  checkJob('getlpp', job);
  return job.linesPerPage;
}

/** 0 declares the job rerunnable; anything else, not. */
export function rerun(job: Job, flag: number): void {
  checkJob('rerun', job);
  checkInteger('rerun', 'flag', flag);
  job.rerun.allowed = flag === 0;
}

/** 0 makes a change to the catalog mark the job as not rerunnable; anything else stops that. */
export function norerun(job: Job, flag: number): void {
  checkJob('norerun', job);
  checkInteger('norerun', 'flag', flag);
  job.rerun.watched = flag === 0;
}

/**
 * `UC` changes the user's area by `value` words and `FL` sets the field length; `USER` and `AUTO` stop and resume
 * shrinking. These return `value`. `CURFL`, `MAXFL` and `TOTAL` (what is still free) return a size.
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
 * Stores up to `count` words: job name, user and account in L form, processor microseconds, steps begun, field
 * length, local datasets, and their blocks. Any more are zero.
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

/** Sets lines per page (LPP) and dataset statistics (STAT). The keywords about hardware have no effect. */
export function option(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, OPTION, keywords);
}
