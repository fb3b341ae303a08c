import { randomArray } from '@coslib/testing';
import { allocateShared, freeShared } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as arlib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { complex, double, expectRefusal, outcome } from './support.ts';

const ordinary = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1.0001e9);
const real = fc.oneof(
  { weight: 6, arbitrary: ordinary.map(Math.abs) },
  { weight: 4, arbitrary: ordinary.map((x) => 30 * x) },
  { weight: 2, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }) },
  fc.constantFrom(0, -0, 1, -1, 0.5, 2 ** 20, 704, -740, 1e-300, 5e-324, Number.NaN, Number.POSITIVE_INFINITY),
);
const integer64 = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(-3n, 3n), fc.constant(-(2n ** 63n)));

/** For each type: its array, its values, and the elements that hold one. */
const TYPES = {
  real: [Float64Array, real, (x) => [x]],
  complex: [Float64Array, fc.tuple(real, real).map(([re, im]) => complex(re, im)), (z) => [z.re, z.im]],
  double: [Float64Array, fc.tuple(real, ordinary).map(([x, t]) => double(x, x * t * 2 ** -54)), (d) => [d.hi, d.lo]],
  triple: [Float64Array, real.map((x) => Float64Array.of(x, x * 1e-17, x * 1e-35)), (t) => [...t]],
  integer: [Int32Array, fc.integer({ min: -2, max: 66 }), (n) => [n]],
  logical: [Int32Array, fc.boolean(), (k) => [Number(k)]],
  integer64: [BigInt64Array, integer64, (n) => [n]],
  word: [BigUint64Array, integer64.map((n) => BigInt.asUintN(64, n)), (n) => [n]],
};

const forms = [
  ...new Map(signatures.filter((row) => row.vector && row.name !== 'RANF').map((row) => [row.vector, row])).values(),
];

describe.each(forms)('$name', ({ args, result = 'triple', run, vector }) => {
  const types = args.filter(({ direction }) => direction === 'in').map(({ type }) => TYPES[type]);
  const [resultArray, , resultElements] = TYPES[result];
  const calls = fc.array(fc.tuple(...types.map(([, values]) => values)), { minLength: 1, maxLength: 9 });

  test('the vector form has the bits of the scalar form, and refuses what it refuses', () => {
    fc.assert(
      fc.property(calls, fc.integer({ min: -2, max: types.length > 1 ? 1 : -1 }), (drawn, scalarAt) => {
        const rows = drawn.map((row) => row.map((value, i) => (i === scalarAt ? drawn[0][i] : value)));
        const operands = (chosen) =>
          types.map(([array, , elements], i) =>
            i === scalarAt ? rows[0][i] : array.from(chosen.flatMap((row) => elements(row[i]))),
          );
        const isRefused = rows.map((row) => typeof outcome(() => run(...row)) === 'string');
        const accepted = rows.filter((_, i) => !isRefused[i]);
        if (accepted.length > 0) {
          const expected = resultArray.from(accepted.flatMap((row) => resultElements(run(...row))));
          expect([...vector(...operands(accepted))]).toEqual([...expected]);
        }
        if (isRefused.includes(true)) {
          expect(() => vector(...operands(rows))).toThrow(new RegExp(`at element ${isRefused.indexOf(true) + 1}$`));
        }
      }),
      { numRuns: 60 },
    );
  });

  if (types.every(([array]) => array === Float64Array) && resultArray === Float64Array && !/^cvmg/.test(run.name)) {
    test('no result is a NaN, an infinity or -0', () => {
      fc.assert(
        fc.property(calls, (rows) => {
          const values = rows.map((row) => outcome(() => run(...row))).filter((value) => typeof value !== 'string');
          expect(values.flatMap(resultElements).filter((x) => !Number.isFinite(x) || Object.is(x, -0))).toEqual([]);
        }),
        { numRuns: 30 },
      );
    });
  }
});

test.each([
  ['sin', 1e6],
  ['cos', 1e6],
  ['exp', 700],
  ['alog', 1e9],
  ['tan', 1e7],
  ['asin', 1],
  ['tanh', 20],
])('%sv matches the scalar form over a long array, ordinary or shared', (name, size) => {
  const { [name]: scalar, [`${name}v`]: vector } = arlib;
  const x = randomArray(4099, 7).map((value) => (name === 'alog' ? Math.abs(value) : value) * size);
  const expected = x.map((value) => scalar(value));
  expect(vector(x)).toEqual(expected);
  const shared = allocateShared(Float64Array, x.length);
  shared.set(x);
  expect(vector(shared.subarray(1))).toEqual(expected.slice(1));
  expect(vector(shared, shared).slice()).toEqual(expected);
  freeShared(shared);
});

test('a vector of several blocks is done whole or not at all', () => {
  const x = Float64Array.from({ length: 2 ** 20 + 3 }, (_, i) => i * i);
  expect(arlib.sqrtv(x).every((root, i) => root === i)).toBe(true);
  x[x.length - 1] = -1;
  expectRefusal(() => arlib.sqrtv(x, x), 'AR005', /at element 1048579$/);
  expect(x[3]).toBe(9);
});

test('the result may overlap an argument, and is not written past its count', () => {
  const x = Float64Array.of(1, 4, 9, 16, 25);
  arlib.sqrtv(x.subarray(0, 3), x.subarray(1));
  expect([...x]).toEqual([1, 1, 2, 3, 25]);
  const z = Float64Array.of(1, 2, 3, 4, 0, 0);
  arlib.conjgv(z.subarray(0, 4), z.subarray(2));
  expect([...z]).toEqual([1, 2, 1, -2, 3, -4]);
});

test('empty vectors give empty results', () => {
  expect(arlib.sinv(new Float64Array())).toEqual(new Float64Array());
  expect(arlib.daddv(new Float64Array(), double(1))).toEqual(new Float64Array());
});

test('a scalar power keeps the bits that an Int32Array would lose', () => {
  expect([...arlib.rtoiv(Float64Array.of(-1, 0.5), 2 ** 32 + 1)]).toEqual([-1, 0]);
});

test('an error names the routine, the value and the element, and says which vector', () => {
  const [good, bad] = [Float64Array.of(1, 2, 3), Float64Array.of(1, -2, 0)];
  expectRefusal(() => arlib.sqrtv(bad), 'AR005', /^sqrtv: the argument must not be negative; got -2 at element 2$/);
  expectRefusal(() => arlib.rtorv(bad, good), 'AR005', /element 2$/);
  expectRefusal(() => arlib.amodv(good, bad), 'AR006', /element 3$/);
  expectRefusal(() => arlib.ldivv(7n, BigInt64Array.of(1n, 0n)), 'AR003', /element 2$/);
  expectRefusal(() => arlib.rtoiv(1e100, Int32Array.of(1, 100)), 'AR001', /element 2$/);
});

test.each([
  [() => arlib.sinv([1, 2]), /must be a Float64Array, not an Array/],
  [() => arlib.sinv(new Float32Array(2)), /must be a Float64Array, not a Float32Array/],
  [() => arlib.sinv(), /must be a number, not undefined/],
  [() => arlib.sinv(new Float64Array(3), new Float64Array(2)), /result has 2 elements/],
  [() => arlib.atan2v(new Float64Array(3), new Float64Array(2)), /equally long, not 3 and 2/],
  [() => arlib.dexpv(new Float64Array(3)), /each value takes 2/],
  [() => arlib.daddv(new Float64Array(2), 1), /second argument must be two numbers \{ hi, lo \}/],
  [() => arlib.andv(new BigUint64Array(2), 2n ** 64n), /at most 64 bits/],
  [() => arlib.cvmgpv(new Float64Array(2), new Int32Array(2), 0), /second argument must be a Float64Array/],
])('a wrong argument is named: case %#', (call, message) => {
  expectRefusal(call, 'BAD_ARGUMENT', message);
});
