import { describe, expect, test } from 'vitest';
import { minv, sgbco, sgbdi, sgbfa, sgbsl, sgeco, sgedi, sgefa } from '../src/index.ts';
import {
  band,
  diagonalMatrix,
  expectDeterminant,
  expectInverse,
  expectSharp,
  expectSolves,
  expectWitness,
  family,
  general,
  ORDERS_AND_SCALES,
  widthOf,
} from './linpack-cases.ts';
import {
  adjoint,
  entry,
  expectClose,
  fullLayout,
  load,
  masked,
  matrixOf,
  norm,
  pickColumns,
  product,
  randomMatrix,
  scaled,
  store,
  sum,
  upper,
} from './reference-matrices.ts';
import { inShared, sameBits } from './shared-arrays.ts';

/** Takes A through the stored steps, which gives U only if they are in LINPACK's form. */
function replay(a, factors, ipvt) {
  const n = a.rows;
  const { re, im } = scaled(a, 1);
  for (let top = 0; top < n * n; top += n) {
    for (let k = 0; k < n; k++) {
      for (const parts of [re, im])
        [parts[top + k], parts[top + ipvt[k] - 1]] = [parts[top + ipvt[k] - 1], parts[top + k]];
      for (let i = k + 1; i < n; i++) {
        re[top + i] += factors.re[i + k * n] * re[top + k] - factors.im[i + k * n] * im[top + k];
        im[top + i] += factors.re[i + k * n] * im[top + k] + factors.im[i + k * n] * re[top + k];
      }
    }
  }
  return { ...a, re, im };
}

describe.each(['s', 'c'])('%s', (type) => {
  const width = widthOf(type);
  const [ge, gb] = [family(`${type}ge`), family(`${type}gb`)];

  test.each([...ORDERS_AND_SCALES, [270, 1]])('general, order %i at scale %d', (n, scale) => {
    const [a, layout] = [scaled(randomMatrix(width, n, n, n), scale), general(n)];
    const [array, shared] = [store(width, a, layout), inShared(store(width, a, layout))];
    const [ipvt, z, det] = [new Int32Array(n), new Float64Array(width * n), new Float64Array(2 * width)];
    expect(ge.fa(shared, ...layout.sizes, ipvt)).toBe(0);
    const rcond = ge.co(array, ...layout.sizes, ipvt, z);
    expect(sameBits(array, shared)).toBe(true);
    const factors = load(width, array, n, n, layout);
    expectClose(replay(a, factors, ipvt), upper(factors));
    expectWitness(width, a, rcond, z);
    expectSolves(width, a, (b) => ge.sl(array, ...layout.sizes, ipvt, b, 0));
    expectSolves(width, adjoint(a), (b) => ge.sl(array, ...layout.sizes, ipvt, b, 1));
    ge.di(array, ...layout.sizes, ipvt, det, undefined, 10);
    expect(sameBits(array, shared)).toBe(true);
    expectDeterminant(a, det);
    for (const copy of [array, shared]) ge.di(copy, ...layout.sizes, ipvt, undefined, undefined, 1);
    expect(sameBits(array, shared)).toBe(true);
    expectInverse(a, load(width, array, n, n, layout));
    expectSharp(a, load(width, array, n, n, layout), rcond);
  });

  test.each([
    [0, 0, 0, 1],
    [1, 0, 0, 1],
    [3, 5, 4, 1],
    [9, 0, 2, 1e280],
    [9, 2, 0, 1],
    [30, 3, 2, 1e-280],
    [33, 40, 45, 1],
    [36, 32, 0, 1],
    [100, 31, 20, 1],
    [100, 32, 20, 1e280],
    [70, 40, 50, 1],
  ])('band of order %i with %i diagonals below and %i above, at scale %d', (n, ml, mu, scale) => {
    const a = scaled(
      masked(randomMatrix(width, n, n, n + ml), (i, j) => i - j <= ml && j - i <= mu),
      scale,
    );
    const layout = band(n, mu, ml, ml);
    const sizes = [layout.ld, n, ml, mu];
    const [array, shared] = [store(width, a, layout), inShared(store(width, a, layout))];
    const [ipvt, z, det] = [new Int32Array(n), new Float64Array(width * n), new Float64Array(2 * width)];
    expect(gb.fa(shared, ...sizes, ipvt)).toBe(0);
    expectWitness(width, a, gb.co(array, ...sizes, ipvt, z), z);
    expect(sameBits(array, shared)).toBe(true);
    const factors = load(width, array, n, n, band(n, ml + mu, ml));
    expectClose(replay(a, factors, ipvt), upper(factors));
    expectSolves(width, a, (b) => gb.sl(array, ...sizes, ipvt, b, 0));
    expectSolves(width, adjoint(a), (b) => gb.sl(array, ...sizes, ipvt, b, 1));
    gb.di(array, ...sizes, ipvt, det);
    expectDeterminant(a, det);
  });

  test.each([5, 40])('a singular matrix of order %i: the last zero pivot, rcond 0, a null vector and det 0', (n) => {
    const a = masked(randomMatrix(width, n, n, 1), (i, j) => j !== 1 && j !== 3 && Math.abs(i - j) <= 2);
    const banded = band(n, 2, 2, 2);
    for (const [routines, layout, sizes] of [
      [ge, general(n), general(n).sizes],
      [gb, banded, [banded.ld, n, 2, 2]],
    ]) {
      const [array, ipvt, z] = [store(width, a, layout), new Int32Array(n), new Float64Array(width * n)];
      expect(routines.fa(array.slice(), ...sizes, ipvt)).toBe(4);
      expect(routines.co(array, ...sizes, ipvt, z)).toBe(0);
      expectWitness(width, a, 0, z);
      const det = new Float64Array(2 * width).fill(7);
      routines.di(array, ...sizes, ipvt, det, undefined, 10);
      expect(norm(load(width, det, 2, 1))).toBe(0);
    }
  });

  test.each([0, 1, 2, 3, 40].flatMap((n) => [1, 1e-280, 1e280].map((scale) => [n, scale])))(
    'tridiagonal, order %i at scale %d',
    (n, scale) => {
      const line = (a, offset, shift) =>
        store(
          width,
          matrixOf(n, 1, (i) => (i + offset >= 0 && i + offset < n ? entry(a, i, i + offset) : shift)),
        );
      const a = scaled(
        masked(randomMatrix(width, n, n, n), (i, j) => Math.abs(i - j) <= 1),
        scale,
      );
      expectSolves(width, a, (b) =>
        expect(family(`${type}gt`).sl(n, line(a, -1, NaN), line(a, 0, NaN), line(a, 1, NaN), b)).toBe(0),
      );
      const positive = sum(sum(a, adjoint(a)), diagonalMatrix(n, 9 * scale));
      expectSolves(width, positive, (b) =>
        family(`${type}pt`).sl(n, line(positive, 0, NaN), line(positive, 1, NaN), b),
      );
    },
  );

  test('a singular tridiagonal matrix reports the step', () => {
    const vector = (...values) =>
      store(
        width,
        matrixOf(3, 1, (i) => values[i]),
      );
    const { sl } = family(`${type}gt`);
    expect(sl(3, vector(0, 1, 0), vector(1, 1, 1), vector(1, 0, 0), vector(1, 1, 1))).toBe(2);
    expect(sl(3, vector(0, 0, 1), vector(1, 1, 1), vector(0, 1, 0), vector(1, 1, 1))).toBe(3);
  });
});

test.each([
  [[1000], [1, 3]],
  [[0.001], [1, -3]],
  [
    [4, -5, 6],
    [-1.2, 2],
  ],
  [[999.9999999999999], [9.999999999999998, 2]],
  [
    [1e308, 1e308, 1e308],
    [1, 924],
  ],
  [
    [2 ** -1074, 2 ** 1023, 2 ** 51],
    [1, 0],
  ],
  [
    [Number.POSITIVE_INFINITY, 2],
    [Number.POSITIVE_INFINITY, 0],
  ],
])('the determinant of the diagonal %j is %j', (diagonal, [mantissa, exponent]) => {
  const [abd, ipvt, det] = [Float64Array.from(diagonal), new Int32Array(3), new Float64Array(2)];
  sgbfa(abd, 1, abd.length, 0, 0, ipvt);
  sgbdi(abd, 1, abd.length, 0, 0, ipvt, det);
  if (diagonal.length < 3) expect([...det]).toEqual([mantissa, exponent]);
  else expect(det[0] * 10 ** (det[1] - exponent)).toBeCloseTo(mantissa, 14);
});

test('a condition beyond the range of binary64 gives rcond 0 and a finite z', () => {
  const n = 3000;
  const [abd, z] = [Float64Array.from({ length: 2 * n }, (_, at) => (at % 2 ? 1 : -2)), new Float64Array(n)];
  expect(sgbco(abd, 2, n, 0, 1, new Int32Array(n), z)).toBe(0);
  expect([Math.abs(z[0]), z[1] / z[0], z[n - 1]]).toEqual([expect.closeTo(0.5, 12), expect.closeTo(0.5, 12), 0]);
});

test('a band of order 100,000 is solved in band memory', () => {
  const n = 100_000;
  const abd = Float64Array.from({ length: 4 * n }, (_, at) => [0, 1, 4, 1][at % 4]);
  const [ipvt, b] = [new Int32Array(n), new Float64Array(n).fill(6, 1, n - 1)];
  b[0] = b[n - 1] = 5;
  expect(sgbco(abd, 4, n, 1, 1, ipvt, new Float64Array(n))).toBeCloseTo(1 / 3, 3);
  sgbsl(abd, 4, n, 1, 1, ipvt, b, 0);
  expect(b.every((value) => Math.abs(value - 1) < 1e-14)).toBe(true);
});

test('pivots and jobs that no factorisation goes with are refused', () => {
  const [a, ipvt] = [Float64Array.of(2, 1, 1, 3), new Int32Array(2)];
  expect(() => sgeco(a, 2, 2, ipvt, new Float64Array(1))).toThrow('sgeco: z has 1 elements');
  sgefa(a, 2, 2, ipvt);
  expect(() => sgedi(a, 2, 2, ipvt, undefined, undefined, 10)).toThrow('sgedi: det must be a Float64Array');
  expect(() => sgedi(a, 2, 2, ipvt, undefined, undefined, 111)).toThrow('job must be a whole number from 0 to 99');
  expect(() => sgbsl(a, 1, 2, 0, 0, Int32Array.of(2, 2), a, 0)).toThrow('sgbsl: ipvt(1) is 2, outside 1 to 1');
});

describe('minv', () => {
  test.each([
    [0, 2],
    [1, 0],
    [5, 1],
    [17, 9],
    [140, 3],
  ])('order %i with %i right-hand sides', (n, m) => {
    const [both, layout] = [randomMatrix(1, n, n + m, n), fullLayout(n + 2, n + m)];
    const split = (matrix) =>
      [
        [0, n],
        [n, m],
      ].map(([first, length]) =>
        pickColumns(
          matrix,
          Array.from({ length }, (_, j) => first + j),
        ),
      );
    const [a, b] = split(both);
    for (const mode of [0, 1]) {
      const ab = store(1, both, layout);
      const det = minv(ab, n, n + 2, undefined, 0, m, mode);
      const exponent = Math.floor(Math.log10(Math.abs(det)));
      expectDeterminant(a, [det / 10 ** exponent, exponent]);
      const [inverse, x] = split(load(1, ab, n, n + m, layout));
      expectClose(product(a, x), b, norm(a) * norm(x));
      if (mode === 1) expectInverse(a, inverse);
    }
  });

  test('eps is a floor for the running product, at which nothing is changed', () => {
    const ab = Float64Array.of(0.5, 0, 0, 0, -0.25, 0, 0, 0, 1024, 1, 1, 1);
    const before = ab.slice();
    expect(minv(ab, 3, 3, undefined, 0.125, 1, 1)).toBe(-0.125);
    expect(ab).toEqual(before);
    expect(minv(ab, 3, 3, undefined, 0.12, 1, 1)).toBe(-128);
    expect(minv(Float64Array.of(1, 2, 2, 4), 2, 2, undefined, -1, 0, 1)).toBe(0);
  });

  test('with eps 0, a product too small for binary64 is no failure', () => {
    const ab = Float64Array.of(2 ** -600, 0, 0, -(2 ** -600));
    expect([minv(ab, 2, 2, undefined, 0, 0, 1), ab[0]]).toEqual([-Number.MIN_VALUE, 2 ** 600]);
  });
});
