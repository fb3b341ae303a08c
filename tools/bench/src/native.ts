import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Contender } from './compare.ts';

const SOURCES = fileURLToPath(new URL('../native/', import.meta.url));
const BINARIES = fileURLToPath(new URL('../node_modules/.native/', import.meta.url));

/** Compiles a C or Fortran program of tools/bench/native. Undefined, with a notice, if that cannot be done here. */
export function buildNative(source: string, ...libraries: string[]): string | undefined {
  const binary = BINARIES + source.replace(/\..*/, '');
  const compiler = source.endsWith('.c') ? 'cc' : 'gfortran';
  mkdirSync(BINARIES, { recursive: true });
  if (spawnSync(compiler, ['-O2', '-o', binary, SOURCES + source, ...libraries]).status === 0) return binary;
  console.log(`\nLeft out: ${source} needs ${[compiler, ...libraries].join(' ')}`);
  return undefined;
}

/** A program that reads binary64 input, and writes its best time in seconds and then its results, also as binary64. */
export function nativePeer(
  name: string,
  binary: string | undefined,
  args: readonly (string | number)[],
  input: Float64Array,
): Contender | undefined {
  if (binary === undefined) return undefined;
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  let output = new Float64Array();
  return {
    name,
    time: (): number => {
      const bytes = execFileSync(binary, args.map(String), { input, env, maxBuffer: 2 ** 30 });
      output = new Float64Array(new Uint8Array(bytes).buffer);
      return output[0];
    },
    result: (): Float64Array => output.subarray(1),
  };
}
