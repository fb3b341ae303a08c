import type * as fileSystem from 'node:fs';
import type * as system from 'node:os';
import { MemoryStorage } from './memory.ts';
import { writingTo } from './system-errors.ts';
import type { Storage } from './types.ts';

/** What all the local datasets of one job may hold in memory before they move to disk. */
const MEMORY_BYTES = 64 * 2 ** 20;

/** A temporary file that has no name, so that it vanishes however the process ends. */
export function namelessFile(fs: typeof fileSystem, os: typeof system): Storage {
  const path = `${os.tmpdir()}/coslib-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const folder = `the temporary folder ${os.tmpdir()} (TMPDIR)`;
  let descriptor = writingTo(folder, () => fs.openSync(path, 'wx+', 0o600));
  fs.unlinkSync(path);
  let size = 0;
  return {
    get size(): number {
      return size;
    },
    read: (target: Uint8Array, position: number): number =>
      fs.readSync(descriptor, target, 0, Math.min(target.length, 2 ** 30), position),
    write(bytes: Uint8Array, position: number): void {
      for (let done = 0; done < bytes.length; size = Math.max(size, position + done)) {
        const count = Math.min(bytes.length - done, 2 ** 30);
        done += writingTo(folder, () => fs.writeSync(descriptor, bytes, done, count, position + done));
      }
    },
    truncate(length: number): void {
      writingTo(folder, () => fs.ftruncateSync(descriptor, length));
      size = length;
    },
    close(): void {
      if (descriptor >= 0) fs.closeSync(descriptor);
      descriptor = -1;
    },
  };
}

/** Temporary files where the host has them. They are asked for at run time, so that browser bundles see no import. */
export function hostTemporaryFiles(): (() => Storage) | undefined {
  const load = globalThis.process?.getBuiltinModule;
  return load ? (): Storage => namelessFile(load('node:fs'), load('node:os')) : undefined;
}

/** Makes storage that starts in memory. Whichever one would take the total over the budget moves to a file. */
export function scratchSpace(openFile: (() => Storage) | undefined, budget: number = MEMORY_BYTES): () => Storage {
  let inMemory = 0;
  return (): Storage => {
    let storage: Storage = new MemoryStorage();
    let counted = 0;
    const growTo = (size: number): void => {
      if (!(storage instanceof MemoryStorage) || size <= counted) return;
      if (openFile === undefined || inMemory + size - counted <= budget) {
        inMemory += size - counted;
        counted = size;
        return;
      }
      const file = openFile();
      try {
        file.write(storage.bytes(), 0);
      } catch (error) {
        file.close();
        throw error;
      }
      storage = file;
      inMemory -= counted;
      counted = 0;
    };
    return {
      get size(): number {
        return storage.size;
      },
      read: (target: Uint8Array, position: number): number => storage.read(target, position),
      write(bytes: Uint8Array, position: number): void {
        growTo(position + bytes.length);
        storage.write(bytes, position);
      },
      truncate(size: number): void {
        growTo(size);
        storage.truncate(size);
      },
      close(): void {
        inMemory -= counted;
        counted = 0;
        storage.close();
      },
    };
  };
}
