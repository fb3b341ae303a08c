// How the record- and word-addressable routines report errors: by throwing, or by IERR.
import type { Dataset, DatasetName, Job } from '@coslib/syslib';
import { checkJob } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { describeValue } from '@coslib/word/library';
import { unitOf } from '../units/unit-table.ts';

/**
 * How a record- or word-addressable routine reports an error. `{ status: true }` returns its negative IERR and logs its
 * message, instead of throwing; `quiet` leaves the log alone. A number is FORTRAN's IERR on entry: it acts as `status`,
 * and if positive as `quiet` too. Errors that have no IERR always throw.
 */
export type IerrOptions = { readonly status?: boolean; readonly quiet?: boolean } | number;

export class Fault extends CosError {
  readonly ierr: number;

  constructor(ierr: number, code: ErrorCode, routine: string, name: string, cause: string) {
    super(code, `${routine} ${name}: ${cause} (error ${ierr})`);
    this.ierr = ierr;
  }
}

/** Runs a routine and returns its IERR. The routine may return a warning, which is logged and never thrown. */
export function withIerr(routine: string, job: Job, options: IerrOptions, action: () => Fault | undefined): number {
  checkJob(routine, job);
  const { status, quiet } = typeof options === 'number' ? { status: true, quiet: options > 0 } : (options ?? {});
  let fault: Fault | undefined;
  try {
    fault = action();
  } catch (error) {
    if (!status || !(error instanceof Fault)) throw error;
    fault = error;
  }
  if (fault !== undefined && !quiet) job.log.write(fault.message);
  return fault?.ierr ?? 0;
}

/** The dataset with a name or unit. `badName` is the code for a bad name; a bad unit is always -1. */
export function datasetOf(routine: string, job: Job, dn: DatasetName, badName: number): Dataset {
  try {
    return unitOf(routine, job, dn).dataset;
  } catch (error) {
    if (!(error instanceof CosError) || error.code !== 'SL020') throw error;
    throw new Fault(typeof dn === 'number' ? -1 : badName, 'SL020', routine, describeValue(dn), error.message);
  }
}
