export const BLANK = 32;
export const ZERO = 48;
const ASTERISK = 42;
/** Few enough to pass as arguments. */
const CHUNK = 4096;

/** The record being made, which T and TL may go back over. */
export class OutputRecord {
  /** A plain array, which `String.fromCharCode` takes several times faster than a typed one. */
  private codes: number[] = [];
  private length = 0;
  /** Where the next character goes. */
  private at = 0;

  /** Goes to a column, filling any gap with blanks. The caller then puts exactly `width` characters. */
  open(column: number, width: number): void {
    const { codes } = this;
    for (let i = this.length; i < column; i++) codes[i] = BLANK;
    this.at = column;
    if (column + width > this.length) this.length = column + width;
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
    const { codes, at } = this;
    for (let i = 0; i < text.length; i++) codes[at + i] = text.charCodeAt(i);
    this.at += text.length;
  }

  /** Puts text at the right of a field, or asterisks if it is too long. */
  justified(text: string, width: number): void {
    if (text.length > width) this.asterisks(width);
    else {
      this.fill(BLANK, width - text.length);
      this.text(text);
    }
  }

  /** Puts `count` digits from index `from`, with zeros where the string has none. */
  digits(digits: string, from: number, count: number): void {
    const { codes } = this;
    let { at } = this;
    for (let i = from; i < from + count; i++) codes[at++] = i >= 0 && i < digits.length ? digits.charCodeAt(i) : ZERO;
    this.at = at;
  }

  /** Puts the last `count` digits of a whole number below 2^31. */
  smallInteger(value: number, count: number): void {
    this.fill(ZERO, count);
    const { codes } = this;
    for (let rest = value | 0, i = this.at - 1; rest > 0; i--) {
      const tens = (rest / 10) | 0;
      codes[i] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  /** Hands over the record and starts the next. */
  take(): string {
    const { codes, length } = this;
    this.length = 0;
    if (codes.length !== length) codes.length = length;
    if (length <= CHUNK) return String.fromCharCode.apply(null, codes);
    let text = '';
    for (let i = 0; i < length; i += CHUNK) text += String.fromCharCode.apply(null, codes.slice(i, i + CHUNK));
    return text;
  }
}

export function countDigits(value: number): number {
  let count = 1;
  for (let power = 10; power <= value; power *= 10) count++;
  return count;
}
