// The symbols of the control language.
import { CosError } from '@coslib/word';
import { textToWord } from '@coslib/word/library';
import type { Job } from './job.ts';
import { defineJobState } from './state.ts';

export interface Symbols {
  /** J0 to J7, of the present procedure level. */
  local: Map<string, bigint>;
  /** G0 to G7, JSR, NOTEXT, PDMFC and PDMST. */
  readonly global: Map<string, bigint>;
}

/**
 * Gives the tables in which a job keeps the symbols of its control language.
 *
 * @param job The job, from `createJob`.
 * @returns `local`: J0 to J7 of the present procedure level, to be swapped on a call. `global`: the others that can be
 *   set. A symbol that was never set is absent.
 */
export const symbolsOf: (job: Job) => Symbols = /* @__PURE__ */ defineJobState({
  create: (): Symbols => ({ local: new Map(), global: new Map([['NOTEXT', -1n]]) }),
});

const READ_ONLY: Readonly<Record<string, (job: Job) => bigint | number>> = {
  TRUE: (): number => -1,
  FALSE: (): number => 0,
  DATE: (job: Job): bigint => textToWord(job.date()),
  TIME: (job: Job): bigint => textToWord(job.time()),
  TIMELEFT: (job: Job): number => Math.floor(1000 * secondsLeft(job)),
  FL: (job: Job): number => job.fieldLength.current,
  FLM: (job: Job): number => job.fieldLength.maximum,
  SYSID: (): bigint => textToWord('COS 1.14'),
  SID: (): bigint => textToWord('FE', ' '),
  SN: (): number => 101,
  XM: (): number => -1,
};

export function secondsLeft(job: Job): number {
  return Math.max(0, Math.min(job.timeLimit, 2 ** 40) - job.cpuSeconds());
}

function tableOf(job: Job, name: string): Map<string, bigint> {
  if (/^J[0-7]$/.test(name)) return symbolsOf(job).local;
  if (/^(G[0-7]|JSR|NOTEXT|PDMFC|PDMST)$/.test(name)) return symbolsOf(job).global;
  throw new CosError('AB081', `there is no symbol ${name}; the free ones are J0 to J7 and G0 to G7`);
}

/**
 * Reads a symbol of the job control language.
 *
 * @param job The job, from `createJob`.
 * @param name Its name, in upper case, such as J1, G0, SSW3 or TIMELEFT.
 * @returns The value as a signed word; 0 if it was never set.
 * @throws `AB081` if there is no such symbol.
 */
export function getSymbol(job: Job, name: string): bigint {
  if (Object.hasOwn(READ_ONLY, name)) return BigInt(READ_ONLY[name](job));
  if (/^SSW[1-6]$/.test(name)) return job.switches[Number(name[3]) - 1] ? -1n : 0n;
  return name === 'ABTCODE' ? BigInt(job.abortCode) : (tableOf(job, name).get(name) ?? 0n);
}

/**
 * Sets a symbol of the job control language.
 *
 * @param job The job, from `createJob`.
 * @param name Its name, in upper case, such as J1, G0 or SSW3.
 * @param value A word. For a sense switch, any but 0 is on.
 * @throws `AB081` if there is no such symbol, or `AB082` if it can only be read.
 */
export function setSymbol(job: Job, name: string, value: bigint): void {
  if (Object.hasOwn(READ_ONLY, name)) throw new CosError('AB082', `the symbol ${name} cannot be set`);
  if (/^SSW[1-6]$/.test(name)) job.switches[Number(name[3]) - 1] = value !== 0n;
  else if (name === 'ABTCODE') job.abortCode = Number(BigInt.asIntN(32, value));
  else tableOf(job, name).set(name, BigInt.asIntN(64, value));
}
