import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filterg, filters, opfilt } from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

function correlation(a, d) {
  const length = Math.max(0, d.length - a.length + 1);
  return Float64Array.from({ length }, (_, k) => a.reduce((sum, tap, j) => sum + tap * d[k + j], 0));
}

test('FILTERG correlates: the filter is not reversed', () => {
  const o = new Float64Array(5);
  filterg(Float64Array.of(2, 1), 2, Float64Array.of(4, 1, 3, 5, 2), 5, o);
  expect([...o]).toEqual([9, 5, 11, 12, 0]);
});

test('both filters have the bits of the plain sum, and store nothing more', () => {
  const sizes = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 0, max: 120 })];
  fc.assert(
    fc.property(...sizes, fc.nat(), (m, n, seed) => {
      const [a, d] = [randomArray(m, seed), randomArray(n, seed + 1)];
      const half = a.slice(0, Math.ceil(m / 2));
      const symmetric = Float64Array.of(...half, ...half.slice(0, Math.floor(m / 2)).reverse());
      for (const [routine, given, whole] of [
        [filterg, a, a],
        [filters, half, symmetric],
      ]) {
        const expected = Float64Array.of(...correlation(whole, d), 7);
        const o = new Float64Array(expected.length).fill(7);
        routine(given, m, d, n, o);
        expect(o).toEqual(expected);
      }
    }),
  );
});

test('long data gives the same bits wherever it lies, even under the output', () => {
  const [m, n] = [33, 7001];
  const [a, d] = [randomArray(m, 1), randomArray(n, 2)];
  const expected = correlation(a, d);
  for (const place of [(array) => array.slice(), inShared]) {
    for (const o of [new Float64Array(n - m + 1), inShared(new Float64Array(n - m + 1))]) {
      filterg(place(a), m, place(d), n, o);
      expect(sameBits(o, expected)).toBe(true);
    }
    for (const [dAt, oAt] of [
      [0, 0],
      [5, 0],
      [0, 5],
      [0, 4000],
    ]) {
      const both = place(new Float64Array(2 * n));
      both.set(d, dAt);
      filterg(a, m, both.subarray(dAt), n, both.subarray(oAt));
      expect(sameBits(both.subarray(oAt, oAt + expected.length), expected)).toBe(true);
    }
  }
});

test('a filter of no taps stores nothing, and short arrays are refused', () => {
  const [a, d, o] = [2, 5, 3].map((length) => new Float64Array(length).fill(1));
  filterg(a, 0, d, 5, o);
  expect(() => filterg(a, 2, d, 5, o)).toThrow('filterg: o has 3 elements, but these sizes need at least 4');
  expect(() => filterg(a, 3, d, 5, o)).toThrow('filterg: a has 2');
  expect(() => filters(a, 5, d, 5, o)).toThrow('filters: a has 2');
  expect(() => filters(a, 4, d, 6, o)).toThrow('filters: d has 5');
  expect(() => opfilt(3, a, d, undefined, d)).toThrow('opfilt: a has 2');
  expect([...o]).toEqual([1, 1, 1]);
});

test('OPFILT leaves a small residual for an autocorrelation', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(), (m, seed) => {
      const signal = randomArray(4 * m + 8, seed);
      const r = correlation(signal, Float64Array.of(...signal, ...new Float64Array(m - 1)));
      const [a, b] = [new Float64Array(m), randomArray(m, seed + 1)];
      opfilt(m, a, b, new Float64Array(2 * m), r);
      const residuals = b.map((value, i) => a.reduce((sum, aj, j) => sum + r[Math.abs(i - j)] * aj, -value));
      expect(Math.hypot(...residuals)).toBeLessThan(1e-13 * r[0] * Math.hypot(...a));
    }),
  );
});

test('OPFILT may overwrite its right-hand side, and a singular system gives no finite answer', () => {
  const b = Float64Array.of(11, 16, 17);
  opfilt(3, b, b, undefined, Float64Array.of(4, 2, 1));
  expect([...b]).toEqual([1, 2, 3]);
  opfilt(2, b, b, undefined, Float64Array.of(1, 1));
  expect(b.subarray(0, 2).some(Number.isFinite)).toBe(false);
});
