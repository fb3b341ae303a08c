import { spawnSync } from 'node:child_process';
import { startPool, threadCount, tskstart, tskwait } from '@coslib/multitask';
import { randomArray } from '@coslib/testing';
import { expect, onTestFinished, test } from 'vitest';
import { cgefa, mxm, rg, rs, setThreadCount, sgefa, spofa, sqrdc, ssifa, ssvdc } from '../src/index.ts';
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

test('Cholesky, QR and complex LU give the same bits on three threads', async () => {
  const factorAll = () => {
    const [positive, plain, pivoted, complex] = [a.slice(), a.slice(), randomArray(9000 * 80, 2), a.slice()];
    for (let i = 0; i < n; i++) positive[i * (n + 1)] = n;
    spofa(positive, n, n);
    sqrdc(plain, n, n, n, new Float64Array(n), undefined, undefined, 0);
    sqrdc(pivoted, 9000, 9000, 80, new Float64Array(80), new Int32Array(80), undefined, 1);
    cgefa(complex, 290, 290, new Int32Array(290));
    return [positive, plain, pivoted, complex];
  };
  useThreads(1);
  const alone = factorAll();
  setThreadCount(3);
  await startPool();
  expect(factorAll().map((result, i) => sameBits(result, alone[i]))).toEqual([true, true, true, true]);
});

test('eigenvectors, singular vectors and factorisations in panels give the same bits on three threads', async () => {
  const solveAll = () => {
    const [symmetric, general, u, v, indefinite, pivoted] = Array.from({ length: 6 }, () => a.slice());
    const [w, wi] = [new Float64Array(n), new Float64Array(n)];
    rs(n, 300, a, w, 1, symmetric);
    rg(n, 260, a, w, wi, 1, general);
    ssvdc(a, n, 260, 250, w, wi, u, n, v, n, undefined, 11);
    ssifa(indefinite, n, n, new Int32Array(n));
    sqrdc(pivoted, n, n, n, w, new Int32Array(n), undefined, 1);
    return [symmetric, general, u, v, indefinite, pivoted];
  };
  useThreads(1);
  const alone = solveAll();
  setThreadCount(3);
  await startPool();
  expect(solveAll().map((result, i) => sameBits(result, alone[i]))).toEqual(new Array(6).fill(true));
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
