// Lines of control language, grouped into statements. A fault is kept with its statement until that is reached.
import { joinContinuation, StatementError, StatementScanner } from '@coslib/syslib/library';

export interface SourceLine {
  readonly text: string;
  /** The deck or dataset that it came from, and its number there. */
  readonly origin: string;
  readonly number: number;
}

/** Where a line's share of a statement's text begins, in that text and in the line. */
interface Span {
  readonly at: number;
  readonly column: number;
}

export interface Statement {
  /** In upper case; `*` for a comment. */
  readonly verb: string;
  /** Up to the terminator, with the lines joined. */
  readonly text: string;
  readonly lines: readonly SourceLine[];
  readonly spans: readonly Span[];
  /** What follows the terminator on its line. */
  readonly comment: string;
  /** For PROC, the lines up to its ENDPROC. */
  readonly body?: readonly SourceLine[];
  readonly fault?: StatementError;
}

export const LONGEST_STATEMENT = 32_768;
export const MOST_LINES = 100_000;

export function verbOf(line: string): string {
  return /^\s*(\*|[^\s,.()=:^']*)/.exec(line)?.[1].toUpperCase() ?? '';
}

export function isBlank(line: SourceLine): boolean {
  return line.text.trim() === '';
}

/** Reads the statement that starts at `lines[start]`, and returns the index of the line after it too. */
export function readStatement(lines: readonly SourceLine[], start: number): [Statement, number] {
  const verb = verbOf(lines[start].text);
  const statement = { verb, text: '', lines: [] as SourceLine[], spans: [] as Span[], comment: '' };
  const scanner = new StatementScanner();
  for (let next = start; next < lines.length; ) {
    const line = lines[next++];
    if (isBlank(line)) continue;
    const { end, ending } = verb === '*' ? { end: line.text.length, ending: 'open' } : scanner.scan(line.text);
    const share = line.text.slice(0, end).trim();
    const joined = joinContinuation(statement.text, share);
    statement.lines.push(line);
    statement.spans.push({ at: joined.length - share.length, column: line.text.search(/\S/) });
    statement.text = joined;
    if (joined.length > LONGEST_STATEMENT) {
      const fault = new StatementError('CC003', `the statement has over ${LONGEST_STATEMENT} characters`, 0);
      return [{ ...statement, fault }, next];
    }
    if (ending !== 'continued') return [{ ...statement, comment: line.text.slice(end) }, next];
  }
  const fault = new StatementError('GP007', 'no line continues this statement', statement.text.length);
  return [{ ...statement, fault }, lines.length];
}

/** The index of the ENDPROC that closes the definition whose body starts at `start`, or -1. */
export function findEndproc(lines: readonly SourceLine[], start: number): number {
  let inData = false;
  for (let at = start, depth = 0; at < lines.length; at++) {
    const { text } = lines[at];
    if (/^\s*&DATA\b/i.test(text)) inData = true;
    else if (!inData && /^\s*PROC\s*(\.|$)/i.test(text)) depth++;
    else if (/^\s*ENDPROC\s*(\.|$)/i.test(text)) {
      if (depth-- === 0) return at;
      inData = false;
    }
  }
  return -1;
}

export function splitStatements(lines: readonly SourceLine[]): Statement[] {
  const statements: Statement[] = [];
  for (let at = 0; at < lines.length; ) {
    if (isBlank(lines[at])) {
      at++;
      continue;
    }
    const [statement, next] = readStatement(lines, at);
    const end = statement.verb === 'PROC' ? findEndproc(lines, next) : undefined;
    if (end === undefined) statements.push(statement);
    else if (end >= 0) statements.push({ ...statement, body: lines.slice(next, end) });
    else statements.push({ ...statement, fault: new StatementError('CS040', 'this PROC has no ENDPROC', 0) });
    at = end === undefined ? next : end >= 0 ? end + 1 : lines.length;
  }
  return statements;
}
