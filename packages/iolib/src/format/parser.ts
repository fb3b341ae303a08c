// Parses a FORMAT by recursive descent into a flat list of steps, which control.ts walks. A group becomes an opening
// and a closing step, so that repeating it is a jump. The parser also counts the work that a group does without taking
// an item, to refuse a format that would spin for hours or for ever.
import { CosError, type ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import type { Dialect } from '../language/dialect.ts';
import { CRAY_COLUMNS, MOST_NESTING, MOST_REPEATS, MOST_WIDTH } from '../language/limits.ts';
import { ABSENT, type DataKind, type Descriptor, descriptor, editsReals, type Format } from './descriptor.ts';

/** What a group costs to pass through once: the data that it edits, and the work that it does besides. */
interface Weight {
  hasData: boolean;
  idle: number;
}

const DATA_KINDS: readonly DataKind[] = ['I', 'B', 'O', 'Z', 'F', 'E', 'D', 'G', 'L', 'A', 'R'];

/** Turns a format's text into steps. Commas are optional and blanks mean nothing, as CFT left both out. */
export class FormatParser {
  private readonly label: string;
  private readonly source: string;
  private readonly cray: boolean;
  private readonly steps: Descriptor[] = [];
  private at = 0;
  /** Where the descriptor being read starts. */
  private start = 0;
  private reversion = 0;

  constructor(label: string, source: string, dialect: Dialect) {
    this.label = label;
    this.source = source;
    this.cray = dialect === 'cray';
  }

  parse(): Format {
    if (!this.accept('(')) throw this.error('IO013', 'a format starts with "(", as in (5E16.8)');
    this.group(1);
    return { steps: this.steps, reversion: this.reversion, lastData: this.steps.findLastIndex((step) => step.isData) };
  }

  private error(code: ErrorCode, cause: string): CosError {
    const from = Math.max(0, this.start - 20);
    const shown = describeValue(from > 0 ? `...${this.source.slice(from)}` : this.source);
    const message = `${this.label}: column ${this.start + 1} of the format ${shown}: ${cause}`;
    return new CosError(code, message, { offset: this.start });
  }

  /** The descriptor so far, for messages. */
  private get written(): string {
    return describeValue(this.source.slice(this.start, this.at).trim());
  }

  private peek(): string {
    while (/\s/.test(this.source.charAt(this.at))) this.at++;
    return this.source.charAt(this.at).toUpperCase();
  }

  private accept(character: string): boolean {
    return this.peek() === character && ++this.at > 0;
  }

  private number(): number {
    let value = ABSENT;
    while (/\d/.test(this.peek())) value = Math.max(value, 0) * 10 + Number(this.source[this.at++]);
    return value;
  }

  private size(what: string): number {
    const value = this.number();
    if (value === ABSENT) throw this.error('IO018', `${this.written} lacks its ${what}`);
    if (value > MOST_WIDTH)
      throw this.error('LIMIT', `the ${what} of ${this.written} is above ${MOST_WIDTH}, the limit`);
    return value;
  }

  private group(depth: number): Weight {
    if (depth > MOST_NESTING) throw this.error('IO016', `groups nest deeper than ${MOST_NESTING}, the limit`);
    const opening = this.at - 1;
    const weight = { hasData: false, idle: 1 };
    while (!this.accept(')')) {
      if (this.peek() === '') {
        this.start = opening;
        throw this.error('IO016', 'this "(" is never closed');
      }
      if (this.accept(',')) continue;
      const start = this.at;
      const { hasData, idle } = this.item(depth);
      weight.hasData ||= hasData;
      weight.idle += idle;
      this.start = start;
      if (weight.idle > 2 * MOST_REPEATS) {
        throw this.error('LIMIT', `${this.written} repeats beyond the limit for descriptors that take no item`);
      }
    }
    return weight;
  }

  private item(depth: number): Weight {
    this.start = this.at;
    const negative = this.accept('-');
    const signed = negative || this.accept('+');
    const count = this.number();
    const letter = this.peek();
    if (letter !== '') this.at++;
    if (count > MOST_REPEATS)
      throw this.error('LIMIT', `the count of ${this.written} is above ${MOST_REPEATS}, the limit`);
    if (letter === 'P' && count !== ABSENT) return this.control('P', negative ? -count : count);
    if (letter === 'X' && count !== 0) return this.control(negative ? 'TL' : 'X', Math.abs(count));
    if (signed) throw this.error('IO015', `${this.written} has a sign, which only P and X may have`);
    if (count === 0) throw this.error('IO002', `the count of ${this.written} must be at least 1`);
    const repeat = Math.abs(count);
    if (letter === '(') return this.nested(repeat, depth);
    if (letter === '/') return this.control('/', repeat);
    if (letter === 'H' && count !== ABSENT) return this.hollerith(count);
    const uncounted = this.uncounted(letter, depth);
    if (uncounted === undefined) return this.data(letter, repeat);
    if (count !== ABSENT) throw this.error('IO015', `${this.written} cannot have a repeat count; put it in a group`);
    return uncounted;
  }

  private uncounted(letter: string, depth: number): Weight | undefined {
    if (letter === '*' && !this.cray && this.accept('(')) return this.nested(Number.POSITIVE_INFINITY, depth);
    if (letter === "'" || letter === '"' || letter === '*') return this.quoted(letter);
    if (letter === '$') return this.control('$', 0);
    if (letter === ':') return this.control(':', 1);
    if (letter === 'T') return this.tab();
    if (letter === 'S') {
      if (this.accept('P')) return this.control('SP', 1);
      this.accept('S');
      return this.control('SS', 1);
    }
    if (letter === 'B' && this.accept('N')) return this.control('BN', 1);
    if (letter === 'B' && this.accept('Z')) return this.control('BZ', 1);
    if (letter === 'D' && !this.cray && this.accept('C')) return this.control('DC', 1);
    if (letter === 'D' && !this.cray && this.accept('P')) return this.control('DP', 1);
    return undefined;
  }

  private control(kind: Descriptor['kind'], count: number): Weight {
    this.steps.push(descriptor(kind, { count, text: this.source.slice(this.start, this.at).trim() }));
    return { hasData: false, idle: kind === 'P' ? 1 : count };
  }

  private tab(): Weight {
    const relative = (['L', 'R'] as const).find((side) => this.accept(side));
    const count = this.size('column count');
    if (relative !== undefined) return this.control(relative === 'L' ? 'TL' : 'TR', count);
    if (count < 1 || (this.cray && count > CRAY_COLUMNS)) {
      throw this.error('IO012', `${this.written} names a column outside 1 to ${this.cray ? CRAY_COLUMNS : MOST_WIDTH}`);
    }
    return this.control('T', count);
  }

  private literal(text: string): Weight {
    this.steps.push(descriptor('literal', { text }));
    return { hasData: false, idle: text.length + 1 };
  }

  private hollerith(count: number): Weight {
    if (this.at + count > this.source.length) {
      throw this.error('IO015', `${this.written} counts more characters than the format has left`);
    }
    this.at += count;
    return this.literal(this.source.slice(this.at - count, this.at));
  }

  private quoted(quote: string): Weight {
    const pieces: string[] = [];
    do {
      const close = this.source.indexOf(quote, this.at);
      if (close < 0) throw this.error('IO015', `the text opened by this ${quote} is never closed`);
      pieces.push(this.source.slice(this.at, close));
      this.at = close + 1;
    } while (quote !== '*' && this.source[this.at] === quote && ++this.at > 0);
    return this.literal(pieces.join(quote));
  }

  private nested(count: number, depth: number): Weight {
    const start = this.start;
    if (depth === 1) this.reversion = this.steps.length;
    const back = this.steps.push(descriptor('(', { count }));
    const { hasData, idle } = this.group(depth + 1);
    this.steps.push(descriptor(')', { count, back }));
    this.start = start;
    if (!hasData && count > MOST_REPEATS)
      throw this.error('IO063', `${this.written} takes no item, so would never end`);
    // Each turn of a group with data uses up an item, so its repeats cost no more than the list does.
    return { hasData, idle: hasData ? idle : idle * count };
  }

  private data(letter: string, count: number): Weight {
    let kind = DATA_KINDS.find((candidate) => candidate === letter);
    if (kind === 'E' && this.accept('S')) kind = 'ES';
    else if (kind === 'E' && this.accept('N')) kind = 'EN';
    if (kind === undefined) throw this.error('IO017', `${this.written} is not an edit descriptor`);
    if (this.cray && (kind === 'B' || kind.length > 1)) {
      throw this.error('IO017', `CFT has no ${kind} descriptor; the standard dialect does`);
    }
    const width = kind === 'A' && !/\d/.test(this.peek()) ? ABSENT : this.size('width');
    if (width === 0 && (this.cray || 'LAR'.includes(kind))) throw this.error('IO018', `${this.written} has no width`);
    const digits = !'LAR'.includes(kind) && this.accept('.') ? this.size('digit count') : ABSENT;
    if (digits === ABSENT && editsReals(kind) && !(kind === 'G' && width === 0)) {
      throw this.error('IO018', `${this.written} lacks its digit count, as in ${kind}${width}.${width >> 1}`);
    }
    const exponentDigits = editsReals(kind) && kind !== 'F' && this.accept('E') ? this.size('exponent width') : ABSENT;
    const text = this.source
      .slice(this.start, this.at)
      .replace(/^[\d\s]*|\s/g, '')
      .toUpperCase();
    this.steps.push(descriptor(kind, { isData: true, count, width, digits, exponentDigits, text }));
    return { hasData: true, idle: 0 };
  }
}
