import { describeWithShared, readShared } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeDoubles, decodeReals, encodeDoubles, encodeReals } from '../src/index.ts';
import { exactNumber, roundTo, spell, top, unitOf } from './exact-reals.ts';

const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));

describe.each([
  ['vaxf', 8, 23],
  ['vaxd', 8, 55],
  ['vaxg', 11, 52],
])('%s', (format, exponentBits, fractionBits) => {
  const size = (1 + exponentBits + fractionBits) / 8;
  const bias = 2 ** (exponentBits - 1);
  const stored = (negative, field, fraction) => {
    const bits = (BigInt(negative * 2 * bias + field) << BigInt(fractionBits)) | fraction;
    return new Uint8Array(Buffer.from(bits.toString(16).padStart(2 * size, '0'), 'hex').swap16());
  };
  const fields = fc.oneof(fc.integer({ min: 1, max: 2 * bias - 1 }), fc.integer({ min: 1, max: 3 }));
  const parts = [fc.boolean(), fields, fc.bigInt(0n, 2n ** BigInt(fractionBits) - 1n)];

  test.each([
    ['float64', Float64Array],
    ['float32', Float32Array],
  ])('decodes to %s as exact arithmetic does', (target, Type) => {
    const property = fc.property(...parts, (negative, field, fraction) => {
      const exact = { negative, m: fraction + 2n ** BigInt(fractionBits), e: field - bias - fractionBits - 1 };
      const rounded = roundTo(exact, unitOf(target, exact), 'nearest-even');
      const { values, overflows } = decodeReals(format, stored(negative, field, fraction), { into: new Type(1) });
      if (target === 'float32' && top(rounded) > 128) expect(overflows).toBe(1);
      else expect(spell(exactNumber(values[0]))).toBe(spell(rounded));
    });
    fc.assert(property, { numRuns: 600 });
  });

  test('every bit survives a round trip', () => {
    const property = fc.property(...parts, (negative, field, fraction) => {
      // The least G reals are subnormal as numbers.
      fc.pre(format !== 'vaxg' || field > 2);
      const bytes = stored(negative, field, fraction);
      expect(encodeDoubles(format, decodeDoubles(format, bytes).values).bytes).toEqual(bytes);
    });
    fc.assert(property, { numRuns: 600 });
  });

  test('zeros, reserved operands and values out of range', () => {
    expect([stored(0, 0, 5n), stored(1, 0, 0n)].map((bytes) => decodeReals(format, bytes).values[0])).toEqual([0, NaN]);
    const { bytes, overflows, underflows } = encodeReals(format, [-0, NaN, -1.7e308, 1e-320]);
    const largest = stored(1, 2 * bias - 1, 2n ** BigInt(fractionBits) - 1n);
    expect([...bytes]).toEqual([stored(0, 0, 0n), stored(1, 0, 0n), largest, stored(0, 0, 0n)].flatMap((x) => [...x]));
    expect([overflows, underflows]).toEqual([1, 1]);
  });
});

test('one and a tenth', () => {
  expect(encodeReals('vaxf', [1, 0.1]).bytes).toEqual(hex('80400000cc3ecdcc'));
  expect(encodeReals('vaxg', [1]).bytes).toEqual(hex('1040000000000000'));
});

describeWithShared('samples', () => {
  test("Voyager's tie points", () => {
    const { values } = decodeReals('vaxf', readShared('samples/fields/voyager_geoma.dat'), {
      offset: 1536,
      count: 2208,
    });
    expect([...values.subarray(0, 4)]).toEqual([
      25.360000610351562, 25.309999465942383, 9.831727027893066, 15.862788200378418,
    ]);
    const lines = Buffer.from(readShared('samples/fields/voyager_geoma.tab')).toString().trim().split('\n');
    const printed = lines.flatMap((line) => line.split(',').slice(-4).map(Number));
    expect(printed.length).toBe(values.length);
    expect(printed.findIndex((x, i) => !(Math.abs(x - values[i]) < 0.0051))).toBe(-1);
  });
});
