// The names of a catalog's files. docs/catalog-format.md describes them.

/** What the editions of one permanent dataset have in common. */
export interface PermanentName {
  readonly owner: string;
  readonly pdn: string;
  /** '' for none. */
  readonly id: string;
}

export interface EditionKey extends PermanentName {
  readonly edition: number;
}

export const FORMAT_NAME = 'coslib-catalog';
export const FORMAT_VERSION = 1;
export const FORMAT_FILE = 'catalog.json';
export const EDITION_FILE = 'edition.json';
export const ACCESSES_FILE = 'accesses';
export const DATASETS = 'datasets';
export const UNFINISHED = 'unfinished';
export const TOP_LEVEL: readonly string[] = [FORMAT_FILE, DATASETS, UNFINISHED, 'system', 'queue', 'messages'];
export const LAST_EDITION = 4095;

/** Printable ASCII as a file name that means the same on every system. */
export function escapeName(name: string): string {
  return name.replace(/[^A-Z0-9$@_-]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

function unescapeName(name: string): string {
  return name.replace(/%([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export function nameFolder({ owner, pdn, id }: PermanentName): string {
  return `${DATASETS}/${[owner, pdn, id].map(escapeName).join('+')}`;
}

export function nameOfFolder(folder: string): PermanentName | undefined {
  const [owner, pdn, id, ...rest] = folder.split('+').map(unescapeName);
  return id === undefined || rest.length > 0 ? undefined : { owner, pdn, id };
}

export function editionFolder(key: EditionKey): string {
  return `${nameFolder(key)}/${String(key.edition).padStart(4, '0')}`;
}

/** A record that is in force only in the folder of this key, so that one rename changes both name and record. */
export function arrivalFile({ owner, pdn, id, edition }: EditionKey): string {
  return `edition+${[owner, pdn, id].map(escapeName).join('+')}+${edition}.json`;
}

/** A permit with edition 0 covers every edition. */
export function permitFile(key: EditionKey, user: string): string {
  return `${nameFolder(key)}/permit+${escapeName(user)}+${key.edition}.json`;
}

export function permitOfFile(file: string): { user: string; edition: number } | undefined {
  const match = /^permit\+(.+)\+(\d+)\.json$/.exec(file);
  return match ? { user: unescapeName(match[1]), edition: Number(match[2]) } : undefined;
}

export function systemFile(name: string): string {
  return `system/verb+${escapeName(name)}.json`;
}

export function describeName({ owner, pdn, id, edition }: PermanentName & { edition?: number }): string {
  return `PDN=${pdn}${id ? ` ID=${id}` : ''}${edition ? ` ED=${edition}` : ''} OWN=${owner}`;
}

/** Sixteen hexadecimal digits that no one else will choose. */
export function randomToken(): string {
  const halves = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(halves, (half) => half.toString(16).padStart(8, '0')).join('');
}
