// JSYMSET and JSYMGET.
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { getSymbol, setSymbol } from '../../job/symbols.ts';

/** Sets a symbol of the control language. Values are one word, so `length` is accepted and not used. */
export function jsymset(job: Job, symbol: string, value: bigint, _length?: number): void {
  checkJob('jsymset', job);
  setSymbol(job, symbol.trim().toUpperCase(), BigInt(value));
}

/** Reads a symbol of the control language. */
export function jsymget(job: Job, symbol: string, _length?: number): bigint {
  checkJob('jsymget', job);
  return getSymbol(job, symbol.trim().toUpperCase());
}
