// COPYR, COPYF, COPYD, SKIPR, SKIPF and SKIPD as job steps.
import { copyd, copyf, copyr, skipd, skipf, skipr } from '@coslib/iolib';
import type { Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';

/** What NR or NF means when it stands alone. */
const ALL = 2 ** 31 - 1;

function inputOf(job: Job, keywords: Keywords, keyword: string): string {
  const name = keywords.datasetName(keyword, '$IN');
  if (job.findDataset(name)) return name;
  throw keywords.error('AB021', keyword, `${name} is not a local dataset; ACCESS or FETCH it first`);
}

function endsOf(job: Job, keywords: Keywords): [string, string] {
  const [input, output] = [inputOf(job, keywords, 'I'), keywords.datasetName('O', '$OUT')];
  if (job.resolveName(input) !== job.resolveName(output)) return [input, output];
  throw keywords.error('GP008', 'O', `cannot copy ${input} to itself`);
}

function countOf(keywords: Keywords, keyword: string, least: number): number {
  return keywords.number(keyword, least, ALL) ?? (keywords.has(keyword) ? ALL : 1);
}

function report(job: Job, verb: string, { records, files }: { records: number; files: number }): void {
  job.log.message('FT048', `${verb.startsWith('COPY') ? 'copied' : 'skipped'} ${records} records and ${files} files`);
}

export function copyRecords(job: Job, step: Step): void {
  const keywords = step.match('I O NR?');
  report(job, step.verb, copyr(job, ...endsOf(job, keywords), countOf(keywords, 'NR', 0)));
}

export function copyFiles(job: Job, step: Step): void {
  const keywords = step.match('I O NF?');
  report(job, step.verb, copyf(job, ...endsOf(job, keywords), countOf(keywords, 'NF', 0)));
}

export function copyData(job: Job, step: Step): void {
  report(job, step.verb, copyd(job, ...endsOf(job, step.match('I O'))));
}

export function skipRecords(job: Job, step: Step): void {
  const keywords = step.match('DN NR?');
  report(job, step.verb, skipr(job, inputOf(job, keywords, 'DN'), countOf(keywords, 'NR', -ALL)));
}

export function skipFiles(job: Job, step: Step): void {
  const keywords = step.match('DN NF?');
  report(job, step.verb, skipf(job, inputOf(job, keywords, 'DN'), countOf(keywords, 'NF', -ALL)));
}

export function skipData(job: Job, step: Step): void {
  report(job, step.verb, skipd(job, inputOf(job, step.match('DN'), 'DN')));
}
