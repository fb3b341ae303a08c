import type { Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import type { Dialect } from '../language/dialect.ts';

/** Choices that the standard leaves to each FORTRAN, for programs that were written for another. */
export interface IoDefaults {
  /** The dialect of units for which OPEN has chosen none, and of a compiled program's internal files. */
  dialect: Dialect;
  /** What the RECL of an unformatted unit counts. */
  reclUnit: 'bytes' | 'words';
}

/**
 * Gives a job's I/O defaults, which may be changed before its first I/O.
 *
 * @param job The job, from `createJob`.
 * @returns The job's own object. It starts with the Cray's choices: `dialect` is `cray`, and `reclUnit` is `bytes`.
 */
export const ioDefaultsOf: (job: Job) => IoDefaults = /* @__PURE__ */ defineJobState<IoDefaults>({
  create: (): IoDefaults => ({ dialect: 'cray', reclUnit: 'bytes' }),
});
