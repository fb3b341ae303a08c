// One eigenvector of a complex Hessenberg matrix H, by inverse iteration (Peters and Wilkinson, 1971). Solving (H - λ)
// x = b for a nearly exact λ stretches b enormously along λ's vector.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { divideVector } from '../dense/field.ts';
import { conjugateMatrix, elementOf, setElement, swapRows } from '../dense/field-elements.ts';
import { asReal, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { block, type Matrix, reversed, transposed } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude, scaleToUnit } from '../dense/scaling.ts';
import { addImage } from '../dense/vector-images.ts';
import { solveShiftedTriangle } from './back-substitution.ts';
import { fillStartVector } from './start-vector.ts';

const MOST_STEPS = 3;
const ZERO: Complex = { re: 0, im: 0 };

/** Eliminates the subdiagonal with row exchanges. */
function triangularize(u: Matrix): void {
  for (let k = 0; k < u.rows - 1; k++) {
    const rest = block(u, k, k);
    swapRows(COMPLEX, rest, 0, COMPLEX.largestAt(2, u.data, rest.offset, 1));
    const pivot = elementOf(COMPLEX, rest, 0, 0);
    if (COMPLEX.size(pivot) === 0) continue;
    const multiplier = COMPLEX.negate(COMPLEX.divide(elementOf(COMPLEX, rest, 1, 0), pivot));
    COMPLEX.axpy(rest.cols, multiplier, u.data, rest.offset, u.colStep, u.data, rest.offset + 1, u.colStep);
  }
}

/** x = U⁻ᴴ x, up to a factor. */
function solveAdjoint(u: Matrix, x: Matrix): void {
  conjugateMatrix(COMPLEX, x);
  solveShiftedTriangle(reversed(transposed(u)), u.rows, ZERO, reversed(x));
  conjugateMatrix(COMPLEX, x);
}

/** Divides a complex column by its element of largest modulus. */
function makeLargestOne(x: Matrix): void {
  const modulus = (i: number): number => COMPLEX.modulus(elementOf(COMPLEX, x, i, 0));
  let largest = 0;
  for (let i = 1; i < x.rows; i++) if (modulus(i) > modulus(largest)) largest = i;
  divideVector(COMPLEX, x.rows, elementOf(COMPLEX, x, largest, 0), x.data, x.offset, 1);
  setElement(COMPLEX, x, largest, 0, { re: 1, im: 0 });
}

/**
 * Puts in the column `x` the eigenvector, with largest element 1, for an eigenvalue of `h`. That has zeros below its
 * subdiagonal, and is part of a matrix with the given norm. Both are in the shared memory. Returns false, with x as it
 * was, if no vector has a residual that is small beside the norm.
 */
export function findHessenbergVector(h: Matrix, norm: number, value: Complex, seed: number, x: Matrix): boolean {
  const n = h.rows;
  return withScratch((scratch) => {
    const [shifted, u] = [scratchOver(COMPLEX, scratch, n, n), scratchOver(COMPLEX, scratch, n, n)];
    const [vector, residual] = [scratchOver(COMPLEX, scratch, n, 1), scratchOver(COMPLEX, scratch, n, 1)];
    copyOver(COMPLEX, h, shifted);
    for (let k = 0; k < n; k++) {
      COMPLEX.set(shifted.data, indexOf(shifted, k, k), COMPLEX.subtract(elementOf(COMPLEX, h, k, k), value));
    }
    const factor = scaleToUnit(asReal(COMPLEX, shifted));
    if (Number.isNaN(factor)) return false;
    copyOver(COMPLEX, shifted, u);
    triangularize(u);
    const tolerance = 10 * (n + 3) * EPSILON * (norm * factor);
    let best = Number.POSITIVE_INFINITY;
    vector.data.fill(0);
    fillStartVector(vector.data, 2, seed);
    for (let step = 0; step < MOST_STEPS && best > n * EPSILON; step++) {
      // Solving with U again could make things worse. Solving with Uᴴ U leads to the least residual.
      if (step > 0) solveAdjoint(u, vector);
      solveShiftedTriangle(u, n, ZERO, vector);
      makeLargestOne(vector);
      residual.data.fill(0);
      addImage(COMPLEX, 1, shifted, vector, residual);
      const size = largestMagnitude(asReal(COMPLEX, residual));
      if (size <= Math.min(best, tolerance)) copyOver(COMPLEX, vector, x);
      best = Math.min(best, size);
    }
    return best <= tolerance;
  });
}
