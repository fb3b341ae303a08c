// Householder's reduction of a Hermitian matrix, in double-double and with the largest element of each column brought
// to its top. Each reflection is then close to the identity in the small rows, which keeps their digits.
import type { Scratch } from '@coslib/word/library';
import { exponentOf } from '../dense/exponents.ts';
import { add, conjugate, divide, multiply, negate, shift, squareRoot, type Wide, widen } from './wide.ts';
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

/** A = H A H from row and column k on, for H = I - 2 v vᴴ / vᴴ v. */
function reflectBothSides(a: WideMatrix, k: number, work: WideMatrix): void {
  for (let j = k; j < a.rows; j++) {
    work.addColumn(IMAGE, work.get(j, V), a, j, j);
    work.set(j, IMAGE, add(work.get(j, IMAGE), a.dot(j, work, V, j + 1)));
  }
  const tau = divide(widen(2), work.dot(V, work, V, k));
  work.addColumn(W, tau, work, IMAGE, k);
  work.addColumn(W, multiply(shift(negate(tau), -1), work.dot(V, work, W, k)), work, V, k);
  for (let j = k; j < a.rows; j++) {
    a.addColumn(j, negate(conjugate(work.get(j, W))), work, V, j);
    a.addColumn(j, negate(conjugate(work.get(j, V))), work, W, j);
  }
}

/** Eliminates column k - 1 below row k, and returns the modulus of what then stands there. */
function reduceColumn(a: WideMatrix, k: number, work: WideMatrix): Wide {
  exchangeInLower(a, k, a.largestAt(k - 1, k));
  if (a.size(k, k - 1) === 0) return widen(0);
  const exponent = exponentOf(a.size(k, k - 1));
  for (const column of [V, IMAGE, W]) work.clearColumn(column);
  work.addColumn(V, widen(1), a, k - 1, k);
  work.shiftColumn(V, -exponent);
  const [top, length] = [work.get(k, V), squareRoot(work.dot(V, work, V, k))];
  if (k < a.rows - 1 && a.size(a.largestAt(k - 1, k + 1), k - 1) !== 0) {
    work.set(k, V, add(top, multiply(top, divide(length, squareRoot(multiply(top, conjugate(top)))))));
    reflectBothSides(a, k, work);
  }
  return shift(length, exponent);
}

/**
 * A real tridiagonal matrix with the eigenvalues of the one whose lower triangle is in `a`, which is destroyed. Column 0
 * is its diagonal, and element k of column 1 joins rows k - 1 and k.
 */
export function makeTridiagonal(scratch: Scratch, a: WideMatrix): WideMatrix {
  const [t, work] = [new WideMatrix(scratch, 1, a.rows, 2), new WideMatrix(scratch, a.width, a.rows, 3)];
  for (let k = 0; k < a.rows; k++) {
    t.set(k, 0, a.get(k, k));
    if (k < a.rows - 1) t.set(k + 1, 1, reduceColumn(a, k + 1, work));
  }
  return t;
}
