import { assemble } from '@coslib/core-cpu';
import { memoryFrontEnd } from '@coslib/syslib';
import { describe, expect, test } from 'vitest';
import { runJob, runProgram, writeObjectFile } from '../src/index.ts';
import { cal, INTEGERS, main, print, REALS, run } from './programs.ts';

const routine = (name, code, data = '') => cal(`IDENT ${name} | ${name}: ENTER NP=2 | ${code} | EXIT | ${data} | END`);
const say = (text) => `CALL REMARK2,(='${text}'Z)`;
const library = (name, ...sources) => ({ name, contents: writeObjectFile(assemble(sources.join('\n')).modules) });
const deck = (statements, ...files) => [`JOB,JN=TEST.\n${statements.replaceAll(' ', '\n')}`, ...files].join('\n/EOF\n');
const userLines = ({ job }) => job.log.entries.filter(({ source }) => source === 'USER').map(({ text }) => text);

test('libraries give only the modules needed, the earlier winning, and a module wins over a coslib routine', () => {
  const libraries = [
    library(
      'one',
      routine('UNUSED', 'CALL NOWHERE'),
      routine('B', say('B of one')),
      routine('SSCAL', say('own SSCAL')),
    ),
    library('two', routine('A', `${say('A')} | CALL B`), routine('B', say('B of two'))),
  ];
  const { texts, output } = run(main('CALL A | CALL SSCAL'), { libraries, map: true });
  expect(texts).toEqual(['A', 'B of one', 'own SSCAL']);
  expect(output.filter((line) => /(one|two|syslib)$/.test(line)).map((line) => line.trim().split(/ +/)[0])).toEqual([
    'A',
    'SSCAL',
    'B',
    'REMARK2',
  ]);
});

test('commons of one name share the greatest length, and blank common is last', () => {
  const commons = (length) =>
    `C: SECTION COMMON | X: BSS ${length} | SECTION COMMON | Y: BSS ${length} | D: SECTION COMMON | Z: BSS 1`;
  const filler = routine('FILL', 'S1 7 | X, S1 | X+9, S1 | S1 8 | Y, S1', commons(10));
  const program = main(`CALL FILL | ${print('(3I2)', [INTEGERS, 'X'], [INTEGERS, 'Y'], [INTEGERS, 'Z'])}`, commons(1));
  const { output } = run(`${program}\n${filler}`, { map: true });
  expect(output.filter((line) => line.startsWith(' /')).map((line) => line.replace(/ +\d+ +/, ' '))).toEqual([
    ' /C/ 12',
    ' /D/ 1',
    ' // 12',
  ]);
  expect(output.at(-1)).toBe(' 7 8 0');
});

test.each([
  [[cal('IDENT T | EX | END')], 'the program has no entry to start at'],
  [
    [main('PASS', 'C: SECTION COMMON | BSS 3000000 | D: SECTION COMMON | BSS 3000000')],
    "more than the machine's 4194304 words",
  ],
  [[main('S1 NOWHERE')], 'x0.cal:4:5: NOWHERE is not defined'],
])('what cannot be linked says why (%#)', (sources, message) => {
  expect(runProgram(sources.map((contents, i) => ({ name: `x${i}.cal`, contents }))).errors[0].message).toContain(
    message,
  );
});

test('1.10 and 1.11 modules call the libraries side by side, and B and T registers survive', () => {
  const fill = Array.from(
    { length: 51 },
    (_, i) => `A1 ${i + 3} | B.${(i + 3).toString(8)} A1 | S1 A1 | T.${(i + 3).toString(8)} S1`,
  ).join(' | ');
  const calls = `CALL SDOT,(=2,X,=1,X,=1) | R, S1 | CALL SQRT,(R) | R, S1 | CALLV EXP% | ${print('(F5.1)', [REALS, 'R'])}`;
  const check = `A0 KEPT | A1 51 | ,A0 B03,A1 | A0 KEPT+51 | ,A0 T03,A1 | CALL WRITE,(='KEPT'L,KEPT,=102)`;
  for (const callingSequence of ['1.10', '1.11']) {
    const { modules } = assemble(
      main(`${fill} | ${calls} | ${check} | CALL NEW`, 'X: CON 3.,4. | R: BSS 1 | KEPT: BSS 102'),
      { callingSequence },
    );
    const again = routine(
      'NEW',
      `CALL $REWF,(='KEPT'L,,) | CALL READ,(='KEPT'L,K,N,S) | ${print('(51I2)', [INTEGERS, 'K', 102])}`,
      'K: BSS 102 | N: CON 102 | S: BSS 1',
    );
    const { output, errors } = runProgram([
      { name: 'main', contents: writeObjectFile(modules) },
      { name: 'new', contents: again },
    ]);
    const kept = Array.from({ length: 51 }, (_, i) => String(i + 3).padStart(2)).join('');
    expect([errors, output]).toEqual([[], ['  5.0', kept, kept]]);
  }
});

describe('job steps', () => {
  const root = main(`CALLV SQRT%,(=2.25) | R, S1 | ${print('(F4.1)', [REALS, 'R'])}`, 'R: BSS 1');

  test('CAL and LDR assemble, link and run, and a second CAL starts $BLD again', async () => {
    const { errors, output } = await runJob(deck('CAL,L=0. LDR. CAL. LDR,MAP=PART.', root, main(print('(4H TWO)'))));
    expect(errors).toEqual([]);
    expect([output[0], output.at(-1)]).toEqual([' 1.5', ' TWO']);
    expect(output.join('\n')).toMatch(/ IDENT MAIN\n[\s\S]* MAIN +200 +\d+ +\$BLD\n[\s\S]* \$WFI +iolib\n/);
  });

  test('an absolute program keeps its bindings and names, runs by its name, and can be chained to by LGO', async () => {
    const statements = 'CAL,L=0. LDR,AB=ROOT,NX. ROOT. CAL,L=0,B=GO. GO. CAL,L=0. LDR,AB=BAD,NX. BAD.';
    const bad = `${main('CALL SUB')}\n${routine('SUB', 'CALL NOWHERE')}`;
    const result = await runJob(deck(statements, root, main(`CALL LGO,(='ROOT'L) | ${say('NOT REACHED')}`), bad));
    expect(result.output).toEqual([' 1.5', ' 1.5']);
    expect(userLines(result)).toEqual(
      Array(2)
        .fill(0)
        .map((_, i) => `LDR - unresolved external NOWHERE, named by ${['SUB', 'MAIN'][i]}`),
    );
    expect(result.errors[0].message).toMatch(/NOWHERE was called by SUB .*\nSUB was called by MAIN/);
  });

  test('LDR searches LIB and the LIBRARY list, and starts at T', async () => {
    const frontEnd = memoryFrontEnd({
      ONE: library('', routine('A', `${say('A')} | CALL B`)).contents,
      TWO: library('', routine('B', say('B'))).contents,
    });
    const statements = 'FETCH,DN=ONE,DF=BB. FETCH,DN=TWO,DF=TR. LIBRARY,DN=*:TWO. CAL,L=0. LDR,LIB=ONE,T=A.';
    const result = await runJob(deck(statements, main(say('MAIN'))), { frontEnd });
    expect([result.errors, userLines(result)]).toEqual([[], ['A', 'B']]);
  });

  test.each([
    ['LDR.', '$BLD is not a local dataset; compile or assemble something first'],
    ['CAL.', '$IN:4:2: FROB is not an instruction'],
    ['COPYF,O=X. LDR,DN=X.', 'X: it does not start with a loader table'],
    ['CAL,SEQ=2.', 'SEQ must be NEW'],
  ])('%s aborts', async (statements, message) => {
    expect((await runJob(deck(statements, main('FROB')))).errors[0].message).toContain(message);
  });

  test('a chain of programs that never ends is stopped', async () => {
    const { errors } = await runJob(deck('CAL,L=0,B=SELF. SELF.', main("CALL LGO,(='SELF'L)")));
    expect(errors[0].message).toContain('is the chain endless?');
  });
});
