// The words of a layout, with their places for error messages.
import { CosError } from '@coslib/word';

export interface Token {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const LONGEST_LAYOUT = 1_000_000;

export function layoutError({ line, column }: Token, problem: string): CosError {
  return new CosError('BAD_LAYOUT', `layout line ${line}, column ${column}: ${problem}`);
}

export function shown({ text }: Token): string {
  return text === '' ? 'the end' : JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}...` : text);
}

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
      .split(/\r\n|[\r\n]/);
    for (const [i, line] of lines.entries()) {
      for (const { 0: text, index } of line.replace(/#.*/s, '').matchAll(/[:[\]{}/]|[^\s,;:[\]{}/]+/g)) {
        this.#tokens.push({ text, line: i + 1, column: index + 1 });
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

  whole(least: number): number {
    const token = this.take();
    if (/^\d{1,10}$/.test(token.text) && Number(token.text) >= least) return Number(token.text);
    throw layoutError(token, `expected a whole number from ${least} to 9999999999, found ${shown(token)}`);
  }
}
