// The pages of a listing. Column 1 of each line is its carriage control, where 1 starts a page.
import type { Settings } from '../options.ts';
import { printable } from '../source/diagnostics.ts';

const HEADING_LINES = 2;
const twoDigits = (parts: readonly number[], separator: string): string =>
  parts.map((part) => String(part % 100).padStart(2, '0')).join(separator);

export class Pages {
  readonly lines: string[] = [];
  /** The unit that is being listed. */
  title = '';
  readonly #settings: Settings;
  #page = 0;
  #linesLeft = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Has the next line start a page. */
  eject(): void {
    this.#linesLeft = 0;
  }

  add(text: string = ''): void {
    if (this.#linesLeft <= 0) this.#startPage();
    this.lines.push(` ${printable(text).trimEnd()}`);
    this.#linesLeft--;
  }

  #startPage(): void {
    const { date, letters, allocation, linesPerPage } = this.#settings;
    const day = twoDigits([date.getMonth() + 1, date.getDate(), date.getFullYear()], '/');
    const time = twoDigits([date.getHours(), date.getMinutes(), date.getSeconds()], ':');
    const options = `ON=${letters}  ALLOC=${allocation.toUpperCase()}`;
    this.lines.push(
      `1${this.title.padEnd(10)}${options.padEnd(44)}${day}  ${time}  COSLIB CFT  PAGE ${++this.#page}`,
      ' ',
    );
    this.#linesLeft = Math.max(1, linesPerPage - HEADING_LINES);
  }
}
