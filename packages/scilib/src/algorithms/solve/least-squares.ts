// Least squares for a matrix of any shape and rank. QR does the work when the rank is clearly full. Otherwise the
// singular values decide it, since pivoted QR can be fooled (Kahan, 1966).
import { type Scratch, withScratch } from '@coslib/word/library';
import { exponentOf, largerPart, shiftElements, shifted } from '../dense/exponents.ts';
import { divideVector, type Field } from '../dense/field.ts';
import {
  adjointCopy,
  asReal,
  clearBelowDiagonal,
  clearOver,
  copyOver,
  indexOf,
  scratchCopyOver,
  scratchOver,
} from '../dense/field-matrix.ts';
import { addProductOver, solveLowerOver, solveUpperOver } from '../dense/field-products.ts';
import { isUneven, permuteRows, rowSizes } from '../dense/grading.ts';
import { applyReflectors } from '../dense/householder.ts';
import { block, type Matrix, transposed } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude } from '../dense/scaling.ts';
import { decomposeUncorrected } from '../eigen/singular.ts';
import { upperTriangleOf } from '../factor/columns.ts';
import { estimateUnguarded, oneNorm, triangularCondition } from '../factor/condition.ts';
import { factorGradedQr } from '../factor/graded-qr.ts';
import { factorQr } from '../factor/qr.ts';

/** How far the condition estimate is allowed to be out before it could hide a deficient rank. */
const ESTIMATE_MARGIN = 100;
/** Columns whose lengths are within this ratio are taken to be in the same units. */
const LIKE_UNITS = 4;
/** No coefficient above this is taken for a rounding error in a dependence among columns. */
const LARGEST_NOISE = 1e-11;

/** How the rank is decided. */
export interface RankRule {
  /** Singular values up to this, relative to the largest, count as 0. */
  readonly tolerance: number;
  /** Whether the columns are first brought to like lengths. */
  readonly ignoresUnits: boolean;
}

/** How many of the descending singular values are above `tolerance` times the first. */
export function rankOf(values: Float64Array, tolerance: number): number {
  let rank = 0;
  while (rank < values.length && values[rank] > tolerance * values[0]) rank++;
  return rank;
}

function clearlyFullRank<T>(field: Field<T>, scratch: Scratch, factors: Matrix, tolerance: number): boolean {
  const r = upperTriangleOf(field, factors);
  const quick = field.width === 1 ? estimateUnguarded(r, 0, oneNorm(r)) : 0;
  const rcond = quick || triangularCondition(r, 'upper', scratch.array(Float64Array, field.width * r.n));
  return rcond > ESTIMATE_MARGIN * r.n * tolerance;
}

/** The shortest x with M x = c for independent rows: with Mᴴ = Q R, it is Q (R⁻ᴴ c, 0). */
function solveShortest<T>(field: Field<T>, factors: Matrix, tau: Float64Array, c: Matrix, x: Matrix): void {
  clearOver(field, x);
  copyOver(field, c, block(x, 0, 0, c.rows));
  solveLowerOver(field, transposed(factors), block(x, 0, 0, c.rows), 'stored', true);
  applyReflectors(field, factors, tau, x, false);
}

/** The same from the adjoint of M, whose row j is first multiplied by 2^units[j]. It and `c` are destroyed. */
function solveShortestInUnits<T>(field: Field<T>, adjoint: Matrix, units: number[], c: Matrix, x: Matrix): void {
  shiftElements(field, adjoint, (j) => units[j]);
  const { tau, rowOrder, columnOrder } = factorGradedQr(field, adjoint);
  permuteRows(field, c, columnOrder, 'gather');
  solveShortest(field, adjoint, tau, c, x);
  permuteRows(field, x, rowOrder, 'scatter');
}

/**
 * Rewrites Vᴴ y = c as (I W) y = c, with the columns of I wherever pivoting puts them, and zeroes the elements of W
 * that are only rounding errors. Left in, they would tie together columns whose units differ by more than their size.
 */
function toEchelonForm<T>(field: Field<T>, scratch: Scratch, v: Matrix, c: Matrix, noise: number): void {
  const rank = v.cols;
  const rows = adjointCopy(field, scratch, v);
  const { tau, rowOrder, columnOrder } = factorGradedQr(field, rows);
  const [lead, w] = [block(rows, 0, 0, rank, rank), block(rows, 0, rank)];
  permuteRows(field, c, rowOrder, 'gather');
  applyReflectors(field, lead, tau, c, true);
  for (const side of [c, w]) solveUpperOver(field, lead, side);
  clearOver(field, v);
  for (let k = 0; k < rank; k++) {
    field.set(v.data, indexOf(v, columnOrder[k], k), field.fromReal(1));
    for (let j = 0; j < w.cols; j++) {
      const at = indexOf(w, k, j);
      if (largerPart(field.width, w.data, at) > noise)
        field.set(v.data, indexOf(v, columnOrder[rank + j], k), field.conjugate(field.get(w.data, at)));
    }
  }
}

/** A problem whose matrix has had column j divided by 2^units[j]. Without `units`, all are in the same. */
interface Scaled {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly units: number[] | undefined;
}

function toGivenUnits<T>(field: Field<T>, units: number[] | undefined, x: Matrix): void {
  if (units) shiftElements(field, x, (j) => -units[j]);
}

/** Drops the singular values that count as 0. Returns the rank, or -1 if they were not found. */
function solveTruncated<T>(
  field: Field<T>,
  scratch: Scratch,
  { a, b, units }: Scaled,
  tolerance: number,
  x: Matrix,
  ifFull: () => number,
): number {
  const values = new Float64Array(Math.min(a.rows, a.cols));
  const [u, v] = [a.rows, a.cols].map((rows) => scratchOver(field, scratch, rows, values.length));
  if (decomposeUncorrected(field, scratchCopyOver(field, scratch, a), values, u, v) !== 0) return -1;
  const rank = rankOf(values, tolerance);
  if (rank === values.length) return ifFull();
  const [c, kept] = [scratchOver(field, scratch, rank, b.cols), block(v, 0, 0, v.rows, rank)];
  clearOver(field, c);
  clearOver(field, x);
  if (rank === 0) return 0;
  addProductOver(field, 1, transposed(block(u, 0, 0, u.rows, rank)), b, c, 'left');
  for (let k = 0; k < rank; k++) divideVector(field, c.cols, field.fromReal(values[k]), c.data, k, c.colStep);
  if (units) {
    toEchelonForm(field, scratch, kept, c, Math.min(LARGEST_NOISE, (16 * EPSILON * values[0]) / values[rank - 1]));
    solveShortestInUnits(field, kept, units, c, x);
  } else addProductOver(field, 1, kept, c, x);
  return rank;
}

function solveWide<T>(field: Field<T>, scratch: Scratch, problem: Scaled, tolerance: number, x: Matrix): number {
  const { a, b, units } = problem;
  const [factors, tau] = [adjointCopy(field, scratch, a), new Float64Array(a.rows)];
  factorQr(field, factors, tau);
  const ifFull = (): number => {
    if (units) solveShortestInUnits(field, adjointCopy(field, scratch, a), units, b, x);
    else solveShortest(field, factors, tau, b, x);
    return a.rows;
  };
  return clearlyFullRank(field, scratch, factors, tolerance)
    ? ifFull()
    : solveTruncated(field, scratch, problem, tolerance, x, ifFull);
}

function solveTall<T>(
  field: Field<T>,
  scratch: Scratch,
  { a, b, units }: Scaled,
  tolerance: number,
  x: Matrix,
): number {
  const tau = new Float64Array(a.cols);
  factorQr(field, a, tau);
  applyReflectors(field, a, tau, b, true);
  const reduced = { a: block(a, 0, 0, a.cols), b: block(b, 0, 0, a.cols), units };
  clearBelowDiagonal(field, reduced.a);
  const ifFull = (): number => {
    copyOver(field, reduced.b, x);
    solveUpperOver(field, reduced.a, x);
    toGivenUnits(field, units, x);
    return a.cols;
  };
  return clearlyFullRank(field, scratch, reduced.a, tolerance)
    ? ifFull()
    : solveTruncated(field, scratch, reduced, tolerance, x, ifFull);
}

/** The exponent of each column's length, or of its largest element if that overflows. A zero column has the largest. */
function lengthExponents<T>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
): { exponents: number[]; largest: number; isUneven: boolean } {
  const lengths = scratch.array(Float64Array, a.cols);
  let longest = 0;
  for (let j = 0; j < a.cols; j++) {
    lengths[j] = Math.min(field.norm(a.rows, a.data, indexOf(a, 0, j), 1), Number.MAX_VALUE);
    longest = Math.max(longest, lengths[j]);
  }
  const largest = exponentOf(longest || 1);
  const exponents: number[] = [];
  for (let j = 0; j < a.cols; j++) exponents.push(lengths[j] === 0 ? largest : exponentOf(lengths[j]));
  return {
    exponents,
    largest,
    isUneven: isUneven(lengths, LIKE_UNITS),
  };
}

/** Lengths with exponents up to this in magnitude need no scaling to stay in range. */
const SAFE_EXPONENT = 200;

/** If a solution overflows on the way, it is sought again for a right-hand side smaller by 2 to this power. */
const HEADROOM = 700;

/** As `solveLeastSquares`, with each column of b first brought to a length of 2^-`headroom` if that is not 0. */
function solveScaled<T>(field: Field<T>, a: Matrix, b: Matrix, rule: RankRule, headroom: number, x: Matrix): number {
  return withScratch((scratch) => {
    const matrix = scratchCopyOver(field, scratch, a);
    const sides = scratchCopyOver(field, scratch, b);
    const [columns, ofB] = [lengthExponents(field, scratch, a), lengthExponents(field, scratch, b).exponents];
    const hasUnits = rule.ignoresUnits && columns.isUneven;
    // The solution is found for A over 2^common, with the units spread to both sides of 1.
    const middle = hasUnits
      ? (columns.exponents.reduce((x, y) => Math.min(x, y)) + columns.largest) >> 1
      : columns.largest;
    const common = Math.abs(middle) > SAFE_EXPONENT ? middle : 0;
    if (hasUnits || common !== 0) shiftElements(field, matrix, (_, j) => (hasUnits ? -columns.exponents[j] : -common));
    const shiftsB = ofB.some((exponent) => Math.abs(exponent) > SAFE_EXPONENT) || common !== 0 || headroom !== 0;
    if (shiftsB) shiftElements(field, sides, (_, j) => -ofB[j] - headroom);
    const problem = {
      a: matrix,
      b: sides,
      units: hasUnits ? columns.exponents.map((exponent) => exponent - common) : undefined,
    };
    const rank = (a.rows < a.cols ? solveWide : solveTall)(field, scratch, problem, rule.tolerance, x);
    if (shiftsB) shiftElements(field, x, (_, j) => ofB[j] + headroom - common);
    return rank;
  });
}

/**
 * Fills `x` with the shortest of the solutions that make b - A x shortest. All are in the shared memory, and `a` and `b`
 * are kept. Returns the rank, or -1 if an iteration failed. Elements beyond the range are infinities, or if they are so
 * far beyond it that others were lost too, NaN.
 */
export function solveLeastSquares<T>(field: Field<T>, a: Matrix, b: Matrix, rule: RankRule, x: Matrix): number {
  const rank = solveScaled(field, a, b, rule, 0, x);
  if (rank < 0 || Number.isFinite(largestMagnitude(asReal(field, x)))) return rank;
  withScratch((scratch) => {
    const again = scratchOver(field, scratch, x.rows, x.cols);
    solveScaled(field, a, b, rule, HEADROOM, again);
    // The first try lost less to underflow, so what it did find is kept.
    const [found, spare] = [asReal(field, x), asReal(field, again)];
    for (let j = 0; j < found.cols; j++) {
      for (let i = 0, at = indexOf(found, 0, j); i < found.rows; i++, at++)
        if (!Number.isFinite(found.data[at])) found.data[at] = spare.data[indexOf(spare, i, j)];
    }
  });
  return rank;
}

/** Fills `x` with V S⁻¹ Uᴴ over the singular values above the tolerance. `a` is destroyed. Returns the SVD's status. */
export function pseudoInverse<T>(field: Field<T>, a: Matrix, tolerance: number, x: Matrix): number {
  return withScratch((scratch) => {
    const values = new Float64Array(Math.min(a.rows, a.cols));
    const [u, v] = [a.rows, a.cols].map((rows) => scratchOver(field, scratch, rows, values.length));
    const status = decomposeUncorrected(field, a, values, u, v);
    const rank = rankOf(values, tolerance);
    for (let k = 0; k < rank; k++) divideVector(field, v.rows, field.fromReal(values[k]), v.data, indexOf(v, 0, k), 1);
    clearOver(field, x);
    addProductOver(field, 1, block(v, 0, 0, v.rows, rank), transposed(block(u, 0, 0, u.rows, rank)), x, 'right');
    return status;
  });
}

/** The length of b - A x for one column, whose terms are scaled down first so that they can cancel. */
function residualInRange<T>(field: Field<T>, a: Matrix, b: Matrix, x: Matrix): number {
  if (!Number.isFinite(largestMagnitude(asReal(field, x)))) return Number.POSITIVE_INFINITY;
  const columnSizes = rowSizes(field, transposed(a));
  let top = exponentOf(largestMagnitude(asReal(field, b)) || 1);
  for (let j = 0; j < a.cols; j++)
    top = Math.max(top, exponentOf(columnSizes[j]) + exponentOf(largerPart(field.width, x.data, indexOf(x, j, 0))));
  const drop = Math.max(0, top - 960);
  return withScratch((scratch) => {
    const [residual, scaled] = [scratchCopyOver(field, scratch, b), scratchCopyOver(field, scratch, x)];
    for (const m of [residual, scaled]) shiftElements(field, m, () => -drop);
    addProductOver(field, -1, a, scaled, residual);
    return shifted(field.norm(b.rows, residual.data, 0, 1), drop);
  });
}

/** The length of each column of B - A X. It is Infinity for a column of X that is not finite. */
export function residualLengths<T>(field: Field<T>, a: Matrix, b: Matrix, x: Matrix): number[] {
  return withScratch((scratch) => {
    const residual = scratchCopyOver(field, scratch, b);
    addProductOver(field, -1, a, x, residual);
    const lengths: number[] = [];
    for (let j = 0; j < b.cols; j++) {
      const length = field.norm(b.rows, residual.data, indexOf(residual, 0, j), 1);
      lengths.push(
        Number.isFinite(length)
          ? length
          : residualInRange(field, a, block(b, 0, j, b.rows, 1), block(x, 0, j, x.rows, 1)),
      );
    }
    return lengths;
  });
}
