import { describe, expect, test } from 'vitest';
import { compile, formatDiagnostic } from '../src/index.ts';
import { lines, messages } from './sources.ts';

const saysOnly = (program, start) =>
  expect(messages(lines(`${program}; END`))).toEqual([expect.stringContaining(start)]);

test.each([
  ['X=(1+', '1:12 error: expected a name'],
  ['X=1 Y', "1:11 error: expected the end of the statement, not 'Y'"],
  ["PRINT *,'AB", '1:15 error: this text has no closing quote'],
  ['I=99HAB', '1:9 error: the statement ends before these 99 characters'],
  ['I=19B', '1:9 error: 19 is not octal'],
  ['I=99999999999999999999', '1:9 error: the integer is too large'],
  ['X=1E9999', '1:9 error: the constant is beyond the largest real'],
  ['FROBNICATE X', '1:7 error: this is neither'],
  ['INTEGER :: I', "1:15 error: '::' belongs to Fortran 90"],
  ['DOUBLE COMPLEX Z', '1:7 error: CFT has no DOUBLE COMPLEX'],
  ['1 FORMAT(5HAB)', '1:13 error: the format does not close'],
  ['GO TO 7', '1:13 error: no statement has the label 7'],
  ['1 X=1; 1 X=2', '2:1 error: the label 1 is already on line 1'],
  ['GO TO 1; 1 FORMAT(I1)', '1:13 error: label 1 is on a statement that cannot be jumped to'],
  ['1 PRINT 1', '1:13 error: label 1 is not that of a FORMAT'],
  ['1 X=1; DO 1 I=1,2', '2:10 error: a loop must end after its DO'],
  ['IF (X.GT.0) THEN', '1:7 error: the END IF of this IF must come before the END on line 2'],
  ['DO 1 I=1,2; IF (I.GT.1) THEN; 1 CONTINUE', '2:7 error: the END IF of this IF must come before the end of the loop'],
  ['END DO', '1:7 error: this END DO has no DO'],
  ['IF (X.GT.) THEN; ELSE; END IF', '1:16 error: expected a name'],
  ['DO I=1,; END DO', '1:14 error: expected a name'],
  ['DO 1 I=1,2,0; 1 CONTINUE', '1:18 error: the step of a loop cannot be 0'],
  ['IF (I) X=1', '1:11 error: a condition must be LOGICAL, not INTEGER'],
  ['LOGICAL L; X=L', '2:9 error: REAL is needed here, and cannot be made from LOGICAL'],
  ['LOGICAL L; L=L.EQ.L', 'use .EQV. or .NEQV.'],
  ['LOGICAL L; L=L.AND.1', '2:10 error: .AND. cannot take LOGICAL and INTEGER'],
  ['I=9HABCDEFGHI', '1:9 error: text that is used as a number has at most 8'],
  ['X=1; A(1)=2', '2:7 error: A is not an array'],
  ['REAL A(2); A(1,2)=0', '2:7 error: A has 1 dimension, but is given 2 subscripts'],
  ['X=SIN(1.,2.)', '1:9 error: SIN takes 1 argument, not 2'],
  ['PARAMETER (N=1); N=2', '2:7 error: N is a PARAMETER, so it cannot be a variable'],
  ['PARAMETER (N=M+1); I=N', '1:20 error: a constant is needed here, and M is no PARAMETER'],
  ['PARAMETER (N=2**70)', 'error: this has no constant value'],
  ['IMPLICIT NONE; X=1; X=2', '2:7 error: X has no type'],
  ['REAL X; INTEGER X', '2:15 error: X already has the type REAL'],
  ['REAL A(N)', '1:14 error: A is no dummy argument, so its bounds must be constant'],
  ['SUBROUTINE S(A); REAL A(N)', '2:14 error: a bound cannot use N'],
  ['REAL A(3000,3000)', '1:12 error: A needs 9000000 words'],
  ['REAL A(3000000),B(3000000)', 'error: $MAIN needs 6000'],
  ['CHARACTER*20000 S', '1:17 error: a CHARACTER length is from 1 to 16383'],
  ['COMMON /A/ X /B/ Y; EQUIVALENCE (X,Y)', '2:22 error: an EQUIVALENCE cannot join two commons'],
  ['COMMON X; REAL A(2); EQUIVALENCE (X,A(2))', '3:22 error: A would start before its common'],
  ['REAL A(2); EQUIVALENCE (X,A(1)),(X,A(2))', 'would put A in two places'],
  ['CHARACTER*9 S; COMMON S; EQUIVALENCE (S(2:),X)', 'X would start in the middle of a word'],
  ['DATA I,J/1/', '1:14 error: the values run out before J'],
  ['REAL A(2); DATA (A(I),I=1,3)/3*0./', 'error: this element is outside A'],
  ['SUBROUTINE S(X); DATA X/1./', '2:12 error: X has no storage of its own'],
  ['TASK COMMON /C/ X; DATA X/1./', 'X is in a TASK COMMON'],
  ['SUBROUTINE S; CALL S', '2:12 error: S calls itself, which needs RECURSIVE'],
  ['SUBROUTINE LONGNAME1; END; SUBROUTINE LONGNAME2', '3:18 error: the loader keeps 8 characters'],
  ['X=1; SUBROUTINE S', '2:7 error: an END is missing'],
  ['READ (5,*,ENDE=1) X', '1:17 error: this READ cannot have ENDE='],
  ['READ *, X+1', 'error: only variables, arrays and elements can be read'],
  ['SUBROUTINE S(A); REAL A(*); PRINT *, A', '3:16 error: the size of A is not known'],
  ["S='€'", "1:9 error: '€' has no 8-bit code"],
])('%s', saysOnly);

describe('warns of', () => {
  test.each([
    ['DATA I/1,2/', '1:16 warning: there are more values than items'],
    ['I=CVMGT(X,Y,.TRUE..OR.X.GT.0)', 'warning: a CVMG function gives a Boolean'],
    ['Z=CVMGP(X,Y,X)+CVMGP(X,Y,Y)', 'warning: a CVMG function gives a Boolean'],
    ['DO 1 I=1,2; 1 I=3', '2:7 warning: this changes I inside its own DO loop'],
    ['REAL A(2); A=0', '2:7 warning: A has no subscripts, so only its first element is meant'],
    ['1 FORMAT(Q5)', '1:14 warning: no edit descriptor has this character'],
    ['X=COT(1.); END; FUNCTION COT(X); COT=X', '1:9 warning: this is the intrinsic COT'],
  ])('%s', saysOnly);

  test('what is not standard, if asked', () => {
    const source = lines('I=3HABC; END');
    expect([messages(source), messages(source, { ansi: true })]).toEqual([
      [],
      ['1:9 warning: a Hollerith constant is not standard FORTRAN 77'],
    ]);
  });
});

test('every mistake is reported in one run, in order, and only sound units are compiled', () => {
  const source = lines('GO TO 5; X=(; END; SUBROUTINE GOOD; END; SUBROUTINE BAD; REAL X,X(0); CALL X; END');
  const { diagnostics, modules, hasErrors } = compile(source);
  expect(diagnostics.filter(({ level }) => level === 'error').map(({ line }) => line)).toEqual([1, 2, 7, 8]);
  expect([hasErrors, ...modules.map(({ name, hadErrors }) => `${name} ${hadErrors}`)]).toEqual([
    true,
    '$MAIN true',
    'GOOD false',
    'BAD true',
  ]);
});

test('only ON=Q gives up after 100 errors', () => {
  const source = lines(`${'X=;'.repeat(150)} END`);
  expect(messages(source)).toHaveLength(150);
  expect(messages(source, { on: 'Q' }).filter((message) => message.includes('giving up'))).toHaveLength(1);
});

test('a message shows its continuation line, with nothing that commands a terminal', () => {
  const [diagnostic] = compile('      X = 1 +\n     &\t\x1b[2J\n      END', { name: 'a\x07.f' }).diagnostics;
  expect(formatDiagnostic(diagnostic).split('\n')).toEqual([
    expect.stringMatching(/^a\?\.f:2:8: error: .* not '\?'$/),
    '     & ?[2J',
    '       ^',
  ]);
});

test.each([{ on: 'K' }, { on: 'J', off: 'j' }, { truncate: 48 }, { allocation: 'heap' }])(
  '%j is refused',
  (options) => {
    expect(() => compile('', options)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
  },
);
