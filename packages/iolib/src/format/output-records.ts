import type { RecordSink } from '../text/records.ts';
import { ASTERISK, BLANK, MINUS, ZERO } from './codes.ts';
import type { Rounded } from './rounding.ts';

const LAST_ASCII = 127;
/** Strings are made this many characters at a time, and cut into records, which is far cheaper than one by one. */
const BATCH = 1 << 14;
/** Few enough to pass as arguments. */
const ARGUMENTS = 4096;

let asciiDecoder: TextDecoder | undefined;
/** The buffer of the last statement to end. Making one costs more than writing a line. */
let spare: Uint8Array | undefined;

function textOf(codes: Uint8Array | Uint16Array): string {
  asciiDecoder ??= new TextDecoder();
  if (codes instanceof Uint8Array) return asciiDecoder.decode(codes);
  let text = '';
  for (let i = 0; i < codes.length; i += ARGUMENTS) text += String.fromCharCode(...codes.subarray(i, i + ARGUMENTS));
  return text;
}

/** The record being made, which T and TL may go back over, after those that the sink has yet to get. */
export class OutputRecords {
  /** The record that is ended next is the statement's last, and a prompt. */
  isPrompt = false;
  private readonly sink: RecordSink;
  private codes: Uint8Array | Uint16Array;
  private ends: number[] = [];
  private start = 0;
  private end = 0;
  /** Where the next character goes. */
  private at = 0;

  constructor(sink: RecordSink) {
    this.sink = sink;
    this.codes = spare ?? new Uint8Array(256);
    spare = undefined;
  }

  get isEmpty(): boolean {
    return this.end === this.start;
  }

  /** Goes to a column, filling any gap with blanks. The caller then puts exactly `width` characters. */
  open(column: number, width: number): void {
    const at = this.start + column;
    if (at + width > this.codes.length) this.grow(2 * (at + width), this.codes instanceof Uint16Array);
    if (at > this.end) this.codes.fill(BLANK, this.end, at);
    if (at + width > this.end) this.end = at + width;
    this.at = at;
  }

  private grow(length: number, isWide: boolean): void {
    const codes = isWide ? new Uint16Array(length) : new Uint8Array(length);
    codes.set(this.codes);
    this.codes = codes;
  }

  code(code: number): void {
    this.codes[this.at++] = code;
  }

  fill(code: number, count: number): void {
    const { codes, at } = this;
    for (let i = 0; i < count; i++) codes[at + i] = code;
    if (count > 0) this.at += count;
  }

  asterisks(width: number): void {
    this.fill(ASTERISK, width);
  }

  text(text: string): void {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > LAST_ASCII && this.codes instanceof Uint8Array) this.grow(this.codes.length, true);
      this.code(code);
    }
  }

  /** Puts text at the right of a field, or asterisks if it is too long. */
  justified(text: string, width: number): void {
    if (text.length > width) this.asterisks(width);
    else {
      this.fill(BLANK, width - text.length);
      this.text(text);
    }
  }

  /** Puts `count` digits from index `from`, with zeros where there are none. */
  digits({ codes: digits, length }: Rounded, from: number, count: number): void {
    const { codes } = this;
    let { at } = this;
    for (let i = from; i < from + count; i++) codes[at++] = i >= 0 && i < length ? digits[i] : ZERO;
    this.at = at;
  }

  /** Fills a field with a whole number below 2^31, its sign if that is not 0, and `padding` to the left. */
  smallInteger(value: number, sign: number, padding: number, width: number): void {
    const { codes, at } = this;
    let i = at + width;
    let rest = value | 0;
    do {
      const tens = (rest / 10) | 0;
      codes[--i] = ZERO + rest - 10 * tens;
      rest = tens;
    } while (rest > 0 && i > at);
    if (rest > 0 || (sign !== 0 && i === at)) {
      this.asterisks(width);
      return;
    }
    if (sign !== 0) codes[--i] = sign;
    while (i > at) codes[--i] = padding;
    this.at = at + width;
  }

  /** Fills `count` fields with integers, two digits at a step and with no branch on a sign. */
  integers(values: Int32Array, from: number, count: number, width: number): void {
    const { codes } = this;
    let start = this.at;
    for (let k = from; k < from + count; k++, start += width) {
      const negative = values[k] >>> 31;
      let rest = Math.abs(values[k]) >>> 0;
      let i = start + width;
      for (; rest >= 10 && i - start >= 2; i -= 2) {
        const hundreds = (rest / 100) >>> 0;
        const pair = (rest - Math.imul(hundreds, 100)) | 0;
        const tens = (pair * 103) >> 10;
        codes[i - 1] = ZERO + pair - 10 * tens;
        codes[i - 2] = ZERO + tens;
        rest = hundreds;
      }
      const hasDigit = rest > 0 || i === start + width;
      if (rest >= 10 || i - start < negative + Number(hasDigit)) codes.fill(ASTERISK, start, start + width);
      else {
        if (hasDigit) codes[--i] = ZERO + rest;
        if (i > start) codes[--i] = BLANK + negative * (MINUS - BLANK);
        while (i > start) codes[--i] = BLANK;
      }
    }
    this.at = start;
  }

  endRecord(): void {
    this.ends.push(this.end);
    this.start = this.end;
    if (this.end + this.ends.length >= BATCH) this.flush();
  }

  /** Gives the sink the records that have been ended, and drops the rest. */
  flush(): void {
    const { ends, sink } = this;
    const text = textOf(this.codes.subarray(0, this.start));
    this.ends = [];
    this.start = 0;
    this.end = 0;
    for (let i = 0, from = 0; i < ends.length; from = ends[i++])
      sink.put(text.slice(from, ends[i]), this.isPrompt && i === ends.length - 1);
  }

  /** Hands over the last records, and keeps the buffer for the next statement to use. */
  close(): void {
    this.flush();
    if (this.codes instanceof Uint8Array && this.codes.length <= 4 * BATCH) spare = this.codes;
  }
}

export function countDigits(value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return count;
}
