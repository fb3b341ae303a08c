// Eigenvectors of a triangular matrix T, by solving (T - λ) x = 0 upwards from the row of λ. A real matrix may be only
// quasi-triangular: it has a 2 by 2 block on its diagonal for each complex pair. Matrices are scaled to about 1, and
// the vectors go in the columns of a zeroed matrix `x`.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { substitutionKernel } from '../../generated/substitution.ts';
import { COMPLEX } from '../dense/complex-field.ts';
import type { Field } from '../dense/field.ts';
import { elementOf, planesOf, setElement } from '../dense/field-elements.ts';
import { asReal, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { EPSILON, scaleToUnit, VANISHING } from '../dense/scaling.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import type { Spectrum } from './schur-method.ts';

/** A vector with an element above this is scaled down, so that division by the smallest pivot cannot overflow. */
const LARGE = 1e100;
const PRODUCT_WIDTH = 64;

/** The pivot between equal eigenvalues is one rounding error, which keeps their vectors apart if they have several. */
function usablePivot(pivot: Complex, eigenvalueSize: number): Complex {
  return COMPLEX.size(pivot) > Math.max(EPSILON * eigenvalueSize, VANISHING) ? pivot : { re: EPSILON, im: 0 };
}

/** Solves (T - shift) x = x, for the leading `count` rows of a complex triangle. `x` may be scaled down on the way. */
export function solveShiftedTriangle(t: Matrix, count: number, shift: Complex, x: Matrix): void {
  for (let j = count - 1; j >= 0; j--) {
    const pivot = usablePivot(COMPLEX.subtract(elementOf(COMPLEX, t, j, j), shift), COMPLEX.size(shift));
    const value = COMPLEX.divide(elementOf(COMPLEX, x, j, 0), pivot);
    setElement(COMPLEX, x, j, 0, value);
    COMPLEX.axpy(j, COMPLEX.negate(value), t.data, indexOf(t, 0, j), t.rowStep, x.data, x.offset, x.rowStep);
    if (COMPLEX.size(value) > LARGE) scaleToUnit(...planesOf(COMPLEX, x));
  }
}

export function triangularVectors(t: Matrix, x: Matrix): void {
  for (let k = 0; k < t.rows; k++) {
    const vector = block(x, 0, k, k + 1, 1);
    copyOver(COMPLEX, block(t, 0, k, k, 1), vector);
    setElement(COMPLEX, vector, k, 0, { re: -1, im: 0 });
    solveShiftedTriangle(t, k, elementOf(COMPLEX, t, k, k), vector);
    scaleToUnit(asReal(COMPLEX, vector));
  }
}

/**
 * Solves beta S x = alpha T x for each eigenvalue (re + i im) / beta, where T and beta are 1 if absent. A complex
 * pair takes two columns: the real and the imaginary part of the vector of its first member. The matrices are in the
 * shared memory, with adjacent rows.
 */
export function quasiTriangularVectors(
  s: Matrix,
  x: Matrix,
  { re, im }: Spectrum,
  generalized?: { readonly t: Matrix; readonly beta: Float64Array },
): void {
  const t = generalized ? [addressOfMatrix(generalized.t), 8 * generalized.t.colStep] : [0, 0];
  withScratch((scratch) => {
    const paired = scratch.array(Uint8Array, s.rows);
    for (let k = 0; k < s.rows; k++) paired[k] = Number(im[k] !== 0);
    for (let k = 0, width = 1; k < s.rows; k += width) {
      width = 1 + paired[k];
      const beta = generalized?.beta[k] ?? 1;
      // The larger of alpha and beta is made 1, so that pivots are on the matrices' own scale.
      const size = generalized ? Math.max(Math.abs(re[k]), Math.abs(im[k]), beta) || 1 : 1;
      const columns = block(x, 0, k, k + width, width);
      const real = addressOfMatrix(columns);
      const imaginary = width === 2 ? real + 8 * x.colStep : 0;
      substitutionKernel().substitute(
        k,
        addressOfMatrix(s),
        8 * s.colStep,
        t[0],
        t[1],
        re[k] / size,
        im[k] / size,
        beta / size,
        paired.byteOffset,
        real,
        imaginary,
      );
      scaleToUnit(columns);
    }
  });
}

/** Z = Z X, where `fill` puts into a zeroed matrix an X that is zero below its subdiagonal. */
export function multiplyByVectors<T>(field: Field<T>, z: Matrix, fill: (x: Matrix) => void): void {
  const n = z.cols;
  withScratch((scratch) => {
    const [x, product] = [scratchOver(field, scratch, n, n), scratchOver(field, scratch, z.rows, n)];
    x.data.fill(0);
    product.data.fill(0);
    fill(x);
    for (let col = 0; col < n; col += PRODUCT_WIDTH) {
      const cols = Math.min(PRODUCT_WIDTH, n - col);
      const depth = Math.min(n, col + cols + 1);
      const target = block(product, 0, col, z.rows, cols);
      addProductOver(field, 1, block(z, 0, 0, z.rows, depth), block(x, 0, col, depth, cols), target);
    }
    copyOver(field, product, z);
  });
}
