// The tables of recent transforms stay in the shared memory, within fixed bounds.

import type { Scratch } from '@coslib/word/library';
import { allocateBytes, freeBytes, viewAt } from '@coslib/word/library';

export const MOST_TABLES = 32;
export const MOST_TABLE_BYTES: number = 0x800_0000;

/** How one kind of transform makes its table for a length n. */
export interface TableRecipe {
  /** The number of reals. */
  size(n: number): number;
  fill(table: Float64Array, n: number): void;
}

interface KeptTable {
  readonly recipe: TableRecipe;
  readonly n: number;
  readonly address: number;
  readonly bytes: number;
}

/** The most recently used comes first. */
const kept: KeptTable[] = [];

export function keptTables(): { count: number; bytes: number } {
  return { count: kept.length, bytes: kept.reduce((total, table) => total + table.bytes, 0) };
}

/** The address of a table, good until the next is asked for. One too large to keep is made in the scratch. */
export function tableAddress(scratch: Scratch, recipe: TableRecipe, n: number): number {
  if (kept.length > 0 && kept[0].n === n && kept[0].recipe === recipe) return kept[0].address;
  return findOrMakeTable(scratch, recipe, n);
}

function findOrMakeTable(scratch: Scratch, recipe: TableRecipe, n: number): number {
  const place = kept.findIndex((table) => table.n === n && table.recipe === recipe);
  if (place >= 0) {
    const table = kept[place];
    for (let later = place; later > 0; later--) kept[later] = kept[later - 1];
    kept[0] = table;
    return table.address;
  }

  const bytes = 8 * recipe.size(n);
  const keep = bytes <= MOST_TABLE_BYTES;
  while (keep && (kept.length >= MOST_TABLES || keptTables().bytes + bytes > MOST_TABLE_BYTES)) {
    freeBytes((kept.pop() as KeptTable).address);
  }
  const address = keep ? allocateBytes(bytes) : scratch.bytes(bytes);
  try {
    recipe.fill(viewAt(Float64Array, address, bytes / 8), n);
  } catch (error) {
    if (keep) freeBytes(address);
    throw error;
  }
  if (keep) kept.unshift({ recipe, n, address, bytes });
  return address;
}
