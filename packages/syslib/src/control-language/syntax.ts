// The syntax of control statements and of the directives that copy it.
//
// A statement such as `ASSIGN,DN=A,U.` is a verb and parameters. It ends at a period or a closing parenthesis, after
// which the line is a comment; a `^` continues it on the next line. It is read in three steps: the scanner finds where
// it ends, `crackItems` cuts it at its separators (COS calls this cracking), and `parametersOf` groups the pieces into
// keywords and their values.
import { CosError, type ErrorCode } from '@coslib/word';

/** A fault at an index of a statement's text, where a caret can point. */
export class StatementError extends CosError {
  /** The index in the statement's text, from 0. */
  readonly at: number;

  /**
   * Makes the error.
   *
   * @param code Its code, such as `CC004`.
   * @param message What is wrong.
   * @param at The index of the fault in the statement's text, from 0.
   */
  constructor(code: ErrorCode, message: string, at: number) {
    super(code, message);
    this.at = at;
  }
}

export interface Value {
  /** Plain text in upper case, or what a literal or a parenthetic string holds. */
  readonly text: string;
  /** As `text`, but a literal keeps its apostrophes. */
  readonly quoted: string;
  readonly kind: 'plain' | 'literal' | 'parenthetic';
  readonly at: number;
}

/** A value and the separator that followed it. The terminator is `.` however it was written. */
export interface Item extends Value {
  readonly separator: ',' | '=' | ':' | '.';
}

/** One parameter of a statement: what lies between two commas. */
export interface Parameter {
  /** Undefined if there was no `=`: the one value is then a flag or a positional parameter. */
  readonly keyword: string | undefined;
  /** The values, which were written with colons between them. */
  readonly values: readonly Value[];
  /** Where it starts in the statement's text, from 0. */
  readonly at: number;
}

export interface SyntaxOptions {
  /** A period just before a letter or digit belongs to the value, as in some directives. */
  readonly periodsInValues?: boolean;
}

/** The part of a line that belongs to its statement. */
export interface LineScan {
  /** The index of the `^`, or just past the terminator, or the line's length. */
  readonly end: number;
  readonly ending: 'terminated' | 'continued' | 'open';
}

const EXPRESSION_VERB = /^\s*(IF|ELSEIF|EXITIF|EXITLOOP|SET|PRINT)\s*[,(]/i;
const OPERATOR = /\.\s*(EQ|NE|LT|GT|LE|GE|NOT|AND|OR|XOR)\s*\./iy;
const STRAY_PERIOD = /\.(\d|[A-Z]{1,7}\.[\w(' -])/iy;

/**
 * Tests whether a statement holds an expression, in which a period may belong to an operator such as .EQ.
 *
 * @param text The statement, or its first line.
 * @returns True if its verb is IF, ELSEIF, EXITIF, EXITLOOP, SET or PRINT, with a comma or parenthesis after it.
 */
export function takesExpression(text: string): boolean {
  return EXPRESSION_VERB.test(text);
}

/** Finds where a statement ends, a line at a time. */
export class StatementScanner {
  readonly #options: SyntaxOptions;
  #isExpression: boolean | undefined;
  #opener: string | undefined;
  #depth = 0;

  /**
   * Makes a scanner for one statement.
   *
   * @param options With `periodsInValues`, a period just before a letter or digit does not end the statement.
   */
  constructor(options: SyntaxOptions = {}) {
    this.#options = options;
  }

  /**
   * Finds how much of the statement's next line belongs to it.
   *
   * @param line The line, without its line end.
   * @returns `ending`: `terminated`, with `end` just past the terminator; `continued`, with `end` at the `^`; or
   *   `open`, with `end` the line's length.
   */
  scan(line: string): LineScan {
    this.#isExpression ??= takesExpression(line);
    let inLiteral = false;
    for (let i = 0; i < line.length; i++) {
      const character = line[i];
      if (character === "'") inLiteral = !inLiteral;
      if (inLiteral) continue;
      if (character === '^') return { end: i, ending: 'continued' };
      if (character === '(' && this.#opener) this.#depth++;
      else if (character === '(' || character === ',') this.#opener ??= character;
      else if (character === ')' && this.#depth-- === 0) return { end: i + 1, ending: 'terminated' };
      else if (character === '.' && this.#depth === 0) {
        const skipped = this.#periodLength(line, i);
        if (skipped === 0) return { end: i + 1, ending: 'terminated' };
        i += skipped - 1;
      }
    }
    return { end: line.length, ending: 'open' };
  }

  /** How many characters from a period on are not a terminator. */
  #periodLength(line: string, at: number): number {
    if (!this.#isExpression) return this.#options.periodsInValues && /\w/.test(line[at + 1] ?? '') ? 1 : 0;
    OPERATOR.lastIndex = at;
    const operator = OPERATOR.exec(line);
    if (operator) return operator[0].length;
    // Ending at the period of `2.5` or of a misspelt operator would make the rest a comment, and change the value.
    STRAY_PERIOD.lastIndex = at;
    return Number(STRAY_PERIOD.test(line) || (this.#opener === '(' && at < line.lastIndexOf(')')));
  }
}

/** Returns the index past the literal that opens at `start`. */
export function endOfLiteral(text: string, start: number): number {
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === "'" && text[++i] !== "'") return i;
  }
  throw new StatementError('CC002', 'this literal has no closing apostrophe', start);
}

function endOfParentheses(text: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === "'") i = endOfLiteral(text, i) - 1;
    else if (text[i] === '(') depth++;
    else if (text[i] === ')' && --depth === 0) return i + 1;
  }
  throw new StatementError('CC006', 'this parenthesis is never closed', start);
}

function skipBlanks(text: string, start: number): number {
  let i = start;
  while (i < text.length && /\s/.test(text[i])) i++;
  return i;
}

function readValue(text: string, at: number, { periodsInValues }: SyntaxOptions): [Value, number] {
  if (text[at] === '(') {
    const end = endOfParentheses(text, at);
    const inner = text.slice(at + 1, end - 1);
    return [{ text: inner, quoted: inner, kind: 'parenthetic', at }, end];
  }
  const plain = periodsInValues ? /(?:(?![,=:.()'])[!-~]|\.(?=\w))+/y : /(?:(?![,=:.()'])[!-~])+/y;
  const value = { text: '', quoted: '', kind: 'plain' as Value['kind'], at };
  for (let i = at; ; ) {
    if (text[i] === "'") {
      const literal = text.slice(i, endOfLiteral(text, i));
      value.text += literal.slice(1, -1).replaceAll("''", "'");
      value.quoted += literal;
      value.kind = 'literal';
      i += literal.length;
      continue;
    }
    plain.lastIndex = i;
    const run = plain.exec(text)?.[0].toUpperCase();
    if (run === undefined) return [value, i];
    value.text += run;
    value.quoted += run;
    i += run.length;
  }
}

function unexpected(text: string, at: number): StatementError {
  if (at >= text.length) {
    return new StatementError('CC001', 'the statement has no terminator: end it with a period', text.trimEnd().length);
  }
  if (/[!-~]/.test(text[at])) return new StatementError('CC004', 'a comma or a period is missing here', at);
  const code = (text.codePointAt(at) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return new StatementError('CC004', `the character U+${code} is allowed only in a literal or a comment`, at);
}

/**
 * Cuts a statement at its separators. A verb that stands alone needs no terminator.
 *
 * @param text The statement, with its lines joined.
 * @param options With `periodsInValues`, a period just before a letter or digit belongs to the value.
 * @returns The verb, keywords and values in order, each with its place and the separator after it. Text outside quotes
 *   and parentheses is in upper case.
 * @throws `CC001` if there is no terminator, `CC002` if a literal is never closed, or `CC006` if a parenthesis is not.
 * @throws `CC004` for a character that is not allowed, or `CC005` if there is no verb.
 */
export function crackItems(text: string, options: SyntaxOptions = {}): Item[] {
  const items: Item[] = [];
  for (let at = skipBlanks(text, 0); ; ) {
    const [value, end] = readValue(text, at, options);
    const isVerb = items.length === 0;
    const next = skipBlanks(text, end);
    const found = text[next] ?? (isVerb ? '.' : '');
    if (isVerb && (value.text === '' || value.kind !== 'plain')) {
      throw /[^ -~]/.test(found) ? unexpected(text, next) : new StatementError('CC005', 'there is no verb', at);
    }
    const separator = found === ')' ? '.' : isVerb && found === '(' ? ',' : found;
    if (separator !== ',' && separator !== '=' && separator !== ':' && separator !== '.') throw unexpected(text, next);
    items.push({ ...value, separator });
    if (separator === '.') return items;
    at = skipBlanks(text, next + 1);
  }
}

/**
 * Groups the items of a statement into parameters.
 *
 * @param items What `crackItems` returned. The first is the verb, which is left out.
 * @returns The parameters in order, each with its `keyword`, if it had an `=`, and its `values`.
 * @throws `GP001` if a comma is missing, or `GP008` if a keyword is, or if `=` or `:` follows the verb.
 */
export function parametersOf(items: readonly Item[]): Parameter[] {
  const [verb, ...rest] = items;
  if (verb.separator === '=' || verb.separator === ':') {
    throw new StatementError('GP008', 'a comma or a period must follow the verb', verb.at + verb.text.length);
  }
  const parameters: Parameter[] = [];
  let keyword: Item | undefined;
  let values: Value[] = [];
  for (const item of rest) {
    if (item.separator === '=') {
      if (keyword || values.length > 0) throw new StatementError('GP001', 'a comma is missing near here', item.at);
      if (item.text === '') throw new StatementError('GP008', 'a keyword is missing before this', item.at);
      keyword = item;
      continue;
    }
    values.push(item);
    if (item.separator === ':') continue;
    parameters.push({ keyword: keyword?.text, values, at: (keyword ?? values[0]).at });
    keyword = undefined;
    values = [];
  }
  return parameters;
}

/**
 * Joins a continuation line to its statement. A literal that one closes and the other reopens becomes one literal.
 *
 * @param earlier The statement so far, without its `^` or trailing blanks.
 * @param line The next line, without leading blanks.
 * @returns The joined text.
 */
export function joinContinuation(earlier: string, line: string): string {
  return earlier.endsWith("'") && line.startsWith("'") ? earlier.slice(0, -1) + line.slice(1) : earlier + line;
}
