import * as fs from 'node:fs';
import * as os from 'node:os';
import { namelessFile } from '../storage/scratch.ts';
import type { Storage } from '../storage/types.ts';

/** Storage in the system's temporary folder, gone when it is closed or the process ends. */
export function temporaryFile(): Storage {
  return namelessFile(fs, os);
}
