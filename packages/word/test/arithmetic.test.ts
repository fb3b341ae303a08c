import { describeWithShared, readSharedTable } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as word from '../src/index.ts';
import { twin } from './arithmetic-twin.ts';

const { crayAdd, crayAddArray, crayDivide, crayMultiply, crayReciprocal, parseCray, parseCrayDouble } = word;
const NAMES = {
  add: 'crayAdd',
  sub: 'craySubtract',
  mul: 'crayMultiply',
  mulr: 'crayMultiplyRounded',
  mulh: 'crayMultiplyHalf',
  iter: 'crayIterate',
  recip: 'crayReciprocal',
  divr: 'crayDivide',
};
const byName = { ...word };
const onArrays = (op, a, b) => byName[`${NAMES[op]}Array`](...(op === 'recip' ? [a] : [a, b]));

describeWithShared('the arithmetic vectors', () => {
  test('all 3,031 match', () => {
    const rows = readSharedTable('vectors/cray-arithmetic.tsv');
    const unroundedDivide = (a, b) =>
      crayMultiply(crayMultiply(word.crayIterate(crayReciprocal(b), b), crayReciprocal(b)), a);
    const wrong = rows.filter(({ op, a, b, result }) => {
      const unit = op === 'div' ? unroundedDivide : byName[NAMES[op]];
      return unit(BigInt(`0x${a}`), BigInt(`0x${b}`)) !== BigInt(`0x${result}`);
    });
    expect(rows.length).toBe(3031);
    expect(wrong).toEqual([]);
  });
});

const near = (centre, reach) => fc.bigInt(centre - reach, centre + reach);
const exponent = fc.oneof(
  { arbitrary: near(0x4000n, 70n), weight: 4 },
  ...[0x2000n, 0x3000n, 0x5000n, 0x6000n].map((centre) => near(centre, 3n)),
  fc.bigInt(0n, 0x7fffn),
  fc.constant(0n),
);
const bits = fc.bigInt(0n, 2n ** 48n - 1n);
const dense = fc.tuple(bits, bits, bits).map(([x, y, z]) => x | y | z);
const coefficient = fc.oneof(fc.noBias(bits), bits, fc.noBias(dense), fc.constant(2n ** 48n - 1n));
const real = fc.tuple(fc.bigInt(0n, 1n), exponent, coefficient).map(([s, e, c]) => (s << 63n) | (e << 48n) | c);

test.each(Object.keys(NAMES))('the kernel agrees with the bigint twin on %s', (op) => {
  const [a, b] = [1, 2].map((seed) => BigUint64Array.from(fc.sample(real, { numRuns: 3000, seed })));
  // Sums are made in pairs until one is near overflow, so the first half has none.
  for (const words of [a, b])
    for (let i = 0; i < 1500; i++) if (((words[i] >> 48n) & 0x7fffn) > 0x5ffen) words[i] ^= 1n << 62n;
  const actual = onArrays(op, a, b);
  expect([...a.keys()].filter((i) => actual[i] !== twin[op](a[i], b[i]))).toEqual([]);
});

describe('range errors', () => {
  const raises = (unit, ...texts) => {
    const status = { rangeError: false };
    unit(...texts.map(parseCray), status);
    return status.rangeError;
  };

  test('overflow and a zero divisor set the flag; underflow does not', () => {
    expect(raises(crayMultiply, '1e2000', '1e2000')).toBe(true);
    expect(raises(crayAdd, '5e2465', '5e2465')).toBe(true);
    expect(raises(crayReciprocal, '0')).toBe(true);
    expect(raises(crayDivide, '1', '0')).toBe(true);
    expect(raises(crayMultiply, '1e-2000', '1e-2000')).toBe(false);
    expect(raises(crayDivide, '1', '3')).toBe(false);
  });

  test('one element of an array is enough', () => {
    const status = { rangeError: false };
    const values = new BigUint64Array(5000).fill(parseCray('2'));
    word.crayReciprocalArray(values, undefined, status);
    expect(status.rangeError).toBe(false);
    values[4321] = 0n;
    expect(word.crayReciprocalArray(values, values, status)[4321]).toBe(0x60007ffc02ff0000n);
    expect(status.rangeError).toBe(true);
  });
});

describe('array forms', () => {
  const counting = (array) => {
    for (let i = 0; i < array.length; i++) array[i] = parseCray(String(i));
    return array;
  };

  test.each(['ordinary', 'shared'])('a scalar operand and an overlapping result in %s arrays', (kind) => {
    const values = counting(kind === 'shared' ? word.allocateShared(BigUint64Array, 5001) : new BigUint64Array(5001));
    const expected = values.slice();
    crayAddArray(parseCray('1'), values.subarray(0, 5000), values.subarray(1));
    expect(values.every((value, i) => value === expected[i])).toBe(true);
    if (kind === 'shared') word.freeShared(values);
  });

  test('bad arguments are named', () => {
    expect(() => crayAddArray(new BigUint64Array(2), new BigUint64Array(3))).toThrow('a has 2 words but b has 3');
    expect(() => crayAddArray(new Float64Array(2), 0n)).toThrow('a must be a BigUint64Array');
    expect(() => crayAdd(1.5, 0n)).toThrow('crayAdd: a must be a word');
    expect(() => crayAdd(0n, -1n)).toThrow('crayAdd: b must be a word');
  });
});

describe('double precision', () => {
  const { crayDoubleAdd, crayDoubleDivide, crayDoubleMultiply, crayDoubleSubtract } = word;
  const [one, three, seven, twentyTwo] = ['1', '3', '7', '22'].map(parseCrayDouble);

  test("gives the words of Cray's own routines", () => {
    const third = crayDoubleDivide(one, three);
    expect(third).toEqual([0x3fffaaaaaaaaaaaan, 0xaaaaaaaaaaabn]);
    expect(crayDoubleMultiply(third, third)).toEqual([0x3ffde38e38e38e38n, 0xe38e38e38e3an]);
    expect(crayDoubleAdd(third, one)).toEqual([0x4001aaaaaaaaaaaan, 0xaaaaaaaaaaaan]);
    expect(crayDoubleSubtract(third, one)).toEqual([0xc000aaaaaaaaaaaan, 0xaaaaaaaaaaacn]);
    expect(crayDoubleDivide(twentyTwo, seven)).toEqual([0x4002c92492492492n, 0x492492492492n]);
  });

  test('a quotient is within 8 units of the exact one', () => {
    const mantissa = fc.bigInt(2n ** 95n, 2n ** 96n - 1n);
    const words = (c) => [(0x4000n << 48n) | (c >> 48n), BigInt.asUintN(48, c)];
    fc.assert(
      fc.property(mantissa, mantissa, (a, b) => {
        const [high, low] = crayDoubleDivide(words(a), words(b));
        const exact = (a << (96n - ((high >> 48n) - 0x4000n))) / b;
        expect(Math.abs(Number(((BigInt.asUintN(48, high) << 48n) | low) - exact))).toBeLessThanOrEqual(8);
      }),
      { numRuns: 1000 },
    );
  });

  test('out of range it gives zero or sets the flag', () => {
    const [huge, tiny] = ['1e2000', '1e-2000'].map(parseCrayDouble);
    const status = { rangeError: false };
    expect(crayDoubleMultiply(tiny, tiny, status)).toEqual([0n, 0n]);
    expect(status.rangeError).toBe(false);
    expect(crayDoubleMultiply(huge, huge, status)[0] >> 48n).toBe(0x6000n);
    expect(status.rangeError).toBe(true);
    status.rangeError = false;
    crayDoubleDivide(one, [0n, 0n], status);
    expect(status.rangeError).toBe(true);
  });
});
