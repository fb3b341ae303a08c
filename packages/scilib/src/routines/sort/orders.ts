import { badArgument, checkArray, checkInteger, copyIn, copyOut, withScratch } from '@coslib/word/library';
import { packKeys, type RecordLayout } from '../../algorithms/sort/keys.ts';
import type { Words } from '../../algorithms/vector/words.ts';
import { checkWords, WORD_TYPES } from '../../arguments/word-arrays.ts';
import { sortKernel } from '../../generated/sort.ts';

const UNSIGNED = 0;
const INTEGER = 1;
const REAL = 2;
/** Added to a mode whose ties are decided by the order already in `index`. */
const MULTIPASS = 10;

/** The manual's error code for the first fault, or 0. */
function faultOf(mode: number, n: number, recordWords: number, keyBytes: number, radixBytes: number): number {
  if (mode < 0 || mode > MULTIPASS + REAL || mode % MULTIPASS > REAL) return -8;
  if (n < 1) return -7;
  if (radixBytes !== 1 && radixBytes !== 2) return -5;
  if (keyBytes < 1) return -6;
  if (mode % MULTIPASS !== UNSIGNED && keyBytes !== 8) return -9;
  if (recordWords < 1) return -3;
  return keyBytes > 8 * recordWords ? -4 : 0;
}

/** Checks the data, whose last record may stop at the end of its key, and returns its type. */
function checkData(kind: number, data: Words | Uint8Array, layout: RecordLayout, keyBytes: number): string {
  const before = (layout.count - 1) * layout.recordWords;
  const length = data?.BYTES_PER_ELEMENT === 1 ? 8 * before + keyBytes : before + layout.keyWords;
  const type = checkWords('orders', 'data', data, [...WORD_TYPES, 'Uint8Array'], length);
  if (type === 'Int32Array' && kind === REAL) {
    throw badArgument('orders', 'data is an Int32Array, which holds no reals: use mode 1 or 11');
  }
  return type;
}

function checkRecordNumbers(n: number, index: Int32Array): void {
  for (let i = 0; i < n; i++) {
    if (index[i] < 1 || index[i] > n) {
      const mend = 'modes 10 to 12 need the order from an earlier call';
      throw badArgument('orders', `index(${i + 1}) is ${index[i]}, but the records are 1 to ${n}; ${mend}`);
    }
  }
}

/**
 * Sorts fixed-length records by a key, without moving them: `index` receives their numbers in ascending order of key.
 * The sort is stable. To sort on several keys, start with the least significant and add 10 to `mode` after that.
 *
 * @param mode How keys compare: 0 as unsigned bytes (text), 1 as signed integers, 2 as reals. 10, 11 and 12 do the
 *   same, but leave ties in the order that `index` already holds. A `Float64Array` needs 2 or 12 even if its numbers
 *   are whole: the other modes compare its bits.
 * @param _iwork The Cray's work array, which is not used and may be `undefined`.
 * @param data The records, one after another, which are kept. An element is a 64-bit word, but a `Uint8Array` has 8 to
 *   the word. In mode 2 a `Float64Array` holds numbers, with NaNs sorted last, and other words are Cray reals. For a
 *   key that starts at a later word of the record, pass a subarray from there.
 * @param index Receives the n record numbers, from 1. For modes 10 to 12 it holds an earlier order on entry.
 * @param n How many records there are.
 * @param ireclth The length of a record in words; 1 if left out.
 * @param ikeylth The length of the key, which is the leftmost bytes of a record; 8 if left out. Only text may have
 *   another length.
 * @param iradsiz The bytes that the Cray took in each pass, 1 or 2; 1 if left out. It is only checked.
 * @param surplus Pass nothing here: it catches a ninth argument.
 * @returns `mode` as given if the records were sorted. Otherwise nothing is stored, and it is negative:
 * - -1, -2: there are fewer than 5 arguments, or more than 8.
 * - -3: `ireclth` is below 1.
 * - -4: the key is longer than the record.
 * - -5: `iradsiz` is not 1 or 2.
 * - -6: `ikeylth` is below 1.
 * - -7: `n` is below 1.
 * - -8: `mode` is none of the six.
 * - -9: the key is an integer or a real, and `ikeylth` is not 8.
 * @throws `BAD_ARGUMENT` for a wrong type or too short an array, an `Int32Array` sorted as reals, or an earlier order
 *   with a number outside 1 to n.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function orders(
  mode: number,
  _iwork: Int32Array | BigInt64Array | BigUint64Array | undefined,
  data: Words | Uint8Array,
  index: Int32Array,
  n: number,
  ireclth = 1,
  ikeylth = 8,
  iradsiz = 1,
  ...surplus: never[]
): number {
  if (n === undefined) return -1;
  if (surplus.length > 0) return -2;
  checkInteger('orders', 'mode', mode);
  checkInteger('orders', 'n', n);
  checkInteger('orders', 'ireclth', ireclth);
  checkInteger('orders', 'ikeylth', ikeylth);
  checkInteger('orders', 'iradsiz', iradsiz);
  const fault = faultOf(mode, n, ireclth, ikeylth, iradsiz);
  if (fault !== 0) return fault;
  const kind = mode % MULTIPASS;
  const layout = { count: n, recordWords: ireclth, keyWords: Math.ceil(ikeylth / 8) };
  const type = checkData(kind, data, layout, ikeylth);
  checkArray('orders', 'index', index, Int32Array, n);
  if (mode >= MULTIPASS) checkRecordNumbers(n, index);

  withScratch((scratch) => {
    const kernel = sortKernel();
    const room = scratch.bytes(24 * n + 16 + 24 * 1024);
    const keys = packKeys(scratch, data, layout);
    if (kind === REAL) kernel.rankReals(n, keys, +(type === 'Float64Array'));
    else if (kind === INTEGER) kernel.rankIntegers(n, keys);
    else kernel.trimKeys(n, keys, layout.keyWords, 8 * layout.keyWords - ikeylth);
    if (mode >= MULTIPASS) copyIn(index, 0, n, room);
    else kernel.numberRecords(n, room);
    kernel.sortRecords(n, keys, layout.keyWords, room);
    copyOut(index, 0, n, room);
  });
  return mode;
}
