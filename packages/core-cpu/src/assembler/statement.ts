// A CAL statement is up to three fields parted by blanks: location (from column 1), result and operand.
// Whatever follows them is comment.

/** A piece of a statement. */
export interface Field {
  readonly text: string;
  /** The text with each character string blanked out by `_`, so that it can be searched for punctuation. */
  readonly bare: string;
  /** From 1. */
  readonly column: number;
}

export interface Statement {
  readonly label: Field;
  readonly result: Field;
  readonly operand: Field;
  /** The operand starts where comments do, so it counts only if the statement must have one. */
  readonly operandIsLate: boolean;
  /** What follows the operand. */
  readonly rest: Field;
}

/** A mistake in the source. */
export class Fault extends Error {
  readonly column: number;

  constructor(place: { readonly column: number }, message: string) {
    super(message);
    this.column = place.column;
  }
}

export const SYMBOL = '[A-Za-z$%@_][\\w$%@]*';
const COMMENT_COLUMN = 35;

export function slice(field: Field, start: number, end?: number): Field {
  return { text: field.text.slice(start, end), bare: field.bare.slice(start, end), column: field.column + start };
}

/** An apostrophe opens a string, unless it follows the O, D or X that gives a number's base. */
function blankStrings(text: string): string {
  return text.replace(/(?<![\w$%@])[ODXodx]'|('(?:[^']|'')*'?)/g, (match, string) =>
    string ? '_'.repeat(match.length) : match,
  );
}

export function parseStatement(text: string): Statement {
  const line = { text, bare: blankStrings(text), column: 1 };
  const fields = /^([^\s;]*)\s*([^\s;]*)\s*([^\s;]*)(.*)/ds.exec(
    text.startsWith('*') ? '' : line.bare,
  ) as RegExpExecArray;
  const [label, result, operand, rest] = (fields.indices as [number, number][])
    .slice(1)
    .map(([start, end]) => slice(line, start, end));
  const none = slice(line, 0, 0);
  if (label.text === '' && result.column >= COMMENT_COLUMN) {
    return { label, result: none, operand: none, operandIsLate: false, rest: none };
  }
  const operandIsLate = operand.column >= COMMENT_COLUMN && result.column + result.text.length < COMMENT_COLUMN;
  return { label, result, operand, operandIsLate, rest };
}

export function isCalled({ result }: Pick<Statement, 'result'>, name: string): boolean {
  return result.text.toUpperCase() === name;
}

/** What a field selects, in either case, from a few words. */
export function choice<T>(field: Field, choices: Readonly<Record<string, T>>): T {
  const key = field.text.toUpperCase();
  if (Object.hasOwn(choices, key)) return choices[key];
  throw new Fault(field, `${field.text || 'the operand'} must be one of ${Object.keys(choices).join(', ')}`);
}

/** The text between a field's first and last characters, which are its quotes. */
export function quoted(field: Field): string {
  if (field.text.length === 1 || field.text[0] !== field.text.at(-1))
    throw new Fault(field, `${field.text} must be in quotes`);
  return field.text.slice(1, -1);
}

/** A statement whose fields may start in any column, with those that would be taken for a comment drawn in. */
export function drawnIn(text: string): string {
  const { result, operandIsLate } = parseStatement(text);
  const isLate = operandIsLate || (result.text === '' && /^\s+[^\s;*]/.test(text));
  return isLate ? text.replace(/^(\S*)\s+(\S+)\s*/, '$1 $2 ') : text;
}

/** The operand of a statement that need not have one. */
export function optionalOperand({ operand, operandIsLate }: Statement): Field {
  return operandIsLate ? slice(operand, 0, 0) : operand;
}

/** The parts of a field between commas, leaving alone those in parentheses. An empty field has none. */
export function splitList(field: Field): Field[] {
  const parts: Field[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < field.bare.length; at++) {
    const character = field.bare[at];
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === ',' && depth === 0) {
      parts.push(slice(field, start, at));
      start = at + 1;
    }
  }
  return field.text === '' ? [] : [...parts, slice(field, start)];
}

export function withoutParentheses(field: Field): Field {
  return /^\(.*\)$/.test(field.bare) ? slice(field, 1, -1) : field;
}

/** Parts `KEY=value` by key, and the others in order. */
export function splitArguments(
  field: Field,
  keys: readonly string[],
): { positional: Field[]; keywords: Map<string, Field> } {
  const positional: Field[] = [];
  const keywords = new Map<string, Field>();
  for (const part of splitList(field)) {
    const key = new RegExp(`^(${SYMBOL})=`).exec(part.bare)?.[1];
    if (key === undefined) positional.push(part);
    else if (keys.includes(key)) keywords.set(key, slice(part, key.length + 1));
    else throw new Fault(part, `${key} is not a keyword here${keys.length > 0 ? `: use ${keys.join(', ')}` : ''}`);
  }
  return { positional, keywords };
}
