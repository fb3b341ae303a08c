// Whole-or-absent changes to a catalog's files: everything is built under `unfinished` and then renamed into place.
import { CosError } from '@coslib/word';
import { readFully } from '../storage/transfer.ts';
import { FORMAT_FILE, FORMAT_NAME, FORMAT_VERSION, randomToken, UNFINISHED } from './layout.ts';
import type { CatalogStore } from './store.ts';

const LARGEST_METADATA_BYTES = 2 ** 20;

export class CatalogFiles {
  readonly store: CatalogStore;
  #marked: boolean;

  constructor(store: CatalogStore) {
    this.store = store;
    const isFormat = (value: unknown): value is { version: unknown } =>
      (value as { format?: unknown } | null)?.format === FORMAT_NAME;
    const format = this.readJson(FORMAT_FILE, isFormat);
    this.#marked = format !== undefined;
    if (format && format.version !== FORMAT_VERSION) {
      const cause = `the catalog in ${store.location} has format version ${format.version}`;
      throw new CosError(
        'CATALOG_VERSION',
        `${cause}, and this release reads version ${FORMAT_VERSION}; upgrade coslib`,
      );
    }
  }

  damaged(path: string, cause: string): CosError {
    return new CosError('CATALOG_DAMAGED', `the catalog file ${this.store.location}/${path} ${cause}`);
  }

  readBytes(path: string): Uint8Array | undefined {
    const file = this.store.open(path);
    if (file === undefined) return undefined;
    try {
      if (file.size > LARGEST_METADATA_BYTES) throw this.damaged(path, 'is too large');
      const bytes = new Uint8Array(file.size);
      readFully(file, bytes, 0);
      return bytes;
    } finally {
      file.close();
    }
  }

  readJson<T>(path: string, isValid: (value: unknown) => value is T): T | undefined {
    const bytes = this.readBytes(path);
    if (bytes === undefined) return undefined;
    let value: unknown;
    try {
      value = JSON.parse(new TextDecoder().decode(bytes));
    } catch {
      throw this.damaged(path, 'is not JSON');
    }
    if (!isValid(value)) throw this.damaged(path, 'does not hold what it should');
    return value;
  }

  createJson(path: string, value: unknown): void {
    this.store.create(path, (sink) => sink.write(new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`), 0));
  }

  /** `check` is called at the last moment, and may throw to stop the change. */
  replaceJson(path: string, value: unknown, check?: () => void): void {
    this.withUnfinished((temporary) => {
      this.createJson(temporary, value);
      check?.();
      this.store.rename(temporary, path);
    });
  }

  /** Lends `build` an unused path, and afterwards removes whatever it has not renamed away. */
  withUnfinished<T>(build: (path: string) => T): T {
    const path = `${UNFINISHED}/${this.store.process}.${randomToken()}`;
    const callOff = this.store.removeAtExit?.(path);
    try {
      return build(path);
    } finally {
      this.tidy(() => this.store.remove(path));
      callOff?.();
    }
  }

  /** Before a change: marks a new catalog with its format, and clears up after processes that died. */
  prepare(): void {
    this.tidy(() => {
      for (const name of this.store.list(UNFINISHED)) {
        const process = /^([\w-]+)\.[0-9a-f]{16}$/.exec(name)?.[1];
        if (process && !this.store.isRunning(process)) this.store.remove(`${UNFINISHED}/${name}`);
      }
    });
    if (!this.#marked) this.replaceJson(FORMAT_FILE, { format: FORMAT_NAME, version: FORMAT_VERSION });
    this.#marked = true;
  }

  /** Housekeeping, which must not fail a request: the catalog may be full or read-only. */
  tidy(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof CosError)) throw error;
    }
  }
}
