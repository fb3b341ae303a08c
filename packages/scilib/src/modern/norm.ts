import { badArgument, describeValue, withScratch } from '@coslib/word/library';
import type { Field } from '../algorithms/dense/field.ts';
import { asReal } from '../algorithms/dense/field-matrix.ts';
import { type Matrix, transposed } from '../algorithms/dense/matrix.ts';
import { columnNorms, lengthOf, powerNorm } from '../algorithms/dense/norms.ts';
import { scaleForRange } from '../algorithms/dense/scaling.ts';
import { columnsOf } from '../algorithms/factor/columns.ts';
import { factorSystem, invertSystem } from '../algorithms/system/linear-system.ts';
import { checkChoice } from '../arguments/options.ts';
import { fieldOf, given, isVector, readEither, readMatrix, useInRowOrder } from './input.ts';
import { makeHeadroom, singularValues } from './svd.ts';
import type { MatrixLike, VectorLike } from './types.ts';

/** Which norm, as NumPy's `ord`. */
export type NormOrder = number | 'fro' | 'nuc';

const MATRIX_ORDERS: readonly NormOrder[] = ['fro', 'nuc', 1, -1, 2, -2, Infinity, -Infinity];

function isSpectral(ord: NormOrder): boolean {
  return ord === 'nuc' || ord === 2 || ord === -2;
}

/** `a` may be destroyed. */
function matrixNorm<T>(routine: string, field: Field<T>, a: Matrix, ord: NormOrder): number {
  if (ord === 'fro') return powerNorm(columnNorms(field, a, 2), 2);
  if (ord === 'nuc') return powerNorm(singularValues(routine, field, a), 1);
  const sizes = isSpectral(ord)
    ? singularValues(routine, field, a)
    : columnNorms(field, Number.isFinite(ord) ? a : transposed(a), 1);
  return powerNorm(sizes, ord * Infinity);
}

/**
 * Finds the norm of a vector or a matrix. No square overflows or underflows on the way.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param x A real or complex vector or matrix. NaN and infinities are carried through, except by the norms that need
 *   singular values, which refuse them.
 * @param ord For a vector, any p, for (Σ |x|^p)^(1/p): by default 2; ±Infinity for the largest or least magnitude; 0
 *   for the count of those that are not 0. For a matrix, one of these, by default the first:
 * - `'fro'`: the root of the sum of squares.
 * - ±1, ±Infinity: the largest or least sum of magnitudes, down a column (1) or along a row (Infinity).
 * - ±2: the largest or least singular value.
 * - `'nuc'`: the sum of the singular values.
 * @returns The norm, which is 0 if `x` is empty.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or `ord`, or an element that the norm refuses.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function norm(x: MatrixLike | VectorLike, ord?: NormOrder): number {
  const input = given('norm', 'x', x);
  const field = fieldOf(input);
  if (field.width === 1 && (ord === undefined || ord === (isVector(input.re) ? 2 : 'fro')))
    return useInRowOrder(input, lengthOf);
  return withScratch((scratch) => {
    if (isVector(input.re)) {
      const order = ord === undefined ? 2 : ord;
      if (typeof order !== 'number' || Number.isNaN(order))
        throw badArgument('norm', `ord must be a number for a vector, not ${describeValue(ord)}`);
      return columnNorms(field, readEither(scratch, field, input, 'any'), order)[0];
    }
    const order = ord === undefined ? 'fro' : ord;
    checkChoice('norm', 'ord', order, MATRIX_ORDERS);
    return matrixNorm('norm', field, readMatrix(scratch, field, input, isSpectral(order) ? 'finite' : 'any'), order);
  });
}

/**
 * Finds the condition number ‖A‖ ‖A⁻¹‖, in the units given. It is computed, not estimated.
 * A matrix is an array of rows, or `{ data, rows, cols }`; a complex one is `{ re, im }` of those.
 *
 * @param a A, real or complex, and not empty. It must be square unless `ord` is ±2.
 * @param ord Which norm. The default, 2, gives the largest singular value over the least.
 * - `'fro'`: the root of the sum of squares.
 * - ±1, ±Infinity: the largest or least sum of magnitudes, down a column (1) or along a row (Infinity).
 * - ±2: the largest or least singular value.
 * - `'nuc'`: the sum of the singular values.
 * @returns The condition number. For a singular matrix it is Infinity, or near 1e16 or above; with -2 it is 0 or tiny.
 * @throws `BAD_ARGUMENT` for a wrong type, shape or `ord`, or an element that is not finite.
 * @throws `NO_CONVERGENCE` if the iteration fails, which is very rare.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cond(a: MatrixLike, ord: NormOrder = 2): number {
  checkChoice('cond', 'ord', ord, MATRIX_ORDERS);
  const input = given('cond', 'a', a);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readMatrix(scratch, field, input);
    const { rows, cols } = copy;
    if (rows === 0 || cols === 0) throw badArgument('cond', 'a must not be empty');
    if (ord === 2 || ord === -2) {
      makeHeadroom(field, copy);
      const values = singularValues('cond', field, copy);
      const [largest, least] = [values[0], values[values.length - 1]];
      return largest === 0 ? Infinity : ord === 2 ? largest / least : least / largest;
    }
    if (rows !== cols) throw badArgument('cond', `a must be square unless ord is 2 or -2, not ${rows} by ${cols}`);
    scaleForRange(asReal(field, copy));
    const system = factorSystem(scratch, columnsOf(field, copy), 0);
    if (system.rcond === 0) return Infinity;
    const inverse = invertSystem(scratch, system);
    if (!Number.isFinite(matrixNorm('cond', field, inverse, 'fro'))) return Infinity;
    return matrixNorm('cond', field, copy, ord) * matrixNorm('cond', field, inverse, ord);
  });
}
