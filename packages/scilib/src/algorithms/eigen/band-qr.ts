// The QR iteration on a symmetric band matrix (Martin, Reinsch and Wilkinson, 1970). A step factors A - shift = Q R and
// forms R Q, which has the same band and eigenvalues, at a cost of O(n width²). With the shift near an eigenvalue, the
// last row soon vanishes.

import { REAL } from '../dense/field.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { applyReflector, makeReflector } from '../dense/householder.ts';
import { block, columnMajor, copyMatrix, fillMatrix, type Matrix, transposed } from '../dense/matrix.ts';
import { columnOf, EPSILON, scaleMatrix, scaleToUnit } from '../dense/scaling.ts';
import { axpy, dot, norm, scale } from '../vector/strided.ts';
import { type Band, bandMatrix, copyDiagonals, diagonalOf } from './band.ts';
import { ShiftedBandSolver } from './band-solver.ts';
import { fillStartVector } from './start-vector.ts';
import { diagonalizeTridiagonal, wilkinsonShift } from './tridiagonal-ql.ts';

const LANCZOS_STEPS = 60;
/** Each step at the wanted eigenvalue brings its vector 16 digits nearer to showing in the last row. */
const AIMED_STEPS = 20;
const MOST_STEPS = AIMED_STEPS + 30;

/** The eigenvalue nearest 0, by Lanczos's method on the inverse, where it is the largest. */
function nearestEigenvalue(band: Band): number {
  const solver = new ShiftedBandSolver(band);
  const { n } = band;
  solver.shiftBy(0);
  const [d, e] = [new Float64Array(LANCZOS_STEPS), new Float64Array(LANCZOS_STEPS)];
  let [previous, current, next] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  fillStartVector(current, 1, 0);
  let steps = 0;
  for (let length = norm(n, current, 0, 1); steps < LANCZOS_STEPS; ) {
    scale(n, 1 / length, current, 0, 1);
    next.set(current);
    solver.solve(next);
    axpy(n, -length, previous, 0, 1, next, 0, 1);
    d[steps] = dot(n, current, 0, 1, next, 0, 1);
    axpy(n, -d[steps], current, 0, 1, next, 0, 1);
    length = e[steps] = norm(n, next, 0, 1);
    if (!(length > EPSILON * Math.abs(d[steps++]))) break;
    [previous, current, next] = [current, next, previous];
  }
  diagonalizeTridiagonal(steps, d, e);
  return 1 / d[REAL.largestAt(steps, d, 0, 1)] / solver.factor || 0;
}

function shiftDiagonal(a: Matrix, shift: number): void {
  for (let k = 0; k < a.rows; k++) a.data[indexOf(a, k, k)] -= shift;
}

/** Replaces the lower triangle of A = Q R by that of R Q. The band has room for R above. */
function qrStep(a: Matrix, width: number): void {
  const n = a.rows;
  for (let k = 1; k <= 2 * width; k++) {
    if (k <= width) copyMatrix(diagonalOf(a, k), diagonalOf(a, -k));
    else fillMatrix(diagonalOf(a, -k), 0);
  }
  const reflectors = columnMajor(new Float64Array(n * (width + 1)), width + 1, width + 1, n);
  const tau = new Float64Array(n);
  for (let k = 0; k < n - 1; k++) {
    const rows = Math.min(width + 1, n - k);
    const column = block(a, k, k, rows, 1);
    tau[k] = makeReflector(REAL, rows, a.data, column.offset, 1);
    applyReflector(REAL, column, tau[k], block(a, k, k + 1, rows, Math.min(2 * width, n - k - 1)));
    copyMatrix(column, block(reflectors, 0, k));
    fillMatrix(block(column, 1, 0), 0);
  }
  for (let k = 0; k < n - 1; k++) {
    const rows = Math.min(width + 1, n - k);
    applyReflector(REAL, block(reflectors, 0, k), tau[k], transposed(block(a, k, k, rows, rows)));
  }
}

/** Wilkinson's shift for the plane of the last axis and the rest of the last row, as if the band were tridiagonal. */
function cornerShift(a: Matrix, width: number): number {
  const last = a.rows - 1;
  const element = (i: number, j: number): number => a.data[indexOf(a, Math.max(i, j), Math.min(i, j))];
  const joint = norm(width, a.data, indexOf(a, last, last - width), a.colStep);
  let far = 0;
  for (let i = last - width; i < last; i++) {
    for (let j = last - width; j < last; j++) {
      far += (element(last, i) / joint) * element(i, j) * (element(last, j) / joint);
    }
  }
  return wilkinsonShift(element(last, last), joint, far);
}

/** The sum of the magnitudes in the last row, short of the diagonal. */
export function lastRowSize({ n, width, diagonal }: Band): number {
  let size = 0;
  for (let k = 1; k <= width; k++) size += Math.abs(diagonal(k).data[indexOf(diagonal(k), n - 1 - k, 0)]);
  return size;
}

/**
 * Takes the eigenvalue nearest 0 off the diagonal, and transforms the band until its last row is zero, which it is
 * taken to be once it is lost in rounding beside `size`. A matrix that is not finite gives a NaN shift.
 */
export function deflateLastRow(band: Band, size: number): { shift: number; converged: boolean } {
  const { n, width } = band;
  const a = bandMatrix(n, width, 2 * width);
  const elements = columnOf(a.data, 0, a.data.length);
  copyDiagonals(band, 0, width, a);
  const factor = scaleToUnit(elements);
  if (Number.isNaN(factor)) return { shift: factor, converged: false };
  const work: Band = { n, width, diagonal: (k) => diagonalOf(a, Math.abs(k)) };
  const element = (row: number, col: number): number => a.data[indexOf(a, row, col)];
  let total = 0;
  const shiftBy = (shift: number): void => {
    shiftDiagonal(a, shift);
    total += shift;
  };
  const isDone = (step: number): boolean =>
    lastRowSize(work) <= EPSILON * (step < MOST_STEPS - 15 ? Math.min(size * factor, 1) : 1);
  let step = 0;
  for (let aimed = true; step < MOST_STEPS && !isDone(step); step++) {
    const [corner, joints] = [element(n - 1, n - 1), lastRowSize(work)];
    // Once the last row is small and close to the aim, its own shift is the better one.
    aimed &&= step < AIMED_STEPS && !(step > 0 && Math.abs(corner) + joints < 1e-6 * Math.abs(total));
    if (step === 0) shiftBy(nearestEigenvalue(work));
    else if (!aimed) shiftBy(cornerShift(a, width));
    qrStep(a, width);
  }
  const converged = isDone(step);
  if (converged) {
    shiftBy(element(n - 1, n - 1));
    fillMatrix(block(a, n - 1, n - 1 - width, 1, width + 1), 0);
  }
  scaleMatrix(elements, 1 / factor);
  for (let k = 0; k <= width; k++) copyMatrix(diagonalOf(a, k), band.diagonal(k));
  return { shift: total / factor, converged };
}
