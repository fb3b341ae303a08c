// Requests that need a processor or other hardware.
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { missingService } from '../../job/services.ts';
import { StepExit } from '../../job/step.ts';
import { whileExecuting } from '../../permanent/accesses.ts';

/** Runs the absolute program in a local dataset in place of the caller, to which it never returns. */
export function lgo(job: Job, dn: DatasetName): never {
  checkJob('lgo', job);
  const program = job.findDataset(dn);
  if (program === undefined) throw new CosError('AB021', `lgo: ${job.resolveName(dn)} is not a local dataset`);
  if (job.services.loadAndGo === undefined) throw missingService('lgo', 'loader');
  whileExecuting(job, program, () => job.services.loadAndGo?.(program));
  throw new StepExit();
}

/** Makes the F$ request with this code, with `arg1` in S1 and `arg2` in S2, and returns S0. */
export function system(job: Job, code: number, arg1: bigint, arg2: bigint): bigint {
  checkJob('system', job);
  checkRange('system', 'code', code, 0);
  if (job.services.systemRequest === undefined) throw missingService('system', 'running program');
  return job.services.systemRequest(code, BigInt(arg1), BigInt(arg2));
}

export function driver(_job: Job, _array: BigUint64Array, _lentry: number): never {
  throw new CosError('UNAVAILABLE', 'driver: there is no I/O Subsystem with channels to drive');
}

export function perf(_job: Job, _func: string, _group: number, _buffer: BigUint64Array, _length: number): never {
  throw new CosError('UNAVAILABLE', 'perf: there is no X-MP hardware performance monitor');
}
