import { crayToNumber, formatCray, formatCrayDouble, numberToCray, parseCray, parseCrayDouble } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as exported from '../src/words.ts';
import { expectRefusal } from './support.ts';

const words = { ...exported };
const argumentsOf = (texts) =>
  texts.map((text) => (typeof text !== 'string' ? text : text.includes('d') ? parseCrayDouble(text) : parseCray(text)));

test('log10(2) has the published words', () => {
  expect(words.alog10(numberToCray(2))).toBe(0o0377774642023241175720n);
  expect(words.dlog10([numberToCray(2), 0n])).toEqual([0o0377774642023241175717n, 0o0000007571421742254654n]);
});

test.each([
  ['exp', ['5000'], '2.96762838402e+2171'],
  ['exp', ['-5000'], '3.36969414831e-2172'],
  ['exp', ['-6000'], '0'],
  ['exp', ['-1e2000'], '0'],
  ['sqrt', ['1e2000'], '1e+1000'],
  ['alog10', ['1e-2400'], '-2400'],
  ['tanh', ['1e2000'], '1'],
  ['sin', ['1e-2000'], '1e-2000'],
  ['atan2', ['1e-2000', '1e-1000'], '1e-1000'],
  ['rtoi', ['-10', 2001], '-1e+2001'],
  ['rtoi', ['-1', 2n ** 62n + 1n], '-1'],
  ['rtoi', ['0.5', 2n ** 63n - 1n], '0'],
  ['rtor', ['10', '2000'], '1e+2000'],
  ['abs', ['-1e2000'], '1e+2000'],
  ['sign', ['1e2000', '-1e-2000'], '-1e+2000'],
  ['dim', ['3e2000', '1e2000'], '2e+2000'],
  ['aint', ['-1e-2000'], '0'],
  ['anint', ['-2.5'], '-3'],
  ['amod', ['7', '1e2000'], '7'],
  ['float', [-(2n ** 63n)], '-9223372036850000000'],
  ['dsqrt', ['4d2000'], '2e+1000'],
  ['dprod', ['1e1000', '3e1000'], '3e+2000'],
  ['dint', ['-7.9d0'], '-7'],
  ['snglr', ['1d2000'], '1e+2000'],
])('%s%o is %s', (name, texts, expected) => {
  const result = words[name](...argumentsOf(texts));
  const shown = Array.isArray(result) ? formatCrayDouble(result, 12) : formatCray(result, 12);
  expect(parseCray(shown)).toBe(parseCray(expected));
});

test('integers come back signed, and AMOD is exact across the whole range', () => {
  expect([words.int(parseCray('-2.7')), words.idnint(parseCrayDouble('-1234567890123456789.5'))]).toEqual([
    -2n,
    -1234567890123456790n,
  ]);
  fc.assert(
    fc.property(fc.bigInt(0n, 8000n), fc.integer({ min: 1, max: 1e9 }), (exponent, divisor) => {
      const remainder = words.amod(numberToCray(1) + (exponent << 48n), numberToCray(divisor));
      expect(crayToNumber(remainder)).toBe(Number(2n ** exponent % BigInt(divisor)));
    }),
  );
});

test('an unnormalised word counts by its value, and one below the range as zero', () => {
  expect(words.sqrt(0x4030_0000_0000_0009n)).toBe(numberToCray(3));
  expect(words.sqrt(0x5030_0000_0000_0009n)).toBe(numberToCray(3) + (0x800n << 48n));
  expect(words.cos(12345n)).toBe(numberToCray(1));
});

test.each([
  ['exp', ['5679'], 'AR004', /above 5.4e2465.*got 5679$/],
  ['dexp', ['1d5'], 'AR004', /got 100000$/],
  ['sqrt', ['-1e2000'], 'AR004', /got -1e\+2000$/],
  ['rtor', ['1e100', '100'], 'AR004', /above/],
  ['rtoi', ['1e100', 100], 'AR001', /above/],
  ['rtoi', ['2', 2n ** 62n], 'AR001', /above/],
  ['int', ['1e19'], 'AR004', /64-bit/],
  ['sin', [0x6000_8000_0000_0000n], 'AR004', /overflowed/],
  ['sin', [1.5], 'BAD_ARGUMENT', /Cray word/],
  ['dsin', ['1'], 'BAD_ARGUMENT', /pair of Cray words/],
])('%s%o is %s', (name, texts, code, message) => {
  expectRefusal(() => words[name](...argumentsOf(texts)), code, message);
});
