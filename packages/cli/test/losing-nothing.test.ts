// What becomes of the user's files when a command writes, fails or is killed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeDataset } from '@coslib/syslib/blocked';
import { describe, expect, test } from 'vitest';
import { binary, cos, folderWith, until } from './run.ts';

const hello = encodeDataset([['Hello']]);
const large = encodeDataset([[new Uint8Array(3_000_000).fill(65)]]);
const WRITER = '      PROGRAM W\n      WRITE(10,*) 1\n      END\n';
const onLinux = describe.skipIf(process.platform !== 'linux');

onLinux('-o', () => {
  test.each([
    ['cos cat in -o /dev/stderr 2>> log', 'first\nHello\n'],
    ['cos cat in -o /dev/fd/1 >> log', 'first\nHello\n'],
    ['cos cat in -o /proc/self/fd/3 3>> log', 'first\nHello\n'],
    ['ln -s /dev/stdout link; cos cat in -o link >> log', 'first\nHello\n'],
    ['exec 7>> log; cos cat in -o /proc/$$/fd/7', 'first\nHello\n'],
    ['{ echo a; cos cat in -o /dev/fd/1; echo z; } > log', 'a\nHello\nz\n'],
    ['cos cat in -o >(cat > log); wait $!', 'Hello\n'],
    ['mkfifo pipe; cat pipe > log & cos cat in -o pipe; wait; test -p pipe', 'Hello\n'],
    ['mkfifo pipe; timeout 60 cat pipe > log & sleep 1; cos cat gone -o pipe 2> err || :; wait $!', ''],
    ['cos cat in -o /dev/null; test -c /dev/null', 'first\n'],
    ['rm log; mkdir d; ln -s ../log d/b; ln -s d/b a; cos cat in -o a; test -L a -a -L d/b', 'Hello\n'],
    ['echo a longer line > log; ln log twin; cos cat in -o twin', 'Hello\n'],
    [': > log; ln log twin; cos cat in -o twin', 'Hello\n'],
  ])('%s', (script, expected) => {
    const { shell, read, names } = folderWith({ in: hello, log: 'first\n' });
    expect(shell(`set -e; ${script}`)).toMatchObject({ status: 0, stderr: '' });
    expect([read('log', 'utf8'), names().filter((name) => name.startsWith('.'))]).toEqual([expected, []]);
  });

  test.each([
    ['ln -s a a; cos cat in -o a', 'a: too many symbolic links'],
    ['cos cat in -o new/', 'new/: no such file'],
    ['cos cat in -o .', '. exists and is not a file'],
    ['cos cat in -o /dev/fd/99', 'no descriptor 99'],
    ['cos cat in -o /dev/fd/3', 'no descriptor 3'],
    ['cos cat in -o /dev/fd/4', 'no descriptor 4'],
    ['cos cat in -o /dev/fd/5', 'no descriptor 5'],
    ['cos cat in -o /dev/fd/3 3>> in', 'is also the input'],
    ['ln -s log a; cos cft w.f -o a --listing log', 'files of their own'],
    ['cos run w.f --file 10=/dev/fd/3 3>> log', 'open descriptor'],
    ['ln log twin; head -c 9000 large | cos unblock - -o twin', 'truncated'],
  ])('%s is refused', (script, message) => {
    const { shell, read } = folderWith({ in: hello, large, log: 'first\n', 'w.f': WRITER });
    const { status, stderr } = shell(script);
    expect([status > 0, stderr, read('log', 'utf8')]).toEqual([true, expect.stringContaining(message), 'first\n']);
  });

  test.skipIf(process.getuid?.() !== 0)('a file keeps its owner', () => {
    const { cwd, run } = folderWith({ in: hello, log: '' });
    chownSync(join(cwd, 'log'), 12, 34);
    run('cos cat in -o log');
    expect(statSync(join(cwd, 'log'))).toMatchObject({ uid: 12, gid: 34, size: 6 });
  });

  test('cosconvert in place leaves the blocked file under its other name', () => {
    const { shell, run, read } = folderWith({ in: hello });
    shell('ln in backup');
    run('cosconvert -c in');
    expect([read('in', 'utf8'), read('backup')]).toEqual(['Hello\n', Buffer.from(hello)]);
  });
});

onLinux('Ctrl-C', () => {
  /** Makes the command interrupt its own process group, as a terminal would, just before it changes `out`. */
  const INTERRUPT = `const fs = require('fs');
    const stop = () => {
      for (;;) process.kill(0, 'SIGINT'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
    };
    const { renameSync, ftruncateSync } = fs;
    fs.renameSync = (from, to) => (/(out|0001|f001|txt)$/.test(to) && !/coslib-done/.test(to) ? stop() : renameSync(from, to));
    fs.ftruncateSync = (...args) => (process.env.IN_PLACE ? stop() : ftruncateSync(...args));
    require('module').syncBuiltinESMExports();`;

  async function interrupt(line, prepare = ':', env = {}) {
    const folder = folderWith({
      'stop.cjs': INTERRUPT,
      in: hello,
      out: 'the old contents\n',
      'w.f': WRITER,
      'dispose.job': "JOB,JN=A.\nCOPYF,O=L.\nDISPOSE,DN=L,SDN='out'.\n/EOF\nline\n",
      'save.job': 'JOB,JN=A.\nCOPYF,O=L.\nSAVE,DN=L.\n/EOF\nline\n',
    });
    folder.shell(prepare);
    const options = { cwd: folder.cwd, detached: true, stdio: 'ignore', env: { ...process.env, ...env } };
    const child = spawn(process.execPath, ['-r', './stop.cjs', binary(), ...line.split(' ')], options);
    expect((await once(child, 'exit'))[1]).toBe('SIGINT');
    await until(() => folder.shell("find . -name '*.tmp' -o -path '*/unfinished/*'").stdout === '');
    return folder.read('out', 'utf8');
  }

  test.each([
    'run dispose.job',
    'run save.job --catalog catalog',
    'run w.f --file 10=out',
    'cft w.f -o out',
    'split in',
    'cat in --out-dir text',
  ])('during cos %s leaves nothing behind', async (line) => {
    expect(await interrupt(line)).toBe('the old contents\n');
  });

  test('during the copy into a file with hard links leaves it whole', async () => {
    expect(await interrupt('cat in -o out', 'ln out twin', { IN_PLACE: '1' })).toBe('Hello\n');
  });
});

onLinux('a failure names', () => {
  test.each([
    ['cos ls large > /dev/full', /^cos: standard output: no space left/],
    ['TMPDIR=gone cos convert large --as int8 --to npy | cat', /^cos: the temporary folder gone \(TMPDIR\): no such/],
    ['ulimit -f 100; cos convert large --as int8 --to npy | cat', /^cos: the temporary folder .*`ulimit -f`/],
    ['ulimit -f 100; cos unblock large --out-dir out >&2', /out\/large.bin: .*`ulimit -f`/],
    ['ulimit -f 100; cos run save.job --catalog c', /the catalog in .*`ulimit -f`/],
  ])('its cause in %s', (script, message) => {
    const { shell } = folderWith({
      large,
      'save.job': "JOB,JN=A.\nFETCH,DN=L,SDN='large',DF=TR.\nSAVE,DN=L.\n",
    });
    expect(shell(script).stderr).toMatch(message);
  });

  test('`ulimit -v`, if that leaves no room for the thread of a program', () => {
    const { shell } = folderWith({
      'w.f': WRITER,
      'size.cjs': "console.log(/VmSize:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status'))[1])",
    });
    const idle = Number(shell('MALLOC_ARENA_MAX=1 "$0" size.cjs').stdout);
    const runWith = (spare) => shell(`export MALLOC_ARENA_MAX=1; ulimit -v ${idle + spare}; cos run w.f --file 10=out`);
    expect(runWith(200_000).stderr).toMatch(/^cos: `ulimit -v` leaves too little/);
    expect(runWith(500_000)).toMatchObject({ status: 0, stderr: '' });
  });

  test('`ulimit -v`, if that leaves too little; the example deck needs under 2 GB', () => {
    const deck = fileURLToPath(new URL('../../../docs/examples/solve.job', import.meta.url));
    const word = fileURLToPath(new URL('../../word/dist/index.js', import.meta.url));
    const { shell } = folderWith({
      'big.mjs': `(await import(${JSON.stringify(word)})).allocateShared(Float64Array, 2 ** 28)`,
    });
    expect(shell(`ulimit -v 2000000; cos run "${deck}"`)).toMatchObject({ status: 0, stderr: '' });
    expect(shell('ulimit -v 2000000; "$0" --disable-wasm-trap-handler big.mjs').stderr).toMatch(
      /CosError.*raise any `ulimit -v`/,
    );
  });
});

onLinux('control characters in a name', () => {
  const name = 'a\x1b]0;x\x07\r\n\x7f\x9b\u202eb';
  test.each([
    ['cos', 'ls', `--${name}`],
    ['cos', name],
    ['cos', 'cat', name, '--file', name],
    ['cos', 'ls', name, '--json'],
    ['cos', 'check', name, '--json'],
    ['cos', 'cat', name, '-o', `gone/${name}`],
    ['cos', 'cat', name, '--out-dir', 'out', '--status'],
    ['cos', 'cft', name],
    ['cos', 'asm', name],
    ['cos', 'run', name],
    ['cos', 'run', 'w.f', '--file', `10=${name}`],
    ['cosfile', name],
    ['cosconvert', '-c', name, 'out'],
  ])('are not passed on by command %#', (command, ...args) => {
    const { cwd } = folderWith({ [name]: 'junk\n', 'w.f': WRITER });
    const { stdout, stderr } = cos(args, { command, cwd });
    expect(stdout + stderr).toMatch(/\S/);
    expect(stdout + stderr).not.toMatch(/(?![\t\n])\p{Cc}|\u202e|\n(\?|\\u)/u);
    if (args.includes('--json')) expect(JSON.parse(stdout).path).toBe(name);
  });
});
