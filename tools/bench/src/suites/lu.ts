import { mxv, sgefa, sgesl } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { LuDecomposition, Matrix } from 'ml-matrix';
import { compare } from '../compare.ts';
import { openblas, requirePeer, toRows } from '../matrix-peers.ts';

const n = 1000;
const a = randomArray(n * n, 1);
const factors = new Float64Array(n * n);
const ipvt = new Int32Array(n);
const rows = toRows(a, n);
const matrix = new Matrix(rows);
const numeric = requirePeer('numeric');
let numericFactors: number[][];
let mlFactors: LuDecomposition;

// Everyone stores L differently, but the same pivots give the same U.
const diagonalOf = (u: Float64Array): Float64Array => Float64Array.from({ length: n }, (_, i) => u[i * (n + 1)]);

await compare({
  title: `SGEFA, n = ${n}`,
  work: { amount: (2 * n ** 3) / 3e9, unit: 'GFLOPS' },
  rounds: 5,
  contenders: [
    {
      name: 'coslib',
      reset: () => factors.set(a),
      run: () => sgefa(factors, n, n, ipvt),
      result: () => diagonalOf(factors),
    },
    {
      name: 'numeric',
      run: (): void => {
        numericFactors = numeric.LU(rows).LU;
      },
      result: () => numericFactors.map((row, i) => row[i]),
    },
    {
      name: 'ml-matrix',
      run: (): void => {
        mlFactors = new LuDecomposition(matrix);
      },
      result: () => mlFactors.upperTriangularMatrix.diag(),
    },
    openblas('dgetrf', n, a, diagonalOf),
  ],
});

const largest = (values: ArrayLike<number>): number => Math.max(...Array.from(values, Math.abs));
const b = randomArray(n, 2);
const x = b.slice();
const product = new Float64Array(n);
sgesl(factors, n, n, ipvt, x, 0);
mxv(a, n, x, n, product);
const normOfA = largest(rows.map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0)));
const residual =
  largest(product.map((value, i) => value - b[i])) / (n * 2 ** -53 * (normOfA * largest(x) + largest(b)));
console.log(`  scaled residual ${residual.toPrecision(2)}`);
