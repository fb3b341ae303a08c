import { packCharacters, parseCray } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRead, formatWrite } from '../src/index.ts';
import { failure } from './errors.ts';

const cray = { dialect: 'cray' };

test.each([
  ['(E18.12)', '5.687138413593-304', [5.687138413593e-304]],
  ['(E13.6)', '  + .339567+2', [33.9567]],
  ['(F6.2,2P,F6.2,E6.2)', '  1234  1234 12.E1', [12.34, 0.1234, 120]],
  ['(I4,BZ,I4,F4.1,BN,I4)', '1 2 1 2 1 2 1 2 ', [12, 1020, 102, 12]],
  ['(I3,F3.0,L3,A3)', ' ', [0, 0, false, '   ']],
  ['(I20)', '-9223372036854775808', [-(2n ** 63n)]],
  ['(Z4,O4,Z16)', '  ff -17FFFFFFFFFFFFFFFF', [255, -15, -1]],
  ['(I2,TL2,I1,T4,A)', '12 the rest', [12, 1, 'the rest']],
  ['("x=",F4.1)', 'x= 1.5', [1.5]],
  ['(F2.0,F3.0)', ' . -.', [0, -0]],
])('%s reads "%s" in both dialects', (format, text, values) => {
  expect(formatRead(format, text)).toEqual(values);
  expect(formatRead(format, text, cray)).toEqual(values);
});

test('a comma ends a field today, but not on the Cray', () => {
  expect(formatRead('(2I5,F8.2)', '1,22,3.5')).toEqual([1, 22, 3.5]);
  expect(formatRead('(DC,2F8.2)', '1,5;2,25')).toEqual([1.5, 2.25]);
  expect(failure(() => formatRead('(2I5)', '1,22', cray))).toMatch(/^IO006 .*column 2/);
});

describe('how much is read', () => {
  test('with no count, until the format ends on the last line', () => {
    expect(formatRead('(3I2)', ' 1 2 3\n 4\n')).toEqual([1, 2, 3, 4, 0, 0]);
    expect(formatRead('(A2/(2I2))', 'ab\n 1 2\n\n 3 4\n\n  \t\n')).toEqual(['ab', 1, 2, 0, 0, 3, 4]);
    expect(formatRead('(I2,2(/))', ' 1')).toEqual([1]);
    expect(formatRead('(*(I2))', ' 1 2 3  \n 4')).toEqual([1, 2, 3, 4]);
    expect(formatRead('(I2)', '')).toEqual([]);
  });

  test('with a count, that many', () => {
    expect(formatRead('(3I2)', ' 1 2 3\n 4\nrubbish', { count: 4 })).toEqual([1, 2, 3, 4]);
    expect(failure(() => formatRead('(3I2)', ' 1 2 3', { count: 4 }))).toBe(
      'END_OF_FILE formatRead: the input ends after record 1, but only 3 of the 4 values have been read',
    );
  });

  test('endless padding is refused', () => {
    expect(failure(() => formatRead('(9999999(9999999I99))', '1'))).toMatch(/^LIMIT .*give a count/);
  });
});

test('Cray words cover the range that numbers do not', () => {
  const words = formatRead('(E12.0,I3,A2,R2,A10,L2,O2)', '  1.5E+2000  -1ABAB0123456789 T-1', { words: true });
  const minusOne = 2n ** 64n - 1n;
  expect([...words]).toEqual([
    parseCray('1.5e2000'),
    minusOne,
    0x4142_2020_2020_2020n,
    0x4142n,
    packCharacters('23456789')[0],
    minusOne,
    minusOne,
  ]);
});

test.each([
  ['(2I4)', '   1   2\n   3  4x', {}, 'IO006 formatRead: record 2, column 8: "  4x" under I4 is not an integer'],
  ['(F6.1)', ' 1.2.3', {}, 'IO006 formatRead: record 1, column 5: " 1.2.3" under F6.1 is not a number'],
  ['(F6.1)', '     -', {}, 'IO006 formatRead: record 1, column 6'],
  ['(F6.1)', '  1.5E', {}, 'IO006 formatRead: record 1, column 6'],
  ['(F6.1)', '1\t2', {}, 'a tab has no width'],
  ['(F6.1)', '\u22121.5', {}, 'U+2212'],
  ['(O4)', '  18', {}, 'IO006 formatRead: record 1, column 4'],
  ['(I20)', ' 9223372036854775808', {}, 'IO007'],
  ['(Z17)', '10000000000000000', {}, 'IO007'],
  ['(E9.0)', '1.0E+2000', {}, 'IO008'],
  ['(E9.0)', '1.0E+2500', { words: true }, 'IO008'],
  ['(E9.0)', '1.0E-2500', { words: true }, 'IO009'],
  ['(E9.0)', 'NaN', cray, 'IO006'],
  ['(L3)', ' no', {}, 'IO011'],
  ['(I0)', '1', {}, 'IO018'],
  ['(150X,I3)', '1', cray, 'IO020'],
])('%s refuses %j', (format, text, options, message) => {
  expect(failure(() => formatRead(format, text, options))).toContain(message);
});

test('text reads the same however it was saved', () => {
  const text = ' 1é\n 2b\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const forms = [
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    `\ufeff${text}\x1a`,
    text.trimEnd(),
    [' 1é', ' 2b'],
    Buffer.from(`\ufeff${text}`),
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
  ];
  for (const form of forms) expect(formatRead('(I2,A1)', form)).toEqual([1, 'é', 2, 'b']);
  expect(failure(() => formatRead('(A)', Buffer.from('a\né', 'latin1')))).toMatch(/^BAD_ENCODING formatRead: line 2 /);
});

test('a field reads as the nearest number, as Number finds it', () => {
  const digits = fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: 25 });
  fc.assert(
    fc.property(digits, digits, fc.integer({ min: -350, max: 280 }), (whole, fraction, exponent) => {
      const text = `${whole}.${fraction}E${exponent}`;
      expect(formatRead('(E60.3)', text)).toEqual([Number(text)]);
    }),
    { numRuns: 1000 },
  );
});

test('any number survives 17 digits', () => {
  fc.assert(
    fc.property(fc.array(fc.double(), { minLength: 1 }), (values) => {
      expect(formatRead('(3ES25.16)', formatWrite('(3ES25.16)', values), { count: values.length })).toEqual(values);
    }),
  );
});

test('an array is filled, with whatever numbers it holds exactly', () => {
  expect(formatRead('(I2,F4.1)', ' 1 2.5\n3  NaN', { into: new Float64Array(4) })).toEqual(
    Float64Array.of(1, 2.5, 3, Number.NaN),
  );
  expect(formatRead('*', '1,,3.', { into: Int32Array.of(7, 7, 7, 7), count: 3 })).toEqual(Int32Array.of(1, 7, 3, 7));
  const into = new Int32Array(2);
  expect(failure(() => formatRead('(I2,I11)', ' 1 2147483648', { into }))).toBe(
    'IO019 formatRead: record 1, column 3: " 2147483648" under I11 does not suit an Int32Array',
  );
  expect(failure(() => formatRead('*', '1 T', { into }))).toMatch(/^IO019 .*column 3/);
  expect(failure(() => formatRead('(I2)', ' 1', { into }))).toMatch(/^END_OF_FILE /);
  expect(failure(() => formatRead('(I2)', ' 1', { into, count: 3 }))).toMatch(/^BAD_ARGUMENT /);
});

test('fields as programs write them read as Number reads them', () => {
  const value = fc.oneof(
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
    fc.double({ noNaN: true, min: -1e99, max: 1e99 }),
  );
  fc.assert(
    fc.property(value, fc.integer({ min: 1, max: 17 }), fc.constantFrom('F', 'E', 'ES'), (number, places, kind) => {
      const format = `(${kind}130.${places})`;
      const [line] = formatWrite(format, number);
      expect(formatRead(format, line)).toEqual([Number(line.replace(/(?<=\d)[+-]/, 'E$&'))]);
    }),
    { numRuns: 2000 },
  );
});

test('in the Cray dialect a sign with only blanks is zero, but not in a list', () => {
  expect(formatRead('(F3.0,2F4.1,I3,I2)', '1.5 +     - +  7', cray).map(Math.abs)).toEqual([1.5, 0, 0, 0, 7]);
  expect(failure(() => formatRead('(F4.1)', ' +- ', cray))).toMatch(/^IO006 /);
  expect(failure(() => formatRead('*', '+ 1', { ...cray, types: ['real'] }))).toMatch(/^IO006 /);
});
