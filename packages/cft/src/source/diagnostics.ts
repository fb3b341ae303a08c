// What the compiler has to say about a source.
import { MOST_ERRORS } from '../limits.ts';
import type { Settings } from '../options.ts';
import { locate, type Place, type SourceLine } from './places.ts';

/** One message. Only an `error` keeps a program unit from being compiled. */
export interface Diagnostic {
  readonly level: 'comment' | 'note' | 'caution' | 'warning' | 'error';
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. A tab counts as one column. */
  readonly column: number;
  readonly message: string;
  /** The line of source. */
  readonly text: string;
}

export interface Report {
  readonly line: SourceLine;
  readonly diagnostic: Diagnostic;
}

const LEVELS: readonly Diagnostic['level'][] = ['comment', 'note', 'caution', 'warning', 'error'];
const ERRORS_BEFORE_GIVING_UP = 100;
const WIDEST_LINE_SHOWN = 160;

/** Thrown to abandon a statement. The next one is then looked at as usual. */
export class Mistake extends Error {
  readonly place: Place;

  constructor(place: Place, message: string) {
    super(message);
    this.place = place;
  }
}

/** Thrown to end the whole compilation, once the reason has been reported. */
export class GivingUp extends Error {}

export class Reporter {
  readonly reports: Report[] = [];
  errorCount = 0;
  readonly #settings: Settings;
  readonly #said = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Reports on a line as such, before it is part of a statement. */
  onLine(level: Diagnostic['level'], line: SourceLine, column: number, message: string): void {
    if (level !== 'error' && LEVELS.indexOf(level) < this.#settings.hiddenLevel) return;
    if (level === 'error') this.errorCount++;
    const key = `${line.index} ${column} ${message}`;
    if (this.#said.has(key)) return;
    this.#said.add(key);
    this.#add(level, line, column, message);
    const most = this.#settings.givesUp ? ERRORS_BEFORE_GIVING_UP : MOST_ERRORS;
    if (this.errorCount >= most) this.giveUp(line, `giving up after ${most} errors`);
  }

  giveUp(line: SourceLine, message: string): never {
    this.errorCount++;
    this.#add('error', line, 1, message);
    throw new GivingUp();
  }

  error(place: Place, message: string): void {
    this.onLine('error', ...locate(place), message);
  }

  warning(place: Place, message: string): void {
    this.onLine('warning', ...locate(place), message);
  }

  caution(place: Place, message: string): void {
    this.onLine('caution', ...locate(place), message);
  }

  /** Notes something that is Cray's and not the standard's, if the ANSI option asks for that. */
  extension(place: Place, what: string): void {
    if (this.#settings.ansi) this.warning(place, `${what} is not standard FORTRAN 77`);
  }

  /** Does some work, and reports the mistake that ends it, if one does. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.error(error.place, error.message);
      return undefined;
    }
  }

  #add(level: Diagnostic['level'], line: SourceLine, column: number, message: string): void {
    this.reports.push({
      line,
      diagnostic: { level, file: line.file, line: line.number, column, message, text: line.text },
    });
  }
}

/** Text with a stand-in for each character that would move the cursor or command a terminal. */
export function printable(text: string): string {
  return text.replace(/\t/g, ' ').replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '?');
}

/**
 * Lays a compiler's message out for people. Control characters are replaced, so the result is safe for a terminal.
 *
 * @param diagnostic One of a compilation's `diagnostics`.
 * @returns Three lines, with no end to the last: `file:line:column: level: message`, the line of source, and a caret
 *   under the place.
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, level, message, text } = diagnostic;
  const shown = text.slice(0, WIDEST_LINE_SHOWN).trimEnd();
  return [`${file}:${line}:${column}: ${level}: ${message}`, shown, '^'.padStart(column)].map(printable).join('\n');
}
