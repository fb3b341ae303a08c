import fc from 'fast-check';
import { expect, test } from 'vitest';
import { d1mach, gbyte, gbytes, i1mach, r1mach, sbyte, sbytes } from '../src/index.ts';
import { bitsOf, failure, fromHex, hex, words, wordsOf } from './helpers.ts';

const fields = fc.record({
  bytes: fc.uint8Array({ minLength: 128, maxLength: 128 }),
  asWords: fc.boolean(),
  offset: fc.nat(200),
  nbits: fc.nat(64),
  skip: fc.nat(70),
  values: fc.array(fc.bigInt(0n, 2n ** 64n - 1n), { maxLength: 6 }),
});

test('gbytes and sbytes agree with a list of bits', () => {
  fc.assert(
    fc.property(fields, ({ bytes, asWords, offset, nbits, skip, values }) => {
      const packed = asWords ? wordsOf(bytes) : bytes.slice();
      const bits = bitsOf(bytes);
      const starts = values.map((_, i) => offset + i * (nbits + skip));
      const got = words(...values);
      gbytes(packed, got, offset, nbits, skip, values.length);
      expect([...got]).toEqual(starts.map((at) => BigInt(`0b0${bits.slice(at, at + nbits).join('')}`)));
      sbytes(packed, words(...values), offset, nbits, skip, values.length);
      for (const [i, at] of starts.entries())
        for (let bit = 0; bit < nbits; bit++) bits[at + bit] = Number((values[i] >> BigInt(nbits - 1 - bit)) & 1n);
      expect(bitsOf(packed)).toEqual(bits);
    }),
    { seed: 1 },
  );
});

test('one field, a negative value, a backward skip and unpacking in place', () => {
  const bytes = fromHex('0123456789');
  expect(gbyte(bytes, 12, 20)).toBe(0x34567n);
  sbyte(bytes, -2, 4, 12);
  expect(hex(bytes)).toBe('0FFE456789');
  const array = words(0x0102030400000000n, 0, 0, 0);
  gbytes(array, array, 24, 8, -16, 4);
  expect([...array]).toEqual([4n, 3n, 2n, 1n]);
  sbytes(array, array, 0, 16, 0, 4);
  expect(array[0]).toBe(0x0004000300020001n);
});

test('a field outside its array is refused', () => {
  expect(failure(() => gbyte(fromHex('00'), 1, 8))).toMatch(/gbyte: packed/);
  expect(failure(() => gbyte(words(0, 0), 0, 65))).toMatch(/gbyte: nbits/);
  expect(failure(() => sbytes(words(0), words(1, 1), 0, 4, -5, 2))).toMatch(/field 2 before the start/);
});

test("the constants fit PORT's model of the arithmetic", () => {
  const [digits, least, greatest] = [11, 12, 13].map(i1mach);
  expect([1, 2, 3, 4].map(r1mach)).toEqual([
    2 ** (least - 1),
    (2 - 2 ** (1 - digits)) * 2 ** (greatest - 1),
    2 ** -digits,
    Number.EPSILON,
  ]);
  expect([1, 3, 4].map((i) => Math.log2(d1mach(i).hi))).toEqual([i1mach(15) - 1, -i1mach(14), 1 - i1mach(14)]);
  const { hi, lo } = d1mach(5);
  const scaled = ((BigInt(hi * 2 ** 120) + BigInt(lo * 2 ** 120)) * 10n ** 32n) >> 120n;
  expect(scaled).toBe(30102999566398119521373889472449n);
  expect(failure(() => i1mach(17))).toMatch(/i1mach: i .*16/);
});
