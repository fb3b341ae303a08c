// The modern functions at the ends of binary64's range, and at the smallest orders.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitFactor } from '../src/algorithms/dense/scaling.ts';
import { det, eig, eigh, lstsq, rfft, solve } from '../src/modern.ts';

test('a scaling factor is a power of two that brings its size above 1/2 and up to 1', () => {
  const powers = fc.integer({ min: -1022, max: 1022 }).map((exponent) => 2 ** exponent);
  fc.assert(
    fc.property(fc.oneof(powers, fc.double({ min: 2 ** -1022, max: 2 ** 1022, noNaN: true })), (size) => {
      const factor = unitFactor(size);
      return size * factor > 0.5 && size * factor <= 1 && 2 ** Math.round(Math.log2(factor)) === factor;
    }),
  );
  expect([0, Number.MIN_VALUE, Number.MAX_VALUE].map(unitFactor)).toEqual([1, 2 ** 1022, 2 ** -1022]);
});

test.each([150, 500, 660, 1000])('columns of sizes 2^±%i keep their determinant', (exponent) => {
  const [large, small] = [2 ** exponent, 2 ** -exponent];
  const a = [
    [large, small],
    [large, -small],
  ];
  expect([det(a), det([a.map((row) => row[0]), a.map((row) => row[1])])]).toEqual([-2, -2]);
  expect(solve(a, [large, large], { tolerance: 0 })).toEqual([1, 0]);
});

test('least squares holds where the lengths of columns overflow', () => {
  const a = Array.from({ length: 40 }, (_, i) => [4e307, i % 2 === 0 ? 4e307 : -4e307]);
  const b = a.map(([one, sign]) => 2 * one + sign);
  expect(lstsq(a, b)).toMatchObject({ rank: 2, x: [expect.closeTo(2, 13), expect.closeTo(1, 13)] });
  const small = lstsq(a, new Array(40).fill(4e7));
  expect(small.x[0] / 1e-300).toBeCloseTo(1, 13);
  expect(lstsq([[1], [1]], [1.5e308, 0.5e308]).residualNorm / 1e308).toBeCloseTo(Math.SQRT1_2, 13);
});

test('tiny symmetric matrices of any grading have orthonormal vectors with small residuals', () => {
  const element = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.constantFrom(1, 1, 1, 0.1, 1e-8, 1e-17, 1e-155, 1e-310));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), fc.array(element, { minLength: 25, maxLength: 25 }), (n, elements) => {
      const all = Array.from({ length: n }, (_, i) => i);
      const at = (i, j) => elements[5 * Math.min(i, j) + Math.max(i, j)].reduce((whole, scale) => whole * scale);
      const a = all.map((i) => all.map((j) => at(i, j)));
      const { values, vectors } = eigh(a);
      const sumOf = (term) => all.reduce((sum, k) => sum + term(k), 0);
      const bound = 1e-14 * Math.max(...a.flat().map(Math.abs)) + 1e-320;
      const holds = (i, j) =>
        Math.abs(sumOf((k) => a[i][k] * vectors[k][j]) - values[j] * vectors[i][j]) <= bound &&
        Math.abs(sumOf((k) => vectors[k][i] * vectors[k][j]) - Number(i === j)) < 1e-14;
      return all.every((i) => all.every((j) => holds(i, j)) && !(values[i] > values[i + 1]));
    }),
    { numRuns: 1000 },
  );
});

test('no eigenvalue is -0', () => {
  expect([eigh([[-0]]).values, eig([[-0]]).values.re]).toEqual([[0], [0]]);
});

test('a transform refuses a misspelt option', () => {
  expect(() => rfft([1, 2], { N: 4 })).toThrow('rfft: there is no option "N": the options are n, norm, into');
});
