// The CAL statement: CAL,I=source,L=listing,B=binary.
import { AssemblyError, assemble } from '@coslib/core-cpu';
import type { Job } from '@coslib/syslib';
import type { Step } from '../jcl/step.ts';
import { moduleRecords } from '../loader/read-program.ts';
import { dateOf, localDataset, outputOf, readSource } from './step-datasets.ts';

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
