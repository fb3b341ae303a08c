// The job's modes, which its programs' CPUs obey. A name that ends in `s` sets the mode for later steps too.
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

/** 1 if floating-point errors abort the step, otherwise 0. */
export function sensefi(job: Job): number {
  return sense('sensefi', job, 'floatingPointInterrupt');
}

export function clearfi(job: Job): void {
  setForStep('clearfi', job, 'floatingPointInterrupt', false);
}

export function setfi(job: Job): void {
  setForStep('setfi', job, 'floatingPointInterrupt', true);
}

export function clearfis(job: Job): void {
  setForJob('clearfis', job, 'floatingPointInterrupt', false);
}

export function setfis(job: Job): void {
  setForJob('setfis', job, 'floatingPointInterrupt', true);
}

/** 1 if bidirectional memory transfers are enabled, otherwise 0. */
export function sensebt(job: Job): number {
  return sense('sensebt', job, 'bidirectionalMemory');
}

export function clearbt(job: Job): void {
  setForStep('clearbt', job, 'bidirectionalMemory', false);
}

export function setbt(job: Job): void {
  setForStep('setbt', job, 'bidirectionalMemory', true);
}

export function clearbts(job: Job): void {
  setForJob('clearbts', job, 'bidirectionalMemory', false);
}

export function setbts(job: Job): void {
  setForJob('setbts', job, 'bidirectionalMemory', true);
}
