import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as m from '../src/modern.ts';

const list = (n, element) => Array.from({ length: n }, (_, i) => element(i));
const random = (rows, cols, seed) => list(rows, (i) => Array.from(randomArray(cols, 1000 * seed + i)));
const complex = (rows, cols, seed) => ({ re: random(rows, cols, 2 * seed), im: random(rows, cols, 2 * seed + 1) });
const adjoint = (a) => m.transpose(a, { conjugate: true });
const numbersOf = (x) => (typeof x === 'number' ? [x] : Object.values(x).flatMap(numbersOf));
const diagonal = (values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));

function expectNear(found, wanted, tolerance = 1e-10) {
  const [x, y] = [found, wanted].map(numbersOf);
  expect(x.length).toBe(y.length);
  expect(x.reduce((worst, value, k) => Math.max(worst, Math.abs(value - y[k])), 0)).toBeLessThan(tolerance);
}

const A = [
  [2, 1],
  [4, 3],
];

describe("other libraries' objects", () => {
  const mathjs = (array, size) => ({ size: () => size, toArray: () => array });

  test.each([
    ['ml-matrix', { rows: 2, columns: 2, data: A.map((row) => Float64Array.from(row)) }],
    ['a view of ml-matrix', { rows: 2, columns: 2, get: (i, j) => A[i][j] }],
    ['math.js', mathjs(A, [2, 2])],
    ['a reversed ndarray', { data: Int8Array.of(9, 3, 1, 4, 2), shape: [2, 2], stride: [-1, -2], offset: 4 }],
  ])('%s', (_name, a) => {
    expect([m.transpose(a), m.det(a), m.solve(a, [4, 10]), m.matmul(diagonal([1, 1]), a)]).toEqual([
      [
        [2, 4],
        [1, 3],
      ],
      2,
      [1, 2],
      A,
    ]);
    expect(m.det({ re: a, im: a })).toEqual({ re: expect.closeTo(0, 14), im: expect.closeTo(4, 14) });
  });

  test('vectors, and the complex elements of math.js', () => {
    expect(m.solve(A, mathjs([4, 10], [2]))).toEqual([1, 2]);
    expect(m.norm({ data: [3, 9, 4], shape: [2], stride: [2], offset: 0 })).toBe(5);
    expect(m.matmul(A, mathjs([1, { re: 0, im: 1 }], [2]))).toEqual({ re: [2, 4], im: [1, 3] });
    expect(m.fft(mathjs([1, 2], [2]))).toEqual({ re: Float64Array.of(3, -1), im: Float64Array.of(0, 0) });
  });
});

test.each([
  [() => m.det({ shape: [1, 1, 1], stride: [1, 1, 1], data: [1] }), 'det: a must have 1 or 2 dimensions, not 3'],
  [
    () => m.det({ shape: [2, 2], stride: [2, 1], data: [1, 2, 3] }),
    'det: a[1][1] must be a finite number, not undefined',
  ],
  [() => m.det({ rows: 1e6, columns: 1e6, get: () => 0 }), 'det: a is too large'],
  [() => m.det({ rows: 3, columns: 2, data: A }), 'det: a.data must hold 3 rows of 2 elements'],
  [() => m.det({ re: A, im: [[1, 2]] }), 'det: a.re is 2 by 2, but a.im is 1 by 2'],
  [() => m.inv({ re: [[1]], im: [[Number.NaN]] }), 'inv: a.im[0][0] must be a finite number, not NaN'],
  [
    () =>
      m.eigh({
        re: diagonal([1, 1]),
        im: [
          [0, 1],
          [1, 0],
        ],
      }),
    'eigh: a must be Hermitian, but [0][1] is 0+1i and [1][0] is 0+1i',
  ],
  [() => m.eigh(diagonal([1, 1]), diagonal([1, -1])), 'eigh: b must be positive definite'],
  [() => m.eig(A, [[1]]), 'eig: a is 2 by 2, but b is 1 by 1'],
  [() => m.eig(A, A, { vector: false }), 'eig: there is no option "vector"'],
  [() => m.norm(A, 3), 'norm: ord must be one of "fro", "nuc", 1, -1, 2, -2, Infinity, -Infinity, not 3'],
  [() => m.norm([1], 'fro'), 'norm: ord must be a number for a vector, not "fro"'],
  [() => m.cond([[1, 2]], 1), 'cond: a must be square unless ord is 2 or -2'],
  [
    () =>
      m.expm([
        [1000, 1],
        [1, 0],
      ]),
    'expm: the exponential of a overflows',
  ],
  [() => m.polyfit([1, 2], [1], 1), 'polyfit: x has 2 points, but y has 1'],
  [() => m.solveBanded([1, 1], A, [1, 2]), 'solveBanded: ab has 2 rows, but widths of 1 and 1 need 3'],
  [
    () =>
      m.solveBanded(
        [0, 1],
        [
          [1, Number.NaN],
          [1, 1],
        ],
        [1, 2],
      ),
    'solveBanded: ab[0][1] must be a finite number, not NaN',
  ],
  [
    () => m.solveTridiagonal([1, 1], [1, 1], [1], [1, 2]),
    'solveTridiagonal: lower has 2 elements, but a diagonal of 2 needs 1',
  ],
  [() => m.solveTridiagonal([1], [1, 1], [1], [1, 2]), 'solveTridiagonal: a is singular'],
  [() => m.factorize(A).solve([1]), 'solve: a has 2 rows, but b has 1 elements'],
  [() => m.convolve([1], []), 'convolve: v must not be empty'],
  [() => m.correlate([1], [1], { mode: 'all' }), 'correlate: mode must be one of "full", "same", "valid", not "all"'],
  [() => m.fft({ re: [1, 2], im: [1] }), 'fft: x.re is 2 long, but x.im is 1 long'],
  [() => m.fft({ re: [1] }, { into: new Float64Array(2) }), 'fft: into takes only a flat result'],
  [() => m.rfft({ re: [1, 2], im: [0, 3] }), 'rfft: x must be real, but x.im[1] is 3'],
  [() => m.fftfreq(4, 0), 'fftfreq: d must be a finite number other than 0'],
])('error %#', (run, message) => expect(run).toThrow(message));

test('empty and least input', () => {
  expect([m.pinv([]), m.expm([]), m.matrixRank([]), m.norm([]), m.slogdet([]), m.factorize([]).solve([])]).toEqual([
    [],
    [],
    0,
    0,
    { sign: 1, logAbsDet: 0 },
    [],
  ]);
  expect([m.eig([], []).values, m.roots([0, 0]), m.roots([0, 2, -2, 0])]).toEqual([
    { re: [], im: [] },
    { re: [], im: [] },
    { re: [1, 0], im: [0, 0] },
  ]);
  expect([m.nullSpace(A), m.pinv([[0, 0]]), m.expm([[0]]), m.solveTridiagonal([], [2], [], [4])]).toEqual([
    [[], []],
    [[0], [0]],
    [[1]],
    [2],
  ]);
  expect([
    m.slogdet([
      [1, 2],
      [2, 4],
    ]),
    m.cond([[0]]),
    m.cond(
      [
        [1, 2],
        [2, 4],
      ],
      1,
    ),
  ]).toEqual([{ sign: 0, logAbsDet: -Infinity }, Infinity, Infinity]);
  expect(m.eig(diagonal([1, 2, 0]), diagonal([2, 0, 0])).values.re.sort()).toEqual([0.5, Infinity, Number.NaN]);
});

test('norms, and weights', () => {
  expect([0, 1, 2, Infinity, -Infinity].map((ord) => m.norm([3, 0, -4], ord))).toEqual([2, 7, 5, 4, 0]);
  expect([1, -1, Infinity, -Infinity].map((ord) => m.norm(A, ord))).toEqual([6, 4, 7, 3]);
  expect([m.norm({ re: [3 * 2 ** 900], im: [4 * 2 ** 900] }), m.norm([[1, Number.NaN]], 1)]).toEqual([
    5 * 2 ** 900,
    Number.NaN,
  ]);
  expectNear(
    m.polyfit(
      [0, 1],
      [
        [0, 5],
        [10, 5],
      ],
      0,
      { weights: [1, 2] },
    ),
    [[8, 5]],
  );
});

test('complex matrices of any size, through the blocked paths', () => {
  fc.assert(
    fc.property(fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 60, max: 75 })), fc.nat(1000), (n, seed) => {
      const [a, b, tall] = [complex(n, n, seed), complex(n, n, seed + 1), complex(n + 3, n, seed + 2)];
      const [hermitian, definite] = [a, tall].map((x) => m.matmul(adjoint(x), x));
      for (const x of [m.solve(a, b), m.factorize(a).solve(b), m.matmul(m.inv(a), b)]) expectNear(m.matmul(a, x), b);
      expectNear(m.matmul(a.re, m.factorize(a.re).solve(b)), b, 1e-9);
      for (const x of [m.lstsq(tall, m.matmul(tall, b)).x, m.matmul(m.pinv(tall), m.matmul(tall, b))]) expectNear(x, b);
      expectNear(m.matmul(adjoint(tall), m.lstsq(adjoint(tall), b).x), b);
      expectNear(m.norm(m.matmul(adjoint(tall), m.nullSpace(adjoint(tall)))), 0);
      const { l } = m.cholesky(definite);
      expectNear(m.matmul(l, adjoint(l)), definite);
      const pair = m.eigh(hermitian, definite);
      expectNear(
        m.matmul(hermitian, pair.vectors),
        m.matmul(m.matmul(definite, pair.vectors), diagonal(pair.values)),
        1e-7,
      );
      const { values, vectors } = m.eig(a, b);
      expectNear(
        m.matmul(a, vectors),
        m.matmul(m.matmul(b, vectors), { re: diagonal(values.re), im: diagonal(values.im) }),
      );
      const negated = m.matmul(diagonal(list(n, () => -1)), a);
      expectNear(m.matmul(m.expm(a), m.matmul(m.expm(negated), b)), b, 1e-7);
    }),
    { numRuns: 8 },
  );
});

test('kept factors outlast their matrix and other calls', () => {
  const a = { data: Float64Array.of(2, 1, 4e20, 3e20), rows: 2, cols: 2 };
  const factors = m.factorize(a);
  a.data.fill(0);
  m.inv(random(100, 100, 1));
  expectNear(
    factors.solve([
      [4, 2],
      [10e20, 4e20],
    ]),
    [
      [1, 1],
      [2, 0],
    ],
  );
});

test('a band solve agrees with the full one, whatever the corners hold', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 90 }), fc.nat(40), fc.nat(40), (n, lower, upper) => {
      const a = random(n, n, n).map((row, i) =>
        row.map((value, j) => (i - j > lower || j - i > upper ? 0 : value + 3 * Number(i === j))),
      );
      const ab = list(lower + upper + 1, (k) => list(n, (j) => a[k - upper + j]?.[j] ?? Number.NaN));
      const b = complex(n, 2, 1);
      expectNear(m.solveBanded([lower, upper], ab, b), m.solve(a, b), 1e-8);
    }),
    { numRuns: 30 },
  );
});

describe('signals', () => {
  test('a flat array is interleaved, and { re } is real', () => {
    expect(m.fft([1, 2, 3, 4])).toEqual(Float64Array.of(4, 6, -2, -2));
    expectNear(m.fft({ re: [1, 2, 3, 4] }), { re: [10, -2, -2, -2], im: [0, 2, 0, -2] });
    expectNear(m.irfft(m.rfft({ re: [1, 2, 3] }), { n: 3 }), [1, 2, 3]);
    expectNear(m.fft2([[1, 2, 9]], { shape: [2, 2], norm: 'ortho' }), {
      re: [
        [1.5, -0.5],
        [1.5, -0.5],
      ],
      im: [
        [0, 0],
        [0, 0],
      ],
    });
  });

  test('a fill value spoils only the sums that it is in', () => {
    expect(m.convolve([Infinity, 1, 1, Number.NaN, 1], [1, 2])).toEqual([
      Infinity,
      Infinity,
      3,
      Number.NaN,
      Number.NaN,
      2,
    ]);
  });

  test('long signals give the same sums by either method', () => {
    const [x, v] = [randomArray(30_000, 1), randomArray(700, 2)];
    for (const mode of ['full', 'same', 'valid'])
      expectNear(m.correlate(v, x, { mode, method: 'fft' }), m.correlate(v, x, { mode }));
  });

  test("a transform's bits do not depend on the engine's sine and cosine", () => {
    const [{ sin, cos }, impulse] = [Math, list(1234, (k) => Number(k === 1))];
    Math.sin = Math.cos = () => Number.NaN;
    let spectrum;
    try {
      spectrum = m.rfft(impulse);
    } finally {
      Object.assign(Math, { sin, cos });
    }
    expectNear(
      spectrum,
      list(618, (k) => [cos((Math.PI * k) / 617), -sin((Math.PI * k) / 617)]),
      3e-15,
    );
  });
});
