import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Contender } from './compare.ts';
import { buildNative, nativePeer } from './native.ts';

/** Loads a peer that ships no types. */
export const requirePeer: NodeJS.Require = createRequire(import.meta.url);

/** A column-major n by n matrix as the arrays of rows that npm's peers take. */
export function toRows(a: Float64Array, n: number): number[][] {
  return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => a[i + j * n]));
}

export function columnMajorOf(n: number, element: (i: number, j: number) => number): Float64Array {
  return Float64Array.from({ length: n * n }, (_, at) => element(at % n, Math.floor(at / n)));
}

/** OpenBLAS on one thread, named with the kernels it chose. `pick` reduces its output to what is compared. */
export function openblas(
  routine: 'dgemm' | 'dgeqrf' | 'dgetrf' | 'dgetri' | 'dpotrf',
  n: number,
  operands: Float64Array,
  pick: (output: Float64Array) => ArrayLike<number> = (output) => output,
): Contender | undefined {
  const binary = buildNative('openblas.c', '-lopenblas');
  const kernels = binary && execFileSync(binary, { encoding: 'utf8' }).trim();
  const peer = nativePeer(`OpenBLAS (${kernels})`, binary, [routine, n], operands);
  return peer && { ...peer, result: (): ArrayLike<number> => pick(peer.result?.() as Float64Array) };
}
