// Eigenvalues and eigenvectors of a symmetric or Hermitian matrix. Reflections reduce it to a tridiagonal one, factors
// of modulus 1 ("phases") make that real, and its vectors are carried back through both. The values of a badly scaled
// matrix are then corrected (../polish).

import { withScratch } from '@coslib/word/library';
import { largerPart } from '../dense/exponents.ts';
import { type Field, phase, REAL } from '../dense/field.ts';
import { elementOf, planesOf, scaleRows, setElement } from '../dense/field-elements.ts';
import { asReal, indexOf, scratchCopyOver, setIdentity } from '../dense/field-matrix.ts';
import { descendingOrder, isUneven, isZeroBelow, permuteBothSides, permuteRows } from '../dense/grading.ts';
import { applyReflectors } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { columnOf, scaleForRange, scaleMatrix } from '../dense/scaling.ts';
import { polishHermitian } from '../polish/hermitian.ts';
import { LARGEST_POLISHED_ORDER } from './corrected.ts';
import { findTridiagonalVectors, LEAST_DIVIDED_ORDER } from './divide-and-conquer.ts';
import { type Reflectors, reduceToHessenberg, reduceToTridiagonal } from './householder-reductions.ts';
import { diagonalizeByJacobi, LARGEST_JACOBI_ORDER } from './jacobi.ts';
import { sortWithColumns } from './sort-values.ts';
import { solveTridiagonal } from './symmetric-tridiagonal.ts';

/** A Hermitian tridiagonal matrix as D T Dᴴ, where D is `phases` and the real T has e[i] beside d[i] and d[i + 1]. */
export interface RealTridiagonal<T> {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly phases: readonly T[];
}

export function realTridiagonal<T>(field: Field<T>, a: Matrix): RealTridiagonal<T> {
  const [d, e, phases] = [new Float64Array(a.rows), new Float64Array(a.rows), [] as T[]];
  for (let k = 0, turn = field.fromReal(1); k < a.rows; k++) {
    d[k] = field.realPart(elementOf(field, a, k, k));
    phases.push(turn);
    if (k === a.rows - 1) break;
    const joint = elementOf(field, a, k + 1, k);
    e[k] = field.modulus(joint);
    turn = phase(field, field.multiply(turn, e[k] === 0 ? joint : phase(field, joint)));
  }
  return { d, e, phases };
}

/** Z = Q D Z, which carries eigenvectors of the real tridiagonal matrix back to the full one. */
export function backTransform<T>(field: Field<T>, { v, tau }: Reflectors, phases: readonly T[], z: Matrix): void {
  scaleRows(field, z, phases);
  applyReflectors(field, v, tau, block(z, 1, 0), false);
}

/** Fills the upper triangle from the lower. */
export function mirrorLower<T>(field: Field<T>, a: Matrix): void {
  for (let j = 0; j < a.cols; j++) {
    for (let i = j + 1; i < a.rows; i++) setElement(field, a, j, i, field.conjugate(elementOf(field, a, i, j)));
  }
}

/** The largest magnitude in each row of the Hermitian matrix whose lower triangle is in `a`. */
function hermitianRowSizes<T>({ width }: Field<T>, a: Matrix): Float64Array {
  const { data, rows, rowStep } = a;
  const sizes = new Float64Array(rows);
  for (let j = 0; j < rows; j++) {
    let largest = sizes[j];
    for (let i = j, at = indexOf(a, j, j); i < rows; i++, at += rowStep) {
      const size = largerPart(width, data, at);
      if (size > sizes[i]) sizes[i] = size;
      if (size > largest) largest = size;
    }
    sizes[j] = largest;
  }
  return sizes;
}

/** Puts the largest rows first, and returns their order. */
function gradeDownwards<T>(field: Field<T>, a: Matrix, sizes: Float64Array): Int32Array {
  mirrorLower(field, a);
  const order = descendingOrder(sizes);
  permuteBothSides(field, a, order);
  return order;
}

/** Up to this order, one call of the Hessenberg kernel is quicker than half its work done in many calls. */
const LARGEST_TWO_SIDED = 48;

function solveByReduction<T>(
  field: Field<T>,
  a: Matrix,
  isGraded: boolean,
  values: Float64Array,
  vectors?: Matrix,
): number {
  const isSmall = field.width === 1 && a.rows <= LARGEST_TWO_SIDED;
  if (isSmall) mirrorLower(field, a);
  // The Hessenberg form of a symmetric matrix is tridiagonal.
  const q = isSmall ? reduceToHessenberg(field, a, { low: 0, high: a.rows }) : reduceToTridiagonal(field, a);
  const { d, e, phases } = realTridiagonal(field, a);
  const z = vectors && planesOf(field, vectors)[0];
  const isDivided = z && !isGraded && a.rows >= LEAST_DIVIDED_ORDER && findTridiagonalVectors(d, e, z);
  const status = solveTridiagonal(a.rows, d, e, isDivided ? undefined : z);
  if (vectors) backTransform(field, q, phases, vectors);
  values.set(d);
  return status;
}

function solveByJacobi(a: Matrix, values: Float64Array, vectors?: Matrix): number {
  mirrorLower(REAL, a);
  const status = diagonalizeByJacobi(a, values, vectors);
  sortWithColumns(values, a.rows, 'ascending', vectors);
  return status;
}

/** As `solveHermitian`, with no corrections. `sizes` are those of the rows. */
function diagonalize<T>(
  field: Field<T>,
  a: Matrix,
  sizes: Float64Array,
  values: Float64Array,
  vectors?: Matrix,
): number {
  const n = a.rows;
  if (vectors) setIdentity(field, vectors);
  const factor = scaleForRange(asReal(field, a));
  if (Number.isNaN(factor)) {
    values.fill(Number.NaN, 0, n);
    return 1;
  }
  const [isTiny, isGraded] = [field.width === 1 && n <= LARGEST_JACOBI_ORDER, isUneven(sizes)];
  // The rows of a matrix that is tridiagonal already are not mixed, so their order does not matter.
  const order = isGraded && (isTiny || !isZeroBelow(field, a, 1)) ? gradeDownwards(field, a, sizes) : undefined;
  const status = isTiny ? solveByJacobi(a, values, vectors) : solveByReduction(field, a, isGraded, values, vectors);
  if (vectors && order) permuteRows(field, vectors, order, 'scatter');
  scaleMatrix(columnOf(values, 0, n), 1 / factor);
  return status;
}

/** As `solveHermitian`, for a caller that corrects the values itself. */
export function solveUncorrected<T>(field: Field<T>, a: Matrix, values: Float64Array, vectors?: Matrix): number {
  return diagonalize(field, a, hermitianRowSizes(field, a), values, vectors);
}

/**
 * The ascending eigenvalues, and orthonormal eigenvectors, of the Hermitian matrix in the lower triangle of `a`.
 * That is destroyed, and its upper triangle must be finite. Matrices are in the shared memory. Returns the status of
 * `diagonalizeTridiagonal`.
 */
export function solveHermitian<T>(field: Field<T>, a: Matrix, values: Float64Array, vectors?: Matrix): number {
  const sizes = hermitianRowSizes(field, a);
  if (!isUneven(sizes) || a.rows > LARGEST_POLISHED_ORDER) return diagonalize(field, a, sizes, values, vectors);
  return withScratch((scratch) => {
    mirrorLower(field, a);
    const given = scratchCopyOver(field, scratch, a);
    const status = diagonalize(field, a, sizes, values, vectors);
    if (status !== 0) return status;
    if (!isZeroBelow(field, given, 1)) permuteBothSides(field, given, descendingOrder(sizes));
    polishHermitian(field, given, values);
    return 0;
  });
}
