// Writing to the logfile, and choosing what reaches it.
import { badArgument, describeValue } from '@coslib/word/library';
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { MESSAGE_CLASSES } from '../../job/logfile.ts';
import { type FormatItem, missingService } from '../../job/services.ts';

const LINE_CHARACTERS = 79;
const AFTER_PREFIX = 71;

function oneLine(routine: string, message: string, length: number): string {
  if (typeof message !== 'string') throw badArgument(routine, `message must be text, not ${describeValue(message)}`);
  return message.split('\0')[0].slice(0, length).replaceAll('\n', ' ').trimEnd();
}

/**
 * Writes a message to the job's logfile, after `UT008 - `.
 *
 * @param job The job, from `createJob`.
 * @param message The text. It is cut at a null character, or after 71 characters.
 * @throws `LOGFILE_LIMIT` if the logfile has 1,000,000 lines.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function remark(job: Job, message: string): void {
  checkJob('remark', job);
  job.log.message('UT008', oneLine('remark', message, AFTER_PREFIX));
}

/**
 * Writes a message to the job's logfile, with no prefix.
 *
 * @param job The job, from `createJob`.
 * @param message The text. It is cut at a null character, or after 79 characters.
 * @throws `LOGFILE_LIMIT` if the logfile has 1,000,000 lines.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function remark2(job: Job, message: string): void {
  checkJob('remark2', job);
  job.log.write(oneLine('remark2', message, LINE_CHARACTERS));
}

/**
 * Formats values and writes each line to the job's logfile, after `UT009 - ` and cut to 71 characters.
 *
 * @param job The job, from the `createJob` of `@coslib/cos-kernel`, which supplies the FORMAT engine.
 * @param format A FORMAT in its parentheses, such as `'(A, F8.3)'`.
 * @param items The values: numbers, strings, booleans, or bigints as Cray words of no type. Undefined ones are left
 *   out.
 * @throws `NOT_LINKED` if the job has no FORMAT engine.
 * @throws `IO002` or `IO012` to `IO020` if the format is malformed or does not suit the items, or `IO063` if it takes
 *   none; or `LIMIT` for a width or repeat count beyond the library's limits.
 * @throws `LOGFILE_LIMIT` if the logfile has 1,000,000 lines.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function remarkf(job: Job, format: string, ...items: readonly (FormatItem | undefined)[]): void {
  checkJob('remarkf', job);
  if (job.services.format === undefined) throw missingService('remarkf', 'FORMAT engine');
  const given = items.filter((item) => item !== undefined);
  for (const line of job.services.format(format, given))
    job.log.message('UT009', oneLine('remarkf', line, AFTER_PREFIX));
}

/**
 * Copies the last line that a formatted WRITE has made, on any sequential unit, to the job's logfile.
 *
 * @param job The job, from `createJob`.
 * @throws `LOGFILE_LIMIT` if the logfile has 1,000,000 lines.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function logecho(job: Job): void {
  checkJob('logecho', job);
  job.log.write(job.lastOutputLine.trimEnd());
}

export const ECHO: Verb = {
  name: 'ECHO',
  form: 'ON?* OFF?*',
  run(job: Job, keywords: Keywords): void {
    const [on, off] = ['ON', 'OFF'].map((key) => {
      const classes = keywords.choices(key, ['ALL', ...MESSAGE_CLASSES]);
      return keywords.has(key) && classes.length === 0 ? ['ALL'] : classes;
    });
    // A class that is named wins over ALL.
    for (const name of MESSAGE_CLASSES) {
      if (on.includes(name) || (on.includes('ALL') && !off.includes(name))) job.log.silenced.delete(name);
      else if (off.includes(name) || off.includes('ALL')) job.log.silenced.add(name);
    }
  },
};

/**
 * Turns classes of logfile message on and off: `echo(job, 'OFF', 'JCL:PDMINF')`.
 *
 * @param job The job, from `createJob`.
 * @param keywords ON, OFF or both, each followed by classes joined with colons; or one object of these. The classes are
 *   JCL, ABORT, PDMINF, PDMERR, EXPINF, EXPWRN and ALL. A keyword alone means ALL, and a class that is named wins over
 *   ALL.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function echo(job: Job, ...keywords: KeywordArguments): void {
  callVerb(job, ECHO, keywords);
}
