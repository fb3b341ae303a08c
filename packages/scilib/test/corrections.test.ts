// The corrections in double-double, against exact arithmetic and against matrices that are built from their answers.
import { seededRandom } from '@coslib/testing';
import { withScratch } from '@coslib/word/library';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, divide, joined, multiply, squareRoot } from '../src/algorithms/wide/wide.ts';
import { WideMatrix } from '../src/algorithms/wide/wide-matrix.ts';
import { rsg } from '../src/index.ts';
import { cond, eig, eigh, expm, matmul, roots, solve, svd, transpose } from '../src/modern.ts';

function signedRandom(seed) {
  const random = seededRandom(seed);
  return () => 2 * random() - 1;
}

const list = (n, element) => Array.from({ length: n }, (_, i) => element(i));
const square = (n, element) => list(n, (i) => list(n, (j) => element(i, j)));
const ascending = (values) => [...values].sort((x, y) => x - y);
const logProduct = (values) => values.reduce((sum, value) => sum + Math.log2(Math.abs(value)), 0);

function expectRelative(found, exact, tolerance = 1e-15) {
  expect(found.length).toBe(exact.length);
  const errors = exact.map((value, k) => (found[k] === value ? 0 : Math.abs(found[k] / value - 1)));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

describe('double-double', () => {
  const ONE = 2n ** 300n;
  const whole = (high, low) => BigInt(high * 2 ** 300) + BigInt(low * 2 ** 300);
  const exact = (x) => [whole(x.re, x.reLow), whole(x.im, x.imLow)];
  const times = ([a, b], [c, d]) => [(a * c - b * d) / ONE, (a * d + b * c) / ONE];
  const plus = ([a, b], [c, d]) => [a + c, b + d];
  const expectClose = (found, wanted, terms = 1) => {
    for (const k of [0, 1]) expect(Math.abs(Number(found[k] - wanted[k])) / 2 ** 300).toBeLessThan(terms * 2e-30);
  };
  const numbers = (seed, count, isComplex) => {
    const random = signedRandom(seed);
    const part = () => [(1 + Math.abs(random())) * (random() < 0.3 ? -1 : 1), random() * 2 ** -53];
    return list(count, () => joined(...part(), ...(isComplex ? part() : [])));
  };

  test('sums, products, quotients and roots have 30 digits', () => {
    fc.assert(
      fc.property(fc.nat(), fc.boolean(), (seed, isComplex) => {
        const [x, y] = numbers(seed, 2, isComplex);
        expectClose(exact(add(x, y)), plus(exact(x), exact(y)));
        expectClose(exact(multiply(x, y)), times(exact(x), exact(y)));
        expectClose(times(exact(divide(x, y)), exact(y)), exact(x));
        const positive = joined(Math.abs(x.re), x.reLow);
        expectClose(times(exact(squareRoot(positive)), exact(squareRoot(positive))), exact(positive));
      }),
    );
  });

  test('so do the kernels, from any row, and they leave the rows above alone', () => {
    fc.assert(
      fc.property(fc.nat(), fc.boolean(), fc.integer({ min: 1, max: 9 }), fc.nat(3), (seed, isComplex, count, from) =>
        withScratch((scratch) => {
          const rows = from + count;
          const [factor, ...elements] = numbers(seed, 1 + 2 * rows, isComplex);
          const m = new WideMatrix(scratch, isComplex ? 2 : 1, rows, 2);
          for (const [k, value] of elements.entries()) m.set(k % rows, Math.floor(k / rows), value);
          const [x, y] = [0, 1].map((j) => list(rows, (i) => exact(m.get(i, j))));
          const products = x.map(([re, im], i) => times([re, -im], y[i])).slice(from);
          expectClose(exact(m.dot(0, m, 1, from)), products.reduce(plus), 2 * count);
          m.addColumn(1, factor, m, 0, from);
          for (let i = 0; i < rows; i++)
            expectClose(exact(m.get(i, 1)), i < from ? y[i] : plus(y[i], times(exact(factor), x[i])));
        }),
      ),
    );
  });
});

describe('graded matrices of a large order', () => {
  const N = 120;
  const grades = list(N, (k) => 2 ** (-2 * ((k * 7) % N)));
  const random = signedRandom(5);
  // Unit triangles of small whole numbers, so that the product is exact and its determinant is 1.
  const lower = square(N, (i, j) => (i === j ? 1 : i > j && i - j < 3 ? Math.round(random()) : 0));
  const definite = matmul(lower, transpose(lower));
  const graded = square(N, (i, j) => grades[i] * definite[i][j] * grades[j]);

  test('have the same eigenvalues by four methods, and those multiply to the determinant', () => {
    const { values } = eigh(graded, { vectors: false });
    expect(logProduct(values)).toBeCloseTo(2 * logProduct(grades), 9);
    expectRelative(ascending(eig(graded).values.re), values);
    expectRelative(ascending(svd(graded).s), values);
    const weights = square(N, (i, j) => (i === j ? grades[i] ** -2 : 0));
    expectRelative(eigh(definite, weights).values, values);
    const w = new Float64Array(N);
    expect(rsg(N, N, Float64Array.from(definite.flat()), Float64Array.from(weights.flat()), w, 0)).toBe(0);
    expectRelative(w, values);
  });

  test('keep an eigenvalue that is repeated', () => {
    const block = eigh(square(6, (i, j) => graded[i][j])).values;
    const repeated = square(60, (i, j) => (i % 10 === j % 10 ? graded[Math.floor(i / 10)][Math.floor(j / 10)] : 0));
    const exact = ascending(list(10, () => block).flat());
    expectRelative(eigh(repeated).values, exact);
    expectRelative(ascending(eig(repeated).values.re), exact, 1e-13);
  });
});

describe('defective eigenvalues', () => {
  test('a triple root keeps ten digits, where rounding leaves five', () => {
    const { re, im } = roots([1, -7, 18, -20, 8]);
    expectRelative(ascending(re), [1, 2, 2, 2], 1e-9);
    expect(Math.max(...im)).toBeLessThan(1e-9);
  });

  test('add up to the trace, even where 31 digits do not separate them', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = signedRandom(seed);
        const a = square(20, (i, j) => (j >= i - 1 && Math.abs(random()) > 0.6 ? random() : 0));
        const sum = eig(a, { vectors: false }).values.re.reduce((total, value, k) => total + value - a[k][k], 0);
        expect(Math.abs(sum)).toBeLessThan(1e-11);
      }),
    );
  });
});

describe('sparse matrices in wild units', () => {
  const wild = (seed, n, most, isPresent) => {
    const random = signedRandom(seed);
    const [rows, columns] = [0, 1].map(() => list(n, () => 2 ** Math.round(most * random())));
    return square(n, (i, j) => (isPresent(i, j, random) ? rows[i] * (2 + random()) * columns[j] : 0));
  };
  const sparseTriangle = (i, j, random) => i === j || (i > j && Math.abs(random()) > 0.6);
  const shuffled = (a) => a.map((_, i) => a[(3 * i + 1) % a.length]);

  test('have eigenvalues and singular values that multiply to the determinant', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const triangle = wild(seed, 8, 150, sparseTriangle);
        const exact = logProduct(triangle.map((row, k) => row[k]));
        const { re, im } = eig(shuffled(triangle)).values;
        expect(logProduct(re.map((part, k) => Math.hypot(part, im[k])))).toBeCloseTo(exact, 10);
        expect(logProduct(svd(shuffled(triangle)).s)).toBeCloseTo(exact, 10);
      }),
    );
  });

  test('give an unknown that one equation fixes, whatever the sizes of the others', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const triangle = wild(seed, 7, 150, sparseTriangle);
        const x = solve(shuffled(triangle), Array(7).fill(1));
        expectRelative([x[0]], [1 / triangle[0][0]]);
      }),
    );
  });

  test('keep eigenvalues 550 decades apart', () => {
    const a = square(5, (i, j) => (i === j ? [1e275, 1e-275, 1, -1e-178, 3][i] : 0));
    expectRelative(eigh(a).values, [-1e-178, 1e-275, 1, 3, 1e275]);
    expectRelative(svd(a).s, [1e275, 3, 1, 1e-178, 1e-275]);
  });

  test('may both be singular in a pair', () => {
    const a = [
      [4, 2, 1],
      [0, 0, -0.5],
      [1, 0.5, -0.25],
    ];
    const b = [
      [0, 2 ** -30, 0],
      [0.125, 2 ** -14, 0],
      [0, 0, 0],
    ];
    // det(A - λ B) = 2^-35 λ² + (2^-13 - 1/8 + 2^-31) λ
    expectRelative(ascending(eig(a, b).values.re), [0, 2 ** 32 - 2 ** 22 - 16, Infinity]);
  });

  test('have a condition just within the range', () => {
    const a = [
      [1, 1e154],
      [1e-155, 1],
    ];
    expectRelative([cond(a, 1)], [1e308 / 0.9], 1e-14);
  });
});

test('a stiff chain of two states reaches its steady state', () => {
  const [up, down] = [1e-3, 7e5];
  const [rare, usual] = [up / (up + down), down / (up + down)];
  const rates = [
    [-up, down],
    [up, -down],
  ];
  expectRelative(expm(rates).flat(), [usual, usual, rare, rare]);
});
