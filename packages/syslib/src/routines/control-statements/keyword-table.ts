// GETPARAM and PPL: matching a statement's parameters against the caller's table of keywords.
import { CosError, type ErrorCode } from '@coslib/word';
import { checkArray, checkRange, textToWord, textToWords, wordToText } from '@coslib/word/library';
import { decodeList } from '../../control-language/cracked-list.ts';
import { cutSecrets } from '../../control-language/secrets.ts';
import { crackItems, type Item, type Parameter, parametersOf, StatementError } from '../../control-language/syntax.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

interface Entry {
  readonly ordinal: number;
  readonly keyword: string;
  readonly absent: bigint;
  readonly alone: bigint;
  readonly first: number;
  readonly last: number;
  readonly secret: boolean;
}

class KeywordFault extends CosError {
  readonly keyword: string;
  readonly ordinal: number;

  constructor(code: ErrorCode, cause: string, keyword: string, ordinal = 0) {
    super(code, `getparam: ${cause}`);
    this.keyword = keyword;
    this.ordinal = ordinal;
  }
}

const SECRET_BIT = 0x2000_0000_0000_0000n;
const MOST_PPL_KEYWORDS = 64;
const TOO_MANY_KEYWORDS = 8n;
const CANNOT_RECOVER = 9;
const PPL_STATUS: Readonly<Record<string, number>> = {
  GP003: 1,
  GP014: 1,
  GP006: 2,
  GP008: 3,
  GP002: 4,
  GP009: 4,
  GP001: 5,
  GP005: 6,
  GP004: 7,
};

function entriesOf(routine: string, table: BigUint64Array, n: number, values: BigUint64Array): Entry[] {
  checkRange(routine, 'n', n, 0);
  checkArray(routine, 'table', table, BigUint64Array, 5 * n);
  checkArray(routine, 'values', values, BigUint64Array, 0);
  return Array.from({ length: n }, (_, i) => {
    const [name, absent, alone, first, last] = table.subarray(5 * i, 5 * i + 5);
    return {
      ordinal: i + 1,
      keyword: wordToText(name).trimEnd(),
      absent: BigInt.asIntN(64, absent),
      alone: BigInt.asIntN(64, alone),
      first: Number(first & 0xff_ffffn),
      last: Number(last & 0xff_ffffn),
      secret: (first & SECRET_BIT) !== 0n,
    };
  });
}

function fault(code: ErrorCode, cause: string, { keyword, ordinal }: Entry): KeywordFault {
  return new KeywordFault(code, `${keyword || `parameter ${ordinal}`} ${cause}`, keyword, ordinal);
}

function wordsFor(entry: Entry, parameter: Parameter | undefined): bigint[] {
  if (parameter === undefined) {
    if (entry.absent < 0n) throw fault(entry.keyword ? 'GP003' : 'GP014', 'is required', entry);
    return [entry.absent];
  }
  if (entry.keyword && parameter.keyword === undefined) {
    if (entry.alone < 0n) throw fault('GP004', 'needs a value', entry);
    return [entry.alone];
  }
  const isFlag = (entry.absent === 0n && entry.alone === 1n) || (entry.absent === 1n && entry.alone === 0n);
  if (entry.keyword && isFlag) throw fault('GP005', 'takes no value', entry);
  const words = parameter.values.flatMap((value) => [...textToWords(value.text)]);
  const room = entry.last - entry.first + 1;
  if (words.length > room) throw fault('GP006', `has room for ${room} words, not ${words.length}`, entry);
  return words;
}

function pairUp(items: readonly Item[], entries: readonly Entry[]): Map<Entry, Parameter> {
  const given = new Map<Entry, Parameter>();
  const positions = entries.filter((entry) => entry.keyword === '');
  for (const parameter of parametersOf(items)) {
    const name = parameter.keyword ?? parameter.values[0].text;
    const named = name === '' ? undefined : entries.find((entry) => entry.keyword === name);
    if (named && given.has(named)) throw fault('GP002', 'is given twice', named);
    if (named && !parameter.keyword && parameter.values.length > 1)
      throw fault('GP001', 'must be followed by =', named);
    const entry = named ?? (parameter.keyword === undefined ? positions.shift() : undefined);
    if (name === '' && parameter.values.length === 1) continue;
    if (entry) given.set(entry, parameter);
    else if (parameter.keyword === undefined && entries.some(({ keyword }) => keyword === '')) {
      throw new KeywordFault('GP009', 'there are too many positional parameters', name);
    } else throw new KeywordFault('GP002', `unknown keyword ${name}`, name);
  }
  return given;
}

/** Stores nothing unless everything matches. */
function fillValues(items: readonly Item[], entries: readonly Entry[], values: BigUint64Array): void {
  const malformed = entries.find(({ first, last }) => first < 1 || last < first || last > values.length);
  if (malformed) throw fault('GP012', `has indexes outside the ${values.length} values`, malformed);
  const given = pairUp(items, entries);
  const lists = entries.map((entry) => wordsFor(entry, given.get(entry)));
  for (const [i, { first, last }] of entries.entries()) {
    values.set([...lists[i], 0n].slice(0, last - first + 1), first - 1);
  }
}

/** The statement has been echoed before its program can say what is secret, so the echo is mended. */
function cutFromEcho(job: Job, secrets: ReadonlySet<string>): void {
  const { entries } = job.log;
  const end = entries.findLastIndex((entry) => entry.source === 'CSP') + 1;
  let start = Math.max(0, end - 1);
  while (start > 0 && entries[start - 1].source === 'CSP' && entries[start - 1].text.includes('^')) start--;
  const echo = entries.slice(start, end).map((entry) => entry.text);
  for (const [i, text] of cutSecrets(echo, secrets).entries()) entries[start + i] = { ...entries[start + i], text };
}

/**
 * Matches the parameters of the present control statement, `job.statement`, against a table of keywords, and stores
 * their values. Setting bit 2^61 in a keyword's first index cuts its value from the logfile.
 *
 * @param job The job, from `createJob`.
 * @param table Five words for each keyword: its name, at the left and filled with zeros, or 0 for a positional
 *   parameter; its value when absent (negative: it is required); its value when alone (negative: it needs `=value`);
 *   and its first and last index in `values`, from 1. Absent 0 with alone 1 makes a flag.
 * @param n The number of keywords in `table`.
 * @param values Receives each keyword's value as text, eight characters to a word and filled with zeros, numbers too. A
 *   long value or a list takes further words, and a zero word follows if there is room. Nothing is stored after an
 *   error.
 * @throws `GP002` if a keyword is unknown or repeated, or `GP003` or `GP014` if a required keyword or position is
 *   missing.
 * @throws `GP004` if a value is needed, `GP005` if none is allowed, or `GP006` if it is too long.
 * @throws `GP001` or `GP008` for a misplaced separator, or `GP009` for too many positional parameters.
 * @throws `GP012` if the table's indexes are outside `values`.
 * @throws `CC001` if there is no terminator, `CC002` if a literal is never closed, or `CC006` if a parenthesis is not.
 * @throws `CC004` for a character that is not allowed, or `CC005` if there is no verb.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function getparam(job: Job, table: BigUint64Array, n: number, values: BigUint64Array): void {
  checkJob('getparam', job);
  const entries = entriesOf('getparam', table, n, values);
  cutFromEcho(job, new Set(entries.filter((entry) => entry.secret).map((entry) => entry.keyword)));
  fillValues(crackItems(job.statement), entries, values);
}

/**
 * Matches the parameters of a directive that `crack` has split against a table of keywords, and stores their values.
 *
 * @param list The list from `crack`. Its first item is the verb, which is passed over.
 * @param table Five words for each keyword: its name, at the left and filled with zeros, or 0 for a positional
 *   parameter; its value when absent (negative: it is required); its value when alone (negative: it needs `=value`);
 *   and its first and last index in `values`, from 1. Absent 0 with alone 1 makes a flag.
 * @param n The number of keywords in `table`.
 * @param values Receives each keyword's value as text, eight characters to a word and filled with zeros, numbers too. A
 *   long value or a list takes further words, and a zero word follows if there is room. Nothing is stored after an
 *   error.
 * @param status Receives three words: a code, the keyword at fault as text, and its place in `table` from 1. The codes:
 *   0 done, 1 a required keyword is missing, 2 too many values, 3 bad syntax, 4 unknown or repeated keyword, 5
 *   unexpected separator, 6 value not allowed, 7 value needed, 8 over 64 keywords, 9 bad list or table.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function ppl(
  list: BigUint64Array,
  table: BigUint64Array,
  n: number,
  values: BigUint64Array,
  status: BigUint64Array,
): void {
  checkArray('ppl', 'list', list, BigUint64Array, 0);
  checkArray('ppl', 'status', status, BigUint64Array, 3);
  const entries = entriesOf('ppl', table, n, values);
  const items = decodeList(list);
  status.fill(0n, 0, 3);
  try {
    if (n > MOST_PPL_KEYWORDS) status[0] = TOO_MANY_KEYWORDS;
    else if (items === undefined) status[0] = BigInt(CANNOT_RECOVER);
    else fillValues(items, entries, values);
  } catch (error) {
    if (!(error instanceof KeywordFault || error instanceof StatementError)) throw error;
    status[0] = BigInt(PPL_STATUS[error.code] ?? CANNOT_RECOVER);
    if (error instanceof KeywordFault) status.set([textToWord(error.keyword), BigInt(error.ordinal)], 1);
  }
}
