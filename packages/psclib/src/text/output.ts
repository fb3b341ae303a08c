// WRITE on text files.
import type { Job } from '@coslib/syslib';
import { badArgument, checkInteger, describeValue, toInteger64 } from '@coslib/word/library';
import type { PascalFile } from '../files/file.ts';
import { textFileAt } from '../files/table.ts';
import { completeLine, endLine, p$osdwc } from '../system/datasets.ts';
import { charactersOf, digitsOf, type Integer, type PackedString, type Real } from '../values.ts';
import { exponentForm, fixedForm } from './reals.ts';

export const MOST_WIDTH: number = 2 ** 24;

function checkWidth(output: PascalFile, name: string, width: number): void {
  checkInteger(output.routine, name, width);
  if (width >= 1 && width <= MOST_WIDTH) return;
  throw output.error('BAD_WIDTH', `${name} must be from 1 to ${MOST_WIDTH}, not ${width}`);
}

/** Checks the file and the width, and writes what `makeText` gives. */
function writeField(
  routine: string,
  job: Job,
  file: number,
  width: number,
  makeText: (output: PascalFile) => string,
): void {
  const output = textFileAt(routine, job, file, 'writing');
  checkWidth(output, 'the width', width);
  const field = makeText(output).padStart(width);
  p$osdwc(job, output.dataset as string, field, field.length);
  output.clearBuffer();
}

/**
 * Writes a character to a text file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The character, or its code from 0 to 255.
 * @param width The field, at whose right it stands. Default 1.
 * @throws `BAD_SUBRANGE` if `value` is not one 8-bit character.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wch(job: Job, file: number, value: number | string, width = 1): void {
  writeField('p$wch', job, file, width, (output) => {
    const code = typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : (value as number);
    if (Number.isInteger(code) && code >= 0 && code <= 0xff) return String.fromCharCode(code);
    throw output.error('BAD_SUBRANGE', `${describeValue(value)} is not one 8-bit character, nor the code of one`);
  });
}

/**
 * Writes a string to a text file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param string Text, or words of eight characters.
 * @param length How many of its characters to take. Default all.
 * @param width The field, at whose right they stand. A narrower one cuts off their end. Default `length`.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wstr(job: Job, file: number, string: PackedString, length?: number, width?: number): void {
  const output = textFileAt('p$wstr', job, file, 'writing');
  const text = charactersOf(output.routine, string, length ?? (typeof string === 'string' ? 1 : 8) * string?.length);
  if (text !== '' || width !== undefined)
    writeField('p$wstr', job, file, width ?? text.length, () => text.slice(0, width));
}

/**
 * Writes TRUE or FALSE to a text file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The Boolean to write.
 * @param width The field, at whose right the word stands. A narrower one cuts off its end. Default 5.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wb(job: Job, file: number, value: boolean, width = 5): void {
  writeField('p$wb', job, file, width, () => {
    if (typeof value !== 'boolean') throw badArgument('p$wb', `value must be a boolean, not ${describeValue(value)}`);
    return (value ? 'TRUE' : 'FALSE').slice(0, width);
  });
}

/**
 * Writes an integer in decimal to a text file.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The integer: a number, or a bigint for all 64 bits.
 * @param width The field, at whose right it stands, and which grows if need be. Default 20.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wi(job: Job, file: number, value: Integer, width = 20): void {
  writeField('p$wi', job, file, width, () => `${toInteger64('p$wi', 'value', value)}`);
}

/**
 * Writes a word's 64 bits to a text file as an unsigned octal number.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The word: a number, or a bigint for all 64 bits.
 * @param width The field, at whose right it stands, and which grows if need be. Default 22.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wo(job: Job, file: number, value: Integer, width = 22): void {
  writeField('p$wo', job, file, width, () => BigInt.asUintN(64, toInteger64('p$wo', 'value', value)).toString(8));
}

/**
 * Writes a real to a text file with an exponent, as in `-1.500E+0000`.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The real: a finite number, or a bigint that is a Cray real.
 * @param width The field, which holds width - 9 decimals and grows to at least 10. Default 22.
 * @throws `BAD_WIDTH` if the width is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wrflt(job: Job, file: number, value: Real, width = 22): void {
  writeField('p$wrflt', job, file, width, () => exponentForm(digitsOf('p$wrflt', value), width));
}

/**
 * Writes a real to a text file with no exponent. Halves round away from zero.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @param value The real: a finite number, or a bigint that is a Cray real.
 * @param width The field, at whose right it stands, and which grows if need be.
 * @param decimals The digits after the point.
 * @throws `BAD_WIDTH` if `width` or `decimals` is outside 1 to 2^24.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$wrfix(job: Job, file: number, value: Real, width: number, decimals: number): void {
  writeField('p$wrfix', job, file, width, (output) => {
    checkWidth(output, 'the number of decimals', decimals);
    return fixedForm(digitsOf('p$wrfix', value), decimals);
  });
}

/**
 * Ends the present line of a text file: Pascal's WRITELN.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$writln(job: Job, file: number): void {
  const output = textFileAt('p$writln', job, file, 'writing');
  endLine(job, output.dataset as string);
  output.clearBuffer();
}

/**
 * Starts a new page: Pascal's PAGE. It ends an unfinished line, and writes one that holds the carriage control `1`.
 *
 * @param job The job, from `createJob()`.
 * @param file The address of a text file's variable, from `fileVariable` or `p$runtim`.
 * @throws `FILE_NOT_OPEN` if the file is not open for writing.
 * @throws `BAD_FILE` if `file` is not a sound variable of a text file.
 * @throws The errors of `p$osdwc`, if the file's dataset cannot be written.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function p$page(job: Job, file: number): void {
  completeLine(job, textFileAt('p$page', job, file, 'writing').dataset as string);
  p$wch(job, file, '1');
  p$writln(job, file);
}
