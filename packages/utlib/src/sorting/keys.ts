// A record's keys are turned into one string of bytes whose plain order is the order wanted, so that sorting and
// merging need know nothing of types. The string is compared four bytes at a time, and counts as going on for ever
// with `fill`, which lets a last key that runs to the end of its record behave as if blanks followed.
import { CosError } from '@coslib/word';
import { bytesToText, describeValue } from '@coslib/word/library';
import type { Weights } from './collation.ts';

export type KeyType = 'CHARACTER' | 'INTEGER' | 'REAL' | 'NUMBER';

export interface Key {
  readonly type: KeyType;
  readonly isDescending: boolean;
  /** In bytes, from 0. The length is infinite for a last CHARACTER key that runs to the end of the record. */
  readonly start: number;
  readonly length: number;
  readonly weights: Weights;
}

const BLANK = 0x20;
/** A number's first byte. The rest is its exponent and then its digits, inverted if it is negative. */
const [NEGATIVE, ZERO, POSITIVE] = [0, 1, 2];
const REAL_BYTES = 9;
/** Before its digits: the sign and four bytes of exponent. */
const NUMBER_HEAD = 5;
const NUMBER = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:(?:[ED]|(?=[-+]))([-+]?\d{1,8}))?$/i;

function invert(bytes: Uint8Array, start: number, end: number): void {
  for (let i = start; i < end; i++) bytes[i] = ~bytes[i];
}

/** A Cray real is a sign, 15 bits of exponent and 48 of fraction. It may be unnormalised, and zero has many forms. */
function putReal(record: Uint8Array, from: number, key: Uint8Array, at: number): void {
  let fraction = 0;
  for (let i = 2; i < 8; i++) fraction = 256 * fraction + record[from + i];
  if (fraction === 0) {
    key.fill(0, at, at + REAL_BYTES)[at] = ZERO;
    return;
  }
  let exponent = (((record[from] & 0x7f) << 8) | record[from + 1]) + 48;
  for (; fraction < 2 ** 47; fraction *= 2) exponent--;
  key[at] = record[from] < 0x80 ? POSITIVE : NEGATIVE;
  key[at + 1] = exponent >> 8;
  key[at + 2] = exponent;
  for (let i = REAL_BYTES - 1; i > 2; i--, fraction = Math.floor(fraction / 256)) key[at + i] = fraction % 256;
  if (key[at] === NEGATIVE) invert(key, at + 1, at + REAL_BYTES);
}

/** A number as FORTRAN writes one, to all its digits. A blank field is zero. */
function putNumber(field: string, key: Uint8Array, at: number, size: number): boolean {
  const match = NUMBER.exec(field.trim() || '0');
  if (match === null) return false;
  const [, sign, whole, fraction, power = '0'] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  key.fill(0, at, at + size)[at] = digits === '' ? ZERO : sign === '-' ? NEGATIVE : POSITIVE;
  if (digits === '') return true;
  const exponent = 2 ** 30 + Number(power) + digits.length - fraction.length;
  for (let i = 0; i < 4; i++) key[at + 1 + i] = exponent >> (24 - 8 * i);
  for (let i = 0; i < digits.length; i++) key[at + NUMBER_HEAD + i] = digits.charCodeAt(i) - 0x30;
  if (sign === '-') invert(key, at + 1, at + size);
  return true;
}

function sizeOf({ type, length }: Key): number {
  if (type === 'NUMBER') return NUMBER_HEAD + length;
  return type === 'REAL' ? REAL_BYTES : Number.isFinite(length) ? length : 0;
}

/** A record's key, in a buffer that grows to fit. */
export class KeyBuffer {
  bytes: Uint8Array = new Uint8Array(64);
  view: DataView = new DataView(this.bytes.buffer);
  size = 0;

  resize(size: number): void {
    this.size = size;
    if (size <= this.bytes.length) return;
    this.bytes = new Uint8Array(2 * size);
    this.view = new DataView(this.bytes.buffer);
  }

  copy(other: KeyBuffer): void {
    this.resize(other.size);
    for (let i = 0; i < other.size; i += 4) this.view.setInt32(i, other.view.getInt32(i));
  }

  compare(other: KeyBuffer, fill: number): number {
    return compareKeys(this.view, 0, this.size, other.view, 0, other.size, fill);
  }
}

export class KeyEncoder {
  /** The four bytes that follow every key, as often as need be. */
  readonly fill: number;
  /** How far into a record the keys reach. */
  readonly reach: number;
  readonly #keys: readonly Key[];
  /** For each key, whether its characters are their own weights, as most are, and so can be copied four at a time. */
  readonly #isPlain: readonly boolean[];
  readonly #fixedSize: number;
  /** The start of the key that runs to the end of the record, if there is one. */
  readonly #openStart: number;

  constructor(keys: readonly Key[]) {
    this.#keys = keys.map((key) => ({
      ...key,
      weights: key.isDescending ? key.weights.map((weight) => ~weight) : key.weights,
    }));
    this.#isPlain = keys.map(({ weights }) => weights.every((weight, code) => weight === code));
    const last = this.#keys[keys.length - 1];
    this.fill = 0x0101_0101 * last.weights[BLANK];
    this.reach = Math.max(...keys.map(({ start, length }) => start + length));
    this.#fixedSize = keys.reduce((sum, key) => sum + sizeOf(key), 0);
    this.#openStart = Number.isFinite(last.length) ? Number.POSITIVE_INFINITY : last.start;
  }

  /** Works out the key of `record[start..end]`, whose bytes `view` shows too. Its size is a multiple of 4. */
  encode(record: Uint8Array, view: DataView, start: number, end: number, buffer: KeyBuffer): void {
    buffer.resize((this.#fixedSize + Math.max(0, end - start - this.#openStart) + 3) & ~3);
    const { bytes: target, view: targetView, size: keyEnd } = buffer;
    let next = 0;
    for (let k = 0; k < this.#keys.length; k++) {
      const key = this.#keys[k];
      const from = start + key.start;
      const present = Math.max(0, Math.min(key.length, end - from)) | 0;
      const size = Number.isFinite(key.length) ? sizeOf(key) : present;
      if (key.type === 'CHARACTER') {
        const { weights } = key;
        const [copied, mask] = [this.#isPlain[k] ? present & ~3 : 0, key.isDescending ? -1 : 0];
        for (let i = 0; i < copied; i += 4) targetView.setInt32(next + i, view.getInt32(from + i, true) ^ mask, true);
        for (let i = copied; i < present; i++) target[next + i] = weights[record[from + i]];
        for (let i = present; i < size; i++) target[next + i] = weights[BLANK];
      } else this.#encodeNumber(key, record, from, present, target, next);
      next += size;
    }
    while (next < keyEnd) target[next++] = this.fill;
  }

  #encodeNumber(key: Key, record: Uint8Array, from: number, present: number, target: Uint8Array, at: number): void {
    if (key.type === 'NUMBER') {
      const field = bytesToText(record, from, from + present);
      if (!putNumber(field, target, at, sizeOf(key))) {
        const columns = `columns ${key.start + 1} to ${key.start + key.length}`;
        throw new CosError('SORT_KEY', `${columns} hold ${describeValue(field)}, which is not a number`);
      }
    } else if (present < 8) {
      const mend = 'a number that is written in characters needs a NUMBER key';
      throw new CosError('SORT_KEY', `it ends before its ${key.type} key, word ${key.start / 8 + 1}; ${mend}`);
    } else if (key.type === 'REAL') putReal(record, from, target, at);
    else {
      for (let i = 0; i < 8; i++) target[at + i] = record[from + i];
      target[at] ^= 0x80;
    }
    if (key.isDescending) invert(target, at, at + sizeOf(key));
  }
}

/** Negative, zero or positive as the key at `a[aAt]` comes before, with or after that at `b[bAt]`. */
export function compareKeys(
  a: DataView,
  aAt: number,
  aSize: number,
  b: DataView,
  bAt: number,
  bSize: number,
  fill: number,
): number {
  for (let i = 0; i < aSize || i < bSize; i += 4) {
    const left = i < aSize ? a.getUint32(aAt + i) : fill;
    const right = i < bSize ? b.getUint32(bAt + i) : fill;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}
