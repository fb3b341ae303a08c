import { rg, rs, ssvdc } from '@coslib/scilib';
import { randomArray } from '@coslib/testing/random';
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { type Contender, compare } from '../compare.ts';
import { columnMajorOf, openblasSpectrum, requirePeer, spectrum, toRows } from '../matrix-peers.ts';

/** numeric's `eig` takes minutes at the larger sizes, so it runs only at this one, to show which peer is the faster. */
const LARGEST_FOR_NUMERIC = 50;

const numeric = requirePeer('numeric');
/** Agrees with nothing. */
const FAILED = [Number.NaN];

async function compareEigenvalues(
  title: string,
  a: Float64Array,
  n: number,
  ours: Contender,
  routine: string,
): Promise<void> {
  const rows = toRows(a, n);
  const matrix = new Matrix(rows);
  await compare({
    title,
    rounds: 5,
    contenders: [
      ours,
      spectrum('ml-matrix', () => new EigenvalueDecomposition(matrix).realEigenvalues),
      n <= LARGEST_FOR_NUMERIC ? spectrum('numeric', () => numeric.eig(rows).lambda.x) : undefined,
      openblasSpectrum(routine, n, a),
    ],
  });
}

for (const n of [LARGEST_FOR_NUMERIC, 500]) {
  const random = randomArray(n * n, 1);
  const a = columnMajorOf(n, (i, j) => random[i + j * n] + random[j + i * n]);
  const [w, z] = [new Float64Array(n), new Float64Array(n * n)];
  const ours = spectrum('coslib', () => (rs(n, n, a, w, 1, z) === 0 ? w : FAILED));
  await compareEigenvalues(`RS with vectors, n = ${n}`, a, n, ours, 'dsyevd');
}

for (const n of [LARGEST_FOR_NUMERIC, 300]) {
  const a = randomArray(n * n, 2);
  const [wr, wi, z] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * n)];
  const ours = spectrum('coslib', () => (rg(n, n, a, wr, wi, 1, z) === 0 ? wr : FAILED));
  await compareEigenvalues(`RG with vectors, n = ${n}`, a, n, ours, 'dgeev');
}

const n = 300;
const a = randomArray(n * n, 3);
const [s, e, u, v] = [n, n, n * n, n * n].map((length) => new Float64Array(length));
const rows = toRows(a, n);
const matrix = new Matrix(rows);
await compare({
  title: `SSVDC with U and V, n = ${n}`,
  rounds: 5,
  contenders: [
    spectrum('coslib', () => (ssvdc(a, n, n, n, s, e, u, n, v, n, undefined, 11) === 0 ? s : FAILED)),
    spectrum('ml-matrix', () => new SingularValueDecomposition(matrix).diagonal),
    spectrum('numeric', () => numeric.svd(rows).S),
    openblasSpectrum('dgesdd', n, a),
  ],
});
