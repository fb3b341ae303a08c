// Routines that answer with the addresses or the callers of the running program.
import { expect, test } from 'vitest';
import { findExternal } from '../src/index.ts';
import { INTEGERS, main, print, run, WORDS } from './programs.ts';
import { newJob, runOn } from './trial-calls.ts';

const inSubroutine = (code, data = '') =>
  run(main('CALL SUB,(=1,=2,=3)', `SUB: ENTER NP=3 | ${code} | EXIT | ${data}`));

test('LOC, NUMARG and GETNAMEQ', () => {
  const code = 'CALL LOC,(X) | S2 X | S1 S1-S2 | X, S1 | CALL NUMARG | X+1, S1 | CALL GETNAMEQ,(X+2)';
  expect(
    inSubroutine(`${code} | ${print('(2I2,1X,A4)', [INTEGERS, 'X', 2], [WORDS, 'X+2'])}`, 'X: CON 9,9,9').output,
  ).toEqual([' 0 3 SUB ']);
});

test('TRBK and $TRBK log the chain of calls, and TRBKLVL walks it', () => {
  const level = `CALL TRBKLVL,(W,X,X+1,X+2,X+3,X+4,X+5,X+6) | ${print('(I3,1X,A4,2I2)', [INTEGERS, 'X+1'], [WORDS, 'X+2'], [INTEGERS, 'X+5', 2])}`;
  const { texts, output } = inSubroutine(
    `CALL TRBK | CALLV $TRBK | ${level} | ${level} | CALLV TRBKLVL%,(=W) | X, S2 | ${print('(I3)', [INTEGERS, 'X'])}`,
    'W: CON 0 | X: BSS 7',
  );
  const traceback = (name) => ['TB001', `${name} was called by SUB`, 'SUB was called by MAIN', 'TB002'];
  expect(texts.map((text) => text.replace(/ (-|at) .*/, ''))).toEqual([...traceback('TRBK'), ...traceback('$TRBK')]);
  expect(output).toEqual(['  0 SUB  4 3', '  1 MAIN 0 0', ' -1']);
});

test.each([
  'S7 X, | CALL SNAP',
  'CALL CRAYDUMP,(X,X,=6)',
  'CALL DUMP,(X,X,=0)',
  'CALLV $PDUMP,(=X,=X,=0)',
  'CALLV $DUMP,(=X,=X,=0)',
])('%s prints the word', (code) => {
  expect(inSubroutine(code, "X: CON O'123456701234567").output.join('').replaceAll(' ', '')).toContain(
    '123456701234567',
  );
});

test('character assignment and concatenation work through descriptors', () => {
  const descriptor = (label, at, count) => `VWD 17/0,17/${8 * count},6/${8 * at},24/${label}`;
  const data = `TO: ${descriptor('X', 1, 6)} | ALSO: ${descriptor('X+1', 0, 7)} | A: ${descriptor('T', 0, 2)} | B: ${descriptor('T', 5, 3)} | T: DATA 'ABCDEFGH' | X: DATA '................'`;
  const code = 'CALLV $CCI,(TO) | CALLV $CCT,(A) | CALLV $CCT,(B) | CALLV $CCF | CALLV $MOVE,(ALSO,B) | CALLV $PAD';
  expect(inSubroutine(`${code} | ${print('(2A8)', [WORDS, 'X', 2])}`, data).output).toEqual(['.ABFGH .FGH    .']);
});

test('the heap answers a program as it answers a direct caller, but for where it lies', () => {
  const job = newJob();
  const direct = (name, ...args) => findExternal(name).routine.run(job, ...args);
  const first = direct('ALLOC%', 10);
  const second = direct('ALLOC%', 20);
  const answers = [
    direct('NEWLEN%', first, 5),
    direct('HPLEN%', first),
    direct('HPNEWLEN', first, 5000, 0),
    direct('IHPLEN', second, 0).result,
  ];
  const moved = direct('CLMOVE%', first, 100);
  const expected = [0, second - first, ...answers, moved - first, direct('HCHECK%'), direct('HPSTAT%', 4)].map(BigInt);
  const calls = [
    'V ALLOC%,(=10)',
    'V ALLOC%,(=20)',
    'V NEWLEN%,(X,=5)',
    'V HPLEN%,(X)',
    ' HPNEWLEN,(X,=5000,S,=0) | S1 S,',
    ' IHPLEN,(X+1,S,=0)',
    'V CLMOVE%,(X,=100)',
    'V HCHECK%',
    'V HPSTAT%,(=4)',
  ];
  const { X } = runOn(calls.map((call, i) => `CALL${call} | X+${i}, S1`).join(' | '), {
    X: Array(9).fill(0n),
    S: [0n],
  });
  expect(X.map((word, i) => BigInt.asIntN(64, [0, 1, 6].includes(i) ? word - X[0] : word))).toEqual(expected);
});
