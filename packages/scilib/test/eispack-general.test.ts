import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as lib from '../src/index.ts';
import {
  AWKWARD_GENERAL,
  awkward,
  blank,
  column,
  expectEigenpairs,
  expectOrthonormal,
  expectTraces,
  expectValues,
  largestModulus,
  leading,
  nans,
  ORDERS,
  put,
  SCALES,
  SMALL_ORDERS,
  take,
  unfold,
} from './eigen-cases.ts';
import {
  entry,
  expectClose,
  identity,
  masked,
  matrixOf,
  norm,
  product,
  randomMatrix,
  scaled,
} from './reference-matrices.ts';

const hessenberg = (a) => masked(a, (i, j) => i <= j + 1);
const copies = (arrays) => arrays.map((array) => array.slice());
const all = (n) => new Int32Array(n).fill(1);

/** Each way from the arrays `a` to eigenvalues `w` and eigenvectors `z`. `sizes` is nm, n, low and igh. */
const PATHS = {
  rg: [1, ([nm, n], [a], w, [z]) => lib.rg(nm, n, a, ...w, 1, z)],
  'elmhes, eltran, hqr2': [
    1,
    (sizes, [a], w, [z], int = new Int32Array(sizes[1])) => {
      lib.elmhes(...sizes, a, int);
      lib.eltran(...sizes, a, int, z);
      return lib.hqr2(...sizes, a, ...w, z);
    },
  ],
  'orthes, ortran, hqr2': [
    1,
    (sizes, [a], w, [z], ort = nans(sizes[1])) => {
      lib.orthes(...sizes, a, ort);
      lib.ortran(...sizes, a, ort, z);
      return lib.hqr2(...sizes, a, ...w, z);
    },
  ],
  cg: [2, ([nm, n], a, w, z) => lib.cg(nm, n, ...a, ...w, 1, ...z)],
  'comhes, comlr2': [
    2,
    (sizes, a, w, z, int = new Int32Array(sizes[1])) => {
      lib.comhes(...sizes, ...a, int);
      return lib.comlr2(...sizes, int, ...a, ...w, ...z);
    },
  ],
  'corth, comqr2': [
    2,
    (sizes, a, w, z, ort = copies(w)) => {
      lib.corth(...sizes, ...a, ...ort);
      return lib.comqr2(...sizes, ...ort, ...a, ...w, ...z);
    },
  ],
};

function check([width, path], a, slack = 4, window = [1, a.rows]) {
  const [n, nm] = [a.rows, leading(a.rows)];
  const [w, z] = [[nans(n), nans(n)], [blank(nm, n), blank(nm, n)].slice(0, width)];
  expect(path([nm, n, ...window], put(a), w, z)).toBe(0);
  expectEigenpairs(a, width === 1 ? unfold(take(z, n), w[1]) : take(z, n), ...w, slack);
  expectTraces(a, ...w);
}

describe.each(Object.entries(PATHS))('%s', (name, path) => {
  // Elimination is not orthogonal, and magnifies errors a little.
  const slack = /hes,/.test(name) && !/orthes/.test(name) ? 30 : 4;
  test('random matrices', () => {
    for (const n of ORDERS) check(path, randomMatrix(path[0], n, n, n), slack);
  });
  test.each(SCALES)('scaled by %d', (scale) => check(path, scaled(randomMatrix(path[0], 9, 9, 1), scale), slack));
  test.each(Object.entries(AWKWARD_GENERAL))('%s', (_kind, elements) => {
    for (const n of [3, 4, 8, 30]) check(path, awkward(elements, n), slack);
  });
});

describe('rg at an order where it deflates early', () => {
  const n = 170;
  const random = randomMatrix(1, n, n, 5);
  const changed = (change) => matrixOf(n, n, (i, j) => change(entry(random, i, j)[0], i, j));
  test.each([
    ['random', () => random],
    ['symmetric', () => changed((x, i, j) => x + entry(random, j, i)[0])],
    ['clustered', () => changed((x, i, j) => (i === j ? 1 + (i % 3) : 0) + 1e-10 * x)],
    [
      'glued',
      () =>
        changed((x, i, j) => (Math.floor(i / 10) === Math.floor(j / 10) ? entry(random, i % 10, j % 10) : 1e-9 * x)),
    ],
    ['graded', () => changed((x, i, j) => x * 0.9 ** (i + j))],
    ['of half rank', () => product(randomMatrix(1, n, n / 2, 1), randomMatrix(1, n / 2, n, 2))],
    ...['cycle', 'grcar', 'skew', 'zero diagonal', 'weakly joined exchanges', 'triangular in part'].map((kind) => [
      kind,
      () => awkward(AWKWARD_GENERAL[kind], n),
    ]),
  ])('%s', (_kind, make) => {
    const a = make();
    check(PATHS.rg, a, 8);
    const [alone, beside] = [0, 1].map((matz) => {
      const w = [nans(n), nans(n)];
      lib.rg(n, n, a.re, ...w, matz, nans(n * n));
      return w;
    });
    expect(beside).toEqual(alone);
  });
});

test('small matrices of whole numbers, where shifts tie and eigenvalues are defective', () => {
  const elements = fc.array(fc.constantFrom(0, 0, 0, 1, -1, 2), { minLength: 36, maxLength: 36 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 6 }), elements, (n, values) => {
      for (const path of [PATHS.rg, PATHS.cg])
        check(
          path,
          matrixOf(n, n, (i, j) => values[i + 6 * j]),
        );
    }),
  );
});

test.each([
  ['that balancing would spoil', [1e-8, -1, 5e-324, 0]],
  ['whose first shift comes from a subnormal number', [1e-8, 1e-8, 0, 1e-16, 0, 1e-8, 1e-8, 0, 5e-324]],
])('a matrix %s', (_name, values) => {
  const n = Math.sqrt(values.length);
  for (const path of Object.values(PATHS))
    check(
      path,
      matrixOf(n, n, (i, j) => values[i + n * j]),
    );
});

test('small sparse matrices of any grading', () => {
  const element = fc.oneof(
    fc.constant(0),
    fc.constant(-1),
    fc.integer({ min: -323, max: 0 }).map((power) => 10 ** power),
  );
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 5 }), fc.array(element, { minLength: 25, maxLength: 25 }), (n, values) => {
      const a = matrixOf(n, n, (i, j) => (i === 0 && j === 1 ? 1 : values[i + 5 * j]));
      for (const path of [PATHS.rg, PATHS.cg]) check(path, a, 8);
    }),
  );
});

test('invit accepts an eigenvalue that is right only to the precision of the whole matrix', () => {
  const [a, z] = [Float64Array.of(1e-200, 0, 1, 1), nans(2)];
  expect(lib.invit(2, 2, a, Float64Array.of(0, 1), new Float64Array(2), Int32Array.of(1, 0), 1, z).ierr).toBe(0);
  expect([...z]).toEqual([1, 0]);
});

test('a badly balanced matrix that breaks other libraries', () => {
  const a = Float64Array.of(0.2, 0.08, 0, 0, 0, 0.47, 0.06, 0, 0, 0, 0.58, 0.1, 100, 0, 0, 0.73);
  const [wr, wi] = [nans(4), nans(4)];
  expect(lib.rg(4, 4, a, wr, wi, 0)).toBe(0);
  const order = [0, 1, 2, 3].sort((i, j) => wr[i] - wr[j]);
  expectValues(
    order.map((i) => wr[i]),
    [-0.0188993524318975, 0.499541751821471, 0.499541751821471, 0.999815848788955],
    2e-15,
  );
  expectValues(
    order.map((i) => wi[i]),
    [0, 0.429460615561924, -0.429460615561924, 0],
    2e-15,
  );
});

test('balancing rescues eigenvalues from a wild diagonal similarity', () => {
  const a = matrixOf(5, 5, (i, j) => (Math.abs(i - j) === 1 ? 1e40 ** (i - j) : 0));
  const [wr, wi] = [nans(5), nans(5)];
  lib.rg(5, 5, a.re, wr, wi, 0);
  expectValues([...wr.sort(), ...wi], [-Math.sqrt(3), -1, 0, 1, Math.sqrt(3), 0, 0, 0, 0, 0], 1e-13);
});

/** A matrix whose rows and columns are shuffled and scaled, with two eigenvalues to isolate at each end. */
function unbalanced(width, n) {
  const [a, place] = [randomMatrix(width, n, n, n), (i) => (5 * i + 2) % n];
  const element = (i, j) => (i > j && (j < 2 || i > n - 3) ? [0, 0] : entry(a, i, j));
  return matrixOf(n, n, (i, j) => element(place(i), place(j)).map((part) => part * 40 ** ((i % 3) - (j % 3))));
}

const FAMILIES = [
  { width: 1, names: ['balanc', 'balbak', 'elmhes', 'elmbak', 'hqr', 'invit'] },
  { width: 1, names: ['balanc', 'balbak', 'orthes', 'ortbak', 'hqr', 'invit'] },
  { width: 2, names: ['cbal', 'cbabk2', 'comhes', 'combak', 'comlr', 'cinvit'] },
  { width: 2, names: ['cbal', 'cbabk2', 'corth', 'cortb', 'comqr', 'cinvit'] },
];

describe.each(FAMILIES)('$names', ({ width, names }) => {
  const [balance, unbalance, reduce, restore, findValues, findVectors] = names.map((name) => Reflect.get(lib, name));
  const isOrthogonal = names[2].includes('orth');
  const arraysOf = (a) => put(a).slice(0, width);
  const cases = [
    ...SMALL_ORDERS.map((n) => [`order ${n}`, randomMatrix(width, n, n, n)]),
    ...[7, 24].map((n) => [`unbalanced, order ${n}`, unbalanced(width, n)]),
    ...SCALES.map((scale) => [`scaled by ${scale}`, scaled(randomMatrix(width, 6, 6, 1), scale)]),
    ...['zero', 'identity', 'ones', 'jordan', 'cycle', 'repeated blocks'].map((kind) => [
      kind,
      awkward(AWKWARD_GENERAL[kind], 6),
    ]),
  ];

  test.each(cases)('%s', (_name, matrix) => {
    const [n, nm, a] = [matrix.rows, leading(matrix.rows), arraysOf(matrix)];
    const scale = nans(n);
    const { low, igh } = balance(nm, n, ...a, scale);
    const [balanced, s] = [take(a, n), arraysOf(identity(n))];
    unbalance(nm, n, low, igh, scale, n, ...s);
    expect(product(matrix, take(s, n))).toEqual(product(take(s, n), balanced));
    expect(norm(masked(balanced, (i, j) => i > j && (j < low - 1 || i >= igh)))).toBe(0);

    const record = isOrthogonal ? a.map(() => nans(n)) : [new Int32Array(n)];
    reduce(nm, n, low, igh, ...a, ...record);
    const [h, q] = [hessenberg(take(a, n)), arraysOf(identity(n))];
    restore(nm, low, igh, ...a, ...record, n, ...q);
    expectClose(product(balanced, take(q, n)), product(take(q, n), h), norm(balanced) * norm(take(q, n)));
    if (isOrthogonal) expectOrthonormal(take(q, n));

    const [w, z] = [[nans(n), nans(n)], a.map(() => blank(nm, n))];
    expect(findValues(nm, n, low, igh, ...a, ...w)).toBe(0);
    expectTraces(h, ...w);
    const moved = copies(w);
    expect(findVectors(nm, n, ...a, ...moved, all(n), n, ...z)).toEqual({ m: n, ierr: 0 });
    const vectors = width === 1 ? unfold(take(z, n), w[1]) : take(z, n);
    expectEigenpairs(h, vectors, ...w, 4);
    for (let j = 0; j < n; j++) expect(largestModulus(column(vectors, j))).toBeCloseTo(1, 14);
  });
});

describe('stored forms', () => {
  test('balanc records exchanges and powers of 16', () => {
    const [a, scale] = [Float64Array.of(7, 1, 1, 0, 2, 1 / 256, 0, 256, 3), nans(3)];
    expect(lib.balanc(3, 3, a, scale)).toEqual({ low: 1, igh: 2 });
    expect([[...a], [...scale]]).toEqual([
      [3, 1, 0, 1, 2, 0, 256, 1, 7],
      [1 / 256, 1, 1],
    ]);
  });

  test('elmhes keeps its multipliers and pivots, and orthes its reflectors', () => {
    const [a, int, ort] = [Float64Array.of(1, 3, 4, 0, 1, 0, 0, 0, 1), new Int32Array(3), nans(3)];
    const b = a.slice();
    lib.elmhes(3, 3, 1, 3, a, int);
    lib.orthes(3, 3, 1, 3, b, ort);
    expect([a[1], a[2], int[1], b[1], b[2], ort[1]]).toEqual([4, 0.75, 3, -5, 4, 8]);
  });

  test('the window forms of eltran, ortran, comlr2 and comqr2 serve a balanced matrix', () => {
    const [n, nm] = [9, 11];
    for (const width of [1, 2]) {
      const [arrays, scale] = [put(unbalanced(width, n)), nans(n)];
      const { low, igh } = lib.cbal(nm, n, ...arrays, scale);
      expect([low, igh]).toEqual([3, 7]);
      for (const path of Object.values(PATHS)) if (path[0] === width) check(path, take(arrays, n), 30, [low, igh]);
    }
  });
});

test('invit takes one vector for a pair, and reports lack of room and failure', () => {
  const [a, z] = [Float64Array.of(0, 1, 0, -1, 0, 0, 1, 1, 2), nans(9)];
  const [wr, wi, select] = [Float64Array.of(0, 0, 2), Float64Array.of(1, -1, 0), all(3)];
  expect([lib.invit(3, 3, a, wr, wi, select, 2, z), [...select]]).toEqual([{ m: 2, ierr: -7 }, [1, 0, 1]]);
  expect(lib.invit(3, 3, a, wr, wi, Int32Array.of(0, 1, 0), 2, z)).toEqual({ m: 2, ierr: 0 });
  expectEigenpairs(
    { rows: 3, cols: 3, re: a, im: new Float64Array(9) },
    { rows: 3, cols: 1, re: z.slice(0, 3), im: z.slice(3, 6) },
    [0],
    [-1],
  );
  expect([lib.invit(3, 3, a, wr.with(2, 5), wi, select, 3, z), [...z.slice(6)]]).toEqual([
    { m: 3, ierr: -3 },
    [0, 0, 0],
  ]);
  expect(lib.cinvit(3, 3, a, new Float64Array(9), wr.with(0, 5), wi, all(3), 2, z, nans(9))).toEqual({
    m: 2,
    ierr: -4,
  });
});
