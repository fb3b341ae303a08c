// NAMELIST input is free text such as `&RUN N=3, A(2)=2*1.5 &END`: a group's name, then names, each with a list of
// values. Nothing marks the end of a list but the next name, so the parser looks ahead for a `=`. Constants stay as
// text here, because what one means depends on the type of the variable that takes it.
import { describeValue } from '@coslib/word/library';
import { nonFiniteValue, type Refusal } from '../format/number-reader.ts';
import type { Dialect } from '../language/dialect.ts';
import { logicalValue } from '../list/constants.ts';
import { type Constant, Cursor, type Place } from '../list/cursor.ts';
import type { RecordSource } from '../text/records.ts';
import { parseSubscripts, type Subscript, substringOf } from './subscripts.ts';

/** Each string is a set of characters. */
export interface NamelistSyntax {
  /** The first column that holds data, from 0. */
  readonly firstColumn: number;
  delimiters: string;
  separators: string;
  assigners: string;
  comments: string;
}

export interface Assignment extends Place {
  /** In upper case. A component keeps its whole path, as in `GRID(2)%NX`. */
  readonly name: string;
  readonly subscripts: readonly Subscript[];
  /** A second pair of parentheses, as in `A(2)(1:3)`. */
  readonly substring: Subscript | undefined;
  /** Without trailing null values. */
  readonly values: readonly { readonly constant: Constant | null; readonly count: number }[];
}

export function namelistSyntax(dialect: Dialect): NamelistSyntax {
  const cray = dialect === 'cray';
  return { firstColumn: cray ? 1 : 0, delimiters: '$&', separators: ',', assigners: '=', comments: cray ? ';:!' : '!' };
}

const NAME = /[A-Za-z]\w*/y;
const SUBSCRIPTS = /\s*\(([^()]*)\)/y;
const COMPONENT = /\s*%\s*([A-Za-z]\w*)/y;

/** Finds groups and their assignments, knowing nothing of the variables. */
export class NamelistParser {
  readonly cursor: Cursor;
  /** The first line passed over that opens a group in column 1, where CFT does not look. */
  openingInColumnOne: Place | undefined;
  /** The first text outside any group. */
  strayText: Place | undefined;
  private readonly syntax: NamelistSyntax;
  private readonly stops: string;
  private opening: Place = { record: 0, column: 0 };
  private group = '';

  constructor(source: RecordSource, syntax: NamelistSyntax) {
    this.syntax = syntax;
    this.cursor = new Cursor(source, syntax.firstColumn, syntax.comments);
    this.stops = `/${syntax.separators}${syntax.delimiters}${syntax.comments}`;
  }

  /** Goes into the next group and gives its name, or undefined at the end of the file. */
  nextGroup(): string | undefined {
    const { cursor, syntax } = this;
    for (let first = cursor.peek(); first !== ''; first = cursor.peek()) {
      this.opening = cursor.place;
      if (syntax.delimiters.includes(first)) {
        cursor.column++;
        this.group = cursor.match(NAME)?.[0].toUpperCase() ?? '';
        if (this.group !== '' && this.group !== 'END') return this.group;
        if (first === '&' && cursor.match(/\s+[A-Za-z]/y) && this.group === '') {
          throw cursor.error('IO036', 'the name of a group follows "&" with no blank', this.opening);
        }
      } else if (/^[$&](?!END\b)[A-Z]/i.test(cursor.line) && cursor.column === 1) {
        this.openingInColumnOne ??= { record: this.opening.record, column: 0 };
      } else this.strayText ??= this.opening;
      cursor.column = cursor.line.length;
    }
    return undefined;
  }

  /** The next assignment, or undefined once the group has been closed. */
  nextAssignment(): Assignment | undefined {
    const { cursor } = this;
    while (this.syntax.separators.includes(this.peek())) cursor.column++;
    if (this.closesGroup()) return undefined;
    const { place } = cursor;
    const target = this.target();
    if (target === undefined) {
      throw cursor.error('IO036', `a name is wanted, not ${describeValue(cursor.line.slice(cursor.column))}`);
    }
    if (!this.syntax.assigners.includes(this.peek())) {
      throw cursor.error('IO031', `${describeValue(target.name)} has no "=" after it; quote it if it is text`, place);
    }
    cursor.column++;
    const refuse: Refusal = (code, cause) => cursor.error(code, cause, place);
    const subscripts = parseSubscripts(target.subscripts, refuse);
    const substring = substringOf(parseSubscripts(target.substring, refuse), refuse);
    return { ...place, name: target.name, subscripts, substring, values: this.values() };
  }

  /** Whether the group just opened is no more than its opener: the end, or a line that opens another, comes next. */
  isStrayOpener(): boolean {
    const { cursor } = this;
    const first = cursor.peek();
    if (first === '') return true;
    const opensAnother = /^.(?!END\b)[A-Z]/i.test(cursor.line.slice(cursor.column, cursor.column + 5));
    return opensAnother && this.syntax.delimiters.includes(first) && cursor.place.record > this.opening.record;
  }

  /** Passes the rest of the group, whatever names and values it has. */
  skipGroup(): void {
    const { cursor } = this;
    while (!this.closesGroup()) {
      if (/['"]/.test(this.peek()) || /^\d+[HLR]/i.test(cursor.line.slice(cursor.column, cursor.column + 6)))
        this.constant();
      else if (cursor.match(/\w+|\([^()]*\)/y) === null) cursor.column++;
    }
  }

  private peek(): string {
    const character = this.cursor.peek();
    if (character !== '') return character;
    throw this.cursor.error(
      'IO033',
      `the group ${this.group} is never closed; end it with "/" or "&END"`,
      this.opening,
    );
  }

  private closesGroup(): boolean {
    const { cursor } = this;
    const { place } = cursor;
    const first = this.peek();
    if (first !== '/' && !this.syntax.delimiters.includes(first)) return false;
    cursor.column++;
    if (first === '/') {
      if (/^END\b/i.test(cursor.line.slice(cursor.column)) || cursor.atEndOfValue(this.stops)) return true;
      throw cursor.error('IO034', `this "/" would end the group ${this.group}; quote paths and dates`, place);
    }
    const word = cursor.match(NAME)?.[0].toUpperCase();
    if (word === undefined || word === 'END') return true;
    throw cursor.error(
      'IO033',
      `the group ${word} opens before ${this.group} is closed; end it with "/" or "&END"`,
      place,
    );
  }

  private target(): { name: string; subscripts: string | undefined; substring: string | undefined } | undefined {
    const { cursor } = this;
    let name = cursor.match(NAME)?.[0];
    if (name === undefined) return undefined;
    for (;;) {
      const subscripts = cursor.match(SUBSCRIPTS)?.[1];
      const substring = cursor.match(SUBSCRIPTS)?.[1];
      const component = substring !== undefined ? undefined : cursor.match(COMPONENT)?.[1];
      if (component === undefined) return { name: name.toUpperCase(), subscripts, substring };
      name += `${subscripts === undefined ? '' : `(${subscripts.replace(/\s/g, '')})`}%${component}`;
    }
  }

  /** A word is a name unless it is a constant with no "=" after it. */
  private atName(): boolean {
    const { cursor } = this;
    const { column } = cursor;
    const word = this.target()?.name.replace(/%.*/, '');
    const next = word === undefined ? '' : cursor.peekInRecord();
    const isQuoted = word !== undefined && /^[BOZX]['"]/i.test(cursor.line.slice(column, column + 2));
    cursor.column = column;
    if (word === undefined || isQuoted) return false;
    return (
      (next !== '' && this.syntax.assigners.includes(next)) ||
      (logicalValue(word) ?? nonFiniteValue(word)) === undefined
    );
  }

  private values(): Assignment['values'] {
    const { cursor, syntax } = this;
    const values: Assignment['values'][number][] = [];
    for (let isAfterValue = false; ; ) {
      const first = this.peek();
      if (first === '/' || syntax.delimiters.includes(first) || this.atName()) break;
      if (syntax.separators.includes(first)) {
        if (!isAfterValue) values.push({ constant: null, count: 1 });
        cursor.column++;
        isAfterValue = false;
      } else {
        const count = cursor.repeatCount() ?? 1;
        values.push({ constant: cursor.atEndOfValue(this.stops) ? null : this.constant(), count });
        cursor.checkEndOfValue(this.stops);
        isAfterValue = true;
      }
    }
    return values.slice(0, values.findLastIndex(({ constant }) => constant !== null) + 1);
  }

  private constant(): Constant {
    const { cursor } = this;
    const { place } = cursor;
    if (/[\u2018-\u201e]/.test(cursor.line[cursor.column])) {
      throw cursor.error('IO034', `${cursor.line[cursor.column]} is a typographic quote; use ' or "`);
    }
    const counted = cursor.match(/(\d+)([HLR])/iy);
    if (counted !== null) {
      const count = Number(counted[1]);
      // Cards were padded, so a constant may end in blanks that the line has lost.
      if (cursor.column + count > Math.max(80, cursor.line.length)) {
        throw cursor.error(
          'IO033',
          `${describeValue(counted[0])} counts more characters than the line has left`,
          place,
        );
      }
      cursor.column += count;
      const text = cursor.line.slice(cursor.column - count, cursor.column).padEnd(count);
      return { ...place, form: counted[2].toUpperCase() as 'H' | 'L' | 'R', text };
    }
    const constant = cursor.constant(this.stops);
    const suffix = constant.form === 'quoted' ? cursor.match(/[HLR]\b/iy) : null;
    return suffix === null ? constant : { ...constant, form: suffix[0].toUpperCase() as 'H' | 'L' | 'R' };
  }
}
