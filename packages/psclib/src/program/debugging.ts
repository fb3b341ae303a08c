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

/** Prints the active routines, their arguments, the common blocks and the open files to `$OUT`. */
export function p$debug(job: Job): void {
  checkJob('p$debug', job);
  printState(job, p$debug);
}

/** Turns breakpoints on. Each calls `handler`, or without one prints what `p$debug` prints. */
export function p$dbp(job: Job, handler?: () => void): void {
  checkJob('p$dbp', job);
  if (handler !== undefined && typeof handler !== 'function') {
    throw badArgument('p$dbp', `handler must be a function, not ${describeValue(handler)}`);
  }
  Object.assign(breakpointsOf(job), { areOn: true, handler });
}

/** A breakpoint. It does nothing until `p$dbp` has been called. */
export function p$break(job: Job): void {
  checkJob('p$break', job);
  const { areOn, handler } = breakpointsOf(job);
  if (handler) handler();
  else if (areOn) printState(job, p$break);
}

/** Logs the chain of active calls. */
export function p$trace(job: Job): void {
  checkJob('p$trace', job);
  printReport(job, undefined, traceback(job, p$trace));
}

/** The name of the routine that calls this. */
export function p$callr(job: Job): string {
  checkJob('p$callr', job);
  return callerOf(job, p$callr);
}

/** The address of the calling Cray routine's frame, from B02. A JavaScript function has none, and gets NIL. */
export function p$sframe(job: Job): number {
  checkJob('p$sframe', job);
  return job.services.frameAddress?.() ?? 0;
}
