// What the QR and QZ iterations on Hessenberg matrices have in common. Matrices are scaled by `scaleForRange`.
import type { Field } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import type { Matrix } from '../dense/matrix.ts';
import { EPSILON, UNDERFLOWING } from '../dense/scaling.ts';
import { type EigenvaluePair, eigenvaluePair } from './two-by-two.ts';

/** After this many sweeps without a deflation, one is made with shifts that break any cycle. */
const STALL = 10;

export function sweepLimit(n: number): number {
  return 30 * Math.max(n, 10);
}

export function isStalled(sweeps: number): boolean {
  return sweeps > 0 && sweeps % STALL === 0;
}

/** Small eigenvalues are first sought to their own precision, and failing that to that of the matrix's `size`. */
export function deflationFloor(sweeps: number, size: number): number {
  return sweeps < 10 * STALL ? UNDERFLOWING : EPSILON * size;
}

/**
 * Whether the subdiagonal element of a row is lost in rounding beside the diagonal, and dropping it would not move
 * the eigenvalue below it either, which it does by about its product with its mirror image over the gap between the
 * diagonal elements (Ahues and Tisseur, 1997).
 */
function isNegligible<T>(field: Field<T>, h: Matrix, row: number, joint: number): boolean {
  const above = elementOf(field, h, row - 1, row - 1);
  const below = elementOf(field, h, row, row);
  if (joint > (EPSILON / 2) * (field.size(above) + field.size(below))) return false;
  const mirror = field.size(elementOf(field, h, row - 1, row));
  const gap = Math.max(field.size(field.subtract(above, below)), EPSILON * field.size(below));
  return (joint / gap) * mirror <= Math.max(UNDERFLOWING, EPSILON * field.size(below));
}

/** Zeroes the lowest negligible subdiagonal element above row `last`, and returns the first row of the block below. */
export function splitBlock<T>(field: Field<T>, h: Matrix, low: number, last: number, floor: number): number {
  for (let row = last; row > low; row--) {
    const joint = field.size(elementOf(field, h, row, row - 1));
    if (joint <= floor || isNegligible(field, h, row, joint)) {
      setElement(field, h, row, row - 1, field.fromReal(0));
      return row;
    }
  }
  return low;
}

/** Two real shifts, or if `im` is not 0, one number twice ± i `im`. */
export type Shifts = Omit<EigenvaluePair, 'lead'>;

export type Elements = (row: number, col: number) => number;

/**
 * The direction of the first column of (M - shift)(M - conj(shift)), for the Hessenberg block M of the rows `first` to
 * `last`, whose corners are given by `top` and `bottom`. The shift is an eigenvalue of its last 2 by 2 block.
 */
export function doubleShiftColumn(
  top: Elements,
  bottom: Elements,
  first: number,
  last: number,
  sweeps: number,
): [number, number, number] {
  const prior = last - 1;
  const pair = eigenvaluePair(bottom(prior, prior), bottom(prior, last), bottom(last, prior), bottom(last, last));
  let [re, im] = [pair.second, pair.im];
  if (isStalled(sweeps)) {
    const [m, corner, row] = sweeps % (2 * STALL) === 0 ? [top, first, first + 2] : [bottom, last, last];
    const radius = Math.abs(m(row, row - 1)) + Math.abs(m(row - 1, row - 2));
    [re, im] = [m(corner, corner) + radius * Math.cos(sweeps), radius * Math.sin(sweeps)];
  }
  return shiftedColumn(top, first, { first: re, second: re, im });
}

/** The direction of the first column of the product of M less each shift, for the block that starts at row `first`. */
export function shiftedColumn(top: Elements, first: number, shifts: Shifts): [number, number, number] {
  const { im } = shifts;
  const second = first + 1;
  const gap = top(first, first) - shifts.first;
  const size = Math.abs(gap) + Math.abs(im) + Math.abs(top(second, first));
  const below = top(second, first) / size;
  return [
    (top(first, first) - shifts.second) * (gap / size) + im * (im / size) + top(first, second) * below,
    below * (gap + (top(second, second) - shifts.second)),
    below * top(first + 2, second),
  ];
}
