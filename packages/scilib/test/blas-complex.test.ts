import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as blas from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const vectors = fc.record({
  n: fc.integer({ min: -1, max: 50 }),
  incx: fc.constantFrom(1, 1, 1, 2, -1, -3),
  incy: fc.constantFrom(1, 1, 1, 3, -1, -2),
  seed: fc.nat(),
  shared: fc.boolean(),
});
const places = (n, inc) => Array.from({ length: n }, (_, i) => (inc > 0 ? i * inc : (n - 1 - i) * -inc));
const elements = (array, n, inc) => places(n, inc).map((at) => ({ re: array[2 * at], im: array[2 * at + 1] }));
const plus = (a, b) => ({ re: a.re + b.re, im: a.im + b.im });
const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
const conj = (a) => ({ re: a.re, im: -a.im });
const real = (re) => ({ re, im: 0 });
const total = (values) => values.reduce(plus, real(0));
const withoutSignedZeros = (a) => plus(a, real(0));

// Small whole numbers make every sum exact, whatever its order.
function integers(seed, shared) {
  const array = randomArray(320, seed).map((value) => Math.round(value * 20) + 0);
  return shared ? inShared(array) : array;
}

test('complex reductions agree with exact arithmetic for every increment', () => {
  fc.assert(
    fc.property(vectors, ({ n, incx, incy, seed, shared }) => {
      const [x, y] = [integers(seed, shared), integers(seed + 1, shared)];
      const [xs, ys] = [elements(x, n, incx), elements(y, n, incy)];
      const sizes = xs.map(({ re, im }) => Math.abs(re) + Math.abs(im));
      expect(withoutSignedZeros(blas.cdotu(n, x, incx, y, incy))).toEqual(total(xs.map((a, i) => times(a, ys[i]))));
      expect(withoutSignedZeros(blas.cdotc(n, x, incx, y, incy))).toEqual(
        total(xs.map((a, i) => times(conj(a), ys[i]))),
      );
      expect(blas.csum(n, x, incx)).toEqual(total(xs));
      expect(blas.scasum(n, x, incx)).toBe(total(sizes.map(real)).re);
      expect(blas.scnrm2(n, x, incx)).toBeCloseTo(Math.sqrt(total(xs.map((a) => times(conj(a), a))).re), 12);
      expect(blas.icamax(n, x, incx)).toBe(sizes.indexOf(Math.max(...sizes)) + 1);
    }),
  );
});

const alpha = { re: 3, im: -2 };
const updates = {
  caxpy: [(n, x, ix, y, iy) => blas.caxpy(n, alpha, x, ix, y, iy), (x, y) => [x, plus(y, times(alpha, x))]],
  cscal: [(n, x, ix) => blas.cscal(n, alpha, x, ix), (x, y) => [times(alpha, x), y]],
  csscal: [(n, x, ix) => blas.csscal(n, 3, x, ix), (x, y) => [times(real(3), x), y]],
  ccopy: [blas.ccopy, (x) => [x, x]],
  cswap: [blas.cswap, (x, y) => [y, x]],
  crot: [
    (n, x, ix, y, iy) => blas.crot(n, x, ix, y, iy, 5, alpha),
    (x, y) => [
      plus(times(real(5), x), times(alpha, y)),
      plus(times(real(5), y), times(times(real(-1), conj(alpha)), x)),
    ],
  ],
};

test.each(Object.keys(updates))('%s changes the right elements for every increment', (name) => {
  const [run, rule] = updates[name];
  fc.assert(
    fc.property(vectors, ({ n, incx, incy, seed, shared }) => {
      const [x, y] = [integers(seed, shared), integers(seed + 1, shared)];
      const [newX, newY, ys] = [x.slice(), y.slice(), elements(y, n, incy)];
      for (const [i, element] of elements(x, n, incx).entries()) {
        const [first, second] = rule(element, ys[i]);
        newX.set([first.re, first.im], 2 * places(n, incx)[i]);
        newY.set([second.re, second.im], 2 * places(n, incy)[i]);
      }
      run(n, x, incx, y, incy);
      expect([x.every((value, i) => value === newX[i]), y.every((value, i) => value === newY[i])]).toEqual([
        true,
        true,
      ]);
    }),
  );
});

test.each([15, 16, 17, 101])('at length %i the bits do not depend on where the vectors live', (n) => {
  const [x, y] = [randomArray(2 * n, 1), randomArray(2 * n, 2)];
  const [sharedX, sharedY] = [inShared(x), inShared(y)];
  for (const dot of [blas.cdotc, blas.cdotu]) expect(dot(n, sharedX, 1, sharedY, 1)).toEqual(dot(n, x, 1, y, 1));
  blas.caxpy(n, { re: 0.3, im: 0.7 }, x, 1, y, 1);
  blas.caxpy(n, { re: 0.3, im: 0.7 }, sharedX, 1, sharedY, 1);
  expect(sameBits(y, sharedY)).toBe(true);
});

test.each([2 ** -1070, 2 ** 1020])('scnrm2 and crotg hold at scale %d', (scale) => {
  const x = Float64Array.of(1, 2, 2, 4).map((value) => value * scale);
  expect([
    blas.scnrm2(2, x, 1) / scale,
    blas.scnrm2(
      1,
      x.map((_, i) => (3 + i) * scale),
      -1,
    ) / scale,
  ]).toEqual([5, 5]);
  const { ca, cc, cs } = blas.crotg({ re: 0, im: 3 * scale }, { re: 4 * scale, im: 0 });
  expect([ca.re, ca.im / scale, cc, cs.re, cs.im]).toEqual([0, 5, 0.6, 0, 0.8]);
});

test('crotg makes a rotation that zeroes the second element and keeps the phase of the first', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const pair = randomArray(4, seed);
      const [a, b] = elements(pair, 2, 1);
      const { ca, cc, cs } = blas.crotg(a, b);
      blas.crot(1, pair, 1, pair.subarray(2), 1, cc, cs);
      expect([...pair, cc ** 2 + cs.re ** 2 + cs.im ** 2]).toEqual(
        [ca.re, ca.im, 0, 0, 1].map((x) => expect.closeTo(x, 14)),
      );
      expect(Math.atan2(ca.im, ca.re)).toBeCloseTo(Math.atan2(a.im, a.re), 14);
    }),
  );
  expect(blas.crotg(real(0), alpha)).toEqual({ ca: alpha, cc: 0, cs: real(1) });
});

test('ismax, ismin and isamin find the first extreme in scan order', () => {
  fc.assert(
    fc.property(vectors, ({ n, incx, seed }) => {
      const x = integers(seed, false);
      const xs = places(n, incx).map((at) => x[at]);
      expect(blas.ismax(n, x, incx)).toBe(xs.indexOf(Math.max(...xs)) + 1);
      expect(blas.ismin(n, x, incx)).toBe(xs.indexOf(Math.min(...xs)) + 1);
      expect(blas.isamin(n, x, incx)).toBe(xs.map(Math.abs).indexOf(Math.min(...xs.map(Math.abs))) + 1);
    }),
  );
});

test('spaxpy and spdot follow the index, and refuse one outside y', () => {
  const [x, y, index] = [Float64Array.of(1, 2, 3), Float64Array.of(10, 20, 30, 40), Int32Array.of(4, 1, 4)];
  expect([blas.spdot(3, y, index, x), blas.spdot(0, y, index, x)]).toEqual([180, 0]);
  blas.spaxpy(3, 2, x, y, index);
  expect(() => blas.spaxpy(2, 1, x, y, Int32Array.of(1, 0))).toThrow(
    'spaxpy: index(2) is 0, but sy has elements 1 to 4',
  );
  expect([...y]).toEqual([14, 20, 30, 48]);
});

test('smach and cmach are what the definitions give in this arithmetic', () => {
  let [epsilon, smallest] = [1, 1];
  while (1 + epsilon / 2 > 1) epsilon /= 2;
  while (smallest / 16 !== 0) smallest /= 16;
  const tiny = (smallest / epsilon) * 100;
  const complexTiny = Math.sqrt((tiny / epsilon) * 100);
  expect([1, 2, 3].map(blas.smach)).toEqual([epsilon, tiny, 1 / tiny]);
  expect([1, 2, 3].map(blas.cmach)).toEqual([epsilon, complexTiny, 1 / complexTiny]);
  expect(() => blas.smach(4)).toThrow('smach: job must be a whole number from 1 to 3, not 4');
});
