// Reads a statement a character at a time. FORTRAN has no tokens to be found in advance: blanks mean nothing, no word
// is reserved, and `4HA, B` is one constant. So the parser asks for what it expects next, and the scanner passes over
// blanks and `!` comments everywhere but inside text.
import { LONGEST_NAME, MOST_NESTED_PARENTHESES } from '../limits.ts';
import { Mistake, type Reporter } from '../source/diagnostics.ts';
import { FIELD_WIDTH, type SourceStatement } from '../source/places.ts';
import type { LabelUse, Name } from './tree.ts';

export const isDigit = (character: string): boolean => character >= '0' && character <= '9';
export const isLetter = (character: string): boolean => character >= 'A' && character <= 'Z';
const isInName = (character: string): boolean =>
  isLetter(character) || isDigit(character) || character === '_' || character === '$' || character === '@';

const [TAB, BLANK, BANG, NO_BREAK_SPACE] = [9, 32, 33, 160];
const [LOWER_A, LOWER_Z] = [97, 122];

export class Scanner {
  readonly statement: SourceStatement;
  readonly reporter: Reporter;
  /** The index of the next character. Set it back to read again. */
  at = 0;
  readonly #text: string;
  #nesting = 0;

  constructor(statement: SourceStatement, reporter: Reporter) {
    this.statement = statement;
    this.reporter = reporter;
    this.#text = statement.text;
  }

  /** The next character that counts, in upper case, or '' at the end. */
  peek(): string {
    const text = this.#text;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === BANG) this.at += FIELD_WIDTH - (this.at % FIELD_WIDTH);
      else if (code === BLANK || code === TAB || code === NO_BREAK_SPACE) this.at++;
      else return String.fromCharCode(code >= LOWER_A && code <= LOWER_Z ? code - 32 : code);
    }
    return '';
  }

  next(): string {
    const character = this.peek();
    if (character !== '') this.at++;
    return character;
  }

  /** Where the next character that counts is. */
  here(): number {
    this.peek();
    return this.at;
  }

  /** Passes over these characters if they come next. */
  accept(characters: string): boolean {
    const start = this.here();
    for (let i = 0; i < characters.length; i++) {
      if (this.next() === characters[i]) continue;
      this.at = start;
      return false;
    }
    return true;
  }

  /** The result of some reading, which is then undone. */
  lookAhead<Result>(read: () => Result): Result {
    const start = this.at;
    const result = read();
    this.at = start;
    return result;
  }

  sees(characters: string): boolean {
    return this.lookAhead(() => this.accept(characters));
  }

  expect(characters: string): void {
    if (!this.accept(characters)) this.expected(`'${characters}'`);
  }

  expectEnd(): void {
    if (this.peek() !== '') this.expected('the end of the statement');
  }

  expected(what: string): never {
    const found = this.peek();
    if (found === '') this.fail(`expected ${what}, but the statement ends`, this.#text.trimEnd().length);
    if (this.sees('::')) this.fail("'::' belongs to Fortran 90, which this compiler does not take");
    if (found === '&') this.fail(`expected ${what}, not '&'; a line is continued by a mark in column 6 of the next`);
    this.fail(`expected ${what}, not '${String.fromCodePoint(this.#text.codePointAt(this.at) as number)}'`);
  }

  fail(message: string, at: number = this.here()): never {
    throw new Mistake({ statement: this.statement, at }, message);
  }

  extension(what: string, at: number): void {
    this.reporter.extension({ statement: this.statement, at }, what);
  }

  /** The digits that come next, which may be none. */
  digits(): string {
    let digits = '';
    while (isDigit(this.peek())) digits += this.next();
    return digits;
  }

  /** The characters of a name that come next, which may be none. */
  word(): string {
    let word = '';
    if (isLetter(this.peek())) while (isInName(this.peek())) word += this.next();
    return word;
  }

  name(what: string = 'a name'): Name {
    const at = this.here();
    const name = this.word();
    if (name === '') this.expected(what);
    if (name.length > LONGEST_NAME) this.fail(`a name has at most ${LONGEST_NAME} characters`, at);
    if (name.length > 6) this.extension('a name of more than 6 characters', at);
    return { name, at };
  }

  label(): LabelUse {
    const at = this.here();
    const digits = this.digits();
    if (digits === '') this.expected('a label');
    if (Number(digits) < 1 || Number(digits) > 99_999) this.fail('a label is a number from 1 to 99999', at);
    return { label: Number(digits), at };
  }

  /** The next characters as they stand, or undefined if the statement has too few. */
  raw(count: number): string | undefined {
    if (this.at + count > this.#text.length) return undefined;
    this.at += count;
    return this.#text.slice(this.at - count, this.at);
  }

  /** The text between the delimiter that comes next and its partner, or undefined if it has none. */
  delimited(): string | undefined {
    const text = this.#text;
    const delimiter = this.next();
    let value = '';
    for (let end = text.indexOf(delimiter, this.at); end >= 0; end = text.indexOf(delimiter, this.at)) {
      value += text.slice(this.at, end);
      this.at = end + 1;
      if (text[this.at] !== delimiter || delimiter === '*') return value;
      value += delimiter;
      this.at++;
    }
    this.at = text.length;
    return undefined;
  }

  /** One or more of something, parted by commas. */
  list<Member>(read: () => Member): Member[] {
    const members = [read()];
    while (this.accept(',')) members.push(read());
    return members;
  }

  inParentheses<Result>(read: () => Result): Result {
    this.expect('(');
    if (++this.#nesting > MOST_NESTED_PARENTHESES)
      this.fail(`parentheses nest at most ${MOST_NESTED_PARENTHESES} deep`);
    const result = read();
    this.#nesting--;
    this.expect(')');
    return result;
  }

  /**
   * Passes over whole operands and parentheses, without judging them, up to the end or to a `)` that it has not
   * opened. It gives the commas and equals signs that it met outside parentheses.
   */
  skim(): string {
    let marks = '';
    for (let depth = 0, next = this.peek(); next !== '' && (next !== ')' || depth > 0); next = this.peek()) {
      if (isLetter(next)) this.word();
      else if (next === "'" || next === '"') this.delimited();
      else if (isDigit(next)) {
        const count = Number(this.digits());
        if (this.accept('H') || this.accept('L') || this.accept('R')) this.raw(count);
      } else {
        this.at++;
        if (next === '(') depth++;
        else if (next === ')') depth--;
        else if (depth === 0 && (next === ',' || next === '=')) marks += next;
      }
    }
    return marks;
  }

  /** Skims the parentheses that come next and gives their marks, or undefined if none come. */
  skimParentheses(): string | undefined {
    if (!this.accept('(')) return undefined;
    const marks = this.skim();
    this.next();
    return marks;
  }
}
