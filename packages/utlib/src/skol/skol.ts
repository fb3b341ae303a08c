// Run-time support for SKOL, whose strings are arrays of character codes, one to an element, with a length and a
// capacity. A program declares its own alphabet, and a character's code is its place in that, from 1.
import type { Job } from '@coslib/syslib';
import { callerOf, checkJob, logTraceback } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkRange, checkText, describeValue } from '@coslib/word/library';

function checkString(routine: string, name: string, codes: Int32Array, length: number): void {
  checkRange(routine, `the length of ${name}`, length, 0);
  checkArray(routine, name, codes, Int32Array, length);
}

function textOf(routine: string, name: string, text: string, length: number): string {
  checkText(routine, name, text);
  checkRange(routine, `the length of ${name}`, length, 0, text.length);
  return text.slice(0, length);
}

/**
 * Replaces part of a SKOL string by another string. Appending, inserting and deleting are its cases.
 *
 * @param string The character codes, one to an element, changed in place.
 * @param length How many it holds now.
 * @param capacity How many it can hold.
 * @param start The first character to replace, from 1 to length + 1.
 * @param removed How many characters to take out.
 * @param source The codes to put in their place.
 * @param count How many to put in.
 * @returns The new length.
 * @throws `BAD_ARGUMENT` if the result would exceed `capacity`, or a length or position is out of range.
 */
export function sksplice(
  string: Int32Array,
  length: number,
  capacity: number,
  start: number,
  removed: number,
  source: Int32Array,
  count: number,
): number {
  checkString('sksplice', 'string', string, capacity);
  checkString('sksplice', 'source', source, count);
  checkRange('sksplice', 'length', length, 0, capacity);
  checkRange('sksplice', 'start', start, 1, length + 1);
  checkRange('sksplice', 'removed', removed, 0, length + 1 - start);
  const grown = length - removed + count;
  if (grown > capacity) throw badArgument('sksplice', `${grown} characters do not fit in a string of ${capacity}`);
  const inserted = source.slice(0, count);
  string.copyWithin(start - 1 + count, start - 1 + removed, length).set(inserted, start - 1);
  return grown;
}

/**
 * Compares two SKOL strings in the order of their codes. A prefix comes first.
 *
 * @param a The first string's codes, one to an element.
 * @param alength How many it has.
 * @param b The second string's codes.
 * @param blength How many it has.
 * @returns -1, 0 or 1 as `a` is before, equal to or after `b`.
 * @throws `BAD_ARGUMENT` if a count or position is out of range, or an array is too short or of the wrong type.
 */
export function skcompar(a: Int32Array, alength: number, b: Int32Array, blength: number): number {
  checkString('skcompar', 'a', a, alength);
  checkString('skcompar', 'b', b, blength);
  for (let i = 0; i < Math.min(alength, blength); i++) if (a[i] !== b[i]) return Math.sign(a[i] - b[i]);
  return Math.sign(alength - blength);
}

/**
 * Turns text into a SKOL string: the codes of its characters in the program's own alphabet.
 *
 * @param text The characters to encode.
 * @param count How many of them to take.
 * @param alphabet The program's characters. A character's code is its place here, from 1.
 * @param size How many characters of `alphabet` count.
 * @param codes Receives `count` codes.
 * @throws `BAD_ARGUMENT` if a character is not in the alphabet, or a length is out of range.
 */
export function skencode(text: string, count: number, alphabet: string, size: number, codes: Int32Array): void {
  const letters = textOf('skencode', 'alphabet', alphabet, size);
  const characters = textOf('skencode', 'text', text, count).split('');
  checkString('skencode', 'codes', codes, count);
  const found = characters.map((character) => letters.indexOf(character) + 1);
  const at = found.indexOf(0);
  if (at >= 0) throw badArgument('skencode', `character ${at + 1}, ${describeValue(text[at])}, is not in the alphabet`);
  codes.set(found);
}

/**
 * Turns a SKOL string, made of codes in the program's own alphabet, into text.
 *
 * @param codes The codes, one to an element.
 * @param count How many of them to take.
 * @param alphabet The program's characters. A character's code is its place here, from 1.
 * @param size How many characters of `alphabet` count.
 * @returns The `count` characters.
 * @throws `BAD_ARGUMENT` if a code is outside 1 to `size`, or a length is out of range.
 */
export function skdecode(codes: Int32Array, count: number, alphabet: string, size: number): string {
  const letters = textOf('skdecode', 'alphabet', alphabet, size);
  checkString('skdecode', 'codes', codes, count);
  return Array.from(codes.subarray(0, count), (code, i) => {
    if (code < 1 || code > size) throw badArgument('skdecode', `code ${i + 1} is ${code}, outside 1 to ${size}`);
    return letters[code - 1];
  }).join('');
}

/**
 * Logs a traceback and aborts the step, for a fault that a SKOL program has found.
 *
 * @param job The job, from `createJob()`.
 * @param message What went wrong.
 * @param line The line of the SKOL source at which it did.
 * @returns Never.
 * @throws `SKOL_ERROR` always.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type.
 */
export function skerror(job: Job, message: string, line: number): never {
  checkJob('skerror', job);
  checkText('skerror', 'message', message);
  logTraceback(job, skerror);
  throw new CosError('SKOL_ERROR', `${message.trimEnd()}, in ${callerOf(job, skerror)} at SKOL line ${line}`);
}
