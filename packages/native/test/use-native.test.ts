import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setThreadCount, startPool, threadCount, tskstart, tskwait } from '@coslib/multitask';
import { mxm, mxma, sgefa, spofa, sqrdc } from '@coslib/scilib';
import { randomArray, temporaryFolder } from '@coslib/testing';
import { allocateShared } from '@coslib/word';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { useNative, useWebAssembly } from '../dist/index.js';
import { COMPILER, describeWith, firstDifference, loadVariants } from './tools.ts';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const N = 400;
/** (1 + e)(1 - e) is 1 once rounded, so -1 + (1 + e)(1 - e) is 0 unless it is fused, when it is -e². */
const E = 2 ** -30;

/** The distinct elements of a product, every one of which is that sum. */
function fusionProbe(multiply = mxm) {
  const [a, b, c] = [0, 1, 2].map(() => allocateShared(Float64Array, N * N).fill(0));
  a.fill(-1, 0, N).fill(1 + E, N, 2 * N);
  for (let j = 0; j < N; j++) b.set([1, 1 - E], j * N);
  multiply(a, N, b, N, c, N);
  return [...new Set(c)];
}

function inTask(...args) {
  const task = Int32Array.of(2, 0);
  tskstart(task, { module: new URL('../../scilib/test/fixtures/tasks.mjs', import.meta.url), name: 'mxm' }, ...args);
  tskwait(task);
}

async function useThreads(count) {
  const before = threadCount();
  onTestFinished(() => setThreadCount(before));
  setThreadCount(count);
  await startPool();
}

afterEach(useWebAssembly);

describeWith([COMPILER], 'useNative', () => {
  test('switches this thread, the pool and tasks, and useWebAssembly switches them back', async () => {
    await useThreads(3);
    for (let round = 0; round < 3; round++) {
      expect([fusionProbe(), fusionProbe(inTask)]).toEqual([[0], [0]]);
      useNative();
      expect([fusionProbe(), fusionProbe(inTask)]).toEqual([[-E * E], [-E * E]]);
      useWebAssembly();
    }
  });

  test('gives the same factors with every instruction set and number of threads', async () => {
    const n = 531;
    const factors = () => {
      const [lu, cholesky, qr] = [1, 2, 3].map((seed) => randomArray(n * n, seed));
      for (let i = 0; i < n; i++) cholesky[i * (n + 1)] = n;
      sgefa(lu, n, n, new Int32Array(n));
      spofa(cholesky, n, n);
      sqrdc(qr, n, n, n, new Float64Array(n), undefined, undefined, 0);
      return [lu, cholesky, qr];
    };
    await useThreads(3);
    useNative();
    const expected = factors();
    for (const [i, instructions] of loadVariants().entries()) {
      useNative({ instructions });
      setThreadCount(i + 1);
      expect(factors().map((values, at) => firstDifference(values, expected[at]))).toEqual([-1, -1, -1]);
    }
  });

  test('a product of ordinary arrays is exact on whole numbers, on any thread, and leaves their gaps alone', async () => {
    await useThreads(3);
    useNative();
    const [m, k, n, ld] = [301, 270, 203, 310];
    const a = Float64Array.from({ length: m * k }, (_, at) => (at % m) + 1);
    const b = Float64Array.from({ length: k * n }, (_, at) => (at % k) * Math.floor(at / k));
    const c = new Float64Array(ld * n + 1).fill(-1).subarray(1);
    mxma(a, 1, m, b, 1, k, c, 1, ld, m, k, n);
    const exact = c.map((_, at) => (at % ld < m ? (((at % ld) + 1) * Math.floor(at / ld) * k * (k - 1)) / 2 : -1));
    expect(firstDifference(c, exact)).toBe(-1);
  });

  test("refuses another processor's instructions, and changes nothing", () => {
    const instructions = process.arch === 'x64' ? 'neon' : 'avx2';
    expect(() => useNative({ instructions })).toThrow(new RegExp(`this processor runs .*, not ${instructions}`));
    expect(fusionProbe()).toEqual([0]);
  });
});

test('useNative refuses instructions that it does not know', () => {
  expect(() => useNative({ instructions: 'sse2' })).toThrow(/useNative: instructions must be one of .*sse2/);
});

/** A copy of the package as a user's install has it, with nothing compiled. */
function installedCopy() {
  const folder = temporaryFolder();
  for (const name of ['dist', 'package.json']) cpSync(join(PACKAGE, name), join(folder, name), { recursive: true });
  symlinkSync(join(PACKAGE, 'node_modules'), join(folder, 'node_modules'));
  const node = (args, env) =>
    spawnSync(process.execPath, args, {
      cwd: folder,
      env: { ...process.env, XDG_CACHE_HOME: join(folder, 'cache'), ...env },
      encoding: 'utf8',
    });
  const program = `import { useNative } from '@coslib/native';
    try { console.log(useNative()); } catch (error) { console.log(error.code, error.message); }`;
  return { folder, node, use: (env) => node(['--input-type=module', '-e', program], env).stdout };
}

describe.skipIf(process.platform === 'win32')('where they cannot be had', () => {
  test('without a compiler, installing warns and useNative says what to do', () => {
    const { folder, node, use } = installedCopy();
    const env = { CC: 'no-such-compiler' };
    const warning = expect.stringContaining('no-such-compiler does not start. Install GCC or Clang');
    expect(node(['dist/build.js', '--if-possible'], env)).toMatchObject({ status: 0, stderr: warning });
    expect(node(['dist/build.js'], env)).toMatchObject({ status: 1, stderr: warning });
    expect(use(env)).toMatch(/^NATIVE_UNAVAILABLE .*no-such-compiler does not start/);
    expect(readdirSync(join(folder, 'build'))).toEqual([]);
  });

  test("a compiler's complaint is passed on", () => {
    const { folder, use } = installedCopy();
    writeFileSync(join(folder, 'old-cc'), '#!/bin/sh\necho "unknown option" >&2\nexit 1\n', { mode: 0o755 });
    expect(use({ CC: './old-cc' })).toMatch(/^NATIVE_UNAVAILABLE .*old-cc could not compile them:\nunknown option/);
  });

  test('a named binary that does not load is named', () => {
    expect(installedCopy().use({ COSLIB_NATIVE_BINARY: 'package.json' })).toMatch(/package.json does not load/);
  });
});

describeWith([COMPILER], 'finding a binary', () => {
  const builtHere = () =>
    spawnSync(process.execPath, [join(PACKAGE, 'dist/build.js')], { encoding: 'utf8' }).stdout.trim();

  test('a prebuilt one needs no compiler, unless the sources have changed', () => {
    const { folder, use } = installedCopy();
    cpSync(builtHere(), join(folder, 'prebuilds', basename(builtHere())));
    expect(use({ CC: 'no-such-compiler' })).toBe(`${useNative()}\n`);
    writeFileSync(join(folder, 'dist/c/new.h'), '\n');
    expect(use({ CC: 'no-such-compiler' })).toMatch(/^NATIVE_UNAVAILABLE/);
  });

  test('a damaged one is passed over, and if the package cannot be written the cache gets a new one', () => {
    const { folder, use } = installedCopy();
    mkdirSync(join(folder, 'prebuilds'));
    writeFileSync(join(folder, 'prebuilds', basename(builtHere())), 'damaged');
    writeFileSync(join(folder, 'build'), 'a file, where even root cannot make the folder');
    expect(use()).toBe(`${useNative()}\n`);
    expect(readdirSync(join(folder, 'cache/coslib'))).toEqual([basename(builtHere())]);
  });
});
