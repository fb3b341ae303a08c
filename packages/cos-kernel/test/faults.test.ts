import { assemble } from '@coslib/core-cpu';
import { fixedClock, memoryFrontEnd } from '@coslib/syslib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runProgram, writeObjectFile } from '../src/index.ts';
import { cal, INTEGERS, main, print, run } from './programs.ts';

const inSubroutine = (code) =>
  `${main('CALL SUB')}\n${cal(`IDENT SUB | SUB: ENTER | A3 O'1234 | S4 =1.5, | ${code} | EXIT | END`)}`;

test.each([
  [
    "S1 O'7777777,",
    'AB054',
    /^operand range error: word 7777777 is outside the field, which ends at 77777\nat \d+[a-d] in SUB: S1 O'7777777,/,
  ],
  ["VWD 16/O'003100", 'AB058', /^illegal instruction\nat \d+[a-d] in SUB: VWD 16\/O'3100/],
  ['ERR', 'AB058', /^error exit: .*\nat \d+[a-d] in SUB: ERR/],
  ['S1 /HS0', 'AB053', /^floating-point error: .*\nat \d+[a-d] in SUB: S1 \/HS0/],
  ["J O'7777777", 'AB055', /^program range error: 1777777d is outside the field/],
  ['LOOP: PASS | J LOOP', 'AB023', /^the program is in an endless loop/],
  ['SM01 1,TS | SM01 1,TS', 'AB194', /^deadlock/],
  ['S0 1 | EX', 'AB025', /^the program asked to abort/],
  ["S0 O'113 | EX", 'AB026', /^the system request with code 113 \(octal\)/],
  ['S0 2 | S1 -1 | EX', 'AB027', /^F\$DAT: word 77777777 is outside the field/],
  ['CALLV SQRT%,(=-1.)', 'AR004', /\nSQRT% was called by SUB at \d+[a-d] \(line 12\)/],
  ['CALL SSCAL,(=100000,=2.,=1.,=1)', 'AB054', /^SSCAL: argument sx: a run of 100000 words from \d+ is outside/],
  ['CALL SSCAL,(=1)', 'BAD_CALL', /^SSCAL: it needs 4 arguments, but the call has 1/],
  ['CALL SSCAL,(=1.,=2.,=1.,=1)', 'BAD_CALL', /^SSCAL: n is \d+, which is too large; is it an integer\?/],
  ['CALL PERF', 'UNAVAILABLE', /^PERF is not available/],
  [
    'CALL NOWHERE',
    'UNRESOLVED_EXTERNAL',
    /^NOWHERE was called, but no module or library defines it\nNOWHERE was called by SUB/,
  ],
])('%s aborts with its cause, a traceback and the registers', (code, errorCode, cause) => {
  const { errors, message } = run(inSubroutine(code));
  expect(errors.map((error) => error.code)).toEqual([errorCode]);
  expect(message).toMatch(cause);
  expect(message).toMatch(/\nSUB was called by MAIN at \d+[a-d] \(line 4\)\n/);
  expect(message).toMatch(/\nA3 00001234 .*\nA4 \d+ {2}S4 0400016000000000000000 {2}1\.5\n/);
});

test('a loop that does change things meets the instruction limit, or the time limit even if the clock stands still', () => {
  const counting = main('LOOP: S1 N, | S2 1 | S1 S1+S2 | N, S1 | J LOOP', 'N: CON 0');
  expect(run(counting, { instructionLimit: 5000 }).message).toMatch(
    /^the program has executed its limit of 5000 instructions/,
  );
  expect(run(counting, { timeLimit: 0.05, clock: fixedClock(0) }).message).toMatch(
    /^the program has used its 0.05 processor seconds/,
  );
});

test('an unresolved external is listed, and does no harm until it is called', () => {
  const { errors, texts } = run(main('J OUT | CALL NOWHERE | OUT: PASS'));
  expect([errors, texts]).toEqual([[], ['LDR - unresolved external NOWHERE, named by MAIN']]);
});

test('what was printed before an abort is kept', () => {
  expect(run(main(`${print('(I3)', [INTEGERS, '=42'])} | ERR`)).output).toEqual([' 42']);
});

test.each([
  ['SETRPV', 'CALL SETRPV,(FIX,SAVE,=64)'],
  ['F$RPV', "S0 O'45 | S1 TABLE | S2 0 | EX"],
])('a reprieve from %s sees the abort code and registers, and may cancel the abort', (_, arm) => {
  const handler = (ending) =>
    `FIX: ${print('(2I4)', [INTEGERS, 'SAVE+18'], [INTEGERS, 'SAVE+15'])} | ${ending} | TABLE: CON FIX,SAVE,64 | SAVE: BSS 40`;
  const results = ['CALL END', 'CALL ENDRPV'].map((ending) => run(main(`${arm} | S7 77 | S1 /HS0`, handler(ending))));
  expect(results.map(({ output, code }) => [output, code])).toEqual([
    [['  53  77'], undefined],
    [['  53  77'], 'AB053'],
  ]);
});

const object = writeObjectFile(assemble(inSubroutine('CALLV SQRT%,(=4.)')).modules);

test.each([
  ['cut short', object.subarray(0, 200), /^x\.obj: .* at byte \d+/],
  ['empty', new Uint8Array(0), /^x\.obj: it is empty/],
  ['text', new TextEncoder().encode('not a program'), /^x\.obj: it does not start with a loader table/],
  ['with a wrong length', object.with(10, 0xff), /^x\.obj: damaged PDT at word 0: it is cut short/],
])('an object file that is %s is refused by name', (_, contents, message) => {
  expect(runProgram([{ name: 'x.obj', contents }]).errors[0].message).toMatch(message);
});

test('no damage to an object file, and no random code, gets further than an abort of the step', () => {
  const ends = (file) => {
    const frontEnd = memoryFrontEnd();
    const { errors } = runProgram([file], { instructionLimit: 2000, frontEnd });
    // An error of JavaScript's own would have been wrapped, with its name in the message.
    return errors.every(({ message }) => !/Error: /.test(message));
  };
  const byte = fc.nat(255);
  fc.assert(
    fc.property(fc.nat(object.length - 1), byte, (at, value) =>
      ends({ name: 'x.obj', contents: object.with(at, value) }),
    ),
    { numRuns: 300 },
  );
  const request = fc.tuple(fc.nat(0o50), fc.nat(0o400), fc.array(fc.bigInt(0n, 2n ** 64n - 1n), { maxLength: 8 }));
  fc.assert(
    fc.property(request, ([code, offset, words]) => {
      const table = `T: DATA 'SCRATCH'L | CON 0${words.map((word) => `,${word}`).join('')}`;
      return ends({
        name: 'x.cal',
        contents: main(`S0 8 | S1 T | EX | S0 ${code} | S1 T+${offset % 4 ? 0 : offset} | EX | J T+2`, table),
      });
    }),
    { numRuns: 300 },
  );
});
