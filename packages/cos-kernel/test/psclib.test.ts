import { parseCray } from '@coslib/word';
import { expect, test } from 'vitest';
import { main, run } from './programs.ts';

const FILES = "INPUT: CON 'INPUT'L | BSSZ 3 | OUTPUT: CON 'OUTPUT'L | BSSZ 3";
const runPascal = (code, data, input = '') =>
  run(main(`CALL P$RUNTIM | ${code} | CALL P$ENDP`, `${FILES} | ${data}`), {
    prepare: (job) => job.attach('$IN', input),
  });

test('a program copies text through its own buffer variables', () => {
  const code = `NEXT: CALL P$EOF,(INPUT) | S0 S1 | JSM DONE | CALL P$EOLN,(INPUT) | S0 S1 | JSM LINE
    S1 INPUT+3, | OUTPUT+3, S1 | CALL P$PUT,(OUTPUT) | J GET | LINE: CALL P$WRITLN,(OUTPUT) | GET: CALL P$GET,(INPUT) | J NEXT
    DONE: CALL P$WSTR,(OUTPUT,='UNFINISHED'Z,=10,=11)`;
  const { job, message } = runPascal(code, 'BSS 0', ' ONE\n\n TWO');
  expect([message, job.printed]).toEqual([undefined, [' ONE', '', ' TWO', ' UNFINISHED']]);
});

test("reals are read to the nearest of the Cray's, and written over its whole range", () => {
  // Just above a tie in 48 bits: binary64 would round it onto the tie, and then down.
  const text = '1.0000000000000035527136788005010';
  const code = `CALL P$RF,(INPUT) | X, S1 | CALL P$WO,(OUTPUT,X,=23) | CALL P$WRFLT,(OUTPUT,HUGE,=12) | CALL P$WRFIX,(OUTPUT,=2.5,=6,=2)`;
  const { job } = runPascal(code, `X: BSS 1 | HUGE: CON ${parseCray('1.5e2000')}`, text);
  expect(job.printed).toEqual([`  ${0x4001800000000001n.toString(8)} 1.500E+2000  2.50`]);
});

test('Pascal and FORTRAN share the heap, and P$CBV passes registers', () => {
  const code = `CALL P$NEW,(P,=5) | CALL IHPLEN,(P,N,=1) | N, S1 | CALL P$DISP,(P,=5) | CALL P$CBV,(MINUS,N,=7) | N, S1
    CALL P$WI,(OUTPUT,P,=2) | CALL P$WI,(OUTPUT,N,=3) | CALL P$SFRAME | A1 S1 | A2 B02 | A1 A1-A2 | N, A1 | CALL P$WI,(OUTPUT,N,=2)`;
  const { job, message } = runPascal(code, 'P: BSS 1 | N: BSS 1 | MINUS: S1 S1-S2 | J B00');
  expect([message, job.printed]).toEqual([undefined, [' 0 -2 0']]);
});

test('a hardware error keeps the output, and says where input stood', () => {
  const { job, code, texts } = runPascal(
    'CALL P$RI,(INPUT) | X, S1 | CALL P$WI,(OUTPUT,X,=3) | S1 0 | S1 /HS1',
    'X: BSS 1',
    '42 7',
  );
  expect([code, job.printed]).toEqual(['AB053', [' 42']]);
  expect(texts).toContain('INPUT had been read up to line 1, column 3');
});
