import { CosError } from '@coslib/word';
import { checkArray, describeValue, halvesOf } from '@coslib/word/library';
import { bytesAt, editBytes, type Packed } from '../packed.ts';

function checkLeast(routine: string, name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new CosError(
    'UT049',
    `${routine}: ${name} must be a whole number of at least ${least}, not ${describeValue(value)}`,
  );
}

/**
 * Translates a field of bytes in place through a table.
 *
 * @param string The data to translate: bytes, or words of eight.
 * @param start The first byte to translate, counted from 1.
 * @param count How many bytes.
 * @param table 256 bytes, or 32 words: a code c becomes the byte at offset c, counted from 0.
 * @throws `UT049` if `start` is below 1 or `count` below 0.
 * @throws `BAD_ARGUMENT` if an array is too short or of the wrong type.
 */
export function tr(string: Packed, start: number, count: number, table: Packed): void {
  checkLeast('tr', 'start', start, 1);
  checkLeast('tr', 'count', count, 0);
  const codes = new Uint8Array(bytesAt('tr', 'table', table, 0, 256));
  editBytes('tr', 'string', string, start - 1, count, (bytes) => {
    for (let i = 0; i < count; i++) bytes[i] = codes[bytes[i]];
  });
}

/**
 * Translates characters that are held one to a word, in place, through a table.
 *
 * @param array The characters, each in the low 8 bits of a word. The other bits become zero.
 * @param count How many words.
 * @param table 256 bytes, or 32 words: a code c becomes the byte at offset c, counted from 0.
 * @throws `UT049` if `count` is below 0.
 * @throws `BAD_ARGUMENT` if an array is too short or of the wrong type.
 */
export function trr1(array: BigUint64Array, count: number, table: Packed): void {
  checkLeast('trr1', 'count', count, 0);
  checkArray('trr1', 'array', array, BigUint64Array, count);
  const codes = new Uint8Array(bytesAt('trr1', 'table', table, 0, 256));
  const halves = halvesOf(array);
  for (let at = 0; at < 2 * count; at += 2) {
    halves[at] = codes[halves[at] & 0xff];
    halves[at + 1] = 0;
  }
}
