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

/** Logs up to 71 characters after `UT008 - `. */
export function remark(job: Job, message: string): void {
  checkJob('remark', job);
  job.log.message('UT008', oneLine('remark', message, AFTER_PREFIX));
}

/** Logs up to 79 characters as they are. */
export function remark2(job: Job, message: string): void {
  checkJob('remark2', job);
  job.log.write(oneLine('remark2', message, LINE_CHARACTERS));
}

/** Logs each record that a FORMAT makes of the items, after `UT009 - `. */
export function remarkf(job: Job, format: string, ...items: readonly (FormatItem | undefined)[]): void {
  checkJob('remarkf', job);
  if (job.services.format === undefined) throw missingService('remarkf', 'FORMAT engine');
  const given = items.filter((item) => item !== undefined);
  for (const line of job.services.format(format, given))
    job.log.message('UT009', oneLine('remarkf', line, AFTER_PREFIX));
}

/** Copies the last line of formatted output to the logfile. */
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

/** Turns classes of message on and off: `echo(job, 'OFF', 'JCL:PDMINF')`. */
export function echo(job: Job, ...keywords: KeywordArguments): void {
  callVerb(job, ECHO, keywords);
}
