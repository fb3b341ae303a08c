// Symmetric and singular vectors at the orders where they come from divide and conquer.
import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ch, csvdc, rs, ssvdc } from '../src/index.ts';
import { AWKWARD_GENERAL, AWKWARD_SYMMETRIC, awkward, hermitian, nans, SCALES } from './eigen-cases.ts';
import {
  adjoint,
  entry,
  identity,
  load,
  matrixOf,
  part,
  product,
  randomMatrix,
  scaled,
  store,
  sum,
} from './reference-matrices.ts';

const length = (a) => Math.sqrt(a.re.reduce((total, re, at) => total + re * re + a.im[at] ** 2, 0));
const timesValues = (a, values) => matrixOf(a.rows, a.cols, (i, j) => entry(a, i, j).map((x) => x * values[j]));

/** No column of the difference may be longer than 16 √n rounding errors in `size`. */
function expectNear(actual, expected, size) {
  const error = sum(actual, scaled(expected, -1));
  const lengths = Array.from({ length: error.cols }, (_, j) =>
    length(matrixOf(error.rows, 1, (i) => entry(error, i, j))),
  );
  expect(Math.max(...lengths)).toBeLessThanOrEqual(16 * Math.sqrt(error.rows) * Number.EPSILON * size);
}

const expectOrthonormal = (q) => expectNear(product(adjoint(q), q), identity(q.cols), 1);

function checkHermitian(a, width = 1, scale = 1) {
  const n = a.rows;
  const { re, im } = scaled(a, scale);
  const [w, alone, z] = [nans(n), nans(n), matrixOf(n, n, () => 0)];
  const solve = (values, matz) =>
    width === 1 ? rs(n, n, re, values, matz, z.re) : ch(n, n, re, im, values, matz, z.re, z.im);
  expect([solve(alone, 0), solve(w, 1)]).toEqual([0, 0]);
  expect(w).toEqual(alone);
  const values = w.map((value) => value / scale);
  expectOrthonormal(z);
  expectNear(product(a, z), timesValues(z, values), Math.max(-values[0], values[n - 1]));
}

function decompose(a, job, width = 1) {
  const { rows, cols } = a;
  const [s, u, v] = [Math.min(rows, cols), rows * rows, cols * cols].map((size) => nans(width * size));
  const routine = width === 1 ? ssvdc : csvdc;
  expect(routine(store(width, a), rows, rows, cols, s, nans(width * cols), u, rows, v, cols, undefined, job)).toBe(0);
  return { s: s.filter((_, k) => k % width === 0), u: load(width, u, rows, rows), v: load(width, v, cols, cols) };
}

function checkSingular(a, width = 1, scale = 1) {
  const { s, u, v } = decompose(scaled(a, scale), 11, width);
  expect(s).toEqual(decompose(scaled(a, scale), 0, width).s);
  const values = s.map((value) => value / scale);
  expectOrthonormal(u);
  expectOrthonormal(v);
  expectNear(product(a, part(v, a.cols, s.length)), timesValues(part(u, a.rows, s.length), values), values[0]);
}

/** By name, element k of a diagonal and of the one beside it. */
const BANDS = {
  'second differences': () => [2, -1],
  ones: () => [1, 1],
  'zero diagonal': () => [0, 1],
  clement: (k, n) => [0, Math.sqrt((k + 1) * (n - k - 1))],
  ...Object.fromEntries(
    [1e-3, 1e-8, 1e-12, 1e-14, 1e-15, 0].flatMap((glue) => [
      [`Wilkinson matrices glued by ${glue}`, (k) => [Math.abs((k % 21) - 10), k % 21 === 20 ? glue : 1]],
      [`equal values joined by ${glue}`, () => [1, glue]],
      [`pairs glued by ${glue}`, (k) => [k % 2 ? 1 : glue, k % 2 ? glue : 1]],
    ]),
  ),
  'a zero half': (k, n) => (2 * k < n ? [0, 0] : [1, 1]),
};

const band = (elements, n, isSymmetric) =>
  matrixOf(n, n, (i, j) =>
    j - i === 0 || j - i === 1 || (isSymmetric && i - j === 1) ? elements(Math.min(i, j), n)[Math.abs(i - j)] : 0,
  );

/** By name, value k of n. */
const SPECTRA = {
  'one large': (k) => (k === 0 ? 1 : 1e-16),
  'one small': (k) => (k === 0 ? 1e-16 : 1),
  geometric: (k, n) => 1e-18 ** (k / n),
  'five clusters': (k) => (k % 5) + 1e-13 * k,
  'a rounding error apart': (k) => 1 + 4 * k * Number.EPSILON,
  'half rank': (k) => (k % 2) * k,
};

/** The diagonal matrix of the values between two reflections. */
function withSpectrum(value, n, leftSeed, rightSeed) {
  const [left, right] = [leftSeed, rightSeed].map((seed) => {
    const x = randomArray(n, seed).map((element) => Math.sign(element) + element / 2);
    const squares = x.reduce((total, element) => total + element * element, 0);
    return matrixOf(n, n, (i, j) => Number(i === j) - (2 * x[i] * x[j]) / squares);
  });
  return product(
    timesValues(
      left,
      Array.from({ length: n }, (_, k) => value(k, n)),
    ),
    right,
  );
}

/** Bands of a few recurring numbers, so that ties, zeros and near splits abound. */
const oddBands = fc
  .array(fc.tuple(fc.constantFrom(1, -1, 2, 1 + 1e-15, 1 + 1e-8, 0.5), fc.constantFrom(1, -1, 0, 1e-4, 1e-8, 1e-15)), {
    minLength: 96,
    maxLength: 130,
  })
  .map((rows) => [(k) => rows[k], rows.length]);

describe.each([
  ['eigenvectors', checkHermitian, true],
  ['singular vectors', checkSingular, false],
])('%s', (_, check, isSymmetric) => {
  const random = (width, n) => (isSymmetric ? hermitian(width, n, n) : randomMatrix(width, n, n, n));

  test.each([95, 96, 97, 203])('a random matrix of order %i', (n) => check(random(1, n)));

  test('a complex matrix', () => check(random(2, 101), 2));

  test.each(SCALES)('a matrix of size %d', (scale) => check(random(1, 98), 1, scale));

  test.each(Object.entries(BANDS))('%s', (_, elements) => check(band(elements, 126, isSymmetric)));

  test.each(Object.entries(SPECTRA))('values: %s', (_, value) => {
    const a = withSpectrum(value, 113, 1, isSymmetric ? 1 : 2);
    check(isSymmetric ? sum(a, adjoint(a)) : a);
  });

  test.each(Object.entries(isSymmetric ? AWKWARD_SYMMETRIC : AWKWARD_GENERAL))('%s', (_, elements) =>
    check(awkward(elements, 105)),
  );

  test('bands full of ties', () => {
    fc.assert(
      fc.property(oddBands, ([elements, n]) => check(band(elements, n, isSymmetric))),
      { seed: 1, numRuns: 15 },
    );
  });
});

test.each([
  [120, 100],
  [100, 120],
  [170, 97],
])('singular vectors of %i by %i, together and alone', (rows, cols) => {
  const a = randomMatrix(1, rows, cols, 3);
  checkSingular(a);
  const { u, v } = decompose(a, 11);
  expect(decompose(a, 10).u).toEqual(u);
  expect(decompose(a, 1).v).toEqual(v);
});

test('a large graded matrix keeps the vectors of its small eigenvalues', () => {
  const n = 100;
  const noise = hermitian(1, n, 4);
  const a = matrixOf(n, n, (i, j) => (Number(i === j) + entry(noise, i, j)[0] / 50) * 2 ** (-i - j));
  const [w, z] = [nans(n), matrixOf(n, n, () => 0)];
  expect(rs(n, n, a.re, w, 1, z.re)).toBe(0);
  const image = product(adjoint(z), product(a, z));
  for (let k = 0; k < n; k++) expect(entry(image, k, k)[0] / w[k]).toBeCloseTo(1, 9);
});
