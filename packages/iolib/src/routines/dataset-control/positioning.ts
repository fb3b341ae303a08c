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

/** The REWIND statement. Returns IOSTAT=. */
export function rewind(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('REWIND', job, dn);
    if (unit.connection?.access === 'direct') throw unit.error('IO067', 'REWIND', 'the unit is open for direct access');
    job.rewind(unit.dataset);
  });
}

/** The BACKSPACE statement. An end of file counts as a record. Returns IOSTAT=. */
export function backspace(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('BACKSPACE', job, dn);
    const medium = unit.medium('BACKSPACE');
    unit.label('BACKSPACE', medium);
    const step = medium.records.inRecord ? 0 : -1;
    if (medium.records.backspace()) unit.countRecord(medium, step);
  });
}

/** The ENDFILE statement. Returns IOSTAT=. */
export function endfile(job: Job, dn: DatasetName, options: StatusOptions = {}): number {
  return withStatus(options, (): void => {
    const unit = movingUnit('ENDFILE', job, dn);
    const { records } = unit.medium('ENDFILE');
    records.endFile();
    unit.startFile(records.position);
  });
}

/** Ends the dataset here. */
export function eodw(job: Job, dn: DatasetName): void {
  movingUnit('eodw', job, dn).medium('eodw').records.endData();
}

/** Moves over records, backward if `nrec` is negative, and never out of the file. */
export function skipr(job: Job, dn: DatasetName, nrec: number, istat?: Int32Array): Passed {
  checkInteger('skipr', 'nrec', nrec);
  return report({ records: skipping('skipr', job, dn, nrec, istat).records.skipRecords(nrec), files: 0 }, istat);
}

/** Moves to just after the nth end of file; -1 goes back to the start of this file, -2 of the one before. */
export function skipf(job: Job, dn: DatasetName, nfile: number, istat?: Int32Array): Passed {
  checkInteger('skipf', 'nfile', nfile);
  return report(skipping('skipf', job, dn, nfile, istat).records.skipFiles(nfile), istat);
}

/** Moves to just before the end of data. */
export function skipd(job: Job, dn: DatasetName, istat?: Int32Array): Passed {
  return report(skipping('skipd', job, dn, 1, istat).records.skipFiles(Number.POSITIVE_INFINITY), istat);
}

/** Moves over sectors of an unblocked dataset, within its ends. They are counted as records. */
export function skipu(job: Job, dn: DatasetName, nsect: number, istat?: Int32Array): Passed {
  checkInteger('skipu', 'nsect', nsect);
  checkIstat('skipu', istat);
  const { dataset } = unblockedUnit('skipu', job, dn);
  const from = dataset.sector;
  dataset.sector = Math.max(0, Math.min(from + nsect, Math.max(from, dataset.blocks)));
  return report({ records: Math.abs(dataset.sector - from), files: 0 }, istat);
}

/** The position, for `setpos`: a word address, or on a foreign tape the count of records and marks passed. */
export function getpos(job: Job, dn: DatasetName): number {
  const unit = unitOf('getpos', job, dn);
  return unit.isPlainWords ? unit.dataset.sector * SECTOR_WORDS : unit.medium('getpos').records.position;
}

/** Returns to a position that `getpos` gave. 0 is the start, and -1 just before the end of data. */
export function setpos(job: Job, dn: DatasetName, pos: number): void {
  checkRange('setpos', 'pos', pos, -1);
  const unit = movingUnit('setpos', job, dn);
  const { dataset } = unit;
  if (!unit.isPlainWords) unit.medium('setpos').records.setPosition(pos);
  else if (pos === -1) dataset.sector = dataset.blocks;
  else if (pos % SECTOR_WORDS === 0) dataset.sector = pos / SECTOR_WORDS;
  else throw unit.error('SL023', 'setpos', `word ${pos} is not the start of a sector`);
}
