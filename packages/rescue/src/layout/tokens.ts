// The words of a layout, with their places for error messages.
import { CosError } from '@coslib/word';

export interface Token {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const LONGEST_LAYOUT = 1_000_000;

/** In order: a comment, quoted text, a symbol, a number with a signed exponent, any other word, a lone sign. */
const TOKEN =
  /#.*|"[^"]*"?|'[^']*'?|[<>!=]=|[:[\]{}()/*=<>!]|[+-]?[\d.]{1,70}[ed][+-]\d+|[+-]?[^\s,;#:[\]{}()/*=<>!+-]+|[+-]/gis;

/** The `BAD_LAYOUT` error for a problem at a token. */
export function layoutError({ line, column }: Token, problem: string): CosError {
  return new CosError('BAD_LAYOUT', `layout line ${line}, column ${column}: ${problem}`);
}

/** A token as a message quotes it. */
export function shown({ text }: Token): string {
  return text === '' ? 'the end' : JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}...` : text);
}

/** Whether a token may name a field or a dimension. */
export function isName({ text }: Token): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]{0,127}$/u.test(text);
}

/** A layout's words, read from first to last. An empty one marks the end. */
export class Tokens {
  readonly #tokens: Token[] = [];
  #next = 0;

  /** Blanks, commas, semicolons and line ends all just separate. */
  constructor(source: string) {
    if (source.length > LONGEST_LAYOUT)
      throw new CosError('BAD_LAYOUT', `a layout has at most ${LONGEST_LAYOUT} characters`);
    const lines = source
      .normalize('NFC')
      .replaceAll('\x1a', ' ')
      .replaceAll('\u2212', '-')
      .replace(/[\u201c\u201d]/g, '"')
      .replace(/[\u2018\u2019]/g, "'")
      .split(/\r\n|[\r\n]/);
    for (const [i, line] of lines.entries()) {
      for (const { 0: text, index } of line.matchAll(TOKEN)) {
        if (text[0] !== '#') this.#tokens.push({ text, line: i + 1, column: index + 1 });
      }
    }
    this.#tokens.push({ text: '', line: lines.length, column: lines[lines.length - 1].length + 1 });
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#next + ahead, this.#tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.#next++;
    return token;
  }

  /** Takes the next token if it is one of these, in any case, and is not the name of a field. */
  accept(...words: string[]): string | undefined {
    const word = this.peek().text.toLowerCase();
    if (!words.includes(word) || (/\w/.test(word) && this.peek(1).text === ':')) return undefined;
    this.#next++;
    return word;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw layoutError(this.peek(), `expected "${symbol}", found ${shown(this.peek())}`);
  }

  /** Text in quotes, or else a run of tokens with nothing between them, such as `m/s`. */
  phrase(): string {
    const first = this.peek();
    const text = this.#phrase();
    if (text.includes('\ufffd')) throw layoutError(first, 'this text is not UTF-8; save the layout as UTF-8');
    return text;
  }

  #phrase(): string {
    let token = this.take();
    const [quote] = token.text;
    if (quote === '"' || quote === "'") {
      if (token.text.length > 1 && token.text.endsWith(quote)) return token.text.slice(1, -1);
      throw layoutError(token, 'the quotation has no end');
    }
    if (/^[{}]?$/.test(token.text) || this.peek().text === ':')
      throw layoutError(token, `expected some text, found ${shown(token)}`);
    let { text } = token;
    const touches = ({ line, column }: Token): boolean =>
      line === token.line && column === token.column + token.text.length;
    while (touches(this.peek()) && !/^}?$/.test(this.peek().text)) {
      token = this.take();
      text += token.text;
    }
    return text;
  }

  /** Takes a sign, whether it stands alone or starts the next token, and gives 1 or -1; or 0 if there is none. */
  sign(): number {
    const token = this.peek();
    if (!/^[+-]/.test(token.text)) return 0;
    if (token.text.length === 1) this.#next++;
    else this.#tokens[this.#next] = { ...token, text: token.text.slice(1), column: token.column + 1 };
    return token.text[0] === '-' ? -1 : 1;
  }

  /** The tokens taken so far, for `since`. */
  get position(): number {
    return this.#next;
  }

  /** The words taken since a position, run together. */
  since(position: number): string {
    return this.#tokens
      .slice(position, this.#next)
      .map(({ text }) => text)
      .join('');
  }

  whole(least: number): number {
    const token = this.take();
    if (/^\d{1,10}$/.test(token.text) && Number(token.text) >= least) return Number(token.text);
    throw layoutError(token, `expected a whole number from ${least} to 9999999999, found ${shown(token)}`);
  }
}
