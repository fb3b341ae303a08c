// The functions that the modern layer and numpy-ts both have, on the same numbers. Ours are given ordinary arrays, row
// after row; numpy-ts is given arrays that already lie in its own memory.
import * as ours from '@coslib/scilib/modern';
import { randomArray } from '@coslib/testing/random';
import * as np from 'numpy-ts';

/** One side of a job: the call that is timed, and the numbers of its result that both sides must agree on. */
export interface Side {
  readonly run: () => unknown;
  readonly numbers: (result: unknown) => ArrayLike<number>;
}

export type Job = (n: number) => [ours: Side, theirs: Side];

type Flat = ours.FlatMatrix<Float64Array>;

/** Some of its functions return a base class, which it does not export. */
export function isTheirArray(value: unknown): value is np.NDArray {
  return typeof (value as np.NDArray | undefined)?.dispose === 'function';
}

/** The numbers of a scalar, a list or either library's array, with complex parts in turn. */
function numbersOf(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  if (isTheirArray(value)) return Array.from(value.copy().data as Float64Array);
  const { data, re, im } = value as Partial<Flat & ours.ComplexResult<unknown>>;
  if (re === undefined) return Array.from(data ?? (value as Float64Array));
  const imaginary = numbersOf(im);
  return numbersOf(re).flatMap((part, i) => [part, imaginary[i]]);
}

function side<Result>(run: () => Result, numbers: (result: Result) => ArrayLike<number> = numbersOf): Side {
  return { run, numbers: numbers as Side['numbers'] };
}

const magnitudes = (value: unknown): number[] => numbersOf(value).map(Math.abs);
const ascending = (value: unknown): number[] => numbersOf(value).sort((x, y) => x - y);

function vector(n: number, seed: number): [Float64Array, np.NDArray] {
  const data = randomArray(n, seed);
  return [data, np.array(Array.from(data))];
}

function signal(n: number): [Float64Array, np.NDArray] {
  const data = randomArray(2 * n, 1);
  return [data, np.array(Array.from({ length: n }, (_, k) => new np.Complex(data[2 * k], data[2 * k + 1])))];
}

function both(data: Float64Array, rows: number, cols: number): [Flat, np.NDArray] {
  return [{ data, rows, cols }, np.array(Array.from(data)).reshape(rows, cols)];
}

/** Scaled so that the determinant of a square one stays in range. */
function general(rows: number, cols: number, seed = 1): [Flat, np.NDArray] {
  const data = randomArray(rows * cols, seed);
  const factor = Math.sqrt((Math.E * rows) / data.reduce((sum, x) => sum + x * x, 0));
  return both(
    data.map((x) => x * factor),
    rows,
    cols,
  );
}

function definite(n: number): [Flat, np.NDArray] {
  const x = randomArray(n * n, 1);
  const data = x.map((value, at) => value + x[(at % n) * n + Math.floor(at / n)] + (at % (n + 1) === 0 ? 2 * n : 0));
  return both(data, n, n);
}

function on<Mine, Theirs>(
  make: (n: number) => [Mine, Theirs],
  mine: (input: Mine) => unknown,
  theirs: (input: Theirs) => unknown,
  numbers: (value: unknown) => number[] = numbersOf,
  parts: readonly [string, string | number] | undefined = undefined,
): Job {
  const pick = (result: unknown, key?: string | number): number[] =>
    numbers(key === undefined ? result : (result as Record<string, unknown>)[key]);
  return (n) => {
    const [a, b] = make(n);
    return [
      side(
        () => mine(a),
        (result) => pick(result, parts?.[0]),
      ),
      side(
        () => theirs(b),
        (result) => pick(result, parts?.[1]),
      ),
    ];
  };
}

function pair<A, B>(
  first: (n: number) => [A, np.NDArray],
  second: (n: number) => [B, np.NDArray],
): (n: number) => [[A, B], [np.NDArray, np.NDArray]] {
  return (n) => {
    const [[a, theirA], [b, theirB]] = [first(n), second(n)];
    return [
      [a, b],
      [theirA, theirB],
    ];
  };
}

const square = (n: number): [Flat, np.NDArray] => general(n, n);
const list = (n: number): [Float64Array, np.NDArray] => vector(n, 2);
const lists = pair(list, (n) => vector(n, 3));
const order = (n: number): [number, number] => [n, n];
const { linalg, fft } = np;

/** numpy-ts finds only real eigenvalues, so `eig` is given a symmetric matrix. */
const realParts = (value: unknown): number[] => ascending((value as { re?: unknown }).re ?? value);

// biome-ignore format: a table
export const JOBS: Readonly<Record<string, Job>> = {
  matmul: on(pair(square, (n) => general(n, n, 2)), ([a, b]) => ours.matmul(a, b), ([a, b]) => np.matmul(a, b)),
  'matmul, vector': on(pair(square, list), ([a, b]) => ours.matmul(a, b), ([a, b]) => np.matmul(a, b)),
  // Its transpose is a view, so it is copied to give the same thing.
  transpose: on(square, (a) => ours.transpose(a), (a) => np.ascontiguousarray(np.transpose(a))),
  solve: on(pair(square, list), ([a, b]) => ours.solve(a, b), ([a, b]) => linalg.solve(a, b)),
  inv: on(square, (a) => ours.inv(a), (a) => linalg.inv(a)),
  det: on(square, (a) => ours.det(a), (a) => linalg.det(a)),
  slogdet: on(square, (a) => ours.slogdet(a), (a) => linalg.slogdet(a), numbersOf, ['logAbsDet', 'logabsdet']),
  cholesky: on(definite, (a) => ours.cholesky(a).l, (a) => linalg.cholesky(a)),
  qr: on(square, (a) => ours.qr(a), (a) => linalg.qr(a), magnitudes, ['r', 'r']),
  lstsq: on(pair((n) => general(2 * n, n), (n) => list(2 * n)), ([a, b]) => ours.lstsq(a, b), ([a, b]) => linalg.lstsq(a, b), numbersOf, ['x', 'x']),
  svd: on(square, (a) => ours.svd(a), (a) => linalg.svd(a), numbersOf, ['s', 's']),
  'svd, values': on(square, (a) => ours.svd(a, { vectors: false }).s, (a) => linalg.svdvals(a)),
  pinv: on(square, (a) => ours.pinv(a), (a) => linalg.pinv(a)),
  matrixRank: on(square, (a) => ours.matrixRank(a), (a) => linalg.matrix_rank(a)),
  cond: on(square, (a) => ours.cond(a), (a) => linalg.cond(a)),
  eigh: on(definite, (a) => ours.eigh(a), (a) => linalg.eigh(a), ascending, ['values', 'w']),
  'eigh, values': on(definite, (a) => ours.eigh(a, { vectors: false }).values, (a) => linalg.eigvalsh(a), ascending),
  eig: on(definite, (a) => ours.eig(a), (a) => linalg.eig(a), realParts, ['values', 'w']),
  norm: on(square, (a) => ours.norm(a), (a) => linalg.norm(a)),
  'norm, vector': on(list, (x) => ours.norm(x), (x) => linalg.norm(x)),
  fft: on(signal, (x) => ours.fft(x), (x) => fft.fft(x)),
  ifft: on(signal, (x) => ours.ifft(x), (x) => fft.ifft(x)),
  rfft: on(list, (x) => ours.rfft(x), (x) => fft.rfft(x)),
  irfft: on((n) => signal((n >> 1) + 1), (x) => ours.irfft(x), (x) => fft.irfft(x)),
  fft2: on(square, (a) => ours.fft2(a), (a) => fft.fft2(a)),
  ifft2: on(square, (a) => ours.ifft2(a), (a) => fft.ifft2(a)),
  fftshift: on(list, (x) => ours.fftshift(x), (x) => fft.fftshift(x)),
  fftfreq: on(order, (n) => ours.fftfreq(n), (n) => fft.fftfreq(n)),
  convolve: on(lists, ([x, y]) => ours.convolve(x, y), ([x, y]) => np.convolve(x, y)),
  correlate: on(lists, ([x, y]) => ours.correlate(x, y, { mode: 'full' }), ([x, y]) => np.correlate(x, y, 'full')),
  polyfit: on(lists, ([x, y]) => ours.polyfit(x, y, 2), ([x, y]) => np.polyfit(x, y, 2)),
  roots: on((n) => list(n + 1), (p) => ours.roots(p), (p) => np.roots(p), ascending),
};
