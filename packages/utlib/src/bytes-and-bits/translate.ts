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

/** Replaces each of `count` bytes, from position `start`, by the byte at that offset in a table of 256. */
export function tr(string: Packed, start: number, count: number, table: Packed): void {
  checkLeast('tr', 'start', start, 1);
  checkLeast('tr', 'count', count, 0);
  const codes = new Uint8Array(bytesAt('tr', 'table', table, 0, 256));
  editBytes('tr', 'string', string, start - 1, count, (bytes) => {
    for (let i = 0; i < count; i++) bytes[i] = codes[bytes[i]];
  });
}

/** As `tr`, for characters held at the right of a word each. */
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
