import * as fs from 'node:fs';
import * as os from 'node:os';
import { namelessFile } from '../storage/scratch.ts';
import { copyBytes } from '../storage/transfer.ts';
import type { Storage } from '../storage/types.ts';
import { type FileSource, openSource } from './files.ts';

/** Storage in the system's temporary folder, gone when it is closed or the process ends. */
export function temporaryFile(): Storage {
  return namelessFile(fs, os);
}

/** As `openSource`, but a pipe is first read to its end into a temporary file. */
export function openSeekable(file: string | number): FileSource {
  const source = openSource(file);
  if (source.size !== undefined) return source;
  try {
    const copy = temporaryFile();
    copyBytes(source, copy);
    return copy;
  } finally {
    source.close();
  }
}
