// JSYMSET and JSYMGET.
import { checkText } from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { getSymbol, setSymbol } from '../../job/symbols.ts';
import { wordArgument } from '../word-argument.ts';

/**
 * Sets a symbol of the job control language, which later statements such as IF can test.
 *
 * @param job The job, from `createJob`.
 * @param symbol Its name, in either case: J0 to J7 (local to a procedure), G0 to G7, JSR, NOTEXT, PDMFC, PDMST,
 *   ABTCODE, or SSW1 to SSW6.
 * @param value A word. For a sense switch, any but 0 is on.
 * @param _length The manual's length of the value. It is ignored, since every value is one word.
 * @throws `AB081` if there is no such symbol, or `AB082` if it can only be read.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function jsymset(job: Job, symbol: string, value: bigint, _length?: number): void {
  checkJob('jsymset', job);
  checkText('jsymset', 'symbol', symbol);
  setSymbol(job, symbol.trim().toUpperCase(), wordArgument('jsymset', 'value', value));
}

/**
 * Reads a symbol of the job control language.
 *
 * @param job The job, from `createJob`.
 * @param symbol Its name, in either case: J0 to J7, G0 to G7, JSR, NOTEXT, PDMFC, PDMST, ABTCODE, SSW1 to SSW6, TRUE,
 *   FALSE, DATE, TIME, TIMELEFT (milliseconds), FL, FLM, SYSID, SID, SN or XM.
 * @param _length The manual's length of the value. It is ignored, since every value is one word.
 * @returns The value as a signed word. True is -1, text is eight characters, and a symbol never set is 0.
 * @throws `AB081` if there is no such symbol.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type.
 */
export function jsymget(job: Job, symbol: string, _length?: number): bigint {
  checkJob('jsymget', job);
  checkText('jsymget', 'symbol', symbol);
  return getSymbol(job, symbol.trim().toUpperCase());
}
