import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { CallingSequence, ObjectModule } from '../object/module.ts';
import { Assembler, type Diagnostic, type Settings } from './assembler.ts';
import { Foresight } from './symbols.ts';

export type { Diagnostic };

/** CAL that only defines things: symbols, macros, opdefs and micros. */
export interface SystemText {
  /** What messages call it. */
  readonly name: string;
  readonly source: string;
}

/** How `assemble` reads a source. */
export interface AssembleOptions {
  /** What the linkage macros make, and what the modules say that they use. Default `1.11`. */
  readonly callingSequence?: CallingSequence;
  /** What messages call the source, such as its path. */
  readonly name?: string;
  /** Read in order before the source. Their definitions take the place of the standard text's of the same name. */
  readonly systemTexts?: readonly SystemText[];
  /** Whether the F$ symbols and macros such as MESSAGE and OPEN are defined. Default true. */
  readonly standardText?: boolean;
  /** Takes a symbol that is never defined for an external, as compilers' output needs. Default false. */
  readonly implicitExternals?: boolean;
  /** For the micros `$DATE`, `$JDATE` and `$TIME`, in local time. Default now. */
  readonly date?: Date;
}

/** What an assembly has made. */
export interface Assembly {
  /** One for each IDENT, in order. */
  readonly modules: readonly ObjectModule[];
  /** The lines of the listing. */
  readonly listing: readonly string[];
}

/** The source has mistakes. Its code is `BAD_SOURCE`, and its message has a line for each of the first few. */
export class AssemblyError extends CosError {
  /** Every mistake, in the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** The listing, with the mistakes marked. */
  readonly listing: readonly string[];

  /**
   * Makes the error for an assembly that found mistakes.
   *
   * @param name What the message calls the source.
   * @param diagnostics The mistakes, of which the message shows the first 20.
   * @param listing The lines of the listing.
   */
  constructor(name: string, diagnostics: readonly Diagnostic[], listing: readonly string[]) {
    const shown = diagnostics.slice(0, 20).map(({ line, column, message }) => `${name}:${line}:${column}: ${message}`);
    if (diagnostics.length > shown.length) shown.push(`${name}: and ${diagnostics.length - shown.length} more errors`);
    super('BAD_SOURCE', shown.join('\n'));
    this.diagnostics = diagnostics;
    this.listing = listing;
  }
}

/** Each attempt learns of all the symbols that hide others, unless a conditional depends on them. */
const MOST_ATTEMPTS = 4;

function checkNoFaults(name: string, { diagnostics, listing }: Assembler): void {
  if (diagnostics.length === 0) return;
  diagnostics.sort((a, b) => a.line - b.line);
  throw new AssemblyError(name, diagnostics, listing.flat());
}

function settingsOf(options: AssembleOptions): Settings {
  const { callingSequence = '1.11', standardText = true, implicitExternals = false, date = new Date() } = options;
  const { systemTexts = [] } = options;
  if (callingSequence !== '1.10' && callingSequence !== '1.11') {
    throw badArgument('assemble', `callingSequence must be "1.10" or "1.11", not ${describeValue(callingSequence)}`);
  }
  if (!Array.isArray(systemTexts) || systemTexts.some((text) => typeof text?.source !== 'string'))
    throw badArgument('assemble', 'systemTexts must be an array of { name, source }, with each source a string');
  if (!(date instanceof Date)) throw badArgument('assemble', `date must be a Date, not ${describeValue(date)}`);
  return { sequence: callingSequence, standardText, implicitExternals, date, foresight: new Foresight() };
}

/**
 * Assembles source in CAL, the Cray's assembly language, into one module for each IDENT.
 *
 * @param source The statements, with any line endings.
 * @param options The source's `name` for messages, the `callingSequence`, and which system texts define macros for it.
 * @returns `modules`, relocatable unless they say ABS, and the `listing`. A source of definitions alone has no modules.
 * @throws `BAD_SOURCE` for mistakes in the source or in a system text. It is an `AssemblyError`, which lists them all.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  if (typeof source !== 'string')
    throw badArgument('assemble', `source must be a string, not ${describeValue(source)}`);
  const settings = settingsOf(options);
  for (let attempt = 1; ; attempt++) {
    const assembler = new Assembler(settings);
    for (const text of options.systemTexts ?? []) {
      assembler.readText(text.source);
      checkNoFaults(text.name, assembler);
    }
    assembler.readSource(source);
    if (settings.foresight.takeNews() && attempt < MOST_ATTEMPTS) continue;
    checkNoFaults(options.name ?? 'source', assembler);
    return { modules: assembler.modules, listing: assembler.listing.flat() };
  }
}
