import { PASSWORD_HASH } from './passwords.ts';

/** Read, write, maintenance, execute. */
export type AccessMode = 'R' | 'W' | 'M' | 'E';

/** What a user chooses about an edition. */
export interface EditionSettings {
  /** RT: the days for which it is to be kept. This is only recorded. */
  readonly retentionDays: number;
  /** What users other than the owner may do without a permit. */
  readonly publicAccess: readonly AccessMode[];
  /** EXO: it may be run, but not read. */
  readonly executeOnly: boolean;
  /** TA: each access is noted in the logfile of the job that makes it. */
  readonly trackAccesses: boolean;
  readonly text: string;
  readonly notes: string;
  /** Salted hashes. */
  readonly passwords: Readonly<Partial<Record<'R' | 'W' | 'M', string>>>;
}

/** The contents of an edition's `edition.json`. */
export interface EditionRecord extends EditionSettings {
  /** The name of the data file, which is new whenever the data is. */
  readonly data: string;
  /** The size of the data. */
  readonly bytes: number;
  readonly unblocked: boolean;
  readonly created: string;
  readonly modified: string;
}

export const DATA_FILE: RegExp = /^data-[0-9a-f]{16}\.cos$/;

export function isModeList(value: unknown): value is AccessMode[] {
  return Array.isArray(value) && value.every((mode) => ['R', 'W', 'M', 'E'].includes(mode));
}

export function isEditionRecord(value: unknown): value is EditionRecord {
  const record = value as EditionRecord | null;
  return (
    typeof record?.data === 'string' &&
    DATA_FILE.test(record.data) &&
    [record.bytes, record.retentionDays].every(Number.isSafeInteger) &&
    [record.unblocked, record.executeOnly, record.trackAccesses].every((flag) => typeof flag === 'boolean') &&
    [record.text, record.notes].every((text) => typeof text === 'string') &&
    [record.created, record.modified].every((time) => !Number.isNaN(Date.parse(time))) &&
    isModeList(record.publicAccess) &&
    typeof record.passwords === 'object' &&
    record.passwords !== null &&
    Object.values(record.passwords).every((hash) => PASSWORD_HASH.test(hash))
  );
}
