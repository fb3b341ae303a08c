// The syntax of control statements and of the directives that copy it.
import { CosError } from '@coslib/word';

/** A fault at an index of a statement's text, where a caret can point. */
export class StatementError extends CosError {
  readonly at: number;

  constructor(code: string, message: string, at: number) {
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

export interface Parameter {
  /** Undefined if there was no `=`: the one value is then a flag or a positional parameter. */
  readonly keyword: string | undefined;
  readonly values: readonly Value[];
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

export function takesExpression(text: string): boolean {
  return EXPRESSION_VERB.test(text);
}

/** Finds where a statement ends, a line at a time. */
export class StatementScanner {
  readonly #options: SyntaxOptions;
  #isExpression: boolean | undefined;
  #opener: string | undefined;
  #depth = 0;

  constructor(options: SyntaxOptions = {}) {
    this.#options = options;
  }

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

/** Cracks a statement whose lines have been joined. A verb that stands alone needs no terminator. */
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

/** Groups the items after the verb into parameters. */
export function parametersOf([verb, ...items]: readonly Item[]): Parameter[] {
  if (verb.separator === '=' || verb.separator === ':') {
    throw new StatementError('GP008', 'a comma or a period must follow the verb', verb.at + verb.text.length);
  }
  const parameters: Parameter[] = [];
  let keyword: Item | undefined;
  let values: Value[] = [];
  for (const item of items) {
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

/** Joins trimmed lines. A literal that one closes and the next reopens is one literal. */
export function joinContinuation(earlier: string, line: string): string {
  return earlier.endsWith("'") && line.startsWith("'") ? earlier.slice(0, -1) + line.slice(1) : earlier + line;
}
