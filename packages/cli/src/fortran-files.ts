// Files on their way to the compiler, and its messages on their way back.
import { dirname } from 'node:path';
import { type Diagnostic, formatDiagnostic } from '@coslib/cft';
import type { FortranOptions } from '@coslib/cos-kernel';
import { folderFrontEnd } from '@coslib/syslib/node';
import type { FortranFlags } from './fortran-flags.ts';
import { printErrorLines } from './program-files.ts';
import { EXIT } from './status.ts';

/** An error sets the exit status, even in a job that goes on. */
export function printDiagnostic(diagnostic: Diagnostic): void {
  printErrorLines(formatDiagnostic(diagnostic));
  if (diagnostic.level === 'error') process.exitCode = EXIT.badData;
}

/** How to compile the file at `path`, should it be FORTRAN. Standard input includes from the current folder. */
export function fortranOptions(path: string, flags: FortranFlags): FortranOptions {
  return {
    on: flags.on,
    off: flags.off,
    allocation: flags.alloc,
    truncate: flags.trunc,
    saveAll: flags.saveall,
    indefinite: flags.indef,
    ansi: flags.ansi,
    optimise: flags.optimise,
    hiddenLevel: flags.messages,
    folder: folderFrontEnd(dirname(path)),
    onDiagnostic: printDiagnostic,
  };
}
