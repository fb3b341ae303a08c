import { checkInteger, checkRange } from '@coslib/word/library';
import { whyNoThreads } from '../platform.ts';
import { processorCount, setThreadCount } from '../pool/thread-count.ts';
import { MOST_WORKERS } from '../scheduler/control.ts';
import { keywordPairs } from './keywords.ts';

const KEYWORDS = [
  'MAXCPU',
  'DBACTIVE',
  'DBRELEAS',
  'HOLDTIME',
  'SAMPLE',
  'PRIORITY',
  'STACKSZ',
  'STACKSZW',
  'STACKIN',
  'STACKINW',
];

/**
 * Tunes multitasking. Only MAXCPU has an effect: it sets the thread count, from 1 to 256.
 *
 * @param keywordsAndValues Pairs of a keyword and an integer. DBACTIVE, DBRELEAS, HOLDTIME, SAMPLE, PRIORITY, STACKSZ,
 *   STACKSZW, STACKIN and STACKINW are accepted and ignored.
 * @throws `UT025` if a keyword is unknown or has no value.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function tsktune(...keywordsAndValues: readonly (string | number)[]): void {
  const pairs = keywordPairs<number>('tsktune', keywordsAndValues, KEYWORDS);
  for (const [keyword, value] of pairs) {
    if (keyword === 'MAXCPU') checkRange('tsktune', keyword, value, 1, MOST_WORKERS);
    else checkInteger('tsktune', keyword, value);
  }
  for (const [keyword, value] of pairs) if (keyword === 'MAXCPU') setThreadCount(value);
}

/**
 * Counts the processors that the program may use.
 *
 * @returns From 1 to 256; 1 where threads cannot be started.
 */
export function maxlcpus(): number {
  return whyNoThreads() ? 1 : processorCount();
}
