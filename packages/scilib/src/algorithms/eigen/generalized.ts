import { type Scratch, withScratch } from '@coslib/word/library';
import { divideVector, type Field } from '../dense/field.ts';
import { elementOf } from '../dense/field-elements.ts';
import { asReal, copyOver, indexOf, scratchCopyOver, scratchOver } from '../dense/field-matrix.ts';
import { isBadlyScaled, isZeroBelow } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { withRotations } from '../dense/rotation-batch.ts';
import { columnOf, EPSILON, largestMagnitude, largestRowSum, scaleMatrix, scaleToUnit } from '../dense/scaling.ts';
import { multiplyByVectors, quasiTriangularVectors } from './back-substitution.ts';
import { balancePencil } from './balance-pencil.ts';
import { ComplexPencil, trianglePairVectors, triangularizePencil } from './complex-qz.ts';
import { COMPLEX_SCHUR } from './complex-schur.ts';
import { LARGEST_CLOSE_ORDER, LARGEST_POLISHED_ORDER } from './corrected.ts';
import { schurMatrix, solveGeneral } from './nonsymmetric.ts';
import { hasCloseQuotients, isRegularButScaled, mendVectors, polishQuotients, reducePair } from './pair-checks.ts';
import { RotatedPencil } from './pencil.ts';
import { iteratePencil, type Quotients, readQuotients } from './qz.ts';
import { REAL_SCHUR } from './real-schur.ts';
import type { SchurMethod } from './schur-method.ts';

/** The shifts divide twice by B's diagonal, and are then squared. */
const LEAST_DIVISOR = 1e-70;

/** Multiplies the numerators by one factor and the denominators by the other. */
export function scaleQuotients({ re, im, beta }: Quotients, factorOfA: number, factorOfB: number): void {
  for (const part of [re, im, beta]) scaleMatrix(columnOf(part, 0, part.length), part === beta ? factorOfB : factorOfA);
}

function solveReal(a: Matrix, b: Matrix, floorOfB: number, values: Quotients, z: Matrix | undefined): number {
  return withRotations(z, (sink) => {
    const pencil = new RotatedPencil(a, b, sink);
    const status = iteratePencil(pencil, 0, floorOfB);
    readQuotients(pencil, floorOfB, values);
    return status;
  });
}

function solveScaled<T>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
  b: Matrix,
  values: Quotients,
  z?: Matrix,
): number {
  const [factorOfA, factorOfB] = [a, b].map((m) => scaleToUnit(asReal(field, m)));
  const isRegular = isRegularButScaled(field, b);
  reducePair(field, a, b, z);
  const floorOfB = isRegular ? LEAST_DIVISOR : EPSILON * (largestRowSum(asReal(field, b)) || 1);
  const pencil = field.width === 2 ? new ComplexPencil(a, b, z) : undefined;
  const status = pencil ? triangularizePencil(pencil, floorOfB, values) : solveReal(a, b, floorOfB, values, z);
  if (z && status === 0) {
    const work = pencil && scratchOver(field, scratch, a.rows, a.rows);
    multiplyByVectors(field, z, (x) => {
      if (work) trianglePairVectors(pencil, values, work, x);
      else quasiTriangularVectors(a, x, values, { t: b, beta: values.beta });
    });
  }
  scaleQuotients(values, 1 / factorOfA, 1 / factorOfB);
  scaleMatrix(asReal(field, a), 1 / factorOfA);
  scaleMatrix(asReal(field, b), 1 / factorOfB);
  return status;
}

/**
 * Solves for B⁻¹ A if B is diagonal, since dividing by it loses nothing and one matrix can be balanced far better than
 * two. Returns the status, or undefined if B is not diagonal or the quotient is out of range.
 */
function solveOverDiagonal<T>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
  b: Matrix,
  values: Quotients,
  z?: Matrix,
): number | undefined {
  const n = a.rows;
  if (!(isZeroBelow(field, b, 0) && isZeroBelow(field, transposed(b), 0))) return undefined;
  const [quotient, vectors] = [schurMatrix(field, scratch, n), z && schurMatrix(field, scratch, n)];
  copyOver(field, a, quotient);
  for (let i = 0; i < n; i++)
    divideVector(field, n, elementOf(field, b, i, i), quotient.data, indexOf(quotient, i, 0), quotient.colStep);
  const size = largestMagnitude(asReal(field, quotient));
  if (!(size > 1e-250 && size < 1e304)) return undefined;
  const method: SchurMethod<unknown> = field.width === 1 ? REAL_SCHUR : COMPLEX_SCHUR;
  const status = solveGeneral(method, quotient, values, vectors);
  values.beta.fill(1, 0, n);
  if (z && vectors) copyOver(field, vectors, z);
  return status;
}

/**
 * Finds the eigenvalues, with beta >= 0, and in `z` the eigenvectors, of any length and laid out as by `solveGeneral`.
 * All matrices are in the shared memory; `a` and `b` are destroyed.
 * Returns 0, or the position from 1 of the last eigenvalue not found. If a matrix is not finite that is n,
 * and all are NaN.
 */
export function solveGeneralized<T>(field: Field<T>, a: Matrix, b: Matrix, values: Quotients, z?: Matrix): number {
  const n = a.rows;
  if (![a, b].every((m) => Number.isFinite(largestMagnitude(asReal(field, m))))) {
    scaleQuotients(values, Number.NaN, Number.NaN);
    return n;
  }
  return withScratch((scratch) => {
    const isUneven = isBadlyScaled(field, a) || isBadlyScaled(field, b);
    const mayPolish = isUneven || n <= LARGEST_CLOSE_ORDER;
    const [givenA, givenB] = [a, b].map((m) => (mayPolish ? scratchCopyOver(field, scratch, m) : m));
    let status = isUneven ? solveOverDiagonal(field, scratch, a, b, values, z) : undefined;
    let isDoubtful = isUneven;
    if (status === undefined) {
      const restore = balancePencil(field, a, b);
      status = solveScaled(field, scratch, a, b, values, z);
      if (status === 0 && z) restore(z, values.im);
      isDoubtful ||= mayPolish && status === 0 && hasCloseQuotients(field, givenA, givenB, values);
      if (status === 0 && isDoubtful && n <= LARGEST_POLISHED_ORDER) polishQuotients(field, givenA, givenB, values, z);
    }
    if (z && status === 0 && isDoubtful) mendVectors(field, scratch, givenA, givenB, values, z);
    return status;
  });
}
