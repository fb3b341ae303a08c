// Matrices and checks for the eigenvalue tests, on top of reference-matrices.ts. Nothing here uses src/.
import { expect } from 'vitest';
import {
  adjoint,
  entry,
  expectClose,
  fullLayout,
  identity,
  load,
  matrixOf,
  norm,
  product,
  randomMatrix,
  scaled,
  store,
  sum,
} from './reference-matrices.ts';

/** Both sides of the strips of 8 rows, the chains of 12, the panels of 16 and the blocks of 64 and 96. */
export const ORDERS = [0, 1, 2, 3, 4, 7, 9, 14, 17, 18, 19, 33, 66, 99];
export const SMALL_ORDERS = [0, 1, 2, 3, 6, 13, 35];
export const SCALES = [1e-300, 1e-160, 1e160, 1e300];

/** Every array has two rows of NaN below its matrix. */
export const leading = (n) => n + 2;
export const nans = (length) => new Float64Array(length).fill(Number.NaN);
export const blank = (nm, cols) => nans(nm * cols);

/** The real and the imaginary array of a matrix, with NaN outside the elements kept. */
export function put(a, nm = leading(a.rows), keep = undefined) {
  return [a.re, a.im].map((re) => store(1, { ...a, re }, fullLayout(nm, a.cols, keep)));
}

/** Reads one or two arrays back, and requires NaN wherever the matrix is not. */
export function take([re, im], rows, cols = rows, nm = leading(rows)) {
  const read = (array) => load(1, array, rows, cols, fullLayout(nm, cols)).re;
  return { rows, cols, re: read(re), im: im ? read(im) : new Float64Array(rows * cols) };
}

export const lower = (i, j) => i >= j;
export const hermitian = (width, n, seed) => {
  const a = randomMatrix(width, n, n, seed);
  return sum(a, adjoint(a));
};
export const diagonal = (re, im) => matrixOf(re.length, re.length, (i, j) => (i === j ? [re[i], im?.[i] ?? 0] : 0));
export const tridiagonal = (d, e) =>
  matrixOf(d.length, d.length, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.max(i, j)] : 0));
export const packed = (a) =>
  Float64Array.from(
    Array.from({ length: a.rows }, (_, i) => Array.from({ length: i + 1 }, (_, j) => entry(a, i, j)[0])).flat(),
  );
export const column = (a, j) => matrixOf(a.rows, 1, (i) => entry(a, i, j));
export const largestModulus = (a) => a.re.reduce((most, re, at) => Math.max(most, Math.hypot(re, a.im[at])), 0);

export function expectOrthonormal(q) {
  expectClose(product(adjoint(q), q), identity(q.cols), 2);
}

export function expectAscending(values) {
  expect(Array.from(values)).toEqual(Array.from(values).sort((x, y) => x - y));
}

export function expectValues(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  expect(
    Array.from(actual).reduce((most, value, i) => Math.max(most, Math.abs(value - expected[i])), 0),
  ).toBeLessThanOrEqual(tolerance);
}

/** Gives each column a largest modulus of 1. A zero column becomes NaN, and fails whatever check follows. */
export function normalised(z) {
  const sizes = Array.from({ length: z.cols }, (_, j) => largestModulus(column(z, j)));
  return matrixOf(z.rows, z.cols, (i, j) => entry(z, i, j).map((part) => part / sizes[j]));
}

/** A Z = Z Λ, to rounding errors in A times `slack`. */
export function expectEigenpairs(a, z, re, im = undefined, slack = 1) {
  const vectors = normalised(z);
  expectClose(product(a, vectors), product(vectors, diagonal(re, im)), slack * norm(a));
}

/** With n orthonormal vectors, the residual also proves that the eigenvalues are all there. */
export function expectHermitianSolution(a, z, w) {
  expectAscending(w);
  expectOrthonormal(z);
  expectClose(product(a, z), product(z, diagonal(w)), 2 * norm(a));
}

/** The complex vectors that the columns of a real z stand for. */
export function unfold(z, wi) {
  return matrixOf(z.rows, z.cols, (i, j) => {
    const part = (col) => entry(z, i, col)[0];
    return wi[j] === 0 ? part(j) : wi[j] > 0 ? [part(j), part(j + 1)] : [part(j - 1), -part(j)];
  });
}

/** The sums of the eigenvalues and of their squares are traces, so none is missing or repeated. */
export function expectTraces(a, re, im) {
  const size = norm(a) || 1;
  const [unit, values] = [a, diagonal(re, im)].map((m) => scaled(m, 1 / size));
  const trace = (m) =>
    matrixOf(1, 1, () =>
      [m.re, m.im].map((x) => x.reduce((total, value, at) => (at % (m.rows + 1) ? total : total + value), 0)),
    );
  expectClose(trace(values), trace(unit), 1 + a.rows);
  expectClose(trace(product(values, values)), trace(product(unit, unit)), 1 + a.rows);
}

const random = (i, j) => Math.sin(1 + 12.9898 * Math.min(i, j) + 78.233 * Math.max(i, j) ** 1.5);

/** By name, the elements of symmetric matrices of order n that are singular, clustered, split or graded. */
export const AWKWARD_SYMMETRIC = {
  zero: () => 0,
  identity: (i, j) => Number(i === j),
  ones: () => 1,
  exchange: (i, j, n) => Number(i + j === n - 1),
  hilbert: (i, j) => 1 / (i + j + 1),
  wilkinson: (i, j, n) => (i === j ? Math.abs(i - (n - 1) / 2) : Number(Math.abs(i - j) === 1)),
  'zero diagonal': (i, j) => Number(Math.abs(i - j) === 1),
  'repeated blocks': (i, j) => (i % 3 === j % 3 ? random(Math.floor(i / 3), Math.floor(j / 3)) : 0),
  'graded down': (i, j) => random(i, j) * 10 ** (-4 * (i + j)),
  'graded up': (i, j, n) => random(i, j) * 10 ** (-4 * (2 * n - i - j)),
  'nearly identity': (i, j) => Number(i === j) + 1e-15 * random(i, j),
};

export const AWKWARD_GENERAL = {
  ...AWKWARD_SYMMETRIC,
  cycle: (i, j, n) => Number(i === (j + 1) % n),
  jordan: (i, j) => Number(i === j || i + 1 === j),
  'lower jordan': (i, j) => Number(i === j + 1),
  frank: (i, j, n) => (i <= j + 1 ? n - Math.max(i, j) : 0),
  grcar: (i, j) => (i === j + 1 ? -1 : Number(j >= i && j <= i + 3)),
  skew: (i, j) => Math.sign(i - j) * random(i, j),
  'repeated rotations': (i, j) => (i >> 1 === j >> 1 ? i - j : Number(j === i + 2)),
  'weakly joined exchanges': (i, j, n) => (i >> 1 === j >> 1 ? Number(i !== j) : i === (j + 1) % n ? 1e-9 : 0),
  'triangular in part': (i, j, n) => (i > j && (j < 2 || i > n - 3) ? 0 : random(i, j + n * Number(i > j))),
};

export const awkward = (elements, n) => matrixOf(n, n, (i, j) => elements(i, j, n));
