// Faults that other people's programs have shown.
import { expect, test } from 'vitest';
import { printed } from './fortran/run.ts';

test('DFLOAT makes a double of an integer', () => {
  expect(printed("PRINT '(F27.25)', DFLOAT(1)/DFLOAT(3); END")).toBe(`0.${'3'.repeat(25)}`);
});

test('NAMELIST tells apart names that share their first 8 characters', () => {
  const program =
    'NAMELIST /PARAMETERS/ ITERATION1, ITERATION2; READ (5,PARAMETERS); PRINT *, ITERATION1, ITERATION2; END';
  expect(printed(program, { input: ' $PARAMETERS ITERATION2=7, ITERATION1=3 $' })).toBe('3 7');
});
