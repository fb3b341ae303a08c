// scilib's tests on a module built with AddressSanitizer. That guards the stack and the packed blocks. It cannot see
// inside the shared memory, so other-builds.test.ts guards the operands.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@coslib/testing';
import { expect, test } from 'vitest';
import { compileAddon } from '../src/compile.ts';
import { SANITIZERS, SOURCES } from './tools.ts';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

test("scilib's tests pass under AddressSanitizer", { timeout: 1_800_000 }, async ({ skip }) => {
  skip(!process.env.CI, 'it is long, so it runs only with CI set');
  const binary = join(temporaryFolder(), 'sanitized.node');
  compileAddon(SOURCES, binary, ['gcc', ...SANITIZERS]);
  const env = {
    ...process.env,
    COSLIB_NATIVE_BINARY: binary,
    // The sanitizer's library must be the first that Node loads.
    LD_PRELOAD: execFileSync('gcc', ['-print-file-name=libasan.so'], { encoding: 'utf8' }).trim(),
    // Node frees little when it ends, and recording a stack for each of its allocations is slow.
    ASAN_OPTIONS: 'detect_leaks=0:malloc_context_size=0',
    NO_COLOR: '1',
  };
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'native', '--maxWorkers=1', '--reporter=dot'];
  const suite = spawn(process.execPath, args, { cwd: ROOT, env });
  const chunks = [];
  for (const stream of [suite.stdout, suite.stderr]) stream.on('data', (text) => chunks.push(text));
  const [status] = await once(suite, 'close');
  const output = chunks.join('');
  expect(status, output).toBe(0);
  expect(output).toMatch(/Tests +\d+ passed/);
});
