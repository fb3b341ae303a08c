import type { DatasetName, Job } from '@coslib/syslib';
import { unitOf } from '../../units/unit-table.ts';

function takeEnd(routine: string, job: Job, dn: DatasetName): 'eof' | 'eod' | undefined {
  const state = unitOf(routine, job, dn);
  const { end } = state;
  state.clearEnd();
  return end;
}

/**
 * Tells how a unit's last `bufferIn` or `bufferOut` went. It never has to wait.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns -2 if part of the record is left to read; -1 if the transfer is done, or there was none; 0 at the end of a
 *   file or of the data; 1 for bad data.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function unit(job: Job, dn: DatasetName): number {
  return unitOf('unit', job, dn).buffered.status;
}

/**
 * Tells how many words a unit's last `bufferIn` or `bufferOut` moved.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns The count, with a part word as one; 0 after an end of file or bad data.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function length(job: Job, dn: DatasetName): number {
  return unitOf('length', job, dn).buffered.length;
}

/**
 * Tests whether a unit's last read met an end, and clears that condition, so that the next file can be read.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns 1 at an end of file, -1 at the end of data, and otherwise 0.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function ieof(job: Job, dn: DatasetName): number {
  const end = takeEnd('ieof', job, dn);
  return end === 'eod' ? -1 : Number(end === 'eof');
}

/**
 * Tests whether a unit's last read met an end, and clears that condition, so that the next file can be read. In FORTRAN
 * it is the REAL twin of IEOF.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns 1 at an end of file, -1 at the end of data, and otherwise 0.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function eof(job: Job, dn: DatasetName): number {
  return ieof(job, dn);
}

/**
 * Tells what end, if any, a unit's last read met, and clears that condition. This is the function IOSTAT, whose numbers
 * are not those of the specifier IOSTAT=.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns 1 at an end of file, 2 at the end of data, and otherwise 0.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function iostat(job: Job, dn: DatasetName): number {
  const end = takeEnd('iostat', job, dn);
  return end === 'eod' ? 2 : Number(end === 'eof');
}
