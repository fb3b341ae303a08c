import { parseCray } from '@coslib/word';
import { expect, test } from 'vitest';
import { INTEGERS, main, print, REALS, run, WORDS } from './programs.ts';

const hex = (word) =>
  BigInt.asUintN(64, typeof word === 'string' ? parseCray(word) : word)
    .toString(16)
    .toUpperCase()
    .padStart(16, '0');

/** The words from X after some calls. */
function after(code, data, count) {
  const { output, errors } = run(main(`${code} | ${print('(Z16)', [WORDS, 'X', count])}`, data));
  expect(errors).toEqual([]);
  return output;
}

const UNNORMALISED_THREE = 0x4030000000000003n;
const ODD_WORDS = [-1n, 5n, 0x5445585420202020n, parseCray('1e2000'), parseCray('1e-2000'), UNNORMALISED_THREE];

test('words between the elements, and elements that a routine leaves alone, keep every bit', () => {
  const data = `X: CON 1.,${ODD_WORDS.join(',')},2.`;
  expect(after('CALL SSCAL,(=2,=3.,X,=7)', data, 8)).toEqual(['3', ...ODD_WORDS, '6'].map(hex));
  expect(
    after('CALL SAXPY,(=2,=1.,Y,=1,X,=1)', `X: CON ${UNNORMALISED_THREE},${UNNORMALISED_THREE} | Y: CON 0,1.`, 2),
  ).toEqual([UNNORMALISED_THREE, '4'].map(hex));
});

test('the padding of a leading dimension may hold anything', () => {
  const matrix = 'X: CON 2.,0,-1,0,4.,-1 | B: CON 2.,2. | P: CON -1,-1 | I: CON -1';
  expect(after('CALL SGEFA,(X,=3,=2,P,I) | CALL SGESL,(X,=3,=2,P,B,=0)', matrix, 11)).toEqual(
    ['2', 0n, -1n, 0n, '4', -1n, '1', '0.5', 1n, 2n, 0n].map(hex),
  );
});

test('moved words keep every bit, whatever they hold', () => {
  const data = `X: BSSZ 6 | Y: CON ${ODD_WORDS.join(',')}`;
  expect(after('CALL SCOPY,(=6,Y,=1,X,=-1)', data, 6)).toEqual(ODD_WORDS.toReversed().map(hex));
  expect(after('CALL SSWAP,(=6,Y,=1,X,=1)', data, 12)).toEqual([...ODD_WORDS, ...Array(6).fill(0n)].map(hex));
  expect(after('CALL CCOPY,(=3,Y,=1,X,=1)', data, 6)).toEqual(ODD_WORDS.map(hex));
});

test('an output that comes to zero replaces whatever was there', () => {
  expect(after('CALL MXV,(=0.,=1,=1.,=1,X)', 'X: CON 5', 1)).toEqual([hex(0n)]);
});

test('arguments that overlap in the program overlap for the routine', () => {
  expect(after('CALL SROT,(=2,X,=2,X+1,=2,=0.,=1.)', 'X: CON 1.,2.,3.,4.', 4)).toEqual(['2', '-1', '4', '-3'].map(hex));
});

test('an input is still there when a later output overlaps it', () => {
  // c = a b, for a of one row and two columns, with c on the first word of a.
  expect(after('CALL MXV,(X,=1,B,=2,X)', 'X: CON 2.,3. | B: CON 10.,100.', 1)).toEqual([hex('320')]);
});

test('a negative stride of MXVA reaches below the address passed', () => {
  expect(after('CALL MXVA,(A,=1,=1,B+1,=-1,X,=1,=1,=2)', 'X: CON 0 | A: CON 1.,10. | B: CON 2.,3.', 1)).toEqual([
    hex('23'),
  ]);
});

test.each([
  [
    'CALL FOLR,(=2,X,=1,X,=1)',
    'X: CON 1.,1E2000',
    'BEYOND_BINARY64',
    'FOLR: a(2) is 1e+2000, but this routine works in binary64',
  ],
  ['CALL SSUM,(=2,X,=1)', 'X: CON 1E-400,1.', 'BEYOND_BINARY64', 'SSUM: sx(1) is 1e-400, over 1e300 from other values'],
  ['CALL FOLR,(=2,X,=1,X,=1)', 'X: CON 1E200,1E200', 'AB053', 'FOLR: floating-point error: b(2) overflowed binary64'],
  [
    'CALL SSCAL,(=2,=1E2000,X,=1)',
    'X: CON 1E400,1E500',
    'AB053',
    'SSCAL: floating-point error: sx(2) is beyond the largest',
  ],
  [
    'CALL SDOT,(=1,X,=1,X,=1)',
    'X: CON 1E2000',
    'AB053',
    'SDOT: floating-point error: the result is beyond the largest',
  ],
])('%s with %s is an error, not an infinity', (code, data, errorCode, message) => {
  const result = run(main(code, data));
  expect([result.code, result.message.slice(0, message.length)]).toEqual([errorCode, message]);
});

test("arlib's functions take the Cray's whole range", () => {
  const code = `CALLV SQRT%,(=1E2000) | X, S1 | CALLV EXP%,(=5000.) | X+1, S1 | ${print('(1P2E16.6E4)', [REALS, 'X', 2])}`;
  expect(run(main(code, 'X: BSS 2')).output).toEqual(['  1.000000E+1000  2.967628E+2171']);
});

test('the four spellings of a function agree', () => {
  const store = (at) => `A1 2 | VL A1 | A0 X+${at} | ,A0,1 V1`;
  const scalar = 'CALL SQRT,(Y) | X, S1 | CALLV SQRT%,(Y+2) | X+1, S1';
  const vector = `A1 2 | VL A1 | CALL %SQRT,(Y,=2) | ${store(2)} | A0 Y | A2 2 | V1 ,A0,A2 | CALLV %SQRT% | ${store(4)}`;
  expect(after(`${scalar} | ${vector}`, 'X: BSS 6 | Y: CON 4.,-1.,9.', 6)).toEqual(
    ['2', '3', '2', '3', '2', '3'].map(hex),
  );
});

test('text comes as Hollerith or as CHARACTER data, and keywords blank-filled', () => {
  const character = `A6 LIST | R REMARK2`;
  const assign = `CALL ASSIGN,(S,='DN',='DATA',='A',='FT09') | CALL IFDNT,(=9) | S+1, S1 | ${print('(I2,L2)', [INTEGERS, 'S'], [15, 'S+1'])}`;
  const data = "EXT REMARK2 | LIST: CON 1 | VWD 17/0,17/40,6/48,24/TEXT | TEXT: DATA 'SKIP--HELLO THERE' | S: CON 9,0";
  const { texts, output } = run(
    main(`CALL REMARK2,(='A MESSAGE OF MORE THAN ONE WORD'Z) | ${character} | ${assign}`, data),
  );
  expect([texts, output]).toEqual([['A MESSAGE OF MORE THAN ONE WORD', 'HELLO'], [' 0 T']]);
});

test.each([
  ['SMACH', '  0.7105E-0014  0.1290E-2449  0.7750E+2450'],
  ['CMACH', '  0.7105E-0014  0.1348E-1216  0.7421E+1217'],
])("%s gives a program the Cray's constants", (name, expected) => {
  const calls = [1, 2, 3].map((job) => `CALL ${name},(=${job}) | X+${job - 1}, S1`).join(' | ');
  expect(run(main(`${calls} | ${print('(3E14.4E4)', [REALS, 'X', 3])}`, 'X: BSS 3')).output).toEqual([expected]);
});
