// Any reduction of a sparse matrix sooner or later mixes a large row into a small one, and if those differ enough, even
// 31 digits are lost. Factoring x B - A afresh at each point, scaled by a matching, mixes none. That takes n times as
// long, so it is a last check, and only for such matrices.
import type { Complex } from '@coslib/word';
import { type Scratch, withScratch } from '@coslib/word/library';
import { type Field, REAL } from '../dense/field.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { hasZeros, isUneven, rowSizes } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { scratchMatrix } from '../dense/staging.ts';
import { columnsOf } from '../factor/columns.ts';
import { matchingExponents } from '../system/matching.ts';
import { eliminateCross } from '../wide/elimination.ts';
import { shift, widen } from '../wide/wide.ts';
import { type WideCopy, WideMatrix } from '../wide/wide-matrix.ts';
import type { Polynomial } from './characteristic.ts';
import { ComplexProduct } from './complex-product.ts';
import { polishRoots } from './roots.ts';

/** Above this order the check would take more than a few seconds. */
const LARGEST_ORDER = 150;
/** Rows or columns within this ratio of each other cannot cost a reduction all of its spare digits. */
const SPARE = 1e14;

/** Whether a matrix has zeros, and rows or columns so unlike that a reduction may lose eigenvalues. */
export function isWildlySparse<T>(field: Field<T>, a: Matrix): boolean {
  return [a, transposed(a)].some((side) => isUneven(rowSizes(field, side), SPARE)) && hasZeros(field, a);
}

/** The determinant of `m`, which is destroyed. */
function determinantOf(scratch: Scratch, m: WideMatrix): ComplexProduct {
  const [n, sizes, product] = [m.rows, scratchMatrix(scratch, m.rows, m.rows), new ComplexProduct()];
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) sizes.data[indexOf(sizes, i, j)] = m.size(i, j);
  const matching = matchingExponents(columnsOf(REAL, sizes));
  if (matching === undefined) product.multiply(0, 0);
  for (let j = 0; matching && j < n; j++) {
    const { rows, columns } = matching;
    for (let i = 0; i < n; i++) if (m.size(i, j) !== 0) m.set(i, j, shift(m.get(i, j), rows[i] + columns[j]));
    product.exponent -= rows[j] + columns[j];
  }
  for (let k = 0; k < n && (product.re !== 0 || product.im !== 0); k++) {
    const row = m.largestAt(k, k);
    m.swapRows(k, row);
    const [{ re, im }, sign] = [m.get(k, k), row === k ? 1 : -1];
    product.multiply(sign * re, sign * im);
    eliminateCross(m, undefined, k);
  }
  return product;
}

/** det(x B - A) / det B. */
function characteristicOfPair(a: WideMatrix, b: WideMatrix): Polynomial {
  const combine = (x: Complex, ofA: number): ComplexProduct =>
    withScratch((scratch) => {
      const m = new WideMatrix(scratch, x.im === 0 ? a.width : 2, a.rows, a.cols);
      for (let j = 0; j < a.cols; j++) {
        m.addColumn(j, widen(x.re, x.im), b, j);
        m.addColumn(j, widen(ofA), a, j);
      }
      return determinantOf(scratch, m);
    });
  const leading = combine(widen(1), 0);
  return (x) => combine(x, -1).dividedBy(leading);
}

/**
 * The eigenvalues of `above` over the regular `below`, in the order of good `estimates`, which stand if the order is too
 * large or they cannot be bettered. The largest exponents are `GENERAL_TOP` and 0. See `polishRoots` for `isExact`.
 */
export function confirmByMatching(
  above: WideCopy,
  below: WideCopy,
  estimates: Complex[],
  isExact?: (k: number) => boolean,
): Complex[] {
  if (estimates.length > LARGEST_ORDER) return estimates;
  const p = characteristicOfPair(above.copy, below.copy);
  return polishRoots(p, above.copy.width === 1, above.by - below.by, estimates, isExact) ?? estimates;
}
