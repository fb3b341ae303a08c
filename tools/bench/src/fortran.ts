// Contenders that run FORTRAN. A program prints its own processor time, and then a result.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProgram } from '@coslib/cos-kernel';
import type { Contender } from './compare.ts';

export const SCRATCH: string = fileURLToPath(new URL('../node_modules/.native/', import.meta.url));

export function writeSource(name: string, source: string): string {
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(join(SCRATCH, name), source);
  return join(SCRATCH, name);
}

function printing(name: string, run: () => string, calls: number): Contender {
  let numbers: number[] = [];
  return {
    name,
    time: (): number => {
      numbers = run().trim().split(/\s+/).map(Number);
      return numbers[0] / calls;
    },
    result: (): number[] => numbers.slice(1),
  };
}

/** With `calls`, the time is that of one of so many repetitions. */
export function onTheCray(source: string, calls: number = 1): Contender {
  const run = (): string => {
    const { output, errors } = runProgram([{ name: 'bench.f', contents: source }], { timeLimit: 600 });
    if (errors.length > 0) throw errors[0];
    return output.join('\n');
  };
  return printing('coslib', run, calls);
}

export function hasGfortran(): boolean {
  const isThere = spawnSync('gfortran', ['--version']).status === 0;
  if (!isThere) console.log('\nLeft out: gfortran is not installed');
  return isThere;
}

/** Its reals and integers have 64 bits, as the Cray's do. */
export function underGfortran(source: string): Contender | undefined {
  if (!hasGfortran()) return undefined;
  const binary = join(SCRATCH, 'fortran');
  execFileSync('gfortran', [
    '-O2',
    '-w',
    '-std=legacy',
    '-fdefault-real-8',
    '-fdefault-integer-8',
    writeSource('bench.f', source),
    '-o',
    binary,
  ]);
  return printing('gfortran -O2', () => execFileSync(binary, { encoding: 'utf8' }), 1);
}
