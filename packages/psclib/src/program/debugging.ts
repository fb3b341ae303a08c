import type { Job } from '@coslib/syslib';
import {
  callerOf,
  checkJob,
  defineStepState,
  type LibraryRoutine,
  printProgram,
  printReport,
  traceback,
} from '@coslib/syslib/library';
import { badArgument, describeValue } from '@coslib/word/library';
import { openFiles } from '../files/table.ts';

const breakpointsOf = /* @__PURE__ */ defineStepState((): { areOn: boolean; handler?: () => void } => ({
  areOn: false,
}));

function printState(job: Job, routine: LibraryRoutine): void {
  printReport(job, '$OUT', [`${routine.name.toUpperCase()} called by ${callerOf(job, routine)}`]);
  printProgram(job, routine, '$OUT');
  const files = openFiles(job).map(
    ({ name, dataset, mode, place }) =>
      `file ${name || 'of no name'} is ${mode} ${dataset}${mode === 'reading' ? `, at ${place}` : ''}`,
  );
  printReport(job, '$OUT', files);
}

/**
 * Prints the active routines, their arguments, the common blocks and the open files to `$OUT`.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$debug(job: Job): void {
  checkJob('p$debug', job);
  printState(job, p$debug);
}

/**
 * Turns on the breakpoints that `p$break` marks, for the rest of the step.
 *
 * @param job The job, from `createJob()`.
 * @param handler Is called at each. Without it, each prints the active routines and open files to `$OUT`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$dbp(job: Job, handler?: () => void): void {
  checkJob('p$dbp', job);
  if (handler !== undefined && typeof handler !== 'function') {
    throw badArgument('p$dbp', `handler must be a function, not ${describeValue(handler)}`);
  }
  Object.assign(breakpointsOf(job), { areOn: true, handler });
}

/**
 * Marks a breakpoint, which does nothing until `p$dbp` has been called. Then it calls that routine's handler, or prints
 * the active routines and open files to `$OUT`.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$break(job: Job): void {
  checkJob('p$break', job);
  const { areOn, handler } = breakpointsOf(job);
  if (handler) handler();
  else if (areOn) printState(job, p$break);
}

/**
 * Writes the chain of active calls to the logfile.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$trace(job: Job): void {
  checkJob('p$trace', job);
  printReport(job, undefined, traceback(job, p$trace));
}

/**
 * Gives the name of the routine that calls it.
 *
 * @param job The job, from `createJob()`.
 * @returns The name of the Cray routine or JavaScript function.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$callr(job: Job): string {
  checkJob('p$callr', job);
  return callerOf(job, p$callr);
}

/**
 * Finds the stack frame of the calling Cray routine.
 *
 * @param job The job, from `createJob()`.
 * @returns Its address, from B02. A JavaScript function has none, and gets 0, which is NIL.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$sframe(job: Job): number {
  checkJob('p$sframe', job);
  return job.services.frameAddress?.() ?? 0;
}
