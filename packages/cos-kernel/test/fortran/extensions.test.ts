import { compile } from '@coslib/cft';
import { describe, expect, test } from 'vitest';
import { runProgram } from '../../src/index.ts';
import { cal } from '../programs.ts';
import { fortran, printed, run } from './run.ts';

const prints = (_, program, expected, options) => expect(printed(`${program}; END`, options)).toBe(expected);
const hex = (...items) => `PRINT '(Z16.16)', ${items.join(',')}`;

describe('Boolean values', () => {
  test.each([
    [
      'octal and hexadecimal',
      "I=777B; J=X'1 F'; K='ff'X; L=1777777777777777777777B; M=-10B; PRINT *, I, J, K, L, M",
      '511 31 255 -1 -8',
    ],
    [
      'text in words',
      hex('2HAB', '2LAB', '2RAB', "'AB'H", "'AB'L", "'AB'R"),
      Array(2).fill('4142202020202020 | 4142000000000000 | 0000000000004142').join(' | '),
    ],
    [
      'nothing is converted',
      `X=1B; Y=1.+0400014000000000000000B; I=1RA+1; ${hex('X', 'Y', 'I')}`,
      '0000000000000001 | 4002800000000000 | 0000000000000042',
    ],
    ['quoted text as a number', "I='AB'; X=\"AB\"; PRINT *, I.EQ.2HAB, X.EQ.'AB', AND('AB',377B)+0", 'T T 32'],
    [
      'masking',
      'I=12; J=10; K=I.AND.J; L=I.OR.J; M=I.XOR.J; N=.NOT.I; PRINT *, K, L, M, N, (I.EQV.J)+0',
      '8 14 6 -13 -7',
    ],
    [
      'short forms go by position',
      'LOGICAL L,T; N=3; K=3; L=.T.; T=.F.; PRINT *, K.EQ.N.AND.L, L.A..N.T, T.O.L.X.L',
      'T T F',
    ],
    [
      'shifts and masks',
      `I=-2; N=4; M=124; ${hex('SHIFT(I,N)', 'SHIFTL(I,N)', 'SHIFTR(I,N)', 'SHIFTR(I,64)', 'MASK(N)', 'MASK(M)', 'CSMG(0,I,MASK(8))')}`,
      'FFFFFFFFFFFFFFEF | FFFFFFFFFFFFFFE0 | 0FFFFFFFFFFFFFFF | 0000000000000000 | F000000000000000 | 000000000000000F | 00FFFFFFFFFFFFFE',
    ],
    ['counting bits', 'I=22; PRINT *, LEADZ(I), POPCNT(I), POPPAR(I), LINT(INT24(2**24-I))', '59 3 1 -22'],
    [
      'merges',
      'X=-1; I=0; PRINT *, CVMGT(1,2,X.LT.0)+0, CVMGP(1,2,X)+0, CVMGM(1,2,X)+0, CVMGZ(1,2,I)+0, CVMGN(1,2,I)+0',
      '1 2 1 1 2',
    ],
    [
      'a logical is its sign bit',
      `LOGICAL L; EQUIVALENCE (L,I); L=.TRUE.; J=I; I=1; PRINT *, J; IF (L) PRINT *, 1`,
      '-1',
    ],
    [
      'a long argument ends in a zero word',
      "CALL S(10HABCDEFGHIJ); END; SUBROUTINE S(K); INTEGER K(1); PRINT '(1X,2A8,I2)', K(1), K(2), K(3)",
      'ABCDEFGHIJ 0',
    ],
  ])('%s', prints);
});

describe('declarations', () => {
  test.each([
    [
      'lengths in bytes',
      'INTEGER*2 I(2); REAL*8 X(2); REAL*16 D(2); COMPLEX*16 C(2); LOGICAL*1 L(2); DOUBLE E(2); PRINT *, LOC(I(2))-LOC(I), LOC(X(2))-LOC(X), LOC(D(2))-LOC(D), LOC(C(2))-LOC(C), LOC(L(2))-LOC(L), LOC(E(2))-LOC(E)',
      '1 1 2 2 1 2',
    ],
    [
      'long names and a list on PROGRAM',
      'PROGRAM P(TAPE5=INPUT,OUTPUT); IMPLICIT NONE; INTEGER A_LONG$NAME@1,A_LONG$NAME@2; A_LONG$NAME@1=1; A_LONG$NAME@2=2; PRINT *, A_LONG$NAME@1',
      '1',
    ],
    [
      'an intrinsic name as a variable',
      'INTEGER MASK(2),DATA(1); MASK(2)=3; LOC=4; INDEX=5; DATA(1)=6; PRINT *, MASK(2), LOC, INDEX, DATA',
      '3 4 5 6',
    ],
    [
      'POINTER',
      'INTEGER A(6),B; POINTER (P,B(2,1)); DATA A/1,2,3,4,5,6/; P=LOC(A); I=B(1,2); P=P+1; B(1,2)=9; PRINT *, I, A(4)',
      '3 9',
    ],
    [
      'a pointer as a DO variable',
      'INTEGER A(3); POINTER (P,K); DO 1 P=LOC(A),LOC(A(3)); 1 K=P-LOC(A); PRINT *, A',
      '0 1 2',
    ],
    ['subscripts left off', 'INTEGER A(2,0:1); DATA A/1,2,3,4/; PRINT *, A(2)', '2'],
    ['characters over numbers', 'CHARACTER*8 S; EQUIVALENCE (S,I); I=3HABC; PRINT *, S', 'ABC'],
    [
      'DATA',
      "DATA K/1/; INTEGER A(3),B(3); COMMON /C/ N; DATA N,X,A/7,10B,'ABCDEFGHIJ',5/, B/1,2/; PRINT '(2I2,1X,O2,1X,2A8,4I2)', K, N, X, A, B",
      '1 7 10 ABCDEFGHIJ 5 1 2 0',
    ],
    ['variables are static', 'CALL S(1); CALL S(0); END; SUBROUTINE S(I); IF (I.EQ.1) N=8; PRINT *, N', '8 | 8'],
    [
      'a constant that a callee changes spoils no other',
      'CALL S(1234567890); PRINT *, 1234567890; END; SUBROUTINE S(I); I=0',
      '1234567890',
    ],
    ['NUMARG', 'CALL S(1,2); CALL S; END; SUBROUTINE S(I,J,K); PRINT *, NUMARG()', '2 | 0'],
    ['DYNAMIC', 'CDIR$ DYNAMIC D; COMMON I /D/ J; I=4; PRINT *, J', '4'],
  ])('%s', prints);
});

describe('control', () => {
  test.each([
    ['IF with two labels', 'IF (1.LT.2) 1,9; 1 IF (0.) 9,2; 2 IF (-1) 3,9; 3 PRINT *, 1; 9 CONTINUE', '1'],
    [
      'DO WHILE and END DO',
      'N=0; DO WHILE (N.LT.5); DO I=1,2; N=N+1; END DO; ENDDO; DO 1 WHILE (N.GT.4); 1 N=N-1; PRINT *, N',
      '4',
    ],
    [
      'an extended range',
      'DO 2 I=1,3; GO TO 3; 1 N=N+I; 2 CONTINUE; PRINT *, N; STOP; 3 DO 4 J=1,5; 4 N=N+10; GO TO 1',
      '156',
    ],
    ['a jump to an END IF from outside', 'GO TO 1; IF (.TRUE.) THEN; STOP; 1 END IF; PRINT *, 1', '1'],
    ['more trips than 24 bits count', 'N=0; DO 1 I=1,2**24+1; 1 N=N+1; PRINT *, N', '16777217'],
    ['comments after !', "I=1 ! IT'S (ONE; PRINT *, I, ' !', 1H!.NE.0 ! TWO", '1 !T'],
  ])('%s', prints);
});

describe('input and output', () => {
  test.each([
    [
      'ENCODE and DECODE',
      "INTEGER B(2); ENCODE (12,1,B) 123456,7; 1 FORMAT(I8,I4); DECODE (12,'(5X,I2,I5)',B) I,J; PRINT *, I, J",
      '45 67',
    ],
    [
      'BUFFER',
      'INTEGER A(3),B(9); DATA A/4,5,6/; BUFFER OUT (1,0) (A(1),A(3)); REWIND 1; BUFFER IN (1,0) (B(1),B(9)); IF (UNIT(1)) 1,2,2; 1 PRINT *, LENGTH(1), B(3); 2 CONTINUE',
      '3 6',
    ],
    ['WRITE with no unit', 'WRITE 1, 5; 1 FORMAT(* N=*,I1," IT\'S")', "N=5 IT'S"],
    ['PUNCH', "PUNCH '(I2)', 42; REWIND 102; READ (102,'(I2)') I; PRINT *, I", '42'],
    ['a dataset as the unit', "N=3LDOC; WRITE ('DOC') 8; REWIND N; READ (3HDOC) I; PRINT *, I", '8'],
    ['a format in numbers', 'INTEGER F(2); DATA F/12H(1X,2HN=,I1)/; PRINT F, 1; WRITE (6,4H(I3)) 2', 'N=1 | 2'],
    ['a list in parentheses', "PRINT '(4I2)', (1+1,3-0), (4,K=1,2)", '2 3 4 4'],
  ])('%s', prints);

  test.each(['static', 'stack'])('NAMELIST, with %s variables', (allocation) => {
    const program = `INTEGER A(0:2); CALL S(A); PRINT *, A(1); END
      SUBROUTINE S(A); INTEGER A(0:2); CHARACTER*3 C; NAMELIST /G/ A,N; N=1; NAMELIST /G/ C
      READ G; WRITE (1,G); N=0; REWIND 1; READ (1,G,END=1); PRINT *, N, ' '//C; 1 END`;
    expect(printed(program, { input: " $G A(1)=5, N=6, C='XY' $", allocation })).toBe('6 XY | 5');
  });
});

describe('options', () => {
  test.each([
    ['ON=J', 'DO 1 I=5,1; 1 PRINT *, I', '5', { on: 'J' }],
    [
      'OFF=P',
      'DOUBLE PRECISION D(2); D(1)=DSQRT(2D0); PRINT *, LOC(D(2))-LOC(D), D(1).EQ.SQRT(2.), DBLE(1).EQ.DPROD(1.,1.)',
      '1 T T',
      { off: 'P' },
    ],
    ['TRUNC', `X=3; ${hex('1/X')}`, '3FFFAAAAAAAA0000', { truncate: 16 }],
    [
      'SAVEALL',
      'CALL S(1); CALL T; CALL S(0); END; SUBROUTINE S(I); IF (I.EQ.1) N=8; PRINT *, N; END; SUBROUTINE T; INTEGER K(99); DO 1 I=1,99; 1 K(I)=0',
      '8 | 8',
      { allocation: 'stack', saveAll: true },
    ],
    ['OFF=E', 'CDIR$ DYNAMIC D; COMMON I /D/ J; I=4; PRINT *, J', '0', { off: 'E' }],
  ])('%s', prints);

  test('a run may follow the I/O of other FORTRANs', () => {
    const edit = "CHARACTER*9 S; WRITE (S,'(D9.2)') 1D0; PRINT '(A,D9.2)', S, 2D0; END";
    expect([printed(edit), printed(edit, { io: { dialect: 'standard' } })]).toEqual([
      '0.10E+01 0.20E+01',
      '0.10D+01 0.20D+01',
    ]);
    const direct =
      "OPEN (1,ACCESS='DIRECT',RECL=2); WRITE (1,REC=2) 3,4; WRITE (1,REC=1) 1,2; READ (1,REC=2) I,J; PRINT *, I, J; END";
    expect([run(direct).errors[0].code, printed(direct, { io: { reclUnit: 'words' } })]).toEqual(['IO020', '3 4']);
  });

  test('INDEF stops arithmetic on a variable that was never set', () => {
    const program = 'CALL S; END; SUBROUTINE S; Y=X*2; PRINT *, Y; END';
    expect(run(program, { allocation: 'stack', indefinite: true }).errors[0].code).toBe('AB053');
  });

  test.each([
    ['ON=O', '', { on: 'O' }],
    ['CDIR$ BOUNDS', 'CDIR$ BOUNDS(A);', {}],
  ])('%s logs a subscript that is out of bounds', (_, directive, options) => {
    const { log } = run(
      `${directive} COMMON A(2,3),B; DO 1 I=1,3; 1 A(I,2)=0; CALL S(A); END; SUBROUTINE S(A); REAL A(1); A(5)=0; END`,
      options,
    );
    expect(log.match(/subscript.*/g)).toEqual([
      expect.stringMatching(/subscript 1 of A is 3, outside 1 to 2, in \$MAIN at line \d/),
    ]);
  });

  test('ON=F counts calls', () => {
    const { output, errors } = run('PROGRAM P; DO 1 I=1,7; 1 X=F(X); END; FUNCTION F(X); F=X+1; END', { on: 'F' });
    expect(errors).toEqual([]);
    expect(output.join('\n')).toMatch(/\bF +.*\b7\b/);
  });
});

describe('stacks', () => {
  test.each([
    ['RECURSIVE', 'PRINT *, K(20); END; RECURSIVE FUNCTION K(N); K=N; IF (N.GT.1) K=K(N-1)+K(N-2)', '6765'],
    [
      'recursion through many segments',
      'N=0; CALL S(3000,N); CALL S(3000,N); PRINT *, N; END; SUBROUTINE S(I,N); INTEGER A(50); A(50)=I; IF (I.GT.0) CALL S(I-1,N); N=N+A(50)',
      '9003000',
      { allocation: 'stack' },
    ],
    [
      'a frame larger than a segment',
      "DOUBLE PRECISION F; PRINT '(F30.25)', F(); END; DOUBLE PRECISION FUNCTION F(); REAL A(90000); A(90000)=3; F=1D0/A(90000)",
      '0.3333333333333333333333333',
      { allocation: 'stack' },
    ],
    [
      'END= on a stack',
      'CALL S(4); END; SUBROUTINE S(N); K=N; READ (5,*,END=1) K; 1 PRINT *, K',
      '4',
      { allocation: 'stack' },
    ],
  ])('%s', prints);

  test('two tasks run one subroutine, each with its own variables and TASK COMMON', () => {
    const program = `INTEGER T(3),R(2); EXTERNAL S; COMMON B; INTEGER B; CALL BARASGN(B,2); T(1)=3
      CALL TSKSTART(T,S,1,R(1)); CALL S(2,R(2)); CALL TSKWAIT(T); PRINT *, R; END
      SUBROUTINE S(N,M); COMMON B; INTEGER B; TASK COMMON /C/ K; L=N; K=10*N; CALL BARSYNC(B); CALL U(M); M=M+L; END
      SUBROUTINE U(M); TASK COMMON /C/ K; M=K; END`;
    expect(printed(program, { allocation: 'stack' })).toBe('11 22');
  });

  test('endless recursion aborts', () => {
    expect(run('CALL S; END; RECURSIVE SUBROUTINE S; CALL S; END').errors[0].code).toBe('UT014');
  });
});

describe('CAL', () => {
  const twice = cal(
    'IDENT T | ENTRY TWICE% | TWICE%: S1 S1+S1 | J B00 | SETX: ENTER NP=1 | ARGADD A1,1 | S1 77 | ,A1 S1 | EXIT | END',
  );

  test('routines are called by address, and by value after VFUNCTION', () => {
    const program = 'CDIR$ VFUNCTION TWICE; INTEGER TWICE; CALL SETX(I); PRINT *, TWICE(I); END';
    expect(printed(program, { others: [{ name: 't.cal', contents: twice }] })).toBe('154');
  });

  test.each(['static', 'stack'])('made from a %s program assembles, and prints the same', (allocation) => {
    const program = `CHARACTER*12 S; COMMON /C/ A(70),N // M; EXTERNAL F; DATA N/70/; S='SUM "'//'IS"'; DO 1 I=1,N; 1 A(I)=I/3.
      CALL P(F,S,*2); 2 READ (5,*,END=3) I; 3 PRINT *, SHIFTL(N,N-68)+0, -9999999; END
      FUNCTION F(X); COMMON /C/ A(70),N; F=X; DO 1 I=1,N; 1 F=F+SIN(A(I)); END
      SUBROUTINE P(G,S,*); CHARACTER*(*) S; PRINT *, S, G(1.); RETURN 1; END`;
    const contents = compile(fortran(program), { cal: true, allocation }).cal.join('\n');
    const { output, errors } = runProgram([{ name: 'made.cal', contents }]);
    expect(errors).toEqual([]);
    expect(output).toHaveLength(2);
    expect(output).toEqual(run(program, { allocation }).output);
  });
});
