// Record-addressable datasets whose records each start a 512-word block. Each routine returns its IERR.
import type { DatasetName, Job } from '@coslib/syslib';
import type { WordBuffer } from '../../items/buffers.ts';
import type { IerrOptions } from '../../mass-storage/faults.ts';
import type { RecordKey } from '../../mass-storage/indexed-dataset.ts';
import {
  closeIndexed,
  onOpen,
  openIndexed,
  readRecord,
  switchIndex,
  transferStatus,
  writeRecord,
} from '../../mass-storage/operations.ts';

/** As `openms`. */
export function opendr(
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions = {},
): number {
  return openIndexed('opendr', job, dn, index, length, it, options);
}

/** As `writms`. */
export function writdr(
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  rewrite: number = 0,
  _sub: number = 0,
  options: IerrOptions = {},
): number {
  return writeRecord('writdr', job, dn, buffer, n, key, rewrite, options);
}

/** As `readms`. */
export function readdr(
  job: Job,
  dn: DatasetName,
  buffer: WordBuffer,
  n: number,
  key: RecordKey,
  options: IerrOptions = {},
): number {
  return readRecord('readdr', job, dn, buffer, n, key, options);
}

/** As `closms`. */
export function closdr(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return closeIndexed('closdr', job, dn, options);
}

/** As `stindx`. */
export function stindr(
  job: Job,
  dn: DatasetName,
  index: BigUint64Array,
  length: number,
  it: number,
  options: IerrOptions = {},
): number {
  return switchIndex('stindr', job, dn, index, length, it, options);
}

/** As `asyncms`. */
export function asyncdr(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('asyncdr', job, dn, options);
}

/** As `syncms`. */
export function syncdr(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('syncdr', job, dn, options);
}

/** As `checkms`. */
export function checkdr(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('checkdr', job, dn, options);
}

/** As `waitms`. */
export function waitdr(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('waitdr', job, dn, options);
}
