// What the LINPACK tests share: the storage layouts, and checks that hold for every family.
import { expect } from 'vitest';
import * as scilib from '../src/index.ts';
import {
  adjoint,
  entry,
  expectClose,
  fullLayout,
  load,
  matrixOf,
  norm,
  product,
  randomMatrix,
  scaled,
  store,
  sum,
  transpose,
} from './reference-matrices.ts';

/** The routines of a family by their endings: `family('spo').fa` is `spofa`. */
export const family = (prefix): Record<string, CallableFunction> =>
  new Proxy({}, { get: (_, ending) => Reflect.get(scilib, prefix + String(ending)) });
export const widthOf = (prefix) => (prefix.startsWith('s') ? 1 : 2);

// `sizes` are the arguments that follow the array.
export const general = (n) => ({ ...fullLayout(n + 3, n), sizes: [n + 3, n] });
export const triangle = (n) => ({ ...fullLayout(n + 3, n, (i, j) => i <= j), sizes: [n + 3, n] });
export const packed = (n) => ({
  length: (n * (n + 1)) / 2 + 1,
  place: (i, j) => (i <= j ? i + (j * (j + 1)) / 2 : undefined),
  sizes: [n],
});

/** A band whose main diagonal is in row `top` + `above`, from 0. */
export function band(n, above, below, top = 0) {
  const ld = top + above + below + 3;
  return {
    ld,
    length: ld * n,
    place: (i, j) => (j - i <= above && i - j <= below ? top + above + i - j + j * ld : undefined),
  };
}

/** Orders on both sides of every blocking threshold, and scales at which a careless square or product is lost. */
export const ORDERS_AND_SCALES = [
  ...[0, 1, 2, 3, 16, 17, 23, 24, 47, 48, 64, 65, 131].map((n) => [n, 1]),
  ...[5, 50].flatMap((n) => [1e-280, 1e280].map((scale) => [n, scale])),
];

export const diagonalMatrix = (n, value) => matrixOf(n, n, (i, j) => (i === j ? value : 0));
export const hermitian = (a) => sum(a, adjoint(a));
export const symmetric = (a) => sum(a, transpose(a));
export const definite = (width, n, seed = n) =>
  sum(hermitian(randomMatrix(width, n, n, seed)), diagonalMatrix(n, 6 * Math.sqrt(n)));

/** The whole matrix from its upper triangle. */
export function mirrored(a, mirror = adjoint) {
  const lower = mirror(a);
  return matrixOf(a.rows, a.cols, (i, j) => entry(i <= j ? a : lower, i, j));
}

/** Requires `solve`, which overwrites its argument, to leave a small residual. */
export function expectSolves(width, a, solve) {
  const b = randomMatrix(width, a.rows, 1, 99);
  const layout = fullLayout(a.rows + 1, 1);
  const array = store(width, b, layout);
  solve(array);
  const x = load(width, array, a.rows, 1, layout);
  expectClose(product(a, x), b, norm(a) * norm(x));
}

export function expectInverse(a, inverse) {
  expectClose(product(inverse, a), diagonalMatrix(a.rows, 1), norm(a) * norm(inverse));
}

/** z must be the witness of rcond, with ‖A z‖ = rcond ‖A‖ ‖z‖. That makes rcond an upper bound on the true value. */
export function expectWitness(width, a, rcond, z) {
  if (a.rows === 0) return expect(rcond).toBe(1);
  const witness = load(width, z, a.rows, 1);
  expect(norm(witness)).toBeCloseTo(1, 12);
  expect(Math.abs(norm(product(a, witness)) / norm(a) - rcond)).toBeLessThan(1e-13);
}

/** Nor may the estimate be far above the truth. */
export function expectSharp(a, inverse, rcond) {
  if (a.rows > 0) expect(rcond * norm(a) * norm(inverse)).toBeLessThan(4 * a.rows);
}

/** The determinant by textbook column operations, as log10 of its modulus and its angle. */
function polarDeterminant(matrix) {
  const n = matrix.rows;
  const size = norm(matrix) || 1;
  const { re, im } = scaled(matrix, 1 / size);
  let [logarithm, angle] = [n * Math.log10(size), 0];
  for (let k = 0; k < n; k++) {
    const modulus = (j) => Math.hypot(re[k + j * n], im[k + j * n]);
    let best = k;
    for (let j = k; j < n; j++) if (modulus(j) > modulus(best)) best = j;
    for (const parts of [re, im]) {
      const held = parts.slice(k * n, k * n + n);
      parts.copyWithin(k * n, best * n, best * n + n).set(held, best * n);
    }
    const [x, y] = [re[k + k * n], im[k + k * n]];
    logarithm += Math.log10(modulus(k));
    angle += Math.atan2(y, x) + (best === k ? 0 : Math.PI);
    for (let j = k + 1; j < n; j++) {
      const p = (re[k + j * n] * x + im[k + j * n] * y) / (x * x + y * y);
      const q = (im[k + j * n] * x - re[k + j * n] * y) / (x * x + y * y);
      for (let i = k + 1; i < n; i++) {
        re[i + j * n] -= p * re[i + k * n] - q * im[i + k * n];
        im[i + j * n] -= p * im[i + k * n] + q * re[i + k * n];
      }
    }
  }
  return { logarithm, angle };
}

/** `det` is LINPACK's pair, of reals or of complex numbers according to its length. */
export function expectDeterminant(a, det) {
  const [re, im, exponent, rest] = det.length === 2 ? [det[0], 0, det[1], 0] : det;
  const { logarithm, angle } = polarDeterminant(a);
  expect([Math.floor(Math.log10(Math.abs(re) + Math.abs(im))), Number.isInteger(exponent), rest]).toEqual([0, true, 0]);
  expect(Math.log10(Math.hypot(re, im)) + exponent).toBeCloseTo(logarithm, 7);
  expect(Math.hypot(Math.sin(Math.atan2(im, re) - angle), 1 - Math.cos(Math.atan2(im, re) - angle))).toBeLessThan(1e-7);
}
