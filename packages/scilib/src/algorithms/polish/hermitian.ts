// Corrects the eigenvalues of a badly scaled Hermitian matrix or definite pair. The problem is reduced again in
// double-double, to a tridiagonal matrix, whose eigenvalues are then found by bisection.
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf, largerPart } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { isZeroBelow } from '../dense/grading.ts';
import type { Matrix } from '../dense/matrix.ts';
import { eliminateCross } from '../wide/elimination.ts';
import { makeTridiagonal } from '../wide/reflections.ts';
import { divide, multiply, squareRoot, widen } from '../wide/wide.ts';
import { type WideCopy, type WideMatrix, wideCopy, wideIdentity } from '../wide/wide-matrix.ts';
import { bisect, HERMITIAN_TOP } from './bisection.ts';
import { GENERAL_TOP } from './characteristic.ts';
import { confirmByMatching, isWildlySparse } from './matched.ts';

function confirm(a: WideCopy, b: WideCopy, values: Float64Array): void {
  const found = confirmByMatching(a, b, Array.from(values, COMPLEX.fromReal));
  values.set(Float64Array.from(found, COMPLEX.realPart).sort());
}

/** Corrects the ascending `values` of a matrix with both triangles. Its large rows come first, unless it is tridiagonal. */
export function polishHermitian<T>(field: Field<T>, a: Matrix, values: Float64Array): void {
  withScratch((scratch) => {
    const { copy, by } = wideCopy(field, scratch, a, HERMITIAN_TOP);
    bisect(scratch, { copy: makeTridiagonal(scratch, copy), by }, values);
  });
  if (isZeroBelow(field, a, 1) || !isWildlySparse(field, a)) return;
  withScratch((scratch) =>
    confirm(wideCopy(field, scratch, a, GENERAL_TOP), wideIdentity(field, scratch, a.rows), values),
  );
}

/** Replaces A by R⁻ᴴ A R⁻¹, where B = Rᴴ R, with its rows and columns in reverse order. False if B has no such R. */
function makeStandard(a: WideMatrix, b: WideMatrix): boolean {
  const n = a.rows;
  for (let k = 0; k < n; k++) {
    if (!(b.get(k, k).re > 0)) return false;
    eliminateCross(b, a, k);
  }
  const weights = Array.from({ length: n }, (_, k) => divide(widen(1), squareRoot(b.get(k, k))));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) a.set(i, j, multiply(a.get(i, j), multiply(weights[i], weights[j])));
  }
  for (let k = 0; 2 * k < n - 1; k++) {
    a.swapRows(k, n - 1 - k);
    a.swapColumns(k, n - 1 - k);
  }
  return true;
}

/**
 * As `polishHermitian` for A x = λ B x. Elimination adds each row of A to the later ones, so those that are small beside
 * B's diagonal come first.
 */
export function polishDefinite<T>(field: Field<T>, a: Matrix, b: Matrix, values: Float64Array): void {
  const halves = Array.from(values, (_, k) => exponentOf(largerPart(field.width, b.data, indexOf(b, k, k))) >> 1);
  const withCopies = (use: (above: WideCopy, below: WideCopy) => void): void =>
    withScratch((scratch) => {
      const exponent = (i: number, j: number): number => -halves[i] - halves[j];
      use(wideCopy(field, scratch, a, GENERAL_TOP, exponent), wideCopy(field, scratch, b, 0, exponent));
    });
  withCopies((above, below) => {
    // Otherwise rounding let B pass for definite, and there are no digits to find.
    if (!makeStandard(above.copy, below.copy)) return;
    const by = above.by - below.by + above.copy.scaleTo(HERMITIAN_TOP);
    withScratch((scratch) => bisect(scratch, { copy: makeTridiagonal(scratch, above.copy), by }, values));
  });
  if (isWildlySparse(field, a) || isWildlySparse(field, b)) withCopies((above, below) => confirm(above, below, values));
}
