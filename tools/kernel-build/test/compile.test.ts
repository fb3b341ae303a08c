import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/src/index.ts';
import { compileKernel } from '../src/compile.ts';

function compile(source) {
  const path = join(temporaryFolder(), 'kernel.ts');
  writeFileSync(path, source);
  return compileKernel(path);
}

test('a kernel runs on a shared memory and reports its exports', async () => {
  const { binary, members } = await compile(`
    /** Doubles. @inline */
    function twice(x: f64): f64 { return 2 * x; }
    export function twiceAt(address: usize): f64 { return twice(load<f64>(address)); }`);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
  new Float64Array(memory.buffer)[1] = 21;
  expect(new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } }).exports.twiceAt(8)).toBe(42);
  expect(members).toEqual(['twiceAt(address: number): number;']);
});

test('static data is refused', async () => {
  await expect(compile('export function f(x: f64): f64 { return Math.exp(x); }')).rejects.toThrow(/static data/);
});
