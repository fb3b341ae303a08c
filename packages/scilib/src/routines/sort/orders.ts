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
 * A stable sort: `index` receives the numbers of the n records of `data` in ascending order of their keys, and `data`
 * is not changed. A record has `ireclth` words, and its key is its leftmost `ikeylth` bytes.
 *
 * Mode 0 compares keys as unsigned (text), 1 as integers, 2 as reals. Modes 10, 11 and 12 decide ties by the order
 * already in `index`. Returns the mode, or a negative error code with nothing stored. `iwork` is not used, and
 * `iradsiz` is only checked.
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
