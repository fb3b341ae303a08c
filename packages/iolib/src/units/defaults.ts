import type { Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import type { Dialect } from '../language/dialect.ts';

/** Choices that the standard leaves to each FORTRAN, for programs that were written for another. */
export interface IoDefaults {
  /** Of the units that OPEN has given none, and of a compiled program's internal files. */
  dialect: Dialect;
  /** What the RECL of an unformatted unit counts. */
  reclUnit: 'bytes' | 'words';
}

/** A job's choices, which may be changed before its first I/O. They start as the Cray's: `cray` and `bytes`. */
export const ioDefaultsOf: (job: Job) => IoDefaults = /* @__PURE__ */ defineJobState<IoDefaults>({
  create: (): IoDefaults => ({ dialect: 'cray', reclUnit: 'bytes' }),
});
