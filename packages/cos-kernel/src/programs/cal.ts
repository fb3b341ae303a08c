// The CAL statement: CAL,I=source,L=listing,B=binary.
import { AssemblyError, assemble } from '@coslib/core-cpu';
import type { Dataset, Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import type { Step } from '../jcl/step.ts';
import { MOST_SOURCE_CHARACTERS } from '../loader/files.ts';
import { moduleRecords } from '../loader/read-program.ts';

/** The dataset that a keyword names, or none for a value of 0. */
export function outputOf(job: Job, keywords: Keywords, keyword: string, fallback: string): Dataset | undefined {
  return keywords.text(keyword) === '0' ? undefined : job.dataset(keywords.datasetName(keyword, fallback));
}

export function localDataset(job: Job, keywords: Keywords, keyword: string, name: string): Dataset {
  const dataset = job.findDataset(name);
  if (dataset) return dataset;
  const cause = `${name} is not a local dataset; ${name === '$BLD' ? 'assemble something' : 'ACCESS or FETCH it'} first`;
  throw keywords.has(keyword) ? keywords.error('AB021', keyword, cause) : new CosError('AB021', cause);
}

/** The job's local time, as a Date's local fields. */
export function dateOf(job: Job): Date {
  return new Date(new Date(job.wallClock()).toISOString().slice(0, -1));
}

function readSource({ records, name }: Dataset): string {
  let source = '';
  for (let line = records.pastEnd ? undefined : records.readLine(); line !== undefined; line = records.readLine()) {
    source += `${line}\n`;
    if (source.length > MOST_SOURCE_CHARACTERS)
      throw new CosError('BAD_SOURCE', `${name}: a source has at most 32 MiB`);
  }
  return source;
}

/** Assembles the next file of I, and adds its modules to B. */
export function cal(job: Job, step: Step): void {
  const keywords = step.match('I L B SEQ');
  const input = localDataset(job, keywords, 'I', keywords.datasetName('I', '$IN'));
  const sequence = keywords.text('SEQ') ?? 'NEW';
  if (sequence !== 'NEW' && sequence !== 'OLD')
    throw keywords.error('GP008', 'SEQ', 'SEQ must be NEW (CFT 1.11) or OLD (CFT 1.10)');
  const list = (lines: readonly string[]): void => {
    const listing = outputOf(job, keywords, 'L', '$OUT');
    for (const line of lines) listing?.records.writeLine(` ${line}`);
  };
  try {
    const { modules, listing } = assemble(readSource(input), {
      name: input.name,
      callingSequence: sequence === 'OLD' ? '1.10' : '1.11',
    });
    list(listing);
    const binary = outputOf(job, keywords, 'B', '$BLD');
    for (const record of moduleRecords(modules, dateOf(job))) binary?.records.writeRecord(record);
  } catch (error) {
    if (error instanceof AssemblyError) list(error.listing);
    throw error;
  }
}
