import { CosError } from '@coslib/word';
import { Catalog } from './catalog.ts';
import type { EditionRecord } from './edition.ts';
import type { EditionKey, PermanentName } from './layout.ts';
import { type CatalogStore, checkCatalog } from './store.ts';

/** An edition, as AUDIT shows it. Times are ISO 8601 in UTC. */
export interface CatalogEntry extends EditionKey, Omit<EditionRecord, 'data' | 'passwords'> {
  /** How often it has been accessed. */
  readonly accessCount: number;
  /** When that last happened; undefined if never. */
  readonly lastAccess: string | undefined;
}

/** Which editions `listCatalog` lists. */
export interface ListCatalogOptions {
  /** Says whether to list the editions of a name. Default all. */
  readonly select?: (name: PermanentName) => boolean;
  /** Hears of a damaged edition, which is then left out. Without it the error is thrown. */
  readonly onDamage?: (error: CosError) => void;
}

function compareNames(a: PermanentName, b: PermanentName): number {
  const [x, y] = [a, b].map(({ owner, pdn, id }) => `${owner}\0${pdn}\0${id}`);
  return x < y ? -1 : Number(x > y);
}

/**
 * Lists the permanent datasets in a catalog, as the AUDIT statement does. It needs no job.
 *
 * @param store The catalog, from `folderCatalog` or `memoryCatalog`.
 * @param options `select` chooses names; `onDamage` hears of a damaged edition, which is then left out.
 * @returns An entry for each edition, sorted by owner, name, ID and edition: its size, times and settings, but no
 *   passwords.
 * @throws `CATALOG_DAMAGED` if an edition is damaged and there is no `onDamage`, or `CATALOG_IO` if the catalog cannot
 *   be read.
 * @throws `CATALOG_VERSION` if a later coslib wrote it, or `BAD_ARGUMENT` if `store` is not a catalog.
 */
export function listCatalog(store: CatalogStore, options: ListCatalogOptions = {}): CatalogEntry[] {
  checkCatalog('listCatalog', store);
  const { select, onDamage } = options;
  const catalog = new Catalog(store);
  const entryOf = (key: EditionKey): CatalogEntry[] => {
    try {
      const record = catalog.record(key);
      if (record === undefined) return [];
      const { data, passwords, ...visible } = record;
      const { count, last } = catalog.accesses(key);
      return [{ ...visible, ...key, accessCount: count, lastAccess: last }];
    } catch (error) {
      if (!onDamage || !(error instanceof CosError)) throw error;
      onDamage(error);
      return [];
    }
  };
  const names = catalog.names().filter((name) => select?.(name) ?? true);
  return names
    .sort(compareNames)
    .flatMap((name) => catalog.editions(name).flatMap((edition) => entryOf({ ...name, edition })));
}
