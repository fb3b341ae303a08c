import { runInNewContext } from 'node:vm';
import { seededRandom } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as scilib from '../src/index.ts';
import { inShared } from './shared-arrays.ts';
import { laidOut } from './strided-vectors.ts';

const routines = { ...scilib };
const { iilz, illz, ilsum, isearch, isrcheq, isrchflt, isrchilt, osrchf, osrchi, wheneq } = scilib;
const ORDER = { lt: (x, y) => x < y, le: (x, y) => x <= y, gt: (x, y) => x > y, ge: (x, y) => x >= y };
const SAMENESS = { eq: Object.is, ne: (x, y) => !Object.is(x, y) };
const increment = fc.constantFrom(1, 1, 2, -1, -3);

const integersOf = (bits) => {
  const [min, max] = [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
  return fc.oneof(fc.constantFrom(min, min + 1n, -1n, 0n, 1n, max - 1n, max), fc.bigInt({ min, max }));
};
const anyReal = fc.oneof(fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity, Number.MIN_VALUE, 1), fc.double());
const KINDS = [
  [Float64Array, 'f', anyReal],
  [Int32Array, 'i', integersOf(32n).map(Number)],
  [BigInt64Array, 'i', integersOf(64n)],
  [BigUint64Array, 'i', integersOf(64n)],
];

/** Vectors of a few values, from nearly constant to thoroughly mixed, and one of those values. */
function vectors(element, lengths = fc.nat(300)) {
  const shape = fc.tuple(fc.array(element, { minLength: 3, maxLength: 3 }), lengths, fc.constantFrom(0.02, 0.2, 1));
  return fc.tuple(shape, fc.nat(), fc.nat(2)).map(([[pool, length, mix], seed, pick]) => {
    const random = seededRandom(seed);
    return [Array.from({ length }, () => pool[random() < mix ? Math.floor(3 * random()) : 0]), pool[pick]];
  });
}

function expectFamily(suffix, holds, values, x, inc, target) {
  const n = values.length;
  const expected = values.flatMap((value, i) => (holds(value, target) ? i + 1 : []));
  expect(routines[`isrch${suffix}`](n, x, inc, target), suffix).toBe(n === 0 ? 0 : (expected[0] ?? n + 1));
  for (const length of [n + 1, expected.length]) {
    const index = new Int32Array(length).fill(-7);
    expect(routines[`when${suffix}`](n, x, inc, target, index), suffix).toBe(expected.length);
    expect(index.join(), suffix).toBe([...expected, ...new Array(length - expected.length).fill(-7)].join());
  }
}

function relationsOf(letter) {
  return [...Object.entries(SAMENESS), ...Object.entries(ORDER).map(([name, holds]) => [letter + name, holds])];
}

describe.each(KINDS)('on %o', (Type, letter, element) => {
  test('ISRCH and WHEN agree with the comparison operators', () => {
    fc.assert(
      fc.property(vectors(element), increment, ([values, target], inc) => {
        const x = laidOut(Type, values, inc, target);
        for (const [suffix, holds] of relationsOf(letter)) expectFamily(suffix, holds, values, x, inc, target);
      }),
      { numRuns: 120 },
    );
  });

  test('long vectors give the same positions wherever they lie', () => {
    const long = vectors(element, fc.constantFrom(1100, 2048, 4133));
    fc.assert(
      fc.property(long, fc.boolean(), ([values, target], shared) => {
        const padded = Type.from([target, ...values]);
        const x = (shared ? inShared(padded) : padded).subarray(1);
        for (const [suffix, holds] of relationsOf(letter)) expectFamily(suffix, holds, values, x, 1, target);
      }),
      { numRuns: 20 },
    );
  });

  test('IILZ counts leading zero words, and ILLZ and ILSUM look at sign bits', () => {
    const zero = new Type(1)[0];
    const signed = fc.oneof(
      fc.constant(zero),
      element.filter((value) => !Number.isNaN(value)),
    );
    fc.assert(
      fc.property(vectors(signed), increment, ([values, filler], inc) => {
        const [n, x] = [values.length, laidOut(Type, values, inc, filler)];
        const isTrue = (value) => value < 0 || Object.is(value, -0);
        const before = (stops) => (values.some(stops) ? values.findIndex(stops) : n);
        const expected = [before((value) => !Object.is(value, zero)), before(isTrue), values.filter(isTrue).length];
        expect([iilz(n, x, inc), illz(n, x, inc), ilsum(n, x, inc)]).toEqual(expected);
      }),
    );
  });

  test('the ordered search finds the place and the number of matches', () => {
    const search = Type === Float64Array ? osrchf : osrchi;
    fc.assert(
      fc.property(vectors(element.filter((value) => !Number.isNaN(value))), increment, ([values, target], inc) => {
        values.sort((x, y) => (x < y ? -1 : +(x > y)));
        const [n, x] = [values.length, laidOut(Type, values, inc, target)];
        const iwhere = n && 1 + values.filter((value) => value < target).length;
        const count = values.filter((value) => value === target).length;
        const index = count > 0 || n === 0 ? iwhere : n + 1;
        expect(search(n, x, inc, target, 5)).toEqual({ index, iwhere, inum: n === 0 ? 5 : count });
        expect(search(n, x, inc, target, 0)).toEqual({ index, iwhere, inum: 0 });
      }),
    );
  });
});

test('a strict comparison tells a real from its neighbours, at every exponent', () => {
  for (let exponent = 0n; exponent < 2047n; exponent++) {
    for (const fraction of [0n, 1n, 2n ** 51n + 1n, 2n ** 52n - 1n]) {
      const bits = (exponent << 52n) + fraction;
      const x = new Float64Array(BigUint64Array.of(bits, bits + 1n).buffer);
      const minus = x.map((value) => -value);
      const found = [
        scilib.isrchfgt(2, x, 1, x[0]),
        isrchflt(2, minus, 1, minus[0]),
        isrchflt(2, x, -1, x[1]),
        scilib.isrchfgt(2, minus, -1, minus[1]),
      ];
      if (found.join() !== '2,2,2,2') expect.fail(`${x[0]} gives ${found}`);
    }
  }
});

test('integer targets may be numbers or bigints, signed or not, within the array type or beyond it', () => {
  const values = [-(2 ** 31), -1, 0, 2 ** 31 - 1];
  for (const target of [-(2 ** 40), -(2 ** 31) - 1, -1, 2 ** 31, 2 ** 32 - 1]) {
    for (const [suffix, holds] of relationsOf('i')) {
      const holdsForNumber = (value) => holds(value, target);
      expectFamily(suffix, holdsForNumber, values, Int32Array.from(values), 1, target);
      expectFamily(suffix, holdsForNumber, values, Int32Array.from(values), 1, BigInt.asUintN(64, BigInt(target)));
      expectFamily(suffix, holdsForNumber, values, BigInt64Array.from(values, BigInt), 1, target);
    }
  }
});

test('positions follow the scan, increment 0 repeats an element, and n <= 0 gives 0', () => {
  const x = Float64Array.of(5, 7, 9);
  expect([isrcheq(3, x, -1, 9), isearch(3, x, 1, 9), isearch(3, x, 1, 4), isrcheq(20, x, 0, 7)]).toEqual([1, 3, 4, 21]);
  expect([isrcheq(-1, x, 1, 5), iilz(-1, x, 1), illz(-1, x, 1), ilsum(-1, x, 1)]).toEqual([0, 0, 0, 0]);
  expect(wheneq(20, x, 0, 5, new Int32Array(20))).toBe(20);
  expect(isrcheq(2, runInNewContext('BigInt64Array.of(3n, 4n)'), 1, 4n)).toBe(2);
});

test('positions may replace the integers that are searched', () => {
  const x = Int32Array.of(9, 9, 0, 9, 0);
  expect([wheneq(5, x, 1, 9, x), ...x]).toEqual([3, 1, 2, 4, 9, 0]);
});

test('bad arguments are named, and nothing is written', () => {
  const [x, index] = [Float64Array.of(1, 1, 1), new Int32Array(2)];
  expect(() => wheneq(3, x, 1, 1, index)).toThrow('wheneq: index has 2 elements, but these sizes need at least 3');
  expect([...index]).toEqual([0, 0]);
  expect(() => isrcheq(3, x, 2, 1)).toThrow('isrcheq: x has 3 elements, but these sizes need at least 5');
  expect(() => isrcheq(3, x, 1, 1n)).toThrow('isrcheq: target must be a number, not 1n');
  expect(() => isrcheq(2, index, 1, 0.5)).toThrow('target must be a whole number or a bigint of 64 bits, not 0.5');
  expect(() => isrcheq(2, index, 1, 2n ** 64n)).toThrow('a bigint of 64 bits');
  expect(() => isrcheq(2 ** 40, x, 0, 2)).toThrow('search it in parts');
  expect(() => isrchflt(2, index, 1, 1)).toThrow('isrchflt: x must be a Float64Array, not an Int32Array');
  expect(() => isrchilt(3, x, 1, 1)).toThrow('isrchilt: x must be an Int32Array, BigInt64Array or BigUint64Array');
  expect(() => ilsum(1, undefined, 1)).toThrow('ilsum: x must be');
  expect(() => osrchf(3, x, 1, Number.NaN)).toThrow('osrchf: target is NaN');
  expect(() => osrchi(3, index, 1, 1)).toThrow('osrchi: iarray has 2 elements');
});
