import type { DatasetName, Job } from '@coslib/syslib';
import { unitOf } from '../../units/unit-table.ts';

function takeEnd(routine: string, job: Job, dn: DatasetName): 'eof' | 'eod' | undefined {
  const state = unitOf(routine, job, dn);
  const { end } = state;
  state.clearEnd();
  return end;
}

/** How the last BUFFER IN or OUT went: -2 part of the record is left, -1 done, 0 end of file, 1 bad data. */
export function unit(job: Job, dn: DatasetName): number {
  return unitOf('unit', job, dn).buffered.status;
}

/** The words that the last BUFFER IN or OUT moved; 0 after an end of file or an error. */
export function length(job: Job, dn: DatasetName): number {
  return unitOf('length', job, dn).buffered.length;
}

/** 1 if the last read met an end of file, -1 the end of data, and otherwise 0. It clears the condition. */
export function ieof(job: Job, dn: DatasetName): number {
  const end = takeEnd('ieof', job, dn);
  return end === 'eod' ? -1 : Number(end === 'eof');
}

/** `ieof` as a real function. */
export function eof(job: Job, dn: DatasetName): number {
  return ieof(job, dn);
}

/** 1 if the last read met an end of file, 2 the end of data, and otherwise 0. It clears the condition. */
export function iostat(job: Job, dn: DatasetName): number {
  const end = takeEnd('iostat', job, dn);
  return end === 'eod' ? 2 : Number(end === 'eof');
}
