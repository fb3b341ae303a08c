import { fileURLToPath } from 'node:url';
import { openSeekable } from '@coslib/syslib/node';
import { expect, test } from 'vitest';
import { cos, folderWith } from './run.ts';

const MAIN = `         IDENT     MAIN
         START     MAIN
MAIN     ENTER
         CALL      $RLI,(=5,,,,,)
         CALL      $RLA+6,(X,=1,=1)
         CALL      $RLF
         CALL      SHOW,(X)
         EXIT
X        BSS       1
         END
`;
const SHOW = `         IDENT     SHOW
SHOW     ENTER     NP=1
         ARGADD    A1,1
         S1        ,A1
         CALLV     SQRT%
         ROOT,     S1
         CALL      $WFI,(=6,='(F6.2)',,,,)
         CALL      $WFA+6,(ROOT,=1,=1)
         CALL      $WFF
         EXIT
ROOT     BSS       1
         END
`;
const LOOP = ' IDENT L\n START L\nL A1 A1+1\n J L\n END\n';
const files = { 'main.cal': MAIN, 'show.cal': SHOW, 'loop.cal': LOOP, data: '6.25\n' };

test('asm, disasm and run work on files and pipes, and a library serves a deck too', () => {
  const { run, shell, read } = folderWith({ ...files, 'go.job': `JOB,JN=GO.\nCAL,L=0.\nLDR.\n/EOF\n${MAIN}/EOF\n9\n` });
  expect(run('cos asm show.cal -o show.obj --listing show.lst')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(read('show.lst', 'utf8')).toMatch(/ 4 +S1 +,A1\n/);
  expect(run('cos disasm show.obj --module SHOW').stdout).toMatch(/ R +SQRT%\n/);
  expect(shell('cos asm - < main.cal | cos run - --lib show.obj --input data')).toMatchObject({
    status: 0,
    stdout: '  2.50\n',
  });
  expect(run('cos run go.job --lib show.obj').stdout).toMatch(/^ {2}3\.00\n/);
});

test('a program runs under a limit on address space', () => {
  const { shell } = folderWith(files);
  expect(shell('ulimit -v 4000000; cos run main.cal show.cal --input - < data')).toMatchObject({
    status: 0,
    stdout: '  2.50\n',
  });
});

test('mistakes in the source are placed, and leave the old output alone', () => {
  const { run, read } = folderWith({
    'bad.cal': MAIN.replace('(X)', '(Y)').replace('BSS       1', 'BSS 1.5'),
    'bad.obj': 'old',
  });
  const { status, stderr } = run('cos asm bad.cal -o bad.obj');
  expect([status, read('bad.obj', 'utf8')]).toEqual([1, 'old']);
  expect(stderr).toMatch(/^bad\.cal:7:10: Y is not defined.*\nbad\.cal:9:14: 1\.5 must be a whole number/);
  expect(run('cos asm bad.cal -o bad.cal').status).not.toBe(0);
});

test('the listing and the output cannot be one file under two names', () => {
  const { status, stderr } = folderWith(files).run('cos asm show.cal -o show.obj --listing ./show.obj');
  expect([status, stderr]).toEqual([2, expect.stringContaining('need files of their own')]);
});

test.skipIf(process.platform === 'win32')('an endless input is copied only up to its limit', () => {
  expect(() => openSeekable('/dev/zero', 100_000)).toThrow('/dev/zero goes on past 100000 bytes');
});

test('a limit ends a loop, and a trace shows it', () => {
  const { status, stderr } = folderWith(files).run('cos run loop.cal --max-instructions 3 --trace');
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^ +200a .* A1\+1\n +200b .* J .*\n +200a .*\ncos: AB023: the program has executed its limit of 3 instructions/,
  );
});

test.each(['solve.job', 'solve-cal.job'])('the example %s solves its system and saves the answer', (deck) => {
  const { cwd } = folderWith();
  const { status, stdout } = cos([
    'run',
    fileURLToPath(new URL(`../../../docs/examples/${deck}`, import.meta.url)),
    '--catalog',
    cwd,
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain(`    1.000000    2.000000    3.000000    4.000000\n LENGTH  ${Math.sqrt(30).toFixed(6)}`);
  expect(stdout).toContain('PDN=ANSWER ED=1');
});
