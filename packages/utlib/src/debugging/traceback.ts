// Routines that look at their caller. In a Cray program the linker serves LOC and NUMARG from the CPU itself.
import type { DatasetName, Job } from '@coslib/syslib';
import {
  argumentAddresses,
  callChain,
  callerOf,
  checkJob,
  describeExchangePackage,
  describeWord,
  memoryOf,
  printProgram,
  printReport,
  traceback,
} from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, checkArray, octalWord } from '@coslib/word/library';

/** One active routine, as `trbklvl` describes it. */
export interface TracebackLevel {
  /** The address of the argument list. Like `calladdr`, `entry` and `nargs`, it is 0 for a JavaScript function. */
  readonly arglist: number;
  /** 0 for a level, 1 at the main program, -1 beyond it. */
  readonly status: number;
  /** The routine's name. */
  readonly name: string;
  /** The parcel address from which it was called. */
  readonly calladdr: number;
  /** The parcel address of its entry point. */
  readonly entry: number;
  /** The source line of the call, or 0 if that is not known. */
  readonly line: number;
  /** How many arguments it was given. */
  readonly nargs: number;
}

const MOST_ELEMENTS_SHOWN = 16;

function needsProgram(routine: string, what: string): CosError {
  return new CosError('NOT_LINKED', `${routine}: no Cray program is running, so there are no ${what}`);
}

/**
 * Prints the chain of active calls.
 *
 * @param job The job, from `createJob()`.
 * @param dn The dataset or unit to print on. Default the logfile.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function trbk(job: Job, dn?: DatasetName): void {
  checkJob('trbk', job);
  printReport(job, dn, traceback(job, trbk));
}

/**
 * Describes the calling routine, and on each further call the next routine up the chain.
 *
 * @param job The job, from `createJob()`.
 * @param work Keeps the place between calls in its first word, which must be 0 at the start.
 * @returns `status`: 0 for a level, 1 at the main program, -1 beyond it. `name`: the routine. `line`: the line of its
 *   call. For a Cray routine also `arglist`, the address of its `nargs` arguments, and the parcel addresses `calladdr`
 *   of the call and `entry` of its entry point.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function trbklvl(job: Job, work: BigUint64Array): TracebackLevel {
  checkJob('trbklvl', job);
  checkArray('trbklvl', 'work', work, BigUint64Array, 1);
  const level = callChain(job, trbklvl)[1 + Number(work[0])];
  if (level === undefined) return { arglist: 0, status: -1, name: '', calladdr: 0, entry: 0, line: 0, nargs: 0 };
  work[0]++;
  const { list, caller, name, calledAt, entry, line } = level;
  const [status, nargs] = [caller === undefined ? 1 : 0, argumentAddresses(job, level).length];
  return { arglist: list, status, name, calladdr: calledAt, entry: 4 * entry, line, nargs };
}

/**
 * Gives the name of the routine that calls it.
 *
 * @param job The job, from `createJob()`.
 * @returns The name of the Cray routine or JavaScript function.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function getnameq(job: Job): string {
  checkJob('getnameq', job);
  return callerOf(job, getnameq);
}

/**
 * Counts the arguments with which a Cray program's present routine was called.
 *
 * @param job The job, from `createJob()`.
 * @returns The count, which is 0 in the main program.
 * @throws `NOT_LINKED` if no Cray program is running.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function numarg(job: Job): number {
  checkJob('numarg', job);
  const levels = job.services.callChain?.();
  if (levels === undefined) throw needsProgram('numarg', 'argument lists; in JavaScript use arguments.length');
  return levels.length > 1 ? argumentAddresses(job, levels[1]).length : 0;
}

/**
 * Gives the address of a variable in the job's memory.
 *
 * @param job The job, from `createJob()`.
 * @param variable A subarray of `jobMemory(job)`.
 * @returns The word address of its first element.
 * @throws `BAD_ARGUMENT` if `variable` is not part of the job's memory.
 */
export function loc(job: Job, variable: BigUint64Array): number {
  checkJob('loc', job);
  checkArray('loc', 'variable', variable, BigUint64Array, 0);
  const { words } = memoryOf(job);
  const address = (variable.byteOffset - words.byteOffset) / 8;
  if (variable.buffer === words.buffer && address >= 0 && address <= words.length) return address;
  throw badArgument('loc', 'variable has no address; give a subarray of jobMemory(job)');
}

/**
 * Prints the registers of the running Cray program to `$OUT`.
 *
 * @param job The job, from `createJob()`.
 * @throws `NOT_LINKED` if no Cray program is running.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function snap(job: Job): void {
  checkJob('snap', job);
  const registers = job.services.exchangePackage?.();
  if (registers === undefined) throw needsProgram('snap', 'registers');
  printReport(job, '$OUT', [...describeExchangePackage('snap', registers), `VM ${octalWord(registers[16])}`]);
}

function describeVariable(value: unknown): string {
  if (typeof value === 'bigint') return describeWord(BigInt.asUintN(64, value));
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return JSON.stringify(value) ?? String(value);
  const elements = value as unknown[];
  const more = elements.length > MOST_ELEMENTS_SHOWN ? `, ... (${elements.length} in all)` : '';
  return Array.from(elements.slice(0, MOST_ELEMENTS_SHOWN), String).join(', ') + more;
}

/**
 * Prints the active routines with their arguments, the common blocks, and any variables that the caller names.
 *
 * @param job The job, from `createJob()`.
 * @param options The DEBUG statement's options, between commas. Only `L=dn` or `O=dn` has an effect: it sends the
 *   report there and not to `$OUT`.
 * @param variables Values to print, by name. An array shows its first 16 elements.
 * @throws `SL022` if the dataset is unblocked, or `SL016` if its end of data has just been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function symdebug(job: Job, options = '', variables: Readonly<Record<string, unknown>> = {}): void {
  checkJob('symdebug', job);
  const dn = /(?:^|,)[LO]=([^,. ]+)/i.exec(options)?.[1] ?? '$OUT';
  printProgram(job, symdebug, dn);
  const lines = Object.entries(variables).map(([name, value]) =>
    typeof value === 'number' ? `${name} = ${value}` : `${name} = ${describeVariable(value)}`,
  );
  printReport(job, dn, lines);
}
