// The CAL statement: CAL,I=source,L=listing,B=binary,S=system texts.
import { AssemblyError, assemble, type SystemText } from '@coslib/core-cpu';
import type { Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';
import { moduleRecords } from '../loader/read-program.ts';
import { dateOf, localDataset, outputOf, readSource, writeListing } from './step-datasets.ts';

/** The datasets that S names, each read from its start. `$SYSTXT` is the standard text, unless the job has its own. */
function systemTexts(job: Job, keywords: Keywords): SystemText[] {
  return keywords.list('S').flatMap((name) => {
    if (name === '0' || (name === '$SYSTXT' && !job.findDataset(name))) return [];
    const dataset = localDataset(job, keywords, 'S', name);
    job.rewind(dataset);
    return { name, source: readSource(dataset) };
  });
}

/** Assembles the next file of I, and adds its modules to B. */
export function cal(job: Job, step: Step): void {
  const keywords = step.match('I L B E S* SEQ; IMPLICIT NLIST ABORT');
  const input = localDataset(job, keywords, 'I', keywords.datasetName('I', '$IN'));
  const sequence = keywords.text('SEQ') ?? 'NEW';
  if (sequence !== 'NEW' && sequence !== 'OLD')
    throw keywords.error('GP008', 'SEQ', 'SEQ must be NEW (CFT 1.11) or OLD (CFT 1.10)');
  const list = (lines: readonly string[]): void => {
    const listing = keywords.has('NLIST') ? undefined : outputOf(job, keywords, 'L', '$OUT');
    writeListing(
      listing,
      lines.map((line) => ` ${line}`),
    );
  };
  try {
    const { modules, listing } = assemble(readSource(input), {
      name: input.name,
      systemTexts: systemTexts(job, keywords),
      standardText: !keywords.list('S').includes('0'),
      implicitExternals: keywords.has('IMPLICIT'),
      date: dateOf(job),
      callingSequence: sequence === 'OLD' ? '1.10' : '1.11',
    });
    list(listing);
    const binary = outputOf(job, keywords, 'B', '$BLD');
    for (const record of moduleRecords(modules, dateOf(job))) binary?.records.writeRecord(record);
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    list(error.listing);
    const messages = keywords.has('E') ? outputOf(job, keywords, 'E', '$OUT') : undefined;
    writeListing(
      messages,
      error.message.split('\n').map((line) => ` ${line}`),
    );
    throw error;
  }
}
