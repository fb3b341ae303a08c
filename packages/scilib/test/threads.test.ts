import { spawnSync } from 'node:child_process';
import { startPool, threadCount, tskstart, tskwait } from '@coslib/multitask';
import { randomArray } from '@coslib/testing';
import { expect, onTestFinished, test } from 'vitest';
import { mxm, setThreadCount, sgefa } from '../src/index.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const n = 421;
const a = randomArray(n * n, 1);

function productAndFactors() {
  const [product, factors] = [new Float64Array(n * n), a.slice()];
  mxm(a, n, a, n, product, n);
  sgefa(factors, n, n, new Int32Array(n));
  return { product, factors };
}

function useThreads(count) {
  const before = threadCount();
  onTestFinished(() => setThreadCount(before));
  setThreadCount(count);
}

test.each([2, 3, 5])('%i threads give the bits of one', async (count) => {
  useThreads(1);
  const alone = productAndFactors();
  setThreadCount(count);
  await startPool();
  const { product, factors } = productAndFactors();
  expect([sameBits(product, alone.product), sameBits(factors, alone.factors)]).toEqual([true, true]);
});

test('tasks and the main program can multiply at the same time', () => {
  useThreads(3);
  const [operand, ...results] = [a, a, a, a].map(inShared);
  const tasks = results.map((result) => {
    const task = Int32Array.of(2, 0);
    tskstart(
      task,
      { module: new URL('fixtures/tasks.mjs', import.meta.url), name: 'mxm' },
      operand,
      n,
      operand,
      n,
      result,
      n,
    );
    return task;
  });
  const { product } = productAndFactors();
  tasks.forEach(tskwait);
  expect(results.map((result) => sameBits(result, product))).toEqual([true, true, true]);
});

test.each([
  [64, '4', 0],
  [400, '1', 0],
  [400, '4', 1],
])(
  'a product of order %i with COSLIB_THREADS=%s starts %i supervisors, and the process ends',
  (order, threads, started) => {
    const program = `
    let started = 0;
    process.on('worker', () => started++).on('exit', () => console.log(String(started)));
    const { mxm } = await import('@coslib/scilib');
    const a = new Float64Array(${order * order});
    mxm(a, ${order}, a, ${order}, a.slice(), ${order});`;
    const options = {
      cwd: new URL('..', import.meta.url),
      env: { ...process.env, COSLIB_THREADS: threads },
      encoding: 'utf8',
      timeout: 60_000,
    };
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', program], options)).toMatchObject({
      stdout: `${started}\n`,
      status: 0,
    });
  },
);
