import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { pathToFileURL } from 'node:url';
import { type DeckPart, type Program, runJob } from '@coslib/cos-kernel';
import { CosError } from '@coslib/word';
import { printDiagnostic } from '../fortran-files.ts';
import type { RunFlags, VerbModule } from './flags.ts';
import { jobOptions, report } from './job.ts';
import { Printer } from './printer.ts';

async function loadProgram([verb, path]: VerbModule): Promise<[string, Program]> {
  const refuse = (cause: string): CosError => new CosError('BAD_ARGUMENT', `--program ${verb}: ${path} ${cause}`);
  const module = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw refuse(`cannot be loaded: ${String(error).split(' imported from ')[0]}`);
  });
  if (typeof module.default !== 'function') throw refuse('must have a function as its default export');
  return [verb, module.default];
}

/** The job goes on when no one reads its output, since it may have datasets still to save. */
export async function runDeck(paths: readonly string[], parts: readonly DeckPart[], flags: RunFlags): Promise<void> {
  if (flags.input !== undefined || flags.map)
    throw new CosError('BAD_ARGUMENT', '--input and --map are for programs; a deck has its own $IN, and MAP on LDR');
  if (flags.file) throw new CosError('BAD_ARGUMENT', '--file is for programs; a deck has FETCH and DISPOSE');
  const { on, off, alloc, trunc, saveall, indef, ansi, messages, optimise, lib } = flags;
  const isCompiling =
    !optimise || [on, off, alloc, trunc, saveall, indef, ansi, messages].some((flag) => flag !== undefined);
  if (isCompiling && lib === undefined)
    throw new CosError('BAD_ARGUMENT', "the compiler's flags are for files; a deck gives its options on CFT");
  if ((flags.systemText || flags.implicitExternals || flags.standardText === false) && lib === undefined)
    throw new CosError('BAD_ARGUMENT', "the assembler's flags are for files; a deck has S and IMPLICIT on CAL");
  const printer = new Printer(isatty(1));
  const result = await runJob(parts, {
    ...jobOptions(paths, flags, printer),
    programs: Object.fromEntries(await Promise.all((flags.program ?? []).map(loadProgram))),
    statementLimit: flags.maxStatements,
    onDiagnostic: printDiagnostic,
  });
  report(result, flags, printer);
}
