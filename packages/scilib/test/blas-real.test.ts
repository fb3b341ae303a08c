import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  isamax,
  sasum,
  saxpy,
  scopy,
  sdot,
  snrm2,
  srot,
  srotg,
  srotm,
  srotmg,
  sscal,
  ssum,
  sswap,
} from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const vectors = fc.record({
  n: fc.integer({ min: -1, max: 90 }),
  incx: fc.constantFrom(1, 1, 1, 2, -1, -3),
  incy: fc.constantFrom(1, 1, 1, 3, -1, -2),
  seed: fc.nat(),
});
const places = (n, inc) => Array.from({ length: n }, (_, i) => (inc > 0 ? i * inc : (n - 1 - i) * -inc));
const total = (values) => values.reduce((sum, value) => sum + value, 0);
// Small whole numbers make every sum exact, whatever its order.
const integers = (seed) => randomArray(300, seed).map((value) => Math.round(value * 20) + 0);

test('reductions agree with exact arithmetic for every increment', () => {
  fc.assert(
    fc.property(vectors, fc.boolean(), ({ n, incx, incy, seed }, shared) => {
      const [x, y] = [seed, seed + 1].map(integers).map((array) => (shared ? inShared(array) : array));
      const xs = places(n, incx).map((at) => x[at]);
      const ys = places(n, incy).map((at) => y[at]);
      const magnitudes = xs.map(Math.abs);
      expect(sdot(n, x, incx, y, incy)).toBe(total(xs.map((value, i) => value * ys[i])));
      expect(ssum(n, x, incx)).toBe(total(xs));
      expect(sasum(n, x, incx)).toBe(total(magnitudes));
      expect(snrm2(n, x, incx)).toBe(Math.sqrt(total(xs.map((value) => value * value))));
      expect(isamax(n, x, incx)).toBe(magnitudes.indexOf(Math.max(...magnitudes)) + 1);
    }),
  );
});

const updates = {
  saxpy: [(n, x, ix, y, iy) => saxpy(n, 0.3, x, ix, y, iy), (x, y) => [x, y + 0.3 * x]],
  sscal: [(n, x, ix) => sscal(n, 0.3, x, ix), (x, y) => [0.3 * x, y]],
  scopy: [scopy, (x) => [x, x]],
  sswap: [sswap, (x, y) => [y, x]],
  srot: [(...args) => srot(...args, 0.6, 0.8), (x, y) => [0.6 * x + 0.8 * y, 0.6 * y - 0.8 * x]],
  srotm: [(...args) => srotm(...args, Float64Array.of(-1, 2, 3, 5, 7)), (x, y) => [2 * x + 5 * y, 3 * x + 7 * y]],
};

test.each(Object.keys(updates))('%s changes just its elements, wherever the arrays live', (name) => {
  const [routine, rule] = updates[name];
  fc.assert(
    fc.property(vectors, fc.boolean(), ({ n, incx, incy, seed }, shared) => {
      const expected = [randomArray(300, seed), randomArray(300, seed + 1)];
      const [x, y] = expected.map((array) => (shared ? inShared(array) : array.slice()));
      routine(n, x, incx, y, incy);
      const inY = places(n, incy);
      places(n, incx).forEach((at, i) => {
        [expected[0][at], expected[1][inY[i]]] = rule(expected[0][at], expected[1][inY[i]]);
      });
      expect([sameBits(x, expected[0]), sameBits(y, expected[1])]).toEqual([true, true]);
    }),
  );
});

test('sums have the same bits in ordinary and shared arrays, NaN included', () => {
  fc.assert(
    fc.property(fc.nat(200), fc.nat(), fc.option(fc.nat(199), { freq: 2 }), (n, seed, nanAt) => {
      const ordinary = [randomArray(200, seed), randomArray(200, seed + 1)];
      if (nanAt !== null) ordinary[0][nanAt] = Number.NaN;
      const all = ([x, y]) => [sdot(n, x, 1, y, 1), ...[ssum, sasum, snrm2, isamax].map((routine) => routine(n, x, 1))];
      expect(all(ordinary.map(inShared))).toEqual(all(ordinary));
    }),
  );
});

test('overlapping vectors behave as a FORTRAN loop would', () => {
  for (const x of [new Float64Array(101).fill(1), inShared(new Float64Array(101).fill(1))]) {
    saxpy(100, 1, x, 1, x.subarray(1), 1);
    expect(x[100]).toBe(101);
    scopy(100, x, 1, x.subarray(1), 1);
    expect(x[100]).toBe(1);
  }
});

test('an increment of 0 repeats an input element', () => {
  expect(sdot(3, Float64Array.of(2), 0, Float64Array.of(1, 2, 3), 1)).toBe(12);
});

test.each([2 ** 1020, 2 ** 520, 2 ** -520, 2 ** -1070])('snrm2 and srotg are exact at the scale %d', (scale) => {
  expect(snrm2(2, Float64Array.of(3 * scale, 4 * scale), 1)).toBe(5 * scale);
  expect(srotg(3 * scale, -4 * scale)).toEqual({ a: -5 * scale, b: 1 / -0.6, c: -0.6, s: 0.8 });
});

test('srotg encodes the rotation in b', () => {
  expect(srotg(4, 3)).toEqual({ a: 5, b: 0.6, c: 0.8, s: 0.6 });
  expect(srotg(0, 2)).toEqual({ a: 2, b: 1, c: 0, s: 1 });
  expect(srotg(0, 0)).toEqual({ a: 0, b: 0, c: 1, s: 0 });
});

test('srotmg zeroes the second component, keeps the weighted length, and bounds the weights', () => {
  const weight = fc.integer({ min: -40, max: 40 }).map((power) => 1.7 ** (3 * power));
  const component = fc.integer({ min: -99, max: 99 }).filter((value) => value !== 0);
  fc.assert(
    fc.property(weight, weight, component, component, (d1, d2, b1, b2) => {
      const param = new Float64Array(5);
      const next = srotmg(d1, d2, b1, b2, param);
      const [x, y] = [Float64Array.of(b1, 2), Float64Array.of(b2, -3)];
      srotm(2, x, 1, y, 1, param);
      expect(x[0] / next.b1).toBeCloseTo(1, 13);
      expect((next.d2 * y[0] ** 2) / (next.d1 * x[0] ** 2)).toBeLessThan(1e-28);
      expect((next.d1 * x[1] ** 2 + next.d2 * y[1] ** 2) / (4 * d1 + 9 * d2)).toBeCloseTo(1, 12);
      expect([next.d1, next.d2].every((d) => d > 4096 ** -2 && d < 4096 ** 2)).toBe(true);
    }),
  );
});

test('srotmg flags the identity and the impossible case', () => {
  const param = new Float64Array(5).fill(9);
  expect([srotmg(2, 3, 4, 0, param), param[0]]).toEqual([{ d1: 2, d2: 3, b1: 4 }, -2]);
  expect([srotmg(-1, 3, 4, 1, param), ...param]).toEqual([{ d1: 0, d2: 0, b1: 0 }, -1, 0, 0, 0, 0]);
});

test('bad arguments throw before anything is written', () => {
  const [x, y] = [new Float64Array(4).fill(1), new Float64Array(4)];
  expect(() => saxpy(3, 1, x, 1, y, 2)).toThrow('saxpy: sy has 4 elements, but these sizes need at least 5');
  expect(() => saxpy(2.5, 1, x, 1, y, 1)).toThrow(/n must be a whole number/);
  expect(() => saxpy(2, 1, new Float32Array(2), 1, y, 1)).toThrow(/must be a Float64Array/);
  expect([...y]).toEqual([0, 0, 0, 0]);
});
