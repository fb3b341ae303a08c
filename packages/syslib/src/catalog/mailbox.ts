// Messages waiting for jobs of a name, one file each, and decks waiting to be run.
import { CosError } from '@coslib/word';
import { CatalogFiles } from './files.ts';
import { escapeName, randomToken } from './layout.ts';
import type { CatalogStore } from './store.ts';

function mailbox(jobName: string): string {
  return `messages/job+${escapeName(jobName)}`;
}

/** Adds a file whose name sorts after those in the folder, and returns its path. */
function enqueue(files: CatalogFiles, folder: string, suffix: string, bytes: Uint8Array): string {
  files.prepare();
  const last = files.store.list(folder).reduce((most, name) => Math.max(most, Number.parseInt(name, 10) || 0), 0);
  const path = `${folder}/${String(last + 1).padStart(6, '0')}-${randomToken()}${suffix}`;
  files.withUnfinished((file) => {
    files.store.create(file, (sink) => sink.write(bytes, 0));
    files.store.rename(file, path);
  });
  return path;
}

export function sendMessage(files: CatalogFiles, jobName: string, bytes: Uint8Array): void {
  enqueue(files, mailbox(jobName), '', bytes);
}

export function countMessages(files: CatalogFiles, jobName: string): number {
  return files.store.list(mailbox(jobName)).length;
}

/** Removes the oldest message and returns it. */
export function takeMessage(files: CatalogFiles, jobName: string): Uint8Array | undefined {
  for (const name of files.store.list(mailbox(jobName)).sort()) {
    const path = `${mailbox(jobName)}/${name}`;
    try {
      return files.withUnfinished((file) => {
        files.store.rename(path, file);
        return files.readBytes(file);
      });
    } catch (error) {
      // Another job of the same name may have taken it first.
      if (!(error instanceof CosError) || files.store.list(mailbox(jobName)).includes(name)) throw error;
    }
  }
  return undefined;
}

/**
 * Keeps a submitted job's deck in the `queue` folder of a catalog. It does not run it.
 *
 * @param store The catalog.
 * @param jobName The job's name, which becomes part of the file's.
 * @param deck The deck, as a blocked dataset.
 * @returns The file's path, for a message.
 * @throws `CATALOG_IO` if the catalog cannot be written, or `PD004` if its disk is full.
 */
export function queueDeck(store: CatalogStore, jobName: string, deck: Uint8Array): string {
  return `${store.location}/${enqueue(new CatalogFiles(store), 'queue', `-${escapeName(jobName)}.job`, deck)}`;
}
