import { readFileSync } from 'node:fs';
import { numberToCray, packCharacters, parseCray, parseCrayDouble } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRead, formatWrite } from '../src/index.ts';
import { failure } from './errors.ts';
import { ourAnswer } from './gfortran/cases.ts';

const cray = (format, values?) => formatWrite(format, values, { dialect: 'cray' });
const typed = (type, ...words) => ({ type, words: BigUint64Array.from(words) });

test('a sample of generated cases agrees with gfortran, writing and reading', () => {
  const sample = readFileSync(new URL('fixtures/gfortran.jsonl', import.meta.url), 'utf8');
  const cases = sample
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(cases.length).toBe(600);
  expect(cases.map(ourAnswer)).toEqual(cases.map(({ answer }) => answer));
});

describe('the Cray dialect', () => {
  test.each([
    ['O5', 8, '00010'],
    ['O3', 0o7654, '654'],
    ['Z4', -1, 'FFFF'],
    ['Z6.3', 10, '   00A'],
    ['R3', packCharacters('ABCDEFGH'), 'FGH'],
    ['F4.2', -0.5, '-.50'],
    ['G12.4', 0, '  0.0000    '],
    ['F8.2', -0.001, '    0.00'],
    ['F8.2', 0.375, '    0.37'],
    ['F8.0', 2.5, '      3.'],
    ['F8.0', 13.5, '     13.'],
    ['D12.4', 1, '  0.1000E+01'],
    ['E14.4', 1e100, '    0.1000+101'],
    ['E14.4', typed('real', parseCray('1e1000')), '   0.1000+1001'],
    ['E14.4', typed('real', parseCray('-2.5e-2400')), '  -0.2500-2399'],
    ['E12.4', 12345, '  0.1234E+05'],
    ['F4.0', 0.5, '  1.'],
    ['1PE8.1', 0, ' 0.0E+00'],
    ['E10.2', typed('real', 0x6000_8000_0000_0000n), '         R'],
    ['O24', -1, '  1777777777777777777777'],
    ['Z18', typed('real', 0x4001_8000_0000_0000n), '  4001800000000000'],
    ['Z16', Float64Array.of(-118.625), 'C007ED4000000000'],
    ['Z2.1', 256, '**'],
    ['A3', packCharacters('ABCDEFGH'), 'ABC'],
    ['A10', typed('integer', ...packCharacters('ABCDEFGH')), '  ABCDEFGH'],
    ['R10', packCharacters('ABCDEFGH'), '  ABCDEFGH'],
    ['I20', typed('integer', 2n ** 63n), '-9223372036854775808'],
    ['2L2', typed('logical', 2n ** 63n, 1n), ' T F'],
    ['I3,F5.1', BigUint64Array.of(7n, 0x4001_8000_0000_0000n), '  7  1.0'],
    ['F4.1,E9.2', typed('complex', 0x4001_8000_0000_0000n, 0xc007_ed40_0000_0000n), ' 1.0-0.12E+03'],
    [
      'F30.27',
      typed('double', ...parseCrayDouble('3.141592653589793238462643383279')),
      ' 3.141592653589793238462643383',
    ],
    // 0xCCCCCCCCCCCC / 2^51
    ['F22.20', typed('real', 0x3ffd_cccc_cccc_ccccn), '0.09999999999999964473'],
  ])('%s writes %s as "%s"', (format, value, text) => {
    expect(cray(`(${format})`, [value])).toEqual([text]);
  });

  test("takes CFT's literals, positioning and missing commas", () => {
    expect(cray('(*A B*"C"3HD,E x2x i2-3X1H+$)', [7])).toEqual(['A BCD,E  + 7']);
    expect(cray('(1H 3A1//I2,3X)', ['a', 'b', 'c', 1])).toEqual([' abc', ' ', ' 1   ']);
    expect(formatWrite('(1H 3A1//I2,3X)', ['a', 'b', 'c', 1])).toEqual([' abc', '', ' 1']);
  });

  test.each([
    ['(I5)', Float64Array.of(1), 'IO019'],
    ['(F5.1)', Int32Array.of(1), 'IO019'],
    ['(G9.1)', 1n, 'IO019'],
    ['(G9.1)', true, 'IO019'],
    ['(L2)', typed('integer', 1n), 'IO019'],
    ['(A)', BigUint64Array.of(1n), 'IO018'],
    ['(150X,I3)', 1, 'IO020'],
    ['(T153,I1)', 1, 'IO012'],
    ['(B8)', 1, 'IO017'],
    ['(I0)', 1, 'IO018'],
  ])('refuses %s', (format, value, code) => {
    expect(failure(() => cray(format, [value]))).toMatch(new RegExp(`^${code} `));
  });

  test('holds 152 columns', () => {
    expect(cray('(150X,I2)', [1])[0]).toHaveLength(152);
  });
});

describe('the standard dialect', () => {
  test.each([
    ['E14.7', 5.771964e-105, ' 0.5771964-104'],
    ['D12.4', 1, '  0.1000D+01'],
    ['F8.2', 0.375, '    0.38'],
    ['F8.0', 2.5, '      2.'],
    ['F8.2', -0.001, '   -0.00'],
    ['2P,E10.3', 0, ' 00.00E+00'],
    ['SP,F3.1,F4.1', [Infinity, Infinity], 'Inf+Inf'],
    ['G0,1X,G0,1X,G0,G0.3', [12n, true, 'ab', 1.5], '12 T ab1.50'],
    ['*(I0,:,",")', [1, 22, 333], '1,22,333'],
    ['DC,F5.2,DP,F5.2', [1.5, 1.5], ' 1,50 1.50'],
    ['I25', 1e22, '  10000000000000000000000'],
    ['F21.1', 2n ** 62n + 1n, '4611686018427387905.0'],
    ['F24.21', { hi: 1, lo: 2 ** -60 }, ' 1.000000000000000000867'],
    ['2F5.1', { re: 1, im: -2 }, '  1.0 -2.0'],
    ['Z16', Float64Array.of(1), '3FF0000000000000'],
    ['A,TL3,A1,T9,"é€"', ['abcdef', 'X'], 'abcXef  é€'],
    ['T6,T10,I2', 5, '          5'],
  ])('%s writes %s as "%s"', (format, value, text) => {
    expect(formatWrite(`(${format})`, [value])).toEqual([text]);
  });

  test('reverts to the last outer group, with its count, and keeps the scale factor', () => {
    expect(formatWrite('(I2,1P,2(1X,(F5.1)))', [1, [0.1, 0.2], Float32Array.of(0.5, 0.25), 1])).toEqual([
      ' 1   1.0   2.0',
      '   5.0   2.5',
      '  10.0',
    ]);
  });

  test('has no limit of 152 columns', () => {
    expect(formatWrite('(5000I2)', new Int32Array(5000))).toEqual([' 0'.repeat(5000)]);
  });

  test('digits are those of the exact value, as toExponential and toFixed give them away from ties', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true, min: Number.MIN_VALUE });
    fc.assert(
      fc.property(finite, fc.integer({ min: 1, max: 30 }), (value, places) => {
        fc.pre(!new RegExp(`^\\d\\.\\d{${places}}50*e`).test(value.toExponential(100)));
        expect(formatWrite(`(ES0.${places})`, [value])[0]).toBe(value.toExponential(places).toUpperCase());
        if (value >= 1e21 || new RegExp(`\\.\\d{${places}}50*$`).test(value.toFixed(100))) return;
        expect(formatWrite(`(F60.${places})`, [value])[0].trim()).toBe(value.toFixed(places));
      }),
      { numRuns: 2000 },
    );
  });
});

test('any Cray real survives 16 digits, in either dialect', () => {
  const exponent = fc.oneof(fc.integer({ min: 0x2001, max: 0x5ffe }), fc.integer({ min: 0x3fe0, max: 0x4020 }));
  const word = fc
    .tuple(fc.boolean(), exponent, fc.bigInt(2n ** 47n, 2n ** 48n - 1n))
    .map(([negative, power, fraction]) => (BigInt(power + (negative ? 0x8000 : 0)) << 48n) | fraction);
  fc.assert(
    fc.property(word, fc.constantFrom('cray', 'standard'), (real, dialect) => {
      const lines = formatWrite('(1PE24.15)', typed('real', real), { dialect });
      expect(formatRead('(E24.0)', lines, { dialect, words: true })).toEqual(BigUint64Array.of(real));
    }),
    { numRuns: 300 },
  );
});

test('a number and its Cray word are written alike', () => {
  const format = fc.constantFrom('(F12.3)', '(E12.4)', '(1PG14.5)', '(F6.0)');
  fc.assert(
    fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), format, (value, text) => {
      expect(cray(text, typed('real', numberToCray(value)))).toEqual(cray(text, Float64Array.of(value)));
    }),
  );
});

describe('a bad format is refused with its column', () => {
  test.each([
    ['5E16.8', 'IO013', 1],
    ['(I5,2(F8.2)', 'IO016', 1],
    ['(I5,Q4)', 'IO017', 5],
    ['(I5,F8)', 'IO018', 5],
    ['(I)', 'IO018', 2],
    ['(0I5)', 'IO002', 2],
    ['(-2I5)', 'IO015', 2],
    ["(I5,'ab)", 'IO015', 5],
    ['(I5,9Hab)', 'IO015', 5],
    ['(T0)', 'IO012', 2],
    ['(99999999999I5)', 'LIMIT', 2],
    ['(I99999999)', 'LIMIT', 2],
    ['(I2,9999(9999(9999X)))', 'LIMIT', 10],
    ['(9999999(9999999(SP)),I2)', 'LIMIT', 2],
    ['(*(1X))', 'IO063', 2],
    ['('.repeat(100_000), 'IO016', 101],
  ])('%#', (format, code, column) => {
    expect(failure(() => formatWrite(format, [1]))).toMatch(
      new RegExp(`^${code} formatWrite: column ${column} of the format`),
    );
  });
});

test('a list that does not suit its format names the record, column and descriptor', () => {
  expect(failure(() => formatWrite('(2I4)', [1, 2, 3, 4.5]))).toBe(
    'IO019 formatWrite: record 2, column 5: I4 does not suit 4.5',
  );
  expect(failure(() => formatWrite('(F5.1)', ['x']))).toContain('F5.1 does not suit a character item');
  expect(failure(() => formatWrite("('a')", [1]))).toMatch(/^IO014/);
  expect(failure(() => formatWrite('(I2,(1X))', [1, 2]))).toMatch(/^IO063/);
  expect(failure(() => formatWrite('(5P,E9.2)', [1]))).toMatch(/^IO018.*E9.2.*5P/);
  expect(failure(() => formatWrite('(I2)', [null]))).toMatch(/^BAD_ARGUMENT.*not null/);
  expect(failure(() => formatWrite('(I2)', [1], { dialect: 'cft' }))).toMatch(/^BAD_ARGUMENT.*dialect/);
  const circle = [];
  circle.push(circle);
  expect(failure(() => formatWrite('(I2)', circle))).toMatch(/^BAD_ARGUMENT.*nest deeper/);
});

test('any format either works or throws a CosError', () => {
  const format = fc.string({ unit: fc.constantFrom(..."0123IFEGAXTPHLZ/(),.:*'-  "), maxLength: 12 });
  fc.assert(
    fc.property(format, fc.constantFrom('cray', 'standard'), (text, dialect) => {
      expect(failure(() => formatWrite(`(${text})`, [1, 2], { dialect }))).toMatch(/^(no error|IO\d+|LIMIT)/);
      expect(failure(() => formatRead(`(${text})`, '12 3\n4', { dialect, count: 2 }))).toMatch(
        /^(no error|IO\d+|LIMIT|END_OF)/,
      );
    }),
    { numRuns: 1500 },
  );
});

test('an Int32Array is written as String gives its elements', () => {
  const value = fc.oneof(fc.integer(), fc.integer({ min: -1100, max: 1100 }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), fc.integer({ min: 1, max: 13 }), (values, width) => {
      const fields = values.map(String).map((text) => (text.length > width ? '*'.repeat(width) : text.padStart(width)));
      const lines = formatWrite(`(3I${width})`, Int32Array.from(values));
      expect([lines.length, lines.join('')]).toEqual([Math.ceil(values.length / 3), fields.join('')]);
    }),
    { numRuns: 500 },
  );
});
