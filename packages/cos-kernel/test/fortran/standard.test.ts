import { describe, expect, test } from 'vitest';
import { printed, run } from './run.ts';

const prints = (_, program, expected) => expect(printed(`${program}; END`)).toBe(expected);

describe('expressions', () => {
  test.each([
    ['rank and order', 'PRINT *, 2+3*4, 2**3**2, -2**2, 7-2-1, 24/4/2', '14 512 -4 4 3'],
    [
      'integer division',
      'I=-7; J=2; PRINT *, I/J, I/2, I/(-4), MOD(I,J), MOD(I,4), 7/I, J**(-1)',
      '-3 -3 1 -1 -3 -1 0',
    ],
    ['64-bit products', 'I=3037000499; J=-I; PRINT *, I*J, I*1234567', '-9223372030926249001 3749380595048933'],
    ['conversion', "X=-2.75; I=X; Y=I; PRINT '(I3,F5.1,2I3)', I, Y, NINT(X), INT(7/2.)", '-2 -2.0 -3 3'],
    [
      'logic',
      'LOGICAL T,F; T=1.LT.2; F=.NOT.T; PRINT *, T.AND.F, T.OR.F, T.EQV.F, T.NEQV.F, .NOT.F.AND.F',
      'F T F T F',
    ],
    ['relations', 'X=1.5; I=2; PRINT *, X.LT.I, X.LE.X, X.GT.I, X.GE.I, I.EQ.2., I.NE.2, 1.EQ.1', 'T T F F T F T'],
    [
      'complex',
      "COMPLEX C,D; C=(1,2); D=(3.,-4.); PRINT '(10F6.2)', C*D, C/D, CONJG(C)-1, C**2, ABS(D), AIMAG(D)",
      '11.00 2.00 -0.20 0.40 0.00 -2.00 -3.00 4.00 5.00 -4.00',
    ],
    [
      'double',
      "DOUBLE PRECISION D; D=2; PRINT '(F28.25,2L2)', SQRT(D), D+1D-25.GT.D, -D.EQ.-2",
      '1.4142135623730950488016887 T T',
    ],
    [
      'small intrinsics',
      'I=-3; PRINT *, IABS(I), ISIGN(5,I), IDIM(I,-7), IDIM(I,7), MAX(I,2,1), MIN0(I,2), MAX1(1.5,2.5)',
      '3 -5 4 0 2 -3 2',
    ],
    ['a zero keeps no sign', 'Z=0; PRINT *, -Z.EQ.0., SIGN(Z,-1.).EQ.0.', 'T T'],
    [
      'statement functions',
      "CHARACTER*3 S,T; K(I,J)=I*J+L; S(T)=T(2:)//T; L=1; I=9; PRINT *, K(2,K(3,4)), I, ' '//S('ABCD')",
      '27 9 BCA',
    ],
    [
      'a second operand with effects is worked out',
      'LOGICAL F; IF (.FALSE..AND.F()) STOP; END; LOGICAL FUNCTION F(); PRINT *, 1; F=.TRUE.',
      '1',
    ],
  ])('%s', prints);
});

describe('characters', () => {
  test.each([
    ['filling and cutting', "CHARACTER A*3,B*12; A='ABCDE'; B=A; PRINT '(1X,3A)', A, B, '.'", 'ABCABC .'],
    [
      'substrings',
      "CHARACTER*20 A; A='ABCDEFGHIJKLMNOPQRST'; I=7; A(I:I+3)='xy'; A(I:I)=A(20:); PRINT *, A, LEN(A(I:))",
      'ABCDEFTy KLMNOPQRST14',
    ],
    [
      'elements that cross words',
      "CHARACTER*3 A(0:5); DO 1 I=0,5; 1 A(I)=CHAR(65+I)//'12'; PRINT '(1X,6A)', A",
      'A12B12C12D12E12F12',
    ],
    ['the target in its own value', "CHARACTER*12 A; A='ABCDEFGHIJ'; A='>>'//A; PRINT *, A", '>>ABCDEFGHIJ'],
    ['empty substrings', "CHARACTER*9 A,B; A='Q'; N=0; B=A(:N)//'Z'; A(:N)='X'; PRINT *, B, A, A(:N).EQ.' '", 'Z Q T'],
    [
      'comparison',
      "CHARACTER A*2,B*11; A='AB'; B='AB'; PRINT *, A.EQ.B, A.LT.'ABC', LGT(A,'AA'), A(1:1).GE.'B', A.NE.'AB  '",
      'T T T F F',
    ],
    ['INDEX and ICHAR', "CHARACTER*9 A; A='HAYSTACK'; PRINT *, INDEX(A,'TA'), INDEX(A,'Z'), ICHAR(A(3:3))", '5 0 89'],
    [
      'lengths passed',
      "CHARACTER F*6,A(2)*5; A(2)='VWXYZ'; PRINT *, F(A(2)(2:4))//'.'; END; CHARACTER*(*) FUNCTION F(S); CHARACTER*(*) S; F=S//CHAR(48+LEN(S))//CHAR(48+LEN(F))",
      'WXY36 .',
    ],
    [
      'an array of passed length',
      "CHARACTER*3 A(3); DATA A/'ABC','DEF','GHI'/; CALL S(A); END; SUBROUTINE S(B); CHARACTER*(*) B(*); I=3; PRINT *, B(I)",
      'GHI',
    ],
  ])('%s', prints);
});

describe('control', () => {
  test.each([
    ['DO', 'N=0; DO 1 I=10,1,-3; 1 N=N+I; DO 2 J=5,4; 2 N=-1; PRINT *, N, I, J', '22 -2 5'],
    ['a trip count is taken once', 'N=3; K=2; M=0; DO 1 I=1,N*3,K; N=9; K=1; 1 M=M+1; PRINT *, M, I', '5 11'],
    ['a real DO variable', 'N=0; DO 1 X=0,1,.1; 1 N=N+1; PRINT *, N', '11'],
    [
      'loops that share their end',
      'N=0; DO 1 I=1,3; IF (I.EQ.2) GO TO 1; DO 1 J=1,4; IF (J.EQ.2) GO TO 1; N=N+1; 1 CONTINUE; PRINT *, N',
      '6',
    ],
    ['a jump out keeps the variable', 'DO 1 I=1,9; IF (I*I.GT.20) GO TO 2; 1 CONTINUE; 2 PRINT *, I', '5'],
    [
      'block IF',
      "DO 1 I=1,3; IF (I.EQ.1) THEN; PRINT *,'A'; ELSE IF (I.EQ.2) THEN; PRINT *,'B'; ELSE; PRINT *,'C'; END IF; 1 CONTINUE",
      'A | B | C',
    ],
    [
      'arithmetic IF',
      'DO 4 I=-1,1; IF (I*.5) 1,2,3; 1 PRINT *,1; 2 PRINT *,2; 3 PRINT *,3; 4 CONTINUE',
      '1 | 2 | 3 | 2 | 3 | 3',
    ],
    [
      'computed GO TO',
      'DO 3 I=0,7; K=0; GO TO (1,2,1,2,2,1),I; K=K+1; 1 K=K+1; 2 N=10*N+K; 3 CONTINUE; PRINT *, N',
      '21010012',
    ],
    [
      'assigned GO TO and FORMAT',
      'ASSIGN 2 TO K; ASSIGN 9 TO L; GO TO K,(1,2); 1 STOP; 2 PRINT L, 7; 9 FORMAT(I3.3)',
      '007',
    ],
    [
      'alternate returns',
      'DO 3 I=0,2; CALL S(I,*1,*2); PRINT *,0; 1 PRINT *,1; 2 PRINT *,2; 3 CONTINUE; END; SUBROUTINE S(I,*,*); RETURN I',
      '0 | 1 | 2 | 1 | 2 | 2',
    ],
    ['RETURN just before END', 'PRINT *, K(3); END; FUNCTION K(I); K=I+1; RETURN', '4'],
    ['ENTRY', "PRINT '(F4.1,I3)', F(2.), K(3,4); END; FUNCTION F(X); F=X; RETURN; ENTRY K(I,J); K=I*J", '2.0 12'],
    [
      'procedures as arguments',
      "EXTERNAL G; INTRINSIC SQRT; CALL S(G); CALL S(SQRT); END; SUBROUTINE S(F); EXTERNAL F; CALL T(F); END; SUBROUTINE T(F); PRINT '(F5.1)', F(9.); END; FUNCTION G(X); G=X+1",
      '10.0 | 3.0',
    ],
    ['parentheses pass a copy', 'I=1; J=1; CALL S(I,(J)); PRINT *, I, J; END; SUBROUTINE S(I,J); I=2; J=2', '2 1'],
  ])('%s', prints);

  test('STOP and PAUSE log their text', () => {
    const { output, log } = run("PAUSE 'WAIT'; PRINT *, 1; STOP 007; PRINT *, 2; END");
    expect(output).toHaveLength(1);
    expect(log).toMatch(/PAUSE WAIT[\s\S]*STOP 007/);
  });

  test('a wild assigned GO TO aborts', () => {
    expect(run('ASSIGN 1 TO K; K=5; GO TO K; 1 END').errors[0].message).toContain('holds no label');
  });
});

describe('storage', () => {
  test.each([
    [
      'bounds',
      'INTEGER A(-1:1,0:2),B(9); EQUIVALENCE (A,B); DO 1 I=1,9; 1 B(I)=I; I=0; PRINT *, A(-1,0), A(I,I+2), A(1,1)',
      '1 8 6',
    ],
    [
      'adjustable bounds are fixed on entry',
      'INTEGER A(6); DATA A/1,2,3,4,5,6/; N=2; CALL S(A,N); END; SUBROUTINE S(A,N); INTEGER A(N,N:*); N=5; PRINT *, A(1,3)',
      '3',
    ],
    [
      'COMMON',
      'COMMON I,J /C/ K // L; J=2; K=3; L=4; CALL S; END; SUBROUTINE S; COMMON M(3) /C/ N; PRINT *, M(2), M(3), N',
      '2 4 3',
    ],
    [
      'EQUIVALENCE extends a common',
      'COMMON /C/ I,J; INTEGER K(3); EQUIVALENCE (J,K(1)); K(3)=7; CALL S; END; SUBROUTINE S; COMMON /C/ M(4); PRINT *, M(4)',
      '7',
    ],
    [
      'characters in a common have no gaps',
      "CHARACTER A*3,B*4; COMMON /C/ A,B; A='ABC'; B='DEFG'; CALL S; END; SUBROUTINE S; CHARACTER*7 C; COMMON /C/ C; PRINT *, C",
      'ABCDEFG',
    ],
    [
      'IMPLICIT and PARAMETER',
      "IMPLICIT INTEGER (A-C), CHARACTER*2 (S); PARAMETER (A=2**3, B=A/3+.9, S='X'//'YZ', N=6./3.); INTEGER K(A); PRINT *, A, B, N, ' '//S",
      '8 2 2 XY',
    ],
    [
      'DATA',
      "INTEGER A(2,3); CHARACTER*4 S; PARAMETER (N=2); DATA ((A(I,J),I=1,N),J=3,1,-2)/N*7,-1,2.9/, A(1,2),A(2,2)/2*0/ S(:1),S(2:)/'A','B'/; PRINT *, A, ' '//S",
      '-1 2 0 0 7 7 AB',
    ],
    ['a large array of one value', 'INTEGER A(5000); DATA A/4999*3,4/; PRINT *, A(1), A(4999), A(5000)', '3 3 4'],
    ['BLOCK DATA', 'COMMON /C/ I; PRINT *, I; END; BLOCK DATA; COMMON /C/ J; DATA J/5/', '5'],
    ['SAVE', 'CALL S; CALL S; END; SUBROUTINE S; SAVE N; DATA N/0/; N=N+1; PRINT *, N', '1 | 2'],
  ])('%s', prints);
});

describe('input and output', () => {
  test.each([
    [
      'implied loops',
      "INTEGER A(2,2); DATA A/1,2,3,4/; PRINT '(9I2)', ((A(I,J),J=1,2),I=1,2), (A(I,2),I=1,2), (A(K,1),K=2,1); PRINT *, I, K",
      '1 3 2 4 3 4 | 3 2',
    ],
    [
      'a count read by the same statement',
      'INTEGER A(5); WRITE (1) 3,7,8,9; REWIND 1; READ (1) N,(A(I),I=1,N); PRINT *, A(3), I',
      '9 4',
    ],
    [
      'END=, BACKSPACE and ENDFILE',
      'WRITE (1,*) 1; WRITE (1,*) 2; BACKSPACE 1; END FILE 1; REWIND (UNIT=1); 1 READ (1,*,END=2) I; PRINT *, I; GO TO 1; 2 CONTINUE',
      '1',
    ],
    [
      'ERR= and IOSTAT=',
      "CHARACTER*3 S; S='A B'; I=5; READ (S,'(I3)',IOSTAT=K) I; READ (S,'(I3)',ERR=1) I; STOP; 1 PRINT *, I, K.GT.0",
      '5 T',
    ],
    [
      'internal arrays',
      "CHARACTER*2 S(2); WRITE (S,'(I2)') 12,34; READ (S,'(I1)',END=1) I,J,K; STOP; 1 PRINT *, I, J",
      '1 3',
    ],
    [
      'direct access',
      "OPEN (2,ACCESS='DIRECT',RECL=16,STATUS='SCRATCH'); WRITE (2,REC=3) 5,6; READ (2,REC=3) I; INQUIRE (2,NEXTREC=N); CLOSE (2); PRINT *, I, N",
      '5 4',
    ],
    [
      'INQUIRE by name',
      "LOGICAL E; CHARACTER*9 F; OPEN (3,FILE='DOC'); INQUIRE (FILE='DOC',OPENED=E,NUMBER=N,FORM=F); PRINT *, E, N, ' '//F",
      'T 3 FORMATTED',
    ],
    ['a format in an array', "CHARACTER*2 F(3); DATA F/'(I','4.','3)'/; PRINT F, 7", '007'],
    ['a FORMAT that looks like an assignment', 'PRINT 1; 1 FORMAT(4H X)=,2H(1)', 'X)=(1'],
  ])('%s', prints);

  test('list-directed input leaves null items alone', () => {
    expect(printed('I=1; J=2; K=3; READ *, I, J, K; PRINT *, I, J, K; END', { input: ',7/' })).toBe('1 7 3');
  });
});

test.each([
  ['an assignment that looks like a DO', "DO 1 I = 1.5; PRINT '(F3.1)', DO1I", '1.5'],
  [
    'keywords as names',
    'INTEGER IF(2),READ,FUNCTIONS(2); IF(1)=3; READ=4; IF (IF(1).EQ.3) END=READ; PRINT *, INT(END)',
    '4',
  ],
  ['blanks anywhere', 'I N T E G E R A B; A B=1 2; G O T O 1 0; 10 P R I N T *, AB', '12'],
])('%s', prints);
