// The LDR statement: links the datasets of DN with what they need from those of LIB, and runs the result.
import type { Job } from '@coslib/syslib';
import type { Step } from '../jcl/step.ts';
import { isBuiltInLibrary, load, presetOf } from './load.ts';
import { localDataset, outputOf } from './step-datasets.ts';

/** These sized and placed memory, which here grows as it is needed, or served Cray's debuggers and security. */
const IDLE = ['STK', 'MM', 'MMEPS', 'MMLOC', 'PAD', 'BC', 'NORED', 'LLD', 'C', 'DEB', 'SID', 'SECURE', 'GRANT'];
const FORM = `DN* LIB* NOLIB?* MAP? L M T AB? SET E ${IDLE.map((keyword) => `${keyword}?*`).join(' ')}; NX NA USA`;
/** Messages are graded from 1, comment, to 5, fatal. All of the loader's that are not fatal have this level. */
const WARNING_LEVEL = 4;

export function ldr(job: Job, step: Step): void {
  const keywords = step.match(FORM);
  const hasMap = keywords.has('MAP') || keywords.has('M');
  const map = keywords.choice('MAP', ['FULL', 'ON', 'PART', 'OFF']) ?? (hasMap ? 'FULL' : 'OFF');
  const preset = presetOf(keywords.text('SET') ?? 'ZERO', (cause) => keywords.error('GP008', 'SET', cause));
  const logsWarnings = (keywords.number('E', 1, 5) ?? 1) <= WARNING_LEVEL;
  const idle = IDLE.filter((keyword) => keywords.has(keyword));
  if (idle.length > 0) job.log.write(`LDR: no effect here: ${idle.join(' ')}`, 'EXP', 'EXPINF');
  const inputs = (keywords.has('DN') ? keywords.datasetNames('DN') : ['$BLD']).map((name) =>
    localDataset(job, keywords, 'DN', name),
  );
  const libraries = keywords.datasetNames('LIB').filter((name) => !isBuiltInLibrary(job, name));
  load(job, {
    inputs,
    libraries: libraries.map((name) => localDataset(job, keywords, 'LIB', name)),
    unsearched: keywords.has('NOLIB') && keywords.text('NOLIB') === undefined ? 'all' : keywords.datasetNames('NOLIB'),
    start: keywords.text('T'),
    preset,
    takesFaulty: keywords.has('NA'),
    map:
      map === 'OFF'
        ? undefined
        : { listing: outputOf(job, keywords, keywords.has('M') ? 'M' : 'L', '$OUT'), isFull: map !== 'PART' },
    logsWarnings,
    refusesUnresolved: keywords.has('USA'),
    absolute: keywords.has('AB') ? job.dataset(keywords.datasetName('AB', '$ABD')) : undefined,
    runs: !keywords.has('NX'),
  });
}
