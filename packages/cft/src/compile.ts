// Runs the stages, each of which is a folder: source, syntax, check, lower, optimise and xmp.
import type { ObjectModule } from '@coslib/core-cpu';
import { checkText } from '@coslib/word/library';
import { checkUnit, contextFor, nameOfUnit, type SourceContext } from './check/check.ts';
import { MEMORY_WORDS, MOST_EXTERNALS } from './limits.ts';
import { type ListedUnit, makeListing } from './listing/listing.ts';
import { lower } from './lower/lower.ts';
import { optimise } from './optimise/optimise.ts';
import { type CompileOptions, settingsOf } from './options.ts';
import { type Diagnostic, GivingUp, Reporter } from './source/diagnostics.ts';
import { readSource, type Source } from './source/read-source.ts';
import { parse } from './syntax/parse.ts';
import type { UnitSyntax } from './syntax/tree.ts';
import { calOf } from './xmp/cal.ts';
import { generate } from './xmp/generate.ts';
import { addLineTable, emptyModule, makeModule, mapCode } from './xmp/module.ts';

/** What a compilation has made, and what it has to say. */
export interface Compilation {
  /** One for each program unit. That of a unit with errors is marked, and the loader refuses it. */
  readonly modules: readonly ObjectModule[];
  /** In the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** Some diagnostic is an `error`, so the modules cannot be loaded. */
  readonly hasErrors: boolean;
  /** With carriage control in column 1. Empty unless `listing` was asked for. */
  readonly listing: readonly string[];
  /** Empty unless `cal` was asked for. */
  readonly cal: readonly string[];
  /** How many lines were read, those of included files too. */
  readonly lines: number;
  /** How many statements they held, not counting directives. */
  readonly statements: number;
}

function compileUnit(syntax: UnitSyntax, context: SourceContext, isSound: boolean): ListedUnit {
  const { settings, reporter } = context;
  const name = nameOfUnit(syntax);
  const errorsBefore = reporter.errorCount;
  const checked = checkUnit(syntax, context);
  if (!isSound || reporter.errorCount > errorsBefore) return { name, syntax };
  const routine = lower(checked, settings);
  optimise(routine, settings);
  const generated = generate(routine);
  const map = mapCode(routine, generated);
  const linePointer = addLineTable(routine, generated, map);
  const module = makeModule(routine, generated, map, linePointer);
  const words = module.blocks.reduce((total, { length }) => total + length, routine.hasStack ? routine.frameWords : 0);
  if (words > MEMORY_WORDS)
    reporter.error(checked.place, `${name} needs ${words} words, but the machine has ${MEMORY_WORDS}`);
  if (module.externals.length > MOST_EXTERNALS)
    reporter.error(checked.place, `a program unit names at most ${MOST_EXTERNALS} externals`);
  if (reporter.errorCount > errorsBefore) return { name, syntax };
  const wantsCal = settings.cal || (settings.listing && /[BG]/.test(settings.letters));
  return {
    name,
    syntax,
    module,
    loopNotes: routine.loopNotes,
    checked: settings.listing ? checked : undefined,
    cal: wantsCal ? calOf(routine, generated, linePointer, module) : [],
  };
}

/**
 * Compiles Cray FORTRAN to relocatable X-MP modules, as CFT did. Mistakes in the source do not throw: they are all in
 * `diagnostics`, and `hasErrors` is set.
 *
 * @param source Fixed-form FORTRAN: any number of program units, with any line ends.
 * @param options The options of the CFT statement, the source's name, and where INCLUDE finds its files.
 * @returns `modules`, one for each program unit; the `diagnostics`; `hasErrors`; the `listing` and `cal`, if they were
 *   asked for; and counts of the `lines` and `statements`.
 * @throws `BAD_ARGUMENT` for an option that is out of range or a letter that is not known.
 */
export function compile(source: string, options: CompileOptions = {}): Compilation {
  checkText('compile', 'source', source);
  const settings = settingsOf(options);
  const reporter = new Reporter(settings);
  const read: Source = { lines: [], statements: [] };
  const units: ListedUnit[] = [];
  try {
    readSource(source, read, settings, reporter);
    const written = parse(read.statements, reporter);
    const context = contextFor(written, settings, reporter);
    const faultyLines = reporter.reports
      .filter(({ diagnostic }) => diagnostic.level === 'error')
      .map(({ line }) => line.index)
      .sort((a, b) => b - a);
    for (const syntax of written) {
      // An error of the first two stages belongs to the first unit that ends on its line or after it.
      const end =
        syntax === written.at(-1)
          ? read.lines.length
          : (syntax.statements.at(-1)?.source.lines.at(-1)?.index as number);
      const before = faultyLines.length;
      while ((faultyLines.at(-1) ?? Number.POSITIVE_INFINITY) <= end) faultyLines.pop();
      units.push(compileUnit(syntax, context, faultyLines.length === before));
    }
  } catch (error) {
    if (!(error instanceof GivingUp)) throw error;
  }
  const reports = reporter.reports.toSorted(
    (a, b) => a.line.index - b.line.index || a.diagnostic.column - b.diagnostic.column,
  );
  const modules = units.map(({ name, module }) => module ?? emptyModule(name));
  const hasErrors = reporter.errorCount > 0;
  if (hasErrors && !modules.some(({ hadErrors }) => hadErrors)) modules.push(emptyModule('$ERRORS'));
  return {
    modules,
    diagnostics: reports.map(({ diagnostic }) => diagnostic),
    hasErrors,
    listing: settings.listing ? makeListing(read.lines, units, reports, settings) : [],
    cal: settings.cal ? units.flatMap(({ cal = [] }) => cal) : [],
    lines: read.lines.length,
    statements: read.statements.filter(({ isDirective }) => !isDirective).length,
  };
}
