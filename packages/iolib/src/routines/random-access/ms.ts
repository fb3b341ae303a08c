// Record-addressable datasets whose records are packed. Each routine returns its IERR.
import type { DatasetName, Job } from '@coslib/syslib';
import type { WordBuffer } from '../../items/buffers.ts';
import type { IerrOptions } from '../../mass-storage/faults.ts';
import type { RecordKey } from '../../mass-storage/indexed-dataset.ts';
import {
  closeIndexed,
  findRecord,
  onOpen,
  openIndexed,
  readRecord,
  switchIndex,
  transferStatus,
  writeRecord,
} from '../../mass-storage/operations.ts';

/** Opens a dataset and fills `index` with its master index. `it` is 0 for numbered records and 1 for named. */
export function openms(
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions = {},
): number {
  return openIndexed('openms', job, dn, index, length, it, options);
}

/** Writes `n` words. `rewrite` is 0 to append, 1 to write in place, and -1 to write in place if they fit. */
export function writms(
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  rewrite: number = 0,
  _sub: number = 0,
  options: IerrOptions = {},
): number {
  return writeRecord('writms', job, dn, buffer, n, key, rewrite, options);
}

/** Reads `n` words of a record, or as many as it has. */
export function readms(
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  options: IerrOptions = {},
): number {
  return readRecord('readms', job, dn, buffer, n, key, options);
}

/** Stores the master index, and reports to `$STATS`. */
export function closms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return closeIndexed('closms', job, dn, options);
}

/** Makes another array the index, as it stands. The caller stores a subindex as an ordinary record. */
export function stindx(
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions = {},
): number {
  return switchIndex('stindx', job, dn, index, length, it, options);
}

/** Allows asynchronous transfers. Each is still over when its call returns. */
export function asyncms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('asyncms', job, dn, options);
}

/** Asks for synchronous transfers. */
export function syncms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('syncms', job, dn, options);
}

/** `istat` is 0, for idle: no transfer outlasts its call. */
export function checkms(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('checkms', job, dn, options);
}

/** `istat` is 0, for no error: a transfer that fails says so itself. */
export function waitms(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('waitms', job, dn, options);
}

/** Announces a read. It only checks that the record is there. */
export function findms(job: Job, dn: DatasetName, n: number, key: RecordKey, options: IerrOptions = {}): number {
  return findRecord('findms', job, dn, n, key, options);
}
