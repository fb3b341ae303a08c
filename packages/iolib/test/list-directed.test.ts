import { parseCray, parseCrayDouble } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRead, formatWrite } from '../src/index.ts';
import { failure } from './errors.ts';

const cray = (values) => formatWrite('*', values, { dialect: 'cray' });

test('CFT separates with a comma and two blanks, counts repeats and trims reals', () => {
  expect(cray([1, 2, 2, 2, Float64Array.of(1, 1.5e20, 0, 0.25, 1 / 3, 2 / 300), true, { re: 1, im: -2 }])).toEqual([
    ' 1,  3*2,  1.,  1.5E+20,  0.,  0.25,  0.3333333333333,  6.6666666666667E-3,  T,  (1.,-2.)',
  ]);
  expect(cray(['X=', 5, 'Y', BigUint64Array.of(15n)])).toEqual([' X=5Y17B']);
  const real = { type: 'real', words: BigUint64Array.of(parseCray('1e2000')) };
  const double = { type: 'double', words: BigUint64Array.from(parseCrayDouble('1.00000000000000000001')) };
  expect(cray([real, double])).toEqual([' 1.E+2000,  1.00000000000000000001']);
  expect(cray([])).toEqual([' ']);
});

test('CFT lines start with a blank and hold 133 characters', () => {
  const values = Array.from({ length: 100 }, (_, i) => 1000 + i);
  const lines = cray(values);
  expect(lines.map((line) => line.length)).toEqual([132, 132, 132, 132, 132, 33]);
  expect(formatRead('*', lines)).toEqual(values);
  expect(cray('x'.repeat(140))).toEqual([` ${'x'.repeat(132)}`, ` ${'x'.repeat(8)}`]);
});

test('the standard dialect writes one line, with every digit', () => {
  expect(formatWrite('*', ['n =', 3, 3, Float64Array.of(2, 0.1 + 0.2, 1e-7), false])).toEqual([
    ' n = 3 3 2.0 0.30000000000000004 1.0E-7 F',
  ]);
});

test('input has separators, repeats, nulls, quotes, complex values and a slash', () => {
  expect(formatRead('*', ",1 2\t, 2*3.5,,2*\n ,'it''s\n one' (1,\n-2) .TRUE. f word 1d2 1+2")).toEqual([
    ...[null, 1, 2, 3.5, 3.5, null, null, null],
    ...["it's one", { re: 1, im: -2 }, true, false, 'word', 100, 100],
  ]);
  expect(formatRead('*', '1 / 2\n3', { count: 3 })).toEqual([1, null, null]);
  expect(formatRead('*', '1 / a note\n3,\n')).toEqual([1, 3]);
  expect([...formatRead('*', '1 1. 17B', { words: true })]).toEqual([1n, 0x4001_8000_0000_0000n, 15n]);
});

test.each([
  ['1 2\n3 4;5', 'IO006 formatRead: record 2, column 3: "4;5" is not a value'],
  ['1 01/02/2024', 'IO006 formatRead: record 1, column 5'],
  ["1 'open", 'IO033 formatRead: record 1, column 3'],
  ['1,n/a,3', 'IO006 formatRead: record 1, column 4'],
  ['(1 2)', 'IO028'],
  ['0*1', 'IO002'],
  ['99999999999*1', 'LIMIT'],
])('%j is refused', (text, message) => {
  expect(failure(() => formatRead('*', text))).toContain(message);
});

test('values read back as they were written', () => {
  const value = fc.oneof(fc.double(), fc.integer(), fc.boolean(), fc.record({ re: fc.double(), im: fc.double() }));
  fc.assert(
    fc.property(fc.array(value), (values) => {
      expect(formatRead('*', formatWrite('*', values))).toEqual(values);
    }),
  );
});
