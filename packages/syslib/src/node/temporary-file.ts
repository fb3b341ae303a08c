import * as fs from 'node:fs';
import * as os from 'node:os';
import { CosError } from '@coslib/word';
import { namelessFile } from '../storage/scratch.ts';
import { copyBytes } from '../storage/transfer.ts';
import type { Storage } from '../storage/types.ts';
import { type FileSource, openSource } from './files.ts';

/**
 * Makes storage in the system's temporary folder.
 *
 * @returns Empty storage, which is gone when it is closed or the process ends.
 */
export function temporaryFile(): Storage {
  return namelessFile(fs, os);
}

/**
 * Opens a file, pipe or device to read in any order. What is not an ordinary file named by its path is first read to
 * its end, into a temporary file.
 * The system's errors, such as ENOENT, are thrown as Node gives them.
 *
 * @param file A path, or an open descriptor, such as 0 for standard input.
 * @param mostBytes The most to copy into the temporary file. Default no limit.
 * @returns A source with a `size`, for the caller to close.
 * @throws `NOT_A_FILE` if it is a folder, or `BAD_ARGUMENT` if a pipe goes on past `mostBytes`.
 */
export function openSeekable(file: string | number, mostBytes: number = Number.POSITIVE_INFINITY): FileSource {
  const source = openSource(file);
  if (source.size !== undefined) return source;
  let copy: Storage | undefined;
  const write = (bytes: Uint8Array, position: number): void => {
    if (position + bytes.length > mostBytes) {
      const name = typeof file === 'string' ? file : 'the input';
      throw new CosError('BAD_ARGUMENT', `${name} goes on past ${mostBytes} bytes; if it has an end, put it in a file`);
    }
    copy?.write(bytes, position);
  };
  try {
    copy = temporaryFile();
    copyBytes(source, { write });
    return copy;
  } catch (error) {
    copy?.close();
    throw error;
  } finally {
    source.close();
  }
}
