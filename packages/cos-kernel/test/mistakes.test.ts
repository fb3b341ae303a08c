// Slips in a call that would otherwise give a wrong answer, or none, without a word.
import { expect, test } from 'vitest';
import { main, print, REALS, run } from './programs.ts';

const outcome = (code) => run(main(code, 'X: CON 3.,4.'));

test.each([
  ['CALL SDOT,(2,X,=1,X,=1)', 'SDOT: n is given as 2, which is no address of data; for a constant write =2'],
  ['CALL IABS,(5)', /^IABS: \w+ is given as 5,/],
  ['CALL SQRT%,(X+1)', 'SQRT%: it takes its arguments in registers, but the call passes addresses; use CALLV'],
  ['CALL ALLOC%,(=4)', 'ALLOC%: it takes its arguments in registers'],
])('%s is refused', (code, message) => {
  expect(outcome(code).code).toBe('BAD_CALL');
  expect(outcome(code).message).toMatch(message);
});

test('a bare jump to an entry by value is not judged by the list of the call before', () => {
  const code = `EXT SQRT% | CALL SDOT,(=2,X,=1,X,=1) | R SQRT% | X, S1 | ${print('(F5.1)', [REALS, 'X'])}`;
  expect(outcome(code).output).toEqual(['  5.0']);
});

test('an I/O statement that is never finished is logged', () => {
  const begin = "CALL $WFI,(=6,='(3H HI)'Z,,,,)";
  expect(outcome(begin).texts).toEqual([expect.stringContaining('ended inside an I/O statement')]);
  expect(outcome(`${begin} | CALL $WFF`).texts).toEqual([]);
});
