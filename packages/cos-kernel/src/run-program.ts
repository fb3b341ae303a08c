// Assembles, links and runs files as the one step of a job, with no deck.
import type { Job, JobOptions } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { createJob } from './create-job.ts';
import { type DeckContents, readData } from './deck.ts';
import { runImage } from './execution/run-image.ts';
import type { CpuOptions } from './execution/settings.ts';
import { loadModules, type ProgramFile } from './loader/files.ts';
import { link } from './loader/link.ts';
import { loadMap, logWarnings } from './loader/map.ts';
import { endJob, type JobResult, resultOf } from './run-job.ts';

export interface ProgramOptions extends Omit<JobOptions, 'input'>, CpuOptions {
  /** `$IN`: text, with a line `/EOF` between files, or a blocked dataset. */
  readonly input?: DeckContents;
  /** The entry at which to start. */
  readonly start?: string;
  /** The parameters of the program's control statement, such as `DN=DOC`. */
  readonly parameters?: string;
  /** Prints a load map on `$OUT`. */
  readonly map?: boolean;
  /** Called before the program is loaded, to give the job its datasets. */
  readonly prepare?: (job: Job) => void;
}

/** Runs a program. A failure to assemble or link aborts the step, as a fault of the program does. */
export function runProgram(files: readonly ProgramFile[], options: ProgramOptions = {}): JobResult {
  if (!Array.isArray(files) || files.length === 0)
    throw badArgument('runProgram', 'files must be an array of at least one file');
  const { libraries = [], start, parameters, map, prepare, input } = options;
  const job = createJob({ ...options, input: undefined });
  const { aborted, error } = job.runStep(() => {
    if (input !== undefined) readData(input, job.dataset('$IN'));
    prepare?.(job);
    const image = link(files.map(loadModules), { libraries: libraries.map(loadModules), start });
    job.stepName = image.modules[0].module.name || job.stepName;
    job.statement = `${job.stepName}${parameters ? `,${parameters.replace(/\.$/, '')}` : ''}.`;
    logWarnings(job, image);
    if (map) for (const line of loadMap(image, true)) job.dataset('$OUT').records.writeLine(line);
    runImage(job, image);
  }, 'LDR');
  const errors = aborted
    ? [error instanceof CosError ? error : new CosError('AB025', String(error), { cause: error })]
    : [];
  endJob(job, errors);
  return resultOf(job, errors);
}
