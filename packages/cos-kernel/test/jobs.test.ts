import { encodeDataset, exit, memoryCatalog, memoryFrontEnd, readLines, remarkf } from '@coslib/syslib';
import { crackItems, takesExpression } from '@coslib/syslib/library';
import { describeWithShared, readShared } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { createJob, runJob } from '../src/index.ts';
import { expressionSpan } from '../src/jcl/expressions.ts';
import { splitStatements } from '../src/jcl/statements.ts';
import { clock, run, summarise } from './decks.ts';

describe('a deck as people save it', () => {
  const statements = ['JOB,JN=SAME.', '* A comment', 'SET(G0=2 * 3)', 'COPYR, NR=2,^', ' O=$OUT.', 'PRINT(G0)'];
  const data = [' café', '     two'];
  const text = (lines) => `${[...lines, '/EOF', ...data].join('\n')}\n`;
  const plain = text(statements);

  test.each([
    ['plain', plain],
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['CR', plain.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff${plain.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(plain, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(plain, 'latin1')],
    ['lower case', plain.toLowerCase()],
    ['tabs', text(statements.map((line) => `\t${line.replaceAll(' ', '\t')}\t`))],
    ['trailing blanks', text(statements.map((line) => line.padEnd(80))).replace('/EOF', '/EOF  ')],
    ['no last newline', plain.trimEnd()],
    ['blank lines', text(statements.map((line) => `\n${line}\n  `))],
    ['blank lines at the end', `${plain}\n  \n`],
    ['blocked', encodeDataset([statements, data])],
    ['two files', [statements, data].map((lines) => ({ name: 'part', contents: lines.join('\n') }))],
  ])('%s', async (_, deck) => {
    expect(summarise(await runJob(deck))).toMatchObject({ codes: [], values: [6], output: data });
  });
});

test('blank lines of data are kept, and at the end if /EOF follows', async () => {
  expect((await run('COPYD.\n/EOF\n\na\n\n/EOF\n\n')).output).toEqual(['', 'a', '']);
});

describe('programs', () => {
  test('copying and skipping go on from where the last step stopped', async () => {
    const files = ['a1\na2\na3\na4', 'b1', 'c1\nc2', 'd1'].join('\n/EOF\n');
    const { output, codes } = await run(`SKIPR.\nCOPYR.\nSKIPR,NR=-2.\nCOPYR,NR.\nSKIPF,NF=2.\nCOPYF.\nSKIPD.\nCOPYD.
      SKIPF,NF=-1.\nCOPYF,O=X.\nREWIND,DN=$IN.\nSKIPF.\nCOPYF,O=X.\nREWIND,DN=X.\nCOPYD,I=X.\n/EOF\n${files}`);
    expect([codes, output.join(' ')]).toEqual([[], 'a2 a1 a2 a3 a4 c1 c2 d1 b1']);
  });

  test('AUDIT lists and selects', async () => {
    const catalog = memoryCatalog();
    const saves = ['PDN=TIDES', 'PDN=TIDES', "PDN=TIMES,ID=X,PAM=R,NOTES='Spring'", 'PDN=WIND'];
    for (const keywords of saves) await run(`COPYF,O=A.\nSAVE,DN=A,${keywords}.\n/EOF\ndata`, { catalog });
    expect((await run('AUDIT,PDN=TI*E-.', { catalog })).output).toEqual([
      '1AUDIT   03/01/85  12:00:00   PAGE 1',
      ' ',
      ' OWN = USER',
      ' PDN              ID          ED      PDN              ID          ED',
      ' TIDES                         1      TIDES                         2',
      ' TIMES            X            1',
      ' ',
      ' 3 DATASETS, 3 BLOCKS, 1536 WORDS',
    ]);
    const { output, texts } = await run('AUDIT,ID=X,LO=L.', { catalog });
    expect(output[4]).toMatch(/^ TIMES +X +1 +512 +90 +0 {2}R +03\/01\/85 12:00:00/);
    expect([output[5], texts.includes('AU003 - 1 DATASETS, 1 BLOCKS, 512 WORDS')]).toEqual(['   NOTES = Spring', true]);
  });

  test('a JavaScript step gets the job and its parameters, and ends or aborts like any other', async () => {
    const programs = {
      async greet(job, { positionals, keywords }) {
        await Promise.resolve();
        job.dataset(6).records.writeLine(` ${positionals} ${keywords.TO}`);
        exit(job);
      },
      BROKEN: () => null.field,
      STRICT: (_, step) => step.match('N!').number('N', 1, 9),
    };
    const { output, codes, errors } = await run("GREET,hi,TO='Ann':bob.\nBROKEN.\nEXIT.\nSTRICT,N=10.", { programs });
    expect([output, codes]).toEqual([[' HI Ann,BOB'], ['AB025', 'GP008']]);
    expect(errors[0].message).toMatch(/^BROKEN failed: TypeError[\s\S]*at line 3 of the deck$/);
    await expect(run('', { programs: { SAVE() {} } })).rejects.toThrow(/built in/);
  });

  test('a deck cannot run host code, and gives a program to the loader', async () => {
    const frontEnd = memoryFrontEnd({ 'x.mjs': 'globalThis.escaped = true', PROG: Uint8Array.of(0xf0, 0, 0, 0) });
    const loaded = [];
    const services = { loadAndGo: (dataset) => loaded.push(dataset.name) };
    const { codes } = await run("FETCH,DN=X,TEXT='x.mjs'.\nX.\nEXIT.\nFETCH,DN=PROG,DF=BB.\nPROG.", {
      frontEnd,
      services,
    });
    expect([codes, loaded, globalThis.escaped]).toEqual([['CS009'], ['PROG'], undefined]);
  });

  test('$OUT is printed even if its disposal fails', async () => {
    const frontEnd = { ...memoryFrontEnd(), replace: () => createJob().dataset('9') };
    const { output, aborted } = await run('DISPOSE,DN=$OUT,SDN=X,DEFER.\nCOPYF.\n/EOF\n kept', { frontEnd });
    expect([output, aborted]).toEqual([[' kept'], true]);
  });

  test('REMARKF has the FORMAT engine', () => {
    const job = createJob();
    remarkf(job, "('N =',I3,F6.2/A2)", 7n, 1.5, 0x4142n << 48n);
    expect(job.log.texts()).toEqual(['UT009 - N =  7  1.50', 'UT009 - AB']);
  });
});

describeWithShared('real decks', () => {
  const parts = (...names) => names.map((name) => ({ name, contents: readShared(`samples/jobs/${name}`) }));
  const linesOf = (name) => Buffer.from(parts(name)[0].contents).toString().trimEnd().split('\n');

  test('every statement parses', () => {
    const texts = ['jdiaggo_0', 'jdiaggo_1', 'jflush', 'jgencat_0', 'jgencat_1'].map((name) => linesOf(`${name}.txt`));
    const counts = [...texts, [...readLines(parts('jinstall.job')[0].contents, { file: 1 })]].map((lines) => {
      const statements = splitStatements(lines.map((text, i) => ({ text, origin: 'deck', number: i + 1 })));
      for (const statement of statements.filter(({ verb }) => verb !== '*')) {
        expect(takesExpression(statement.text) ? expressionSpan(statement) : crackItems(statement.text)).toBeDefined();
      }
      return statements.length;
    });
    expect(counts).toEqual([11, 37, 9, 5, 4, 34]);
  });

  test('jdiaggo submits its copy, which reproduces itself once its programs are there', async () => {
    const first = await runJob(parts('jdiaggo_0.txt', 'jdiaggo_1.txt'), { clock });
    const jdiag = linesOf('jdiaggo_1.txt');
    expect([first.aborted, first.output]).toEqual([false, []]);
    expect(first.submitted).toEqual([{ name: 'JDIAG', deck: encodeDataset([jdiag, jdiag]) }]);

    const alone = summarise(await runJob(first.submitted[0].deck));
    expect(alone.errors.map(({ message }) => message).join()).toMatch(/^ACCESS: PDN=\$DIAGLB.*\n.*$/);

    const catalog = memoryCatalog();
    await run('COPYF,O=$DIAGLB.\nSAVE,DN=$DIAGLB,ID=V116BF1,PAM=R.\n/EOF\n*', { catalog, user: 'SYSTEM' });
    let calls = 0;
    const verbs = 'CMSCAN CPRAN FPADD FPMULT FPRECP SVCMP VREGD DELAY'.split(' ');
    const programs = Object.fromEntries(verbs.map((verb) => [verb, () => calls++]));
    const second = await runJob(first.submitted[0].deck, { catalog, programs });
    expect([second.errors, calls, second.submitted]).toEqual([[], 8 * 144, first.submitted]);
  });

  test.each([
    [['jflush.txt'], 'PD009', 'EXTRACT'],
    [['jgencat_0.txt', 'jgencat_1.txt'], 'AB047', 'BIN/GENCAT'],
    [['jinstall.job'], 'AB047', 'BIN/LOADCAT'],
  ])('%j runs until it needs a program that is not there', async (names, code, program) => {
    const { errors, log } = await runJob(parts(...names));
    expect(errors).toMatchObject([{ code, message: expect.stringContaining(program) }]);
    expect(log.join('\n')).not.toMatch(/XYZZY|QUASAR/);
  });

  test('jinstall runs to its end when its programs are supplied', async () => {
    const frontEnd = { ...memoryFrontEnd(), open: () => memoryFrontEnd({ A: 'text' }).open('A') };
    const programs = {
      LOADCAT: (job) => ['$BCD', '$BVCD'].map((name) => job.attach(name, 'catalog')),
      ...Object.fromEntries(['PDSDUMP', 'PDSLOAD', 'GENCAT', 'RELOAD'].map((verb) => [verb, () => {}])),
    };
    const { errors, job } = await runJob(parts('jinstall.job'), { frontEnd, programs });
    expect([errors, job.log.texts().filter((text) => text.endsWith('SAVE complete')).length]).toEqual([[], 6]);
  });
});
