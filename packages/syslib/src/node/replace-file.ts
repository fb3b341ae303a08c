import { accessSync, constants, fchmodSync, fsyncSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CosError } from '@coslib/word';
import type { Storage } from '../storage/types.ts';
import { FileStorage } from './files.ts';

/** A name that no other process is using. */
function uniqueName(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}${Date.now().toString(36)}`;
}

/** Creates or replaces a file with what `fill` writes. If that throws, the file is as it was. Its permissions stay. */
export function replaceFile<T>(path: string, fill: (storage: Storage) => T): T {
  const old = statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file, a device, or a link rather than what it leads to.
  if (old && !old.isFile()) throw new CosError('NOT_A_FILE', `replaceFile: ${path} is not an ordinary file`);
  if (old) accessSync(path, constants.W_OK);
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.coslib-${uniqueName()}.tmp`);
  const storage = new FileStorage(temporary, 'wx+', old && 0o600);
  try {
    if (old) fchmodSync(storage.descriptor, old.mode & 0o777);
    const result = fill(storage);
    fsyncSync(storage.descriptor);
    storage.close();
    renameSync(temporary, target);
    return result;
  } catch (error) {
    storage.close();
    rmSync(temporary, { force: true });
    throw error;
  }
}
