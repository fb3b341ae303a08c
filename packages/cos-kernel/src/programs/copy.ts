// The COPY and SKIP statements.
import { copyf, copyr, copyu, skipd, skipf, skipr, skipu } from '@coslib/iolib';
import { copyShifted } from '@coslib/iolib/library';
import type { Dataset, Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';
import { ALL, inputOf, isBlocked, localDataset } from './step-datasets.ts';

const MOST_SHIFT = 132;

function nameOf(job: Job, keywords: Keywords, keyword: string): string {
  const name = keywords.datasetName(keyword, '$IN');
  localDataset(job, keywords, keyword, name);
  return name;
}

function endsOf(job: Job, keywords: Keywords): [string, string] {
  const [input, output] = [nameOf(job, keywords, 'I'), keywords.datasetName('O', '$OUT')];
  if (job.resolveName(input) !== job.resolveName(output)) return [input, output];
  throw keywords.error('GP008', 'O', `cannot copy ${input} to itself`);
}

function countOf(keywords: Keywords, keyword: string, least: number): number {
  return keywords.number(keyword, least, ALL) ?? (keywords.has(keyword) ? ALL : 1);
}

function report(job: Job, verb: string, { records, files }: { records: number; files: number }): void {
  job.log.message('FT048', `${verb.startsWith('COPY') ? 'copied' : 'skipped'} ${records} records and ${files} files`);
}

/** S puts blanks before each line: alone one, for the printer's carriage control. */
function copy(job: Job, keywords: Keywords, most: { records: number } | { files: number }): void {
  const ends = endsOf(job, keywords);
  const shift = keywords.number('S', 0, MOST_SHIFT) ?? Number(keywords.has('S'));
  if (shift > 0) report(job, keywords.verb, copyShifted(job, ...ends, shift, most));
  else
    report(job, keywords.verb, 'records' in most ? copyr(job, ...ends, most.records) : copyf(job, ...ends, most.files));
}

export function copyRecords(job: Job, step: Step): void {
  const keywords = step.match('I O NR? S?');
  copy(job, keywords, { records: countOf(keywords, 'NR', 0) });
}

export function copyFiles(job: Job, step: Step): void {
  const keywords = step.match('I O NF? S?');
  copy(job, keywords, { files: countOf(keywords, 'NF', 0) });
}

export function copyData(job: Job, step: Step): void {
  copy(job, step.match('I O S?'), { files: ALL });
}

/** A dataset that is empty, or that is plainly not blocked, needs no ASSIGN to be taken as sectors. */
function takeAsSectors(dataset: Dataset): string {
  if (dataset.name !== '$OUT' && (dataset.size === 0 || !isBlocked(dataset))) dataset.attributes.unblocked = true;
  return dataset.name;
}

export function copySectors(job: Job, step: Step): void {
  const keywords = step.match('I! O! NS?');
  const [input, output] = endsOf(job, keywords).map((name) => takeAsSectors(job.dataset(name)));
  job.log.message('FT048', `copied ${copyu(job, input, output, countOf(keywords, 'NS', 0)).records} sectors`);
}

export function skipSectors(job: Job, step: Step): void {
  const keywords = step.match('DN! NS?');
  const name = takeAsSectors(inputOf(job, keywords, 'DN'));
  job.log.message('FT048', `skipped ${skipu(job, name, countOf(keywords, 'NS', -ALL)).records} sectors`);
}

export function skipRecords(job: Job, step: Step): void {
  const keywords = step.match('DN NR?');
  report(job, step.verb, skipr(job, nameOf(job, keywords, 'DN'), countOf(keywords, 'NR', -ALL)));
}

export function skipFiles(job: Job, step: Step): void {
  const keywords = step.match('DN NF?');
  report(job, step.verb, skipf(job, nameOf(job, keywords, 'DN'), countOf(keywords, 'NF', -ALL)));
}

export function skipData(job: Job, step: Step): void {
  report(job, step.verb, skipd(job, nameOf(job, step.match('DN'), 'DN')));
}
