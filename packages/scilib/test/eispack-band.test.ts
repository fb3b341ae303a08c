import { describe, expect, test } from 'vitest';
import { bandr, bandv, bqr, rs, rsb } from '../src/index.ts';
import {
  blank,
  column,
  diagonal,
  expectHermitianSolution,
  expectOrthonormal,
  expectValues,
  hermitian,
  leading,
  nans,
  put,
  SCALES,
  take,
  tridiagonal,
} from './eigen-cases.ts';
import {
  adjoint,
  entry,
  expectClose,
  identity,
  masked,
  matrixOf,
  norm,
  product,
  randomMatrix,
  scaled,
  sum,
} from './reference-matrices.ts';

const within = (a, mb) => masked(a, (i, j) => Math.abs(i - j) < mb);

/** The diagonals from the lowest on, with NaN in the corners that are not part of the matrix. */
function bandArray(a, mb, cols = mb) {
  const element = (i, j) => (j >= 0 && j < a.rows ? entry(a, i, j) : Number.NaN);
  return put(matrixOf(a.rows, cols, (i, k) => element(i, i + k - mb + 1)))[0];
}

function denseValues(a) {
  const w = nans(a.rows);
  rs(a.rows, a.rows, a.re, w, 0);
  return w;
}

const fromValues = (values) => matrixOf(4, 4, (i, j) => values[i + 4 * j]);

const SHAPES = [
  [0, 1],
  [1, 1],
  [2, 2],
  [5, 1],
  [5, 2],
  [6, 6],
  [9, 3],
  [40, 4],
  [45, 37],
];
const CASES = [
  ...SHAPES.map(([n, mb]) => [`order ${n}, ${mb} diagonals`, within(hermitian(1, n, n), mb), mb]),
  ...SCALES.map((scale) => [`scaled by ${scale}`, scaled(within(hermitian(1, 9, 1), 3), scale), 3]),
  [
    'a nearly double eigenvalue in the last row',
    fromValues([1e-16, -1, 5e-324, 0, -1, 0, 0, 1e-8, 5e-324, 0, 5e-324, 0, 0, 1e-8, 0, 1]),
    4,
  ],
  [
    'eigenvalues a few roundings apart',
    fromValues([
      1, 0, 0, 3.7530482903835585e-16, 0, 0.9999999999999999, -9.401718191523906e-16, 0, 0, -9.401718191523906e-16, 1,
      6.345767293286403e-16, 3.7530482903835585e-16, 0, 6.345767293286403e-16, 1,
    ]),
    4,
  ],
  ['zero', matrixOf(5, 5, () => 0), 3],
  ['singular', matrixOf(6, 6, () => 1), 6],
  [
    'a grid, with repeated eigenvalues',
    matrixOf(25, 25, (i, j) => Number(Math.hypot((i % 5) - (j % 5), Math.floor(i / 5) - Math.floor(j / 5)) === 1)),
    6,
  ],
];

describe.each(CASES)('%s', (_name, a, mb) => {
  const [n, nm] = [a.rows, leading(a.rows)];

  test('bandr gives A = Z T Zᵀ, and a copy of T', () => {
    const [array, d, e, e2, z] = [bandArray(a, mb), nans(n), nans(n), nans(n), blank(nm, n)];
    bandr(nm, n, mb, array, d, e, e2, true, z);
    const q = take([z], n);
    expectOrthonormal(q);
    expectClose(product(product(q, tridiagonal(d, e)), adjoint(q)), a);
    expect([array.slice((mb - 1) * nm, (mb - 1) * nm + n), e2]).toEqual([d, e.map((value) => value * value)]);
    if (mb > 1) expect(array.slice((mb - 2) * nm + 1, (mb - 2) * nm + n)).toEqual(e.slice(1));
  });

  test('rsb, and bandv from its eigenvalues in either order', () => {
    const [array, w, z] = [bandArray(a, mb), nans(n), blank(nm, n)];
    expect(rsb(nm, n, mb, array, w, 1, z)).toBe(0);
    expectHermitianSolution(a, take([z], n), w);
    for (const [e21, values] of [
      [0, w],
      [2, w.toReversed()],
    ]) {
      expect(bandv(nm, n, mb, array, e21, n, values, z)).toBe(0);
      expectOrthonormal(take([z], n));
      expectClose(product(a, take([z], n)), product(take([z], n), diagonal(values)), 4 * norm(a));
    }
  });

  test('bqr peels off every eigenvalue', () => {
    const [array, found] = [bandArray(a, mb), []];
    for (let order = n, state = { t: 0, r: 0 }; order > 0; order--) {
      state = bqr(nm, order, mb, array, state.t, state.r);
      expect([state.ierr, array[order - 1 + (mb - 1) * nm]]).toEqual([0, 0]);
      found.push(state.t);
    }
    expectValues(Float64Array.from(found).sort(), denseValues(a), 1e-14 * norm(a));
  });
});

test.each([-3, -0.4, 0.1, 2.5, 40])('bqr finds the eigenvalue nearest %d', (t) => {
  const a = within(hermitian(1, 60, 3), 4);
  const nearest = denseValues(a).reduce((best, value) => (Math.abs(value - t) < Math.abs(best - t) ? value : best));
  const result = bqr(62, 60, 4, bandArray(sum(a, scaled(identity(60), -t)), 4), t, 0);
  expect(result.t).toBeCloseTo(nearest, 12);
});

test.each([1, -1])('bandv solves shifted systems when e21 is %i', (e21) => {
  const a = within(e21 > 0 ? hermitian(1, 12, 1) : randomMatrix(1, 12, 12, 1), 3);
  const [b, w, mbw] = [randomMatrix(1, 12, 3, 2), Float64Array.of(0, 0, 1.5), e21 > 0 ? 3 : 5];
  const [z] = put(b);
  expect(bandv(14, 12, mbw, bandArray(a, 3, mbw), e21, 3, w, z)).toBe(0);
  for (const [r, shift] of w.entries()) {
    const x = column(take([z], 12, 3), r);
    expectClose(product(sum(a, scaled(identity(12), -shift)), x), column(b, r), norm(a) * norm(x));
  }
});

test('bandv gives the determinant, and reports a singular system', () => {
  const [a, rv] = [Float64Array.of(0, 10, 20, 20), nans(6)];
  expect(bandv(2, 2, 2, a, 1, 2, Float64Array.of(10, 0), Float64Array.of(1, 0, 1, 0), 6, rv)).toBe(-1);
  expect(Math.abs(rv[0] * rv[1])).toBeCloseTo(300, 12);
});

test('a band too long for a full matrix is no trouble', () => {
  // The square of the second difference matrix, whose eigenvalues are known, less 15.
  const n = 30_000;
  const a = new Float64Array(3 * n)
    .fill(1, 0, n)
    .fill(-4, n, 2 * n)
    .fill(6 - 15, 2 * n);
  a[2 * n] = a[3 * n - 1] = 5 - 15;
  const exact = Array.from({ length: n }, (_, k) => 16 * Math.sin(((k + 1) * Math.PI) / (2 * n + 2)) ** 4);
  const nearest = exact.reduce((best, value) => (Math.abs(value - 15) < Math.abs(best - 15) ? value : best));
  expect(bandv(n, n, 3, a, 0, 1, Float64Array.of(nearest - 15), nans(n))).toBe(0);
  expect(bqr(n, n, 3, a, 15, 0).t).toBeCloseTo(nearest, 11);
});
