// Files that hold a program, as source or as binary.

import { type AssembleOptions, type Assembly, assemble } from '@coslib/core-cpu';
import { type ByteSource, MemoryStorage, readLines } from '@coslib/syslib';
import { readFully } from '@coslib/syslib/blocked';
import { linesOfText, startsLikeBlocked } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { looksLikeProgram, type ObjectFile, readObjectFile, readWhole } from './read-program.ts';

/** CAL source, or a relocatable, absolute or library file. */
export interface ProgramFile {
  /** For messages and the load map. */
  readonly name: string;
  readonly contents: string | Uint8Array | ByteSource;
}

export const MOST_SOURCE_CHARACTERS: number = 2 ** 25;
/** A name that says binary is believed, so that damage to the first word is reported as that. */
const BINARY_NAME = /\.(obj|abs|lib|bin)$/i;
const HEAD_BYTES = 65_536;

function contentsOf(file: ProgramFile): string | Uint8Array {
  const contents = file?.contents;
  if (typeof contents === 'string' || ArrayBuffer.isView(contents)) return contents;
  if (typeof contents?.read === 'function') return readWhole(file.name, contents);
  throw badArgument(
    'loadModules',
    `a file's contents must be text, bytes or a ByteSource, not ${describeValue(contents)}`,
  );
}

function linesOf(bytes: Uint8Array): Iterable<string> {
  const source = new MemoryStorage(bytes);
  return startsLikeBlocked(source) ? readLines(source) : linesOfText(source);
}

function assembleContents(name: string, contents: string | Uint8Array, options?: AssembleOptions): Assembly {
  if (contents.length > MOST_SOURCE_CHARACTERS)
    throw new CosError('BAD_SOURCE', `${name}: a source has at most 32 MiB`);
  let text: string;
  try {
    text = typeof contents === 'string' ? contents : [...linesOf(contents)].join('\n');
  } catch (error) {
    throw error instanceof CosError ? new CosError(error.code, `${name}: ${error.message}`, error) : error;
  }
  if (text.includes('\0'))
    throw new CosError(
      'BAD_SOURCE',
      `${name}: it has zero bytes but no loader table, so it is neither CAL source nor a program`,
    );
  return assemble(text, { ...options, name });
}

/** Assembles CAL from text, from a text file in any common encoding, or from a blocked dataset. */
export function assembleFile(file: ProgramFile, options?: Omit<AssembleOptions, 'name'>): Assembly {
  const contents = contentsOf(file);
  if (typeof contents !== 'string' && looksLikeProgram(contents))
    throw new CosError('BAD_SOURCE', `${file.name}: it is a binary program, not CAL source`);
  return assembleContents(file.name, contents, options);
}

/** The modules of a file, assembled if it is source. */
export function loadModules(file: ProgramFile): ObjectFile {
  const contents = contentsOf(file);
  const { name } = file;
  const isBinary = typeof contents !== 'string' && (looksLikeProgram(contents) || BINARY_NAME.test(name));
  return isBinary ? readObjectFile(name, contents) : { name, modules: assembleContents(name, contents).modules };
}

/** Tells a program from a job deck: by its first word, or whether IDENT comes before any JOB, or else by its name. */
export function isProgramFile(file: ProgramFile): boolean {
  const { name, contents } = file;
  const source = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  const head = new Uint8Array(HEAD_BYTES);
  const bytes = head.subarray(0, readFully(ArrayBuffer.isView(source) ? new MemoryStorage(source) : source, head, 0));
  if (looksLikeProgram(bytes)) return true;
  try {
    for (const line of linesOf(bytes)) if (/^\s*(JOB\s*[,(.]|IDENT\s)/i.test(line)) return /^\s*I/i.test(line);
  } catch (error) {
    // The head may stop in the middle of a block or a character.
    if (!(error instanceof CosError)) throw error;
  }
  return /\.cal$/i.test(name) || BINARY_NAME.test(name);
}
