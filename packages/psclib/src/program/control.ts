// The start and the end of a program.
import type { Job } from '@coslib/syslib';
import { callChain, callerOf, checkJob, describeChain, type LibraryRoutine } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { badArgument, checkInteger, describeValue } from '@coslib/word/library';
import { RUN_TIME_ERRORS } from '../errors.ts';
import { fileVariable } from '../files/routines.ts';
import { completeFiles, openFiles } from '../files/table.ts';
import { type Terminal, useTerminal } from '../system/datasets.ts';
import { p$osdep, p$osdlm, p$osdrp, p$osdxp } from '../system/job.ts';

/** How `p$runtim` starts a program. */
export interface RunTimeOptions {
  /** Makes the program interactive. */
  readonly terminal?: Terminal;
}

/** The addresses of file variables for INPUT and OUTPUT. */
export interface StandardFiles {
  readonly input: number;
  readonly output: number;
}

/**
 * Starts a Pascal program: makes the heap and the files INPUT and OUTPUT, and arms `p$reprv`.
 *
 * @param job The job, from `createJob()`.
 * @param options `terminal`, if given, stands in for `$IN` and `$OUT`.
 * @returns `input` and `output`: the addresses of the two file variables, which are open already.
 * @throws `UT019` if the job has no memory for them.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$runtim(job: Job, options: RunTimeOptions = {}): StandardFiles {
  checkJob('p$runtim', job);
  useTerminal(job, options.terminal);
  p$osdrp(job, () => p$reprv(job));
  return { input: fileVariable(job, 'INPUT'), output: fileVariable(job, 'OUTPUT') };
}

/**
 * Ends a Pascal program normally: ends any unfinished lines, and then the step.
 *
 * @param job The job, from `createJob()`.
 * @returns Never: it throws the `StepExit` that ends a step.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$endp(job: Job): never {
  checkJob('p$endp', job);
  completeFiles(job);
  p$osdep(job);
}

/** A Cray program's abort comes with its own chain of calls. */
function abortWith(routine: LibraryRoutine, job: Job, code: ErrorCode, cause: string): never {
  checkJob(routine.name, job);
  completeFiles(job);
  const chain = job.services.callChain ? [] : describeChain(callChain(job, routine));
  throw new CosError(code, [`${cause} in ${callerOf(job, routine)}`, ...chain].join('\n'));
}

/**
 * Aborts the step, after ending any unfinished lines: Pascal's HALT.
 *
 * @param job The job, from `createJob()`.
 * @returns Never.
 * @throws `AB025` always, with the chain of calls in its message.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$halt(job: Job): never {
  abortWith(p$halt, job, 'AB025', 'HALT');
}

/**
 * Aborts the step on the program's own request, after ending any unfinished lines.
 *
 * @param job The job, from `createJob()`.
 * @returns Never.
 * @throws `AB025` always, with the chain of calls in its message.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$abort(job: Job): never {
  abortWith(p$abort, job, 'AB025', 'the program aborted');
}

/**
 * Aborts the step for a run-time error that compiled code has found, after ending any unfinished lines.
 *
 * @param job The job, from `createJob()`.
 * @param number Which error, from 1 to 14. Cray's numbers are lost, so these are coslib's.
 * @returns Never.
 * @throws `ZERO_DIVISOR` for 1.
 * @throws `BAD_MODULUS` for 2.
 * @throws `INTEGER_OVERFLOW` for 3.
 * @throws `BAD_FILE` for 4.
 * @throws `FILE_NOT_OPEN` for 5.
 * @throws `READ_PAST_EOF` for 6.
 * @throws `EMPTY_BUFFER` for 7.
 * @throws `BAD_INPUT` for 8.
 * @throws `BAD_WIDTH` for 9.
 * @throws `NIL_POINTER` for 10.
 * @throws `BAD_POINTER` for 11.
 * @throws `BAD_SUBSCRIPT` for 12.
 * @throws `BAD_SUBRANGE` for 13.
 * @throws `NO_CASE` for 14.
 * @throws `RUN_TIME_ERROR` for any other number.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function p$rtmsg(job: Job, number: number): never {
  checkJob('p$rtmsg', job);
  checkInteger('p$rtmsg', 'number', number);
  const [code, cause] = Object.entries(RUN_TIME_ERRORS)[number - 1] ?? ['RUN_TIME_ERROR', `run-time error ${number}`];
  abortWith(p$rtmsg, job, code as ErrorCode, `${cause},`);
}

/**
 * Tidies up after a hardware or system error: ends any unfinished lines, and logs where each input stood and a Cray
 * program's registers.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function p$reprv(job: Job): void {
  checkJob('p$reprv', job);
  completeFiles(job);
  for (const { mode, name, dataset, place } of openFiles(job)) {
    if (mode === 'reading') p$osdlm(job, `${name || dataset} had been read up to ${place}`);
  }
  const registers = job.services.exchangePackage?.();
  if (registers) p$osdxp(job, registers);
}

/**
 * Writes a line to the job's logfile.
 *
 * @param job The job, from `createJob()`.
 * @param text The message, of which the first 79 characters are kept.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$logmsg(job: Job, text: string): void {
  checkJob('p$logmsg', job);
  p$osdlm(job, text);
}

/**
 * Calls a routine by value.
 *
 * @param routine The procedure to call.
 * @param words Up to seven arguments, which a Cray routine finds in S1 to S7.
 * @returns What it returns, which for a Cray routine is S1.
 * @throws `BAD_ARGUMENT` if `routine` is not a procedure, or there are more than seven words.
 */
export function p$cbv(routine: (...words: bigint[]) => bigint, ...words: bigint[]): bigint {
  if (typeof routine !== 'function') {
    throw badArgument('p$cbv', `routine must be a procedure, not ${routine ? describeValue(routine) : 'NIL'}`);
  }
  if (words.length > 7) throw badArgument('p$cbv', `there are registers for 7 arguments, not for ${words.length}`);
  return routine(...words.map((word) => word ?? 0n));
}
