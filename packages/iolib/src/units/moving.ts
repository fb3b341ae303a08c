// What the routines that position and copy share: readying a unit, and reporting how far it went.
import type { DatasetName, Job } from '@coslib/syslib';
import { checkArray } from '@coslib/word/library';
import type { Unit } from './unit.ts';
import { unitOf } from './unit-table.ts';

/** How much a routine passed or copied. The optional `istat` gets the same two counts, records first. */
export interface Passed {
  /** Records, or for an unblocked dataset 512-word sectors. */
  records: number;
  /** Ends of file, or going back the starts of files. */
  files: number;
}

export const SECTOR_BYTES = 4096;

export function checkIstat(routine: string, istat: Int32Array | undefined): void {
  if (istat !== undefined) checkArray(routine, 'istat', istat, Int32Array, 2);
}

export function report(passed: Passed, istat: Int32Array | undefined): Passed {
  istat?.set([passed.records, passed.files]);
  return passed;
}

/** A unit that is about to be moved. */
export function movingUnit(verb: string, job: Job, dn: DatasetName): Unit {
  const unit = unitOf(verb, job, dn);
  unit.closeRecord();
  unit.clearEnd();
  return unit;
}

export function unblockedUnit(verb: string, job: Job, dn: DatasetName): Unit {
  const unit = movingUnit(verb, job, dn);
  if (!unit.dataset.attributes.unblocked)
    throw unit.error('IO056', verb, 'a blocked dataset has no sectors; ASSIGN it with U');
  return unit;
}
