import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { elementOf } from '../../algorithms/dense/field-elements.ts';
import type { Matrix } from '../../algorithms/dense/matrix.ts';
import { balance, COARSE_BALANCING, isolateEigenvalues, unbalance } from '../../algorithms/eigen/balance.ts';
import { Arguments } from './arguments.ts';
import { type Planes, update } from './planes.ts';

function finiteMatrix(args: Arguments, name: string, array: Float64Array): Matrix {
  const a = args.matrix(name, array);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const value = elementOf(REAL, a, i, j);
      if (!Number.isFinite(value)) args.finite(`${name}(${i + 1},${j + 1})`, value);
    }
  }
  return a;
}

function balancePlanes<T>(field: Field<T>, a: Planes, scale: Float64Array): { low: number; igh: number } {
  return update(field, a, (copy) => {
    const window = isolateEigenvalues(field, copy, scale);
    balance(field, copy, window, scale, COARSE_BALANCING);
    return { low: window.low + 1, igh: window.high };
  });
}

/**
 * Balances a real matrix, so that its eigenvalues can be found more accurately. It permutes rows and columns to isolate
 * the eigenvalues that need no work, and scales the rest to like sizes by powers of 16. `balbak` carries eigenvectors
 * back.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param a A. Receives the balanced matrix, which has the same eigenvalues.
 * @param scale Receives n elements. From `low` to `igh` they are the scale factors. Each other one is the row, from 1,
 *   that was exchanged with its own: from n down to igh + 1, then from 1 up to low - 1.
 * @returns `low` and `igh`, counted from 1: the result is upper triangular outside the rows and columns between them.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if A holds NaN or an infinity.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function balanc(nm: number, n: number, a: Float64Array, scale: Float64Array): { low: number; igh: number } {
  const args = new Arguments('balanc', nm, n);
  return balancePlanes(REAL, [finiteMatrix(args, 'a', a)], args.vector('scale', scale));
}

/**
 * Balances a complex matrix, so that its eigenvalues can be found more accurately. It permutes rows and columns to
 * isolate the eigenvalues that need no work, and scales the rest to like sizes by powers of 16. `cbabk2` carries
 * eigenvectors back.
 *
 * @param nm The leading dimension of `ar` and `ai`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param ar The real part of A. Receives that of the balanced matrix, which has the same eigenvalues.
 * @param ai The imaginary part of A. Receives that of the balanced matrix.
 * @param scale Receives n elements. From `low` to `igh` they are the scale factors. Each other one is the row, from 1,
 *   that was exchanged with its own: from n down to igh + 1, then from 1 up to low - 1.
 * @returns `low` and `igh`, counted from 1: the result is upper triangular outside the rows and columns between them.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `NOT_FINITE` if A holds NaN or an infinity.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cbal(
  nm: number,
  n: number,
  ar: Float64Array,
  ai: Float64Array,
  scale: Float64Array,
): { low: number; igh: number } {
  const args = new Arguments('cbal', nm, n);
  const planes = [finiteMatrix(args, 'ar', ar), finiteMatrix(args, 'ai', ai)];
  return balancePlanes(COMPLEX, planes, args.vector('scale', scale));
}

function unbalancePlanes(args: Arguments, low: number, igh: number, scale: Float64Array, z: Planes): void {
  const [window, record] = [args.window(low, igh), args.vector('scale', scale)];
  args.indexes('scale', record, 0, window.low, 1, record.length);
  args.indexes('scale', record, window.high, record.length, 1, record.length);
  for (const part of z) unbalance(REAL, part, window, record);
}

/**
 * Turns eigenvectors of a matrix that `balanc` balanced into those of the original real matrix A.
 *
 * @param nm The leading dimension of `z`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row that was scaled, as `balanc` returned it.
 * @param igh The last row that was scaled, as `balanc` returned it.
 * @param scale The n factors and exchanges that `balanc` recorded.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @throws `BAD_ARGUMENT` for a `scale` that `balanc` cannot have left, a wrong type or range, or too short an array.
 */
export function balbak(
  nm: number,
  n: number,
  low: number,
  igh: number,
  scale: Float64Array,
  m: number,
  z: Float64Array,
): void {
  const args = new Arguments('balbak', nm, n);
  unbalancePlanes(args, low, igh, scale, [args.matrix('z', z, args.count('m', m))]);
}

/**
 * Turns eigenvectors of a matrix that `cbal` balanced into those of the original complex matrix A.
 *
 * @param nm The leading dimension of `zr` and `zi`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row that was scaled, as `cbal` returned it.
 * @param igh The last row that was scaled, as `cbal` returned it.
 * @param scale The n factors and exchanges that `cbal` recorded.
 * @param m How many vectors there are.
 * @param zr The real parts of the vectors, as m columns. Receives those of A's.
 * @param zi The imaginary parts of the vectors. Receives those of A's.
 * @throws `BAD_ARGUMENT` for a `scale` that `cbal` cannot have left, a wrong type or range, or too short an array.
 */
export function cbabk2(
  nm: number,
  n: number,
  low: number,
  igh: number,
  scale: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('cbabk2', nm, n);
  unbalancePlanes(args, low, igh, scale, args.complex('z', zr, zi, args.count('m', m)));
}
