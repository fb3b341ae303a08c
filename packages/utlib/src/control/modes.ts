// The job's modes, which its programs' CPUs obey.
import type { Job } from '@coslib/syslib';
import { checkJob } from '@coslib/syslib/library';

const KEYWORDS = { floatingPointInterrupt: 'FI', bidirectionalMemory: 'BT' } as const;
type Mode = keyof typeof KEYWORDS;

function sense(routine: string, job: Job, mode: Mode): number {
  checkJob(routine, job);
  return job.modes[mode] ? 1 : 0;
}

function setForStep(routine: string, job: Job, mode: Mode, enabled: boolean): void {
  checkJob(routine, job);
  job.modes[mode] = enabled;
}

function setForJob(routine: string, job: Job, mode: Mode, enabled: boolean): void {
  setForStep(routine, job, mode, enabled);
  job.defaultModes[mode] = enabled;
  job.log.message('EP009', `mode ${KEYWORDS[mode]} ${enabled ? 'enabled' : 'disabled'}`, 'EXP', 'EXPINF');
}

/**
 * Tells whether floating-point errors abort a Cray program.
 *
 * @param job The job, from `createJob()`.
 * @returns 1 if they do, else 0.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function sensefi(job: Job): number {
  return sense('sensefi', job, 'floatingPointInterrupt');
}

/**
 * Lets a Cray program run on after floating-point errors, until the step ends. It bears on Cray programs, not on
 * routines called from TypeScript.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function clearfi(job: Job): void {
  setForStep('clearfi', job, 'floatingPointInterrupt', false);
}

/**
 * Makes floating-point errors abort a Cray program, until the step ends. It bears on Cray programs, not on routines
 * called from TypeScript.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function setfi(job: Job): void {
  setForStep('setfi', job, 'floatingPointInterrupt', true);
}

/**
 * Lets Cray programs run on after floating-point errors, in this step and later ones, and logs the change.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function clearfis(job: Job): void {
  setForJob('clearfis', job, 'floatingPointInterrupt', false);
}

/**
 * Makes floating-point errors abort Cray programs, in this step and later ones, and logs the change.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function setfis(job: Job): void {
  setForJob('setfis', job, 'floatingPointInterrupt', true);
}

/**
 * Tells whether bidirectional memory transfers are enabled.
 *
 * @param job The job, from `createJob()`.
 * @returns 1 if they are, else 0.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function sensebt(job: Job): number {
  return sense('sensebt', job, 'bidirectionalMemory');
}

/**
 * Disables bidirectional memory transfers until the step ends. The setting is only recorded, in the job and its CPU: no
 * result depends on it.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function clearbt(job: Job): void {
  setForStep('clearbt', job, 'bidirectionalMemory', false);
}

/**
 * Enables bidirectional memory transfers until the step ends. The setting is only recorded, in the job and its CPU: no
 * result depends on it.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function setbt(job: Job): void {
  setForStep('setbt', job, 'bidirectionalMemory', true);
}

/**
 * Disables bidirectional memory transfers in this step and later ones, and logs the change. The setting is only
 * recorded, in the job and its CPU: no result depends on it.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function clearbts(job: Job): void {
  setForJob('clearbts', job, 'bidirectionalMemory', false);
}

/**
 * Enables bidirectional memory transfers in this step and later ones, and logs the change. The setting is only
 * recorded, in the job and its CPU: no result depends on it.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function setbts(job: Job): void {
  setForJob('setbts', job, 'bidirectionalMemory', true);
}
