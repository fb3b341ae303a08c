import { MemoryStorage } from '../storage/memory.ts';
import type { ByteSink, Storage } from '../storage/types.ts';

/** The computer that datasets are staged from and to: a set of named files. */
export interface FrontEnd {
  /** Where the files are, for messages. */
  readonly location: string;
  /**
   * Opens a file to read.
   *
   * @param name The file's name.
   * @returns Its bytes, for the caller to close; undefined if there is no such file.
   */
  open(name: string): Storage | undefined;
  /**
   * Creates or replaces a file.
   *
   * @param name The file's name.
   * @param fill Writes the new contents. If it throws, the file is as it was.
   */
  replace(name: string, fill: (sink: ByteSink) => void): void;
  /**
   * Deletes a file, if there is one. Without this function, a program's files outlast CLOSE with DELETE.
   *
   * @param name The file's name.
   */
  remove?(name: string): void;
}

/** A front end whose files are in memory. */
export interface MemoryFrontEnd extends FrontEnd {
  /** The files by name, to read or change. */
  readonly files: Map<string, Uint8Array>;
}

/**
 * Makes a front end in memory: the files that FETCH reads and DISPOSE writes.
 *
 * @param initial The files that it starts with, by name. A string is stored as UTF-8.
 * @returns A `frontEnd` for `createJob`, whose `files` can be read and changed.
 */
export function memoryFrontEnd(initial: Readonly<Record<string, string | Uint8Array>> = {}): MemoryFrontEnd {
  const files = new Map<string, Uint8Array>();
  for (const [name, file] of Object.entries(initial)) {
    files.set(name, typeof file === 'string' ? new TextEncoder().encode(file) : file);
  }
  return {
    location: 'the front end',
    files,
    open: (name: string): Storage | undefined => (files.has(name) ? new MemoryStorage(files.get(name)) : undefined),
    replace(name: string, fill: (sink: ByteSink) => void): void {
      const file = new MemoryStorage();
      fill(file);
      files.set(name, file.bytes());
    },
    remove: (name: string): void => void files.delete(name),
  };
}

/** Opens the first of the names that exists, as given or in lower case, since statements fold names to upper case. */
export function findStagedFile(
  frontEnd: FrontEnd,
  names: readonly string[],
): { name: string; file: Storage } | undefined {
  for (const name of names.flatMap((given) => [given, given.toLowerCase()])) {
    const file = frontEnd.open(name);
    if (file) return { name, file };
  }
  return undefined;
}
