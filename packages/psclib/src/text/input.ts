// READ on text files. Each routine leaves the first character that it does not take as the present one.
import type { Job } from '@coslib/syslib';
import { crayToNumber, parseCray } from '@coslib/word';
import { checkRange, describeValue } from '@coslib/word/library';
import { LINE_END, type PascalFile } from '../files/file.ts';
import { take } from '../files/routines.ts';
import { textFileAt } from '../files/table.ts';
import { MOST_WIDTH } from './output.ts';

const DIGIT = /\d/;
const SIGN = /[+-]/;

function inputAt(routine: string, job: Job, file: number): PascalFile {
  const input = textFileAt(routine, job, file, 'reading');
  input.checkNotAtEnd();
  return input;
}

/** Takes up to `most` characters of the line while they match. */
function takeWhile(input: PascalFile, pattern: RegExp, most: number = Number.POSITIVE_INFINITY): string {
  let text = '';
  while (text.length < most && input.peek() >= 0 && pattern.test(String.fromCharCode(input.peek()))) {
    text += String.fromCharCode(input.peek());
    input.advance();
  }
  return text;
}

/** Passes blanks, tabs and line ends, and returns the place of what follows. */
function skipSpace(input: PascalFile): string {
  for (let code = input.peek(); code === 0x20 || code === 0x09 || code < 0; code = input.peek()) input.advance();
  return input.place;
}

function takeDigits(input: PascalFile, isSigned: boolean): string {
  const sign = isSigned ? takeWhile(input, SIGN, 1) : '';
  const digits = takeWhile(input, DIGIT);
  if (digits !== '') return sign + digits;
  const found = input.peek() < 0 ? 'the line ends' : `there is ${describeValue(String.fromCharCode(input.peek()))}`;
  throw input.error('BAD_INPUT', `${input.place}: a number needs a digit here, but ${found}`);
}

/**
 * Tests whether a text file stands at the end of a line: Pascal's EOLN. It also fills the buffer variable, which at a
 * line end holds a blank.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @returns True at a line end.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$eoln(job: Job, file: number): boolean {
  const input = inputAt('p$eoln', job, file);
  input.fill();
  return input.peek() === LINE_END;
}

/**
 * Passes the rest of the line and its end, without reading the next line: Pascal's READLN.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$readln(job: Job, file: number): void {
  const input = inputAt('p$readln', job, file);
  while (input.peek() !== LINE_END) input.advance();
  input.advance();
}

/**
 * Reads one character from a text file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @returns Its code. A line end gives a blank, and is passed.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$rch(job: Job, file: number): number {
  return Number(take(inputAt('p$rch', job, file))[0]);
}

/**
 * Reads a signed integer from a text file, after any blanks and line ends. The character after it is left.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @returns The integer.
 * @throws `BAD_INPUT` if the text is not a number.
 * @throws `INTEGER_OVERFLOW` if it does not fit 64 bits.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$ri(job: Job, file: number): bigint {
  const input = inputAt('p$ri', job, file);
  const place = skipSpace(input);
  const text = takeDigits(input, true).replace(/^([+-]?)0+(?=\d)/, '$1');
  if (text.length <= 20 && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  throw input.error('INTEGER_OVERFLOW', `${place}: ${describeValue(text)} does not fit in a word`);
}

/** A Cray program gets the real that is nearest in its own 48 bits, and not one that has been rounded twice. */
function realValue(job: Job, text: string): number {
  const value = Number(text);
  if (job.services.programMemory === undefined || value === 0 || !Number.isFinite(value)) return value + 0;
  return crayToNumber(parseCray(text), { saturate: true });
}

/**
 * Reads a real from a text file, after any blanks and line ends. A point needs digits on both sides.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @returns The nearest real.
 * @throws `BAD_INPUT` if the text is not a number, or is outside the range of binary64.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$rf(job: Job, file: number): number {
  const input = inputAt('p$rf', job, file);
  const place = skipSpace(input);
  let text = takeDigits(input, true);
  if (takeWhile(input, /\./, 1)) text += `.${takeDigits(input, false)}`;
  const isZero = !/[1-9]/.test(text);
  if (takeWhile(input, /e/i, 1)) text += `e${takeDigits(input, true)}`;
  const value = realValue(job, text);
  if (Number.isFinite(value) && (value !== 0 || isZero)) return value;
  throw input.error('BAD_INPUT', `${place}: ${describeValue(text)} is outside the range of binary64`);
}

/**
 * Reads TRUE or FALSE, in either case, from a text file, after any blanks and line ends.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @returns True for TRUE.
 * @throws `BAD_INPUT` if the word is neither.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$rb(job: Job, file: number): boolean {
  const input = inputAt('p$rb', job, file);
  const place = skipSpace(input);
  const word = takeWhile(input, /[a-z]/i);
  if (/^(true|false)$/i.test(word)) return word.length === 4;
  throw input.error(
    'BAD_INPUT',
    `${place}: ${describeValue(word || String.fromCharCode(input.peek()))} is neither TRUE nor FALSE`,
  );
}

/**
 * Reads a string from the present line of a text file. The line end is left unread.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param length How many characters to read, up to 2^24.
 * @returns `length` characters, filled with blanks if the line ends first.
 * @throws `FILE_NOT_OPEN` if the file is not open for reading.
 * @throws `READ_PAST_EOF` if the file has ended.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdrc`, if the file's dataset cannot be read.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$rstr(job: Job, file: number, length: number): string {
  const input = inputAt('p$rstr', job, file);
  checkRange('p$rstr', 'length', length, 0, MOST_WIDTH);
  return takeWhile(input, /./s, length).padEnd(length);
}
