// The layer that knows the COS job: its clock, its logfile and the end of its step.
import { type Job, remark2, StepExit, setrpv } from '@coslib/syslib';
import { checkJob, describeExchangePackage } from '@coslib/syslib/library';

/** SETRPV's mask for a system abort, an operator's drop, a floating-point error, and the job's limits. */
const SYSTEM_ERRORS = 0o1714;

/** The date, as `mm/dd/yy`. */
export function p$osddt(job: Job): string {
  checkJob('p$osddt', job);
  return job.date();
}

/** The time of day, as `hh:mm:ss`. */
export function p$osdtm(job: Job): string {
  checkJob('p$osdtm', job);
  return job.time();
}

/** The job's processor seconds. */
export function p$osdjt(job: Job): number {
  checkJob('p$osdjt', job);
  return job.cpuSeconds();
}

/** Logs up to 79 characters. */
export function p$osdlm(job: Job, text: string): void {
  checkJob('p$osdlm', job);
  remark2(job, text);
}

/** Ends the step normally. */
export function p$osdep(job: Job): never {
  checkJob('p$osdep', job);
  throw new StepExit();
}

/** Has `handler` called once if the hardware or the system aborts the step. Without one, disarms. */
export function p$osdrp(job: Job, handler?: () => void): void {
  checkJob('p$osdrp', job);
  setrpv(job, handler, undefined, SYSTEM_ERRORS);
}

/** Logs an X-MP exchange package. */
export function p$osdxp(job: Job, xp: BigUint64Array): void {
  checkJob('p$osdxp', job);
  for (const line of describeExchangePackage('p$osdxp', xp)) p$osdlm(job, line);
}
