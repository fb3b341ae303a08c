import { randomArray } from '@coslib/testing';
import { expect, test } from 'vitest';
import { sgefa, sgesl } from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Undoes the elimination step by step, which gives A back only if the factors are in LINPACK's form. */
function rebuild(factors, lda, n, ipvt) {
  const a = factors.map((value, at) => (at % lda < n && at % lda > Math.floor(at / lda) ? 0 : value));
  for (let j = 0; j < n; j++) {
    const column = a.subarray(j * lda);
    for (let k = j; k >= 0; k--) {
      for (let i = k + 1; i < n; i++) column[i] -= factors[i + k * lda] * column[k];
      [column[k], column[ipvt[k] - 1]] = [column[ipvt[k] - 1], column[k]];
    }
  }
  return a;
}

test.each([0, 1, 2, 7, 8, 9, 17, 64, 95, 96, 97, 193, 300])('order %i factors and solves, with padding kept', (n) => {
  const lda = n + 3;
  const a = randomArray(lda * n, n);
  const [factors, shared, ipvt] = [a.slice(), inShared(a), new Int32Array(n)];
  expect([sgefa(shared, lda, n, ipvt), sgefa(factors, lda, n, ipvt)]).toEqual([0, 0]);
  expect(sameBits(factors, shared)).toBe(true);
  expect(largest(rebuild(factors, lda, n, ipvt).map((value, at) => value - a[at]))).toBeLessThanOrEqual(n * 1e-15);
  expect(factors.every((value, at) => at % lda <= Math.floor(at / lda) || Math.abs(value) <= 1)).toBe(true);

  for (const job of [0, 1]) {
    const b = randomArray(n, 7);
    const x = b.slice();
    sgesl(factors, lda, n, ipvt, x, job);
    const residual = b.map((value, i) =>
      x.reduce((sum, xj, j) => sum - xj * a[job ? j + i * lda : i + j * lda], value),
    );
    expect(largest(residual)).toBeLessThanOrEqual(n * 2e-15 * largest(x));
  }
});

test('multipliers are negated and earlier columns keep their order', () => {
  const [a, ipvt] = [Float64Array.of(2, 4, 1, 1.5, 2, 2.5, 5, 8, 6), new Int32Array(3)];
  sgefa(a, 3, 3, ipvt);
  expect([[...a], [...ipvt]]).toEqual([
    [4, -0.5, -0.25, 2, 2, -0.25, 8, 4, 0],
    [2, 3, 3],
  ]);
});

test.each([5, 200])('a singular matrix of order %i reports its last zero pivot and is still factored', (n) => {
  const a = randomArray(n * n, 1)
    .fill(0, n, 2 * n)
    .fill(0, 3 * n, 4 * n);
  const [factors, ipvt] = [a.slice(), new Int32Array(n)];
  expect(sgefa(factors, n, n, ipvt)).toBe(4);
  expect(largest(rebuild(factors, n, n, ipvt).map((value, at) => value - a[at]))).toBeLessThan(1e-12);
});

test('a subnormal pivot does not overflow', () => {
  const a = Float64Array.of(4, 2, 4, 8).map((value) => value * 2 ** -1060);
  sgefa(a, 2, 2, new Int32Array(2));
  expect([a[1], a[3]]).toEqual([-0.5, 6 * 2 ** -1060]);
});

test('bad arguments are refused', () => {
  const a = new Float64Array(9);
  expect(() => sgefa(a, 2, 3, new Int32Array(3))).toThrow('sgefa: lda must be a whole number of at least 3, not 2');
  expect(() => sgefa(a, 3, 3, [0, 0, 0])).toThrow(/ipvt must be an Int32Array/);
  expect(() => sgesl(a, 3, 3, new Int32Array(3), new Float64Array(3), 0)).toThrow(/ipvt\(1\) is 0/);
});
