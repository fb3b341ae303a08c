// A call with one argument too many is not a quick one, so each routine can be called both ways on the same words.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from './run.ts';

function wordsAfter(call, setUp) {
  const { output, errors } =
    run(`COMMON A(9,9),X(40),Y(40),T,IP(9),K,C; COMPLEX C,CDOTC; INTEGER W(174); EQUIVALENCE (W,A)
    DO 1 I=1,161; 1 A(I,1)=SIN(I*1.)*MOD(I,4)*10.**MOD(I,3); ${setUp}; ${call}; PRINT '(4Z17)', W; END`);
  return [output, errors.map(({ message }) => message)];
}

test.each([
  'CALL SAXPY(13,.3,X,3,Y,-2)',
  'CALL SAXPY(20,2.,X,1,X(2),1)',
  'CALL SROT(9,A(1,1),9,A(2,1),9,.6,.8)',
  'CALL SROTG(X(1),X(2),Y(1),Y(2))',
  'CALL SSCAL(40,1E-307,X,1)',
  'CALL SSCAL(40,1E307,X,1)',
  'CALL SSWAP(5,X,1,Y,0)',
  'CALL CAXPY(7,(1.,-2.),X,2,Y,1)',
  'C=CDOTC(20,X,1,Y,1)',
  'K=ISAMAX(40,X,1)',
  'CALL MXM(A,4,X,5,X(9),3)',
  'CALL SGECO(A,9,7,IP,T,X); CALL SGESL(A,9,7,IP,Y,0)',
  'CALL SGEFA(A,3,7,IP,K)',
])('%s gives the same words, or the same error, as a general call', (call) => {
  const general = call.replace(/\)(?=;|$)/g, ',0)');
  for (const setUp of ['T=0', "X(1)=X'4030000000000003'; Y(1)=7B"])
    expect(wordsAfter(call, setUp)).toEqual(wordsAfter(general, setUp));
  expect(wordsAfter(call, 'T=0')).not.toEqual(wordsAfter('CONTINUE', 'T=0'));
});

test('texts of any place and length are joined, compared and searched as in JavaScript', () => {
  const text = 'THE QUICK BROWN FOX  JUMPS  THE  QUICK DOG';
  const piece = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 0, max: 21 }));
  fc.assert(
    fc.property(piece, piece, (...pieces) => {
      const [a, b] = pieces.map(([first, more]) => text.slice(first - 1, first + more));
      const [x, y] = pieces.map(([first, more]) => `T(${first}:${first + more})`);
      const { output } = run(`CHARACTER T*42, C*30; DATA T/'${text}'/; C=${x}//${y}
        PRINT '(A,3L1,I3)', C, ${x}.EQ.${y}, ${x}.LT.${y}, LGE(${x},${y}), INDEX(${x},${y}); END`);
      const [left, right] = [a.padEnd(30), b.padEnd(30)];
      const truths = [left === right, left < right, left >= right].map((truth) => (truth ? 'T' : 'F')).join('');
      expect(output).toEqual([(a + b).slice(0, 30).padEnd(30) + truths + String(a.indexOf(b) + 1).padStart(3)]);
    }),
    {
      numRuns: 60,
      examples: [
        [
          [1, 2],
          [29, 4],
        ],
      ],
    },
  );
});
