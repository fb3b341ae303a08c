import { fsyncSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Storage } from '../storage/types.ts';
import { FileStorage } from './files.ts';

/** A name that no other process is using. */
export function uniqueName(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}${Date.now().toString(36)}`;
}

/** Creates or replaces a file with what `fill` writes. If that throws, the file is as it was. */
export function replaceFile<T>(path: string, fill: (storage: Storage) => T): T {
  const temporary = join(dirname(path), `.coslib-${uniqueName()}.tmp`);
  const storage = new FileStorage(temporary, 'wx+');
  try {
    const result = fill(storage);
    fsyncSync(storage.descriptor);
    storage.close();
    renameSync(temporary, path);
    return result;
  } catch (error) {
    storage.close();
    rmSync(temporary, { force: true });
    throw error;
  }
}
