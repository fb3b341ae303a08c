import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './run.ts';

const fortran = (...statements) => statements.map((statement) => `      ${statement}\n`).join('');
const files = {
  'main.f': fortran('PROGRAM MAIN', 'READ *, N', "PRINT '(I3)', NEXT(N)", 'END'),
  'next.txt': fortran('FUNCTION NEXT(N)', 'DOUBLE PRECISION D(2)', 'NEXT = N + LOC(D(2)) - LOC(D(1))', 'END'),
};

test('sources run, with the flags of the compiler, as they do once compiled', () => {
  const { run, read } = folderWith(files);
  expect(run('cos run main.f next.txt', { input: '5\n' })).toMatchObject({ status: 0, stdout: '  7\n', stderr: '' });
  expect(run('cos run main.f --lib next.txt --off p', { input: '5\n' }).stdout).toBe('  6\n');
  expect(run('cos cft main.f next.txt -o p.obj --listing p.lst --cal p.cal')).toMatchObject({ status: 0, stdout: '' });
  expect(read('p.lst', 'utf8')).toMatch(/PROGRAM MAIN.*FUNCTION NEXT/s);
  for (const file of ['p.obj', 'p.cal']) expect(run(`cos run ${file}`, { input: '1' }).stdout).toBe('  3\n');
});

test.each(['cos cft a.f b.f -o old', 'cos run a.f b.f'])('%s reports every file, safely for a terminal', (command) => {
  const { run, read } = folderWith({
    'a.f': fortran('X = \x1b[2J', 'END'),
    'b.f': fortran('GO TO 1', 'END'),
    old: 'old',
  });
  const { status, stderr } = run(command);
  expect([status, stderr.match(/^\w\.f:1(?=:\d+: error)/gm), read('old', 'utf8')]).toEqual([
    1,
    ['a.f:1', 'b.f:1'],
    'old',
  ]);
  expect(stderr).not.toContain('\x1b');
});

test('a warning goes to standard error, from a file or a deck', () => {
  const text = fortran('I = 7B', "PRINT '(I3)', I", 'END');
  const { run } = folderWith({ 'p.f': text, 'p.job': `JOB,JN=P.\nCFT,L=0,ANSI.\nLDR.\n/EOF\n${text}` });
  for (const command of ['cos run p.f --ansi', 'cos run p.job'])
    expect(run(`${command} --no-log`)).toMatchObject({
      status: 0,
      stdout: '  7\n',
      stderr: expect.stringContaining(': warning: '),
    });
  expect(run('cos run p.job --off P').status).toBe(2);
});

test.skipIf(process.platform === 'win32')("INCLUDE stays in the source's folder", () => {
  const { cwd, run } = folderWith({ 'out.h': fortran('N = 1'), 'src/in.h': fortran('N = 2') });
  symlinkSync(join(cwd, 'out.h'), join(cwd, 'src/link.h'));
  const names = ['in.h', '../out.h', '/dev/null', 'link.h'];
  writeFileSync(join(cwd, 'src/p.f'), fortran(...names.map((name) => `INCLUDE '${name}'`), 'END'));
  const { stderr } = run('cos cft src/p.f -o p.obj');
  expect(stderr.match(/(?<=^src\/p\.f:)\d(?=.*INCLUDE reads only)/gm)).toEqual(['2', '3', '4']);
});

test.each([
  ['JOB,JN=A.\n', 'it is a job deck, not FORTRAN'],
  [' IDENT A\n END\n', 'it is CAL, not FORTRAN'],
  ['C NOTHING\n', 'there is no program unit to compile'],
])('cos cft refuses %j', (text, cause) => {
  const { run, names } = folderWith({ p: text });
  expect([run('cos cft p -o p.obj'), names()]).toMatchObject([{ status: 1, stderr: `cos: p: ${cause}\n` }, ['p']]);
});
