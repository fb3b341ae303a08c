// What the debugging routines of FORTRAN and Pascal print.
import { formatCray, unpackCharacters } from '@coslib/word';
import { exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT, octalWord } from '@coslib/word/library';
import type { DatasetName } from '../datasets/names.ts';
import type { Job } from '../job/job.ts';
import type { CallLevel } from '../job/services.ts';
import { callChain, describeChain, type LibraryRoutine } from './call-chain.ts';

const MOST_ARGUMENTS = 255;
const MOST_LEVELS = 40;
const MOST_COMMON_WORDS = 16;

/**
 * Prints lines on a dataset, or else in the logfile. On a dataset each follows a blank, for carriage control, and a
 * character that does not print becomes `?`.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset's name or unit number; undefined for the logfile.
 * @param lines The lines, without line ends.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
 *   released.
 */
export function printReport(job: Job, dn: DatasetName | undefined, lines: Iterable<string>): void {
  const dataset = dn === undefined ? undefined : job.dataset(dn);
  if (dataset) job.flush(dataset);
  for (const line of lines) {
    if (dataset) dataset.records.writeLine(` ${line.replace(/[^ -~\xa0-\xff]/g, '?')}`.trimEnd());
    else job.log.write(line);
  }
}

/**
 * Shows a word of unknown type for people.
 *
 * @param word Any 64 bits, unsigned.
 * @returns Its 22 octal digits, and then the integer, text or real that it looks like, if any.
 */
export function describeWord(word: bigint): string {
  const signed = BigInt.asIntN(64, word);
  const exponent = exponentOf(word);
  const text = unpackCharacters(word);
  if (BigInt.asIntN(47, word) === signed) return `${octalWord(word)}  ${signed}`;
  if (/^[ -~]+\0*$/.test(text)) return `${octalWord(word)}  '${text.replaceAll('\0', '')}'`;
  const isReal = exponent >= LEAST_EXPONENT && exponent < OVERFLOW_EXPONENT && ((word >> 47n) & 1n) === 1n;
  return isReal ? `${octalWord(word)}  ${formatCray(word).replace(/^-?\d+$/, '$&.0')}` : octalWord(word);
}

/**
 * Finds where the arguments of a Cray program's call lie.
 *
 * @param job The job, from `createJob`.
 * @param level The call, from `callChain`.
 * @returns Each argument's word address, for up to 255. A call by value, or one in JavaScript, has none.
 */
export function argumentAddresses(job: Job, level: CallLevel): number[] {
  const { list, caller } = level;
  const words = job.services.programMemory?.words;
  const header = list > 0 && caller !== undefined ? words?.[list] : undefined;
  if (words === undefined || header === undefined || (header >> 62n) & 1n) return [];
  const count = Math.min(MOST_ARGUMENTS, Number(header & 0xff_ffffn));
  return Array.from(words.subarray(list + 1, list + 1 + count), (word) => Number(word & 0xff_ffffn));
}

/**
 * Describes the arguments of a Cray program's call for people.
 *
 * @param job The job, from `createJob`.
 * @param level The call, from `callChain`.
 * @returns A line for each argument, with its address and first word. A call by value, or one in JavaScript, has none.
 */
export function describeArguments(job: Job, level: CallLevel): string[] {
  return argumentAddresses(job, level).map((address, i) => {
    const word = job.services.programMemory?.words[address];
    return `  argument ${i + 1} at ${address.toString(8)}: ${word === undefined ? 'outside the field' : describeWord(word)}`;
  });
}

/** The routines above a library routine, each with its arguments, and then the program's common blocks. */
export function* describeProgram(job: Job, levels: readonly CallLevel[]): Generator<string> {
  for (const level of levels.slice(1, 1 + MOST_LEVELS)) {
    yield describeChain([level])[0] ?? `${level.name} is the main program`;
    yield* describeArguments(job, level);
  }
  if (levels.length > 1 + MOST_LEVELS) yield `and ${levels.length - 1 - MOST_LEVELS} more calls`;
  for (const [name, { base, length }] of job.services.commonBlocks?.() ?? []) {
    yield `common /${name}/ at ${base.toString(8)}, length ${length}`;
    const words = job.services.programMemory?.words.subarray(base, base + Math.min(length, MOST_COMMON_WORDS)) ?? [];
    for (const [i, word] of words.entries()) yield `  word ${i + 1}: ${describeWord(word)}`;
  }
}

/**
 * Prints the state of the program that called a library routine: up to 40 active calls with their arguments, and the
 * first 16 words of each common block.
 *
 * @param job The job, from `createJob`.
 * @param routine The library function that is asking. In JavaScript, the calls are traced from its caller.
 * @param dn The name or unit number of the dataset to print on.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
 *   released.
 */
export function printProgram(job: Job, routine: LibraryRoutine, dn: DatasetName): void {
  printReport(job, dn, describeProgram(job, callChain(job, routine)));
}
