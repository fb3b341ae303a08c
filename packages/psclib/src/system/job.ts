// The layer that knows the COS job: its clock, its logfile and the end of its step.
import { type Job, remark2, StepExit, setrpv } from '@coslib/syslib';
import { checkJob, describeExchangePackage } from '@coslib/syslib/library';

/** SETRPV's mask for a system abort, an operator's drop, a floating-point error, and the job's limits. */
const SYSTEM_ERRORS = 0o1714;

/**
 * Reads the date from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The date as `mm/dd/yy`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osddt(job: Job): string {
  checkJob('p$osddt', job);
  return job.date();
}

/**
 * Reads the time of day from the job's clock.
 *
 * @param job The job, from `createJob()`.
 * @returns The time as `hh:mm:ss`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdtm(job: Job): string {
  checkJob('p$osdtm', job);
  return job.time();
}

/**
 * Measures the processor time that the job has used.
 *
 * @param job The job, from `createJob()`.
 * @returns Seconds since the job began.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdjt(job: Job): number {
  checkJob('p$osdjt', job);
  return job.cpuSeconds();
}

/**
 * Writes a line to the job's logfile.
 *
 * @param job The job, from `createJob()`.
 * @param text The message, of which the first 79 characters are kept.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdlm(job: Job, text: string): void {
  checkJob('p$osdlm', job);
  remark2(job, text);
}

/**
 * Ends the step normally, leaving Pascal's files as they are.
 *
 * @param job The job, from `createJob()`.
 * @returns Never: it throws the `StepExit` that ends a step.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$osdep(job: Job): never {
  checkJob('p$osdep', job);
  throw new StepExit();
}

/**
 * Arranges a reprieve from a system abort, an operator's drop, a floating-point error or one of the job's limits.
 *
 * @param job The job, from `createJob()`.
 * @param handler Is called once if one of those aborts the step. Without it, the reprieve is cancelled.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdrp(job: Job, handler?: () => void): void {
  checkJob('p$osdrp', job);
  setrpv(job, handler, undefined, SYSTEM_ERRORS);
}

/**
 * Writes an X-MP exchange package to the logfile, register by register.
 *
 * @param job The job, from `createJob()`.
 * @param xp The package's 16 words.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$osdxp(job: Job, xp: BigUint64Array): void {
  checkJob('p$osdxp', job);
  for (const line of describeExchangePackage('p$osdxp', xp)) p$osdlm(job, line);
}
