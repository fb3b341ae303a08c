import * as fs from 'node:fs';
import * as os from 'node:os';
import { CosError } from '@coslib/word';
import { namelessFile } from '../storage/scratch.ts';
import { copyBytes } from '../storage/transfer.ts';
import type { Storage } from '../storage/types.ts';
import { type FileSource, openSource } from './files.ts';

/** Storage in the system's temporary folder, gone when it is closed or the process ends. */
export function temporaryFile(): Storage {
  return namelessFile(fs, os);
}

/** As `openSource`, but a pipe is first read to its end into a temporary file, of at most `mostBytes`. */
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
