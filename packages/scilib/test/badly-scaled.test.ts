import { seededRandom } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  cond,
  det,
  eig,
  eigh,
  factorize,
  inv,
  lstsq,
  matmul,
  polyfit,
  roots,
  slogdet,
  solve,
  solveBanded,
  solveTridiagonal,
  svd,
  transpose,
} from '../src/modern.ts';

const list = (n, element) => Array.from({ length: n }, (_, i) => element(i));
const square = (n, element) => list(n, (i) => list(n, (j) => element(i, j)));
const fromRoots = (values) => values.reduce((p, x) => p.concat(0).map((c, i) => c - (i ? x * p[i - 1] : 0)), [1]);
const companion = (p) => square(p.length - 1, (i, j) => (i === 0 ? -p[j + 1] / p[0] : Number(i === j + 1)));
const zerosLike = (a) => a.map((row) => row.map(() => 0));
const wilkinson = (n) => square(n, (i, j) => (j === n - 1 || i === j ? 1 : -Number(i > j)));
const exponents = (n, most) => fc.array(fc.integer({ min: -most, max: most }), { minLength: n, maxLength: n });

function expectRelative(found, exact, tolerance = 1e-12) {
  const [x, y] = [found, exact].map((values) => [values].flat(2));
  expect(x.length).toBe(y.length);
  expect(Math.max(...y.map((value, k) => (x[k] === value ? 0 : Math.abs(x[k] / value - 1))))).toBeLessThan(tolerance);
}

function expectRoots({ re, im }, exact, tolerance) {
  const errors = exact.map((x) => Math.min(...re.map((y, k) => Math.hypot(y - x, im[k]))) / Math.abs(x));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

describe('eigenvalues', () => {
  test.each([
    [[-1, -1e-3, -1e-6, -1e-7]],
    [list(12, (k) => -1e-3 / 2 ** k)],
    [[1e100, -1e30, 1, 1e-60, -1e-140]],
    [list(60, (k) => (-1.4) ** (k - 30))],
  ])('of a companion matrix, real and complex, %#', (exact) => {
    const a = companion(fromRoots(exact));
    const identity = square(a.length, (i, j) => Number(i === j));
    for (const { values } of [eig(a), eig({ re: a }), eig(a, identity)]) expectRoots(values, exact, 1e-9);
    expectRoots(roots(fromRoots(exact)), exact, 1e-9);
  });

  test('of a definite pair multiply to det A / det B, wherever the large rows of A are', () => {
    const diagonal = [1e12, 1e-24, -1, 1e24, 1e-12, 3e-6];
    const a = square(6, (i, j) => (i === j ? diagonal[i] : 0));
    // Its determinant is its order plus one.
    const b = square(6, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
    for (const { values } of [eigh(a, b), eigh({ re: a }, { re: b })]) {
      expectRelative(
        values.reduce((product, value) => product * value),
        -3e-6 / 7,
      );
    }
  });

  test('roots whose companion matrix would overflow', () => {
    expectRoots(roots([1e-200, -3, 2e200]), [1e200, 2e200], 1e-14);
    expect(() => roots([1e-200, 1e200])).toThrow('roots: p[0] is so small that a root overflows');
  });

  test('the roots of x^16 = 1e48 all have modulus 1000', () => {
    const { re, im } = eig(companion([1, ...list(15, () => 0), -1e48])).values;
    expectRelative(
      re.map((x, k) => Math.hypot(x, im[k])),
      re.map(() => 1000),
    );
  });

  test('are the same with vectors and without, and the vectors suit them', () => {
    const element = fc
      .tuple(fc.constantFrom(0, 0, 1, -1, 3), fc.integer({ min: -12, max: 12 }))
      .map(([x, power]) => x * 10 ** power);
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 6 }),
        fc.array(element, { minLength: 36, maxLength: 36 }),
        fc.boolean(),
        (n, values, isComplex) => {
          const re = square(n, (i, j) => values[6 * i + j]);
          const a = isComplex ? { re, im: transpose(re) } : re;
          const { values: w, vectors: x } = eig(a);
          expect(eig(a, { vectors: false }).values).toEqual(w);
          const image = matmul(a, x);
          const residuals = square(n, (i, j) =>
            Math.hypot(
              image.re[i][j] - (w.re[j] * x.re[i][j] - w.im[j] * x.im[i][j]),
              image.im[i][j] - (w.re[j] * x.im[i][j] + w.im[j] * x.re[i][j]),
            ),
          );
          expect(Math.max(...residuals.flat())).toBeLessThanOrEqual(1e-13 * Math.max(...re.flat().map(Math.abs)));
        },
      ),
      { numRuns: 300 },
    );
  });

  test('multiply to the determinant, however the rows and columns are scaled', () => {
    fc.assert(
      fc.property(exponents(6, 200), exponents(6, 200), fc.nat(), (rows, cols, seed) => {
        const random = seededRandom(seed);
        const core = square(6, (i, j) => (i === j ? 4 + random() : random() < 0.4 ? random() - 0.5 : 0));
        const a = core.map((row, i) => row.map((value, j) => value * 2 ** (rows[i] + cols[j])));
        const { re, im } = eig(a).values;
        const exact = Math.log2(det(core)) + [...rows, ...cols].reduce((x, y) => x + y);
        expect(re.reduce((total, x, k) => total + Math.log2(Math.hypot(x, im[k])), 0)).toBeCloseTo(exact, 8);
      }),
      { numRuns: 60 },
    );
  });

  test('of a pair whose shifts could overflow are numbers', () => {
    const a = [
      [0, 1e127, 2e35, 0, 0],
      [0, -1e46, 0, 2e-30, -2e36],
      [1e43, 2e10, -1e98, 0, 0],
      [-1e-92, 0, -1e150, 1e-144, -1e149],
      [0, 0, 0, 1e70, -1e73],
    ];
    const b = [
      [1e-107, 0, 0, -1e78, -1e107],
      [2e61, 0, -1e20, 0, -1e21],
      [1e-130, -2e148, 2e-94, 0, -1e113],
      [1e12, 0, 0, 0, 0],
      [0, 0, 0, -1e148, 1e-136],
    ];
    const { re, im } = eig(a, b).vectors;
    expect([re, im].flat(2).every(Number.isFinite)).toBe(true);
  });

  test('and singular values 400 decades apart keep their digits', () => {
    const units = [1, 1e-100, 1e100, 1e-60, 1e60];
    // With ones beside a diagonal of twos, the pivots are (k + 2) / (k + 1), and so are the graded values.
    const a = square(5, (i, j) => units[i] * units[j] * (i === j ? 2 : 1));
    const exact = [1e200, 1e120, 1, 1e-120, 1e-200].map((size, k) => (size * (k + 2)) / (k + 1));
    expectRelative(svd(a).s, exact);
    expectRelative(eigh(a).values.reverse(), exact);
  });
});

describe('square systems', () => {
  test('neither look singular nor leave the range because of their units', () => {
    expectRelative(
      solve(
        [
          [1e17, 1, 0],
          [1e17, -1, 0],
          [0, 1, 1],
        ],
        [2, 0, 2],
      ),
      [1e-17, 1, 1],
    );
    expectRelative(
      solve(
        [
          [1e200, 1],
          [1e200, -1],
        ],
        [1e-150, -1e-150],
      )[1],
      1e-150,
    );
    expectRelative(
      solve(
        [
          [0.5, 0.5],
          [0.5, -0.5],
        ],
        [1.2e308, 0],
      ),
      [1.2e308, 1.2e308],
    );
    expectRelative(
      solve(
        [
          [1e200, 1e-200],
          [0, 1e-200],
        ],
        [0, 1],
      ),
      [-1e-200, 1e200],
    );
    expectRelative(
      solve(
        [
          [1, 0],
          [0, 1],
        ],
        [1e308, 1e-308],
      ),
      [1e308, 1e-308],
    );
    expectRelative(
      solve(
        [
          [1.7e308, 1.7e308],
          [1.7e308, -1.7e308],
        ],
        [1.7e308, 0],
      ),
      [0.5, 0.5],
    );
    expectRelative(
      solve(
        [
          [5e-324, 0],
          [5e-324, 1e-323],
        ],
        [1e-323, 2e-323],
      ),
      [2, 1],
    );
    expectRelative(
      inv([
        [1e160, 1e-160],
        [1e160, -1e-160],
      ]),
      [
        [5e-161, 5e-161],
        [5e159, -5e159],
      ],
    );
    expectRelative(
      det([
        [1e200, 1e-200, 0],
        [1e200, 0, 0],
        [0, 1, 1],
      ]),
      -1,
    );
    expectRelative(
      det([
        [1, 1, 1],
        [1, 1e-20, 0],
        [1, 0, 1e-20],
      ]),
      -2e-20,
    );
  });

  test('have the same answers in any units, full or sparse, real or complex', () => {
    fc.assert(
      fc.property(
        exponents(12, 490),
        exponents(12, 490),
        fc.nat(),
        fc.constantFrom(0.1, 0.3, 1),
        (rows, cols, seed, density) => {
          const random = seededRandom(seed);
          const core = square(12, (i, j) =>
            (5 * i) % 12 === j ? 13 : random() < density ? Math.round(2 * random() - 1) : 0,
          );
          const [y, a] = [
            list(12, (k) => k + 1),
            core.map((row, i) => row.map((value, j) => value * 2 ** (rows[i] + cols[j]))),
          ];
          const [b, x] = [
            matmul(core, y).map((value, i) => value * 2 ** rows[i]),
            y.map((value, j) => value * 2 ** -cols[j]),
          ];
          expectRelative(
            [solve(a, b), factorize(a).solve(b), solve({ re: zerosLike(a), im: a }, { re: b.map(() => 0), im: b }).re],
            [x, x, x],
          );
          expect(slogdet(a).logAbsDet).toBeCloseTo(
            Math.log(Math.abs(det(core))) + Math.LN2 * [...rows, ...cols].reduce((p, q) => p + q),
            9,
          );
        },
      ),
    );
  });

  test('that are singular are refused in any units', () => {
    fc.assert(
      fc.property(
        exponents(7, 100),
        exponents(7, 100),
        fc.nat(),
        fc.integer({ min: 2, max: 7 }),
        (rows, cols, seed, n) => {
          const random = seededRandom(seed);
          const factor = () => list(n, () => list(n - 1, () => Math.round(10 * random() - 5)));
          const a = matmul(factor(), transpose(factor())).map((row, i) =>
            row.map((value, j) => value * 2 ** (rows[i] + cols[j])),
          );
          expect(() => inv(a)).toThrow(expect.objectContaining({ code: 'SINGULAR_MATRIX' }));
        },
      ),
      { numRuns: 1000 },
    );
  });

  test.each([30, 60, 1100])("Wilkinson's matrix of order %i, whose pivots double at each step", (n) => {
    const [a, x] = [wilkinson(n), list(n, (i) => 2 + Math.sin(i))];
    expectRelative(solve(a, matmul(a, x)), x, 1e-11);
    expect(slogdet(a)).toEqual({ sign: 1, logAbsDet: expect.closeTo((n - 1) * Math.LN2, 9) });
    if (n > 100) return;
    expectRelative(matmul(inv(a), matmul(a, x)), x, 1e-11);
    expectRelative(cond(a, 1), n);
  });

  test('growth within a band is mended or reported', () => {
    const outcome = (n) => {
      const [a, x] = [wilkinson(n), list(n, (i) => 2 + Math.sin(i))];
      const ab = list(2 * n - 1, (k) => list(n, (j) => a[k - (n - 1) + j]?.[j] ?? 0));
      expectRelative(solveBanded([n - 1, n - 1], ab, matmul(a, x)), x, 1e-11);
    };
    outcome(40);
    expect(() => outcome(200)).toThrow(expect.objectContaining({ code: 'PIVOT_GROWTH' }));
  });

  test('a long tridiagonal system in wild units', () => {
    const [n, random] = [50_000, seededRandom(1)];
    const [rows, cols] = [0, 1].map(() => list(n, () => 2 ** Math.round(600 * random() - 300)));
    const diagonal = (down, across, value) => list(n - down - across, (k) => value * rows[k + down] * cols[k + across]);
    const x = solveTridiagonal(
      diagonal(1, 0, -1),
      diagonal(0, 0, 3),
      diagonal(0, 1, -1),
      rows.map((unit, i) => unit * (i % (n - 1) ? 1 : 2)),
    );
    expect(x.every((value, j) => Math.abs(value * cols[j] - 1) < 1e-13)).toBe(true);
  });
});

describe('least squares', () => {
  const days = list(10, (day) => day);
  const [times, readings] = [days.map((day) => 1.7e12 + day * 864e5), days.map((day) => 20 + day / 2)];
  const [slope, intercept] = [0.5 / 864e5, 20 - (0.5 * 1.7e12) / 864e5];

  test('a line through timestamps', () => {
    const { x, rank } = lstsq(
      times.map((time) => [1, time]),
      readings,
    );
    expect(rank).toBe(2);
    expectRelative([x, polyfit(times, readings, 1)], [intercept, slope, slope, intercept], 1e-10);
  });

  test('the shortest solution is so in the units given', () => {
    const { x, rank, residualNorm } = lstsq(
      times.map((time) => [1, time, 2 * time, 0]),
      readings,
    );
    expect([rank, residualNorm]).toEqual([2, expect.closeTo(0, 9)]);
    expectRelative(x, [intercept, slope / 5, (2 * slope) / 5, 0], 1e-9);
  });

  test('the units of the columns do not decide the rank', () => {
    fc.assert(
      fc.property(exponents(5, 490), fc.nat(), (units, seed) => {
        const random = seededRandom(seed);
        const [core, y] = [list(9, () => list(5, () => random() - 0.5)), [1, 2, 3, 4, 5]];
        const { x, rank } = lstsq(
          core.map((row) => row.map((value, j) => value * 2 ** units[j])),
          matmul(core, y),
        );
        expect(rank).toBe(5);
        expectRelative(
          x,
          y.map((value, j) => value * 2 ** -units[j]),
          1e-11,
        );
      }),
    );
  });

  test("Kahan's matrix, which pivoted QR takes for one of full rank", () => {
    const [n, sine, cosine] = [120, Math.sin(1.2), Math.cos(1.2)];
    const a = square(n, (i, j) => sine ** i * (1 - 1e-13 * j) * (i === j ? 1 : i < j ? -cosine : 0));
    const { x, rank } = lstsq(
      a,
      matmul(
        a,
        list(n, () => 1),
      ),
    );
    expect(rank).toBe(n - 1);
    expect(Math.hypot(...x)).toBeLessThan(Math.sqrt(n));
  });
});
