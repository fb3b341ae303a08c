// Batches that are killed, run again and asked how far they have come.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeDataset } from '@coslib/syslib/blocked';
import { describe, expect, onTestFinished, test } from 'vitest';
import { binary, folderWith, until } from './run.ts';

const hello = encodeDataset([['Hello']]);
const damaged = encodeDataset([Array(200).fill('x'.repeat(80))]).fill(0, 4096, 8192);
const statuses = ({ stdout }) => stdout.match(/^\w+/gm);
const BATCH = 'cos cat in --out-dir out -j 1';

describe.skipIf(process.platform !== 'linux')('a batch replaces only what it made', () => {
  test.each([
    ['after a failure', `echo junk > in/a; ${BATCH}; echo Notes > out/a.txt`],
    ['after an edit', `${BATCH}; echo Notes > out/a.txt`],
    ['after an edit that keeps the time', `${BATCH}; cp -p out/a.txt t; echo Notes > out/a.txt; touch -r t out/a.txt`],
    ['after a forced run that failed', `echo junk > in/a; mkdir out; echo Notes > out/a.txt; ${BATCH} --force`],
  ])('%s', (_, script) => {
    const { shell, run, read, cwd } = folderWith({ 'in/a': hello });
    shell(script);
    writeFileSync(join(cwd, 'in/a'), hello);
    expect([statuses(run(BATCH)), read('out/a.txt', 'utf8')]).toEqual([['failed'], 'Notes\n']);
  });

  test('and knows its own after a failure between two runs, and after a copy', () => {
    const { shell, read } = folderWith({ 'p/in/a': hello, new: encodeDataset([['New']]) });
    const script = `cd p; ${BATCH}; echo junk > in/a; ${BATCH}; cd ..; cp -r p q; cd q; cp ../new in/a; ${BATCH}`;
    expect([statuses(shell(script)), read('q/out/a.txt', 'utf8')]).toEqual([['done', 'failed', 'done'], 'New\n']);
  });

  test("and reads the first release's stamps", () => {
    const { cwd, run } = folderWith({
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`in/${name}`, hello])),
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`out/${name}.txt`, 'Hello\n'])),
      'out/.coslib-done/c.txt': '{"origin":"../in/c"}',
    });
    for (const name of ['a', 'b']) {
      const extraction = { action: 'text', options: { expandBlanks: true }, read: {} };
      const recipe = JSON.stringify({
        extraction,
        size: hello.length,
        modified: statSync(join(cwd, 'in', name)).mtimeMs,
      });
      const stamp = { origin: `../in/${name}`, recipe, result: { records: 1, bytes: 6, faultCount: 0 } };
      writeFileSync(join(cwd, `out/.coslib-done/${name}.txt`), JSON.stringify(stamp));
    }
    // b was edited after its stamp, and c's stamp is that of a failure.
    utimesSync(join(cwd, 'out/.coslib-done/b.txt'), 1, 1);
    expect(statuses(run(BATCH))).toEqual(['skipped', 'failed', 'failed']);
  });
});

describe.skipIf(process.platform !== 'linux')('in the middle of two files', () => {
  const long = encodeDataset([[new Uint8Array(3_000_000).fill(65)]]);
  const childrenOf = (pid) => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g).map(Number);
  const isWorker = (pid) => readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('batch-worker');
  function hasEnded(pid) {
    try {
      return readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
    } catch {
      return true;
    }
  }

  /** The inputs are pipes, so the workers wait until `finish` is called. */
  async function startBatch() {
    const folder = folderWith();
    const { cwd, shell, names } = folder;
    shell('mkfifo a b');
    const args = [binary(), ...'unblock a b --out-dir out -j 2'.split(' ')];
    const parent = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
    const exit = once(parent, 'exit');
    const pipes = ['a', 'b'].map((name) => join(cwd, name));
    const held = pipes.map((path) => openSync(path, 'r+'));
    const letGo = () => held.splice(0).map((descriptor) => closeSync(descriptor));
    onTestFinished(() => void [parent.kill(), letGo()]);
    const feed = (bytes) => Promise.all(pipes.map((path) => writeFile(path, bytes)));
    await feed(long.subarray(0, 2_900_000));
    const hidden = () => names('out').filter((name) => name.endsWith('.tmp'));
    await until(() => hidden().length === 2);
    const finish = () => feed(long.subarray(2_900_000)).then(letGo);
    return { ...folder, parent, exit, hidden, finish, workers: childrenOf(parent.pid).filter(isWorker) };
  }

  test.each(['SIGTERM', 'SIGKILL'])('%s to the parent ends the workers, and leaves nothing', async (signal) => {
    const { parent, workers, hidden, names } = await startBatch();
    expect(workers).toHaveLength(2);
    parent.kill(signal);
    await until(() => workers.every(hasEnded) && hidden().length === 0);
    expect(names('out')).toEqual(['.coslib-done']);
  });

  test('a file that the user makes meanwhile is kept', async () => {
    const { cwd, finish, exit, read } = await startBatch();
    writeFileSync(join(cwd, 'out/a.bin'), 'mine');
    await finish();
    expect([(await exit)[0], read('out/a.bin', 'utf8'), read('out/b.bin').length]).toEqual([1, 'mine', 3_000_000]);
  });

  test('if every process is killed, the next run clears up', async () => {
    const { cwd, parent, workers, hidden, shell, run, names } = await startBatch();
    const all = [...workers.flatMap(childrenOf), ...childrenOf(parent.pid), parent.pid];
    for (const signal of ['SIGSTOP', 'SIGKILL']) for (const pid of all) process.kill(pid, signal);
    await until(() => all.every(hasEnded));
    expect(hidden()).toHaveLength(2);
    shell('rm a b');
    for (const name of ['a', 'b']) writeFileSync(join(cwd, name), hello);
    run('cos unblock a b --out-dir out -j 1');
    expect(names('out')).toEqual(['.coslib-done', 'a.bin', 'b.bin']);
  });
});

test('--status tells the state of every input over all shards, and writes nothing', () => {
  const { run, names } = folderWith({ 'in/a': hello, 'in/b': damaged, 'in/c': hello, 'in/d': 'junk', 'in/e': 'junk' });
  const status = (flags = ' --salvage') => run(`cos cat in --out-dir out --status${flags}`);
  expect([statuses(status()), names()]).toEqual([Array(5).fill('untried'), ['in']]);
  for (const shard of [1, 2]) run(`${BATCH} --salvage --shard ${shard}/3`);
  const partly = status();
  expect(statuses(partly)).toEqual(['done', 'salvaged', 'untried', 'failed', 'failed']);
  expect(partly).toMatchObject({ status: 1, stderr: 'cos: 1 done, 1 salvaged, 2 failed, 1 untried\n' });
  expect(partly.stdout).toMatch(/^failed\tin\/d\t\t\w+/m);
  expect(statuses(status(''))).toEqual(Array(5).fill('untried'));
  expect([status(' --salvage --shard 1/5').status, status(' --salvage --shard 2/5').status]).toEqual([0, 3]);
});
