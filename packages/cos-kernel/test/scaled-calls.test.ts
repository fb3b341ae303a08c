// Calls at scales beyond binary64 are judged by two within it, which use no `scaling`: each word of the results must
// keep its digits, and its exponent must stay on the line through those two.
import { expect, test } from 'vitest';
import { run as runFortran } from './fortran/run.ts';

/** Runs statements parted by `|`. */
function run(text) {
  const { output, errors } = runFortran(text.replaceAll('|', ';'));
  expect(errors.map(({ message }) => message)).toEqual([]);
  return output;
}

// The indefinite matrix needs pivot blocks of both orders. F is a fill value for what a routine must not read.
const MATRICES = {
  general: '1./(I+2*J-2.5)',
  definite: 'CVMGT(9.,1./(I+J),I.EQ.J)',
  indefinite: 'CVMGT(MAX(0.,9.*(I-4)),1./(I+J),I.EQ.J)',
};
const UPPER = 'IF (I.GT.J) A(I,J) = F';
const PACK = 'IF (I.LE.J) U(I+J*(J-1)/2) = A(I,J)';
const band = (row, test) => `IF (${test}) U(I-J+${row}+6*(J-1)) = A(I,J)`;
const solved = (kind, sizes, tail, job, inverse) =>
  `#${kind}CO(${sizes},${tail}) | #${kind}SL(${sizes}${tail.startsWith('IP') ? ',IP' : ''},B${job}) | #${kind}DI(${sizes},${inverse})`;

const CASES = [
  ['SC', 'general', '', solved('GE', 'A,6,5', 'IP,R,Z', ',0', 'IP,D,W,11')],
  ['SC', 'general', band(4, 'I-J.LE.1.AND.J-I.LE.2'), solved('GB', 'U,6,5,1,2', 'IP,R,Z', ',1', 'IP,D')],
  ['SC', 'definite', UPPER, solved('PO', 'A,6,5', 'R,Z,INFO', '', 'D,11')],
  ['SC', 'definite', PACK, solved('PP', 'U,5', 'R,Z,INFO', '', 'D,11')],
  ['SC', 'definite', band(3, 'I.LE.J.AND.J-I.LE.2'), solved('PB', 'U,6,5,2', 'R,Z,INFO', '', 'D')],
  ['S', 'indefinite', UPPER, solved('SI', 'A,6,5', 'IP,R,Z', '', 'IP,D,IN,W,111')],
  ['S', 'indefinite', PACK, solved('SP', 'U,5', 'IP,R,Z', '', 'IP,D,IN,W,111')],
  ['C', 'indefinite', UPPER, solved('SI', 'A,6,5', 'IP,R,Z', '', 'IP,D,W,11')],
  ['C', 'indefinite', PACK, solved('HP', 'U,5', 'IP,R,Z', '', 'IP,D,IN,W,111')],
  ['SC', 'general', UPPER, '#TRCO(A,6,5,R,Z,1) | #TRSL(A,6,5,B,11,INFO) | #TRDI(A,6,5,D,111,INFO)'],
  ['SC', 'general', '', '#GTSL(5,A,A(1,2),A(1,3),B,INFO)'],
  ['SC', 'definite', 'U(I) = A(I,I)', '#PTSL(5,U,A(2,1),B)'],
  ['SC', 'general', '', '#QRDC(A,6,5,3,Z,IP,W,1) | #QRSL(A,6,5,3,Z,B,U,B,B,U(6),U(11),10111,INFO)'],
  ['SC', 'general', '', '#SVDC(A,6,5,3,Z,B,U,5,U(26),3,W,11,INFO)'],
  ['SC', 'indefinite', UPPER, '#CHDC(A,6,5,W,IP,1,INFO)'],
  ['SC', 'definite', UPPER, '#CHEX(A,6,5,2,4,B,5,1,U,Z,1)'],
  [
    'SC',
    'definite',
    '',
    'R = ABS(B(1)) | #CHUD(A,6,4,A(1,5),B,5,1,B(5),R,U,Z) | #CHDD(A,6,4,A(1,5),B,5,1,B(5),R,U,Z,INFO)',
  ],
  ['SC', 'general', '', '#AXPY(5,B(1)/A(1,1),A,6,B,-1) | #SCAL(4,A(1,1),A(2,1),1) | #ROTG(A(1,2),A(2,2),R,Z)'],
  [
    'S',
    'general',
    '',
    'Z(1) = SDOT(4,A,1,A(2,1),1) | Z(2) = SNRM2(5,B,1) | Z(3) = SSUM(5,A,6) | #ROT(5,A,1,A(1,2),1,.6,.8)',
  ],
  ['C', 'general', '', 'Z(1) = CDOTC(5,A,1,B,1) | R = SCASUM(5,B,1) | IP(1) = ICAMAX(5,A,6)'],
  ['S', 'general', '', 'CALL MXMA(A,1,6,B,1,5,U,1,5,5,5,1)'],
].flatMap(([letters, ...rest]) =>
  [...letters].map((letter) => [rest[2].replaceAll('#', `CALL ${letter}`), letter, ...rest]),
);

/** The words of every result, and log10 of the determinant, with A scaled by 2^(2 power) and b by 2^power. */
function results(calls, letter, matrix, store, power) {
  const [type, width] = letter === 'S' ? ['REAL', 1] : ['COMPLEX', 2];
  const count = 76 * width + 6;
  const determinant = /(P[OPB]|HP)DI/.test(calls) ? 'REAL' : type;
  const output =
    run(`${type} A(6,5),U(36),B(5),Z(5),W(5),CDOTC | ${determinant} D(2) | INTEGER IP(5),IN(3),ALL(${count})
    | COMMON A,U,B,Z,R,IP | EQUIVALENCE (ALL,A) | S = 2.**(${power}) | F = 1E300
    | DO J = 1,5 | B(J) = S*(J-2.5) | DO I = 1,5 | X = ${MATRICES[matrix]} | A(I,J) = S*S*CMPLX(X,(J-I)/64.)
    | ${store || 'CONTINUE'} | END DO | END DO | ${calls} | PRINT '(Z16)', ALL
    | IF (ABS(D(1)).NE.0.) PRINT '(F20.9)', ALOG10(ABS(D(1)))+REAL(D(2)) | END`);
  return { words: output.slice(0, count).map((line) => BigInt(`0x${line}`)), logs: output.slice(count).map(Number) };
}

test.each(CASES)('%s', (calls, letter, matrix, store) => {
  const [plain, near] = [0, 16].map((power) => results(calls, letter, matrix, store, power));
  expect(near.words).not.toEqual(plain.words);
  expect(plain.logs.length).toBe(Number(calls.includes('DI(')));
  for (const steps of [100, -100]) {
    const far = results(calls, letter, matrix, store, 16 * steps);
    expect(far.words).toEqual(plain.words.map((word, i) => word + BigInt(steps) * (near.words[i] - word)));
    for (const [i, log] of plain.logs.entries()) expect(far.logs[i]).toBeCloseTo(log + steps * (near.logs[i] - log), 6);
  }
});

test('norms pass over a tail that has decayed beyond binary64', () => {
  const program = `REAL X(4) | DATA X/1E-2000,3.,-4.,1E-400/
    | PRINT '(2F4.1,I2)', SNRM2(4,X,1), SASUM(4,X,1), ISAMAX(4,X,1) | END`;
  expect(run(program)).toEqual([' 5.0 7.0 3']);
});

test('a result may be beyond binary64 although no argument is', () => {
  expect(run("PRINT '(1PE12.3E3)', SDOT(1,2E200,1,3E200,1) | END")).toEqual(['  6.000E+400']);
});
