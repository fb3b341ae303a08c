// Reduction to Hessenberg form by elimination with row exchanges (Martin and Wilkinson, 1968).
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import {
  applyEliminations,
  eliminateToHessenberg,
  formEliminations,
} from '../../algorithms/eigen/hessenberg-elimination.ts';
import type { Window } from '../../algorithms/eigen/householder-reductions.ts';
import { Arguments } from './arguments.ts';
import { gather, type Planes, update } from './planes.ts';

/** The exchanges that a reduction recorded. */
export function checkExchanges(args: Arguments, { low, high }: Window, int: Int32Array): Int32Array {
  args.indexes('int', args.integers('int', int, high), low + 1, high - 1, low + 1, high);
  return int;
}

/**
 * Reduces a real matrix to an upper Hessenberg one with the same eigenvalues, by elimination with row exchanges. `hqr`
 * finds those; `eltran` or `elmbak` leads to the eigenvectors.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column to work on: what `balanc` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `balanc` returned, or the order if the matrix was not balanced.
 * @param a A. Receives the Hessenberg matrix, and below its subdiagonal the multipliers.
 * @param int Receives the exchanges, in igh elements: for low < j < igh, step j exchanged rows and columns j and
 *   int(j).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function elmhes(nm: number, n: number, low: number, igh: number, a: Float64Array, int: Int32Array): void {
  const args = new Arguments('elmhes', nm, n);
  const [window, pivots] = [args.window(low, igh), args.integers('int', int, igh)];
  update(REAL, [args.matrix('a', a)], (copy) => eliminateToHessenberg(REAL, copy, window, pivots));
}

/**
 * Reduces a complex matrix to an upper Hessenberg one with the same eigenvalues, by elimination with row exchanges.
 * `comlr` finds those; `comlr2` or `combak` leads to the eigenvectors.
 *
 * @param nm The leading dimension of `ar` and `ai`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param ar The real part of A. Receives that of the Hessenberg matrix, and below its subdiagonal those of the
 *   multipliers.
 * @param ai The imaginary part of A. Receives those of the Hessenberg matrix and the multipliers.
 * @param int Receives the exchanges, in igh elements: for low < j < igh, step j exchanged rows and columns j and
 *   int(j).
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function comhes(
  nm: number,
  n: number,
  low: number,
  igh: number,
  ar: Float64Array,
  ai: Float64Array,
  int: Int32Array,
): void {
  const args = new Arguments('comhes', nm, n);
  const [window, pivots] = [args.window(low, igh), args.integers('int', int, igh)];
  update(COMPLEX, args.complex('a', ar, ai), (copy) => eliminateToHessenberg(COMPLEX, copy, window, pivots));
}

/**
 * Forms the transformation by which `elmhes` reduced a real matrix A, for `hqr2`.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column that `elmhes` worked on, from 1.
 * @param igh The last row and column that `elmhes` worked on.
 * @param a The multipliers, as `elmhes` left them. They are kept.
 * @param int The exchanges that `elmhes` recorded.
 * @param z Receives the n by n Z, for which Z⁻¹ A Z is the Hessenberg matrix.
 * @throws `BAD_ARGUMENT` for exchanges that `elmhes` cannot have left, a wrong type or range, or too short an array.
 */
export function eltran(
  nm: number,
  n: number,
  low: number,
  igh: number,
  a: Float64Array,
  int: Int32Array,
  z: Float64Array,
): void {
  const args = new Arguments('eltran', nm, n);
  const window = args.window(low, igh);
  formEliminations(REAL, args.matrix('a', a, igh, igh), window, checkExchanges(args, window, int), args.matrix('z', z));
}

function transform<T>(field: Field<T>, args: Arguments, window: Window, a: Planes, int: Int32Array, z: Planes): void {
  const pivots = checkExchanges(args, window, int);
  update(field, z, (copy, scratch) => applyEliminations(field, gather(field, scratch, a), window, pivots, copy));
}

/**
 * Turns eigenvectors of the Hessenberg matrix that `elmhes` made into those of the original real matrix A.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least igh.
 * @param low The first row and column that `elmhes` worked on, from 1.
 * @param igh The last row and column that `elmhes` worked on.
 * @param a The multipliers, as `elmhes` left them. They are kept.
 * @param int The exchanges that `elmhes` recorded.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @throws `BAD_ARGUMENT` for exchanges that `elmhes` cannot have left, a wrong type or range, or too short an array.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function elmbak(
  nm: number,
  low: number,
  igh: number,
  a: Float64Array,
  int: Int32Array,
  m: number,
  z: Float64Array,
): void {
  const args = new Arguments('elmbak', nm, igh, 'igh');
  transform(REAL, args, args.window(low, igh), [args.matrix('a', a)], int, [args.matrix('z', z, args.count('m', m))]);
}

/**
 * Turns eigenvectors of the Hessenberg matrix that `comhes` made into those of the original complex matrix A.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least igh.
 * @param low The first row and column that `comhes` worked on, from 1.
 * @param igh The last row and column that `comhes` worked on.
 * @param ar The real parts of the multipliers, as `comhes` left them. They are kept.
 * @param ai Their imaginary parts, which are kept.
 * @param int The exchanges that `comhes` recorded.
 * @param m How many vectors there are.
 * @param zr The real parts of the vectors, as m columns. Receives those of A's.
 * @param zi The imaginary parts of the vectors. Receives those of A's.
 * @throws `BAD_ARGUMENT` for exchanges that `comhes` cannot have left, a wrong type or range, or too short an array.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function combak(
  nm: number,
  low: number,
  igh: number,
  ar: Float64Array,
  ai: Float64Array,
  int: Int32Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('combak', nm, igh, 'igh');
  const vectors = args.complex('z', zr, zi, args.count('m', m));
  transform(COMPLEX, args, args.window(low, igh), args.complex('a', ar, ai), int, vectors);
}
