// Ways to end a step, and reprieve: a handler that runs when a step ends. A step is ended by throwing, for
// `job.runStep` or the job runner to catch.
import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkRange, describeValue } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { ReprieveExit, StepExit } from '../../job/step.ts';

function caller(job: Job): string {
  return job.services.callerName?.() ?? job.stepName;
}

/**
 * Aborts the job step. Call it within `job.runStep`, which catches the error, logs it and runs any reprieve.
 *
 * @param job The job, from `createJob`.
 * @returns Never.
 * @throws `AB025` always.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function errexit(job: Job): never {
  checkJob('errexit', job);
  throw new CosError('AB025', `ERREXIT called by ${caller(job)}`);
}

/**
 * Ends the job step normally, and logs who asked. Call it within `job.runStep`.
 *
 * @param job The job, from `createJob`.
 * @returns Never: it throws a `StepExit`, which `job.runStep` catches.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function exit(job: Job): never {
  checkJob('exit', job);
  job.log.message('UT003', `EXIT called by ${caller(job)}`);
  throw new StepExit();
}

/**
 * Ends the job step normally, and logs nothing. Call it within `job.runStep`.
 *
 * @param _job The job, from `createJob`.
 * @returns Never: it throws a `StepExit`, which `job.runStep` catches.
 */
export function end(_job: Job): never {
  throw new StepExit();
}

export function stop(job: Job, text = ''): never {
  job.log.message('UT010', `STOP ${text.trimEnd().padEnd(8)} in ${caller(job).padEnd(8)}`);
  throw new StepExit();
}

/** Logs the text and returns, since there is no operator to wait for. */
export function pause(job: Job, text = ''): void {
  job.log.message('UT011', `PAUSE ${text.trimEnd().padEnd(8)} in ${caller(job)}`);
}

/**
 * Sets up a reprieve: a handler that is called once if the job step ends in a chosen way. A handler that calls `exit`
 * or `end` cancels an abort; one that returns, or calls `endrpv`, lets it stand.
 *
 * @param job The job, from `createJob`.
 * @param handler The function to call. 0 or undefined removes the reprieve.
 * @param save 40 words, or 0 or undefined for none. Before the handler runs, indexes 0 to 15 receive a Cray program's
 *   exchange package, 16 its vector mask, 17 the bit of `mask` that applied, and 18 the abort code; the rest get 0.
 * @param mask A sum of ways to end: 0o1 normally, 0o2 a requested abort or a library error, 0o4 a system abort, 0o10 an
 *   operator's drop, 0o100 a floating-point error, 0o200 the time limit, 0o400 a dataset limit, 0o1000 the memory
 *   limit, 0o4000 a want of permission. 0 removes the reprieve.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function setrpv(
  job: Job,
  handler: (() => void) | 0 | undefined,
  save: BigUint64Array | 0 | undefined,
  mask: number,
): void {
  checkJob('setrpv', job);
  checkRange('setrpv', 'mask', mask, 0, 0o77_777_777);
  if (mask === 0 || !handler) {
    job.reprieve = undefined;
    return;
  }
  if (typeof handler !== 'function') {
    throw badArgument('setrpv', `handler must be a function, not ${describeValue(handler)}`);
  }
  if (save) checkArray('setrpv', 'save', save, BigUint64Array, 40);
  job.reprieve = { handler, save: save || undefined, mask };
}

/**
 * Leaves a handler that `setrpv` set up. The job step ends as it would have without the reprieve.
 *
 * @param _job The job, from `createJob`.
 * @returns Never: it throws an error that the reprieve catches. Outside a handler, that error aborts the step.
 */
export function endrpv(_job: Job): never {
  throw new ReprieveExit('endrpv: called outside a reprieve handler');
}
