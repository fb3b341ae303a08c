// A job's lines on standard output. A write for each line would be slow, and a full buffer would be late, so the
// lines of a program that prints little go out at once, and those of one that prints much are gathered for a moment.
import { print, printableLine } from '../terminal.ts';

const MOST_PENDING = 65_536;
const LONGEST_WAIT_MS = 20;
/** Single writes that may be made in a row. One more is earned each millisecond. */
const BURST = 500;

export class Printer {
  /** No one reads standard output any more. */
  isUnread = false;
  /** A prompt is on the terminal, and no answer has ended its line. */
  isLineOpen = false;
  readonly #isTerminal: boolean;
  #pending = '';
  #writesLeft = BURST;
  #lastWrite = 0;

  constructor(isTerminal: boolean) {
    this.#isTerminal = isTerminal;
  }

  add(line: string, isPrompt = false): void {
    this.isLineOpen = isPrompt && this.#isTerminal;
    this.#pending += `${this.#isTerminal ? printableLine(line) : line}${this.isLineOpen ? '' : '\n'}`;
    if (this.#pending.length >= MOST_PENDING) this.flush();
  }

  addAll(lines: Iterable<string>): void {
    try {
      if (this.isLineOpen) this.add('');
      for (const line of lines) this.add(line);
    } finally {
      this.flush();
    }
  }

  /** Writes what is pending, if that is cheap or it has waited long enough. */
  flushIfDue(): void {
    if (this.#pending === '') return;
    if (this.#writesLeft >= 1 || performance.now() - this.#lastWrite >= LONGEST_WAIT_MS) this.flush();
  }

  flush(): void {
    const [text, now] = [this.#pending, performance.now()];
    this.#pending = '';
    this.#writesLeft = Math.max(0, Math.min(BURST, this.#writesLeft + now - this.#lastWrite) - 1);
    this.#lastWrite = now;
    try {
      if (!this.isUnread) print(text);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
      this.isUnread = true;
    }
  }
}
