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

/** The magnitudes on a square matrix's diagonal, on which factorisations agree whatever their signs and storage. */
export function diagonalMagnitudes(a: Float64Array): Float64Array {
  const n = Math.floor(Math.sqrt(a.length));
  return Float64Array.from({ length: n }, (_, i) => Math.abs(a[i * (n + 1)]));
}

/** One of our factorisations, on a fresh copy of its input in an ordinary array. */
export function inPlace(name: string, input: Float64Array, run: (a: Float64Array) => unknown): Contender {
  const a = input.slice();
  return { name, reset: () => a.set(input), run: () => run(a), result: () => diagonalMagnitudes(a) };
}

const sorted = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).sort();

/** Everyone computes the vectors too, and is compared by the sorted real parts of the values that it returns. */
export function spectrum(name: string, solve: () => ArrayLike<number>): Contender {
  let values: ArrayLike<number> = [];
  const run = (): void => {
    values = solve();
  };
  return { name, run, result: () => sorted(values) };
}

/** One of LAPACK's drivers in OpenBLAS, to set beside `spectrum`. */
export function openblasSpectrum(routine: string, n: number, a: Float64Array): Contender | undefined {
  const peer = nativePeer(`OpenBLAS ${routine}`, buildNative('openblas-eigen.c', '-lopenblas'), [routine, n], a);
  return peer && { ...peer, result: () => sorted(peer.result?.() ?? []) };
}
