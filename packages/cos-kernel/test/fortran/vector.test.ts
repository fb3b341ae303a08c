// Each loop is run with and without the optimiser, on inexact reals, and must leave the same bits in every variable.
import { compile } from '@coslib/cft';
import { crayAdd, numberToCray } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { fortran, printed, run } from './run.ts';

function programWith(loop, call = 'CALL S(A,B,C,150,1)') {
  const common =
    'COMMON /M/ A(200),B(200),C(200),IX(200),D(200),Z(200),G(20,30),T,U,K,L,I; DOUBLE PRECISION D; COMPLEX Z';
  return `${common}; INTEGER W(2205); EQUIVALENCE (W,A)
    DO 1 J=1,200; A(J)=SIN(J*1.); B(J)=MOD(J,7)/3.-1; C(J)=MOD(J,5); IX(J)=1+MOD(J*J,199); D(J)=J/7D0; 1 Z(J)=CMPLX(A(J),B(J))
    DO 2 J=1,600; 2 G(J,1)=J/9.
    T=.3; K=2; ${call}; PRINT '(5Z17)', W; END
    SUBROUTINE S(X,Y,V,N,INC); ${common}; REAL X(*),Y(*),V(N/10,*); ${loop}; END`;
}

function notesOn(loop) {
  const { listing } = compile(fortran(programWith(loop)), { listing: true });
  const notes = listing.slice(listing.findIndex((line) => line.startsWith('1S '))).join('\n');
  return [...notes.matchAll(/The loop at line \d+ is (.*)\./g)].map(([, note]) => note);
}

describe('is vectorised', () => {
  test.each([
    ['arithmetic', 'DO 1 I=1,N; 1 A(I)=(B(I)-T)*C(I)/(3+A(I))-1./(2+B(I))'],
    ['strides', 'DO 1 I=N,4,-3; 1 X(I)=Y(200-I)+C(I/1)'],
    ['a stride that is not constant', 'DO 1 I=1,10; 1 V(2,I)=V(3,I)*T+G(I,I)'],
    ['a step that is not constant', 'DO 1 I=1,N,INC+1; 1 X(I)=-Y(I)'],
    ['the variable as a number', 'DO 1 I=1,N; IX(I)=I*I*K-IX(I)/4; 1 A(I)=I/7.'],
    ['counters', 'DO 1 I=1,70; K=K+INC; A(K)=B(L+1)+K; 1 L=L+2'],
    ['temporaries', 'DO 1 I=1,N; T=A(I); U=T*T; L=I+3; A(I)=B(L); 1 B(I)=U'],
    ['a later element', 'DO 1 I=1,N; 1 A(I)=A(I+1)+1'],
    ['an earlier element, more than a strip away', 'DO 1 I=1,130; 1 A(I+64)=A(I)+1'],
    ['the column before', 'DO 1 I=1,INC*20; 1 G(I,K)=G(I,K-1)*2'],
    ['a near dependence that only the run shows', 'DO 1 I=1,N; 1 A(I+K)=A(I)+1'],
    ['an element that the loop reaches', 'DO 1 I=1,N; 1 A(I)=A(I)+A(K+70)'],
    ['a gather and a scatter', 'DO 1 I=1,N; A(I)=B(IX(I)); 1 C(IX(I))=I'],
    [
      'a guarded division and root',
      'DO 1 I=1,N; IF (C(I).NE.0) A(I)=1/C(I); 1 IF (B(I).GT.0) B(I)=SQRT(B(I))+ALOG(B(I))',
    ],
    ['a guarded division by a scalar zero', 'DO 1 I=1,N; 1 IF (U.NE.0) A(I)=T/U'],
    ['a guarded subscript', 'DO 1 I=1,N; 1 IF (I.LT.3) A(I*I*20)=B(I*I*I*20)+C(1+(I-1)*(I-2)*9000)'],
    ['IF and ELSE', 'DO 1 I=1,N; T=1; IF (A(I).LT.0.AND.B(I).LT.0) THEN; T=A(I); ELSE; C(I)=2; END IF; 1 B(I)=T'],
    [
      'merges and masks',
      'DO 1 I=1,N; A(I)=CVMGP(A(I),T,B(I)); 1 IX(I)=EQV(SHIFTL(IX(I),K),MASK(3)).OR.CVMGZ(1,I,C(I))',
    ],
    [
      'functions',
      'DO 1 I=1,N; IX(I)=MOD(IX(I),7)+IX(I)/3+NINT(A(I)); 1 A(I)=EXP(A(I))*ATAN2(B(I),T)+C(I)**3+T**B(I)+RANF()',
    ],
    [
      'double and complex',
      'DO 1 I=1,N; IF (D(I).GT.2) D(I)=DSQRT(D(I))/D(I+1)-A(I); 1 Z(I)=Z(I)*Z(I+1)/(2.,1.)+ABS(Z(I))',
    ],
    [
      'more vectors than registers',
      'DO 1 I=1,N; 1 A(I)=B(I)*(B(I+1)+(B(I+2)*(B(I+3)+(B(I+4)*(B(I+5)+(B(I+6)*(B(I+7)+(B(I+8)*SIN(C(I))))))))))',
    ],
    ['exact reductions', 'DO 1 I=1,N; T=MAX(T,A(I)); K=MIN(IX(I),K); IF (B(I).GT.0) L=L+I; 1 U=U-C(I)'],
    ['a sum into an element', 'X(200)=1; DO 1 I=1,N; 1 X(200)=X(200)+C(I)'],
  ])('with %s', (_, loop) => {
    expect(notesOn(loop)).toEqual(['vectorised']);
    for (const allocation of ['static', 'stack']) printed(programWith(loop), { allocation });
  });

  test.each(['A(2),A', 'A,A(2)', 'A,A', 'A(65),A', 'B,A(190)'])(
    'and keeps its meaning when its dummies are %s',
    (pair) => {
      expect(
        printed(programWith('DO 1 I=1,130; X(I)=Y(I)+V(1,1); 1 B(I)=X(I)*2', `CALL S(${pair},A(9),150,1)`)),
      ).not.toBe('');
    },
  );

  test('after IVDEP, whatever it may depend on', () => {
    expect(notesOn('CDIR$ IVDEP; DO 1 I=1,N; 1 A(IX(I))=A(IX(I))+1')).toEqual(['vectorised']);
  });

  test("with a sum in the order of CFT's own code", () => {
    const terms = Array.from({ length: 200 }, (_, i) => (i % 2 ? -1 : 1) * Math.fround(1 / (i + 3)) * 2 ** (i % 40));
    const parts = [numberToCray(5), ...Array(63).fill(0n)];
    for (const [i, term] of terms.entries())
      parts[i < 8 ? i : (i - 8) % 64] = crayAdd(parts[i < 8 ? i : (i - 8) % 64], numberToCray(term));
    const sum = (...words) => words.reduce((a, b) => crayAdd(a, b));
    const runs = (i, ...numbers) => sum(...numbers.map((number) => parts[8 * number + i]));
    const v = Array.from({ length: 8 }, (_, i) => sum(runs(i, 0, 1, 2, 5, 7), runs(i, 3, 4, 6)));
    const expected = sum(sum(sum(v[0], v[1]), sum(v[2], v[3])), sum(sum(v[4], v[5]), sum(v[6], v[7])));
    const data = terms.map((term) => `X'${numberToCray(term).toString(16)}'`);
    const { output } = run(`REAL A(200); DATA A/${data}/; T=5; DO 1 I=1,200; 1 T=T+A(I); PRINT '(Z16)', T; END`);
    expect(output).toEqual([expected.toString(16).toUpperCase()]);
  });

  test('with a sum under IF in the order of its terms, since CFT left such loops scalar', () => {
    const terms = Array.from({ length: 200 }, (_, i) => (i % 3 ? 1 : -1) * Math.fround(1 / (i + 3)) * 2 ** (i % 40));
    const expected = terms.filter((term) => term > 0).reduce((sum, term) => crayAdd(sum, numberToCray(term)), 0n);
    const data = terms.map((term) => `X'${numberToCray(term).toString(16)}'`);
    const loop = 'DO 1 I=1,200; 1 IF (A(I).GT.0) T=T+A(I)';
    const { output } = run(`REAL A(200); DATA A/${data}/; T=0; ${loop}; PRINT '(Z16)', T; END`);
    expect([...notesOn(loop), ...output]).toEqual(['vectorised', expected.toString(16).toUpperCase()]);
  });
});

test.each([
  ['DO 1 I=2,N; 1 A(I)=A(I-1)+1', 'its trips depend on each other through A'],
  ['DO 1 I=1,N; 1 T=T*.5+A(I)', 'each trip needs the value of T from the one before'],
  ['DO 1 I=1,N; T=T+A(I); 1 B(I)=T', 'each trip needs the value of T from the one before'],
  ['DO 1 I=1,N; 1 T=A(I)-T', 'each trip needs the value of T from the one before'],
  ['DO 1 I=1,N; B(I)=T; 1 T=A(I)', 'each trip needs the value of T from the one before'],
  ['DO 1 I=1,N; 1 IF (A(I).GT.0) L=I', 'it sets L only under a condition'],
  ['DO 1 I=1,N; 1 A(IX(I))=A(IX(I))+1', 'the elements of A that it names may be the same on two trips'],
  ['DO 1 I=1,N; 1 A(I-I+1)=A(I-I+1)*.9+1', 'it sets the same element of A on every trip'],
  ['DO 1 I=1,N; 1 IF (A(I).GT..99) RETURN', 'it has a jump that goes back or leaves it'],
  ['DO 1 I=1,N; 1 CALL SSCAL(1,2.,A(I),1)', 'it calls SSCAL'],
  ['DO 1 I=1,N; 1 WRITE (1) I', 'it does input or output'],
  ['DO 1 I=1,N; 1 A(I)=RANF()-RANF()', 'it calls RANF twice, and the order would change'],
  ['DO 1 I=1,3; 1 A(I)=0', 'it is too short'],
  ['CDIR$ NEXTSCALAR; DO 1 I=1,N; 1 A(I)=0', 'a directive says so'],
])('%s is not vectorised', (loop, reason) => {
  expect(notesOn(loop)).toEqual([`not vectorised: ${reason}`]);
  printed(programWith(loop));
});
