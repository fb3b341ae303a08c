// An exchange package as text. The package is the 16 words in which a Cray keeps a program's registers, bounds, modes
// and flags while that program is not running. Bits count from 0 at the left of a word.
import { getField } from '@coslib/word';
import {
  badArgument,
  checkArray,
  checkRange,
  describeValue,
  octalWord,
  printableWord,
  textToBytes,
  textToWords,
  wordToText,
} from '@coslib/word/library';
import { checkJob } from '../../job/check.ts';
import { datasetAt } from '../../job/dsps.ts';
import type { Job } from '../../job/job.ts';
import { wordArgument } from '../word-argument.ts';

/** A name, the word, its first bit and its width. */
type Field = readonly [string, number, number, number];

const LINES = 24;
const COLUMNS = 64;
const FLAGS_COLUMN = 50;

function octal(value: bigint, digits: number): string {
  return value.toString(8).padStart(digits, '0');
}

function bitsFrom(word: number, firstBit: number, names: string): Field[] {
  return names.split(' ').map((name, i) => [name, word, firstBit + i, 1]);
}

function switchesOf(isXmp: boolean): Field[] {
  const modes = [...bitsFrom(2, 36, 'ICM IFP IUM MM'), ...bitsFrom(1, 39, 'IMM')];
  const flags = bitsFrom(3, 31, 'PCI MCU FPE ORE PRE ME IOI EEX NEX');
  if (!isXmp) return [...modes, ...flags];
  const xmpModes = [...bitsFrom(2, 35, 'IOR'), ...bitsFrom(1, 35, 'WS FPS BDM SEI')];
  return [...modes, ...xmpModes, ...flags, ...bitsFrom(3, 14, 'ICP DL')];
}

function leftColumn(xp: BigUint64Array, isXmp: boolean, address: number): string[] {
  const field = (word: number, first: number, width: number): bigint => getField(xp[word], first, width);
  const scaled = (word: number): string => octal(isXmp ? 32n * field(word, 16, 19) : 16n * field(word, 18, 18), 8);
  const control = [
    `P   ${octal(field(0, 16, 22), 8)}${'abcd'[Number(field(0, 38, 2))]}`,
    `${isXmp ? 'IBA' : 'BA '} ${scaled(1)}`,
    `${isXmp ? 'ILA' : 'LA '} ${scaled(2)}`,
    isXmp ? `DBA ${scaled(4)}` : '',
    isXmp ? `DLA ${scaled(5)}` : '',
    `XA  ${octal(16n * field(3, 16, 8), 8)}`,
    `VL  ${octal(field(3, 24, 7), 8)}`,
    `AT  ${octal(BigInt(address), 8)}`,
  ];
  const errors = isXmp
    ? [
        `PROCESSOR ${field(0, 0, 2)}  CLUSTER ${field(4, 37, 3)}  PROGRAM STATE ${field(4, 35, 1)}`,
        `ERROR TYPE ${field(0, 2, 2)}`,
        `SYNDROME ${octal(field(0, 4, 8), 3)}`,
      ]
    : [`ERROR TYPE ${field(0, 0, 2)}`, `SYNDROME ${octal(field(0, 2, 8), 3)}`, `READ MODE ${field(0, 10, 2)}`];
  return [
    '....+....1....+....2....+....3....+....4....+....5',
    ...control.map((text, i) => `${text.padEnd(16)}A${i} ${octal(field(i, 40, 24), 8)}`),
    '',
    ...Array.from(xp.subarray(8, 16), (word, i) => `S${i} ${octalWord(word)}  ${printableWord(word)}`),
    '',
    ...errors,
  ];
}

function render(routine: string, xp: BigUint64Array, mode: bigint | string, address: number): string[] {
  checkArray(routine, 'the exchange package', xp, BigUint64Array, 16);
  const machine = (typeof mode === 'string' ? mode : wordToText(wordArgument(routine, 'mode', mode)))
    .trim()
    .toUpperCase();
  if (!['X', 'S', ''].includes(machine)) {
    throw badArgument(routine, `mode must be 'X', 'S' or 0, not ${describeValue(mode)}`);
  }
  const isXmp = machine === '' ? [4, 5].some((word) => getField(xp[word], 16, 19) !== 0n) : machine === 'X';
  const left = leftColumn(xp, isXmp, address);
  const switches = switchesOf(isXmp).map(([name, word, bit]) => (getField(xp[word], bit, 1) ? '     ' : '') + name);
  const right = ['OFF  ON', ...switches];
  return Array.from({ length: LINES }, (_, i) => `${(left[i] ?? '').padEnd(FLAGS_COLUMN)}    ${right[i] ?? ''}`);
}

/**
 * Shows an X-MP's exchange package, the saved registers of a program, as text.
 *
 * @param routine The caller's name, for error messages.
 * @param xp The package's 16 words.
 * @returns 24 lines, without trailing blanks.
 * @throws `BAD_ARGUMENT` if `xp` is not a BigUint64Array of at least 16 words.
 */
export function describeExchangePackage(routine: string, xp: BigUint64Array): string[] {
  return render(routine, xp, 'X', 0).map((line) => line.trimEnd());
}

/**
 * Shows an exchange package, the saved registers of a program, as text held in words.
 *
 * @param address The word address at which the package lay, which is only shown: 0 to 2^24 - 1.
 * @param xp The package's 16 words.
 * @param out Receives 192 words: 24 lines of 64 characters, eight to a word.
 * @param mode `'X'` for an X-MP or `'S'` for a CRAY-1, as text or a word. With `0n`, a package that has no data base or
 *   limit is taken as a CRAY-1's.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function xpfmt(address: number, xp: BigUint64Array, out: BigUint64Array, mode: bigint | string): void {
  checkRange('xpfmt', 'address', address, 0, 2 ** 24 - 1);
  checkArray('xpfmt', 'out', out, BigUint64Array, (LINES * COLUMNS) / 8);
  const lines = render('xpfmt', xp, mode, address);
  out.set(textToWords(lines.map((line) => line.padEnd(COLUMNS)).join('')));
}

/**
 * Prints an exchange package, the saved registers of a program, on a dataset, with the vector mask and the return
 * address.
 *
 * @param job The job, from `createJob`.
 * @param dsp The dataset to print on, by the `dsp` that `getdsp` gives.
 * @param xp The package's 16 words. One that has no data base or limit is shown as a CRAY-1's.
 * @param vm The vector mask register.
 * @param ret The return address in register B00, in parcels: four to a word.
 * @throws `SL007` if no dataset has that DSP, or `SL022` if it is unblocked.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function fxp(job: Job, dsp: number, xp: BigUint64Array, vm: bigint, ret: bigint): void {
  checkJob('fxp', job);
  const lines = render('fxp', xp, 0n, 0);
  const parcel = BigInt.asUintN(24, wordArgument('fxp', 'ret', ret));
  const mask = BigInt.asUintN(64, wordArgument('fxp', 'vm', vm));
  lines.push(`VM ${octal(mask, 22)}  B00 ${octal(parcel >> 2n, 8)}${'abcd'[Number(parcel & 3n)]}`);
  const { records } = datasetAt('fxp', job, dsp);
  for (const line of lines) records.writeLine(` ${line.trimEnd()}`);
}

/**
 * Writes the low bits of a word as octal digits, at the right of a field of characters. Blanks fill the rest of the
 * field, or asterisks all of it if it is too narrow.
 *
 * @param string Receives the field, in ASCII. Its other bytes are left alone.
 * @param start The field's first character, from 1.
 * @param width The characters in the field.
 * @param value The word.
 * @param nbits How many of its low bits to show, from 1 to 64. Every three make a digit, leading zeros included.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function b2oct(string: Uint8Array, start: number, width: number, value: bigint, nbits: number): void {
  checkRange('b2oct', 'start', start, 1);
  checkRange('b2oct', 'width', width, 0);
  checkRange('b2oct', 'nbits', nbits, 1, 64);
  checkArray('b2oct', 'string', string, Uint8Array, start - 1 + width);
  const digits = octal(BigInt.asUintN(nbits, wordArgument('b2oct', 'value', value)), Math.ceil(nbits / 3));
  string.set(textToBytes(digits.length > width ? '*'.repeat(width) : digits.padStart(width)), start - 1);
}
