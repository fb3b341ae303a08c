// Balancing makes the eigenvalues accurate, but undoing it can magnify the errors in the vectors without limit
// (Watkins, 2006). So the vectors are checked against the matrices as they were given, and those that fail are found
// again by inverse iteration. The eigenvalues are never touched.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import type { Field } from '../dense/field.ts';
import { planesOf } from '../dense/field-elements.ts';
import { asReal, clearOver, indexOf, plane, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, copyMatrix, type Matrix } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude, scaleToUnit } from '../dense/scaling.ts';
import { findHessenbergVector } from './hessenberg-inverse-iteration.ts';

/** Residuals up to this many rounding errors, times the square root of the order, are those of a stable method. */
const STABLE_ROUNDINGS = 8;

/** An eigenvalue alpha / beta of matrices scaled to about 1, and the columns of z that hold its vector. */
export interface Eigenpair {
  readonly alpha: Complex;
  readonly beta: number;
  /** Two real columns are the real and imaginary parts. */
  readonly vector: Matrix;
}

/** beta A x = alpha B x, where B is the identity if absent. */
export interface Problem {
  readonly a: Matrix;
  readonly b?: Matrix;
}

/** The pairs that z holds. Of two conjugate eigenvalues of a real problem, only the first is listed. */
export function eigenpairsOf<T>(
  field: Field<T>,
  z: Matrix,
  im: Float64Array,
  valueAt: (j: number) => [Complex, number],
): Eigenpair[] {
  const pairs: Eigenpair[] = [];
  for (let j = 0, cols = 1; j < z.cols; j += cols) {
    cols = field.width === 1 && im[j] !== 0 ? 2 : 1;
    const [alpha, beta] = valueAt(j);
    pairs.push({ alpha, beta, vector: block(z, 0, j, z.rows, cols) });
  }
  return pairs;
}

/** The real part of a vector and, if it has one, the imaginary part. */
function partsOf<T>(field: Field<T>, x: Matrix): Matrix[] {
  return x.cols === 2 ? [block(x, 0, 0, x.rows, 1), block(x, 0, 1)] : planesOf(field, x);
}

/** The largest element of beta y - alpha x, for vectors given by their parts. */
function largestResidual({ alpha, beta }: Eigenpair, y: Matrix[], x: Matrix[]): number {
  const at = (part: Matrix | undefined, i: number): number => (part ? part.data[indexOf(part, i, 0)] : 0);
  let largest = 0;
  for (let i = 0; i < y[0].rows; i++) {
    const re = beta * at(y[0], i) - (alpha.re * at(x[0], i) - alpha.im * at(x[1], i));
    const im = beta * at(y[1], i) - (alpha.re * at(x[1], i) + alpha.im * at(x[0], i));
    largest = Math.max(largest, Math.abs(re), Math.abs(im));
  }
  return largest;
}

/** Scales each vector to about 1, and returns the pairs whose residual is more than rounding errors. */
export function spoiltPairs<T>(field: Field<T>, { a, b }: Problem, pairs: Eigenpair[], z: Matrix): Eigenpair[] {
  const n = z.rows;
  for (const { vector } of pairs) scaleToUnit(asReal(field, vector));
  return withScratch((scratch) => {
    const [az, bz] = [a, b].map((m) => {
      if (m === undefined) return z;
      const image = scratchOver(field, scratch, n, n);
      clearOver(field, image);
      addProductOver(field, 1, m, z, image);
      return image;
    });
    let col = 0;
    return pairs.filter((pair) => {
      const { cols } = pair.vector;
      const [y, x] = [az, bz].map((image) => partsOf(field, block(image, 0, col, n, cols)));
      col += cols;
      const isSound = largestResidual(pair, y, x) <= STABLE_ROUNDINGS * Math.sqrt(n) * EPSILON;
      return !(isSound && largestMagnitude(asReal(field, pair.vector)) > 0);
    });
  });
}

/**
 * Finds the vectors of `pairs` again, from a Hessenberg A and a triangular B whose vectors `basis` carries back to the
 * given problem. Where no vector has a small residual, the old one stays, and the result is false.
 */
export function findVectorsAgain<T>(field: Field<T>, { a, b }: Problem, basis: Matrix, pairs: Eigenpair[]): boolean {
  const n = a.rows;
  return withScratch((scratch) => {
    const complexCopy = (m: Matrix): Matrix => {
      const copy = scratchOver(COMPLEX, scratch, n, n);
      clearOver(COMPLEX, copy);
      for (const [part, values] of planesOf(field, m).entries()) copyMatrix(values, plane(copy, part as 0 | 1));
      return copy;
    };
    const [h, q, t] = [complexCopy(a), complexCopy(basis), b && complexCopy(b)];
    const [pencil, x, y] = [n, 1, 1].map((cols) => scratchOver(COMPLEX, scratch, n, cols));
    let areAllFound = true;
    for (const [seed, { alpha, beta, vector }] of pairs.entries()) {
      if (t) {
        clearOver(COMPLEX, pencil);
        for (let j = 0; j < n; j++) {
          COMPLEX.axpy(n, COMPLEX.fromReal(beta), h.data, indexOf(h, 0, j), 1, pencil.data, indexOf(pencil, 0, j), 1);
          COMPLEX.axpy(n, COMPLEX.negate(alpha), t.data, indexOf(t, 0, j), 1, pencil.data, indexOf(pencil, 0, j), 1);
        }
      }
      const isFound = findHessenbergVector(t ? pencil : h, 1, t ? COMPLEX.fromReal(0) : alpha, seed, x);
      areAllFound &&= isFound;
      if (!isFound) continue;
      clearOver(COMPLEX, y);
      addProductOver(COMPLEX, 1, q, x, y);
      for (const [part, values] of partsOf(field, vector).entries()) copyMatrix(plane(y, part as 0 | 1), values);
    }
    return areAllFound;
  });
}
