// Tridiagonal matrices whose facing elements agree in sign, so that a diagonal similarity makes them symmetric. The
// n by 3 array holds the subdiagonal from row 2, the diagonal, and the superdiagonal up to row n - 1.
import { REAL } from '../../algorithms/dense/field.ts';
import { elementOf, scaleRows } from '../../algorithms/dense/field-elements.ts';
import { block, copyMatrix, fillMatrix, type Matrix } from '../../algorithms/dense/matrix.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import { diagonalOf } from '../../algorithms/eigen/band.ts';
import { Arguments, exceedsLeadingDimension, type WorkArrays } from './arguments.ts';
import { checkTridiagonal, setSubdiagonal, type TridiagonalArrays } from './subdiagonal.ts';
import { diagonalize } from './tridiagonal-vectors.ts';

/** The elements that join row i, counted from 0, to the one before: below the diagonal and above it. */
function facing(t: Matrix, i: number): [number, number] {
  return [elementOf(REAL, t, i, 0), elementOf(REAL, t, i - 1, 2)];
}

/** Stops at the first row with facing elements of opposite sign or, if `needsVectors`, with just one of them zero. */
function symmetrize(t: Matrix, into: TridiagonalArrays, needsVectors: boolean): number {
  const n = t.rows;
  let status = 0;
  copyMatrix(block(t, 0, 1, n, 1), columnOf(into.d, 0, n));
  for (let i = 1; i < n; i++) {
    const [below, above] = facing(t, i);
    if (Math.sign(below) * Math.sign(above) < 0) return n + i + 1;
    if ((below === 0) !== (above === 0)) {
      if (needsVectors) return 2 * n + i + 1;
      status = -(3 * n + i + 1);
    }
    setSubdiagonal(into, i, Math.sqrt(Math.abs(below)) * Math.sqrt(Math.abs(above)));
  }
  return status;
}

/** The diagonal of the similarity. It starts again at 1 wherever the matrix splits. */
function similarity(t: Matrix, e: Float64Array): number[] {
  let factor = 1;
  return Array.from(e, (joint, i) => {
    factor = i === 0 || joint === 0 ? 1 : factor * (joint / facing(t, i)[1]);
    return factor;
  });
}

function symmetrizeWith(t: Matrix, into: TridiagonalArrays, z: Matrix): number {
  const status = symmetrize(t, into, true);
  fillMatrix(z, 0);
  if (status === 0) copyMatrix(columnOf(Float64Array.from(similarity(t, into.e)), 0, t.rows), diagonalOf(z, 0));
  return status;
}

/**
 * The symmetric tridiagonal matrix with the same eigenvalues. Returns `ierr`: 0; n + i if t(i,1) and t(i-1,3) have
 * opposite signs; or -(3 n + i) if just one of them is zero, which spoils only the eigenvectors.
 */
export function figi(
  nm: number,
  n: number,
  t: Float64Array,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): number {
  const args = new Arguments('figi', nm, n);
  return symmetrize(args.matrix('t', t, 3), checkTridiagonal(args, d, e, e2), false);
}

/** As `figi`, with the similarity in `z` for `imtql2`. `ierr` is 2 n + i if just one of two facing elements is zero. */
export function figi2(
  nm: number,
  n: number,
  t: Float64Array,
  d: Float64Array,
  e: Float64Array,
  z: Float64Array,
): number {
  const args = new Arguments('figi2', nm, n);
  return symmetrizeWith(
    args.matrix('t', t, 3),
    { d: args.vector('d', d), e: args.vector('e', e) },
    args.matrix('z', z),
  );
}

/** Undoes `figi` in `m` eigenvectors. Returns `ierr`: 0, or 2 n + i if just one of two facing elements is zero. */
export function bakvec(nm: number, n: number, t: Float64Array, e: Float64Array, m: number, z: Float64Array): number {
  const args = new Arguments('bakvec', nm, n);
  const [matrix, joints] = [args.matrix('t', t, 3), args.vector('e', e)];
  const vectors = args.matrix('z', z, args.count('m', m));
  const lopsided = joints.findIndex((joint, i) => i > 0 && joint === 0 && facing(matrix, i).some((x) => x !== 0));
  if (lopsided > 0 && m > 0) return 2 * n + lopsided + 1;
  scaleRows(REAL, vectors, similarity(matrix, joints));
  return 0;
}

/** The driver, as `rs`, but the eigenvectors are not normalised. `ierr` may also be as for `figi` or `figi2`. */
export function rt(
  nm: number,
  n: number,
  a: Float64Array,
  w: Float64Array,
  matz: number,
  z?: Float64Array,
  ..._work: WorkArrays
): number {
  if (exceedsLeadingDimension('rt', nm, n)) return 10 * n;
  const args = new Arguments('rt', nm, n);
  const [matrix, vectors] = [args.matrix('a', a, 3), args.vectorsIf(matz, 'z', z)];
  const into = { d: args.vector('w', w), e: new Float64Array(n) };
  const status = vectors ? symmetrizeWith(matrix, into, vectors) : symmetrize(matrix, into, false);
  return status > 0 ? status : diagonalize(into.d, into.e, vectors);
}
