import { describe, expect, test } from 'vitest';
import { sqrdc } from '../src/index.ts';
import { definite, family, triangle, widthOf } from './linpack-cases.ts';
import {
  adjoint,
  entry,
  expectClose,
  fullLayout,
  identity,
  load,
  masked,
  matrixOf,
  norm,
  part,
  pickColumns,
  product,
  randomMatrix,
  scaled,
  store,
  sum,
  upper,
} from './reference-matrices.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);
const fromOne = (jpvt) => Array.from(jpvt, (j) => j - 1);
const gram = (a) => product(adjoint(a), a);
const diagonalSizes = (r) => range(Math.min(r.rows, r.cols)).map((k) => Math.hypot(...entry(r, k, k)));
const falls = (sizes) => sizes.every((size, k) => k === 0 || size <= sizes[k - 1] * (1 + 1e-7));
const permuted = (a, order) => matrixOf(a.rows, a.cols, (i, j) => entry(a, order[i], order[j]));

/** Q R from the definition of the stored reflections, I - u uᴴ / u(j). */
function rebuild(factors, qraux) {
  let result = upper(factors);
  for (let j = Math.min(factors.rows, factors.cols) - 1; j >= 0; j--) {
    const head = qraux.re[j];
    const u = matrixOf(factors.rows, 1, (i) => (i < j ? 0 : i === j ? head : entry(factors, i, j)));
    if (head !== 0) result = sum(result, product(scaled(u, -1 / head), product(adjoint(u), result)));
  }
  return result;
}

describe.each(['s', 'c'])('%s', (type) => {
  const [width, qr, ch] = [widthOf(type), family(`${type}qr`), family(`${type}ch`)];

  function decompose(x, jpvt?) {
    const { rows: n, cols: p } = x;
    const layout = fullLayout(n + 2, p);
    const [array, shared, qraux] = [
      store(width, x, layout),
      inShared(store(width, x, layout)),
      new Float64Array(width * p),
    ];
    qr.dc(shared, n + 2, n, p, qraux, jpvt?.slice(), undefined, jpvt ? 1 : 0);
    qr.dc(array, n + 2, n, p, qraux, jpvt, undefined, jpvt ? 1 : 0);
    expect(sameBits(array, shared)).toBe(true);
    const factors = load(width, array, n, p, layout);
    expectClose(rebuild(factors, load(width, qraux, p, 1)), jpvt ? pickColumns(x, fromOne(jpvt)) : x);
    return { array, qraux, factors };
  }

  test.each([
    [0, 0, 1],
    [0, 2, 1],
    [2, 0, 1],
    [1, 1, 1],
    [3, 7, 1],
    [20, 16, 1e-280],
    [20, 17, 1e280],
    [64, 64, 1],
    [80, 65, 1],
    [40, 90, 1],
    [140, 73, 1],
  ])('QR of %i by %i at scale %d', (n, p, scale) => {
    const x = scaled(randomMatrix(width, n, p, n + p), scale);
    expect(falls(diagonalSizes(decompose(x, new Int32Array(p)).factors))).toBe(true);
    const { array, qraux } = decompose(x);

    const k = Math.min(n, p);
    const y = randomMatrix(width, n, 1, 4);
    const arrays = [n, n, k, n, n].map((length) => new Float64Array(width * length));
    expect(qr.sl(array, n + 2, n, k, qraux, store(width, y), ...arrays, 11111)).toBe(0);
    const [qy, qty, b, rsd, xb] = arrays.map((result) => load(width, result, result.length / width, 1));
    const factors = load(width, array, n, p, fullLayout(n + 2, p));
    const leading = part(x, n, k);
    expectClose(product(adjoint(upper(part(factors, n, k))), qty), product(adjoint(leading), y), norm(x) * norm(y));
    expectClose(product(adjoint(leading), qy), product(adjoint(upper(part(factors, n, k))), y), norm(x) * norm(y));
    expectClose(product(leading, b), xb, norm(x) * norm(b) + norm(y));
    expectClose(sum(rsd, xb), y);
    expectClose(
      product(adjoint(leading), rsd),
      matrixOf(k, 1, () => 0),
      norm(x) * norm(y),
    );

    // Each digit alone gives the same, even with y's own array for its result.
    for (const [digit, expected] of arrays.entries()) {
      const both = store(width, y);
      qr.sl(
        array,
        n + 2,
        n,
        k,
        qraux,
        both,
        ...arrays.map((_, i) => (i === digit ? both : undefined)),
        10 ** (4 - digit),
      );
      expect(sameBits(both.subarray(0, expected.length), expected)).toBe(true);
    }
  });

  test('pivoting in panels shows the rank, follows a grading and keeps fixed columns', () => {
    const deficient = product(randomMatrix(width, 199, 50, 1), randomMatrix(width, 50, 193, 2));
    const sizes = diagonalSizes(decompose(deficient, new Int32Array(193)).factors);
    expect([sizes.filter((size) => size > 1e-11).length, falls(sizes)]).toEqual([50, true]);
    const random = randomMatrix(width, 192, 197, 3);
    const graded = matrixOf(192, 197, (i, j) => entry(random, i, j).map((x) => x * 0.5 ** i));
    const jpvt = new Int32Array(197);
    [jpvt[9], jpvt[20]] = [1, -1];
    const falling = falls(diagonalSizes(decompose(graded, jpvt).factors).slice(1));
    expect([jpvt[0], jpvt[196], falling]).toEqual([10, 21, true]);
  });

  test('pivoting keeps initial and final columns in their places, and shows the rank', () => {
    const jpvt = Int32Array.of(-1, 0, 5, 0, 0, -3, 1, 0);
    const { factors } = decompose(randomMatrix(width, 12, 8, 1), jpvt);
    expect([jpvt[0], jpvt[1], [...jpvt.slice(6)].sort(), falls(diagonalSizes(factors).slice(2, 6))]).toEqual([
      3,
      7,
      [1, 6],
      true,
    ]);
    const deficient = product(randomMatrix(width, 30, 7, 1), randomMatrix(width, 7, 20, 2));
    const sizes = diagonalSizes(decompose(deficient, new Int32Array(20)).factors);
    expect([sizes.filter((size) => size > 1e-13).length, falls(sizes)]).toEqual([7, true]);
  });

  test('a zero column is skipped, and sqrsl then reports it and leaves b alone', () => {
    const { array, qraux } = decompose(masked(randomMatrix(width, 40, 30, 1), (_, j) => j !== 1 && j !== 20));
    const [y, b] = [new Float64Array(40 * width).fill(1), new Float64Array(30 * width)];
    expect(qr.sl(array, 42, 40, 30, qraux, y, undefined, undefined, b, undefined, undefined, 100)).toBe(21);
    expect([qraux[width], qraux[20 * width], b.every((value) => value === 0)]).toEqual([0, 0, true]);
  });

  test.each([
    [0, 1],
    [1, 1],
    [5, 1e280],
    [32, 1],
    [33, 1e-280],
    [70, 1],
  ])('pivoted Cholesky of order %i at scale %d', (p, scale) => {
    const a = scaled(definite(width, p), scale);
    for (const flags of [undefined, new Int32Array(p), Int32Array.from(range(p), (j) => (j % 3) - 1)]) {
      const [array, jpvt] = [store(width, a, triangle(p)), flags?.slice()];
      expect(ch.dc(array, ...triangle(p).sizes, undefined, jpvt, jpvt ? 1 : 0)).toBe(p);
      const r = load(width, array, p, p, triangle(p));
      expectClose(gram(r), jpvt ? permuted(a, fromOne(jpvt)) : a);
      if (!flags) continue;
      const classes = fromOne(jpvt).map((j) => flags[j]);
      expect(classes).toEqual([...flags].sort((x, y) => y - x));
      expect(falls(diagonalSizes(r).filter((_, k) => classes[k] === 0))).toBe(true);
    }
  });

  test('pivoted Cholesky stops at the rank', () => {
    const a = masked(definite(width, 50), (i, j) => i % 5 !== 0 && j % 5 !== 0);
    const [array, jpvt] = [store(width, a, triangle(50)), new Int32Array(50)];
    expect(ch.dc(array, 53, 50, undefined, jpvt, 1)).toBe(40);
    expectClose(gram(load(width, array, 50, 50, triangle(50))), permuted(a, fromOne(jpvt)));
  });

  /** A least squares problem with two right-hand sides, as the one triangle [R z; 0 rho] for each. */
  function problem(p, scale) {
    const [r, z] = [scaled(upper(definite(width, p)), scale), scaled(randomMatrix(width, p, 2, 8), scale)];
    const zLayout = fullLayout(p + 1, 2);
    const arrays = {
      r: store(width, r, triangle(p)),
      z: store(width, z, zLayout),
      c: new Float64Array(p),
      s: new Float64Array(width * p),
    };
    const read = () =>
      [load(width, arrays.r, p, p, triangle(p)), load(width, arrays.z, p, 2, zLayout)].map((a) => scaled(a, 1 / scale));
    return { ...arrays, read };
  }

  test.each([
    [0, 1],
    [1, 1],
    [6, 1e-280],
    [6, 1e280],
    [40, 1],
  ])('a row is added and removed at order %i and scale %d', (p, scale) => {
    const { r, z, c, s, read } = problem(p, scale);
    const [x, y, rho] = [randomMatrix(width, 1, p, 2), randomMatrix(width, 1, 2, 3), Float64Array.of(2 * scale, -1)];
    const args = [r, p + 3, p, store(width, scaled(x, scale)), z, p + 1, 2, store(width, scaled(y, scale)), rho, c, s];
    const [r0, z0] = read();
    ch.ud(...args);
    const [r1, z1] = read();
    expectClose(gram(r1), sum(gram(r0), gram(x)));
    expectClose(product(adjoint(r1), z1), sum(product(adjoint(r0), z0), product(adjoint(x), y)));
    expect([(rho[0] / scale) ** 2 + gram(z1).re[0], rho[1]]).toEqual([
      expect.closeTo(4 + gram(z0).re[0] + gram(y).re[0], 11),
      -1,
    ]);
    expect(ch.dd(...args)).toBe(1);
    expectClose(read()[0], r0);
    expectClose(read()[1], z0);
    expect([rho[0] / scale, rho[1]]).toEqual([expect.closeTo(2, 12), -1]);
  });

  test('a row that was never there cannot be removed', () => {
    const { r, c, s } = problem(3, 1);
    const before = r.slice();
    expect(ch.dd(r, 6, 3, new Float64Array(3 * width).fill(100), undefined, 0, 0, undefined, undefined, c, s)).toBe(-1);
    expect(sameBits(r, before)).toBe(true);
  });

  test.each(
    [
      [1, 1, 1],
      [2, 1, 2],
      [9, 1, 9],
      [9, 3, 7],
      [9, 4, 5],
    ].flatMap((sizes) => [
      [...sizes, 1],
      [...sizes, 2],
    ]),
  )('of %i columns, %i to %i shift with job %i', (p, k, l, job) => {
    const { r, z, c, s, read } = problem(p, 1);
    const [r0, z0] = read();
    ch.ex(r, p + 3, p, k, l, z, p + 1, 2, c, s, job);
    const order = range(p);
    order.splice(job === 1 ? k - 1 : l - 1, 0, ...order.splice(job === 1 ? l - 1 : k - 1, 1));
    let u = identity(p);
    for (let i = 0; i < l - k; i++) {
      const [top, rotation] = [job === 1 ? l - 2 - i : k - 1 + i, identity(p)];
      const [re, im] = [s[width * i], width === 2 ? s[2 * i + 1] : 0];
      rotation.re.set([c[i], -re], top * (p + 1));
      rotation.re.set([re, c[i]], top * (p + 1) + p);
      rotation.im[top * (p + 1) + 1] = rotation.im[top * (p + 1) + p] = im;
      u = product(rotation, u);
    }
    expectClose(gram(u), identity(p));
    expectClose(read()[0], product(u, pickColumns(r0, order)));
    expectClose(read()[1], product(u, z0));
  });
});

test('the stored form of one reflection, and none for the last row', () => {
  const [x, qraux] = [Float64Array.of(3, 4, 0, 5), new Float64Array(2)];
  sqrdc(x, 2, 2, 2, qraux, undefined, undefined, 0);
  expect([...x, ...qraux]).toEqual([-5, 0.8, -4, 3, 1.6, 0]);
});
