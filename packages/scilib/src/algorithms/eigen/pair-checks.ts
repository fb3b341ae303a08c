// What follows the QZ method on a doubtful pair: its values are corrected (../polish), and its vectors are checked
// against the pair as it was given (residual.ts).
import type { Complex } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { asReal, scratchCopyOver, scratchOver, setIdentity } from '../dense/field-matrix.ts';
import { isBadlyScaled } from '../dense/grading.ts';
import type { Matrix } from '../dense/matrix.ts';
import { withRotations } from '../dense/rotation-batch.ts';
import { EPSILON, largestMagnitude, scaleToUnit } from '../dense/scaling.ts';
import { columnsOf } from '../factor/columns.ts';
import { polishPair } from '../polish/pair.ts';
import { factorSystem } from '../system/linear-system.ts';
import { ComplexPencil } from './complex-qz.ts';
import { hasClosePair, storeCorrected } from './corrected.ts';
import { RotatedPencil } from './pencil.ts';
import { type Quotients, reducePencil } from './qz.ts';
import { eigenpairsOf, findVectorsAgain, spoiltPairs } from './residual.ts';

/** A matrix whose reciprocal condition, in the best units, is above this is not singular but for rounding. */
const REGULAR = 1e-12;

/** Makes A Hessenberg and B triangular. `z` receives the transformation from the right. */
export function reducePair<T>(field: Field<T>, a: Matrix, b: Matrix, z: Matrix | undefined): void {
  if (z) setIdentity(field, z);
  if (field.width === 2) reducePencil(field, new ComplexPencil(a, b, z));
  else withRotations(z, (sink) => reducePencil(field, new RotatedPencil(a, b, sink)));
}

/** Whether it is only its units that make B look singular. There are then no infinite eigenvalues. */
export function isRegularButScaled<T>(field: Field<T>, b: Matrix): boolean {
  return (
    isBadlyScaled(field, b) &&
    withScratch((scratch) => factorSystem(scratch, columnsOf(field, b), REGULAR).rcond > REGULAR)
  );
}

/** Scales A and B to about 1, and returns what turns a quotient into an `Eigenpair`'s two parts for them. */
function scaleToUnits<T>(field: Field<T>, a: Matrix, b: Matrix): (above: Complex, below: number) => [Complex, number] {
  const [factorOfA, factorOfB] = [a, b].map((m) => scaleToUnit(asReal(field, m)));
  return (above, below) => {
    const by = Math.max(
      exponentOf(COMPLEX.size(above)) + exponentOf(factorOfA),
      exponentOf(below) + exponentOf(factorOfB),
    );
    const part = (value: number, factor: number): number => shifted(value, exponentOf(factor) - by - 1);
    return [{ re: part(above.re, factorOfA), im: part(above.im, factorOfA) }, part(below, factorOfB)];
  };
}

/** Replaces the vectors that do not suit A and B as they were given. Those are destroyed. */
export function mendVectors<T>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
  b: Matrix,
  values: Quotients,
  z: Matrix,
): void {
  const partsOf = scaleToUnits(field, a, b);
  const pairs = eigenpairsOf(field, z, values.im, (j) =>
    partsOf({ re: values.re[j], im: values.im[j] }, values.beta[j]),
  );
  const spoilt = spoiltPairs(field, { a, b }, pairs, z);
  if (spoilt.length === 0) return;
  const basis = scratchOver(field, scratch, a.rows, a.rows);
  reducePair(field, a, b, basis);
  findVectorsAgain(field, { a, b }, basis, spoilt);
}

/** As `hasClosePair`. */
export function hasCloseQuotients<T>(field: Field<T>, a: Matrix, b: Matrix, values: Quotients): boolean {
  const [re, im] = [values.re, values.im].map((part) => part.map((value, k) => value / values.beta[k]));
  const [sizeOfA, sizeOfB] = [a, b].map((m) => largestMagnitude(asReal(field, m)));
  return hasClosePair({ re, im }, { low: 0, high: a.rows }, sizeOfA / sizeOfB);
}

/**
 * Whether each corrected value that moved by more than rounding errors has a vector with a small residual. Corrections
 * are made in other units than the caller's, in which they might be those of no nearby pair.
 */
function haveVectors<T>(
  field: Field<T>,
  givenA: Matrix,
  givenB: Matrix,
  values: Complex[],
  before: Complex[],
): boolean {
  return withScratch((scratch) => {
    const [a, b, basis] = [givenA, givenB, givenA].map((m) => scratchCopyOver(field, scratch, m));
    const [scaled, vector] = [scaleToUnits(field, a, b), scratchOver(field, scratch, a.rows, 1)];
    const partsOf = (value: Complex): [Complex, number] =>
      Number.isFinite(COMPLEX.size(value)) ? scaled(value, 1) : scaled(COMPLEX.fromReal(1), 0);
    const moved = values.flatMap((value, k) => {
      const [[alpha, beta], [oldAlpha, oldBeta]] = [partsOf(value), partsOf(before[k])];
      const gap = COMPLEX.size(COMPLEX.subtract(COMPLEX.times(alpha, oldBeta), COMPLEX.times(oldAlpha, beta)));
      return gap <= 100 * a.rows * EPSILON ? [] : [{ alpha, beta, vector }];
    });
    if (moved.length === 0) return true;
    reducePair(field, a, b, basis);
    return findVectorsAgain(field, { a, b }, basis, moved);
  });
}

/** Corrects the quotients, if it can. A finite one then has the denominator 1. */
export function polishQuotients<T>(field: Field<T>, a: Matrix, b: Matrix, values: Quotients, z?: Matrix): void {
  const { re, im, beta } = values;
  const estimates = Array.from({ length: a.rows }, (_, k) => COMPLEX.over({ re: re[k], im: im[k] }, beta[k]));
  // A quotient that is out of range is better left in its two parts.
  const isInRange = (value: Complex, k: number): boolean =>
    beta[k] === 0 || (re[k] === 0 && im[k] === 0) || (COMPLEX.size(value) > 1e-300 && COMPLEX.size(value) < 1e300);
  if (!estimates.every(isInRange)) return;
  const corrected = polishPair(field, a, b, estimates, isRegularButScaled(field, b));
  if (!(corrected && haveVectors(field, a, b, corrected, estimates))) return;
  storeCorrected(field, corrected, values, z);
  for (let k = 0; k < a.rows; k++) {
    beta[k] = Number.isFinite(re[k] + im[k]) ? 1 : 0;
    if (beta[k] === 0) [re[k], im[k]] = [1, 0];
  }
}
