// Rows and columns of A x = λ B x can be exchanged and scaled apart from each other without changing the eigenvalues.
import { withScratch } from '@coslib/word/library';
import { exponentOf, largerPart, shiftElements, topExponent } from '../dense/exponents.ts';
import { type Field, REAL } from '../dense/field.ts';
import { asReal, copyOver, indexOf, scratchCopyOver } from '../dense/field-matrix.ts';
import { descendingOrder, isBadlyScaled, permuteBothSides, permuteRows } from '../dense/grading.ts';
import { block, columnMajor, type Matrix, transposed } from '../dense/matrix.ts';
import { largestMagnitude } from '../dense/scaling.ts';
import { isolateEigenvalues, unbalance } from './balance.ts';

const MOST_SWEEPS = 200;
/** A sweep that changes no exponent by more than this is the last. */
const SETTLED = 0.05;
/** Scalings that span fewer powers of two than this gain nothing. */
const LEAST_SPAN = 6;

/** Turns eigenvectors of the balanced pair into those of the given one. `im` tells which real columns are pairs. */
export type Restore = (z: Matrix, im: Float64Array) => void;

/** Exchanges rows and columns alike, so that both matrices are triangular as far as their zeros allow. */
function isolate<T>(field: Field<T>, a: Matrix, b: Matrix): Int32Array {
  const n = a.rows;
  const pattern = columnMajor(new Float64Array(n * n), n, n, n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      const sizeIn = (m: Matrix): number => largerPart(field.width, m.data, indexOf(m, i, j));
      pattern.data[i + j * n] = sizeIn(a) || sizeIn(b);
    }
  }
  const record = new Float64Array(n);
  const window = isolateEigenvalues(REAL, pattern, record);
  // Undoing the exchanges on a count shows where each row went.
  const places = Float64Array.from(record, (_, i) => -i);
  unbalance(REAL, columnMajor(places, n, n, 1), window, record);
  const order = descendingOrder(places);
  if (order.some((from, to) => from !== to)) for (const m of [a, b]) permuteBothSides(field, m, order);
  return order;
}

/** The base-2 logarithms of the elements' sizes. */
function logarithms<T>({ width }: Field<T>, m: Matrix): Matrix {
  const n = m.rows;
  const logs = Float64Array.from({ length: n * n }, (_, at) =>
    Math.log2(largerPart(width, m.data, indexOf(m, at % n, Math.floor(at / n)))),
  );
  return columnMajor(logs, n, n, n);
}

/** The logarithm of the sum of 2 to the power of each term. */
function logSum(count: number, term: (k: number) => number): number {
  let largest = Number.NEGATIVE_INFINITY;
  for (let k = 0; k < count; k++) largest = Math.max(largest, term(k));
  if (largest === Number.NEGATIVE_INFINITY) return largest;
  let total = 0;
  for (let k = 0; k < count; k++) total += Math.exp(Math.LN2 * (term(k) - largest));
  return largest + Math.log2(total);
}

/**
 * Exponents that give each row and each column of the two matrices together the same sum (Lemonnier and Van Dooren,
 * 2006), with both matrices weighted alike.
 */
function evenSums(logs: Matrix[]): [Float64Array, Float64Array] {
  const n = logs[0].rows;
  const [rows, columns] = [new Float64Array(n), new Float64Array(n)];
  const sumsOf = (m: Matrix, others: Float64Array): Float64Array =>
    others.map((_, i) => logSum(n, (j) => m.data[indexOf(m, i, j)] + others[j]));
  const even = (views: Matrix[], own: Float64Array, others: Float64Array): number => {
    const sums = views.map((m) => sumsOf(m, others));
    const totals = sums
      .map((sum) => logSum(n, (i) => sum[i] + own[i]))
      .map((total) => (Number.isFinite(total) ? total : 0));
    let change = 0;
    for (let i = 0; i < n; i++) {
      const wanted = -logSum(2, (k) => sums[k][i] - totals[k]) - Math.log2(n / 2);
      if (!Number.isFinite(wanted)) continue;
      change = Math.max(change, Math.abs(wanted - own[i]));
      own[i] = wanted;
    }
    return change;
  };
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    if (Math.max(even(logs, rows, columns), even(logs.map(transposed), columns, rows)) < SETTLED) break;
  }
  return [rows.map(Math.round), columns.map(Math.round)];
}

function span(exponents: Float64Array): number {
  return exponents.reduce((x, y) => Math.max(x, y)) - exponents.reduce((x, y) => Math.min(x, y));
}

/**
 * Permutes two finite matrices in place, and scales them if that evens out both. A scaling that is a compromise
 * between them costs the eigenvalues that were well determined more than it gives the others.
 */
export function balancePencil<T>(field: Field<T>, a: Matrix, b: Matrix): Restore {
  const order = isolate(field, a, b);
  const unscaled: Restore = (z) => permuteRows(field, z, order, 'scatter');
  if (![a, b].some((m) => isBadlyScaled(field, m))) return unscaled;
  const [rows, columns] = evenSums([a, b].map((m) => logarithms(field, m)));
  if (span(rows) + span(columns) < LEAST_SPAN) return unscaled;
  const tops = [a, b].map((m) => topExponent(field, m, (i, j) => rows[i] + columns[j]));
  const given = [a, b].map((m) => exponentOf(largestMagnitude(asReal(field, m)) || 1));
  // One more factor, common to both, keeps alpha and beta from growing beyond the matrices that were given.
  const common = Math.max(Math.min(given[0] - tops[0], given[1] - tops[1]), -900 - Math.min(...tops));
  const offset = Math.min(common, 1020 - Math.max(...tops));
  const isEven = withScratch((scratch) => {
    const scaled = [a, b].map((m) => scratchCopyOver(field, scratch, m));
    for (const m of scaled) shiftElements(field, m, (i, j) => rows[i] + columns[j] + offset);
    if (scaled.some((m) => isBadlyScaled(field, m))) return false;
    for (const [k, m] of [a, b].entries()) copyOver(field, scaled[k], m);
    return true;
  });
  if (!isEven) return unscaled;
  return (z, im) => {
    for (let j = 0, cols = 1; j < z.cols; j += cols) {
      cols = field.width === 1 && im[j] !== 0 ? 2 : 1;
      const vector = block(z, 0, j, z.rows, cols);
      const top = topExponent(field, vector, (i) => columns[i]);
      shiftElements(field, vector, (i) => columns[i] - top);
    }
    unscaled(z, im);
  };
}
