import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { binary, folderWith } from './run.ts';

const program = (...lines) => [' IDENT MAIN', 'MAIN ENTER', ...lines, ' EXIT', 'X CON 7', ' END'].join('\n');
const write = (unit) => ` CALL $WFI,(=${unit},='(I3)',,,,)\n CALL $WFA+3,(X,=1,=1)\n CALL $WFF`;
const read = (unit) => ` CALL $RLI,(=${unit},,,,,)\n CALL $RLA+3,(X,=1,=1)\n CALL $RLF`;
const LOOP = 'L A1 A1+1\n J L';

/** Starts `cos run`, with its standard input left open. */
function start(cwd, ...args) {
  const child = spawn(process.execPath, [binary(), 'run', ...args], { cwd });
  onTestFinished(() => child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (bytes) => (seen[name] += bytes));
  const closed = once(child, 'close');
  return {
    child,
    async until(text) {
      while (!seen.stdout.includes(text)) await once(child.stdout, 'data');
    },
    ended: async () => {
      const [status, signal] = await closed;
      return { status, signal, ...seen };
    },
  };
}

test('a prompt is seen before its answer is read, and the end of the input is not waited for', async () => {
  const { cwd } = folderWith({ 'p.cal': program(write(6), read(5), write(6)) });
  const { child, until, ended } = start(cwd, 'p.cal');
  await until('  7\n');
  child.stdin.write('12\n');
  expect(await ended()).toMatchObject({ status: 0, stdout: '  7\n 12\n' });
});

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', LOOP, /at \d+[a-d] in MAIN/],
  ['SIGINT', read(5), /\$RLI was called by MAIN/],
  ['SIGTERM', LOOP, /in MAIN/],
])('%s says where the program was, and loses nothing', async (signal, code, place) => {
  const folder = folderWith({ 'p.cal': program(write(1), write(6), code), out: 'old' });
  const { child, until, ended } = start(folder.cwd, 'p.cal', '--file', '1=out', '--no-log');
  await until('  7\n');
  await new Promise((resolve) => setTimeout(resolve, 100));
  child.kill(signal);
  const result = await ended();
  expect(result).toMatchObject({
    signal,
    stdout: '  7\n',
    stderr: expect.stringMatching(/^cos: AB024: interrupted\n/),
  });
  expect(result.stderr).toMatch(place);
  expect([folder.read('out', 'utf8'), folder.read('out.partial', 'utf8')]).toEqual(['old', '  7\n']);
});

test('an endless printer ends with its reader', () => {
  const { shell } = folderWith({ 'p.cal': program('L S1 0', write(6), ' J L') });
  expect(shell('cos run p.cal | head -n 2')).toMatchObject({ stdout: '  7\n  7\n', stderr: '' });
});

test('--file reaches outside the stage, where OPEN cannot', () => {
  const {
    run,
    read: contents,
    names,
  } = folderWith({
    'src/p.cal': program(read(10), write(11), write(12)),
    'src/q.cal': program(" CALL $OPN,(=1,,,='../in 'Z)"),
    in: '41\n',
  });
  expect(run('cos run src/p.cal --file 10=in --file FT11=out').status).toBe(0);
  expect([contents('out', 'utf8'), names()]).toEqual([' 41\n', ['in', 'out', 'src']]);
  expect(run('cos run src/q.cal').stderr).toContain('"../in" is outside the stage');
});

test.each([
  ['1=p.cal', 1, '"p.cal" is protected'],
  ['1=no/out', 2, 'there is no folder no'],
  ['1=.', 2, 'not an ordinary file'],
  ['1=a --file 2=./a', 2, 'tied twice'],
  ['103=a', 2, 'Units run from 0 to 102'],
])('--file %s is refused before anything is lost', (tie, status, message) => {
  const { run, names } = folderWith({ 'p.cal': program(write(1)) });
  expect(run(`cos run p.cal --file ${tie}`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(names()).toEqual(['p.cal']);
});
