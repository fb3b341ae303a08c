import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';
import { useNative } from '../dist/index.js';
import { defaultCompiler } from '../src/compile.ts';

export const SOURCES = fileURLToPath(new URL('../c', import.meta.url));
export const COMPILER = defaultCompiler()[0];
export const SANITIZERS = ['-fsanitize=address'];

export function isInstalled(command) {
  return process.platform !== 'win32' && spawnSync(command, ['--version']).status === 0;
}

/** A suite that needs some commands. Without one it shows as skipped, but in CI it runs and fails. */
export function describeWith(commands, name, suite) {
  const missing = commands.filter((command) => !isInstalled(command));
  if (missing.length === 0 || process.env.CI) describe(name, suite);
  else test(name, ({ skip }) => skip(`${missing.join(' and ')} not installed`));
}

/** The instruction sets of this processor, the fastest first. */
export function loadVariants() {
  return ['avx512', 'avx2', 'neon'].filter((instructions) => {
    try {
      return useNative({ instructions });
    } catch (error) {
      if (!/this processor runs/.test(error.message)) throw error;
      return false;
    }
  });
}

/** The first place where two arrays differ in a bit, or -1. Processors differ in their NaNs, so all count as one. */
export function firstDifference(x, y) {
  return x.length === y.length ? x.findIndex((value, i) => !Object.is(value, y[i])) : Math.min(x.length, y.length);
}
