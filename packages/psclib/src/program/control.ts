// The start and the end of a program.
import type { Job } from '@coslib/syslib';
import { callChain, callerOf, checkJob, describeChain, type LibraryRoutine } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, checkInteger, describeValue } from '@coslib/word/library';
import { RUN_TIME_ERRORS } from '../errors.ts';
import { fileVariable } from '../files/routines.ts';
import { completeFiles, openFiles } from '../files/table.ts';
import { type Terminal, useTerminal } from '../system/datasets.ts';
import { p$osdep, p$osdlm, p$osdrp, p$osdxp } from '../system/job.ts';

export interface RunTimeOptions {
  /** Makes the program interactive. */
  readonly terminal?: Terminal;
}

/** The addresses of file variables for INPUT and OUTPUT. */
export interface StandardFiles {
  readonly input: number;
  readonly output: number;
}

/** Starts the heap, makes the standard files, and arms `p$reprv`. */
export function p$runtim(job: Job, { terminal }: RunTimeOptions = {}): StandardFiles {
  checkJob('p$runtim', job);
  useTerminal(job, terminal);
  p$osdrp(job, () => p$reprv(job));
  return { input: fileVariable(job, 'INPUT'), output: fileVariable(job, 'OUTPUT') };
}

/** Completes the files and ends the step normally. */
export function p$endp(job: Job): never {
  checkJob('p$endp', job);
  completeFiles(job);
  p$osdep(job);
}

/** A Cray program's abort comes with its own chain of calls. */
function abortWith(routine: LibraryRoutine, job: Job, code: string, cause: string): never {
  checkJob(routine.name, job);
  completeFiles(job);
  const chain = job.services.callChain ? [] : describeChain(callChain(job, routine));
  throw new CosError(code, [`${cause} in ${callerOf(job, routine)}`, ...chain].join('\n'));
}

/** HALT: completes the files and aborts the step. */
export function p$halt(job: Job): never {
  abortWith(p$halt, job, 'AB025', 'HALT');
}

/** Completes the files and aborts the step. */
export function p$abort(job: Job): never {
  abortWith(p$abort, job, 'AB025', 'the program aborted');
}

/** Aborts the step for a run-time error that compiled code has found. */
export function p$rtmsg(job: Job, number: number): never {
  checkJob('p$rtmsg', job);
  checkInteger('p$rtmsg', 'number', number);
  const [code, cause] = Object.entries(RUN_TIME_ERRORS)[number - 1] ?? ['RUN_TIME_ERROR', `run-time error ${number}`];
  abortWith(p$rtmsg, job, code, `${cause},`);
}

/** After a hardware or system error: completes the files, and logs where input stood and the exchange package. */
export function p$reprv(job: Job): void {
  checkJob('p$reprv', job);
  completeFiles(job);
  for (const { mode, name, dataset, place } of openFiles(job)) {
    if (mode === 'reading') p$osdlm(job, `${name || dataset} had been read up to ${place}`);
  }
  const registers = job.services.exchangePackage?.();
  if (registers) p$osdxp(job, registers);
}

/** Logs up to 79 characters. */
export function p$logmsg(job: Job, text: string): void {
  checkJob('p$logmsg', job);
  p$osdlm(job, text);
}

/** Calls a routine with up to seven words, which a Cray routine finds in S1 to S7, and returns its S1. */
export function p$cbv(routine: (...words: bigint[]) => bigint, ...words: bigint[]): bigint {
  if (typeof routine !== 'function') {
    throw badArgument('p$cbv', `routine must be a procedure, not ${routine ? describeValue(routine) : 'NIL'}`);
  }
  if (words.length > 7) throw badArgument('p$cbv', `there are registers for 7 arguments, not for ${words.length}`);
  return routine(...words.map((word) => word ?? 0n));
}
