import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gather, scatter } from '../src/index.ts';

test.each([
  [Float64Array, fc.double()],
  [Int32Array, fc.integer()],
  [BigInt64Array, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })],
  [BigUint64Array, fc.oneof(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }), fc.constant(0x7ff0_0000_0000_0001n))],
])('elements of %o move unchanged, and the last store to a place wins', (Type, element) => {
  fc.assert(
    fc.property(fc.array(element, { minLength: 1 }), fc.array(fc.tuple(fc.nat(), element)), (values, picks) => {
      const index = Int32Array.from(picks, ([pick]) => 1 + (pick % values.length));
      const table = Type.from([values[0], ...values]).subarray(1);
      const packed = new Type(index.length);
      gather(index.length, packed, table, index);
      expect([...packed]).toEqual([...index].map((at) => values[at - 1]));
      scatter(
        index.length,
        table,
        index,
        Type.from(picks, ([, value]) => value),
      );
      expect([...table]).toEqual(values.map((old, i) => picks[index.lastIndexOf(i + 1)]?.[1] ?? old));
    }),
  );
});

test.each([0, 4, -1])('index %i throws before anything is written', (bad) => {
  const [a, b, index] = [new Float64Array(3), Float64Array.of(1, 2, 3), Int32Array.of(1, bad)];
  expect(() => gather(2, a, b, index)).toThrow(`gather: index(2) is ${bad}, but b has elements 1 to 3`);
  expect(() => scatter(2, a, index, b)).toThrow(`scatter: index(2) is ${bad}, but a has elements 1 to 3`);
  expect([...a]).toEqual([0, 0, 0]);
});

test('scattering into the indexes uses them as they were', () => {
  const index = Int32Array.of(2, 3, 1);
  scatter(3, index, index, Int32Array.of(70, 80, 90));
  expect([...index]).toEqual([90, 70, 80]);
});

test('mixed types and short arrays are refused', () => {
  const [a, index] = [new Float64Array(2), Int32Array.of(1, 1, 1)];
  expect(() => gather(1, a, new BigUint64Array(1), index)).toThrow('b must be a Float64Array, not a BigUint64Array');
  expect(() => gather(1, [0], a, index)).toThrow(
    'a must be a Float64Array, Int32Array, BigInt64Array or BigUint64Array',
  );
  expect(() => gather(3, a, a, index)).toThrow('gather: a has 2 elements');
  expect(() => scatter(3, a, index, a)).toThrow('scatter: b has 2 elements');
  expect(() => scatter(2, a, index.subarray(2), a)).toThrow('scatter: index has 1 elements');
});
