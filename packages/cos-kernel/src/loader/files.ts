// Files that hold a program, as source or as binary.
import { type Compilation, compile, formatDiagnostic } from '@coslib/cft';
import { type AssembleOptions, type Assembly, assemble } from '@coslib/core-cpu';
import { CosError } from '@coslib/word';
import { kindOf, type ProgramFile } from './file-kinds.ts';
import { includesFrom } from './includes.ts';
import { type ObjectFile, readObjectFile } from './read-program.ts';
import { contentsOf, sourceText } from './source-text.ts';

/** Assembles CAL from text, from a text file in any common encoding, or from a blocked dataset. `options` add to `file.cal`. */
export function assembleFile(file: ProgramFile, options?: Omit<AssembleOptions, 'name'>): Assembly {
  const source = sourceText(file, 'CAL');
  const { systemTextFiles = [], ...own } = file.cal ?? {};
  const systemTexts = systemTextFiles.map((text) => ({ name: text.name, source: sourceText(text, 'CAL') }));
  return assemble(source, { ...own, systemTexts, ...options, name: file.name });
}

/**
 * Compiles FORTRAN from text, from a text file in any common encoding, or from a blocked dataset, with the options in
 * `file.fortran`. Mistakes in the source are in the result. It throws only if the file is not text, or is plainly something else.
 */
export function compileFile(file: ProgramFile): Compilation {
  const text = sourceText(file, 'FORTRAN');
  const kind = kindOf({ name: '', contents: text });
  if (kind === 'cal' || kind === 'deck')
    throw new CosError('BAD_SOURCE', `${file.name}: it is ${kind === 'cal' ? 'CAL' : 'a job deck'}, not FORTRAN`);
  const { name, fortran: { folder, onDiagnostic, ...options } = {} } = file;
  const compilation = compile(text, { ...options, name, include: folder && includesFrom(folder, name) });
  for (const diagnostic of compilation.diagnostics) onDiagnostic?.(diagnostic);
  return compilation;
}

function compiledModules(file: ProgramFile): ObjectFile['modules'] {
  const { modules, diagnostics, hasErrors } = compileFile(file);
  if (!hasErrors) return modules;
  const errors = diagnostics.filter(({ level }) => level === 'error');
  const summary = `${file.name} has ${errors.length} error${errors.length === 1 ? '' : 's'}`;
  throw new CosError('BAD_SOURCE', file.fortran?.onDiagnostic ? summary : errors.map(formatDiagnostic).join('\n'));
}

/** The modules of a file, compiled or assembled if it is source. */
export function loadModules(file: ProgramFile): ObjectFile {
  const contents = contentsOf(file);
  const whole = { ...file, contents };
  const kind = kindOf(whole);
  if (kind === 'binary' && typeof contents !== 'string') return readObjectFile(file.name, contents);
  return { name: file.name, modules: kind === 'fortran' ? compiledModules(whole) : assembleFile(whole).modules };
}

/** As `loadModules` on each file, but the one error that it throws has the mistakes of all. */
export function loadAll(files: readonly ProgramFile[]): ObjectFile[] {
  const failures: CosError[] = [];
  const loaded = files.flatMap((file) => {
    try {
      return loadModules(file);
    } catch (error) {
      if (!(error instanceof CosError) || error.code === 'BAD_ARGUMENT') throw error;
      failures.push(error);
      return [];
    }
  });
  if (failures.length > 1) throw new CosError(failures[0].code, failures.map(({ message }) => message).join('\n'));
  if (failures.length > 0) throw failures[0];
  return loaded;
}
