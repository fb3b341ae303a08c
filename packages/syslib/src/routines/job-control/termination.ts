// Ways to end a step, and reprieve. All of them throw, for `job.runStep` or the job runner to catch.
import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkRange, describeValue } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { ReprieveExit, StepExit } from '../../job/step.ts';

function caller(job: Job): string {
  return job.services.callerName?.() ?? job.stepName;
}

/** Aborts the step. */
export function errexit(job: Job): never {
  checkJob('errexit', job);
  throw new CosError('AB025', `ERREXIT called by ${caller(job)}`);
}

/** Ends the step normally, logging the caller. */
export function exit(job: Job): never {
  checkJob('exit', job);
  job.log.message('UT003', `EXIT called by ${caller(job)}`);
  throw new StepExit();
}

/** Ends the step normally. */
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
 * Has `handler` called once if the step ends in a way that `mask` names (octal: 1 normally, 2 requested abort,
 * 4 system abort, 100 floating-point error, 200 time limit, 400 dataset limit, 1000 memory limit, 4000 permission).
 * `save[18]` then holds the abort code. A handler that calls `exit` or `end` cancels the abort. A mask of 0 disarms.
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

/** Leaves a reprieve handler. The step ends as it would have without the reprieve. */
export function endrpv(_job: Job): never {
  throw new ReprieveExit('endrpv: called outside a reprieve handler');
}
