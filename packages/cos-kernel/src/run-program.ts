// Assembles, links and runs files as the one step of a job, with no deck.
import { type AssembleOptions, type Assembly, assemble } from '@coslib/core-cpu';
import { type Job, type JobOptions, MemoryStorage, readLines } from '@coslib/syslib';
import { linesOfText, startsLikeBlocked } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { createJob } from './create-job.ts';
import { runImage } from './execution/run-image.ts';
import type { CpuOptions } from './execution/settings.ts';
import { link } from './loader/link.ts';
import { loadMap, logWarnings } from './loader/map.ts';
import { looksLikeProgram, type ObjectFile, readObjectFile } from './loader/read-program.ts';
import { MOST_SOURCE_CHARACTERS } from './programs/cal.ts';
import { endJob, type JobResult, resultOf } from './run-job.ts';

/** CAL source, as text or as the bytes of a file; or the bytes of a relocatable, absolute or library file. */
export interface ProgramFile {
  /** For messages and the load map. */
  readonly name: string;
  readonly contents: string | Uint8Array;
}

export interface ProgramOptions extends JobOptions, CpuOptions {
  /** Searched in order for the modules that are needed. What no module defines is bound to coslib's routines. */
  readonly libraries?: readonly ProgramFile[];
  /** The entry at which to start. */
  readonly start?: string;
  /** The parameters of the program's control statement, such as `DN=DOC`. */
  readonly parameters?: string;
  /** Prints a load map on `$OUT`. */
  readonly map?: boolean;
  /** Called before the program is loaded, to give the job its datasets. */
  readonly prepare?: (job: Job) => void;
}

function textOf({ name, contents }: ProgramFile): string {
  if (contents.length > MOST_SOURCE_CHARACTERS)
    throw new CosError('BAD_SOURCE', `${name}: a source has at most 32 MiB`);
  if (typeof contents === 'string') return contents;
  const source = new MemoryStorage(contents);
  const text = [...(startsLikeBlocked(source) ? readLines(source) : linesOfText(source))].join('\n');
  if (text.includes('\0'))
    throw new CosError(
      'BAD_OBJECT',
      `${name}: it is neither CAL source nor a program: it has zero bytes, but no loader table at its start`,
    );
  return text;
}

/** Assembles CAL from text, from a text file in any common encoding, or from a blocked dataset. */
export function assembleFile(file: ProgramFile, options: Omit<AssembleOptions, 'name'> = {}): Assembly {
  if (typeof file.contents !== 'string' && looksLikeProgram(file.contents)) {
    throw new CosError('BAD_SOURCE', `${file.name}: it is a binary program, not CAL source`);
  }
  return assemble(textOf(file), { ...options, name: file.name });
}

/** The modules of a file, assembled if it is source. */
export function loadModules(file: ProgramFile): ObjectFile {
  const { name, contents } = file ?? {};
  if (typeof contents !== 'string' && !(contents instanceof Uint8Array)) {
    throw badArgument('loadModules', `a file's contents must be text or bytes, not ${describeValue(contents)}`);
  }
  // A name that says binary is believed, so that damage to the first word is reported as that.
  const isBinary = typeof contents !== 'string' && (looksLikeProgram(contents) || /\.(obj|abs|lib|bin)$/i.test(name));
  return isBinary ? readObjectFile(name, contents) : { name, modules: assembleFile(file).modules };
}

/** Runs a program. A failure to assemble or link aborts the step, as a fault of the program does. */
export function runProgram(files: readonly ProgramFile[], options: ProgramOptions = {}): JobResult {
  if (!Array.isArray(files) || files.length === 0)
    throw badArgument('runProgram', 'files must be an array of at least one file');
  const { libraries = [], start, parameters, map, prepare } = options;
  const job = createJob(options);
  const { aborted, error } = job.runStep(() => {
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
