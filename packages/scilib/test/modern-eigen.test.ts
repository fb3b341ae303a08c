import { setThreadCount, threadCount } from '@coslib/multitask';
import { expect, onTestFinished, test } from 'vitest';
import { eig, eigh, svd } from '../src/modern.ts';
import {
  diagonal,
  expectEigenpairs,
  expectHermitianSolution,
  expectOrthonormal,
  expectValues,
  hermitian,
} from './eigen-cases.ts';
import { adjoint, entry, expectClose, matrixOf, product, randomMatrix } from './reference-matrices.ts';
import { sameBits } from './shared-arrays.ts';

const rowsOf = (a) =>
  Array.from({ length: a.rows }, (_, i) => Array.from({ length: a.cols }, (_, j) => entry(a, i, j)[0]));
const fromRows = (re, im) => matrixOf(re.length, re[0]?.length ?? 0, (i, j) => [re[i][j], im?.[i][j] ?? 0]);
const flat = ({ re, rows, cols }) => ({ data: re, rows, cols, order: 'column' });
const fromFlat = ({ data, rows, cols }) => matrixOf(rows, cols, (i, j) => data[i + j * rows]);

test('svd of a 2 by 4 matrix of rank 1 has a full V', () => {
  const a = [
    [1, 2, 3, 4],
    [2, 4, 6, 8],
  ];
  const { u, s, v } = svd(a);
  expectValues(s, [Math.sqrt(150), 0], 1e-14);
  expect([u.length, u[0].length, v.length, v[0].length]).toEqual([2, 2, 4, 4]);
  expectOrthonormal(fromRows(v));
  expectClose(
    product(fromRows(a), fromRows(v)),
    product(
      fromRows(u),
      matrixOf(2, 4, (i, j) => (i === j ? s[i] : 0)),
    ),
  );
  expect(svd(a, { vectors: false })).toEqual({ s });
});

test.each([
  [0, 2],
  [1, 1],
  [9, 4],
  [4, 9],
  [20_000, 2],
])('the reduced svd of %i by %i', (rows, cols) => {
  const a = randomMatrix(1, rows, cols, 1);
  const { u, s, v } = svd(flat(a), { full: false });
  expectClose(product(product(fromFlat(u), diagonal(s)), adjoint(fromFlat(v))), a);
  expect(a).toEqual(randomMatrix(1, rows, cols, 1));
});

test.each([0, 1, 2, 20])('eig and eigh at order %i', (n) => {
  const [a, symmetric] = [randomMatrix(1, n, n, n), hermitian(1, n, n)];
  const { values, vectors } = eig(rowsOf(a));
  const z = fromRows(vectors.re, vectors.im);
  expectEigenpairs(a, z, values.re, values.im);
  const gram = product(adjoint(z), z);
  expectValues(
    values.re.map((_, j) => entry(gram, j, j)[0]),
    values.re.map(() => 1),
    1e-14,
  );
  expect(eig(rowsOf(a), { vectors: false })).toEqual({ values });
  const result = eigh(rowsOf(symmetric));
  expectHermitianSolution(symmetric, fromRows(result.vectors), result.values);
  expect(eigh(rowsOf(symmetric), { vectors: false })).toEqual({ values: result.values });
});

test('eig of a badly balanced matrix that breaks other libraries', () => {
  const { re, im } = eig([
    [0.2, 0, 0, 100],
    [0.08, 0.47, 0, 0],
    [0, 0.06, 0.58, 0],
    [0, 0, 0.1, 0.73],
  ]).values;
  expectValues(
    re.sort((x, y) => x - y),
    [-0.0188993524318975, 0.499541751821471, 0.499541751821471, 0.999815848788955],
    2e-15,
  );
  expectValues(
    im.sort((x, y) => x - y),
    [-0.429460615561924, 0, 0, 0.429460615561924],
    2e-15,
  );
});

test('bad input is named', () => {
  for (const routine of [svd, eig, eigh]) {
    expect(() =>
      routine([
        [1, 2],
        [2, Number.NaN],
      ]),
    ).toThrow('a[1][1] must be a finite number, not NaN');
    expect(() => routine([[Number.POSITIVE_INFINITY]])).toThrow('a[0][0] must be a finite number, not Infinity');
    expect(() => routine([[1]], { vector: false })).toThrow('there is no option "vector"');
  }
  expect(() => eig([[1, 2]])).toThrow('eig: a must be square, not 1 by 2');
  expect(() =>
    eigh([
      [1, 2],
      [3, 4],
    ]),
  ).toThrow('eigh: a must be symmetric');
  expect(() => svd(flat(randomMatrix(1, 20_000, 1, 1)))).toThrow('pass { full: false }');
});

test('the squares of the singular values of a large matrix add up to those of its elements', () => {
  const a = randomMatrix(1, 520, 500, 1);
  const squares = (values) => values.reduce((total, value) => total + value * value, 0);
  expect(squares(svd(flat(a), { vectors: false }).s) / squares(a.re)).toBeCloseTo(1, 12);
});

test.each([
  ['eigh', () => eigh(flat(hermitian(1, 200, 1))).vectors.data],
  ['eig', () => eig(flat(randomMatrix(1, 150, 150, 1))).vectors.re.data],
  ['svd', () => svd(flat(randomMatrix(1, 1100, 1000, 1)), { vectors: false }).s],
])('the bits of %s do not depend on the number of threads', (_name, run) => {
  const usual = threadCount();
  onTestFinished(() => setThreadCount(usual));
  const [alone, shared] = [1, 3].map((threads) => {
    setThreadCount(threads);
    return run();
  });
  expect(sameBits(alone, shared)).toBe(true);
});
