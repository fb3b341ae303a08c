import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { homedir, hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { CosError } from '@coslib/word';
import type { CatalogStore } from '../catalog/store.ts';
import type { ByteSink, Storage } from '../storage/types.ts';
import { errorCode, FileStorage, sleep } from './files.ts';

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

/** Where the system tells, the process's start time, which sets it apart from a later one with its number. */
function startTime(pid: number): string {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)?.split(' ') ?? [];
    return fields[0] === 'Z' ? 'ended' : (fields[19] ?? '0');
  } catch {
    return '0';
  }
}

function isRunning(host: string, name: string): boolean {
  const [otherHost, pid, started] = name.split('-');
  if (otherHost !== host || !(Number(pid) > 0)) return true;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return false;
  }
  const actual = startTime(Number(pid));
  return actual === '0' || started === '0' || actual === started;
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
  const host = hostname().replace(/[^A-Za-z0-9]/g, '_');

  function attempt<T>(action: () => T, whenAbsent?: () => T): T {
    try {
      return action();
    } catch (error) {
      const code = errorCode(error);
      if (code === 'ENOENT' && whenAbsent) return whenAbsent();
      if (error instanceof CosError || code === undefined) throw error;
      const full = code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG';
      const cause = full ? 'has no room left on its disk' : `cannot be used: ${(error as Error).message}`;
      throw new CosError(full ? 'PD004' : 'CATALOG_IO', `the catalog in ${root} ${cause}`, { cause: error });
    }
  }

  return {
    location: root,
    process: `${host}-${process.pid}-${startTime(process.pid)}`,
    isRunning: (name: string): boolean => isRunning(host, name),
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
