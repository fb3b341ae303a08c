import { badArgument, checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { type Matrix, strided } from '../../algorithms/dense/matrix.ts';
import { multiplyOverlapping, reachOf } from '../../algorithms/dense/multiply-anywhere.ts';
import { checkOptions } from '../../arguments/options.ts';

/** Where element (1, 1) lies in each array, counted from 0. A negative stride reaches back from there. */
export interface StartOffsets {
  /** The offset in `a` of the first element of the matrix A; 0 if left out. */
  readonly a?: number;
  /** The offset in `b` of the first element of the matrix or vector B; 0 if left out. */
  readonly b?: number;
  /** The offset in `c` of the first element of the result C; 0 if left out. */
  readonly c?: number;
}

const ARRAYS: readonly string[] = ['a', 'b', 'c'];

function checkStart(routine: string, start: StartOffsets): void {
  checkOptions(routine, start, ARRAYS);
  checkRange(routine, 'start.a', start.a ?? 0, 0);
  checkRange(routine, 'start.b', start.b ?? 0, 0);
  checkRange(routine, 'start.c', start.c ?? 0, 0);
}

function checkedView(routine: string, name: string, view: Matrix): Matrix {
  const down = (view.rows - 1) * view.rowStep;
  const along = (view.cols - 1) * view.colStep;
  const back = -Math.min(0, down) - Math.min(0, along);
  const isEmpty = view.rows === 0 || view.cols === 0;
  if (!isEmpty && back > view.offset) {
    throw badArgument(
      routine,
      `the strides of ${name} reach before its start: pass a last argument { ${name}: ${back} } or more`,
    );
  }
  checkArray(routine, name, view.data, Float64Array, reachOf(view));
  return view;
}

function multiplyViews(routine: string, a: Matrix, b: Matrix, c: Matrix): void {
  multiplyOverlapping(checkedView(routine, 'a', a), checkedView(routine, 'b', b), checkedView(routine, 'c', c));
}

/**
 * Multiplies two real matrices stored with any spacing: C = A B. Steps of (1, lda) are an ordinary matrix of leading
 * dimension lda, and (lda, 1) its transpose.
 *
 * @param a A: element (i,j) is a[start.a + (i - 1) * na + (j - 1) * iad].
 * @param na The step down a column of A.
 * @param iad The step along a row of A.
 * @param b B: element (i,j) is b[start.b + (i - 1) * nb + (j - 1) * ibd].
 * @param nb The step down a column of B.
 * @param ibd The step along a row of B.
 * @param c Receives C: element (i,j) is c[start.c + (i - 1) * nc + (j - 1) * icd]. It may overlap `a` or `b`.
 * @param nc The step down a column of C.
 * @param icd The step along a row of C.
 * @param nar How many rows A and C have.
 * @param nac How many columns A has, and rows B.
 * @param nbc How many columns B and C have.
 * @param start Where the first element lies in each array, from 0; 0 if left out. A negative step reaches back from
 *   there.
 * @throws `BAD_ARGUMENT` if the steps reach outside an array, or an argument is of the wrong type or out of range.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function mxma(
  a: Float64Array,
  na: number,
  iad: number,
  b: Float64Array,
  nb: number,
  ibd: number,
  c: Float64Array,
  nc: number,
  icd: number,
  nar: number,
  nac: number,
  nbc: number,
  start: StartOffsets = {},
): void {
  checkStart('mxma', start);
  checkInteger('mxma', 'na', na);
  checkInteger('mxma', 'iad', iad);
  checkInteger('mxma', 'nb', nb);
  checkInteger('mxma', 'ibd', ibd);
  checkInteger('mxma', 'nc', nc);
  checkInteger('mxma', 'icd', icd);
  checkRange('mxma', 'nar', nar, 0);
  checkRange('mxma', 'nac', nac, 0);
  checkRange('mxma', 'nbc', nbc, 0);
  multiplyViews(
    'mxma',
    strided(a, start.a ?? 0, nar, nac, na, iad),
    strided(b, start.b ?? 0, nac, nbc, nb, ibd),
    strided(c, start.c ?? 0, nar, nbc, nc, icd),
  );
}

/**
 * Multiplies a real matrix by a vector, each stored with any spacing: c = A b. Steps of (1, lda) are an ordinary matrix
 * of leading dimension lda, and (lda, 1) its transpose.
 *
 * @param a A: element (i,j) is a[start.a + (i - 1) * na + (j - 1) * iad].
 * @param na The step down a column of A.
 * @param iad The step along a row of A.
 * @param b The vector: element i is b[start.b + (i - 1) * nb].
 * @param nb The step between elements of `b`.
 * @param c Receives the product: element i is c[start.c + (i - 1) * nc]. It may overlap `a` or `b`.
 * @param nc The step between elements of `c`.
 * @param nar How many rows A has, and elements c.
 * @param nbr How many columns A has, and elements b.
 * @param start Where the first element lies in each array, from 0; 0 if left out. A negative step reaches back from
 *   there.
 * @throws `BAD_ARGUMENT` if the steps reach outside an array, or an argument is of the wrong type or out of range.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function mxva(
  a: Float64Array,
  na: number,
  iad: number,
  b: Float64Array,
  nb: number,
  c: Float64Array,
  nc: number,
  nar: number,
  nbr: number,
  start: StartOffsets = {},
): void {
  checkStart('mxva', start);
  checkInteger('mxva', 'na', na);
  checkInteger('mxva', 'iad', iad);
  checkInteger('mxva', 'nb', nb);
  checkInteger('mxva', 'nc', nc);
  checkRange('mxva', 'nar', nar, 0);
  checkRange('mxva', 'nbr', nbr, 0);
  multiplyViews(
    'mxva',
    strided(a, start.a ?? 0, nar, nbr, na, iad),
    strided(b, start.b ?? 0, nbr, 1, nb, 0),
    strided(c, start.c ?? 0, nar, 1, nc, 0),
  );
}
