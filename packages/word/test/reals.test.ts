import { describeWithShared, readShared, sha256 } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  copyBits,
  crayToDouble,
  crayToNumber,
  crayToNumbers,
  decodeDoubles,
  decodeReal,
  decodeReals,
  doubleToCray,
  encodeDoubles,
  encodeReal,
  encodeReals,
  numbersToCray,
  numberToCray,
  readBits,
  writeBits,
} from '../src/index.ts';
import { exactBits, exactNumber, roundTo, spell, sum, top, unitOf } from './exact-reals.ts';

const hex = (text) => new Uint8Array(Buffer.from(text, 'hex'));
const widthOf = (format) => Number(/\d+/.exec(format)[0]);
const roundings = fc.constantFrom('nearest-even', 'nearest-even', 'nearest-away', 'toward-zero', 'up', 'down');
const FORMATS = ['cray64', 'cray128', 'ibm16', 'ibm24', 'ibm32', 'ibm40', 'ibm56', 'ibm64', 'cdc60', 'cdc120'];
const runs = { numRuns: 600 };

/** Runs of ones and zeros, which make ties, carries and unnormalised fractions likely. */
const streaky = (bits) =>
  fc
    .tuple(fc.bigInt(0n, (1n << BigInt(bits)) - 1n), fc.nat(bits), fc.nat(bits), fc.boolean())
    .map(([random, a, b, fill]) => {
      const mask = ((1n << BigInt(a)) - 1n) ^ ((1n << BigInt(b)) - 1n);
      return fill ? random | mask : random & ~mask;
    });
const near = (...centres) =>
  fc.tuple(fc.constantFrom(...centres), fc.integer({ min: -60, max: 60 })).map(([c, d]) => c + d);

function patterns(format) {
  const width = widthOf(format);
  if (format.startsWith('ibm')) {
    return fc.tuple(fc.nat(255), streaky(width - 8)).map(([head, f]) => (BigInt(head) << BigInt(width - 8)) | f);
  }
  const isCray = format.startsWith('cray');
  const fields = isCray ? near(0, 128, -140, 1024, -1050, 4000).map((e) => e + 0x4000) : near(61, 850, 1100, 1980);
  return fc
    .tuple(
      fc.boolean(),
      fields.filter((field) => field !== 0o1777),
      streaky(48),
      streaky(48),
    )
    .map(([negative, field, a, b]) => {
      const flip = negative ? (isCray ? 1n << 63n : (1n << 60n) - 1n) : 0n;
      const first = ((BigInt(field) << 48n) | a) ^ flip;
      return width <= 64 ? first : (first << BigInt(width / 2)) | (isCray ? b : b ^ flip);
    });
}

const numbers = fc
  .tuple(fc.boolean(), near(1023, 1023, 1275, 750, 60, 1986), streaky(52))
  .map(([negative, field, f]) => {
    const bits = (negative ? 1n << 63n : 0n) | (BigInt(field) << 52n) | f;
    return new Float64Array(BigUint64Array.of(bits).buffer)[0];
  });

describe.each(FORMATS)('%s against exact arithmetic', (format) => {
  const width = widthOf(format);

  test.each([
    ['float64', Float64Array, 1024],
    ['float32', Float32Array, 128],
  ])('decodes to %s', (target, Type, limit) => {
    const property = fc.property(
      patterns(format),
      roundings,
      fc.constantFrom(0, 0, 8, 3),
      (bits, rounding, bitOffset) => {
        const bytes = new Uint8Array(18);
        writeBits(bytes, bitOffset, width, bits);
        const result = decodeReals(format, bytes, { bitOffset, count: 1, rounding, into: new Type(1) });
        const exact = exactBits(format, bits);
        const rounded = roundTo(exact, unitOf(target, exact), rounding);
        const overflows = rounded.m > 0n && top(rounded) > limit;
        expect([result.overflows, result.underflows]).toEqual([+overflows, +(exact.m > 0n && rounded.m === 0n)]);
        expect(exactNumber(result.values[0]).negative).toBe(exact.negative);
        if (!overflows) expect(spell(exactNumber(result.values[0]))).toBe(spell(rounded));
        else if (rounding.startsWith('nearest')) expect(Math.abs(result.values[0])).toBe(Infinity);
      },
    );
    fc.assert(property, runs);
  });

  const expectEncoded = (result, bitOffset, exact, rounding) => {
    const rounded = roundTo(exact, unitOf(format, exact), rounding);
    const actual = exactBits(format, readBits(result.bytes, bitOffset, width));
    const overflows = format.startsWith('ibm') && top(rounded) > 252;
    const vanishes = exact.m > 0n && (rounded.m === 0n || (format.startsWith('cdc') && top(rounded) < -975));
    expect([result.overflows, result.underflows]).toEqual([+overflows, +vanishes]);
    if (overflows) expect(actual.m).toBe((1n << BigInt(width - 8)) - 1n);
    else if (format !== 'cdc120' || top(rounded) > -927) expect(spell(actual)).toBe(vanishes ? '0' : spell(rounded));
  };

  test('encodes numbers', () => {
    const property = fc.property(numbers, roundings, fc.constantFrom(0, 0, 5), (x, rounding, bitOffset) =>
      expectEncoded(encodeReals(format, [x], { rounding, bitOffset }), bitOffset, exactNumber(x), rounding),
    );
    fc.assert(property, runs);
  });

  test('encodes a pair with one rounding', () => {
    const factors = fc.tuple(
      fc.constantFrom(1, -1, 1.5, -1.5, 1.0000001, -0.9999999),
      fc.integer({ min: -110, max: -50 }),
    );
    const highs = fc.oneof(numbers, fc.constantFrom(1, -4, 1.5));
    const property = fc.property(highs, factors, roundings, (hi, [factor, power], rounding) => {
      const lo = factor * 2 ** (top(exactNumber(hi)) + power);
      expectEncoded(encodeDoubles(format, [hi, lo], { rounding }), 0, sum(exactNumber(hi), exactNumber(lo)), rounding);
    });
    fc.assert(property, runs);
  });

  test('decodes to a pair exactly', () => {
    const property = fc.property(patterns(format), (bits) => {
      const exact = exactBits(format, bits);
      fc.pre(Math.abs(top(exact)) < 900);
      const bytes = new Uint8Array(Math.ceil(width / 8));
      writeBits(bytes, 0, width, bits);
      const [hi, lo] = decodeDoubles(format, bytes).values;
      expect(spell(sum(exactNumber(hi), exactNumber(lo)))).toBe(spell(exact));
      expect(hi + lo === hi).toBe(true);
    });
    fc.assert(property);
  });
});

test.each(['cray64', 'ibm24', 'ibm32', 'ibm64', 'float32', 'float64'])('%sle is the bytes reversed', (format) => {
  const property = fc.property(numbers, roundings, (x, rounding) => {
    const big = encodeReals(format, [x], { rounding }).bytes;
    const little = encodeReals(`${format}le`, [x], { rounding }).bytes;
    expect(little).toEqual(big.toReversed());
    expect(decodeReals(`${format}le`, little, { rounding })).toEqual(decodeReals(format, big, { rounding }));
  });
  fc.assert(property);
});

test.each(['cray64', 'ibm32', 'ibm64'])('%s arrays on byte boundaries decode as they do off them', (format) => {
  const width = widthOf(format);
  const items = fc.array(fc.oneof(patterns(format), fc.constant(0n)), { minLength: 4, maxLength: 14 });
  const property = fc.property(
    items,
    fc.constantFrom(Float64Array, Float32Array),
    fc.constantFrom('', 'le'),
    (all, Type, order) => {
      const decodeAt = (bitOffset) => {
        const bytes = new Uint8Array(120);
        for (const [i, bits] of all.entries()) writeBits(bytes, 8 + i * width, width, bits);
        if (order) bytes.subarray(1, 1 + (all.length * width) / 8).reverse();
        copyBits(bytes, 8, bytes, bitOffset, all.length * width);
        return decodeReals(format + order, bytes, { bitOffset, count: all.length, into: new Type(all.length) });
      };
      expect(decodeAt(8)).toEqual(decodeAt(3));
    },
  );
  fc.assert(property, runs);
});

test('IEEE formats agree with DataView at any bit offset', () => {
  const property = fc.property(fc.double(), fc.nat(9), (x, bitOffset) => {
    for (const [format, expected] of [
      ['float64', x],
      ['float32', Math.fround(x)],
    ]) {
      const { bytes } = encodeReals(format, [x], { bitOffset });
      expect(decodeReals(format, bytes, { bitOffset }).values[0]).toBe(expected);
    }
  });
  fc.assert(property);
  expect(encodeReals('float32', [3.14]).bytes).toEqual(hex('4048f5c3'));
});

test.each([
  ['cray64', '4002C8F5C28F5C29', 3.1400000000000006],
  ['cray64', '4001400000000000', 0.5],
  ['cray64', '4000000000000000', 0],
  ['cray64', '4030000000000005', 5],
  ['cray64', '5000800000000000', Infinity],
  ['cray64', 'E000000000000000', -Infinity],
  ['cray64', '3F00800000000000', 4.3180842775472223e-78],
  ['cray64', '3C01800000000000', 5.562684646268003e-309],
  ['ibm32', 'C276A000', -118.625],
  ['ibm32', '42010000', 1],
  ['ibm32', '40000000', 0],
  ['ibm32', '80000000', -0],
  ['ibm32', '61200000', 2 ** 129],
  ['ibm32', '21200000', 5.877471754111438e-39],
  ['ibm64', '4080000000000004', 0.5],
  ['ibm64', '408000000000000C', 0.5000000000000002],
  ['ibm64', '40FFFFFFFFFFFFFF', 1],
])('%s %s, which other converters get wrong, is %s', (format, word, value) => {
  expect(decodeReals(format, hex(word)).values[0]).toBe(value);
  expect(decodeReals(format, hex(word), { into: new Float32Array(1) }).values[0]).toBe(Math.fround(value));
  expect(decodeReal(format, BigInt(`0x${word}`), { saturate: true })).toBe(value);
});

test('a long array is converted around the values that are out of range, and they are counted', () => {
  const words = BigUint64Array.of(0x4001800000000000n, 0x5000800000000000n, 0n, 7n, 0xc007ed4000000000n);
  expect(crayToNumbers(words)).toEqual({
    values: Float64Array.of(1, Infinity, 0, 0, -118.625),
    overflows: 1,
    underflows: 1,
    invalid: 0,
  });
  expect(numbersToCray([NaN, -0, -Infinity, 1])).toEqual({
    words: BigUint64Array.of(0x6000800000000000n, 0n, 0xe000800000000000n, 0x4001800000000000n),
    overflows: 1,
    underflows: 0,
    invalid: 1,
  });
});

test('scalars', () => {
  expect(crayToNumber(0xc007ed4000000000n)).toBe(-118.625);
  expect(numberToCray(0.1, { rounding: 'toward-zero' })).toBe(0x3ffdccccccccccccn);
  expect(encodeReal('ibm32', 0.1)).toBe(0x4019999an);
  expect(decodeReal('cdc60', 0o17266200000000000000n)).toBe(100);
  expect([Infinity, -Infinity, NaN].map((x) => decodeReal('cdc60', encodeReal('cdc60', x)))).toEqual([
    Infinity,
    -Infinity,
    NaN,
  ]);
  const third = { hi: 1 / 3, lo: 2 ** -54 / 3 };
  expect(doubleToCray(third)).toEqual([0x3fffaaaaaaaaaaaan, 0x0000aaaaaaaaaaabn]);
  expect(crayToDouble(0xc001800000000000n, 1n)).toEqual({ hi: -1, lo: -(2 ** -95) });
  expect(() => crayToNumber(0x5000800000000000n)).toThrow(/0x5000800000000000 is too large/);
  expect(() => encodeReal('ibm32', 1e-100)).toThrow(/too small for ibm32/);
  expect(() => numberToCray(NaN)).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
});

test('strides, and conversion in place', () => {
  expect(decodeReals('ibm32', hex('ff41100000ff41200000'), { offset: 1, stride: 5 }).values).toEqual(
    Float64Array.of(1, 2),
  );
  const into = new Float64Array(2);
  const bytes = Buffer.from(into.buffer, 0, 8);
  bytes.set(hex('4110000041200000'));
  expect(decodeReals('ibm32', bytes, { into }).values).toEqual(Float64Array.of(1, 2));
});

test('mistakes are named', () => {
  expect(() => decodeReals('cray32', hex('00'))).toThrow(/format must be one of cray64.*"cray32"/);
  expect(() => decodeReals('cray64', new Uint8Array(12))).toThrow(/end inside item 2/);
  expect(() => decodeReals('cray64', new Uint8Array(8), { count: 2 })).toThrow(/bytes has 8 elements/);
  expect(() => decodeReals('cray64', new Uint8Array(8), { into: new Int32Array(1) })).toThrow(/into must be/);
  expect(() => encodeReals('cray64', ['1'])).toThrow(/values\[0\] must be a number/);
  expect(() => encodeReals('cray64', [1], { rounding: 'chop' })).toThrow(/rounding must be/);
});

describeWithShared('SEG-Y traces', () => {
  test.each([
    ['lithoprobe_ld0042', 'ibm32', '12d5af2d26cfca6a2cfc3afba73258f96719246b072e4244a6c342e2a015a5af'],
    ['planes_le', 'ibm32le', 'bfde43ae30f40a20764a88ffa4979ba087a337341241811cd806b2f34e79c7e9'],
  ])('%s', (name, format, hash) => {
    const trace = readShared(`samples/ibm/${name}.sgy`).subarray(3840);
    const { values } = decodeReals(format, trace, { into: new Float32Array(trace.length / 4) });
    expect(sha256(values)).toBe(hash);
    expect(decodeReals(format, encodeReals(format, values).bytes).values).toEqual(Float64Array.from(values));
  });
});
