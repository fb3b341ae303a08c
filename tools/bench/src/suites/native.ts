// scilib with @coslib/native beside OpenBLAS. Operands are ordinary arrays, so our times include any copying.
import { setThreadCount, startPool } from '@coslib/multitask';
import { useNative } from '@coslib/native';
import { mxm, sgefa, spofa, sqrdc } from '@coslib/scilib';
import { eig, eigh, type FlatMatrix, svd } from '@coslib/scilib/modern';
import { randomArray } from '@coslib/testing/random';
import { compare } from '../compare.ts';
import { columnMajorOf, diagonalMagnitudes, inPlace, openblas, openblasSpectrum, spectrum } from '../matrix-peers.ts';

const ROUNDS = 10;
const n = 1000;

function symmetric(order: number, shift: number): Float64Array {
  const random = randomArray(order * order, 1);
  return columnMajorOf(order, (i, j) => random[i + j * order] + random[j + i * order] + (i === j ? shift : 0));
}

let name: string;
try {
  name = `coslib (${useNative()})`;
} catch (error) {
  console.log(`\nLeft out: ${(error as Error).message}`);
  process.exit();
}

const operands = randomArray(2 * n * n, 1);
const [a, b, c] = [operands.slice(0, n * n), operands.slice(n * n), new Float64Array(n * n)];
const product = { name, run: () => mxm(a, n, b, n, c, n), result: () => c };
const productWork = { amount: (2 * n ** 3) / 1e9, unit: 'GFLOPS' };
await compare({
  title: `MXM, n = ${n}`,
  work: productWork,
  rounds: ROUNDS,
  contenders: [product, openblas('dgemm', n, operands)],
});

const [ipvt, qraux] = [new Int32Array(n), new Float64Array(n)];
for (const [title, thirds, routine, input, factor] of [
  ['SGEFA', 2, 'dgetrf', a, (x: Float64Array) => sgefa(x, n, n, ipvt)],
  ['SPOFA', 1, 'dpotrf', symmetric(n, n), (x: Float64Array) => spofa(x, n, n)],
  ['SQRDC', 4, 'dgeqrf', a, (x: Float64Array) => sqrdc(x, n, n, n, qraux, undefined, undefined, 0)],
] as const) {
  await compare({
    title: `${title}, n = ${n}`,
    work: { amount: (thirds * n ** 3) / 3e9, unit: 'GFLOPS' },
    rounds: ROUNDS,
    contenders: [inPlace(name, input, factor), openblas(routine, n, input, diagonalMagnitudes)],
  });
}

for (const [title, order, routine, data, solve] of [
  ['eigh', 500, 'dsyevd', symmetric(500, 0), (x: FlatMatrix) => eigh(x).values],
  ['svd', 300, 'dgesdd', randomArray(300 * 300, 3), (x: FlatMatrix) => svd(x).s],
  ['eig', 300, 'dgeev', randomArray(300 * 300, 2), (x: FlatMatrix) => eig(x).values.re],
] as const) {
  await compare({
    title: `${title} with vectors, n = ${order}`,
    rounds: ROUNDS,
    contenders: [
      spectrum(name, () => solve({ data, rows: order, cols: order, order: 'column' })),
      openblasSpectrum(routine, order, data),
    ],
  });
}

setThreadCount(2);
await startPool();
await compare({
  title: `MXM on two threads, n = ${n}`,
  work: productWork,
  rounds: 2 * ROUNDS,
  tolerance: 0,
  contenders: [2, 1].map((threads) => ({
    ...product,
    name: `${name}, ${threads === 1 ? 'one thread' : 'two threads'}`,
    reset: () => setThreadCount(threads),
  })),
});
