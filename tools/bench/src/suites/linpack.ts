import { cgefa, cpofa, cqrdc, mxm, sgedi, sgefa, spofa, sqrdc } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { CholeskyDecomposition, Matrix, QrDecomposition } from 'ml-matrix';
import { type Contender, compare } from '../compare.ts';
import { columnMajorOf, diagonalMagnitudes, inPlace, openblas, toRows } from '../matrix-peers.ts';

// The suite `lu` sets SGEFA beside npm's peers. `numeric` has neither a Cholesky nor a QR factorisation.
const n = 1000;
const general = randomArray(n * n, 1);
const definite = new Float64Array(n * n);
mxm(
  columnMajorOf(n, (i, j) => general[j + i * n]),
  n,
  general,
  n,
  definite,
  n,
);
for (let i = 0; i < n; i++) definite[i * (n + 1)] += n;

function mlMatrix<Factors>(
  input: Float64Array,
  factor: (a: Matrix) => Factors,
  triangle: (factors: Factors) => Matrix,
): Contender {
  const matrix = new Matrix(toRows(input, n));
  let factors: Factors;
  return {
    name: 'ml-matrix',
    run: (): void => {
      factors = factor(matrix);
    },
    result: () => triangle(factors).diag().map(Math.abs),
  };
}

await compare({
  title: `SPOFA, n = ${n}`,
  work: { amount: n ** 3 / 3e9, unit: 'GFLOPS' },
  rounds: 15,
  contenders: [
    inPlace('coslib', definite, (a) => spofa(a, n, n)),
    mlMatrix(
      definite,
      (a) => new CholeskyDecomposition(a),
      (factors) => factors.lowerTriangularMatrix,
    ),
    openblas('dpotrf', n, definite, diagonalMagnitudes),
  ],
});

const qraux = new Float64Array(2 * n);
await compare({
  title: `SQRDC, n = ${n}`,
  work: { amount: (4 * n ** 3) / 3e9, unit: 'GFLOPS' },
  rounds: 3,
  contenders: [
    inPlace('coslib', general, (a) => sqrdc(a, n, n, n, qraux, undefined, undefined, 0)),
    mlMatrix(
      general,
      (a) => new QrDecomposition(a),
      (factors) => factors.upperTriangularMatrix,
    ),
    openblas('dgeqrf', n, general, diagonalMagnitudes),
  ],
});

const ipvt = new Int32Array(n);
await compare({
  title: `SGEFA, n = ${n}`,
  work: { amount: (2 * n ** 3) / 3e9, unit: 'GFLOPS' },
  rounds: 15,
  contenders: [
    inPlace('coslib', general, (a) => sgefa(a, n, n, ipvt)),
    openblas('dgetrf', n, general, diagonalMagnitudes),
  ],
});

function invert(a: Float64Array): void {
  sgefa(a, n, n, ipvt);
  sgedi(a, n, n, ipvt, undefined, undefined, 1);
}
await compare({
  title: `SGEFA and SGEDI, the inverse at n = ${n}`,
  work: { amount: (2 * n ** 3) / 1e9, unit: 'GFLOPS' },
  rounds: 3,
  tolerance: 1e-8,
  contenders: [inPlace('coslib', general, invert), openblas('dgetri', n, general, diagonalMagnitudes)],
});

const order = 700;
const complex = randomArray(2 * order * order, 2);
const hermitian = complex.slice();
for (let i = 0; i < order; i++) hermitian.set([order, 0], 2 * i * (order + 1));
const complexJobs: [string, number, Float64Array, (a: Float64Array) => unknown][] = [
  ['CGEFA', 8 / 3, complex, (a) => cgefa(a, order, order, ipvt)],
  ['CPOFA', 4 / 3, hermitian, (a) => cpofa(a, order, order)],
  ['CQRDC', 16 / 3, complex, (a) => cqrdc(a, order, order, order, qraux, undefined, undefined, 0)],
];
for (const [name, flops, input, run] of complexJobs) {
  await compare({
    title: `${name}, n = ${order}`,
    work: { amount: (flops * order ** 3) / 1e9, unit: 'GFLOPS' },
    rounds: 3,
    contenders: [{ ...inPlace('coslib', input, run), result: undefined }],
  });
}
