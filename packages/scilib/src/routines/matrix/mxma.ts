import { badArgument, checkArray, checkInteger, checkRange } from '@coslib/word/library';
import { type Matrix, strided } from '../../algorithms/dense/matrix.ts';
import { multiplyOverlapping, reachOf } from '../../algorithms/dense/multiply-anywhere.ts';
import { checkOptions } from '../../arguments/options.ts';

/** Where element (1, 1) lies in each array, counted from 0. A negative stride reaches back from there. */
export interface StartOffsets {
  readonly a?: number;
  readonly b?: number;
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
 * C = A B, for A of `nar` by `nac` and B of `nac` by `nbc`. Each array is followed by its step down a column and
 * its step along a row: (1, lda) is an ordinary matrix and (lda, 1) its transpose. C may overlap A and B.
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

/** c = A b, for A of `nar` by `nbr`, with strides as for `mxma`. */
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
