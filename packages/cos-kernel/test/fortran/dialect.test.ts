// Forms that real programs for CFT use, and that no manual at hand describes.
import { compile } from '@coslib/cft';
import { describe, expect, test } from 'vitest';
import { fortran, printed, run } from './run.ts';

const messages = (text) => compile(fortran(text)).diagnostics.map(({ level, message }) => `${level}: ${message}`);

describe('STOP and PAUSE', () => {
  test.each([
    ['a word', 'STOP NORML', 'NORML'],
    ['two words', 'IMPLICIT NONE; STOP EOF HD', 'EOFHD'],
    ['the name of a number', 'NFILE=3; IF (NFILE.GT.0) STOP NFILE', 'NFILE'],
    ['the name of a CHARACTER variable', "CHARACTER*4 WHY; WHY='LATE'; STOP WHY", 'LATE'],
    ['a word after PAUSE', 'PAUSE MOUNT', 'MOUNT'],
  ])('%s', (_, program, shown) => {
    expect(run(`${program}; END`).log).toMatch(new RegExp(`(STOP|PAUSE) ${shown}\\b`));
  });
});

describe('long text in DATA', () => {
  test('runs on through a loop', () => {
    const data = "DATA (L(I,2),I=1,3)/17HALTITUDE IN METRE/, (L(I,1),I=1,3),N/'HEIGHT IN FT',1HX,7/";
    const program = `DIMENSION L(3,2); ${data}; PRINT '(1X,6A8,I2)', L, N; END`;
    expect([messages(program), printed(program)]).toEqual([[], 'HEIGHT IN FT X ALTITUDE IN METRE 7']);
  });

  test('stops at the end of its item', () => {
    const program = `DIMENSION L(2); DATA (L(I),I=1,2),M,N/17HABCDEFGHIJKLMNOPQ,9HRSTUVWXYZ,7/; PRINT '(1X,3A8,I2)', L, M, N; END`;
    expect(messages(program)).toEqual(Array(2).fill('warning: the text is too long for this item, so its end is lost'));
    expect(printed(program)).toBe('ABCDEFGHIJKLMNOPRSTUVWXY 7');
  });
});

test('a GO TO with no ASSIGN is a fault only if it is reached', () => {
  const program = (n) => `N=${n}; IF (N.EQ.1) GO TO L; PRINT *, N; END`;
  expect(messages(program(0))).toEqual(['warning: no ASSIGN statement gives L a label to go to']);
  expect(printed(program(0))).toBe('0');
  expect(run(program(1)).log).toContain('GO TO L: it holds no label from an ASSIGN');
});

test('a record of a random dataset is rewritten in place', () => {
  const writing = "INTEGER P(3); CALL ASSIGN(K,'DN','FT07','RDM'); DO 1 I=1,3; P(I)=GETPOS(7); 1 WRITE (7) I, I";
  const rewriting = 'CALL SETPOS(7,P(2)); WRITE (7) 8, 9; CALL SETPOS(7,P(1)); WRITE (7) 6, 7; REWIND 7';
  expect(printed(`${writing}; ${rewriting}; DO 2 I=1,3; READ (7) M, N; 2 PRINT *, M, N; END`)).toBe('6 7 | 8 9 | 3 3');
});
