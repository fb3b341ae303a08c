import { describeWithShared, readShared } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ut from '../src/index.ts';
import { ascii, bitsOf, bytesOf, failure, fromHex, hex, textOf, words, wordsOf } from './helpers.ts';

const rowsOf = (pattern) =>
  [...new TextDecoder().decode(readShared('spec/conversions.md')).matchAll(pattern)].map((match) => match.slice(1));

/** A Cray real's value, from its definition. */
const realOf = (word) =>
  (word >> 63n ? -1 : 1) * Number(word & (2n ** 48n - 1n)) * 2 ** (Number((word >> 48n) & 0x7fffn) - 16384 - 48);
const ibmValue = (bits) => (bits >>> 31 ? -1 : 1) * (bits & 0xffffff) * 16 ** (((bits >>> 24) & 0x7f) - 70) + 0;

describeWithShared('the conversion vectors', () => {
  test('Cray reals to IBM, from words and from numbers', () => {
    const rows = rowsOf(/^\| ([\dA-F]{16}) \| ([\dA-F]{8}) \| ([\dA-F]{16}) \|/gm);
    expect(rows.length).toBe(9);
    const cray = words(...rows.map(([word]) => `0x${word}`));
    for (const src of [cray, Float64Array.from(cray, realOf)]) {
      const [short, long] = [new Uint8Array(36), new Uint8Array(72)];
      expect([ut.usscti(src, short, 1, 9), ut.usdcti(src, long, 1, 9)]).toEqual([2, 2]);
      expect([hex(short), hex(long)]).toEqual([1, 2].map((column) => rows.map((row) => row[column]).join('')));
    }
  });

  test('IBM reals to Cray', () => {
    const rows = rowsOf(/`([\dA-F]{8})` gives\s(?:`([\dA-F]{16})`|0)/g);
    expect(rows.length).toBe(4);
    const [src, dest, numbers] = [
      fromHex(rows.map(([ibm]) => ibm).join('')),
      new BigUint64Array(4),
      new Float64Array(4),
    ];
    ut.ussctc(src, 1, dest, 4);
    ut.ussctc(src, 1, numbers, 4);
    expect(dest).toEqual(words(...rows.map(([, word = '0']) => `0x${word}`)));
    expect(numbers.map((value) => value + 0)).toEqual(Float64Array.from(dest, realOf));
  });

  test('CDC reals, both ways', () => {
    const rows = rowsOf(/^\| ([\dA-F]{16}) \| ([0-7]{20}) \|/gm);
    expect(rows.length).toBe(7);
    const [cray, cdc] = [
      words(...rows.map(([word]) => `0x${word}`)),
      words(...rows.map(([, word]) => BigInt(`0o${word}`) << 4n)),
    ];
    const [array, numbers] = [cray.slice(), new Float64Array(5)];
    ut.fp6460(array, array, 7);
    expect(array).toEqual(cdc);
    ut.fp6064(array, numbers, 5);
    ut.fp6064(array, array, 6);
    expect([array.subarray(0, 6), numbers]).toEqual([
      cray.subarray(0, 6),
      Float64Array.from(cray.subarray(0, 5), realOf),
    ]);
    ut.fp6460(numbers, array, 5);
    expect(array.subarray(0, 5)).toEqual(cdc.subarray(0, 5));
  });
});

describe('IBM reals', () => {
  const placing = [fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 3 }), fc.boolean(), fc.boolean()];

  test('are read exactly and written back, at any byte and stride, in every form', () => {
    const normal = fc
      .tuple(fc.nat(255), fc.integer({ min: 0x100000, max: 0xffffff }))
      .map(([top, rest]) => top * 2 ** 24 + rest);
    const property = fc.property(
      fc.array(normal, { maxLength: 6 }),
      ...placing,
      (items, isb, inc, asWords, asNumbers) => {
        const bytes = Buffer.alloc(48, 0xa5);
        for (const [i, item] of items.entries()) bytes.writeUInt32BE(item, isb - 1 + 4 * i);
        const form = (source) => (asWords ? wordsOf(source) : new Uint8Array(source));
        const cray = asNumbers ? new Float64Array(18) : new BigUint64Array(18);
        ut.ussctc(form(bytes), isb, cray, items.length, inc);
        const expected = Array.from(cray, (_, i) =>
          i % inc === 0 && i / inc < items.length ? ibmValue(items[i / inc]) : 0,
        );
        expect(asNumbers ? [...cray] : Array.from(cray, realOf)).toEqual(expected);
        const back = form(Buffer.alloc(48, 0xa5));
        expect(ut.usscti(cray, back, isb, items.length, inc)).toBe(0);
        expect(hex(bytesOf(back))).toBe(hex(bytes));
      },
    );
    fc.assert(property, { numRuns: 300 });
  });

  test('convert within one array', () => {
    const array = words(0x4001800000000000n, 0xc007ed4000000000n, 0x3ffdccccccccccccn);
    const before = array.slice();
    ut.usscti(array, array, 3, 3);
    expect(hex(bytesOf(array))).toBe('400141100000C276A0004019999900003FFDCCCCCCCCCCCC');
    ut.ussctc(array, 3, array, 2);
    expect(array).toEqual(before);
    const numbers = Float64Array.of(1, -118.625, -1e-79, -0);
    const bytes = new Uint8Array(numbers.buffer);
    ut.usscti(numbers, bytes, 1, 4);
    expect(hex(bytes.subarray(0, 16))).toBe('41100000C276A0000000000000000000');
    ut.ussctc(bytes, 1, numbers, 4);
    expect([...numbers]).toEqual([1, -118.625, 0, 0]);
  });

  test('usdctc rounds a tie away from zero', () => {
    const dest = new BigUint64Array(3);
    ut.usdctc(fromHex('00 408000000000007F 4080000000000080 C080000000000080'), 2, dest, 3);
    expect(dest).toEqual(words(0x4000800000000000n, 0x4000800000000001n, 0xc000800000000001n));
  });

  test('count values that are not numbers, and check sizes before writing', () => {
    const dest = new Uint8Array(8);
    expect(failure(() => ut.usscti(Float64Array.of(1, 1), dest, 2, 2))).toMatch('usscti: dest has 8 elements');
    expect(failure(() => ut.usscti(Float64Array.of(1, 1), dest, 1, 2, 2))).toMatch('usscti: src has 2 elements');
    expect(failure(() => ut.ussctc(dest, 0, new Float64Array(1), 1))).toMatch('isb must be');
    expect(failure(() => ut.ussctc(dest, 1, new Float32Array(1), 1))).toMatch('not a Float32Array');
    expect(hex(dest)).toBe('0'.repeat(16));
    expect(ut.usscti(Float64Array.of(Number.NaN, Number.POSITIVE_INFINITY), dest, 1, 2)).toBe(2);
  });
});

describe('IBM integers, logicals and packed decimal', () => {
  test.each([2, 4])('integers of %i bytes saturate, and come back sign-extended', (len) => {
    const most = 2n ** BigInt(8 * len - 1);
    const property = fc.property(fc.array(fc.bigInt(-2n * most, 2n * most), { maxLength: 5 }), (values) => {
      const clamped = values.map((value) => (value >= most ? most - 1n : value < -most ? -most : value));
      const bytes = Buffer.alloc(24);
      const src = BigInt64Array.from(values.flatMap((value) => [value, 7n]));
      expect(ut.usicti(src, bytes, 4, values.length, len, 2)).toBe(
        values.filter((value, i) => value !== clamped[i]).length,
      );
      expect(values.map((_, i) => BigInt(bytes.readIntBE(3 + len * i, len)))).toEqual(clamped);
      const [wide, narrow, again] = [
        new BigInt64Array(values.length),
        new Int32Array(2 * values.length),
        Buffer.alloc(24),
      ];
      ut.usictc(bytes, 4, wide, values.length, len);
      ut.usictc(bytes, 4, narrow, values.length, len, 2);
      ut.usicti(narrow, again, 4, values.length, len, 2);
      expect([[...wide], [...narrow], again]).toEqual([clamped, clamped.flatMap((value) => [Number(value), 0]), bytes]);
    });
    fc.assert(property);
    expect(failure(() => ut.usictc(new Uint8Array(8), 1, new Int32Array(1), 1, 3))).toMatch(
      'len must be 2 or 4, not 3',
    );
  });

  test('a Cray logical is its sign bit, and an IBM one is not zero', () => {
    const [bytes, cray, numbers] = [new Uint8Array(13), new BigUint64Array(3), new Int32Array(2)];
    ut.uslcti(words(1, 2n ** 63n, -1), bytes, 2, 3, 4);
    expect(hex(bytes)).toBe('00000000000000000100000001');
    ut.uslctc(fromHex('008001'), 1, cray, 3, 1);
    ut.uslctc(fromHex('0001000000000000'), 1, numbers, 2, 4);
    ut.uslcti(Int32Array.of(5, 0), bytes, 1, 2, 1);
    expect([cray, [...numbers], hex(bytes.subarray(0, 2))]).toEqual([words(0, -1, -1), [1, 0], '0100']);
  });

  test('packed decimal', () => {
    const dest = wordsOf(fromHex('FF'.repeat(16)));
    ut.usictp(-123, dest, 8, 2);
    expect(hex(bytesOf(dest))).toBe(`${'FF'.repeat(7)}123D${'FF'.repeat(7)}`);
    expect([ut.uspctc(dest, 8, 2), ut.uspctc(fromHex('00123F'), 1, 3)]).toEqual([-123n, 123n]);
    expect(failure(() => ut.uspctc(fromHex('001A3C'), 2, 2))).toMatch(
      /^BAD_PACKED_DECIMAL uspctc: .* A .* byte 0 of the field/,
    );
    expect(failure(() => ut.uspctc(fromHex(`${'99'.repeat(9)}9C`), 1, 10))).toMatch('does not fit in a word');
    expect(failure(() => ut.usictp(1234, dest, 1, 2))).toMatch(/^OUT_OF_RANGE usictp/);
  });
});

describe('EBCDIC', () => {
  test("has the Cray's own punctuation, and blanks for the rest", () => {
    const [ebcdic, dest] = [new Uint8Array(16), new BigUint64Array(2)];
    expect(ut.usccti(wordsOf(ascii('![]^|\\{}~`Aa9\t\xe9 ')), ebcdic, 1, 16, 8)).toBe(0);
    expect(hex(ebcdic)).toBe('5AADBD5F6AE0C0D0A179C181F9404040');
    ebcdic.set([0x4a, 0x4f, 0x25], 13);
    ut.uscctc(ebcdic, 1, dest, 16, 8);
    expect(textOf(dest)).toBe('![]^|\\{}~`Aa9   ');
  });

  test.each([
    [3, 0, 'abC     d       '],
    [-3, 1, '\0\0\0\0\0ABC\0\0\0\0\0\0\0D'],
  ])('with npw %i and upper %i', (npw, upper, expected) => {
    const array = wordsOf(fromHex('008182C384000000 0000000000000000'));
    ut.uscctc(array, 2, array, 4, npw, upper);
    expect(textOf(array)).toBe(expected);
    ut.usccti(array, array, 1, 4, npw, 1);
    expect(hex(bytesOf(array)).slice(0, 8)).toBe('C1C2C3C4');
  });

  test('gives -1 and converts nothing for a bad layout', () => {
    const array = words(7);
    for (const [isb, num, npw] of [
      [0, 1, 1],
      [1, -1, 1],
      [1, 1, 0],
      [1, 1, 9],
      [1, 1, -9],
    ]) {
      expect([ut.uscctc(array, isb, array, num, npw), ut.usccti(array, array, isb, num, npw), array[0]]).toEqual([
        -1,
        -1,
        7n,
      ]);
    }
  });
});

describe('CDC words', () => {
  test('u6064 and p6460 match a bit-by-bit twin at every offset', () => {
    const array = fc.bigUint64Array({ minLength: 8, maxLength: 8 });
    const property = fc.property(
      array,
      array,
      fc.nat(63),
      fc.nat(4),
      fc.integer({ min: 1, max: 2 }),
      (a, b, isb, num, inc) => {
        const [aBits, spread, squeezed] = [bitsOf(a), bitsOf(b), bitsOf(b)];
        const inPlace = bitsOf(a);
        for (let i = 0; i < num; i++) {
          for (let bit = 0; bit < 64; bit++) spread[64 * inc * i + bit] = bit < 60 ? aBits[isb + 60 * i + bit] : 0;
          for (let bit = 0; bit < 60; bit++)
            squeezed[isb + 60 * i + bit] = inPlace[isb + 60 * i + bit] = aBits[64 * inc * i + bit];
        }
        const [first, second, third] = [b.slice(), bytesOf(b), a.slice()];
        ut.u6064(a, isb, first, num, inc);
        ut.p6460(a, second, isb, num, inc);
        ut.p6460(third, third, isb, num, inc);
        expect([first, second, third].map((result) => bitsOf(result).join(''))).toEqual(
          [spread, squeezed, inPlace].map((bits) => bits.join('')),
        );
      },
    );
    fc.assert(property, { numRuns: 300 });
  });

  test("integers are ones' complement, and saturate", () => {
    const array = words(5, -1, 2n ** 60n, -(2n ** 60n));
    ut.int6460(array, array, 4);
    expect(array).toEqual(words(5n, 0o77777777777777777776n, 2n ** 59n - 1n, 2n ** 59n).map((item) => item << 4n));
    array[0] = 2n ** 64n - 1n;
    ut.int6064(array, array, 4);
    expect(array).toEqual(words(0, -1, 2n ** 59n - 1n, 1n - 2n ** 59n));
  });

  test('display code lies ten to a word', () => {
    const [codes, text] = [new BigUint64Array(2), new BigUint64Array(1)];
    ut.ascdc(ascii('..az09+/) ;:CD'), 3, codes, 12);
    expect(codes).toEqual(words(0o01323344455052557700n << 4n, 0o03045555555555555555n << 4n));
    ut.dsasc(codes, 7, text, 6);
    expect(textOf(text)).toBe(') ;:CD  ');
    ut.dsasc(codes, 12, codes, 1);
    expect(textOf(codes).slice(0, 8)).toBe('D       ');
  });

  test('p32 and u32 move left halves, and keep an odd half', () => {
    const array = words(0x1111111100000001n, 0x2222222200000002n, 0x3333333300000003n);
    ut.p32(array, array, 3);
    expect(array).toEqual(words(0x1111111122222222n, 0x3333333300000002n, 0x3333333300000003n));
    ut.u32(array, array, 3);
    expect(array).toEqual(words(0x1111111100000000n, 0x2222222200000000n, 0x3333333300000000n));
  });
});
