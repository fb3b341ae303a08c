// What the run of a deck and that of a program share: the job's options, and the report at its end.
import { dirname } from 'node:path';
import type { CpuOptions, JobResult } from '@coslib/cos-kernel';
import { fixedClock, type JobOptions } from '@coslib/syslib';
import { queueDeck } from '@coslib/syslib/library';
import { defaultCatalogFolder, folderCatalog, folderFrontEnd, temporaryFile } from '@coslib/syslib/node';
import { fortranOptions } from '../fortran-files.ts';
import { calOptions, openInput, printErrorLines } from '../program-files.ts';
import { EXIT } from '../status.ts';
import { printableLine, warn } from '../terminal.ts';
import type { RunFlags } from './flags.ts';
import type { Printer } from './printer.ts';

/** More aborts than this are in the logfile alone. */
const MOST_ERRORS_SHOWN = 10;

/** The files that the command reads, which the job may not replace. */
export function ownFiles(
  paths: readonly string[],
  { lib = [], input = '-', program = [], systemText = [] }: RunFlags,
): string[] {
  return [...paths, ...lib, ...systemText, input, ...program.map(([, path]) => path)].filter((path) => path !== '-');
}

export function jobOptions(
  paths: readonly string[],
  flags: RunFlags,
  printer: Printer,
): Omit<JobOptions, 'input' | 'name'> & CpuOptions {
  const { lib = [], catalog = defaultCatalogFolder(), stage = dirname(paths[0]) } = flags;
  return {
    catalog: folderCatalog(catalog),
    frontEnd: folderFrontEnd(stage, { readOnly: ownFiles(paths, flags), catalog }),
    libraries: lib.map((path) => ({
      ...openInput(path),
      fortran: fortranOptions(path, flags),
      cal: calOptions(flags),
    })),
    user: flags.user,
    clock: flags.clock === undefined ? undefined : fixedClock(flags.clock),
    timeLimit: flags.time,
    dialect: flags.dialect,
    reclUnit: flags.recl,
    instructionLimit: flags.maxInstructions,
    trace: flags.trace ? printErrorLines : undefined,
    temporaryFile,
    printer: (lines): void => printer.addAll(lines),
  };
}

/** Prints the logfile and the aborts, queues what was submitted, and sets the exit status. */
export function report({ log, errors, submitted, job }: JobResult, flags: RunFlags, printer: Printer): void {
  // The logfile quotes the names of files, and is often read long after it was redirected.
  printer.addAll(flags.log ? log.map(printableLine) : []);
  for (const { code, message } of errors.slice(0, MOST_ERRORS_SHOWN)) printErrorLines(`cos: ${code}: ${message}`);
  if (errors.length > MOST_ERRORS_SHOWN) warn(`the logfile has ${errors.length - MOST_ERRORS_SHOWN} more aborts`);
  if (errors.length > 0) process.exitCode = EXIT.badData;
  for (const { name, deck } of submitted) warn(`job ${name} is queued as ${queueDeck(job.catalog, name, deck)}`);
}
