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

/** Prints lines to a dataset, after a blank for carriage control, or else to the logfile. */
export function printReport(job: Job, dn: DatasetName | undefined, lines: Iterable<string>): void {
  const dataset = dn === undefined ? undefined : job.dataset(dn);
  if (dataset) job.flush(dataset);
  for (const line of lines) {
    if (dataset) dataset.records.writeLine(` ${line.replace(/[^ -~\xa0-\xff]/g, '?')}`.trimEnd());
    else job.log.write(line);
  }
}

/** A word in octal, and as the integer, real or text that it looks like. */
export function describeWord(word: bigint): string {
  const signed = BigInt.asIntN(64, word);
  const exponent = exponentOf(word);
  const text = unpackCharacters(word);
  if (BigInt.asIntN(47, word) === signed) return `${octalWord(word)}  ${signed}`;
  if (/^[ -~]+\0*$/.test(text)) return `${octalWord(word)}  '${text.replaceAll('\0', '')}'`;
  const isReal = exponent >= LEAST_EXPONENT && exponent < OVERFLOW_EXPONENT && ((word >> 47n) & 1n) === 1n;
  return isReal ? `${octalWord(word)}  ${formatCray(word).replace(/^-?\d+$/, '$&.0')}` : octalWord(word);
}

/** The addresses in a call's argument list. A call by value, or one in JavaScript, has none. */
export function argumentAddresses(job: Job, { list, caller }: CallLevel): number[] {
  const words = job.services.programMemory?.words;
  const header = list > 0 && caller !== undefined ? words?.[list] : undefined;
  if (words === undefined || header === undefined || (header >> 62n) & 1n) return [];
  const count = Math.min(MOST_ARGUMENTS, Number(header & 0xff_ffffn));
  return Array.from(words.subarray(list + 1, list + 1 + count), (word) => Number(word & 0xff_ffffn));
}

/** A line for the first word of each argument of a call. */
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

/** Prints the state of the program that called a library routine. */
export function printProgram(job: Job, routine: LibraryRoutine, dn: DatasetName): void {
  printReport(job, dn, describeProgram(job, callChain(job, routine)));
}
