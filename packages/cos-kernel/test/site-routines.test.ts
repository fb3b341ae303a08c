import { expect, test } from 'vitest';
import { printed } from './fortran/run.ts';

test("a program gets the Cray's constants, and they agree with one another", () => {
  const program = `DOUBLE PRECISION D1MACH
    WRITE (I1MACH(2), '(4I20)') I1MACH(5), I1MACH(9), I1MACH(11), I1MACH(12)
    PRINT '(3E14.4E4)', R1MACH(1), R1MACH(2), D1MACH(2)
    PRINT '(2L2)', R1MACH(3) .EQ. 0.5**I1MACH(11), D1MACH(3) .EQ. 0.5D0**I1MACH(14)
    PRINT '(F15.12, F28.25)', R1MACH(5), D1MACH(5)
    END`;
  expect(printed(program).split(' | ')).toEqual([
    '64 9223372036854775807 47 -8189',
    '0.3667E-2465 0.2727E+2466 0.2727E+2466',
    'T T',
    '0.301029995664 0.3010299956639811952137389',
  ]);
});

test('a program unpacks and packs fields that cross words', () => {
  const program = `INTEGER P(2), U(3); DATA P /2*0/, U /1, 2, -1/
    CALL SBYTES(P, U, 40, 12, 4, 3); CALL SBYTE(P, 5, 0, 4); PRINT '(2Z17.16)', P
    CALL GBYTES(P, U, 44, 12, 4, 2); CALL GBYTE(P, U(3), 72, 12); PRINT '(3I6)', U
    END`;
  expect(printed(program)).toBe('5000000000001000 20FFF00000000000 | 16 32 4095');
});
