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
 * Replaces `removed` characters of a string, from position `start`, by the `count` of `source`, and returns the new
 * length. Appending, inserting and deleting are its cases.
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

/** -1, 0 or 1 as `a` is before, equal to or after `b` in the order of their codes. A prefix comes first. */
export function skcompar(a: Int32Array, alength: number, b: Int32Array, blength: number): number {
  checkString('skcompar', 'a', a, alength);
  checkString('skcompar', 'b', b, blength);
  for (let i = 0; i < Math.min(alength, blength); i++) if (a[i] !== b[i]) return Math.sign(a[i] - b[i]);
  return Math.sign(alength - blength);
}

/** Turns `count` characters of text into their codes in an alphabet of `size` characters. */
export function skencode(text: string, count: number, alphabet: string, size: number, codes: Int32Array): void {
  const letters = textOf('skencode', 'alphabet', alphabet, size);
  const characters = textOf('skencode', 'text', text, count).split('');
  checkString('skencode', 'codes', codes, count);
  const found = characters.map((character) => letters.indexOf(character) + 1);
  const at = found.indexOf(0);
  if (at >= 0) throw badArgument('skencode', `character ${at + 1}, ${describeValue(text[at])}, is not in the alphabet`);
  codes.set(found);
}

/** The text that `count` codes stand for. */
export function skdecode(codes: Int32Array, count: number, alphabet: string, size: number): string {
  const letters = textOf('skdecode', 'alphabet', alphabet, size);
  checkString('skdecode', 'codes', codes, count);
  return Array.from(codes.subarray(0, count), (code, i) => {
    if (code < 1 || code > size) throw badArgument('skdecode', `code ${i + 1} is ${code}, outside 1 to ${size}`);
    return letters[code - 1];
  }).join('');
}

/** Aborts the step for a fault that a SKOL program found at a line of its source. */
export function skerror(job: Job, message: string, line: number): never {
  checkJob('skerror', job);
  checkText('skerror', 'message', message);
  logTraceback(job, skerror);
  throw new CosError('SKOL_ERROR', `${message.trimEnd()}, in ${callerOf(job, skerror)} at SKOL line ${line}`);
}
