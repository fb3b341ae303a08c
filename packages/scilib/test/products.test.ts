import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnMajor, transposed } from '../src/algorithms/dense/matrix.ts';
import { addProduct } from '../src/algorithms/dense/multiply.ts';
import { solveLower, solveUpper } from '../src/algorithms/dense/triangular-solve.ts';
import { mxm, mxma, mxv, mxva } from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

// Small whole numbers make every product exact, whatever the order of summation.
const integers = (length, seed) => randomArray(length, seed).map((value) => Math.round(value * 9) + 0);

function plainProduct(a, b, m, k, n) {
  const c = new Float64Array(m * n);
  for (let j = 0; j < n; j++) {
    for (let p = 0; p < k; p++) for (let i = 0; i < m; i++) c[i + j * m] += a[i + p * m] * b[p + j * k];
  }
  return c;
}

// Both sides of the small, thin, tile, row block, depth block and column block sizes.
const SHAPES = [
  [0, 3, 2],
  [3, 0, 2],
  [1, 1, 1],
  [4, 4, 4],
  [11, 11, 11],
  [12, 12, 12],
  [101, 50, 1],
  [1, 50, 101],
  [2, 90, 33],
  [33, 90, 2],
  [1, 2000, 1],
  [3, 300, 3],
  [127, 255, 9],
  [128, 256, 8],
  [129, 257, 7],
  [5, 9, 1030],
  [261, 515, 66],
  [50, 1, 50],
];

test.each(SHAPES)('mxm of %i x %i x %i is exact, with the same bits in shared arrays', (m, k, n) => {
  const [a, b, c] = [integers(m * k, 1), integers(k * n, 2), new Float64Array(m * n).fill(Number.NaN)];
  mxm(a, m, b, k, c, n);
  expect(sameBits(c, plainProduct(a, b, m, k, n))).toBe(true);

  const [x, y, shared] = [randomArray(m * k, 3), randomArray(k * n, 4), inShared(c)];
  mxm(x, m, y, k, c, n);
  mxm(inShared(x), m, inShared(y), k, shared, n);
  expect(sameBits(c, shared)).toBe(true);
});

/** Lays a matrix out with any signs, spacing and orientation, among sentinels. */
function layOut(values, rows, cols, { rowMajor, spacing, down, along }) {
  const lead = spacing * (rowMajor ? cols : rows) + 2;
  const [rowStep, colStep] = rowMajor ? [lead * down, spacing * along] : [spacing * down, lead * along];
  const start = 1 + Math.max(0, -rowStep * (rows - 1)) + Math.max(0, -colStep * (cols - 1));
  const array = new Float64Array(lead * (rowMajor ? rows : cols) + 2).fill(777);
  values.forEach((value, at) => {
    array[start + (at % rows) * rowStep + Math.floor(at / rows) * colStep] = value;
  });
  return { array, start, steps: [rowStep, colStep] };
}

test('mxma and mxva take any strides and leave the gaps alone', () => {
  const sign = fc.constantFrom(1, 1, -1);
  const layout = fc.record({ rowMajor: fc.boolean(), spacing: fc.constantFrom(1, 1, 2), down: sign, along: sign });
  const size = fc.integer({ min: 1, max: 70 });
  fc.assert(
    fc.property(
      size,
      size,
      fc.oneof(size, fc.constant(1)),
      layout,
      layout,
      layout,
      fc.boolean(),
      (m, k, n, la, lb, lc, shared) => {
        const [left, right] = [integers(m * k, m), integers(k * n, n)];
        const views = [layOut(left, m, k, la), layOut(right, k, n, lb), layOut(integers(m * n, 5), m, n, lc)];
        const [a, b, c] = views.map((view) => (shared ? { ...view, array: inShared(view.array) } : view));
        const start = { a: a.start, b: b.start, c: c.start };
        if (n === 1) mxva(a.array, ...a.steps, b.array, b.steps[0], c.array, c.steps[0], m, k, start);
        else mxma(a.array, ...a.steps, b.array, ...b.steps, c.array, ...c.steps, m, k, n, start);
        expect(sameBits(c.array, layOut(plainProduct(left, right, m, k, n), m, n, lc).array)).toBe(true);
      },
    ),
    { numRuns: 200 },
  );
});

test.each([3, 10, 40])('a matrix of order %i can be squared in place', (n) => {
  for (const a of [integers(n * n, 1), inShared(integers(n * n, 1))]) {
    const square = plainProduct(a, a, n, n, n);
    mxm(a, n, a, n, a, n);
    expect(sameBits(a, square)).toBe(true);
  }
});

test('mxv multiplies a vector', () => {
  const c = new Float64Array(2);
  mxv(Float64Array.of(1, 2, 3, 4, 5, 6), 2, Float64Array.of(1, 10, 100), 3, c);
  expect([...c]).toEqual([531, 642]);
});

test('a short array and a stride before the start are refused', () => {
  const [a, c] = [new Float64Array(8), new Float64Array(4)];
  expect(() => mxm(a, 3, a, 2, c, 2)).toThrow('mxm: c has 4 elements, but these sizes need at least 6');
  expect(() => mxva(a, -1, 2, a, 1, c, 1, 2, 2)).toThrow(/reach before its start.*\{ a: 1 \}/);
});

test.each([5, 12, 131, 262])('a product into one triangle of order %i leaves the other alone', (n) => {
  const [a, b] = [integers(n * 9, 1), integers(9 * n, 2)];
  const product = plainProduct(a, b, n, 9, n);
  for (const part of ['upper', 'lower']) {
    for (const rowMajor of [false, true]) {
      const c = columnMajor(inShared(new Float64Array(n * n).fill(1)), n, n, n);
      addProduct(
        -2,
        columnMajor(inShared(a), n, n, 9),
        columnMajor(inShared(b), 9, 9, n),
        rowMajor ? transposed(c) : c,
        part,
      );
      const expected = product.map((_, at) => {
        const [i, j] = rowMajor ? [Math.floor(at / n), at % n] : [at % n, Math.floor(at / n)];
        return (part === 'upper' ? i <= j : i >= j) ? 1 - 2 * product[i + j * n] : 1;
      });
      expect(sameBits(c.data, expected)).toBe(true);
    }
  }
});

test.each([
  [1, 1],
  [9, 7],
  [128, 9],
  [129, 16],
  [300, 21],
])('triangles of order %i solve %i columns exactly', (n, cols) => {
  const stored = integers(n * n, 1).map((value, at) => (at % (n + 1) === 0 ? 4 : value));
  const x = integers(n * cols, 2);
  for (const [solve, inside] of [
    [solveLower, (i, j) => i > j],
    [solveUpper, (i, j) => i < j],
  ]) {
    for (const [diagonal, value] of [
      ['stored', 4],
      ['unit', 1],
    ]) {
      const triangle = stored.map((t, at) => (at % (n + 1) === 0 ? value : inside(at % n, Math.floor(at / n)) ? t : 0));
      const b = inShared(plainProduct(triangle, x, n, n, cols));
      solve(columnMajor(inShared(stored), n, n, n), columnMajor(b, n, n, cols), diagonal);
      expect(sameBits(b, x)).toBe(true);
    }
  }
});
