import { encodeDataset, memoryFrontEnd } from '@coslib/syslib';
import { expect, test } from 'vitest';
import { createJob, runProgram } from '../src/index.ts';
import { run } from './decks.ts';
import { fortran, objectOf, printed } from './fortran/run.ts';

const utf8 = (text) => new TextEncoder().encode(text);

test('stored text is shown as UTF-8 where it is that, and otherwise as Latin-1', async () => {
  const frontEnd = memoryFrontEnd({ A: encodeDataset([[utf8('café → Miloš'), 'café', 'groß«', 'café\xa0»']]) });
  const { output } = await run('FETCH,DN=A.\nCOPYD,I=A.\nDISPOSE,DN=A,SDN=B.', { frontEnd });
  expect(output).toEqual(['café → Miloš', 'café', 'groß«', 'café\xa0»']);
  expect(frontEnd.files.get('B')).toEqual(utf8(`${output.join('\n')}\n`));
});

test('comments may hold any Unicode, wherever the source is', async () => {
  const source = "C  Δt → 0 — 気象 🌍\n      PRINT *, 'é', LEN('é') ! ≤ one\n      END";
  const cal = '* λ\n         IDENT     A\n         CON       1         ; π\n         END';
  const decks = [
    `* ✓\nCFT. Σ\nLDR.\nCAL.\n/EOF\n${source}\n/EOF\n${cal}`,
    'FETCH,DN=S.\nCFT,I=S.\nLDR.',
    `PROC.\nGO.\n* ✓\nCFT,I=S.\nLDR.\n&DATA,S.\n${source}\nENDPROC.\nGO.`,
  ];
  for (const deck of decks) {
    const { output, errors } = await run(deck, { frontEnd: memoryFrontEnd({ S: source }) });
    expect(errors).toEqual([]);
    expect(output.join('\n')).toMatch(/Δt → 0 — 気象 🌍.*\n é *1$/ms);
  }
});

test('data, whose columns would shift, may not', async () => {
  await expect(run('COPYD.\n/EOF\nCHINA  中国  12\n/EOF\n      END')).rejects.toThrow(/line 4: character 8/);
});

test('a string is read as its bytes are', () => {
  for (const text of ['\ufeffA\r\nB\rC\n', 'A\r\r/EOF\rB\x1a', '\n', 'e\u0301\r'])
    expect(createJob({ input: text }).lines('$IN')).toEqual(createJob({ input: utf8(text) }).lines('$IN'));
  expect(createJob({ input: '\ufeffA\rB' }).lines('$IN')).toEqual(['A', 'B']);
});

test("a site's TEXT falls back on FLNM, PDN and DN", async () => {
  const fetched = async (statement, files) => {
    const { output, codes } = await run(`${statement}\nCOPYD,I=D.`, { frontEnd: memoryFrontEnd(files) });
    return [...output, ...codes].join();
  };
  const acquire = "ACQUIRE,DN=D,PDN=P,TEXT='ONLINE,FLNM=/SITE/F,MAXERR=0'.";
  const names = ['SITE/F', 'f', 'P', 'D'];
  for (const i of [0, 1, 2, 3, 4])
    expect(await fetched(acquire, Object.fromEntries(names.slice(i).map((name) => [name, name])))).toBe(
      names[i] ?? 'AB047',
    );
  expect(await fetched("FETCH,DN=D,TEXT='FLNM=A,FLTY=B'.", { 'A.B': 'typed', A: 'bare' })).toBe('typed');
  const frontEnd = memoryFrontEnd();
  await run(
    "NOTE,DN=A,TEXT=X.\nDISPOSE,DN=A,NRLS,TEXT='HOST=h,FLNM=/u/a.log'.\nDISPOSE,DN=A,TEXT='CAMERA=FILM,TITL=T'.",
    { frontEnd },
  );
  expect([...frontEnd.files.keys()]).toEqual(['u/a.log', 'A']);
});

test('$ marks the last record of its statement as a prompt, and joins no records', () => {
  const lines = [];
  const program = objectOf(fortran(`PRINT '(A/A,$)', 'one', 'N?'; PRINT '(A)', 'two'; END`));
  const { job } = runProgram([program], { onOutput: (...line) => lines.push(line) });
  expect([lines, job.printed]).toEqual([
    [
      ['one', false],
      ['N?', true],
      ['two', false],
    ],
    [],
  ]);
});

test('a program reads substrings by NAMELIST', () => {
  const program = `CHARACTER*4 S, A(2,2); NAMELIST /G/ S, A; DATA S /'abcd'/, A /4*'....'/
    READ (5, G); PRINT '(5A5)', S, A; END`;
  expect(printed(program, { input: " $G S(3:)='x', A(2,1)(:2)='long', 'zz' $" })).toBe('abx .... lo.. zz.. ....');
});
