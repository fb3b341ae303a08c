import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { qzhes, qzit, qzval, qzvec, rgg } from '../src/index.ts';
import {
  AWKWARD_GENERAL,
  awkward,
  blank,
  column,
  diagonal,
  expectOrthonormal,
  expectValues,
  largestModulus,
  leading,
  nans,
  put,
  SMALL_ORDERS,
  take,
  unfold,
} from './eigen-cases.ts';
import {
  adjoint,
  expectClose,
  identity,
  masked,
  matrixOf,
  norm,
  product,
  randomMatrix,
  scaled,
} from './reference-matrices.ts';

/** beta A x = alpha B x for each eigenvalue, with both matrices and the pair (alpha, beta) scaled to 1. */
function expectSolution(a, b, z, [alfr, alfi, beta]) {
  const [aSize, bSize] = [norm(a) || 1, norm(b) || 1];
  const sizes = beta.map((value, k) => Math.hypot(alfr[k] / aSize, alfi[k] / aSize, value / bSize) || 1);
  const unit = (values, size) => values.map((value, k) => value / size / sizes[k]);
  const vectors = unfold(z, alfi);
  const left = product(product(scaled(a, 1 / aSize), vectors), diagonal(unit(beta, bSize)));
  expectClose(left, product(product(scaled(b, 1 / bSize), vectors), diagonal(unit(alfr, aSize), unit(alfi, aSize))), 4);
  expect(beta.every((value) => value >= 0)).toBe(true);
  for (let j = 0; j < z.cols; j++) expect(largestModulus(column(vectors, j))).toBeCloseTo(1, 14);
}

function solve(a, b, matz = 1) {
  const [n, nm] = [a.rows, leading(a.rows)];
  const [values, z] = [[nans(n), nans(n), nans(n)], blank(nm, n)];
  expect(rgg(nm, n, put(a)[0], put(b)[0], ...values, matz, z)).toBe(0);
  if (matz) expectSolution(a, b, take([z], n), values);
  return values;
}

test.each([...SMALL_ORDERS, 70])('the four steps at order %i', (n) => {
  const [nm, first, second] = [leading(n), randomMatrix(1, n, n, 1), randomMatrix(1, n, n, 2)];
  const [[a], [b], z, values] = [put(first), put(second), blank(nm, n), [nans(n), nans(n), nans(n)]];
  /** The left transformation is not kept, but it drops out of the products of A Z and B Z with each other. */
  const expectEquivalent = () => {
    const [q, s, t] = [take([z], n), take([a], n), masked(take([b], n), (i, j) => i <= j)];
    const [az, bz] = [product(first, q), product(second, q)];
    expectOrthonormal(q);
    expectClose(product(adjoint(az), bz), product(adjoint(s), t), norm(first) * norm(second));
    expectClose(product(adjoint(bz), bz), product(adjoint(t), t), norm(second) ** 2);
    expect(norm(masked(s, (i, j) => i > j + 1))).toBe(0);
  };
  const joints = () => Array.from({ length: n }, (_, k) => k + 1 < n && a[k + 1 + k * nm] !== 0);

  qzhes(nm, n, a, b, true, z);
  expectEquivalent();
  expect(norm(masked(take([b], n), (i, j) => i > j))).toBe(0);
  const rowNorm = norm(adjoint(take([b], n)));
  expect(qzit(nm, n, a, b, 0, true, z)).toBe(0);
  expectEquivalent();
  expect(joints().some((joint, k, list) => joint && list[k + 1])).toBe(false);
  if (n > 1) expect(b[n - 1] / Number.EPSILON).toBeCloseTo(rowNorm, 12);
  qzval(nm, n, a, b, ...values, true, z);
  expectEquivalent();
  expect(joints()).toEqual(Array.from(values[1], (value) => value > 0));
  const determinant = (factors) => factors.reduce((total, value) => total + Math.log(Math.abs(value)), 0);
  expect(determinant(values[2])).toBeCloseTo(determinant(values[2].map((_, k) => b[k * (nm + 1)])), 11);
  qzvec(nm, n, a, b, ...values, z);
  expectSolution(first, second, take([z], n), values);
  const driven = solve(first, second, 0);
  for (const [k, part] of values.entries()) expectValues(driven[k], part, 1e-12);
  expect(solve(first, second)).toEqual(driven);
});

test.each([
  [1e-300, 1e300],
  [1e300, 1e-300],
  [1e-160, 1e-160],
  [1e160, 1e160],
])('A scaled by %d and B by %d', (aScale, bScale) => {
  solve(scaled(randomMatrix(1, 8, 8, 1), aScale), scaled(randomMatrix(1, 8, 8, 2), bScale));
});

describe.each(Object.entries(AWKWARD_GENERAL))('%s', (_kind, elements) => {
  test('as A, as B and as both', () => {
    for (const n of [2, 4, 12]) {
      const [m, other] = [awkward(elements, n), randomMatrix(1, n, n, 3)];
      for (const [a, b] of [
        [m, identity(n)],
        [identity(n), m],
        [other, m],
        [m, m],
      ])
        solve(a, b);
    }
  });
});

test('a singular B gives infinite eigenvalues', () => {
  // det(A - λ B) = -2 - 4 λ.
  const [alfr, , beta] = solve(
    matrixOf(2, 2, (i, j) => 1 + 2 * i + j),
    diagonal([1, 0]),
  );
  expectValues(alfr.map((value, k) => beta[k] / value).sort(), [-2, 0], 1e-15);
});

test('small pencils of whole and tiny numbers', () => {
  const elements = fc.array(fc.constantFrom(0, 0, 1, -1, 2, 1e-9), { minLength: 50, maxLength: 50 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 5 }), elements, (n, values) => {
      solve(...[0, 25].map((start) => matrixOf(n, n, (i, j) => values[start + i + 5 * j])));
    }),
  );
});
