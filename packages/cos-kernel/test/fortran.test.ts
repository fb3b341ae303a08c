import { gzipSync } from 'node:zlib';
import { encodeDataset, memoryFrontEnd } from '@coslib/syslib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isProgramFile, runJob, runProgram } from '../src/index.ts';
import { cal } from './programs.ts';

/** Statements parted by `|`, each of which may start with a label. */
const fortran = (text) =>
  text.split(/\s*\|\s*/).map((statement) => statement.replace(/^(\d*) ?/, (_, label) => label.padEnd(6)));
const source = (name, text, options) => ({ name, contents: fortran(text).join('\n'), fortran: options });
const deck = (statements, ...files) =>
  ['JOB,JN=F.', ...statements.split(' '), ...files.flatMap((lines) => ['/EOF', ...lines])].join('\n');

const MAIN = "PROGRAM MAIN | PRINT '(I3)', ITWICE(21) | END";
const TWICE = 'FUNCTION ITWICE(N) | ITWICE = 2*N | END';

describe('the CFT statement', () => {
  test('adds to $BLD beside CAL, and lists and logs', async () => {
    const three = cal('IDENT THREE | ITHREE: ENTER | S1 3 | EXIT | END');
    const files = [fortran(MAIN.replace('21', 'ITHREE()')), [three], fortran(TWICE)];
    const { errors, output, job } = await runJob(deck('CFT. CAL,L=0. CFT,L=0. LDR.', ...files));
    expect([errors, output.at(-1)]).toEqual([[], '  6']);
    expect([/PROGRAM MAIN/, /FUNCTION ITWICE/].map((line) => line.test(output.join()))).toEqual([true, false]);
    const logged = job.log.texts().filter((text) => text.startsWith('CF0'));
    expect(logged.slice(0, 4).map((text) => text.slice(0, 5))).toEqual(['CF000', 'CF001', 'CF002', 'CF003']);
    expect(logged[2]).toBe('CF002 - 3 LINES, 3 STATEMENTS');
  });

  test('takes every keyword, and OFF=P reaches the compiler', async () => {
    const all = 'E=4,INT=24,ALLOC=HEAP,TRUNC=0,OPT=FASTMD:NOBL,AIDS=LOOPNONE,MAXBLOCK=9,UNROLL=3,CPU=CRAY-XMP:NOEMA';
    const program = fortran("DOUBLE PRECISION D(2) | PRINT '(I3)', LOC(D(2)) - LOC(D(1)) | END");
    const steps = `CFT,L=0,OFF=PQ,ON=AZ,${all},LOOPMARK,DEBUG,ANSI,SAVEALL,INDEF. LDR. CFT,L=0. LDR.`;
    const { errors, output } = await runJob(deck(steps, program, program));
    expect([errors, output]).toEqual([[], ['  1', '  2']]);
  });

  test('includes a dataset, and writes CAL that runs', async () => {
    const steps = 'COPYF,O=VALUE. CFT,L=0,B=0,C=TEXT. REWIND,DN=TEXT. CAL,I=TEXT,L=0. LDR.';
    const { errors, output } = await runJob(
      deck(steps, fortran('PARAMETER (N = 5)'), fortran("INCLUDE 'value' | PRINT '(I3)', N | END")),
    );
    expect([errors, output]).toEqual([[], ['  5']]);
  });

  const BAD = fortran('PROGRAM BAD | GO TO 9 | END');

  test('goes on after an error, which LDR then refuses', async () => {
    const { errors, output } = await runJob(deck('CFT,L=0,EDN=ERRS. REWIND,DN=ERRS. COPYF,I=ERRS. LDR.', BAD));
    expect(output.filter((line) => /^ \$IN:2:\d+: error: /.test(line))).toHaveLength(2);
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('BAD was compiled with errors')]);
  });

  test.each([
    ['CFT,ON=A.', '$IN has 1 error'],
    ['CFT,ON=Y.', 'ON takes letters from'],
    ['CFT,ALLOC=AUTO.', 'ALLOC must be one of STATIC STACK HEAP'],
    ['CFT,I=NONE.', 'NONE is not a local dataset'],
  ])('%s aborts', async (statement, message) => {
    expect((await runJob(deck(statement, BAD))).errors[0].message).toContain(message);
  });
});

describe('a source', () => {
  const lines = ['', 'C     Größe', ...fortran(`${MAIN} | ${TWICE}`)];
  const text = `${lines.join('\n')}\n`;
  const blocked = encodeDataset([lines.slice(0, 5), lines.slice(5)]);

  test.each([
    ['with a byte-order mark and CRLF', Buffer.from(`\ufeff${lines.slice(1).join('\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in Latin-1', Buffer.from(text, 'latin1')],
    ['with tabs, in lower case', text.replace(/^ {6}/gm, '\t').toLowerCase()],
    ['blocked, in two files', blocked],
    ['gzipped', gzipSync(text)],
    ['blocked and gzipped', gzipSync(blocked)],
  ])('%s runs, whatever it is called', (_, contents) => {
    for (const name of ['p', 'p.cal', 'p.bin']) {
      expect(isProgramFile({ name, contents })).toBe(true);
      expect(runProgram([{ name, contents }])).toMatchObject({ errors: [], output: [' 42'] });
    }
  });

  test.each([
    ['      JOB(1) = 2', true],
    ['      IDENT = 2', true],
    ['      JOB,JN=A.\nCFT.\n/EOF\n      PROGRAM A', false],
    ['* PROGRAM A\nJOB(JN=A)', false],
    ['CFT.\nLDR.\n/EOF\n      PROGRAM A', false],
  ])('%j is a program: %s', (contents, isProgram) => {
    expect(isProgramFile({ name: 'file', contents })).toBe(isProgram);
  });

  test('that is cut or changed inside its gzip is refused or the same', () => {
    const whole = gzipSync(text);
    const check = (at, change) => {
      const contents = change === 0 ? whole.subarray(0, at) : whole.map((byte, i) => (i === at ? byte ^ change : byte));
      const { errors, output } = runProgram([{ name: 'p.f.gz', contents }]);
      expect(errors[0]?.code ?? output[0]).toMatch(/^(BAD_GZIP| 42)$/);
    };
    const places = fc.integer({ min: 3, max: whole.length - 1 });
    fc.assert(fc.property(places, fc.constantFrom(0, 1, 128), check), { seed: 1985, numRuns: 60 });
  });

  test('includes files beside it, and beside those', () => {
    const folder = memoryFrontEnd({ 'inc/a.h': "      INCLUDE 'B.H'", 'inc/b.h': '      N = 1 / ZERO(N)' });
    const main = source('src/p.f', "INCLUDE 'inc/a.h' | END | FUNCTION ZERO(N) | ZERO = 0 | END", { folder });
    expect(runProgram([main]).errors[0].message).toContain('\nat src/inc/b.h:1 in ');
  });

  test('without a main program is not run', () => {
    expect(runProgram([source('s.f', TWICE)]).errors[0].message).toContain('give it a main program');
  });

  test('in a deck may have accents as characters of their own', async () => {
    const { output } = await runJob(deck('CFT,L=0. LDR.', fortran("PRINT '(A)', 'e\u0301' | END")));
    expect(output).toEqual(['é']);
  });

  test('has its mistakes reported with those of every other file', () => {
    const files = [
      source('a.f', 'GO TO 1 | GO TO 2 | END'),
      { name: 'b.cal', contents: cal('IDENT B | J NONE | END') },
    ];
    const { errors } = runProgram(files, { libraries: [source('c.f', 'SUBROUTINE C | X = | END')] });
    expect(errors[0].message.match(/^\w\.\w+:\d+/gm)).toEqual(['a.f:1', 'a.f:2', 'b.cal:2', 'c.f:2']);
  });
});

describe('a fault', () => {
  const caller = source('a.f', 'PROGRAM A | X = 0 | CALL B(X) | END');
  const placeOf = (...files) => runProgram(files).errors[0].message.split('\n').slice(1);

  test.each(['X = 1 / X', 'X = SQRT(X - 1)', "READ (C, '(I1)') N", 'CALL NONE'])(
    'in %s names its line and its callers',
    (statement) => {
      const callee = source('b.f', `SUBROUTINE B(X) | CHARACTER C | C = 'X' | ${statement} | END`);
      expect(placeOf(caller, callee)).toEqual(['at b.f:4 in B', 'called from a.f:3 in A']);
    },
  );

  test('in CAL shows the registers, and the line of the FORTRAN that called', () => {
    const lines = placeOf(caller, { name: 'b.cal', contents: cal('IDENT B | B: ENTER | ERR | END') });
    expect(lines.slice(1, 3)).toEqual(['B was called by A at a.f:3', expect.stringMatching(/^A0 /)]);
  });

  test('deep in a recursion gives one line to the calls from one place', () => {
    const text = 'RECURSIVE SUBROUTINE B(X) | IF (X .EQ. 5000) X = 1 / (X - 5000) | CALL B(X + 1) | END';
    const expected = ['at b.f:2 in B', 'called from b.f:3 in B, 5000 times', 'called from a.f:3 in A'];
    expect(placeOf(caller, source('b.f', text))).toEqual(expected);
  });

  test('in an absolute program still has its line', async () => {
    const program = fortran('PROGRAM A | CALL B(0.) | END | SUBROUTINE B(X) | X = 1 / X | END');
    const { errors } = await runJob(deck('CFT,L=0. LDR,AB=GO,NX. GO.', program));
    expect(errors[0].message).toContain('\nat $IN:5 in B\ncalled from $IN:2 in A');
  });
});

test('a READ that got nothing, unknown to the program, is logged', () => {
  const { job } = runProgram([source('p.f', 'READ *, N | END')]);
  expect(job.log.texts()).toEqual(['SL017 - READ $IN: an end of file was met and never tested']);
});
