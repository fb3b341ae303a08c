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

export function lge(a: string, b: string): boolean {
  return collate('lge', a, b) >= 0;
}

export function lgt(a: string, b: string): boolean {
  return collate('lgt', a, b) > 0;
}

export function lle(a: string, b: string): boolean {
  return collate('lle', a, b) <= 0;
}

export function llt(a: string, b: string): boolean {
  return collate('llt', a, b) < 0;
}

/** The position, from 1, of the first occurrence, or 0. */
export function index(string: string, substring: string): number {
  checkText('index', 'string', string);
  checkText('index', 'substring', substring);
  return string.indexOf(substring) + 1;
}

/** The length, trailing blanks included. */
export function len(string: string): number {
  checkText('len', 'string', string);
  return string.length;
}

export function char(code: number): string {
  checkRange('char', 'code', code, 0, 255);
  return String.fromCharCode(code);
}

/** The code of the first character. */
export function ichar(character: string): number {
  checkText('ichar', 'character', character);
  if (character === '') throw new CosError('FT003', 'ichar: the string is empty');
  if (character.charCodeAt(0) > 255) throw badArgument('ichar', `${describeValue(character)} has no 8-bit code`);
  return character.charCodeAt(0);
}
