// Files that hold a program, as source or as binary.
import { type Compilation, compile, formatDiagnostic } from '@coslib/cft';
import { type AssembleOptions, type Assembly, assemble } from '@coslib/core-cpu';
import { CosError } from '@coslib/word';
import { kindOf, type ProgramFile } from './file-kinds.ts';
import { includesFrom } from './includes.ts';
import { type ObjectFile, readObjectFile } from './read-program.ts';
import { contentsOf, sourceText } from './source-text.ts';

/**
 * Assembles a file of CAL.
 *
 * @param file Its `name`; its `contents`, as text, a text file in any common encoding, or a blocked dataset; and in
 *   `cal` its options.
 * @param options Further options of the assembler, which override those in `file.cal`.
 * @returns `modules`, one for each IDENT, and the `listing`.
 * @throws `BAD_SOURCE` if the source has mistakes, or the file is not text.
 * @throws `BAD_GZIP` if the file is damaged gzip data, or expands to over 256 MiB.
 * @throws `BAD_ARGUMENT` if an option is wrong.
 */
export function assembleFile(file: ProgramFile, options?: Omit<AssembleOptions, 'name'>): Assembly {
  const source = sourceText(file, 'CAL');
  const { systemTextFiles = [], ...own } = file.cal ?? {};
  const systemTexts = systemTextFiles.map((text) => ({ name: text.name, source: sourceText(text, 'CAL') }));
  return assemble(source, { ...own, systemTexts, ...options, name: file.name });
}

/**
 * Compiles a file of FORTRAN. Mistakes in the source are in the result, and do not throw.
 *
 * @param file Its `name`; its `contents`, as text, a text file in any common encoding, or a blocked dataset; and in
 *   `fortran` its options.
 * @returns `modules`, one for each program unit; the `diagnostics`; `hasErrors`; and any `listing` or `cal` that was
 *   asked for.
 * @throws `BAD_SOURCE` if the file is not text, or is plainly CAL or a job deck.
 * @throws `BAD_GZIP` if the file is damaged gzip data, or expands to over 256 MiB.
 * @throws `BAD_ARGUMENT` if an option is wrong.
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

/**
 * Gets the modules of a program file, compiling or assembling it if it is source.
 *
 * @param file FORTRAN, CAL, or a relocatable, absolute or library file. Its contents or else its name tell which.
 * @returns The file's `name` and its `modules`, not yet linked.
 * @throws `BAD_SOURCE` if source has mistakes.
 * @throws `BAD_OBJECT` if a binary is damaged or holds no module.
 * @throws `BAD_GZIP` if the file is damaged gzip data, or expands to over 256 MiB.
 * @throws `BAD_ARGUMENT` if an option is wrong.
 */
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
