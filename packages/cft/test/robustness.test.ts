// No input may make the compiler throw or hang.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../src/index.ts';
import { lines, messages } from './sources.ts';

const STATEMENTS =
  `SUBROUTINE S(A,N,F,*); CHARACTER*4 FUNCTION T(C); RECURSIVE FUNCTION G(X); ENTRY E(N,C); BLOCK DATA; END
  IMPLICIT DOUBLE PRECISION (D), COMPLEX (Z), LOGICAL (L); CHARACTER C*5,H(2)*3; CHARACTER*(*) C; REAL A(N,*),B(0:3); INTEGER K(2,2)
  COMMON /Q/ B,I,H; TASK COMMON /R/ J; EQUIVALENCE (B(1),K),(X,Y); PARAMETER (M=2**3,W=1./3.); EXTERNAL F; INTRINSIC SIN; SAVE
  POINTER (P,U(N)); NAMELIST /V/ X,K,C; DATA (B(I),I=0,3)/4*1./,C/'AB'/,K/9HABCDEFGHI/; O(X,C)=X+LEN(C); DIMENSION X(2)
  X=A(I,J)*B(2)/3+F(X,SIN)**2; Z=Z/(1.,2.)-D**I; L=X.GT.0.AND..NOT.L; C(I:J)=H(1)//T('X'); I=SHIFT(K(1,2),3).OR.77B; U(I)=O(X,C)
  D=MAX(D,1D0)+MOD(I,2)+CVMGT(X,Y,L)*LOC(B); DO 10 I=1,N; DO 10 X=1,2,.5; DO J=N,1,-1; DO WHILE (L); END DO; 10 CONTINUE; 20 B(I)=B(I-1)+X
  IF (L) THEN; ELSE IF (C.EQ.H(2)) THEN; ELSE; END IF; IF (X) 10,20,10; IF (L) GO TO 20; GO TO (10,20),I; ASSIGN 30 TO I; GO TO I
  CALL S(B,3HABC,F,*10); RETURN 1; STOP 'X'; 30 FORMAT(1X,2HAB,*C*,'D',I5); READ (5,30,END=10) N,(B(I),I=1,N); WRITE (C,I) Z,D,K; PRINT V
  ENCODE (8,30,K) X; BUFFER IN (1,0) (B,B(3)); OPEN (1,FILE=C,ERR=20); INQUIRE (1,EXIST=L); REWIND I`.split(
    /\s*[;\n]\s*/,
  );
const PIECES = [
  ...'()=,*/+-.\':$!" 019HXDCLNABKZ',
  '**',
  '//',
  '.EQ.',
  '(*)',
  '()',
  '1H',
  'M',
  'V',
  'F',
  'S',
  'T',
  'O',
  'U',
  'P',
  '99999999',
];

const mutated = fc
  .tuple(
    fc.constantFrom(...STATEMENTS),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...PIECES)), { maxLength: 2 }),
  )
  .map(([statement, edits]) =>
    edits.reduce(
      (text, [at, cut, piece]) =>
        text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + cut),
      statement,
    ),
  );
const options = fc.record({
  allocation: fc.constantFrom('static', 'stack'),
  on: fc.constantFrom('', 'OFJ', 'GXD'),
  listing: fc.boolean(),
  ansi: fc.boolean(),
});

function survives(source, settings) {
  const { diagnostics, modules, hasErrors } = compile(source, settings);
  expect(modules.some(({ hadErrors }) => hadErrors)).toBe(hasErrors);
  for (const { line, column } of diagnostics) expect(line >= 1 && column >= 1).toBe(true);
  return diagnostics;
}

test('mutated statements in any order are compiled or reported', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(fc.constantFrom(...STATEMENTS), mutated), { maxLength: 40, size: 'max' }),
      options,
      (statements, settings) => {
        // Dropping the statements with errors leaves odd but accepted programs, which reach the later stages.
        let source = `${lines(statements.join(';'))}\n      END`.split('\n');
        for (let round = 0; round < 6; round++) {
          const faulty = survives(source.join('\n'), settings).filter(({ level }) => level === 'error');
          if (faulty.length === 0) break;
          source = source.filter((_, i) => i === source.length - 1 || !faulty.some(({ line }) => line === i + 1));
        }
      },
    ),
    { numRuns: 600 },
  );
});

test('any characters are compiled or reported', () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: 'binary' })),
      (texts) => void survives(texts.join('\n      '), { listing: true }),
    ),
  );
});

const nested = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
const doubling = (count) => Array.from({ length: count }, (_, i) => `F${i + 1}(X)=F${i}(F${i}(X))`).join(';');

test.each([
  ['a sum', (n) => `X=${'Y+'.repeat(n)}Y`, 990, 30_000],
  ['a sum in a subscript', (n) => `REAL A(9); X=A(${'I*J+'.repeat(n)}1)`, 990, 30_000],
  ['powers', (n) => `X=${'Y**'.repeat(n)}Y`, 990, 30_000],
  ['a condition', (n) => `LOGICAL L; IF (${'L.OR.'.repeat(n)}L) STOP`, 990, 20_000],
  ['a concatenation', (n) => `CHARACTER*9 C; C=${'C//'.repeat(n)}C`, 990, 30_000],
  ['signs', (n) => `X=${'-'.repeat(n)}Y`, 990, 100_000],
  ['parentheses', (n) => `X=${nested('(', 'Y', ')', n)}`, 150, 50_000],
  ['calls', (n) => `X=${nested('F(', 'Y', ')', n)}`, 150, 40_000],
  ['implied loops', (n) => `PRINT *,${nested('(', 'X', ',I=1,2)', n)}`, 140, 10_000],
  ['blocks', (n) => nested('DO WHILE (X.GT.0); IF (X.GT.1) THEN;', 'X=1', '; END IF; END DO', n), 100, 5000],
  ['statement functions', (n) => `F0(X)=X*X; ${doubling(n)}; Y=F${n}(Y)`, 12, 60],
  ['continuation lines', (n) => `X=${' '.repeat(66 * n)}1`, 1990, 2001],
  ['a DATA loop', (n) => `REAL A(99999); DATA (A,J=1,${n})/999999999*1./`, 1, 10 ** 15],
])('%s may be large, and beyond its limit is one clear error', (_, make, within, beyond) => {
  const errors = (size) => messages(lines(`${make(size)}; END`)).filter((message) => message.includes('error'));
  expect(errors(within)).toEqual([]);
  expect(errors(beyond)[0]).toContain('at most');
});
