// Calls as FORTRAN programs write them: with dummies for work arrays, and one array in several places.
import { randomArray } from '@coslib/testing';
import { expect, test } from 'vitest';
import { cfft2, cgtsl, mxma, mxva, opfilt, rs, sgtsl, sqrdc, sqrsl, svd, tql2, tred2 } from '../src/index.ts';
import { inShared } from './shared-arrays.ts';

const reals = (...values) => Float64Array.from(values);
const close = (...values) => values.map((value) => expect.closeTo(value, 13));
const dummy = reals(7);

test('a dummy will do for a work array', () => {
  const x = reals(1, 0, 1, 0, 1, 0, 1, 0);
  cfft2(0, 1, 4, x, dummy, x);
  expect([...x]).toEqual(close(4, 0, 0, 0, 0, 0, 0, 0));
  opfilt(2, x, reals(3, 3), dummy, reals(2, 1));
  expect([x[0], x[1], dummy[0]]).toEqual(close(1, 1, 7));
});

test('one array serves as both off-diagonals of a symmetric tridiagonal system', () => {
  const [beside, b] = [reals(1, 1, 1), reals(3, 4, 3)];
  expect(sgtsl(3, beside, reals(2, 2, 2), beside, b)).toBe(0);
  expect([...b]).toEqual(close(1, 1, 1));
  const [complexBeside, z] = [reals(0, 1, 0, 1, 0, 1), reals(2, 1, 2, 2, 2, 1)];
  expect(cgtsl(3, complexBeside, reals(2, 0, 2, 0, 2, 0), complexBeside, z)).toBe(0);
  expect([...z]).toEqual(close(1, 0, 1, 0, 1, 0));
});

test.each([2, 13, 50])('a strided product of order %i may replace its operands, wherever they live', (n) => {
  const given = randomArray(n * n, n).map((value) => Math.round(9 * value));
  const square = given.map((_, at) => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += given[(at % n) + k * n] * given[k + at - (at % n)];
    return sum;
  });
  for (const place of [(array) => array.slice(), inShared]) {
    const [a, x] = [place(given), place(given.subarray(0, n))];
    mxva(a, 1, n, x, 1, x, 1, n, n);
    expect([...x]).toEqual(close(...square.subarray(0, n)));
    mxma(a, 1, n, a, 1, n, a, 1, n, n, n, n);
    expect([...a]).toEqual(close(...square));
  }
});

test('a misspelt start offset is refused', () => {
  expect(() => mxva(dummy, 1, 1, dummy, 1, reals(0), 1, 1, 1, { A: 0 })).toThrow('mxva: there is no option "A"');
});

test('the residual of a fit may replace y, and Qᵀ y on the way', () => {
  const [x, qraux, y, b] = [reals(1, 1, 1, 9, 0, 1, 2, 9), reals(0, 0), reals(1, 3, 4), reals(0, 0)];
  sqrdc(x, 4, 3, 2, qraux, new Int32Array(1), dummy, 0);
  expect(sqrsl(x, 4, 3, 2, qraux, y, dummy, y, b, y, dummy, 110)).toBe(0);
  expect([...b, ...y]).toEqual(close(7 / 6, 3 / 2, -1 / 6, 1 / 3, -1 / 6));
});

test('eigenvectors and singular vectors may replace the matrix', () => {
  const chain = () => reals(2, 1, 0, 7, 1, 2, 1, 7, 0, 1, 2, 7);
  const [a, z, u, w, e] = [chain(), chain(), chain(), new Float64Array(3), new Float64Array(3)];
  const highestMode = close(0.5, Math.SQRT1_2, 0.5, 7);
  tred2(4, 3, a, w, e, a);
  expect([tql2(4, 3, w, e, a), ...a.subarray(8).map(Math.abs)]).toEqual([0, ...highestMode]);
  expect([rs(4, 3, z, w, 1, z, dummy, dummy), ...z.subarray(8).map(Math.abs)]).toEqual([0, ...highestMode]);
  expect([...w]).toEqual(close(2 - Math.SQRT2, 2, 2 + Math.SQRT2));
  const ierr = svd(4, 3, 3, u, w, true, u, false, dummy, dummy);
  expect([ierr, ...u.subarray(0, 4).map(Math.abs)]).toEqual([0, ...highestMode]);
});
