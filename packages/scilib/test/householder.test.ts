import { describe, expect, test } from 'vitest';
import { COMPLEX } from '../src/algorithms/dense/complex-field.ts';
import { REAL } from '../src/algorithms/dense/field.ts';
import { accumulateReflectors, applyReflectors, makeReflector } from '../src/algorithms/dense/householder.ts';
import { block, columnMajor } from '../src/algorithms/dense/matrix.ts';
import { factorQr } from '../src/algorithms/factor/qr.ts';
import {
  adjoint,
  expectClose,
  identity,
  load,
  masked,
  product,
  randomMatrix,
  store,
  upper,
} from './reference-matrices.ts';
import { inShared } from './shared-arrays.ts';

describe.each([REAL, COMPLEX])('width $width', (field) => {
  const { width } = field;
  const staged = (a) => columnMajor(inShared(store(width, a)), a.rows, a.rows, a.cols);
  const read = (a) => load(width, a.data, a.rows, a.cols);

  test.each([
    [1, 1],
    [5, 3],
    [20, 16],
    [17, 17],
    [9, 70],
    [70, 64],
    [135, 130],
  ])('reflectors of a %i by %i matrix accumulate and apply as one unitary Q', (rows, cols) => {
    const a = masked(randomMatrix(width, rows, cols, rows), (_, j) => j !== 2);
    const [factors, tau, q] = [staged(a), new Float64Array(cols), staged(randomMatrix(width, rows, rows, 1))];
    factorQr(field, factors, tau);
    const v = block(factors, 0, 0, rows, Math.min(rows, cols));
    accumulateReflectors(field, v, tau, q);
    expectClose(product(adjoint(read(q)), read(q)), identity(rows));
    expectClose(product(read(q), upper(read(factors))), a);
    for (const count of [7, 8]) {
      const c = randomMatrix(width, rows, count, 3);
      const result = staged(c);
      applyReflectors(field, v, tau, result, false);
      expectClose(read(result), product(read(q), c));
      applyReflectors(field, v, tau, result, true);
      expectClose(read(result), c);
    }
  });
});

test.each([1, 2 ** -1070, 2 ** 1021])('the reflector of (3, 4) times %d is exact', (scale) => {
  const x = Float64Array.of(3 * scale, 4 * scale);
  expect([makeReflector(REAL, 2, x, 0, 1), ...x]).toEqual([1.6, -5 * scale, 0.5]);
});
