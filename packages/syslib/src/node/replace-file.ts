import { accessSync, constants, fchmodSync, fsyncSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CosError } from '@coslib/word';
import type { Storage } from '../storage/types.ts';
import { FileStorage } from './files.ts';
import { removeAtExit } from './sweeper.ts';
import { targetOf } from './targets.ts';

/** A name that no other process is using. */
function uniqueName(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}${Date.now().toString(36)}`;
}

/**
 * Creates or replaces a file, whole or not at all. If `fill` throws, or the process is killed, the file is as it was
 * and nothing is left beside it. The system's errors, such as EACCES, are thrown as Node gives them.
 *
 * @param path The file's path. Its permissions stay, and a symbolic link is written through.
 * @param fill Writes the new contents into empty storage, which it must not close.
 * @returns What `fill` returns.
 * @throws `NOT_A_FILE` if the path is that of a folder, a device or an open descriptor.
 */
export function replaceFile<T>(path: string, fill: (storage: Storage) => T): T {
  const old = statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file, a device, or a link rather than what it leads to.
  const { path: target, descriptor } = targetOf(path);
  if (descriptor || (old && !old.isFile()))
    throw new CosError('NOT_A_FILE', `replaceFile: ${path} is not an ordinary file`);
  if (old) accessSync(path, constants.W_OK);
  const temporary = join(dirname(target), `.coslib-${uniqueName()}.tmp`);
  const removal = removeAtExit(temporary);
  let storage: FileStorage | undefined;
  try {
    storage = new FileStorage(temporary, 'wx+', old && 0o600);
    if (old) fchmodSync(storage.descriptor, old.mode & 0o777);
    const result = fill(storage);
    fsyncSync(storage.descriptor);
    storage.close();
    renameSync(temporary, target);
    return result;
  } catch (error) {
    storage?.close();
    if (storage) rmSync(temporary, { force: true });
    throw error;
  } finally {
    removal.cancel();
  }
}
