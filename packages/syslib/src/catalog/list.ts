import { CosError } from '@coslib/word';
import { Catalog } from './catalog.ts';
import type { EditionRecord } from './edition.ts';
import type { EditionKey, PermanentName } from './layout.ts';
import { type CatalogStore, checkCatalog } from './store.ts';

/** An edition, as AUDIT shows it. Times are ISO 8601 in UTC. */
export interface CatalogEntry extends EditionKey, Omit<EditionRecord, 'data' | 'passwords'> {
  readonly accessCount: number;
  readonly lastAccess: string | undefined;
}

export interface ListCatalogOptions {
  readonly select?: (name: PermanentName) => boolean;
  /** Hears of a damaged edition, which is then left out. Without it the error is thrown. */
  readonly onDamage?: (error: CosError) => void;
}

function compareNames(a: PermanentName, b: PermanentName): number {
  const [x, y] = [a, b].map(({ owner, pdn, id }) => `${owner}\0${pdn}\0${id}`);
  return x < y ? -1 : Number(x > y);
}

/** The editions in a catalog, by owner, name, ID and edition. */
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
