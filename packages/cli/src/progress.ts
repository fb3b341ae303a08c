// Progress on a terminal, as one line that is drawn again and again.
import { existsSync, fstatSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { printError } from './terminal.ts';

/** Goes back to the start of the line, and erases it. */
export const CLEAR_LINE = '\r\x1b[K';

const BAR_WIDTH = 30;
/** Quick work shows nothing. */
const FIRST_MS = 500;
const EVERY_MS = 200;

/** A bar and a percentage, for a share from 0 to 1. */
export function barOf(share: number): string {
  return `[${'#'.repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '-')}] ${Math.floor(100 * share)}%`;
}

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0);
}

/** How far one input has been read. */
export interface ProgressLine {
  /** Draws the line if it is due. `size` is undefined for a pipe. */
  show(position: number, size: number | undefined): void;
  /** Erases it, so that something else can be printed. */
  clear(): void;
}

/** A line on standard error; or undefined if that is no terminal, or the output at this path may reach it too. */
export function progressLine(output: string): ProgressLine | undefined {
  if (!fstatSync(2).isCharacterDevice() || !process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const target = output === '-' ? fstatSync(1) : existsSync(output) ? statSync(output) : undefined;
  if (target?.isFile() === false && output !== devNull) return undefined;
  const start = performance.now();
  let due = start + FIRST_MS;
  let isShown = false;
  return {
    show(position: number, size: number | undefined): void {
      const now = performance.now();
      if (now < due) return;
      [due, isShown] = [now + EVERY_MS, true];
      const amount = size
        ? `${barOf(Math.min(1, position / size))}  ${megabytes(position)} of ${megabytes(size)}`
        : megabytes(position);
      const line = `${amount} MB, ${megabytes((1000 * position) / (now - start))} MB/s`;
      // A line that wrapped could not be erased.
      printError(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear(): void {
      if (isShown) printError(CLEAR_LINE);
      isShown = false;
    },
  };
}
