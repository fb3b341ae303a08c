import type { CalOptions, ProgramFile } from '@coslib/cos-kernel';
import { type FileSource, openSeekable } from '@coslib/syslib/node';
import type { CalFlags } from './cal-flags.ts';
import { inputName, printable, printError } from './terminal.ts';

/** A pipe is copied to disk, which an endless one would fill. */
const MOST_PIPED_BYTES: number = 2 ** 30;

/** A file, or standard input for `-`, that can be read from any place. */
export function openInput(path: string): ProgramFile & { readonly contents: FileSource } {
  return { name: inputName(path), contents: openSeekable(path === '-' ? 0 : path, MOST_PIPED_BYTES) };
}

/** How to assemble a file, should it be CAL. */
export function calOptions({ systemText = [], standardText, implicitExternals }: CalFlags): CalOptions {
  return { systemTextFiles: systemText.map(openInput), standardText, implicitExternals };
}

export function printErrorLines(text: string): void {
  printError(`${text.split('\n').map(printable).join('\n')}\n`);
}
