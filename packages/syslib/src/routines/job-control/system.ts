// Requests that need a processor or other hardware.
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { missingService } from '../../job/services.ts';
import { StepExit } from '../../job/step.ts';
import { whileExecuting } from '../../permanent/accesses.ts';
import { wordArgument } from '../word-argument.ts';

/**
 * Loads an absolute program from a local dataset and runs it in place of the caller. Call it within `job.runStep`.
 *
 * @param job The job, from the `createJob` of `@coslib/cos-kernel`, which supplies the loader.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns Never: when the program ends it throws a `StepExit`, which `job.runStep` catches. An abort of the program is
 *   thrown as its own error.
 * @throws `AB021` if the dataset is not local, or `NOT_LINKED` if the job has no loader.
 * @throws `BAD_OBJECT` if it is not a sound program, or `SL004`, `SL006` or `SL074` if it is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function lgo(job: Job, dn: DatasetName): never {
  checkJob('lgo', job);
  const program = job.findDataset(dn);
  if (program === undefined) throw new CosError('AB021', `lgo: ${job.resolveName(dn)} is not a local dataset`);
  if (job.services.loadAndGo === undefined) throw missingService('lgo', 'loader');
  whileExecuting(job, program, () => job.services.loadAndGo?.(program));
  throw new StepExit();
}

/**
 * Makes a request of the operating system, one of COS's F$ functions, for a running Cray program.
 *
 * @param job The job, which must be running a Cray program.
 * @param code The function's number, which a program would put in register S0.
 * @param arg1 The word for register S1.
 * @param arg2 The word for register S2.
 * @returns Register S0 after the request. A request that fails throws its own error.
 * @throws `NOT_LINKED` if no Cray program is running.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function system(job: Job, code: number, arg1: bigint, arg2: bigint): bigint {
  checkJob('system', job);
  checkRange('system', 'code', code, 0);
  if (job.services.systemRequest === undefined) throw missingService('system', 'running program');
  return job.services.systemRequest(code, wordArgument('system', 'arg1', arg1), wordArgument('system', 'arg2', arg2));
}

/**
 * Drove a channel of the Cray's I/O Subsystem. It is unavailable without that hardware, and always throws.
 *
 * @param _job The job; unused.
 * @param _array The request block for the channel; unused.
 * @param _lentry The block's length in words; unused.
 * @returns Never.
 * @throws `UNAVAILABLE` always.
 */
export function driver(_job: Job, _array: BigUint64Array, _lentry: number): never {
  throw new CosError('UNAVAILABLE', 'driver: there is no I/O Subsystem with channels to drive');
}

/**
 * Controlled and read the X-MP's hardware performance monitor. It is unavailable without that hardware, and always
 * throws.
 *
 * @param _job The job; unused.
 * @param _func What the monitor was to do; unused.
 * @param _group The group of counters; unused.
 * @param _buffer Room for the counts; unused.
 * @param _length The buffer's length in words; unused.
 * @returns Never.
 * @throws `UNAVAILABLE` always.
 */
export function perf(_job: Job, _func: string, _group: number, _buffer: BigUint64Array, _length: number): never {
  throw new CosError('UNAVAILABLE', 'perf: there is no X-MP hardware performance monitor');
}
