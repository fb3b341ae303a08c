// Householder's reductions in double-double. The largest element of each vector is brought to its top, so that the
// reflection is close to the identity in the small rows, which keeps their digits.
import type { Scratch } from '@coslib/word/library';
import { exponentOf } from '../dense/exponents.ts';
import { dropNegligible } from './elimination.ts';
import { add, conjugate, divide, multiply, NEGLIGIBLE, negate, shift, squareRoot, type Wide, widen } from './wide.ts';
import { WideMatrix } from './wide-matrix.ts';

/** Exchanges rows and columns k and p >= k of the matrix whose lower triangle is in `a`, from column k - 1 on. */
function exchangeInLower(a: WideMatrix, k: number, p: number): void {
  const exchange = (i: number, j: number, row: number, col: number, isMirrored = false): void => {
    const [first, second] = [a.get(i, j), a.get(row, col)];
    a.set(i, j, isMirrored ? conjugate(second) : second);
    a.set(row, col, isMirrored ? conjugate(first) : first);
  };
  if (p === k) return;
  exchange(k, k - 1, p, k - 1);
  exchange(k, k, p, p);
  exchange(p, k, p, k, true);
  for (let i = k + 1; i < p; i++) exchange(i, k, p, i, true);
  for (let i = p + 1; i < a.rows; i++) exchange(i, k, i, p);
}

/** The columns of the work space. */
const [V, IMAGE, W] = [0, 1, 2];

/** I - tau v vᴴ, which turns a vector of this `length` into a multiple of its first axis. v is near 2^-exponent of it. */
interface Reflection {
  readonly length: Wide;
  readonly tau: Wide;
  readonly exponent: number;
}

/** Replaces the vector in column V of `work`, from row k down, by the v of its reflection. A tau of 0 needs no work. */
function reflectionOf(work: WideMatrix, k: number): Reflection {
  const largest = work.size(work.largestAt(V, k), V);
  if (largest === 0) return { length: widen(0), tau: widen(0), exponent: 0 };
  const isAligned = k === work.rows - 1 || work.size(work.largestAt(V, k + 1), V) === 0;
  const exponent = exponentOf(largest);
  work.shiftColumn(V, -exponent);
  const [top, length] = [work.get(k, V), squareRoot(work.dot(V, work, V, k))];
  work.set(k, V, add(top, multiply(top, divide(length, squareRoot(multiply(top, conjugate(top)))))));
  const tau = isAligned ? widen(0) : divide(widen(2), work.dot(V, work, V, k));
  return { length: shift(length, exponent), tau, exponent };
}

/** The reflection for column j of `a` from row k down, where its largest element must be. */
function reflectionOfColumn(a: WideMatrix, k: number, j: number, work: WideMatrix): Reflection {
  work.clearColumn(V);
  work.addColumn(V, widen(1), a, j, k);
  return reflectionOf(work, k);
}

/** Reflects a Hermitian matrix's lower triangle from both sides, from row and column k on. */
function reflectBothSides(a: WideMatrix, k: number, tau: Wide, work: WideMatrix): void {
  for (const column of [IMAGE, W]) work.clearColumn(column);
  for (let j = k; j < a.rows; j++) {
    work.addColumn(IMAGE, work.get(j, V), a, j, j);
    work.set(j, IMAGE, add(work.get(j, IMAGE), a.dot(j, work, V, j + 1)));
  }
  work.addColumn(W, tau, work, IMAGE, k);
  work.addColumn(W, multiply(shift(negate(tau), -1), work.dot(V, work, W, k)), work, V, k);
  for (let j = k; j < a.rows; j++) {
    a.addColumn(j, negate(conjugate(work.get(j, W))), work, V, j);
    a.addColumn(j, negate(conjugate(work.get(j, V))), work, W, j);
  }
}

/**
 * A real tridiagonal matrix with the eigenvalues of the one whose lower triangle is in `a`, which is destroyed. Column 0
 * is its diagonal, and element k of column 1 joins rows k - 1 and k.
 */
export function makeTridiagonal(scratch: Scratch, a: WideMatrix): WideMatrix {
  const [t, work] = [new WideMatrix(scratch, 1, a.rows, 2), new WideMatrix(scratch, a.width, a.rows, 3)];
  for (let k = 0; k < a.rows; k++) {
    t.set(k, 0, a.get(k, k));
    if (k === a.rows - 1) break;
    if (k < a.rows - 2 && a.size(a.largestAt(k, k + 2), k) !== 0) dropNegligible(a, k);
    exchangeInLower(a, k + 1, a.largestAt(k, k + 1));
    const { length, tau } = reflectionOfColumn(a, k + 1, k, work);
    t.set(k + 1, 1, length);
    if (tau.re !== 0) reflectBothSides(a, k + 1, tau, work);
  }
  return t;
}

/** Eliminates column k below the diagonal by a reflection of the rows, and returns the modulus that is left there. */
function reflectRows(a: WideMatrix, k: number, work: WideMatrix): Wide {
  a.swapRows(k, a.largestAt(k, k));
  const { length, tau } = reflectionOfColumn(a, k, k, work);
  for (let j = k; j < a.cols && tau.re !== 0; j++)
    a.addColumn(j, multiply(negate(tau), work.dot(V, a, j, k)), work, V, k);
  return length;
}

/** The same for row k beyond the superdiagonal, in a square matrix whose columns may differ much in size. */
function reflectColumns(a: WideMatrix, k: number, work: WideMatrix): Wide {
  for (const column of [V, IMAGE]) work.clearColumn(column);
  for (let j = k + 1; j < a.cols; j++) {
    if (a.size(k, j) < NEGLIGIBLE * a.size(a.largestAt(j, k), j)) a.set(k, j, widen(0));
    work.set(j, V, conjugate(a.get(k, j)));
  }
  const pivotColumn = work.largestAt(V, k + 1);
  a.swapColumns(k + 1, pivotColumn);
  work.swapRows(k + 1, pivotColumn);
  const { length, tau, exponent } = reflectionOf(work, k + 1);
  for (let j = k + 1; j < a.cols && tau.re !== 0; j++) work.addColumn(IMAGE, work.get(j, V), a, j, k + 1);
  work.shiftColumn(IMAGE, -exponent);
  for (let j = k + 1; j < a.cols && tau.re !== 0; j++) {
    // The small elements of v may have underflowed, but the row still has them.
    const weight = j > k + 1 ? a.get(k, j) : shift(conjugate(work.get(j, V)), exponent);
    a.addColumn(j, multiply(negate(tau), weight), work, IMAGE, k + 1);
  }
  return length;
}

/** Makes the first `count` columns upper triangular by reflections of the rows. What is left below has no meaning. */
export function makeTriangular(scratch: Scratch, a: WideMatrix, count: number): void {
  const work = new WideMatrix(scratch, a.width, a.rows, 1);
  for (let k = 0; k < count; k++) reflectRows(a, k, work);
}

/**
 * As `makeTridiagonal`, of twice the order, with the singular values of a square `a` and their negatives as eigenvalues
 * (Golub and Kahan, 1965).
 */
export function makeGolubKahan(scratch: Scratch, a: WideMatrix): WideMatrix {
  const [t, work] = [new WideMatrix(scratch, 1, 2 * a.rows, 2), new WideMatrix(scratch, a.width, a.rows, 2)];
  for (let k = 0; k < a.rows; k++) {
    t.set(2 * k + 1, 1, reflectRows(a, k, work));
    if (k < a.rows - 1) t.set(2 * k + 2, 1, reflectColumns(a, k, work));
  }
  return t;
}
