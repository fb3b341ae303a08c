import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvdc, minfit, ssvdc, svd } from '../src/index.ts';
import {
  AWKWARD_GENERAL,
  awkward,
  blank,
  diagonal,
  expectAscending,
  expectOrthonormal,
  expectValues,
  nans,
  put,
  SCALES,
  take,
} from './eigen-cases.ts';
import {
  adjoint,
  expectClose,
  fullLayout,
  load,
  masked,
  matrixOf,
  norm,
  part,
  product,
  randomMatrix,
  scaled,
  store,
} from './reference-matrices.ts';

const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 5],
  [5, 1],
  [2, 2],
  [7, 9],
  [15, 10],
  [16, 10],
  [17, 17],
  [18, 19],
  [10, 40],
  [70, 66],
];

function expectDecomposition(a, u, s, v) {
  expectAscending(s.toReversed());
  expect(s.every((value) => value >= 0)).toBe(true);
  expectOrthonormal(u);
  expectOrthonormal(v);
  expectClose(
    product(
      product(
        u,
        matrixOf(u.cols, v.cols, (i, j) => (i === j ? s[i] : 0)),
      ),
      adjoint(v),
    ),
    a,
    2 * norm(a),
  );
}

function decompose(width, a, job) {
  const { rows: n, cols: p } = a;
  const count = Math.min(n, p);
  const layouts = [fullLayout(n + 1, p), fullLayout(n + 2, job < 20 ? n : count), fullLayout(p + 3, p)];
  const [s, e, u, v] = [count, p, layouts[1].length, layouts[2].length].map((length) => nans(width * length));
  expect(
    (width === 1 ? ssvdc : csvdc)(store(width, a, layouts[0]), n + 1, n, p, s, e, u, n + 2, v, p + 3, undefined, job),
  ).toBe(0);
  expect([...e, ...s.filter((_, at) => at % width)].filter((value) => value !== 0)).toEqual([]);
  return {
    s: s.filter((_, at) => at % width === 0),
    u: job >= 10 && load(width, u, n, job < 20 ? n : count, layouts[1]),
    v: job % 10 && load(width, v, p, p, layouts[2]),
  };
}

function check(width, a, job = 11) {
  const { u, s, v } = decompose(width, a, job);
  expectDecomposition(a, u, s, v);
  return s;
}

describe.each([
  ['ssvdc', 1],
  ['csvdc', 2],
])('%s', (_name, width) => {
  test.each(SHAPES)('%i by %i, for each job', (n, p) => {
    const a = randomMatrix(width, n, p, n + p);
    const s = check(width, a);
    check(width, a, 21);
    expect(decompose(width, a, 0).s).toEqual(s);
    expectDecomposition(a, decompose(width, a, 20).u, s, decompose(width, a, 1).v);
  });
  test.each(SCALES)('scaled by %d', (scale) => void check(width, scaled(randomMatrix(width, 9, 7, 1), scale)));
  test.each(Object.entries(AWKWARD_GENERAL))('%s', (_kind, elements) => {
    for (const [n, p] of [
      [3, 3],
      [30, 30],
      [30, 7],
      [7, 9],
    ])
      check(width, part(awkward(elements, 30), n, p));
  });
});

test('a 2 by 4 matrix of rank 1 has a full V', () => {
  expectValues(
    check(
      1,
      matrixOf(2, 4, (i, j) => (i + 1) * (j + 1)),
    ),
    [Math.sqrt(150), 0],
    1e-14,
  );
});

test('bidiagonal matrices with zeros and any grading', () => {
  const element = fc.oneof(
    fc.integer({ min: -1, max: 2 }),
    fc.integer({ min: -200, max: 0 }).map((power) => 10 ** power),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(element, element), { maxLength: 9 }), (rows) => {
      check(
        1,
        matrixOf(rows.length, rows.length, (i, j) => rows[i][j - i] ?? 0),
      );
    }),
  );
});

test('tridiagonal matrices with a zero diagonal, whose singular values nearly pair up', () => {
  const elements = fc.array(fc.constantFrom(1, -1, 1e-5, 1e-10, 1e5, -1e5), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(elements, (values) => {
      check(
        1,
        matrixOf(6, 6, (i, j) => (Math.abs(i - j) === 1 ? values[2 * Math.min(i, j) + Number(i > j)] : 0)),
      );
    }),
  );
});

test('tiny singular values of a bidiagonal matrix keep their digits', () => {
  const a = matrixOf(6, 6, (i, j) => (i === j ? 1e-10 : Number(j === i + 1)));
  expect(check(1, a).reduce((determinant, value) => determinant * value) / 1e-60).toBeCloseTo(1, 13);
});

describe.each([...SHAPES.map((shape) => [...shape, 1]), [6, 4, 1e-300], [6, 4, 1e300]])(
  '%i by %i scaled by %d',
  (m, n, scale) => {
    const [a, rank, nm] = [scaled(randomMatrix(1, m, n, 7), scale), Math.min(m, n), Math.max(m, n) + 1];

    test('svd, with U in place of A', () => {
      const [[array], w, v] = [put(a, nm), nans(n), blank(nm, n)];
      expect(svd(nm, m, n, array, w, true, array, true, v)).toBe(0);
      const u = take([array], m, n, nm);
      expectDecomposition(a, part(u, m, rank), w.subarray(0, rank), take([v], n, n, nm));
      expect(norm(masked(u, (_, j) => j >= rank)) + norm(diagonal(w.subarray(rank)))).toBe(0);
    });

    test('minfit gives V and Uᵀ B, whose columns keep their lengths', () => {
      const b = randomMatrix(1, m, 2, 8);
      const [[array], [sides], w] = [put(a, nm), put(b, nm), nans(n)];
      expect(minfit(nm, m, n, array, w, 2, sides)).toBe(0);
      const [v, c] = [take([array], nm - 1, n, nm), take([sides], nm - 1, 2, nm)];
      expectOrthonormal(part(v, n, n));
      expectClose(
        product(product(part(v, n, n), diagonal(w)), part(c, n, 2)),
        product(adjoint(a), b),
        norm(a) * norm(b),
      );
      expectClose(product(adjoint(c), c), product(adjoint(b), b));
    });
  },
);
