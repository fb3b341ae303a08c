// Compiles or assembles, links and runs files as the one step of a job, with no deck.
import { type ByteSource, type DatasetName, type FrontEnd, type Job, type JobOptions, StepExit } from '@coslib/syslib';
import { hostFilesOf, printAsWritten, readAsWanted } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { createJob } from './create-job.ts';
import { type DeckContents, readData } from './deck.ts';
import { runImage } from './execution/run-image.ts';
import { type CpuOptions, settingsOf } from './execution/settings.ts';
import type { ProgramFile } from './loader/file-kinds.ts';
import { loadAll } from './loader/files.ts';
import { type Image, link } from './loader/link.ts';
import { loadMap, logWarnings } from './loader/map.ts';
import { endJob, type JobResult, resultOf } from './run-job.ts';

/** A file that a program reads or writes. It is replaced only if it was written, and never by half of itself. */
export interface TiedFile {
  /** A unit number, a dataset's name, or any other FILE= of an OPEN. */
  readonly dataset: DatasetName;
  /** Its name at the front end. */
  readonly file: string;
  /** Where the file is. By default, the job's front end. */
  readonly frontEnd?: FrontEnd;
}

/** How `runProgram` sets up its job, and what the program reads and writes. */
export interface ProgramOptions extends Omit<JobOptions, 'input'>, CpuOptions {
  /** `$IN`: text, with a line `/EOF` between files, or a blocked dataset. */
  readonly input?: DeckContents;
  /** `$IN` from a pipe or a terminal, if there is no `input`. It is read in order, and only as the program reads. */
  readonly inputStream?: ByteSource;
  /**
   * Takes each line of `$OUT` as it is written, in place of `printer` and `output`. It returns false if no one reads
   * them any more, which ends a program that has no other results to leave. `isPrompt` marks a line whose format had
   * `$`, which a terminal should leave open.
   */
  readonly onOutput?: (line: string, isPrompt: boolean) => unknown;
  /** Files that stand behind the program's units or datasets. */
  readonly tiedFiles?: readonly TiedFile[];
  /** A FILE= of OPEN or INQUIRE that names no local dataset is a file of the front end. */
  readonly opensFiles?: boolean;
  /** The entry at which to start. */
  readonly start?: string;
  /** The parameters of the program's control statement, such as `DN=DOC`. */
  readonly parameters?: string;
  /** Prints a load map on `$OUT`. */
  readonly map?: boolean;
  /** Called before the program is loaded, to give the job its datasets. */
  readonly prepare?: (job: Job) => void;
}

function connectDatasets(job: Job, options: ProgramOptions): void {
  const { input, inputStream, tiedFiles = [], opensFiles = false } = options;
  if (input !== undefined) readData(input, job.dataset('$IN'));
  else if (inputStream !== undefined) readAsWanted(job.dataset('$IN'), inputStream);
  const hostFiles = hostFilesOf(job);
  hostFiles.opensFiles = opensFiles;
  for (const { dataset, file, frontEnd = job.frontEnd } of tiedFiles) hostFiles.tie(dataset, frontEnd, file);
}

/** The routines by which a program can change the catalog or the front end. */
const KEEPING_ROUTINES = ['ACCESS', 'ACQUIRE', 'DISPOSE', 'SAVE', 'SUBMIT', 'DELETE', 'LGO', '$OPN'];

function streamOutput(job: Job, { externals }: Image, { onOutput, tiedFiles = [] }: ProgramOptions): void {
  const output = job.dataset('$OUT');
  // `$OUT` may be tied to a file instead.
  if (onOutput === undefined || hostFilesOf(job).isTied(output)) return;
  const leavesResults = tiedFiles.length > 0 || KEEPING_ROUTINES.some((name) => externals.has(name));
  printAsWritten(output, (line, isPrompt): void => {
    if (onOutput(line, isPrompt) === false && !leavesResults) throw new StepExit();
  });
}

/**
 * Compiles or assembles some files, links them with the libraries, and runs the program as the one step of a job. A
 * failure at any of those stages does not throw: it aborts the step, and is in the result.
 *
 * @param files One or more files of FORTRAN, CAL or binary modules, each with its `name` and `contents`.
 * @param options The program's `input`, any `tiedFiles` and `libraries`, and the job's limits.
 * @returns `aborted` and the `errors` that caused it; the printed `output`; the `log`; the jobs `submitted`; and the
 *   `job`, which has ended.
 * @throws `BAD_ARGUMENT` if there are no files, or an option of the job is out of range.
 */
export function runProgram(files: readonly ProgramFile[], options: ProgramOptions = {}): JobResult {
  if (!Array.isArray(files) || files.length === 0)
    throw badArgument('runProgram', 'files must be an array of at least one file');
  const { libraries = [], start, parameters, map, prepare } = options;
  const job = createJob({ ...options, input: undefined });
  const { aborted, error } = job.runStep(() => {
    connectDatasets(job, options);
    prepare?.(job);
    const loaded = loadAll([...files, ...libraries]);
    const loadedLibraries = loaded.splice(files.length);
    Object.assign(settingsOf(job), { loadedLibraries });
    const image = link(loaded, { libraries: loadedLibraries, start });
    job.stepName = image.modules[0].module.name || job.stepName;
    job.statement = `${job.stepName}${parameters ? `,${parameters.replace(/\.$/, '')}` : ''}.`;
    logWarnings(job, image);
    streamOutput(job, image, options);
    if (map) for (const line of loadMap(image, true)) job.dataset('$OUT').records.writeLine(line);
    runImage(job, image);
  }, 'LDR');
  const errors = aborted
    ? [error instanceof CosError ? error : new CosError('AB025', String(error), { cause: error })]
    : [];
  for (const failure of hostFilesOf(job).finish(aborted)) {
    job.log.message(failure.code, failure.message, 'SCP');
    errors.push(failure);
  }
  endJob(job, errors);
  return resultOf(job, errors);
}
