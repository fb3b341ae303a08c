import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cholesky, det, inv, lstsq, lu, matmul, qr, solve } from '../src/modern.ts';
import { definite, expectInverse } from './linpack-cases.ts';
import {
  entry,
  expectClose,
  identity,
  masked,
  matrixOf,
  norm,
  pickColumns,
  product,
  randomMatrix,
  scaled,
  sum,
  transpose,
  upper,
} from './reference-matrices.ts';

const flat = ({ re, rows, cols }) => ({ data: re, rows, cols, order: 'column' });
const unflat = ({ data, rows, cols }) => matrixOf(rows, cols, (i, j) => data[i + j * rows]);
const near = (values, digits = 13) =>
  values.map((value) => (Array.isArray(value) ? near(value, digits) : expect.closeTo(value, digits)));
const size = fc.oneof(fc.nat(5), fc.nat(80));
const FEW = { numRuns: 40 };

describe('forms', () => {
  const nested = [
    [1, 2],
    [3, 4],
  ];

  test('results take the form of the input', () => {
    expect(matmul(nested, [[5], [6]])).toEqual([[17], [39]]);
    expect(matmul(nested, [5, 6])).toEqual([17, 39]);
    expect(
      matmul(
        nested.map((row) => Int8Array.from(row)),
        Float32Array.of(5, 6),
      ),
    ).toEqual(Float64Array.of(17, 39));
    expect(matmul(nested, { data: [1, 1, 0, 1], rows: 2, cols: 2 })).toEqual({
      data: Float64Array.of(1, 3, 3, 7),
      rows: 2,
      cols: 2,
    });
    expect(matmul(nested, { data: [1, 0, 1, 1], rows: 2, cols: 2, order: 'column' })).toEqual({
      data: Float64Array.of(1, 3, 3, 7),
      rows: 2,
      cols: 2,
      order: 'column',
    });
    expect([matmul([], []), solve([], []), inv([]), det([]), lstsq([], []).x]).toEqual([[], [], [], 1, []]);
    expect(matmul([[Number.NaN, 1]], [1, 1])).toEqual([Number.NaN]);
  });

  test('no input is changed', () => {
    const [a, b] = [flat(definite(1, 20)), flat(randomMatrix(1, 20, 3, 1))];
    const before = structuredClone([a, b]);
    for (const run of [solve, lstsq, matmul]) run(a, b);
    for (const run of [inv, det, lu, qr, cholesky]) run(a);
    expect([a, b]).toEqual(before);
  });

  test.each([
    [() => det([[1, 2], [3]]), 'det: a[1] has 1 elements, but a[0] has 2'],
    [() => det([[1, 2]]), 'det: a must be square, not 1 by 2'],
    [() => det([1, 2]), 'det: a[0] must be a row of numbers, not 1'],
    [() => det(new Float64Array(4)), 'det: a must be an array of rows or { data, rows, cols }, not a Float64Array'],
    [() => lu([[1, '2']]), 'lu: a[0][1] must be a finite number, not "2"'],
    [() => qr([[1], [Number.NaN]]), 'qr: a[1][0] must be a finite number, not NaN'],
    [() => qr({ data: [1, 2, 3], rows: 2, cols: 2 }), 'qr: a.data has 3 elements, but 2 by 2 needs 4'],
    [() => qr({ data: [1], rows: 1, cols: 1, order: 'F' }), 'qr: a.order must be "row" or "column", not "F"'],
    [() => qr(nested, { pivoting: true }), 'qr: there is no option "pivoting": the options are full, pivot'],
    [() => qr(nested, { full: 1 }), 'qr: full must be true or false, not 1'],
    [() => solve(nested, [1, 2, 3]), 'solve: a has 2 rows, but b has 3 elements'],
    [() => solve(nested, [1, Number.POSITIVE_INFINITY]), 'solve: b[1] must be a finite number, not Infinity'],
    [() => solve(nested), 'solve: b must be an array of rows or { data, rows, cols }, not undefined'],
    [() => lstsq(nested, [1, 2], { tolerance: -1 }), 'lstsq: tolerance must be at least 0 and less than 1, not -1'],
    [() => matmul(nested, [[1, 2]]), 'matmul: a has 2 columns, but b has 1 rows'],
    [() => cholesky(nested), 'cholesky: a must be symmetric, but [0][1] is 2 and [1][0] is 3'],
    [
      () =>
        cholesky([
          [1, 2],
          [2, 1],
        ]),
      'cholesky: a must be positive definite, but its leading 2 by 2 block is not',
    ],
  ])('error %#', (run, message) => expect(run).toThrow(message));
});

test('matmul, solve and inv leave small residuals', () => {
  fc.assert(
    fc.property(size, fc.nat(12), fc.nat(), (n, count, seed) => {
      const [a, b] = [randomMatrix(1, n, n, seed), randomMatrix(1, n, count, seed + 1)];
      expectClose(unflat(matmul(flat(a), flat(b))), product(a, b), norm(a) * norm(b));
      const x = unflat(solve(flat(a), flat(b)));
      expectClose(product(a, x), b, norm(a) * norm(x));
      expectInverse(a, unflat(inv(flat(a))));
    }),
    FEW,
  );
});

test('a singular matrix is an error, and one in awkward units is not', () => {
  const singular = expect.objectContaining({ code: 'SINGULAR_MATRIX' });
  const hilbert = Array.from({ length: 14 }, (_, i) => Array.from({ length: 14 }, (_, j) => 1 / (i + j + 1)));
  expect(() =>
    inv(
      [
        [1, 2],
        [2, 4],
      ],
      { tolerance: 0 },
    ),
  ).toThrow(singular);
  expect(() =>
    solve(
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      [1, 0, 0],
    ),
  ).toThrow(singular);
  expect(() => inv(hilbert)).toThrow(/nearly singular, with a reciprocal condition of \d\.\de-1\d/);
  expect(matmul(hilbert, solve(hilbert, hilbert[0], { tolerance: 0 }))).toEqual(near(hilbert[0]));
  const [x, y] = solve(
    [
      [1e150, 2e300],
      [3e-300, 4e-150],
    ],
    [5e150, 11e-300],
  );
  expect([x, y * 1e150]).toEqual(near([1, 2]));
  expect(
    inv([
      [2 ** -1000, 0],
      [0, 2 ** 1000],
    ]),
  ).toEqual([
    [2 ** 1000, 0],
    [0, 2 ** -1000],
  ]);
});

test('det has its sign, and does not overflow on the way', () => {
  const diagonal = (...values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
  expect([
    det([
      [0, 2],
      [3, 1],
    ]),
    det([
      [1, 2],
      [2, 4],
    ]),
    det([
      [2, 0, 1],
      [1, 3, 2],
      [1, 1, 4],
    ]),
  ]).toEqual([-6, 0, expect.closeTo(18, 13)]);
  expect(det(diagonal(2 ** 900, 2 ** 900, 2 ** -1000, 2 ** -799))).toBe(2);
  expect([det(diagonal(1e300, -1e300)), det(diagonal(1e-300, -1e-300))]).toEqual([
    Number.NEGATIVE_INFINITY,
    -Number.MIN_VALUE,
  ]);
});

test('lu, qr and cholesky rebuild a matrix of any shape', () => {
  fc.assert(
    fc.property(size, size, fc.boolean(), fc.boolean(), fc.boolean(), (rows, otherwise, square, full, pivot) => {
      const cols = square ? rows : otherwise;
      const a = masked(randomMatrix(1, rows, cols, rows), (_, j) => j !== 2);
      const { l, u, permutation } = lu(flat(a));
      const unitLower = matrixOf(rows, l.cols, (i, j) => (i > j ? l.data[i + j * rows] : Number(i === j)));
      expect([l.data.every((value, at) => value === unitLower.re[at] && Math.abs(value) <= 1), u.rows]).toEqual([
        true,
        Math.min(rows, cols),
      ]);
      expectClose(product(unitLower, upper(unflat(u))), transpose(pickColumns(transpose(a), permutation)));
      expectClose(unflat(u), upper(unflat(u)), 0);

      const factors = qr(flat(a), { full, pivot });
      const [q, r] = [unflat(factors.q), unflat(factors.r)];
      expectClose(product(transpose(q), q), identity(full ? rows : Math.min(rows, cols)));
      expectClose(product(q, r), pickColumns(a, factors.permutation));
      expectClose(r, upper(r), 0);

      const root = transpose(unflat(cholesky(flat(definite(1, rows))).l));
      expectClose(product(transpose(root), root), definite(1, rows));
      expectClose(root, upper(root), 0);
    }),
    FEW,
  );
});

test('lstsq fits a line, and gives the shortest of many solutions', () => {
  expect(
    lstsq(
      [
        [1, 0],
        [1, 1],
        [1, 2],
      ],
      [6, 0, 0],
    ),
  ).toEqual({ x: near([5, -3]), rank: 2, residualNorm: expect.closeTo(Math.sqrt(6), 13) });
  expect(lstsq([[1, 2, 2]], [[9, 18]])).toEqual({
    x: near([
      [1, 2],
      [2, 4],
      [2, 4],
    ]),
    rank: 1,
    residualNorm: near([0, 0]),
  });
  expect(
    lstsq(
      [
        [1, 1],
        [1, 1],
        [1, 1],
      ],
      [1, 2, 3],
    ),
  ).toMatchObject({ x: near([1, 1]), rank: 1 });
  expect(lstsq([[0, 0]], [3])).toEqual({ x: [0, 0], rank: 0, residualNorm: 3 });
  expect(
    [1e-3, 1e-9].map(
      (tolerance) =>
        lstsq(
          [
            [1, 0],
            [0, 1e-6],
          ],
          [1, 1],
          { tolerance },
        ).rank,
    ),
  ).toEqual([1, 2]);
});

test('for any shape, rank and scale, the residual is orthogonal to the columns and x lies among the rows', () => {
  fc.assert(
    fc.property(
      size,
      size,
      size,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom(1, 2 ** -900, 2 ** 900),
      (rows, cols, most, count, scale) => {
        const rank = Math.min(rows, cols, most);
        // The row space is known exactly: the columns beyond the rank repeat earlier ones, so x must repeat too.
        const source = (j) => j % rank;
        const basis = randomMatrix(1, rows, rank, rows + cols);
        const a = matrixOf(rows, cols, (i, j) => (rank === 0 ? 0 : entry(basis, i, source(j))));
        const b = randomMatrix(1, rows, count, 3);
        const result = lstsq(flat(scaled(a, scale)), flat(b));
        const x = scaled(unflat(result.x), scale);
        const residual = sum(b, scaled(product(a, x), -1));
        expect(result.rank).toBe(rank);
        expectClose(
          product(transpose(a), residual),
          matrixOf(cols, count, () => 0),
          norm(transpose(a)) * (norm(b) + norm(a) * norm(x)),
        );
        expect(
          norm(
            sum(
              x,
              matrixOf(cols, count, (j, k) => (rank === 0 ? 0 : -entry(x, source(j), k)[0])),
            ),
          ),
        ).toBeLessThanOrEqual(1e-10 * norm(x));
        expect(result.residualNorm[0]).toBeCloseTo(Math.hypot(...residual.re.subarray(0, rows)), 9);
      },
    ),
    FEW,
  );
});
