// What the QR and QZ iterations on Hessenberg matrices have in common. Matrices are scaled to about 1.
import type { Field } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import type { Matrix } from '../dense/matrix.ts';
import { EPSILON, VANISHING } from '../dense/scaling.ts';
import { eigenvaluePair } from './two-by-two.ts';

/** After this many sweeps without a deflation, one is made with shifts that break any cycle. */
const STALL = 10;

export function sweepLimit(n: number): number {
  return 30 * Math.max(n, 10);
}

export function isStalled(sweeps: number): boolean {
  return sweeps > 0 && sweeps % STALL === 0;
}

/** Small eigenvalues are first sought to their own precision, and failing that to the matrix's. */
export function deflationFloor(sweeps: number): number {
  return sweeps < 3 * STALL ? VANISHING : EPSILON;
}

/** Zeroes the lowest negligible subdiagonal element above row `last`, and returns the first row of the block below. */
export function splitBlock<T>(field: Field<T>, h: Matrix, low: number, last: number, floor: number): number {
  let below = field.size(elementOf(field, h, last, last));
  for (let row = last; row > low; row--) {
    const above = field.size(elementOf(field, h, row - 1, row - 1));
    if (field.size(elementOf(field, h, row, row - 1)) <= Math.max(floor, (EPSILON / 2) * (above + below))) {
      setElement(field, h, row, row - 1, field.fromReal(0));
      return row;
    }
    below = above;
  }
  return low;
}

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
  const [second, prior] = [first + 1, last - 1];
  const pair = eigenvaluePair(bottom(prior, prior), bottom(prior, last), bottom(last, prior), bottom(last, last));
  let [re, im] = [pair.second, pair.im];
  if (isStalled(sweeps)) {
    const [m, corner, row] = sweeps % (2 * STALL) === 0 ? [top, first, first + 2] : [bottom, last, last];
    const radius = Math.abs(m(row, row - 1)) + Math.abs(m(row - 1, row - 2));
    [re, im] = [m(corner, corner) + radius * Math.cos(sweeps), radius * Math.sin(sweeps)];
  }
  const gap = top(first, first) - re;
  const size = Math.abs(gap) + Math.abs(im) + Math.abs(top(second, first));
  const below = top(second, first) / size;
  return [
    gap * (gap / size) + im * (im / size) + top(first, second) * below,
    below * (gap + (top(second, second) - re)),
    below * top(first + 2, second),
  ];
}
