import { parseCrayDouble } from '@coslib/word';
import { expect, test } from 'vitest';
import { niconv, nicv, noconv, nocv } from '../src/index.ts';
import { failure } from './errors.ts';

const ONE = 0x4001_8000_0000_0000n;

test.each([
  [' 1 2', 0, 0, 0o21, [12n], 5, 1],
  [' 1 2', 0, 0, 0o22, [102n], 5, 1],
  ['-8388609', 0, 0, 0o21, [2n ** 64n - 8388609n], 9, 2],
  [' 12 34', 0, 0, 0, [12n], 4, 1],
  ['1. 7', 0, 0, 0, [ONE], 3, 3],
  ['1000', 2, 1, 0o41, [ONE], 5, 3],
  ['.1D1', 0, 0, 0o1401, [ONE, 0n], 5, 4],
  ['-17', 0, 0, 0o5, [2n ** 64n - 15n], 4, 1],
  ['fF', 0, 0, 0o11, [255n], 3, 1],
  ['1.5', 0, 0, 0o21, [0n], 2, -1],
  ['18', 0, 0, 0o5, [0n], 2, -1],
  ['9'.repeat(19), 0, 0, 0o21, [0n], 20, -2],
  ['1E-2500', 0, 0, 0o101, [0n], 8, -3],
  ['1E2500', 0, 0, 0o101, [0n], 7, -4],
  ['  ', 0, 0, 0o20, [0n], 3, -5],
])('NICV reads %j with %i digits, scale %i and mode %i', (text, digits, scale, mode, result, next, status) => {
  expect(nicv(text, text.length, digits, scale, mode)).toEqual({ result: BigUint64Array.from(result), next, status });
});

test.each([
  [42n, 5, 4, 0, 0o20, '   42'],
  [42n, 5, 4, 0, 0o50020, '+0042'],
  [8n, 5, 0, 0, 0o4, '00010'],
  [255n, 3, 0, 0, 0o10, '0FF'],
  [ONE, 6, 2, 1, 0o40, ' 10.00'],
  [ONE, 9, 2, 1, 0o100, ' 1.00E+00'],
  [ONE, 9, 2, 0, 0o4100, ' 0.10E+01'],
  [ONE, 9, 2, 0, 0o200, '  1.0    '],
  [BigUint64Array.from(parseCrayDouble('0.1')), 28, 22, 0, 0o1400, '0.1000000000000000000000E+00'],
])('NOCV writes case %#', (value, width, digits, scale, mode, text) => {
  expect(nocv(value, width, digits, scale, mode)).toBe(text);
});

test('the forms called by address hold one character to a word', () => {
  const chars = new BigUint64Array(9);
  noconv(ONE, chars, 9, 2, 0, 0o4100, 3);
  expect(String.fromCharCode(...Array.from(chars, Number))).toBe('0.10E+001');
  const result = BigUint64Array.of(5n, 5n);
  expect([niconv(chars, 9, 0, 0, 0o21, result), ...result]).toEqual([{ next: 2, status: -1 }, 5n, 5n]);
  expect([niconv(chars, 9, 0, 0, 0o101, result), ...result]).toEqual([{ next: 10, status: 3 }, ONE, 5n]);
  expect(failure(() => nocv(ONE, 5, 0, 0, 0o60))).toMatch(/^BAD_ARGUMENT .*mode/);
});
