import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  crayDoubleToDigits,
  crayToDigits,
  digitsToCray,
  formatCray,
  formatCrayDouble,
  parseCray,
  parseCrayDouble,
} from '../src/index.ts';

const Wide = Decimal.clone({ precision: 120 });
const coefficient = fc.bigInt(0n, 2n ** 48n - 1n);
const normalised = fc
  .tuple(fc.bigInt(0n, 1n), fc.bigInt(0x2000n, 0x5fffn), coefficient)
  .map(([sign, exponent, bits]) => (sign << 63n) | (exponent << 48n) | (1n << 47n) | bits);
const unit = (word, bits) => new Wide(2).pow(Number((word >> 48n) & 0x7fffn) - 0x4000 - bits);
const magnitude = (word, low = 0n) => unit(word, 96).times(String((BigInt.asUintN(48, word) << 48n) | low));

test.each([
  ['1', 0x4001800000000000n],
  ['-118.625', 0xc007ed4000000000n],
  ['0', 0n],
  ['0.1', 0x3ffdcccccccccccdn],
  ['0.301029995663981', 0o0377774642023241175720n],
])('%s is %s', (text, word) => {
  expect(parseCray(text)).toBe(word);
  expect(formatCray(word)).toBe(text);
});

test('log10(2) has the words that SLATEC gives for the Cray', () => {
  const text = new Wide(2).log(10).toString();
  expect(parseCray(text)).toBe(0o0377774642023241175720n);
  expect(parseCrayDouble(text)).toEqual([0o0377774642023241175717n, 0o0000007571421742254654n]);
});

test('digits are those of the exact value, normalised or not', () => {
  expect(crayToDigits(0xc007ed4000000000n)).toEqual({ negative: true, digits: '118625', exponent: 3 });
  expect(crayToDigits(0x4030000000000064n)).toEqual({ negative: false, digits: '1', exponent: 3 });
  expect(crayToDigits(0x4030000000000000n).digits).toBe('');
  fc.assert(
    fc.property(normalised, coefficient, (word, low) => {
      const { digits, exponent } = crayDoubleToDigits([word, low]);
      const ratio = new Wide(`0.${digits}e${exponent}`).div(magnitude(word, low));
      expect(ratio.minus(1).abs().lt('1e-110')).toBe(true);
    }),
  );
});

test('text is read to within half a unit over the whole range', () => {
  const text = fc.tuple(fc.bigInt(1n, 10n ** 40n), fc.integer({ min: -2460, max: 2420 })).map((pair) => pair.join('e'));
  fc.assert(
    fc.property(text, (number) => {
      const word = parseCray(number);
      expect(magnitude(word).minus(number).abs().lte(unit(word, 49))).toBe(true);
      const [high, low] = parseCrayDouble(number);
      expect(magnitude(high, low).minus(number).abs().lte(unit(high, 97))).toBe(true);
      expect(word & high & (1n << 47n)).not.toBe(0n);
    }),
  );
});

test('formatted text reads back, and one digit fewer does not', () => {
  fc.assert(
    fc.property(normalised, coefficient, (word, low) => {
      expect(parseCray(formatCray(word))).toBe(word);
      expect(parseCrayDouble(formatCrayDouble([word, low]))).toEqual([word, low]);
      expect(digitsToCray(crayToDigits(word))).toBe(word);
      const length = new Wide(formatCray(word)).sd();
      if (length > 1) expect(parseCray(formatCray(word, length - 1))).not.toBe(word);
    }),
  );
});

test('ties go to even, and a digit however far on breaks them', () => {
  expect(parseCray(String(2 ** 48 + 1))).toBe(0x4031800000000000n);
  expect(parseCray(String(2 ** 48 + 3))).toBe(0x4031800000000002n);
  expect(parseCray(`${2 ** 48 + 1}.${'0'.repeat(100_000)}1`)).toBe(0x4031800000000001n);
  expect(['0.125', '0.375', '9.5'].map((text, i) => formatCray(parseCray(text), i < 2 ? 2 : 1))).toEqual([
    '0.12',
    '0.38',
    '10',
  ]);
});

test('FORTRAN exponents are read', () => {
  for (const text of ['1.5D+2000', ' .15+2001 ', '+15.e1999']) expect(formatCray(parseCray(text))).toBe('1.5e+2000');
});

test('the ends of the range', () => {
  expect(parseCray(formatCray(0x5fffffffffffffffn))).toBe(0x5fffffffffffffffn);
  expect(parseCray(formatCray(0x2000800000000000n))).toBe(0x2000800000000000n);
  for (const text of ['4e-2467', '1e-99999999999999999999', '0e99999']) expect(parseCray(text)).toBe(0n);
  for (const text of ['5.46e2465', `1e${'9'.repeat(400)}`]) expect(() => parseCray(text)).toThrow(/beyond the largest/);
});

test.each(['', '.', '1e', '1,5', 'NaN', '0x10', '1 2'])('%j is refused', (text) => {
  expect(() => parseCray(text)).toThrow(expect.objectContaining({ code: 'BAD_NUMBER' }));
});
