// The first stage: from text to statements. FORTRAN is laid out as punched cards were. Columns 1 to 5 hold a label,
// a mark in column 6 continues the line before, 7 to 72 hold the statement, and the rest is a card's name.
import { MOST_CHARACTERS, MOST_INCLUDES, MOST_NESTED_INCLUDES, MOST_STATEMENT_LINES } from '../limits.ts';
import type { Settings, SourceFile } from '../options.ts';
import type { Reporter } from './diagnostics.ts';
import { FIELD_WIDTH, type SourceLine, type SourceStatement } from './places.ts';

export interface Source {
  /** Every line, with those of included files in their places. */
  readonly lines: SourceLine[];
  readonly statements: SourceStatement[];
}

interface OpenStatement extends SourceStatement {
  text: string;
  readonly lines: SourceLine[];
}

const DIRECTIVE = /^[C!]DIR\$/i;
/** A `!` in column 6 is a continuation mark like any other. */
const COMMENT = /^(?:[Cc*]|(?! {5}!)\s*(?:!|$)| {72})/;
/** A tab ends the label. A digit after it marks a continuation. */
const TABBED = /^[ \d]{0,5}\t[1-9]?/;
const INCLUDE = /^\s*INCLUDE\s*(?:'([^']*)'|"([^"]*)")\s*(?:!.*)?$/i;

function linesOf(text: string): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: old editors end a file with control-Z
  const lines = text.replace(/^\ufeff|\x1a$/g, '').split(/\r\n|\n|\r/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

class SourceReader {
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #reporter: Reporter;
  /** The files being read, outermost first. */
  readonly #files: string[] = [];
  /** What a continuation line would add to. Directives may stand between a statement's lines. */
  #statement: OpenStatement | undefined;
  #directive: OpenStatement | undefined;
  #characters = 0;
  #includes = 0;

  constructor(source: Source, settings: Settings, reporter: Reporter) {
    this.#source = source;
    this.#settings = settings;
    this.#reporter = reporter;
  }

  readFile({ name, text }: SourceFile, includedBy?: SourceLine): void {
    const { lines } = this.#source;
    this.#characters += text.length;
    if (this.#characters > MOST_CHARACTERS) {
      const first = { file: name, number: 1, index: 0, text: '', fieldStart: 0 };
      this.#reporter.giveUp(
        includedBy ?? first,
        `a source has at most ${MOST_CHARACTERS} characters, with all that it includes`,
      );
    }
    this.#files.push(name);
    for (const [i, raw] of linesOf(text).entries()) {
      // A form feed only starts a new page.
      const lineText = raw[0] === '\f' ? raw.slice(1) : raw;
      const tabbed = TABBED.exec(lineText)?.[0];
      const line = { file: name, number: i + 1, index: lines.length, text: lineText, fieldStart: tabbed?.length ?? 6 };
      lines.push(line);
      if (DIRECTIVE.test(lineText)) this.#readDirective(line);
      else if (COMMENT.test(lineText)) continue;
      else if (tabbed) this.#readLine(line, tabbed.split('\t')[0], !tabbed.endsWith('\t'));
      else this.#readLine(line, lineText.slice(0, 5), !' 0'.includes(lineText[5] ?? ' '));
    }
    this.#files.pop();
    this.#statement = undefined;
  }

  #readDirective(line: SourceLine): void {
    if (!this.#settings.obeysDirectives) return;
    if (this.#directive && !' \t0'.includes(line.text[5] ?? ' ')) this.#extend(this.#directive, line);
    else this.#directive = this.#begin(line, 0, true);
  }

  #readLine(line: SourceLine, labelField: string, isContinuation: boolean): void {
    this.#directive = undefined;
    const stray = labelField.search(/[^ \d]/);
    if (stray >= 0) {
      if (!this.#include(line, line.text)) this.#refuseLabel(line, stray);
      return;
    }
    const digits = labelField.replaceAll(' ', '');
    this.#checkWidth(line);
    if (isContinuation) {
      if (digits !== '')
        this.#reporter.onLine(
          'error',
          line,
          1,
          'a continuation line cannot have a label; does the statement start before column 7?',
        );
      else if (this.#statement) this.#extend(this.#statement, line);
      else
        this.#reporter.onLine(
          'error',
          line,
          line.fieldStart,
          'the mark in column 6 continues a statement, but there is none before it',
        );
    } else if (digits !== '' || !this.#include(line, line.text.substr(line.fieldStart, FIELD_WIDTH))) {
      if (digits !== '' && Number(digits) === 0) this.#reporter.onLine('error', line, 1, 'a label cannot be 0');
      this.#statement = this.#begin(line, Number(digits), false);
    }
  }

  #refuseLabel(line: SourceLine, stray: number): void {
    const message =
      line.text[0] === '#'
        ? 'this line is for the C preprocessor; run the source through cpp first'
        : 'columns 1 to 5 are for a label; start a statement in column 7, or a comment with C in column 1';
    this.#reporter.onLine('error', line, stray + 1, message);
    // Its continuation lines are dropped with it.
    this.#statement = { label: 0, text: '', lines: [], isDirective: false };
  }

  /** A card's name is harmless, but an overlong statement would be cut without a word. */
  #checkWidth(line: SourceLine): void {
    const end = line.fieldStart + FIELD_WIDTH;
    if (line.text.length <= end || !/[(),=+*/']/.test(line.text.slice(end).split('!')[0])) return;
    if (line.text.lastIndexOf('!', end) < line.fieldStart)
      this.#reporter.onLine('warning', line, end + 1, 'everything after column 72 is ignored');
  }

  #begin(line: SourceLine, label: number, isDirective: boolean): OpenStatement {
    const statement = { label, text: '', lines: [], isDirective };
    this.#extend(statement, line);
    this.#source.statements.push(statement);
    return statement;
  }

  #extend(statement: OpenStatement, line: SourceLine): void {
    if (statement.lines.length === MOST_STATEMENT_LINES)
      this.#reporter.giveUp(line, `a statement has at most ${MOST_STATEMENT_LINES} lines`);
    statement.text += line.text.substr(line.fieldStart, FIELD_WIDTH).padEnd(FIELD_WIDTH);
    statement.lines.push(line);
  }

  /** Reads the file that a line names, or returns false if it is no INCLUDE line. */
  #include(line: SourceLine, field: string): boolean {
    const match = INCLUDE.exec(field);
    if (match === null) return false;
    this.#statement = undefined;
    if (++this.#includes > MOST_INCLUDES)
      this.#reporter.giveUp(line, `a source has at most ${MOST_INCLUDES} INCLUDE lines`);
    const name = match[1] ?? match[2];
    const found = this.#find(name, line);
    if (typeof found !== 'string') this.readFile(found, line);
    else this.#reporter.onLine('error', line, 1 + line.text.search(/['"]/), `cannot include ${name}: ${found}`);
    return true;
  }

  /** The file, or why it cannot be had. */
  #find(name: string, line: SourceLine): SourceFile | string {
    const { include } = this.#settings;
    if (include === undefined) return 'this source was given no files to include';
    if (this.#files.length > MOST_NESTED_INCLUDES)
      return `files include each other at most ${MOST_NESTED_INCLUDES} deep`;
    try {
      const file = include(name, line.file);
      return this.#files.includes(file.name) ? 'it includes itself' : file;
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
  }
}

/** Adds the lines and statements of a text to `source`, which keeps those read so far if the compiler gives up. */
export function readSource(text: string, source: Source, settings: Settings, reporter: Reporter): void {
  new SourceReader(source, settings, reporter).readFile({ name: settings.name, text });
}
