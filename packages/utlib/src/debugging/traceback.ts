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

export interface TracebackLevel {
  /** The address of the argument list. Like `calladdr`, `entry` and `nargs`, it is 0 for a JavaScript function. */
  readonly arglist: number;
  /** 0 for a level, 1 at the main program, -1 beyond it. */
  readonly status: number;
  readonly name: string;
  readonly calladdr: number;
  readonly entry: number;
  readonly line: number;
  readonly nargs: number;
}

const MOST_ELEMENTS_SHOWN = 16;

function needsProgram(routine: string, what: string): CosError {
  return new CosError('NOT_LINKED', `${routine}: no Cray program is running, so there are no ${what}`);
}

/** Prints the chain of active calls to a dataset, or else to the logfile. */
export function trbk(job: Job, dn?: DatasetName): void {
  checkJob('trbk', job);
  printReport(job, dn, traceback(job, trbk));
}

/** Describes the caller, and on each further call the next routine up. Start with `work[0]` zero. */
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

/** The name of the routine that calls this. */
export function getnameq(job: Job): string {
  checkJob('getnameq', job);
  return callerOf(job, getnameq);
}

/** The number of arguments with which a Cray program's present routine was called. */
export function numarg(job: Job): number {
  checkJob('numarg', job);
  const levels = job.services.callChain?.();
  if (levels === undefined) throw needsProgram('numarg', 'argument lists; in JavaScript use arguments.length');
  return levels.length > 1 ? argumentAddresses(job, levels[1]).length : 0;
}

/** The address of the first word of a view of the job's memory. */
export function loc(job: Job, variable: BigUint64Array): number {
  checkJob('loc', job);
  checkArray('loc', 'variable', variable, BigUint64Array, 0);
  const { words } = memoryOf(job);
  const address = (variable.byteOffset - words.byteOffset) / 8;
  if (variable.buffer === words.buffer && address >= 0 && address <= words.length) return address;
  throw badArgument('loc', 'variable has no address; give a subarray of jobMemory(job)');
}

/** Prints a Cray program's registers to `$OUT`. */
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
 * Prints the active routines with their arguments, the common blocks, and any `variables` that a JavaScript caller
 * names. Of the DEBUG statement's options, `L=dn` (or `O=dn`) sends the report elsewhere than to `$OUT`.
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
