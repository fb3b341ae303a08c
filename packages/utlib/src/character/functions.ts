// FORTRAN 77's character functions.
import { CosError } from '@coslib/word';
import { badArgument, checkRange, checkText, describeValue } from '@coslib/word/library';

/** Negative, zero or positive as `a` collates before, with or after `b`. The shorter is extended with blanks. */
export function collate(routine: string, a: string, b: string): number {
  checkText(routine, 'a', a);
  checkText(routine, 'b', b);
  const [left, right] = [a.padEnd(b.length), b.padEnd(a.length)];
  return left < right ? -1 : left > right ? 1 : 0;
}

/**
 * Tests whether one string is equal to or after another in ASCII order. The shorter is extended with blanks.
 *
 * @param a The left operand.
 * @param b The right operand.
 * @returns Whether a ≥ b.
 * @throws `BAD_ARGUMENT` if either is not a string.
 */
export function lge(a: string, b: string): boolean {
  return collate('lge', a, b) >= 0;
}

/**
 * Tests whether one string is after another in ASCII order. The shorter is extended with blanks.
 *
 * @param a The left operand.
 * @param b The right operand.
 * @returns Whether a > b.
 * @throws `BAD_ARGUMENT` if either is not a string.
 */
export function lgt(a: string, b: string): boolean {
  return collate('lgt', a, b) > 0;
}

/**
 * Tests whether one string is equal to or before another in ASCII order. The shorter is extended with blanks.
 *
 * @param a The left operand.
 * @param b The right operand.
 * @returns Whether a ≤ b.
 * @throws `BAD_ARGUMENT` if either is not a string.
 */
export function lle(a: string, b: string): boolean {
  return collate('lle', a, b) <= 0;
}

/**
 * Tests whether one string is before another in ASCII order. The shorter is extended with blanks.
 *
 * @param a The left operand.
 * @param b The right operand.
 * @returns Whether a < b.
 * @throws `BAD_ARGUMENT` if either is not a string.
 */
export function llt(a: string, b: string): boolean {
  return collate('llt', a, b) < 0;
}

/**
 * Finds the first occurrence of one string in another.
 *
 * @param string The text to search.
 * @param substring The text to look for, trailing blanks included.
 * @returns Where it starts, counted from 1, or 0 if it is not there.
 * @throws `BAD_ARGUMENT` if either is not a string.
 */
export function index(string: string, substring: string): number {
  checkText('index', 'string', string);
  checkText('index', 'substring', substring);
  return string.indexOf(substring) + 1;
}

/**
 * Measures a string.
 *
 * @param string The text to measure.
 * @returns Its characters, trailing blanks included.
 * @throws `BAD_ARGUMENT` if it is not a string.
 */
export function len(string: string): number {
  checkText('len', 'string', string);
  return string.length;
}

/**
 * Gives the character that has a code.
 *
 * @param code From 0 to 255: ASCII, and above 127 Latin-1.
 * @returns A string of that one character.
 * @throws `BAD_ARGUMENT` if `code` is out of range.
 */
export function char(code: number): string {
  checkRange('char', 'code', code, 0, 255);
  return String.fromCharCode(code);
}

/**
 * Gives the code of a character.
 *
 * @param character A string, of which only the first character counts.
 * @returns Its code, from 0 to 255.
 * @throws `FT003` if the string is empty.
 * @throws `BAD_ARGUMENT` if it is not a string, or the character has no 8-bit code.
 */
export function ichar(character: string): number {
  checkText('ichar', 'character', character);
  if (character === '') throw new CosError('FT003', 'ichar: the string is empty');
  if (character.charCodeAt(0) > 255) throw badArgument('ichar', `${describeValue(character)} has no 8-bit code`);
  return character.charCodeAt(0);
}
