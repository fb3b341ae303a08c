import { badArgument, checkRange, describeValue } from '../checks.ts';
import { CosError } from '../error.ts';
import { type DecimalDigits, exactDigits, fieldsInRange, nearestFields, trimDigits } from './digits.ts';
import {
  bitLength,
  type CrayDoubleWords,
  checkDoubleArgument,
  checkWordArgument,
  joinDouble,
  joinSingle,
  type RealFields,
  splitDouble,
  splitSingle,
} from './format.ts';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ED]([+-]?\d+)|([+-]\d+))?$/i;
/** More digits than the exact value of any pair of words has. */
const MOST_DIGITS = 12_000;

function readDigits(routine: string, text: string): DecimalDigits {
  if (typeof text !== 'string') throw badArgument(routine, `text must be a string, not ${describeValue(text)}`);
  const match = NUMBER.exec(text.trim());
  if (match === null) {
    throw new CosError('BAD_NUMBER', `${routine}: ${describeValue(text)} is not a number such as -1.5 or 2.5e-1000`);
  }
  const [, sign, whole, fraction = '', lettered, bare] = match;
  const power = Math.max(-1e15, Math.min(1e15, Number(lettered ?? bare ?? 0)));
  return { negative: sign === '-', digits: whole + fraction, exponent: whole.length + power };
}

/** The two numbers of `count` digits on either side of an exact value, the nearer first; ties go to even. */
function neighbours(exact: DecimalDigits, count: number): DecimalDigits[] {
  if (exact.digits.length <= count) return [exact];
  const kept = BigInt(exact.digits.slice(0, count));
  const rest = exact.digits.slice(count);
  const order = rest > '5' || (rest === '5' && kept & 1n) ? [kept + 1n, kept] : [kept, kept + 1n];
  return order
    .map(String)
    .map((digits) => trimDigits({ ...exact, digits, exponent: exact.exponent + digits.length - count }));
}

function shortestDigits(fields: RealFields, bits: number): DecimalDigits {
  let best = exactDigits(fields, bits);
  if (best.digits === '') return best;
  const exact = best;
  const slack = bits - bitLength(fields.coefficient);
  const readsBack = (decimal: DecimalDigits): boolean => {
    const { exponent, coefficient } = nearestFields(decimal, bits);
    return exponent === fields.exponent - slack && coefficient === fields.coefficient << BigInt(slack);
  };
  let tooFew = 0;
  let enough = Math.ceil(bits * Math.log10(2)) + 2;
  while (enough - tooFew > 1) {
    const count = (tooFew + enough) >> 1;
    const found = neighbours(exact, count).find(readsBack);
    if (found === undefined) tooFew = count;
    else [best, enough] = [found, count];
  }
  return best;
}

/** Lays digits out as JavaScript does a number. */
function layOut({ negative, digits, exponent }: DecimalDigits): string {
  const sign = negative ? '-' : '';
  if (digits === '') return `${sign}0`;
  if (exponent > 21 || exponent < -5) {
    return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${exponent > 0 ? '+' : ''}${exponent - 1}`;
  }
  if (exponent <= 0) return `${sign}0.${'0'.repeat(-exponent)}${digits}`;
  if (digits.length <= exponent) return sign + digits.padEnd(exponent, '0');
  return `${sign}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}

function format(routine: string, fields: RealFields, bits: number, digits: number | undefined): string {
  if (digits === undefined) return layOut(shortestDigits(fields, bits));
  checkRange(routine, 'digits', digits, 1, MOST_DIGITS);
  return layOut(neighbours(exactDigits(fields, bits), digits)[0]);
}

/**
 * Writes a Cray real in decimal, over the whole Cray range.
 *
 * @param word The real, as an unsigned word.
 * @param digits The most significant digits to round to, from 1 to 12,000. Default the fewest that read back exactly.
 * @returns Text laid out as JavaScript lays out a number, such as `1.5` or `2.5e-1000`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function formatCray(word: bigint, digits?: number): string {
  checkWordArgument('formatCray', 'word', word);
  return format('formatCray', splitSingle(word), 48, digits);
}

/**
 * Writes a Cray double-precision real in decimal, over the whole Cray range.
 *
 * @param words Its two words, unsigned.
 * @param digits The most significant digits to round to, from 1 to 12,000. Default the fewest that read back exactly.
 * @returns Text laid out as JavaScript lays out a number, such as `1.5` or `2.5e-1000`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function formatCrayDouble(words: CrayDoubleWords, digits?: number): string {
  checkDoubleArgument('formatCrayDouble', 'words', words);
  return format('formatCrayDouble', splitDouble(words), 96, digits);
}

/**
 * Reads decimal text as a Cray real, over the whole Cray range.
 *
 * @param text A decimal number. Its exponent may follow E, D or, as FORTRAN prints large ones, only its sign.
 * @returns The nearest real as a word, with ties to even. Too small a value gives zero, as on the Cray.
 * @throws `BAD_NUMBER` if the text is not a number.
 * @throws `OVERFLOW` if the magnitude is above about 5.45e2465.
 * @throws `BAD_ARGUMENT` if it is not a string.
 */
export function parseCray(text: string): bigint {
  return joinSingle(fieldsInRange('parseCray', readDigits('parseCray', text), 48));
}

/**
 * Reads decimal text as a Cray double-precision real, over the whole Cray range.
 *
 * @param text A decimal number. Its exponent may follow E, D or, as FORTRAN prints large ones, only its sign.
 * @returns The two words of the nearest real, with ties to even. Too small a value gives zero, as on the Cray.
 * @throws `BAD_NUMBER` if the text is not a number.
 * @throws `OVERFLOW` if the magnitude is above about 5.45e2465.
 * @throws `BAD_ARGUMENT` if it is not a string.
 */
export function parseCrayDouble(text: string): CrayDoubleWords {
  return joinDouble(fieldsInRange('parseCrayDouble', readDigits('parseCrayDouble', text), 96));
}
