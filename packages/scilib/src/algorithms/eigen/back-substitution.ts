// Eigenvectors of a triangular matrix T, by solving (T - λ) x = 0 upwards from the row of λ. A real matrix may be only
// quasi-triangular: it has a 2 by 2 block on its diagonal for each complex pair. Matrices are scaled to about 1, and
// the vectors go in the columns of a zeroed matrix `x`.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import type { Field } from '../dense/field.ts';
import { elementOf, planesOf, setElement } from '../dense/field-elements.ts';
import { asReal, copyOver, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { EPSILON, scaleToUnit, VANISHING } from '../dense/scaling.ts';
import { axpy } from '../vector/strided.ts';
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

/** beta S - alpha T for a real quasi-triangular S and a triangular T, which is the identity if absent. */
interface Pencil {
  readonly s: Matrix;
  readonly t: Matrix | undefined;
  readonly alpha: Complex;
  readonly beta: number;
}

function pencilElement({ s, t, alpha, beta }: Pencil, row: number, col: number): Complex {
  const weight = row > col ? 0 : t ? t.data[indexOf(t, row, col)] : Number(row === col);
  return { re: beta * s.data[indexOf(s, row, col)] - alpha.re * weight, im: -alpha.im * weight };
}

/** The row and column, each 0 or 1, of the largest element in the 2 by 2 block at row k. */
function largestInBlock(pencil: Pencil, k: number): [number, number] {
  let largest = 0;
  for (let at = 0, most = 0; at < 4; at++) {
    const size = COMPLEX.size(pencilElement(pencil, k + (at & 1), k + (at >> 1)));
    if (size <= most) continue;
    most = size;
    largest = at;
  }
  return [largest & 1, largest >> 1];
}

/** A vector in the columns of `x`: its real part, and its imaginary part if it has one. */
class PencilVector {
  readonly #pencil: Pencil;
  readonly #x: Matrix;

  constructor(pencil: Pencil, x: Matrix) {
    this.#pencil = pencil;
    this.#x = x;
  }

  /** Starts a complex vector with the null vector of the singular 2 by 2 block at row k. */
  startPair(k: number): void {
    const [row, col] = largestInBlock(this.#pencil, k);
    const ratio = COMPLEX.divide(pencilElement(this.#pencil, k + row, k + 1 - col), this.#pivot(k + row, k + col));
    this.settle(k + 1 - col, k, { re: 1, im: 0 });
    this.settle(k + col, k, COMPLEX.negate(ratio));
  }

  solveSingle(k: number): void {
    this.settle(k, k, COMPLEX.divide(this.#get(k), this.#pivot(k, k)));
    this.#keepInRange(k);
  }

  /** Eliminates with complete pivoting in the 2 by 2 block at row k. */
  solvePair(k: number): void {
    const pencil = this.#pencil;
    const [row, col] = largestInBlock(pencil, k);
    const [i, j, otherRow, otherCol] = [k + row, k + col, k + 1 - row, k + 1 - col];
    const [pivot, beside] = [this.#pivot(i, j), pencilElement(pencil, i, otherCol)];
    const multiplier = COMPLEX.divide(pencilElement(pencil, otherRow, j), pivot);
    const rest = COMPLEX.subtract(pencilElement(pencil, otherRow, otherCol), COMPLEX.multiply(multiplier, beside));
    const reduced = COMPLEX.subtract(this.#get(otherRow), COMPLEX.multiply(multiplier, this.#get(i)));
    const second = COMPLEX.divide(reduced, usablePivot(rest, COMPLEX.size(pencil.alpha)));
    this.settle(j, k, COMPLEX.divide(COMPLEX.subtract(this.#get(i), COMPLEX.multiply(beside, second)), pivot));
    this.settle(otherCol, k, second);
    this.#keepInRange(k);
    this.#keepInRange(k + 1);
  }

  /** Sets element j, and takes its share out of the equations above row `top`. */
  settle(j: number, top: number, value: Complex): void {
    const { s, t, alpha, beta } = this.#pencil;
    const { data, offset, cols, colStep } = this.#x;
    const turned = COMPLEX.multiply(alpha, value);
    for (let part = 0, at = offset; part < cols; part++, at += colStep) {
      data[at + j] = part === 0 ? value.re : value.im;
      axpy(top, -beta * data[at + j], s.data, indexOf(s, 0, j), 1, data, at, 1);
      if (t) axpy(top, part === 0 ? turned.re : turned.im, t.data, indexOf(t, 0, j), 1, data, at, 1);
    }
  }

  #get(row: number): Complex {
    const { data, offset, cols, colStep } = this.#x;
    return { re: data[offset + row], im: cols === 1 ? 0 : data[offset + row + colStep] };
  }

  #pivot(row: number, col: number): Complex {
    return usablePivot(pencilElement(this.#pencil, row, col), COMPLEX.size(this.#pencil.alpha));
  }

  #keepInRange(row: number): void {
    if (COMPLEX.size(this.#get(row)) > LARGE) scaleToUnit(this.#x);
  }
}

/**
 * Solves beta S x = alpha T x for each eigenvalue (re + i im) / beta, where T and beta are 1 if absent. A complex
 * pair takes two columns: the real and the imaginary part of the vector of its first member.
 */
export function quasiTriangularVectors(
  s: Matrix,
  x: Matrix,
  { re, im }: Spectrum,
  generalized?: { readonly t: Matrix; readonly beta: Float64Array },
): void {
  for (let k = 0, width = 1; k < s.rows; k += width) {
    width = im[k] === 0 ? 1 : 2;
    const beta = generalized?.beta[k] ?? 1;
    // The larger of alpha and beta is made 1, so that pivots are on the matrices' own scale.
    const size = generalized ? Math.max(Math.abs(re[k]), Math.abs(im[k]), beta) || 1 : 1;
    const pencil = { s, t: generalized?.t, alpha: { re: re[k] / size, im: im[k] / size }, beta: beta / size };
    const columns = block(x, 0, k, k + width, width);
    const vector = new PencilVector(pencil, columns);
    if (width === 1) vector.settle(k, k, { re: 1, im: 0 });
    else vector.startPair(k);
    for (let j = k - 1; j >= 0; j--) {
      if (im[j] === 0) vector.solveSingle(j);
      else vector.solvePair(--j);
    }
    scaleToUnit(columns);
  }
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
