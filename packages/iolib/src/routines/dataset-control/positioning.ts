import type { DatasetName, Job } from '@coslib/syslib';
import { checkInteger, checkRange } from '@coslib/word/library';
import type { Medium } from '../../media/medium.ts';
import { checkIstat, movingUnit, type Passed, report, unblockedUnit } from '../../units/moving.ts';
import { type StatusOptions, withStatus } from '../../units/status.ts';
import { unitOf } from '../../units/unit-table.ts';

const SECTOR_WORDS = 512;
function skipping(verb: string, job: Job, dn: DatasetName, count: number, istat: Int32Array | undefined): Medium {
  checkIstat(verb, istat);
  const unit = movingUnit(verb, job, dn);
  const medium = unit.medium(verb);
  if (count > 0 && medium.records.wrote) throw unit.error('IO052', verb, 'cannot skip forward straight after writing');
  return medium;
}

/**
 * Moves a unit to the start of its dataset, as the REWIND statement does. What was being written is finished first.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param options `{ iostat: true }` returns an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO067` if the unit is open for direct access.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function rewind(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('REWIND', job, dn);
    if (unit.connection?.access === 'direct') throw unit.error('IO067', 'REWIND', 'the unit is open for direct access');
    job.rewind(unit.dataset);
  });
}

/**
 * Moves a unit back over one record, as the BACKSPACE statement does. An end of file counts as a record. Inside a
 * record it goes to that record's start, and at the start of the dataset it does nothing.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param options `{ iostat: true }` returns an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function backspace(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('BACKSPACE', job, dn);
    const medium = unit.medium('BACKSPACE');
    unit.label('BACKSPACE', medium);
    const step = medium.records.inRecord ? 0 : -1;
    if (medium.records.backspace()) unit.countRecord(medium, step);
  });
}

/**
 * Writes an end of file where a unit stands, as the ENDFILE statement does. What followed is lost, unless the dataset
 * is random.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param options `{ iostat: true }` returns an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `SL016` if the end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and a record stands here.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong; or `IO058` if what
 *   comes before on the tape could not be kept.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function endfile(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('ENDFILE', job, dn);
    const { records } = unit.medium('ENDFILE');
    records.endFile();
    unit.startFile(records.position);
  });
}

/**
 * Ends a dataset where it stands, closing any open record and file. Nothing more can be written until it is positioned.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @throws `SL016` if the end of data has just been written.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong; or `IO058` if what
 *   comes before on the tape could not be kept.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function eodw(job: Job, dn: DatasetName): void {
  movingUnit('eodw', job, dn).medium('eodw').records.endData();
}

/**
 * Moves over records, never leaving the present file. Going forward it stops before the end of file, and going back at
 * the file's first record.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param nrec How many records; negative to go back.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records`: how many were passed, never negative. `files`: 0.
 * @throws `IO052` on going forward straight after writing.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function skipr(job: Job, dn: DatasetName, nrec: number, istat?: Int32Array): Passed {
  checkInteger('skipr', 'nrec', nrec);
  return report({ records: skipping('skipr', job, dn, nrec, istat).records.skipRecords(nrec), files: 0 }, istat);
}

/**
 * Moves over files: forward to just after an end of file, or back to the start of a file. It stops at the start of the
 * dataset, and just before the end of data.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param nfile How many ends of file to pass. -1 goes to the start of this file, or of the one just ended; -2 to the
 *   one before; 0 does nothing.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records` and `files`: how many of each were passed, never negative.
 * @throws `IO052` on going forward straight after writing.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function skipf(job: Job, dn: DatasetName, nfile: number, istat?: Int32Array): Passed {
  checkInteger('skipf', 'nfile', nfile);
  return report(skipping('skipf', job, dn, nfile, istat).records.skipFiles(nfile), istat);
}

/**
 * Moves to just before a dataset's end of data, where a write adds a new file.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records` and `files`: how many of each were passed.
 * @throws `IO052` straight after writing.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function skipd(job: Job, dn: DatasetName, istat?: Int32Array): Passed {
  return report(skipping('skipd', job, dn, 1, istat).records.skipFiles(Number.POSITIVE_INFINITY), istat);
}

/**
 * Moves over 512-word sectors of an unblocked dataset, stopping at either end.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param nsect How many sectors; negative to go back.
 * @param istat If given, two elements that receive the counts returned: records, then files.
 * @returns `records`: the sectors passed, never negative. `files`: 0.
 * @throws `IO056` if the dataset is blocked.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function skipu(job: Job, dn: DatasetName, nsect: number, istat?: Int32Array): Passed {
  checkInteger('skipu', 'nsect', nsect);
  checkIstat('skipu', istat);
  const { dataset } = unblockedUnit('skipu', job, dn);
  const from = dataset.sector;
  dataset.sector = Math.max(0, Math.min(from + nsect, Math.max(from, dataset.blocks)));
  return report({ records: Math.abs(dataset.sector - from), files: 0 }, istat);
}

/**
 * Tells where a dataset stands, so that `setpos` can return there.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns 0 at the start. Otherwise the word address, from 0, of the control word before the next record; of an
 *   unblocked dataset's next sector; or on a foreign tape the count of records and marks passed.
 * @throws `IO100` or `IO121` if the dataset is foreign, and the settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function getpos(job: Job, dn: DatasetName): number {
  const unit = unitOf('getpos', job, dn);
  return unit.isPlainWords ? unit.dataset.sector * SECTOR_WORDS : unit.medium('getpos').records.position;
}

/**
 * Moves a dataset to a position that `getpos` gave.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param pos The position. 0 is the start, and -1 is just before the end of data.
 * @throws `SL023` if no record, file or sector starts there.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function setpos(job: Job, dn: DatasetName, pos: number): void {
  checkRange('setpos', 'pos', pos, -1);
  const unit = movingUnit('setpos', job, dn);
  const { dataset } = unit;
  if (!unit.isPlainWords) unit.medium('setpos').records.setPosition(pos);
  else if (pos === -1) dataset.sector = dataset.blocks;
  else if (pos % SECTOR_WORDS === 0) dataset.sector = pos / SECTOR_WORDS;
  else throw unit.error('SL023', 'setpos', `word ${pos} is not the start of a sector`);
}
