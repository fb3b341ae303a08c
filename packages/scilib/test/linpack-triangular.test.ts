import { describe, expect, test } from 'vitest';
import {
  definite,
  expectDeterminant,
  expectInverse,
  expectSharp,
  expectSolves,
  expectWitness,
  family,
  ORDERS_AND_SCALES,
  widthOf,
} from './linpack-cases.ts';
import { adjoint, fullLayout, load, masked, randomMatrix, scaled, store, sum } from './reference-matrices.ts';
import { sameBits } from './shared-arrays.ts';

describe.each([
  ['str', 0],
  ['str', 1],
  ['ctr', 0],
  ['ctr', 1],
])('%s, upper %i', (prefix, isUpper) => {
  const [width, routines] = [widthOf(prefix), family(prefix)];
  const keep = (i, j) => (isUpper ? i <= j : i >= j);
  const triangular = (n) => masked(sum(definite(width, n), randomMatrix(width, n, n, 1)), keep);

  test.each([...ORDERS_AND_SCALES, [270, 1]])('order %i at scale %d', (n, scale) => {
    const [t, layout] = [scaled(triangular(n), scale), fullLayout(n + 2, n, keep)];
    const [array, z, det] = [store(width, t, layout), new Float64Array(width * n), new Float64Array(2 * width)];
    const rcond = routines.co(array, n + 2, n, z, isUpper);
    expectWitness(width, t, rcond, z);
    expectSolves(width, t, (b) => expect(routines.sl(array, n + 2, n, b, isUpper)).toBe(0));
    expectSolves(width, adjoint(t), (b) => expect(routines.sl(array, n + 2, n, b, 10 + isUpper)).toBe(0));
    expect(routines.di(array, n + 2, n, det, 110 + isUpper)).toBe(0);
    expectDeterminant(t, det);
    expectInverse(t, load(width, array, n, n, layout));
    expectSharp(t, load(width, array, n, n, layout), rcond);
  });

  test('zeros on the diagonal are reported and nothing is changed', () => {
    const t = masked(triangular(6), (i, j) => i !== j || (i !== 1 && i !== 3));
    const [array, b] = [store(width, t), new Float64Array(6 * width).fill(1)];
    expect(routines.sl(array, 6, 6, b, isUpper)).toBe(2);
    expect(routines.di(array, 6, 6, undefined, 10 + isUpper)).toBe(isUpper ? 2 : 4);
    expect([sameBits(array, store(width, t)), b.every((value) => value === 1)]).toEqual([true, true]);
    expect(routines.co(array, 6, 6, b, isUpper)).toBe(0);
    expectWitness(width, t, 0, b);
  });
});
