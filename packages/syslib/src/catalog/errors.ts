import { CosError, type ErrorCode } from '@coslib/word';

/** The numbers of the catalog's messages. Those from 100 up are coslib's own. */
export const PD = {
  notLocal: 1,
  noMaintenance: 2,
  editionExists: 3,
  full: 4,
  localNameInUse: 6,
  noPermission: 7,
  noDataset: 9,
  noEdition: 10,
  notPermanent: 12,
  badName: 13,
  alreadyAccessed: 18,
  empty: 21,
  wrongPassword: 26,
  alreadyPermanent: 35,
  tooManyEditions: 42,
  noPermit: 54,
  busy: 100,
  changedElsewhere: 101,
  holdLost: 102,
} as const;

export function catalogError(number: number, message: string): CosError {
  return new CosError(`PD${String(number).padStart(3, '0')}` as ErrorCode, message);
}

/** The message number of a catalog error, and undefined for any other. */
export function catalogErrorNumber(error: unknown): number | undefined {
  return error instanceof CosError && /^PD\d+$/.test(error.code) ? Number(error.code.slice(2)) : undefined;
}
