import { badArgument, describeValue } from '@coslib/word/library';
import type { ByteSink, Storage } from '../storage/types.ts';

/** The files under a catalog: a folder, or its twin in memory. Paths are relative and use `/`. */
export interface CatalogStore {
  /** Where the store is, for messages. */
  readonly location: string;
  /** Names this process, in letters, digits and `-`. */
  readonly process: string;
  /** False only if that process is known to have ended. */
  isRunning(process: string): boolean;
  /** Has a file or folder removed should this process be killed. Gives the function that calls that off. */
  removeAtExit?(path: string): () => void;
  /** Waits for other processes. False if there can be none. */
  pause(milliseconds: number): boolean;
  /** The names in a folder; none if it is absent. */
  list(folder: string): string[];
  /** Opens a file to read. It stays readable if it is then renamed or removed. */
  open(path: string): Storage | undefined;
  /** Writes a new file, and any folders above it, through to the disk. */
  create(path: string, fill: (sink: ByteSink) => void): void;
  /** Adds to a file or starts one, without syncing. False if its folder is absent. */
  append(path: string, bytes: Uint8Array): boolean;
  /** Moves a file or folder in one lasting step. A file replaces a file. False if a folder is in the way. */
  rename(from: string, to: string): boolean;
  /** Removes a file or folder, if it is there. */
  remove(path: string): void;
}

/** A folder's path in place of its catalog is the usual slip. */
export function checkCatalog(routine: string, catalog: CatalogStore): void {
  if (typeof catalog?.rename === 'function') return;
  throw badArgument(routine, `catalog must come from folderCatalog or memoryCatalog, not be ${describeValue(catalog)}`);
}
