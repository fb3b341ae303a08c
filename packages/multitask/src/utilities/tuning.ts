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

/** Takes keywords and values in turn. MAXCPU sets the thread count; the others tuned COS and change nothing here. */
export function tsktune(...keywordsAndValues: readonly (string | number)[]): void {
  const pairs = keywordPairs<number>('tsktune', keywordsAndValues, KEYWORDS);
  for (const [keyword, value] of pairs) {
    if (keyword === 'MAXCPU') checkRange('tsktune', keyword, value, 1, MOST_WORKERS);
    else checkInteger('tsktune', keyword, value);
  }
  for (const [keyword, value] of pairs) if (keyword === 'MAXCPU') setThreadCount(value);
}

/** How many processors the program may use. */
export function maxlcpus(): number {
  return whyNoThreads() ? 1 : processorCount();
}
