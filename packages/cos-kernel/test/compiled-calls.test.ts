// Small programs that make the calls that CFT's code makes, in the way that it makes them.
import { expect, test } from 'vitest';
import { INTEGERS, main, print, REALS, run, WORDS } from './programs.ts';

const begin = (entry, unit, format, end = '') => `CALL ${entry},(=${unit},${format},,${end},,)`;

test('math by value, ENCODE, and a format made at run time', () => {
  const math =
    'CALLV ALOG10%,(=1000.) | X, S1 | CALLV RTOI%,(=2.,=10) | X+1, S1 | CALLV LDSS%,(=-7,=2) | N, S1 | N+1, S2';
  const encode = 'CALL $EFI,(=8,MAKER,MADE) | CALLV $EFV%+3,(=7) | CALLV $EFV%+3,(=1) | CALL $EFF';
  const write = `${begin('$WFI', 6, 'MADE')} | CALLV $WFV%+6,(X) | CALL $WFA+6,(X+1,=1,=1) | CALL $WFF`;
  // CFT keeps a FORMAT statement's label in the word before its text.
  const data = "MAKER: DATA '   4000 ','(3H(2FI1,1H.I1,1H))'Z | MADE: BSS 1 | X: BSS 2 | N: BSS 2";
  const { output, texts } = run(
    main(`${math} | ${encode} | ${write} | ${print('(2I3)', [INTEGERS, 'N', 2])} | CALL $STOP,(=' ')`, data),
  );
  expect([output, texts]).toEqual([['    3.0 1024.0', ' -3 -1'], ['UT010 - STOP          in MAIN    ']]);
});

test('a vector loop takes its index from CII$1 and its sines from %SIN%', () => {
  const loop =
    "EXT CII$1 | A1 4 | VL A1 | A0 CII$1 | V1 ,A0,1 | S1 =O'0400600000000000000000, | V1 S1!V1 | V1 +FV1 | CALLV %SIN% | A1 4 | VL A1";
  const write = `A0 X | ,A0,1 V1 | ${begin('$WFI', 101, "='(4F8.5)'")} | A1 4 | VL A1 | A0 X | V1 ,A0,1 | CALLV %$WFV%+6 | CALL $WFF`;
  expect(run(main(`${loop} | ${write}`, 'X: BSS 4')).output).toEqual([
    [0, 1, 2, 3].map((x) => Math.sin(x).toFixed(5).padStart(8)).join(''),
  ]);
});

test('READ goes to its END= label, and DECODE reads what READ stored', () => {
  const read = `NEXT: ${begin('$RFI', 5, "='(A8)'", 'LABEL')} | CALLV $RFV%+3 | CARD, S1 | CALL $RFF`;
  const decode = "CALL $DFI,(=8,='(I8)',CARD) | CALLV $DFV%+3 | S2 SUM, | S1 S1+S2 | SUM, S1 | CALL $DFF | J NEXT";
  const program = main(
    `${read} | ${decode} | DONE: ${print('(I5)', [INTEGERS, 'SUM'])}`,
    'LABEL: CON DONE | CARD: BSS 1 | SUM: CON 0',
  );
  expect(run(program, { input: '      40\n     -38\n    1000' }).output).toEqual([' 1002']);
});

test('unformatted WRITE, BUFFER OUT, REWIND, BUFFER IN and UNIT', () => {
  const write = `${begin('$WUI', 9, '')} | CALL $WUA+3,(X,=2,=1) | CALL $WUF | CALL $WB+3,(=9,=1,X+2,X+2) | CALL $REWF,(=9,,)`;
  const read = `${begin('$RUI', 9, '')} | CALLV $RUV%+3 | Y, S1 | CALL $RUF`;
  const buffer = (status) => `CALL $RB+3,(=9,=1,Y+1,Y+1) | CALL UNIT,(=9) | ${status}, S1`;
  const program = main(
    `${write} | ${read} | ${buffer('U')} | ${buffer('U+1')} | ${print('(2I3,2F4.0)', [INTEGERS, 'Y', 2], [REALS, 'U', 2])}`,
    'X: CON 11,22,33 | Y: BSS 2 | U: BSS 2',
  );
  expect(run(program).output).toEqual([' 11 33 -1.  0.']);
});

test('each run has its own RANF stream, from the default seed', () => {
  const program = main(`CALLV RANF% | X, S1 | ${print('(F12.9)', [REALS, 'X'])}`, 'X: BSS 1');
  expect([run(program).output, run(program).output]).toEqual([[' 0.580113649'], [' 0.580113649']]);
});

test('SYSTEM makes an F$ request', () => {
  const { output, texts } = run(
    main(
      `CALL SYSTEM,(=4,AT,=1) | CALL JNAME,(X) | ${print('(1X,A8)', [WORDS, 'X'])}`,
      "AT: CON ='VIA SYSTEM'Z | X: BSS 1",
    ),
    { name: 'MYJOB' },
  );
  expect([texts, output]).toEqual([['VIA SYSTEM'], [' MYJOB   ']]);
});
