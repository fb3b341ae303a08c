// CCS and CRACK.
import { CosError } from '@coslib/word';
import { checkArray, checkRange, textToWords, wordsToText } from '@coslib/word/library';
import { encodeList } from '../../control-language/cracked-list.ts';
import { crackItems, joinContinuation, StatementError, StatementScanner } from '../../control-language/syntax.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/** Words 20 to 77 octal of the job communication block. */
const JCB_LIST_WORDS = 48;
const LONGEST_DIRECTIVE_WORDS = 10;

const DONE = 0;
const CONTINUED = 1;
const LIST_OVERFLOW = 4;
const TOO_LONG = 6;
const CRACK_STATUS: Readonly<Record<string, number>> = { CC004: 2, CC001: 3, CC002: 3, CC005: 3, CC006: 5 };

/** Cracks the present control statement. The list is returned, and a running program finds it in its JCB. */
export function ccs(job: Job): BigUint64Array {
  checkJob('ccs', job);
  const list = BigUint64Array.from(encodeList(crackItems(job.statement), false));
  if (list.length > JCB_LIST_WORDS) {
    throw new CosError('CC003', `ccs: the cracked statement needs ${list.length} words, over ${JCB_LIST_WORDS}`);
  }
  job.services.storeCrackedList?.(list);
  return list;
}

/**
 * Cracks one line of a directive into `list` and returns the new `flag`: 0 done, 1 continued (pass that back with the
 * next line, and leave `list` alone), 2 bad character, 3 ended early, 4 list overflow, 5 unbalanced parentheses,
 * 6 over ten words of input.
 */
export function crack(
  text: BigUint64Array,
  textwords: number,
  list: BigUint64Array,
  listwords: number,
  flag: number,
  keepquotes?: number,
): number {
  checkRange('crack', 'textwords', textwords, 0);
  checkRange('crack', 'listwords', listwords, 0);
  checkArray('crack', 'text', text, BigUint64Array, textwords);
  checkArray('crack', 'list', list, BigUint64Array, listwords);
  if (textwords > LONGEST_DIRECTIVE_WORDS) return TOO_LONG;
  const options = { periodsInValues: true };
  const store = (words: ArrayLike<bigint>, status: number): number => {
    if (words.length > listwords) return LIST_OVERFLOW;
    list.fill(0n, 0, listwords).set(words);
    return status;
  };
  // Between the lines of a continued directive, the list holds the text so far.
  const earlier = flag === CONTINUED ? wordsToText(list.subarray(0, listwords)) : '';
  const line = wordsToText(text.subarray(0, textwords)).trimStart();
  const directive = joinContinuation(earlier, line);
  const { end, ending } = new StatementScanner(options).scan(directive);
  if (ending === 'continued') return store(textToWords(directive.slice(0, end).trimEnd()), CONTINUED);
  try {
    return store(encodeList(crackItems(directive, options), Boolean(keepquotes)), DONE);
  } catch (error) {
    if (error instanceof StatementError) return CRACK_STATUS[error.code];
    throw error;
  }
}
