import { badArgument, describeValue } from '@coslib/word/library';
import type { ByteSink, Storage } from '../storage/types.ts';

/** The files under a catalog: a folder, or its twin in memory. Paths are relative and use `/`. */
export interface CatalogStore {
  /** Where the store is, for messages. */
  readonly location: string;
  /** Names this process, in letters, digits and `-`. */
  readonly process: string;
  /**
   * Tells whether a process may still be running.
   *
   * @param process The `process` of some store on the same catalog.
   * @returns False only if it is known to have ended.
   */
  isRunning(process: string): boolean;
  /**
   * Has a file or folder removed should this process be killed.
   *
   * @param path Its path within the store.
   * @returns The function that calls the removal off.
   */
  removeAtExit?(path: string): () => void;
  /**
   * Waits for other processes.
   *
   * @param milliseconds How long to wait.
   * @returns False if there can be no others.
   */
  pause(milliseconds: number): boolean;
  /**
   * Lists a folder.
   *
   * @param folder Its path within the store.
   * @returns The names in it; none if it is absent.
   */
  list(folder: string): string[];
  /**
   * Opens a file to read. It stays readable if it is then renamed or removed.
   *
   * @param path Its path within the store.
   * @returns Its bytes, for the caller to close; undefined if there is no such file.
   */
  open(path: string): Storage | undefined;
  /**
   * Writes a new file, and any folders above it, through to the disk.
   *
   * @param path Its path within the store.
   * @param fill Writes its contents.
   */
  create(path: string, fill: (sink: ByteSink) => void): void;
  /**
   * Adds to a file or starts one, without syncing.
   *
   * @param path Its path within the store.
   * @param bytes What to add.
   * @returns False if its folder is absent.
   */
  append(path: string, bytes: Uint8Array): boolean;
  /**
   * Moves a file or folder in one lasting step. A file replaces a file.
   *
   * @param from Its path within the store.
   * @param to Its new path.
   * @returns False if a folder is in the way.
   */
  rename(from: string, to: string): boolean;
  /**
   * Removes a file or folder, if it is there.
   *
   * @param path Its path within the store.
   */
  remove(path: string): void;
}

/** A folder's path in place of its catalog is the usual slip. */
export function checkCatalog(routine: string, catalog: CatalogStore): void {
  if (typeof catalog?.rename === 'function') return;
  throw badArgument(routine, `catalog must come from folderCatalog or memoryCatalog, not be ${describeValue(catalog)}`);
}
