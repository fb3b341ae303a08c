import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { CosError } from '@coslib/word';
import type { CatalogStore } from '../catalog/store.ts';
import { describeShortage, errorCode } from '../storage/system-errors.ts';
import type { ByteSink, Storage } from '../storage/types.ts';
import { FileStorage, sleep } from './files.ts';
import { formatName, hasEnded, thisProcess } from './processes.ts';
import { removeAtExit } from './sweeper.ts';

/**
 * Tells where permanent datasets are kept when no folder is named. It creates nothing.
 *
 * @returns The environment's `COS_CATALOG`, or else `coslib/catalog` in the user's data directory.
 */
export function defaultCatalogFolder(): string {
  const { COS_CATALOG, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (COS_CATALOG) return COS_CATALOG;
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  const data = XDG_DATA_HOME || (process.platform === 'win32' && LOCALAPPDATA) || join(homedir(), usual);
  return join(data, 'coslib', 'catalog');
}

function syncFolder(path: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } catch (error) {
    // Some file systems cannot sync a folder.
    if (errorCode(error) !== 'EINVAL' && errorCode(error) !== 'ENOTSUP') throw error;
  } finally {
    closeSync(descriptor);
  }
}

function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  mkdirSync(path, { recursive: true });
  syncFolder(dirname(path));
}

function move(from: string, to: string): boolean {
  const isFolder = statSync(from).isDirectory();
  if (isFolder) syncFolder(from);
  makeFolder(dirname(to));
  try {
    renameSync(from, to);
  } catch (error) {
    const code = errorCode(error);
    if (isFolder && (code === 'ENOTEMPTY' || code === 'EEXIST' || (code === 'EPERM' && existsSync(to)))) return false;
    throw error;
  }
  syncFolder(dirname(to));
  syncFolder(dirname(from));
  return true;
}

function createFile(path: string, fill: (sink: ByteSink) => void): void {
  makeFolder(dirname(path));
  const file = new FileStorage(path, 'wx+');
  try {
    fill(file);
    fsyncSync(file.descriptor);
  } finally {
    file.close();
  }
}

/**
 * Gives a catalog of permanent datasets that lives in a folder. Several processes may use it at once.
 *
 * @param folder Its path, by default `defaultCatalogFolder()`. It is made when something is first saved.
 * @returns A `catalog` for `createJob` or `listCatalog`. Trouble with the disk shows when it is used, as `CATALOG_IO`
 *   or `PD004`.
 */
export function folderCatalog(folder: string = defaultCatalogFolder()): CatalogStore {
  const root = resolve(folder);
  const self = thisProcess();

  function attempt<T>(action: () => T, whenAbsent?: () => T): T {
    try {
      return action();
    } catch (error) {
      const code = errorCode(error);
      if (code === 'ENOENT' && whenAbsent) return whenAbsent();
      if (error instanceof CosError || code === undefined) throw error;
      const full = code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG';
      const reason = describeShortage(error) ?? (error as Error).message;
      const cause = code === 'ENOSPC' ? 'has no room left on its disk' : `cannot be used: ${reason}`;
      throw new CosError(full ? 'PD004' : 'CATALOG_IO', `the catalog in ${root} ${cause}`, { cause: error });
    }
  }

  return {
    location: root,
    process: formatName(self),
    isRunning: (name: string): boolean => !hasEnded(name, self, root),
    removeAtExit: (path: string): (() => void) => removeAtExit(join(root, path)).cancel,
    pause(milliseconds: number): boolean {
      sleep(milliseconds);
      return true;
    },
    list(path: string): string[] {
      const list = (): string[] => readdirSync(join(root, path));
      return attempt(list, () => []);
    },
    open(path: string): Storage | undefined {
      const open = (): Storage | undefined => new FileStorage(join(root, path));
      return attempt(open, () => undefined);
    },
    create: (path: string, fill: (sink: ByteSink) => void): void => attempt(() => createFile(join(root, path), fill)),
    append(path: string, bytes: Uint8Array): boolean {
      const append = (): boolean => {
        appendFileSync(join(root, path), bytes);
        return true;
      };
      return attempt(append, () => false);
    },
    rename: (from: string, to: string): boolean => attempt(() => move(join(root, from), join(root, to))),
    remove: (path: string): void => attempt(() => rmSync(join(root, path), { recursive: true, force: true })),
  };
}
