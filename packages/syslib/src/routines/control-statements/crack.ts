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

/**
 * Splits the present control statement, `job.statement`, into its verb, keywords and values. A running Cray program
 * finds the list in its job communication block too.
 *
 * @param job The job, from `createJob`.
 * @returns The cracked list: each item's text, in words filled with zeros, then a word for the separator after it: 0o17
 *   a comma, 0o7 `=`, 0o3 a colon, 0o37 the terminator.
 * @throws `CC001` if there is no terminator, `CC002` if a literal is never closed, or `CC006` if a parenthesis is not.
 * @throws `CC004` for a character that is not allowed, or `CC005` if there is no verb.
 * @throws `CC003` if the list needs more than 48 words.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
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
 * Splits one line of a directive, written like a control statement, into its verb, keywords and values.
 *
 * @param text The line, eight characters to a word, up to any null. A `^` continues it on the next line.
 * @param textwords The words of `text`: at most 10.
 * @param list Receives each item's text, in words filled with zeros, then a word for the separator after it: 0o17 a
 *   comma, 0o7 `=`, 0o3 a colon, 0o37 the terminator. Leave it alone between the lines of a continued directive.
 * @param listwords The words of `list` that may be used.
 * @param flag 0 for a directive's first line, or the 1 that the call for the line before returned.
 * @param keepquotes Nonzero to keep the apostrophes around literals.
 * @returns The new `flag`: 0 done, 1 continued, 2 bad character, 3 ended early, 4 `list` is too short, 5 unbalanced
 *   parentheses, 6 `text` is too long.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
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
