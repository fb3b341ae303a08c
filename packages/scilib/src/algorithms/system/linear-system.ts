// A square system, full or band, solved as well as its own condition allows, whatever units it is in.
//
// Most matrices take the plain way: LU with partial pivoting, as they are. That is not enough if the rows differ much
// in size, the elements are near the ends of the range, the pivots grow, or the matrix looks singular. It is then
// scaled by a matching and factored again, with complete pivoting if need be, and its solutions are refined.
import { type Scratch, withScratch } from '@coslib/word/library';
import { systemKernel } from '../../generated/system.ts';
import { largerPart, shifted } from '../dense/exponents.ts';
import { asReal, copyOver, scratchOver, setIdentity } from '../dense/field-matrix.ts';
import { hasZeros, isUneven, permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { EPSILON } from '../dense/scaling.ts';
import { addressOfColumns, Columns, copyColumns, matrixOf, zeroOnDiagonal } from '../factor/columns.ts';
import { estimateUnguarded, oneNorm } from '../factor/condition.ts';
import { factorBlocked, LARGEST_UNPACKED } from '../factor/lu.ts';
import { factorBandLu } from '../factor/lu-band.ts';
import { estimateFactored, invertFactored } from '../factor/lu-solve.ts';
import { sum } from '../vector/strided.ts';
import { orderByBlocks } from './block-order.ts';
import { type Exponents, matchingExponents } from './matching.ts';
import { solveRefined } from './refinement.ts';
import {
  factorWithCompletePivoting,
  isFull,
  type ScaledLu,
  solveAsScaled,
  solveInRange,
  suitsKernels,
} from './scaled-lu.ts';
import { reciprocalUnitlessCondition } from './unitless-condition.ts';

/** Between this and its reciprocal, the largest element of a matrix or a right-hand side leaves room for all steps. */
const SAFE_SIZE = 1e100;
/** Rows within this ratio of each other mislead the pivoting too little to be worth scaling. */
const EVEN_ROWS = 1000;
/** A determinant with a pivot this far below the norm may owe that to the units. */
const DOUBTFUL_PIVOT = 1e-8;

export interface LinearSystem<T> {
  /** The matrix as it was given. A band includes the zeroed diagonals for the fill-in. */
  readonly a: Columns<T>;
  readonly lu: ScaledLu<T>;
  /** Whether solutions need refining. */
  readonly isDelicate: boolean;
  /** The reciprocal condition, in the best units that were needed to lift it above the tolerance. 0 for a zero pivot. */
  readonly rcond: number;
}

function isSafe(size: number): boolean {
  return size < SAFE_SIZE && size > 1 / SAFE_SIZE;
}

function areEven(rowSums: Float64Array): boolean {
  return isSafe(rowSums[0]) && !isUneven(rowSums, EVEN_ROWS);
}

function growthLimit<T>(a: Columns<T>): number {
  return 8 + Math.min(a.n, a.layout.above);
}

function hasEvenRows<T>(scratch: Scratch, a: Columns<T>): boolean {
  const { n, data, field } = a;
  const sizes = scratch.array(Float64Array, n);
  for (let i = 0; i < n; i++) sizes[i] = 0;
  for (let j = 0; j < n; j++) {
    for (let i = a.top(j), at = a.at(i, j), end = a.end(j); i < end; i++, at++)
      sizes[i] += largerPart(field.width, data, at);
  }
  return areEven(sizes);
}

/**
 * Whether a column of U is larger than the same column of A by more than partial pivoting almost ever makes it, as
 * for Wilkinson's matrix and some from boundary-value problems (Wright, 1993).
 */
function hasGrown<T>(a: Columns<T>, factors: Columns<T>): boolean {
  const { width } = a.field;
  const limit = growthLimit(a);
  for (let j = 0; j < a.n; j++) {
    const [top, start] = [a.top(j), width * a.at(a.top(j), j)];
    const given = sum(width * (a.end(j) - top), a.data, start, 1, true);
    if (!(sum(width * (j + 1 - top), factors.data, start, 1, true) <= limit * given)) return true;
  }
  return false;
}

function copyOf<T>(scratch: Scratch, a: Columns<T>): Columns<T> {
  const copy = new Columns('', a.field, scratch.array(Float64Array, a.data.length), a.n, a.layout);
  copyColumns(a, copy);
  return copy;
}

function factorPartially<T>(scratch: Scratch, a: Columns<T>): ScaledLu<T> {
  const factors = copyOf(scratch, a);
  const ipvt = scratch.array(Int32Array, a.n);
  if (isFull(a)) factorBlocked(a.field, matrixOf(factors), ipvt);
  else factorBandLu(factors, ipvt);
  return { factors, ipvt, norm: oneNorm(a) };
}

/** As `factorPlainly`, with the copy and all the measures of A made in one pass. */
function factorPlainlyInKernels<T>(scratch: Scratch, a: Columns<T>): ScaledLu<T> | undefined {
  const { n, field, layout } = a;
  const kernel = systemKernel();
  const factors = new Columns('', field, scratch.array(Float64Array, a.data.length), n, layout);
  const copy = addressOfColumns(factors);
  const rowSums = scratch.array(Float64Array, n);
  const columnSums = scratch.bytes(8 * n);
  const norm = kernel.copyAndMeasure(n, addressOfColumns(a), 8 * layout.step, copy, rowSums.byteOffset, columnSums);
  if (!areEven(rowSums)) return undefined;
  const ipvt = scratch.array(Int32Array, n);
  factorBlocked(field, matrixOf(factors), ipvt);
  return kernel.hasGrown(n, copy, 8 * layout.step, columnSums, growthLimit(a)) ? undefined : { factors, ipvt, norm };
}

/** The plain factors, if they can be trusted as far as can be told without the condition. */
function factorPlainly<T>(scratch: Scratch, a: Columns<T>): ScaledLu<T> | undefined {
  if (suitsKernels(a)) return factorPlainlyInKernels(scratch, a);
  if (a.n > 0 && !hasEvenRows(scratch, a)) return undefined;
  const lu = factorPartially(scratch, a);
  return hasGrown(a, lu.factors) ? undefined : lu;
}

function scaledCopy<T>(scratch: Scratch, a: Columns<T>, { rows, columns }: Exponents): Columns<T> {
  const copy = copyOf(scratch, a);
  const { width } = a.field;
  for (let j = 0; j < a.n; j++) {
    for (let i = a.top(j), at = width * a.at(i, j), end = a.end(j); i < end; i++) {
      for (let part = 0; part < width; part++, at++) copy.data[at] = shifted(a.data[at], rows[i] + columns[j]);
    }
  }
  return copy;
}

function conditionOf<T>({ factors, ipvt, norm }: ScaledLu<T>): number {
  if (suitsKernels(factors)) {
    const rcond = estimateUnguarded(factors, ipvt.byteOffset, norm);
    if (rcond > 0) return rcond;
  }
  if (zeroOnDiagonal(factors, 1) !== 0) return 0;
  return withScratch((scratch) =>
    estimateFactored(factors, ipvt, norm, scratch.array(Float64Array, factors.field.width * factors.n)),
  );
}

/** The factors of the matrix that zeros alone make singular stand for it: all zero. */
function singularFactors<T>(scratch: Scratch, a: Columns<T>): ScaledLu<T> {
  const factors = copyOf(scratch, a);
  factors.data.fill(0);
  const ipvt = scratch.array(Int32Array, a.n);
  for (let k = 0; k < a.n; k++) ipvt[k] = k + 1;
  return { factors, ipvt, norm: 0 };
}

/** The scaling by a matching, if there is one, and the reciprocal condition of the matrix so scaled. */
export function matchedCondition<T>(scratch: Scratch, a: Columns<T>): { exponents?: Exponents; rcond: number } {
  const exponents = matchingExponents(a);
  if (exponents === undefined) return { rcond: 0 };
  return { exponents, rcond: conditionOf(factorPartially(scratch, scaledCopy(scratch, a, exponents))) };
}

function factorDelicately<T>(scratch: Scratch, a: Columns<T>, tolerance: number, plain?: ScaledLu<T>): LinearSystem<T> {
  const exponents = matchingExponents(a);
  if (exponents === undefined) return { a, lu: singularFactors(scratch, a), isDelicate: false, rcond: 0 };
  const scaled = scaledCopy(scratch, a, exponents);
  const columnOrder = isFull(a) && hasZeros(a.field, matrixOf(a)) ? orderByBlocks(a, exponents) : undefined;
  const ordered = columnOrder ? copyOf(scratch, scaled) : scaled;
  if (columnOrder) permuteRows(a.field, transposed(matrixOf(ordered)), columnOrder, 'gather');
  let lu: ScaledLu<T> = { ...factorPartially(scratch, ordered), exponents, columnOrder };
  if (isFull(a) && hasGrown(ordered, lu.factors)) {
    copyColumns(scaled, lu.factors);
    lu = { ...lu, columnOrder: factorWithCompletePivoting(lu.factors, lu.ipvt) };
  }
  let rcond = conditionOf(lu);
  if (!(rcond > Math.max(tolerance, EPSILON)) && zeroOnDiagonal(lu.factors, 1) === 0) {
    // Both are estimates; the margin keeps the second from rescuing a matrix that is singular but for rounding.
    rcond = Math.max(rcond || Number.MIN_VALUE, reciprocalUnitlessCondition(scaled, lu) / (4 * a.n));
  }
  // Other pivots can turn the exact zero of a singular matrix into a rounding error.
  if (rcond <= EPSILON && plain && zeroOnDiagonal(plain.factors, 1) !== 0)
    return { a, lu: plain, isDelicate: false, rcond: 0 };
  return { a, lu, isDelicate: true, rcond };
}

/** Factors a finite matrix in the shared memory, which is kept. It is for the caller to compare `rcond` with `tolerance`. */
export function factorSystem<T>(scratch: Scratch, a: Columns<T>, tolerance: number): LinearSystem<T> {
  const lu = factorPlainly(scratch, a);
  const rcond = lu ? conditionOf(lu) : 0;
  if (lu && rcond > Math.max(tolerance, EPSILON)) return { a, lu, isDelicate: false, rcond };
  return factorDelicately(scratch, a, tolerance, lu);
}

/** A copy in ordinary arrays, which outlives the scratch. */
export function keepSystem<T>(system: LinearSystem<T>): LinearSystem<T> {
  const keep = (m: Columns<T>): Columns<T> => new Columns('', m.field, new Float64Array(m.data), m.n, m.layout);
  const lu = { ...system.lu, factors: keep(system.lu.factors), ipvt: new Int32Array(system.lu.ipvt) };
  return { ...system, lu, a: system.isDelicate ? keep(system.a) : lu.factors };
}

/** Replaces `b`, which is in the shared memory, by the solutions. Returns false if a band's pivots grew beyond mending. */
export function solveSystem<T>({ a, lu, isDelicate, rcond }: LinearSystem<T>, b: Matrix): boolean {
  const { field } = a;
  if (!isDelicate) {
    let inRange = true;
    const parts = asReal(field, b);
    for (let j = 0; j < b.cols && inRange; j++) {
      const size = sum(parts.rows, parts.data, parts.offset + j * parts.colStep, 1, true);
      inRange = size === 0 || isSafe(size);
    }
    if (inRange) solveAsScaled(lu, b);
    else solveInRange(lu, b);
    return true;
  }
  if (rcond <= EPSILON) {
    // Refinement would not converge.
    solveInRange(lu, b);
    return true;
  }
  const error = solveRefined(a, lu, b);
  return isFull(a) || error < 100 * a.n * EPSILON || oneNorm(lu.factors) < (100 + a.n) * lu.norm;
}

/** The inverse of a full matrix, in the shared memory. */
export function invertSystem<T>(scratch: Scratch, system: LinearSystem<T>): Matrix {
  const { factors, ipvt } = system.lu;
  const { field, n } = factors;
  const x = scratchOver(field, scratch, n, n);
  if (system.isDelicate) {
    setIdentity(field, x);
    solveSystem(system, x);
  } else if (field.width === 1 && n <= LARGEST_UNPACKED) {
    // For a small matrix, this is quicker than the way that skips the identity's zeros.
    setIdentity(field, x);
    solveAsScaled(system.lu, x);
  } else {
    copyOver(field, matrixOf(factors), x);
    invertFactored(field, x, ipvt);
  }
  return x;
}

/**
 * The inverse of a small real matrix that takes the plain way and is clearly not singular; otherwise undefined. The
 * inverse's own norm gives the condition, which spares the estimate.
 */
export function invertIfClear<T>(scratch: Scratch, a: Columns<T>, tolerance: number): Matrix | undefined {
  const { field, n } = a;
  const lu = suitsKernels(a) && n <= LARGEST_UNPACKED ? factorPlainlyInKernels(scratch, a) : undefined;
  if (lu === undefined) return undefined;
  const x = scratchOver(field, scratch, n, n);
  setIdentity(field, x);
  solveAsScaled(lu, x);
  const at = x.data.byteOffset;
  const sums = scratch.bytes(16 * n);
  const norm = systemKernel().copyAndMeasure(n, at, 8 * x.colStep, at, sums, sums + 8 * n);
  return 1 / (norm * lu.norm) > 2 * Math.max(tolerance, EPSILON) ? x : undefined;
}

/** The factors from which to take the determinant of a finite matrix in the shared memory. */
export function factorForDeterminant<T>(scratch: Scratch, a: Columns<T>): ScaledLu<T> {
  const lu = factorPlainly(scratch, a);
  let isClear = lu !== undefined;
  for (let k = 0; lu && isClear && k < a.n; k++)
    isClear = a.field.size(lu.factors.get(k, k)) > DOUBTFUL_PIVOT * lu.norm;
  return lu && isClear ? lu : factorDelicately(scratch, a, 0, lu).lu;
}
