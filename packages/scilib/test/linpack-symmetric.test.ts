import { describe, expect, test } from 'vitest';
import { cpofa, ssifa, ssisl } from '../src/index.ts';
import {
  band,
  definite,
  expectDeterminant,
  expectInverse,
  expectSharp,
  expectSolves,
  expectWitness,
  family,
  hermitian,
  mirrored,
  ORDERS_AND_SCALES,
  packed,
  symmetric,
  triangle,
  widthOf,
} from './linpack-cases.ts';
import {
  adjoint,
  entry,
  expectClose,
  load,
  masked,
  matrixOf,
  part,
  product,
  randomMatrix,
  scaled,
  store,
  transpose,
  upper,
} from './reference-matrices.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const upperBand = (m) => (n) => ({ ...band(n, m, 0), sizes: [m + 3, n, m] });

describe.each(
  ['s', 'c'].flatMap((type) => [
    [`${type}po`, Number.POSITIVE_INFINITY, triangle],
    [`${type}pp`, Number.POSITIVE_INFINITY, packed],
    ...[0, 15, 16, 60].map((m) => [`${type}pb`, m, upperBand(m)]),
  ]),
)('%s with %d diagonals', (prefix, m, layoutFor) => {
  const [width, routines] = [widthOf(prefix), family(prefix)];
  const banded = (n) => masked(definite(width, n), (i, j) => Math.abs(i - j) <= m);

  test.each([...ORDERS_AND_SCALES, ...(prefix === 'spo' ? [[301, 1]] : [])])('order %i at scale %d', (n, scale) => {
    const [a, layout] = [scaled(banded(n), scale), layoutFor(n)];
    const [array, shared] = [store(width, a, layout), inShared(store(width, a, layout))];
    const [z, det] = [new Float64Array(width * n), new Float64Array(2)];
    expect(routines.fa(shared, ...layout.sizes)).toBe(0);
    const { rcond, info } = routines.co(array, ...layout.sizes, z);
    expect([info, sameBits(array, shared)]).toEqual([0, true]);
    const r = load(width, array, n, n, layout);
    expectClose(product(adjoint(r), r), a);
    expectWitness(width, a, rcond, z);
    expectSolves(width, a, (b) => routines.sl(array, ...layout.sizes, b));
    routines.di(array, ...layout.sizes, det, 11);
    expectDeterminant(a, det);
    if (prefix.endsWith('b')) return;
    const inverse = mirrored(load(width, array, n, n, layout));
    expectInverse(a, inverse);
    expectSharp(a, inverse, rcond);
  });

  test.each([
    [1, 1],
    [6, 3],
    [90, 1],
    [90, 43],
    [90, 90],
  ])('order %i stops at the minor of order %i', (n, order) => {
    const [a, layout, k] = [banded(n), layoutFor(n), order - 1];
    a.re[k * (n + 1)] = 0;
    const array = store(width, a, layout);
    expect(routines.co(array.slice(), ...layout.sizes, new Float64Array(width * n))).toEqual({ rcond: 0, info: order });
    expect(routines.fa(array, ...layout.sizes)).toBe(order);
    const result = load(width, array, n, n, layout);
    expectClose(product(adjoint(part(result, k, k)), part(result, k, order)), part(a, k, order));
    const rest = (i, j) => i <= j && (j > k || i === k);
    expectClose(masked(result, rest), masked(a, rest), 0);
  });
});

test.each([3, 40])('at order %i an imaginary part or a NaN on the diagonal is not positive', (n) => {
  for (const [at, value] of [
    [1, 1e-9],
    [0, Number.NaN],
  ]) {
    const array = store(2, definite(2, n));
    array[2 * (n + 1) + at] = value;
    expect(cpofa(array, n, n)).toBe(2);
  }
});

/** Undoes the steps from the first block outwards, which gives A back only if they are in LINPACK's form. */
function rebuild(factors, kpvt, mirror) {
  const n = factors.rows;
  const startOf = [];
  for (let k = 0; k < n; k += kpvt[k] < 0 ? 2 : 1) startOf.push(...(kpvt[k] < 0 ? [k, k] : [k]));
  const d = mirrored(
    masked(factors, (i, j) => startOf[i] === startOf[j]),
    mirror,
  );
  const u = matrixOf(n, n, (i, j) => (i < startOf[j] ? entry(factors, i, j).map((x) => -x) : Number(i === j)));
  for (const k of new Set(startOf)) {
    const other = Math.abs(kpvt[k]) - 1;
    for (let j = 0; j < n && startOf[j] <= k; j++) {
      for (const x of [u.re, u.im]) [x[k + j * n], x[other + j * n]] = [x[other + j * n], x[k + j * n]];
    }
  }
  return product(product(u, d), mirror(u));
}

describe.each(['ssi', 'ssp', 'chi', 'chp', 'csi', 'csp'])('%s', (prefix) => {
  const [width, routines, hasInertia] = [widthOf(prefix), family(prefix), !prefix.startsWith('cs')];
  const [selfAdjoint, mirror] = hasInertia ? [hermitian, adjoint] : [symmetric, transpose];
  const layoutFor = prefix.endsWith('i') ? triangle : packed;
  const finish = (array, n, kpvt, det, inert, job) =>
    routines.di(array, ...layoutFor(n).sizes, kpvt, det, ...(hasInertia ? [inert] : []), undefined, job);

  test.each([
    ['a zero diagonal', (x, i, j) => (i === j ? 0 : x), 0],
    ['a saddle point', (x, i, j) => (Math.min(i, j) >= 60 ? 0 : x), 0],
    ['grading', (x, i, j) => x.map((value) => value * 2 ** (-i - j)), 0],
    ['two empty rows', (x, i, j) => ([i, j].some((k) => k === 0 || k === 70) ? 0 : x), 1],
  ])('panels keep the stored form with %s', (_kind, change, info) => {
    const n = 101;
    const random = selfAdjoint(randomMatrix(width, n, n, 3));
    const [a, layout] = [matrixOf(n, n, (i, j) => change(entry(random, i, j), i, j)), layoutFor(n)];
    const [array, kpvt] = [store(width, a, layout), new Int32Array(n)];
    expect(routines.fa(array, ...layout.sizes, kpvt)).toBe(info);
    expectClose(rebuild(load(width, array, n, n, layout), kpvt, mirror), a);
  });

  test.each(ORDERS_AND_SCALES)('order %i at scale %d', (n, scale) => {
    const [a, layout] = [scaled(selfAdjoint(randomMatrix(width, n, n, n)), scale), layoutFor(n)];
    const [array, shared] = [store(width, a, layout), inShared(store(width, a, layout))];
    const [kpvt, z, det] = [new Int32Array(n), new Float64Array(width * n), new Float64Array(hasInertia ? 2 : 4)];
    expect(routines.fa(shared, ...layout.sizes, kpvt)).toBe(0);
    const rcond = routines.co(array, ...layout.sizes, kpvt, z);
    expect([sameBits(array, shared), n < 16 || kpvt.some((entry) => entry < 0)]).toEqual([true, true]);
    expectClose(rebuild(load(width, array, n, n, layout), kpvt, mirror), a);
    expectWitness(width, a, rcond, z);
    expectSolves(width, a, (b) => routines.sl(array, ...layout.sizes, kpvt, b));
    finish(array, n, kpvt, det, undefined, 11);
    expectDeterminant(a, det);
    const inverse = mirrored(load(width, array, n, n, layout), mirror);
    expectInverse(a, inverse);
    expectSharp(a, inverse, rcond);
  });

  test('a singular matrix: the first zero block, rcond 0, a null vector, det 0 and the inertia', () => {
    // By Sylvester's law X D Xᴴ has the inertia of D: here 12 positive, 6 negative and 2 zero.
    const n = 20;
    const used = (k) => k !== 4 && k !== 11;
    const x = masked(randomMatrix(width, n, n, 5), (i, j) => used(i) && used(j));
    const d = matrixOf(n, n, (i, j) => (i !== j ? 0 : i < 14 ? 1 : -1));
    const [a, layout] = [selfAdjoint(product(product(x, d), mirror(x))), layoutFor(n)];
    const [array, kpvt, z] = [store(width, a, layout), new Int32Array(n), new Float64Array(width * n)];
    const info = routines.fa(array.slice(), ...layout.sizes, kpvt);
    expect(routines.co(array, ...layout.sizes, kpvt, z)).toBe(0);
    expectWitness(width, a, 0, z);
    const factors = upper(load(width, array, n, n, layout));
    expect(info).toBe(1 + kpvt.findIndex((_, k) => factors.re[k * (n + 1)] === 0));
    const [det, inert] = [new Float64Array(4).fill(7), new Int32Array(3)];
    finish(array, n, kpvt, det, inert, hasInertia ? 110 : 10);
    expect([det[0], det[1], ...inert]).toEqual(hasInertia ? [0, 0, 12, 6, 2] : [0, 0, 0, 0, 0]);
  });
});

test('a zero diagonal element is no pivot, however small its column', () => {
  const [a, kpvt] = [Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1e-200, 0), new Int32Array(3)];
  ssifa(a, 3, 3, kpvt);
  expect([...kpvt]).toEqual([1, -2, -2]);
});

test.each([[[0, 2]], [[2, 2]], [[1, -1]], [[-1, 2]], [[-2, -2]]])('kpvt %j is refused', (kpvt) => {
  expect(() => ssisl(new Float64Array(4), 2, 2, Int32Array.from(kpvt), new Float64Array(2))).toThrow(
    /ssisl: kpvt\(\d\) cannot be/,
  );
});
