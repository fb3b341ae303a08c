// The kernels work on two, four or eight rows and columns at once, so faults hide at the edges of odd sizes.
import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sgbfa, sgeco, sgefa } from '../src/index.ts';
import {
  cholesky,
  convolve,
  factorize,
  fft,
  fft2,
  fftshift,
  inv,
  lu,
  matmul,
  norm,
  qr,
  solve,
  transpose,
} from '../src/modern.ts';

const side = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 21, max: 75 }));
const seed = fc.integer({ min: 1, max: 1e6 });
const form = fc.constantFrom('nested', 'row', 'column', 'plain');
const check = (property, numRuns = 60) => fc.assert(property, { numRuns });

const table = (rows, cols, element) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => element(i, j)));
const turned = (a) => table(a[0].length, a.length, (i, j) => a[j][i]);
const times = (a, b) => table(a.length, b[0].length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0));

function random(rows, cols, from, shape = (x) => x) {
  const values = randomArray(rows * cols, from);
  return table(rows, cols, (i, j) => shape(values[i * cols + j]));
}

/** Small whole numbers, many of them 0, whose sums and products are exact. */
const whole = (rows, cols, from) => random(rows, cols, from, (x) => Math.trunc(4 * x) + 0);

function inForm(a, kind) {
  const [rows, cols] = [a.length, a[0].length];
  if (kind === 'nested') return a;
  if (kind === 'plain') return { data: a.flat(), rows, cols };
  return { data: Float64Array.from((kind === 'row' ? a : turned(a)).flat()), rows, cols, order: kind };
}

function nested(a) {
  if (Array.isArray(a)) return a;
  return table(a.rows, a.cols, (i, j) => a.data[a.order === 'column' ? i + j * a.rows : i * a.cols + j]);
}

const largestDifference = (a, b) =>
  a.reduce((most, row, i) => Math.max(most, ...row.map((x, j) => Math.abs(x - b[i][j]))), 0);

test('a matrix of any shape and form comes back whole, with no -0', () => {
  const long = fc.constantFrom([3, 301], [300, 17], [257, 259]);
  const property = fc.property(fc.oneof(fc.tuple(side, side), long), seed, form, ([rows, cols], from, kind) => {
    const a = random(rows, cols, from, (x) => Math.trunc(9 * x));
    const expected = turned(a).flatMap((row) => row.map((x) => x + 0));
    expect(
      nested(transpose(inForm(a, kind)))
        .flat()
        .every((x, at) => Object.is(x, expected[at])),
    ).toBe(true);
  });
  check(property, 30);
});

test('one element that is not finite is named, wherever it is', () => {
  const bad = fc.constantFrom(Number.NaN, Infinity, -Infinity);
  const place = fc.oneof(fc.nat(), fc.constant(-1));
  const sides = fc.oneof(fc.tuple(side, side), fc.constantFrom([301, 3], [3, 301]));
  const property = fc.property(sides, place, place, form, bad, ([rows, cols], row, col, kind, value) => {
    const [a, i, j] = [whole(rows, cols, 1), (row + rows) % rows, (col + cols) % cols];
    a[i][j] = value;
    const name = kind === 'nested' ? `a[${i}][${j}]` : `a.data[${kind === 'column' ? i + j * rows : i * cols + j}]`;
    expect(() => lu(inForm(a, kind))).toThrow(`${name} must be a finite number`);
  });
  check(property, 200);
});

test.each([2, 3, 6, 7, 11])('every unequal pair in a matrix of order %i is found', (n) => {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) {
      const a = table(n, n, (p, q) => (p === q ? n : p === i && q === j ? 1e-7 : 0));
      expect(() => cholesky(a)).toThrow(`[${i}][${j}] is 1e-7`);
    }
  }
});

test('products of whole numbers are exact in every form', () => {
  check(
    fc.property(side, side, side, seed, form, form, (m, k, n, from, first, second) => {
      const [a, b] = [whole(m, k, from), whole(k, n, from + 1)];
      const expected = times(a, b);
      expect(largestDifference(nested(matmul(inForm(a, first), inForm(b, second))), expected)).toBe(0);
      expect([...matmul(inForm(a, first), Float64Array.from(turned(b)[0]))]).toEqual(turned(expected)[0]);
    }),
  );
});

test.each([
  [9, 7],
  [67, 130],
  [19, 700],
])('a product of %i by %i with a vector has the same bits in every form', (rows, cols) => {
  const [a, x] = [random(rows, cols, 1), randomArray(cols, 2)];
  const expected = a.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0));
  for (const kind of ['nested', 'row', 'column']) expect([...matmul(inForm(a, kind), x)]).toEqual(expected);
});

test('SGEFA gives the bits of SGBFA, also with ties and zero pivots', () => {
  check(
    fc.property(fc.integer({ min: 1, max: 31 }), seed, fc.constantFrom(0, 1.2, 4), (n, from, spread) => {
      const a = random(n, n, from, (x) => (spread ? Math.trunc(spread * x) : x));
      const [full, ld, diagonal] = [Float64Array.from(turned(a).flat()), 3 * n - 2, 2 * n - 2];
      const band = new Float64Array(ld * n);
      for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) band[diagonal + i - j + j * ld] = a[i][j];
      const [pivots, bandPivots] = [new Int32Array(n), new Int32Array(n)];
      expect(sgefa(full, n, n, pivots)).toBe(sgbfa(band, ld, n, n - 1, n - 1, bandPivots));
      expect(pivots).toEqual(bandPivots);
      expect(full.every((x, at) => x === band[diagonal + (at % n) + Math.floor(at / n) * (ld - 1)])).toBe(true);
    }),
  );
});

test('right-hand sides give the same bits together, alone and from kept factors', () => {
  check(
    fc.property(side, fc.integer({ min: 2, max: 5 }), seed, (n, count, from) => {
      const [a, b] = [random(n, n, from), random(n, count, from + 1)];
      const [x, kept] = [solve(a, b), factorize(a)];
      expect(largestDifference(times(a, x), b)).toBeLessThan(1e-14 * n * norm(x, 1));
      expect(kept.solve(b)).toEqual(x);
      expect(turned(b).map((column) => solve(a, column))).toEqual(turned(x));
      expect(turned(b).map((column) => kept.solve(column))).toEqual(turned(x));
    }),
    30,
  );
});

test("the condition estimate is SGECO's, and no less than the truth", () => {
  check(
    fc.property(side, seed, (n, from) => {
      const a = random(n, n, from);
      const { rcond } = factorize(a);
      const guarded = sgeco(Float64Array.from(turned(a).flat()), n, n, new Int32Array(n), new Float64Array(n));
      expect(rcond / guarded).toBeCloseTo(1, 6);
      expect(rcond * norm(a, 1) * norm(inv(a), 1)).toBeGreaterThan(1 - 1e-9);
    }),
  );
});

test('a Cholesky factor of whole numbers is found exactly, and a failure at its place', () => {
  check(
    fc.property(fc.oneof(side, fc.constantFrom(129, 150)), seed, fc.nat(), (n, from, place) => {
      const l = whole(n, n, from).map((row, i) => row.map((x, j) => (j < i ? x : j === i ? 7 + x : 0)));
      const a = times(l, turned(l));
      expect(largestDifference(cholesky(a).l, l)).toBe(0);
      const k = place % n;
      a[k][k] -= l[k][k] ** 2;
      expect(() => cholesky(a)).toThrow(`leading ${k + 1} by ${k + 1} block`);
    }),
    25,
  );
});

test.each([1e-305, 1e-140, 1, 1e160, 1e305])('qr rebuilds a matrix of size %d with zero columns', (size) => {
  check(
    fc.property(side, side, seed, (rows, cols, from) => {
      const a = random(rows, cols, from).map((row) => row.map((x, j) => (j % 5 === 3 ? 0 : x * size)));
      const { q, r } = qr(a);
      expect(largestDifference(times(q, r), a)).toBeLessThan(1e-13 * size);
    }),
    8,
  );
});

test('a NaN in either signal spoils only the sums that it is part of', () => {
  const mode = fc.constantFrom('full', 'same', 'valid');
  check(
    fc.property(side, side, seed, mode, fc.nat(200), (n, m, from, kind, place) => {
      const [x, y] = [whole(1, n, from)[0], whole(1, m, from + 1)[0]];
      if (place < n) x[place] = Number.NaN;
      else if (place < n + m) y[place - n] = Number.NaN;
      const sums = new Array(n + m - 1).fill(0);
      for (let i = 0; i < n; i++) for (let j = 0; j < m; j++) sums[i + j] += x[i] * y[j];
      const overhang = Math.min(n, m) - 1;
      const [first, cut] = { full: [0, 0], same: [overhang >> 1, overhang], valid: [overhang, 2 * overhang] }[kind];
      expect(convolve(x, y, { mode: kind })).toEqual(sums.slice(first, first + sums.length - cut));
    }),
    200,
  );
});

test.each([1, 2 ** -600, 2 ** 600])('the norm of 9 by 625 elements of size %d is exact in every form', (size) => {
  const a = table(9, 625, (i, j) => ((i + j) % 2 ? size : -size));
  for (const kind of ['nested', 'row', 'column', 'plain']) expect(norm(inForm(a, kind))).toBe(75 * size);
});

test('fft2 is fft along each side, and fftshift rolls both', () => {
  check(
    fc.property(side, side, seed, form, (rows, cols, from, kind) => {
      const a = random(rows, cols, from);
      const along = a.map((re) => fft({ re }));
      const down = a[0].map((_, j) => fft({ re: along.map((y) => y.re[j]), im: along.map((y) => y.im[j]) }));
      const found = fft2(inForm(a, kind));
      for (const part of ['re', 'im'])
        expect(
          largestDifference(
            nested(found[part]),
            table(rows, cols, (i, j) => down[j][part][i]),
          ),
        ).toBeLessThan(1e-11);
      const rolled = table(rows, cols, (i, j) => a[(i + Math.ceil(rows / 2)) % rows][(j + Math.ceil(cols / 2)) % cols]);
      expect(largestDifference(nested(fftshift(inForm(a, kind))), rolled)).toBe(0);
    }),
    25,
  );
});
