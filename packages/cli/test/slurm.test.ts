// docs/examples/archive.sbatch, on a real Slurm.
import { closeSync, constants, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeDataset } from '@coslib/syslib/blocked';
import { sha256 } from '@coslib/testing';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from './run.ts';
import { hasSlurm, MOST_SECONDS, startSlurm } from './slurm-cluster.ts';

const RECIPE = fileURLToPath(new URL('../../../docs/examples/archive.sbatch', import.meta.url));

/** The IPv4 and IPv6 addresses, as the kernel writes them, at which something listens on a port. */
function listenersOn(port) {
  const table = ['tcp', 'tcp6'].flatMap((kind) => {
    try {
      return [...readFileSync(`/proc/net/${kind}`, 'utf8').matchAll(/^ *\d+: (\w+):(\w+) \S+ 0A /gm)];
    } catch {
      return [];
    }
  });
  return table.filter(([, , found]) => Number.parseInt(found, 16) === port).map(([, address]) => address);
}

test('a job array converts each file once, also when it is cancelled and submitted again', {
  timeout: 1000 * MOST_SECONDS,
}, async ({ skip }) => {
  if (!hasSlurm && !process.env.CI) skip('Slurm is not installed');
  expect(hasSlurm).toBe(true);
  const years = [1, 2, 3, 4, 5, 6, 7].map((n) => `y198${n}`);
  const datasetOf = (year) =>
    encodeDataset([Array.from({ length: 300 }, (_, day) => `${year}:${day}`.padEnd(16, '.'))]);
  const inputs = years.map((year) => `in/${year}`);
  const { cwd, run, shell, read, names } = folderWith(
    Object.fromEntries(inputs.map((path) => [path, datasetOf(path)])),
  );
  const flags = (folder) => `convert ${inputs.join(' ')} --as int64 --to npy --out-dir ${folder}`;
  const outputsOf = (folder) =>
    names(folder).flatMap((name) => (name === '.coslib-done' ? [] : `${name} ${sha256(read(join(folder, name)))}`));
  const states = (folder) => run(`cos ${flags(folder)} --status`).stdout.match(/^\w+/gm);
  /** The inputs that the tasks' logs call done, each as often as they do. */
  const converted = () =>
    shell('cat cos-*.log')
      .stdout.match(/(?<=^done\t)\S+/gm)
      .sort();
  expect(run(`cos ${flags('whole')} -j 1`).status).toBe(0);
  expect(outputsOf('whole')).toHaveLength(years.length);

  const slurm = await startSlurm();
  expect(slurm.ports.map(listenersOn)).toEqual([['0100007F'], ['0100007F']]);
  const submit = (array, folder) => {
    const command = ['sbatch', '--parsable', `--array=${array}`, RECIPE, ...flags(folder).split(' ')];
    const { status, stdout, stderr } = slurm.run(command, cwd);
    expect([status, stderr]).toEqual([0, '']);
    return stdout.trim();
  };

  submit('1-3', 'sharded');
  await slurm.drain();
  expect([converted(), outputsOf('sharded')]).toEqual([inputs, outputsOf('whole')]);
  expect(run(`cos ${flags('sharded')} --status`).status).toBe(0);

  // One input is a pipe that never ends, so the second task is sure to be in the middle of it when it is cancelled.
  shell('rm cos-*.log; mv in/y1985 kept; mkfifo in/y1985');
  const pipe = openSync(join(cwd, 'in/y1985'), constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(pipe));
  const job = submit('1-3%1', 'resumed');
  const endless = encodeDataset([Array(150_000).fill('0123456789ABCDEF')]).subarray(0, 3_000_000);
  let fed = 0;
  await slurm.waitFor('a half-written output', () => {
    try {
      while (fed < endless.length) fed += writeSync(pipe, endless, fed);
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
    return fed === endless.length && names('resumed').some((name) => name.endsWith('.tmp'));
  });
  expect(slurm.run(['scancel', job]).status).toBe(0);
  await slurm.drain();
  // The first task had inputs 1, 4 and 7, the second 2 and 5, and the third never began.
  expect(states('resumed')).toEqual(['done', 'done', 'untried', 'done', 'untried', 'untried', 'done']);

  shell('mv kept in/y1985');
  submit('0-1', 'resumed');
  await slurm.drain();
  expect([converted(), outputsOf('resumed')]).toEqual([inputs, outputsOf('whole')]);
  expect(states('resumed')).toEqual(years.map(() => 'done'));
});
