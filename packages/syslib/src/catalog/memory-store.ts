import { MemoryStorage } from '../storage/memory.ts';
import type { ByteSink, Storage } from '../storage/types.ts';
import type { CatalogStore } from './store.ts';

type Folder = Map<string, Folder | MemoryStorage>;

/**
 * Makes an empty catalog of permanent datasets in memory.
 *
 * @returns A `catalog` for `createJob`. Jobs that are given the same one share it, for as long as the object lasts.
 */
export function memoryCatalog(): CatalogStore {
  const root: Folder = new Map();

  /** The folder that holds `path`, and the last name in it. */
  function locate(path: string, make = false): [Folder | undefined, string] {
    const names = path.split('/');
    let folder: Folder | undefined = root;
    for (const name of names.slice(0, -1)) {
      if (make && !folder?.has(name)) folder?.set(name, new Map());
      const next: Folder | MemoryStorage | undefined = folder?.get(name);
      folder = next instanceof Map ? next : undefined;
    }
    return [folder, names[names.length - 1]];
  }

  function find(path: string): Folder | MemoryStorage | undefined {
    const [folder, name] = locate(path);
    return path === '' ? root : folder?.get(name);
  }

  function put(path: string, entry: Folder | MemoryStorage): void {
    const [folder, name] = locate(path, true);
    folder?.set(name, entry);
  }

  function remove(path: string): void {
    const [folder, name] = locate(path);
    folder?.delete(name);
  }

  return {
    location: 'memory',
    process: 'memory',
    isRunning: (): boolean => true,
    pause: (): boolean => false,
    list(path: string): string[] {
      const folder = find(path);
      return folder instanceof Map ? [...folder.keys()] : [];
    },
    open(path: string): Storage | undefined {
      const file = find(path);
      return file instanceof MemoryStorage ? new MemoryStorage(file.bytes()) : undefined;
    },
    create(path: string, fill: (sink: ByteSink) => void): void {
      const file = new MemoryStorage();
      put(path, file);
      fill(file);
    },
    append(path: string, bytes: Uint8Array): boolean {
      const [folder, name] = locate(path);
      const file = folder?.get(name) ?? new MemoryStorage();
      if (folder === undefined || file instanceof Map) return false;
      file.write(bytes, file.size);
      folder.set(name, file);
      return true;
    },
    rename(from: string, to: string): boolean {
      const entry = find(from);
      if (entry === undefined) throw new Error(`${from} is not in the catalog`);
      if (find(to) instanceof Map) return false;
      put(to, entry);
      remove(from);
      return true;
    },
    remove,
  };
}
