// A program file's whole contents, and a source's text.
import { MemoryStorage } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { gunzip, inFile, isGzip, linesOf, looksLikeProgram } from './contents.ts';
import type { ProgramFile } from './file-kinds.ts';
import { readWhole } from './read-program.ts';

export const MOST_SOURCE_CHARACTERS: number = 2 ** 25;

export function contentsOf(file: ProgramFile): string | Uint8Array {
  const contents = file?.contents;
  if (typeof contents === 'string') return contents;
  if (!ArrayBuffer.isView(contents) && typeof contents?.read !== 'function') {
    const cause = `a file's contents must be text, bytes or a ByteSource, not ${describeValue(contents)}`;
    throw badArgument('loadModules', cause);
  }
  const source = ArrayBuffer.isView(contents) ? new MemoryStorage(contents) : contents;
  if (isGzip(source)) return inFile(file.name, () => gunzip(source).bytes());
  return ArrayBuffer.isView(contents) ? contents : readWhole(file.name, contents);
}

/** The text of a source in `language`, from a text file in any common encoding or from a blocked dataset. */
export function sourceText(file: ProgramFile, language: 'CAL' | 'FORTRAN'): string {
  const contents = contentsOf(file);
  const refuse = (cause: string): CosError => new CosError('BAD_SOURCE', `${file.name}: ${cause}`);
  if (typeof contents !== 'string' && looksLikeProgram(contents))
    throw refuse(`it is a binary program, not ${language} source`);
  if (contents.length > MOST_SOURCE_CHARACTERS) throw refuse('a source has at most 32 MiB');
  const text = typeof contents === 'string' ? contents : inFile(file.name, () => [...linesOf(contents)].join('\n'));
  if (text.includes('\0'))
    throw refuse(`it has zero bytes but no loader table, so it is neither ${language} source nor a program`);
  return text;
}
