import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatNamelist, parseNamelist } from '../src/index.ts';
import { failure } from './errors.ts';

const cray = { dialect: 'cray' };

test.each([
  ['Q(1)=1,2,3, Q(4)=4,5,6', { Q: [1, 2, 3, 4, 5, 6] }],
  ['FOO=3*1,2,3,4', { FOO: [1, 1, 1, 2, 3, 4] }],
  ['A=1,2,, B=3,,', { A: [1, 2], B: 3 }],
  ['A=,2,2*,5 B= C(3)=7', { A: [null, 2, null, null, 5], B: null, C: [null, null, 7] }],
  ['A=1,2,3 A(2)=9 A=,,8', { A: [1, 9, 8] }],
  ['L=T,F T=.TRUE. F (2)=f, .false.', { L: [true, false], T: true, F: [null, false, false] }],
  ["S='it''s / $ ! ok', \"two\n lines\"", { S: ["it's / $ ! ok", expect.stringMatching(/^two ?lines$/)] }],
  [
    'x=1.5d3 -2.5-2 +.5 Z=2*(1, -2)',
    {
      X: [1500, -0.025, 0.5],
      Z: [
        { re: 1, im: -2 },
        { re: 1, im: -2 },
      ],
    },
  ],
  ["H=5HA,B C 'XY'L N=O'17',Z'1F',17B", { H: ['A,B C', 'XY'], N: [15, 31, 15] }],
  ['BIG=9007199254740993', { BIG: 9007199254740993n }],
  [
    'A(1,1)=1,2 A(1,2)=3,4 B(2,:)=5,6',
    {
      A: [
        [1, 2],
        [3, 4],
      ],
      B: [
        [null, 5],
        [null, 6],
      ],
    },
  ],
  ['A(1:2,1:2)=1,2,3 B(5:1:-2)=1,2,3', { A: [[1, 2], [3]], B: [3, null, 2, null, 1] }],
  ['grid%nx=4 cell(2) % t(2)=1', { 'GRID%NX': 4, 'CELL(2)%T': [null, 1] }],
  ['A ! a note\n = ! another\n 1\n ,2', { A: [1, 2] }],
])('%s', (body, values) => {
  expect(parseNamelist(`&g ${body} /`)).toEqual([{ name: 'G', values }]);
  expect(parseNamelist(` $G ${body} $END`)).toEqual([{ name: 'G', values }]);
  expect(parseNamelist(` $G ${body} $`, cray)).toEqual([{ name: 'G', values }]);
});

test('groups come in order, repeated or not, and text between them is ignored', () => {
  expect(parseNamelist("R&D's deck\n&a x=1/ &b/\n! &c x=1 /\n$a x=2$end\n&end\n")).toEqual([
    { name: 'A', values: { X: 1 } },
    { name: 'B', values: {} },
    { name: 'A', values: { X: 2 } },
  ]);
  expect(parseNamelist('! nothing\n')).toEqual([]);
});

test('subscripts below 1 are kept', () => {
  const groups = parseNamelist('&g q(0)=1,2 q(-1)=5 /');
  expect(groups).toEqual([{ name: 'G', values: { Q: [5, 1, 2] }, lowerBounds: { Q: [-1] } }]);
  expect(formatNamelist(groups)).toBe('&G\n  Q(-1) = 5, 1, 2,\n/\n');
});

test('CFT ignores column 1 and has more comment characters', () => {
  expect(parseNamelist('E$G A=1 ; B=2\nCC=3 : D=4\n &', cray)).toEqual([{ name: 'G', values: { A: 1, C: 3 } }]);
  expect(failure(() => parseNamelist('$G A=1 $', cray))).toMatch(/^IO039 .*column 1/);
});

test.each([
  ['&g a=1\n', 'IO033 parseNamelist: record 1, column 1: the group G is never closed'],
  ['&g a=1\n&h b=2 /', 'IO033 parseNamelist: record 2, column 1: the group H opens before G'],
  ['&g a=1 b 2 /', 'IO031 parseNamelist: record 1, column 8: "B" has no "="'],
  ['&g a=1;2 /', 'IO028 parseNamelist: record 1, column 6'],
  ['&g a=/tmp/x /', 'IO034 parseNamelist: record 1, column 6'],
  ["&g a='it's' /", 'IO034'],
  ['&g a=\u201cx\u201d /', 'typographic'],
  ["&g a='x /", 'IO033 parseNamelist: record 1, column 6'],
  ['&g 1=2 /', 'IO036'],
  ['& g a=1 /', 'IO036'],
  ['a=1', 'IO039'],
  ['&g a(i)=1 /', 'IO029'],
  ['&g a(:,:)=1 /', 'IO029'],
  ['&g a=1 a(1,2)=1 /', 'IO030'],
  ['&g a(1:2)=1,2,3 /', 'IO038'],
  ['&g a=99999999999*1 /', 'LIMIT'],
  ['&g a(999999999)=1 /', 'LIMIT'],
  ['&g a(1,99999999)=1 /', 'LIMIT'],
])('%j is refused', (text, message) => {
  expect(failure(() => parseNamelist(text))).toContain(message);
});

describe('output', () => {
  const groups = { group: { a: 1, b: new Float64Array(3), c: "IT'S" } };

  test('has the layout of each dialect', () => {
    expect(formatNamelist(groups, cray)).toBe(" &GROUP  A = 1,  B = 3*0.,  C = 'IT''S',  &END\n");
    expect(formatNamelist(groups)).toBe("&GROUP\n  A = 1,\n  B = 3*0.0,\n  C = 'IT''S',\n/\n");
  });

  test('refuses what could not be read back', () => {
    for (const values of [{ 'a b': 1 }, { a: 'x\ny' }, { a: { b: 1 } }, { a: [1, [2]] }, { a: undefined }]) {
      expect(failure(() => formatNamelist({ g: values }))).toMatch(/^BAD_ARGUMENT formatNamelist/);
    }
  });

  test('reads back as it was written', () => {
    const text = fc.string({ maxLength: 300, size: 'max' });
    const scalar = fc.oneof(
      fc.integer({ min: -2, max: 2 }),
      fc.boolean(),
      text,
      fc.integer().map((n) => n / 8),
    );
    const row = fc.tuple(fc.array(fc.option(scalar)), scalar).map(([items, last]) => [...items, last]);
    const values = fc.dictionary(
      fc.constantFrom('T', 'F', 'X1', 'NAN', 'END'),
      fc.oneof(scalar, row, fc.array(row, { minLength: 1, maxLength: 3 })),
    );
    fc.assert(
      fc.property(values, fc.constantFrom('cray', 'standard'), (values, dialect) => {
        const written = formatNamelist([{ name: 'G', values }], { dialect });
        expect(parseNamelist(written, { dialect })).toEqual([{ name: 'G', values }]);
        if (dialect === 'cray') expect(written).not.toMatch(/.{134}/);
      }),
    );
  });
});

test('any text either parses or throws a CosError', () => {
  const body = fc.string({ unit: fc.constantFrom(..."AT12H=,*():%'.-/&! \n"), maxLength: 16 });
  fc.assert(
    fc.property(body, (text) => {
      expect(failure(() => parseNamelist(`&g a${text} /`))).toMatch(/^(no error|IO\d+|LIMIT)/);
    }),
    { numRuns: 2000 },
  );
});
