import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as lib from '../src/index.ts';
import {
  AWKWARD_SYMMETRIC,
  awkward,
  blank,
  diagonal,
  expectHermitianSolution,
  expectOrthonormal,
  expectValues,
  hermitian,
  leading,
  lower,
  nans,
  ORDERS,
  packed,
  put,
  SCALES,
  SMALL_ORDERS,
  take,
  tridiagonal,
} from './eigen-cases.ts';
import {
  adjoint,
  entry,
  expectClose,
  identity,
  matrixOf,
  product,
  randomMatrix,
  scaled,
  sum,
} from './reference-matrices.ts';

const threeVectors = (n) => [nans(n), nans(n), nans(n)];

/** Each way from a matrix to its eigenvalues `w` and the arrays of its eigenvectors. */
const REAL_PATHS = {
  rs(a, n, nm, w, z) {
    return lib.rs(nm, n, put(a, nm, lower)[0], w, 1, z);
  },
  rsp: (a, n, nm, w, z) => lib.rsp(nm, n, (n * (n + 1)) / 2, packed(a), w, 1, z),
  rsm: (a, n, nm, w, z) => lib.rsm(nm, n, put(a, nm, lower)[0], w, n, z),
  'tred2, tql2'(a, n, nm, w, z) {
    const e = nans(n);
    lib.tred2(nm, n, put(a, nm, lower)[0], w, e, z);
    return lib.tql2(nm, n, w, e, z);
  },
  'tred1, rst, trbak1'(a, n, nm, w, z) {
    const [[array], e] = [put(a, nm, lower), nans(n)];
    lib.tred1(nm, n, array, w, e, e);
    const ierr = lib.rst(nm, n, w, e.slice(), 1, z);
    lib.trbak1(nm, n, array, e, n, z);
    return ierr;
  },
  'tred3, imtql2, trbak3'(a, n, nm, w, z) {
    const [array, e] = [packed(a), nans(n)];
    lib.tred3(n, array.length, array, w, e, nans(n));
    z.set(put(identity(n))[0]);
    const ierr = lib.imtql2(nm, n, w, e, z);
    lib.trbak3(nm, n, array.length, array, n, z);
    return ierr;
  },
};

const COMPLEX_PATHS = {
  ch: (a, n, nm, w, zr, zi) => lib.ch(nm, n, put(a, nm, lower)[0], put(a, nm, (i, j) => i > j)[1], w, 1, zr, zi),
  'htridi, rst, htribk'(a, n, nm, w, zr, zi) {
    const [[ar, ai], e, tau] = [put(a, nm, lower), nans(n), nans(2 * n)];
    lib.htridi(nm, n, ar, ai, w, e, nans(n), tau);
    const ierr = lib.rst(nm, n, w, e, 1, zr);
    lib.htribk(nm, n, ar, ai, tau, n, zr, zi);
    return ierr;
  },
  'htrid3, rst, htrib3'(a, n, nm, w, zr, zi) {
    const [array] = put(matrixOf(n, n, (i, j) => (i >= j ? entry(a, i, j)[0] : entry(a, j, i)[1])));
    const [e, tau] = [nans(n), nans(2 * n)];
    lib.htrid3(nm, n, array, w, e, nans(n), tau);
    const ierr = lib.rst(nm, n, w, e, 1, zr);
    lib.htrib3(nm, n, array, tau, n, zr, zi);
    return ierr;
  },
};

function check(path, width, a) {
  const [n, nm] = [a.rows, leading(a.rows)];
  const [w, z] = [nans(n), Array.from({ length: width }, () => blank(nm, n))];
  expect(path(a, n, nm, w, ...z)).toBe(0);
  const vectors = take(z, n);
  expectHermitianSolution(a, vectors, w);
  expect(vectors.im.every((value, at) => at % n !== n - 1 || value === 0)).toBe(true);
}

describe.each([
  ...Object.entries(REAL_PATHS).map(([name, path]) => [name, path, 1]),
  ...Object.entries(COMPLEX_PATHS).map(([name, path]) => [name, path, 2]),
])('%s', (_name, path, width) => {
  test('random matrices', () => {
    for (const n of ORDERS) check(path, width, hermitian(width, n, n));
  });
  test.each(SCALES)('scaled by %d', (scale) => check(path, width, scaled(hermitian(width, 10, 1), scale)));
  test.each(Object.entries(AWKWARD_SYMMETRIC))('%s', (_kind, elements) => {
    for (const n of [2, 5, 30]) check(path, width, awkward(elements, n));
  });
});

test('small sparse matrices of any grading', () => {
  const element = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.integer({ min: -200, max: 0 }).map((power) => 10 ** power),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.array(element, { minLength: 36, maxLength: 36 }), (n, values) => {
      const a = matrixOf(n, n, (i, j) => values[6 * Math.max(i, j) + Math.min(i, j)]);
      for (const path of [REAL_PATHS.rs, REAL_PATHS.rsm]) check(path, 1, a);
    }),
  );
});

test('the eigenvalues are the same without vectors, and z may be a', () => {
  const [n, nm] = [20, 22];
  const [[a], [w, alone, fewer]] = [put(hermitian(1, n, 1)), threeVectors(n)];
  const z = blank(nm, 3);
  expect([lib.rs(nm, n, a, alone, 0), lib.rsm(nm, n, a, fewer, 3, z), lib.rs(nm, n, a, w, 1, a)]).toEqual([0, 0, 0]);
  expectHermitianSolution(hermitian(1, n, 1), take([a], n), w);
  expect(alone).toEqual(w);
  expectValues(fewer, w, 1e-13);
  expectHermitianSolution(hermitian(1, n, 1), take([z], n, 3), fewer.subarray(0, 3));
});

test('a NaN gives NaN eigenvalues, and nothing left over from earlier calls', () => {
  const [w, z] = [new Float64Array(2), nans(4)];
  lib.rs(2, 2, Float64Array.of(2, 1, 1, 2), w, 1, z);
  expect(lib.rs(2, 2, Float64Array.of(2, Number.NaN, 1, 2), w, 1, z)).toBe(1);
  expect([[...w], [...z.sort()]]).toEqual([
    [Number.NaN, Number.NaN],
    [0, 0, 1, 1],
  ]);
});

describe('stored forms', () => {
  // The last row, (3, 4), has length 5: u = (3, 4 + 5) and h = 45. The second row then has the one element -1.4.
  const a = matrixOf(3, 3, (i, j) => [5, 5, 3, 5, 5, 4, 3, 4, 2][i + 3 * j]);
  const [d, e] = [
    [0.2, 9.8, 2],
    [0, 1.4, -5],
  ];

  test('tred1 keeps u in the rows and leaves the upper triangle alone', () => {
    const [array, vectors] = [a.re.slice(), threeVectors(3)];
    lib.tred1(3, 3, array, ...vectors);
    expectValues(
      [...array, ...vectors.flatMap((x) => [...x])],
      [5, -2.8, 3, 5, 5, 9, 3, 4, 2, ...d, ...e, 0, 1.96, 25],
      1e-14,
    );
  });

  test('tred3 adds the square root of h', () => {
    const array = packed(a);
    lib.tred3(3, 6, array, ...threeVectors(3));
    expectValues(array, [0, -2.8, 2.8 / Math.SQRT2, 3, 9, Math.sqrt(45)], 1e-14);
  });

  test('htridi puts the signs in tau', () => {
    const [ar, ai, vectors, tau] = [a.re.slice(), a.im.slice(), threeVectors(3), nans(6)];
    lib.htridi(3, 3, ar, ai, ...vectors, tau);
    expectValues([...vectors[1], ...tau, ai[8]], [0, 1.4, 5, -1, 0, -1, 0, 1, 0, Math.sqrt(45)], 1e-14);
  });

  test.each(SMALL_ORDERS)('tred2 of order %i gives A = Z T Zᵀ', (n) => {
    const [matrix, [diagonals, joints]] = [hermitian(1, n, 2), threeVectors(n)];
    const [array] = put(matrix);
    lib.tred2(leading(n), n, array, diagonals, joints, array);
    const z = take([array], n);
    expectOrthonormal(z);
    expectClose(product(product(z, tridiagonal(diagonals, joints)), adjoint(z)), matrix);
  });
});

describe.each([
  ['rsg', 'reduc', 'rebak', (a, b, z, values) => [product(a, z), product(product(b, z), values)]],
  ['rsgab', 'reduc2', 'rebak', (a, b, z, values) => [product(a, product(b, z)), product(z, values)]],
  ['rsgba', 'reduc2', 'rebakb', (a, b, z, values) => [product(b, product(a, z)), product(z, values)]],
])('%s, and %s with %s', (driver, reduction, restoration, sides) => {
  const [drive, reduce, restore] = [driver, reduction, restoration].map((name) => Reflect.get(lib, name));
  const upper = (i, j) => i <= j;
  const definite = (n) => sum(scaled(hermitian(1, n, 5), 0.1 / Math.sqrt(n)), identity(n));

  test.each([...SMALL_ORDERS.map((n) => [n, 1, 1]), [130, 1, 1], [5, 1e-150, 1e-100], [5, 1e150, 1e100]])(
    'order %i scaled by %d and %d',
    (n, aScale, bScale) => {
      const [a, b, nm] = [scaled(hermitian(1, n, 4), aScale), scaled(definite(n), bScale), leading(n)];
      const [[first], [second], [w, dl, again], z] = [
        put(a, nm, upper),
        put(b, nm, upper),
        threeVectors(n),
        blank(nm, n),
      ];
      expect(drive(nm, n, first, second, w, 1, z)).toBe(0);
      const vectors = take([z], n);
      expectClose(...sides(a, b, vectors, diagonal(w)));
      if (driver === 'rsgba') expectClose(product(vectors, adjoint(vectors)), b);
      else expectClose(product(adjoint(vectors), product(b, vectors)), identity(n));

      expect(reduce(nm, n, first, second, dl)).toBe(0);
      const l = matrixOf(n, n, (i, j) => (i === j ? dl[i] : i > j ? second[i + j * nm] : 0));
      expectClose(product(l, adjoint(l)), b);
      const [fresh] = put(a, nm, upper);
      reduce(nm, -n, fresh, second, dl);
      expectClose(take([fresh], n), take([first], n));
      lib.rs(nm, n, first, again, 1, z);
      restore(nm, n, second, dl, n, z);
      expectClose(...sides(a, b, take([z], n), diagonal(again)));
    },
  );

  test('an indefinite B gives 7 n + 1', () => {
    const [a, b] = [randomMatrix(1, 2, 2, 1).re, Float64Array.of(1, 2, 2, 1)];
    expect([drive(2, 2, a, b, nans(2), 0), reduce(2, 2, a, b, nans(2))]).toEqual([15, 15]);
  });
});
