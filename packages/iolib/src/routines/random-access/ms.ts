// Record-addressable datasets whose records are packed end to end.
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

/**
 * Opens a record-addressable dataset, whose records `writms` and `readms` then reach in any order, by number or by
 * name. An index in the caller's array says where each record is, and `closms` stores it with them.
 *
 * @param job The job, from `createJob` of `@coslib/syslib`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number. It is created if there is none,
 *   and lasts only as long as the job unless `save` keeps it.
 * @param index Receives the stored master index, or zeros for a new dataset. Later calls use and update this very
 *   array, so leave it alone until `closms`.
 * @param length The words of `index` to use, which sets how many records there can be: one for each numbered record,
 *   or two for each named one.
 * @param it 0 if records go by number, 1 if by name. Adding 2 asks for asynchronous transfers, and changes nothing. The
 *   dataset does not record its kind, so give the same one each time.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0; the warning -4 or -5 if the stored index is longer or shorter than `length`, with the dataset open
 *   all the same; or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL041` (-14) if the dataset is open already.
 * @throws `INDEX_LENGTH` (-2) if `length` is below 1.
 * @throws `BAD_HEADER` if the header has a bad index address (-11), index length (-12) or checksum (-13).
 * @throws `DATASET_LIMIT` (-3) if 40 MS datasets are open, or `WRONG_FAMILY` (-20) if the DR routines made this one.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `IO056` if the dataset holds blocked records, or `UNKNOWN_VERSION` if a later coslib wrote it.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Writes a record of a dataset that `openms` has opened, and enters it in the current index.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param buffer The record: Cray words, or a typed array of numbers, which are stored as Cray reals or integers.
 * @param n The words to write, from 1 to 4,194,303.
 * @param key The record: its number, from 1, or with a named index its name, as up to 8 characters or a nonzero word.
 * @param rewrite 0 (the default) appends; 1 writes over the old record; -1 writes over it if the new one fits, and else
 *   appends. A shorter record written in place keeps the old length.
 * @param _sub The manual's subindex flag, which is ignored.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_COUNT` (-18) if `n` is out of range, or `INDEX_FULL` (-7) if the index has no room for another name.
 * @throws `BAD_KEY` if the name is zero (-6), or the number is beyond the index (-8) or below 1 (-19).
 * @throws `REWRITE_TOO_LONG` (-9) if `rewrite` is 1 and the record is new or longer than the old one.
 * @throws `BAD_INDEX` if the index entry of the record to rewrite points outside the dataset's records.
 * @throws `OUT_OF_RANGE` if a number is infinite or NaN.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `BAD_CHARACTER` if a name has a character beyond Latin-1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Reads a record of a dataset that `openms` has opened: its first `n` words, or all if it has fewer.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param buffer Receives the words, and needs room for `n`. A float array takes them as reals, and an integer array as
 *   integers. What lies beyond a short record is left as it was.
 * @param n The most words to read.
 * @param key The record: its number, from 1, or with a named index its name, as up to 8 characters or a nonzero word.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_COUNT` (-18) if `n` is below 1.
 * @throws `BAD_KEY` if the name is zero (-6), or the number is beyond the index (-8) or below 1 (-19).
 * @throws `NO_SUCH_RECORD` if no record has the name (-10), or the record was never written (-17).
 * @throws `BAD_INDEX` if the record's index entry points outside the dataset's records.
 * @throws `IO007` or `IO008` if an integer or a real does not fit the elements of `buffer`.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `BAD_CHARACTER` if a name has a character beyond Latin-1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Closes a dataset that `openms` has opened. If any record was written, it stores the master index, which is the array
 * given to `openms`. It adds a table of statistics to the dataset `$STATS`.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function closms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return closeIndexed('closms', job, dn, options);
}

/**
 * Makes another array the current index of a dataset that `openms` has opened, so that records can be grouped under
 * subindexes.
 * The array is neither cleared nor saved: zero it before its first use, and store it as an ordinary record of the
 * master index. To return to the master index, call this again with that array.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param index The index that later reads and writes use and update.
 * @param length The words of `index` to use: one for each numbered record, or two for each named one.
 * @param it 0 for numbered records, 1 for named; 2 and 3 mean the same. It must be the kind given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `INDEX_LENGTH` (-2) if `length` is below 1, or `INDEX_KIND` (-16) if `it` is of the other kind.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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

/**
 * Allows asynchronous transfers on a dataset that `openms` has opened. It only checks that the dataset is open, since
 * every transfer here is over when its call returns.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function asyncms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('asyncms', job, dn, options);
}

/**
 * Asks for synchronous transfers on a dataset that `openms` has opened. It only checks that the dataset is open, since
 * all transfers here are synchronous.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function syncms(job: Job, dn: DatasetName, options: IerrOptions = {}): number {
  return onOpen('syncms', job, dn, options);
}

/**
 * Tells whether a transfer is under way on a dataset that `openms` has opened. None ever outlasts its call.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns `istat`: always 0, for idle. `ierr`: 0, or under `status` the negative number listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function checkms(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('checkms', job, dn, options);
}

/**
 * Waits for the last transfer on a dataset that `openms` has opened. It returns at once: no transfer outlasts its call,
 * and one that fails reports that itself.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns `istat`: always 0, for no error. `ierr`: 0, or under `status` the negative number listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function waitms(job: Job, dn: DatasetName, options: IerrOptions = {}): { istat: number; ierr: number } {
  return transferStatus('waitms', job, dn, options);
}

/**
 * Announces a coming `readms`, so that a Cray could fetch the record ahead. Here it only checks that the record exists.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number, as given to `openms`.
 * @param n The words that will be read.
 * @param key The record: its number, from 1, or with a named index its name, as up to 8 characters or a nonzero word.
 * @param options `{ status: true }` returns an error's IERR and logs its message, instead of throwing; add
 *   `quiet: true` to log nothing. A number is FORTRAN's IERR on entry: it acts as `status`, and if positive as `quiet`
 *   too.
 * @returns IERR: 0, or under `status` the negative number that is listed with the error.
 * @throws `SL020` (IERR -1) if the name or unit is not valid, or `SL007` (-15) if `openms` has not opened it.
 * @throws `BAD_COUNT` (-18) if `n` is below 1.
 * @throws `BAD_KEY` if the name is zero (-6), or the number is beyond the index (-8) or below 1 (-19).
 * @throws `NO_SUCH_RECORD` if no record has the name (-10), or the record was never written (-17).
 * @throws `BAD_INDEX` if the record's index entry points outside the dataset's records.
 * @throws `BAD_CHARACTER` if a name has a character beyond Latin-1.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function findms(job: Job, dn: DatasetName, n: number, key: RecordKey, options: IerrOptions = {}): number {
  return findRecord('findms', job, dn, n, key, options);
}
