// Reduction to Hessenberg form by Householder reflections (Martin and Wilkinson, 1968).
import type { Scratch } from '@coslib/word/library';
import { COMPLEX } from '../../algorithms/dense/complex-field.ts';
import { type Field, REAL } from '../../algorithms/dense/field.ts';
import { elementOf, setElement } from '../../algorithms/dense/field-elements.ts';
import { applyReflectors } from '../../algorithms/dense/householder.ts';
import { block } from '../../algorithms/dense/matrix.ts';
import { columnOf } from '../../algorithms/dense/scaling.ts';
import {
  belowDiagonal,
  type Reflectors,
  reduceToHessenberg,
  type Window,
  windowOf,
} from '../../algorithms/eigen/householder-reductions.ts';
import { formTransformation } from '../../algorithms/eigen/nonsymmetric.ts';
import { Arguments } from './arguments.ts';
import { gather, type Planes, update } from './planes.ts';
import { restoreReflector, storeReflector } from './stored-reflectors.ts';

/** The first elements of the reflectors: `ort`, or `ortr` and `orti`. */
export function headsOf(args: Arguments, { low, high }: Window, ...parts: Float64Array[]): Planes {
  const names = parts.length === 1 ? ['ort'] : ['ortr', 'orti'];
  return parts.map((part, at) => columnOf(args.vector(names[at], part, high), low + 1, high - 1));
}

function reduce<T>(field: Field<T>, window: Window, a: Planes, heads: Planes): void {
  update(field, a, (copy) => {
    const q = reduceToHessenberg(field, copy, window);
    update(field, heads, (column) => {
      for (let k = 0; k < column.rows; k++) setElement(field, column, k, 0, storeReflector(field, q, k));
    });
  });
}

export function storedReflectors<T>(
  field: Field<T>,
  scratch: Scratch,
  window: Window,
  a: Planes,
  heads: Planes,
): Reflectors {
  const q = belowDiagonal(
    gather(
      field,
      scratch,
      a.map((part) => windowOf(part, window)),
    ),
  );
  const column = gather(field, scratch, heads);
  for (let k = 0; k < column.rows; k++) {
    if (field.size(elementOf(field, q.v, k, k)) !== 0) restoreReflector(field, q, k, elementOf(field, column, k, 0));
  }
  return q;
}

function transform<T>(field: Field<T>, window: Window, a: Planes, heads: Planes, z: Planes): void {
  update(field, z, (copy, scratch) => {
    const { v, tau } = storedReflectors(field, scratch, window, a, heads);
    applyReflectors(field, v, tau, block(copy, window.low + 1, 0), false);
  });
}

/**
 * Reduces a real matrix to an upper Hessenberg one with the same eigenvalues, by Householder reflections. `hqr` finds
 * those; `ortran` or `ortbak` leads to the eigenvectors.
 *
 * @param nm The leading dimension of `a`, which is stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column to work on: what `balanc` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `balanc` returned, or the order if the matrix was not balanced.
 * @param a A. Receives the Hessenberg matrix. Below its subdiagonal, column j - 1 receives the vector of reflection j,
 *   less its first element.
 * @param ort Has igh elements. For low < j < igh, ort(j) receives the first element of the vector of reflection j.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function orthes(nm: number, n: number, low: number, igh: number, a: Float64Array, ort: Float64Array): void {
  const args = new Arguments('orthes', nm, n);
  const window = args.window(low, igh);
  reduce(REAL, window, [args.matrix('a', a)], headsOf(args, window, ort));
}

/**
 * Reduces a complex matrix to an upper Hessenberg one with the same eigenvalues, by Householder reflections. `comqr`
 * finds those; `comqr2` or `cortb` leads to the eigenvectors.
 *
 * @param nm The leading dimension of `ar` and `ai`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column to work on: what `cbal` returned, or 1 if the matrix was not balanced.
 * @param igh The last row and column to work on: what `cbal` returned, or the order if the matrix was not balanced.
 * @param ar The real part of A. Receives that of the Hessenberg matrix. Below its subdiagonal, column j - 1 receives
 *   that of the vector of reflection j, less its first element.
 * @param ai The imaginary part of A. Receives those of the Hessenberg matrix and the vectors.
 * @param ortr Has igh elements. For low < j < igh, ortr(j) receives the real part of that vector's first element.
 * @param orti Has igh elements, and receives the imaginary parts of those first elements.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function corth(
  nm: number,
  n: number,
  low: number,
  igh: number,
  ar: Float64Array,
  ai: Float64Array,
  ortr: Float64Array,
  orti: Float64Array,
): void {
  const args = new Arguments('corth', nm, n);
  const window = args.window(low, igh);
  reduce(COMPLEX, window, args.complex('a', ar, ai), headsOf(args, window, ortr, orti));
}

/**
 * Forms the orthogonal transformation by which `orthes` reduced a real matrix A, for `hqr2`.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least n.
 * @param n The order of A.
 * @param low The first row and column that `orthes` worked on, from 1.
 * @param igh The last row and column that `orthes` worked on.
 * @param a The reflections, as `orthes` left them. They are kept.
 * @param ort Their first elements, as `orthes` left them. They are kept.
 * @param z Receives the n by n Z, for which Zᵀ A Z is the Hessenberg matrix.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ortran(
  nm: number,
  n: number,
  low: number,
  igh: number,
  a: Float64Array,
  ort: Float64Array,
  z: Float64Array,
): void {
  const args = new Arguments('ortran', nm, n);
  const window = args.window(low, igh);
  const [stored, heads] = [[args.matrix('a', a, igh, igh)], headsOf(args, window, ort)];
  update(REAL, [args.matrix('z', z)], (copy, scratch) => {
    formTransformation(REAL, storedReflectors(REAL, scratch, window, stored, heads), window, copy);
  });
}

/**
 * Turns eigenvectors of the Hessenberg matrix that `orthes` made into those of the original real matrix A.
 *
 * @param nm The leading dimension of `a` and `z`, which are stored by columns: at least igh.
 * @param low The first row and column that `orthes` worked on, from 1.
 * @param igh The last row and column that `orthes` worked on.
 * @param a The reflections, as `orthes` left them. They are kept.
 * @param ort Their first elements, as `orthes` left them. They are kept.
 * @param m How many vectors there are.
 * @param z The vectors, as m columns. Receives A's.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ortbak(
  nm: number,
  low: number,
  igh: number,
  a: Float64Array,
  ort: Float64Array,
  m: number,
  z: Float64Array,
): void {
  const args = new Arguments('ortbak', nm, igh, 'igh');
  const window = args.window(low, igh);
  transform(REAL, window, [args.matrix('a', a)], headsOf(args, window, ort), [args.matrix('z', z, args.count('m', m))]);
}

/**
 * Turns eigenvectors of the Hessenberg matrix that `corth` made into those of the original complex matrix A.
 *
 * @param nm The leading dimension of `ar`, `ai`, `zr` and `zi`, which are stored by columns: at least igh.
 * @param low The first row and column that `corth` worked on, from 1.
 * @param igh The last row and column that `corth` worked on.
 * @param ar The real parts of the reflections, as `corth` left them. They are kept.
 * @param ai Their imaginary parts, which are kept.
 * @param ortr The real parts of their first elements, as `corth` left them. They are kept.
 * @param orti The imaginary parts of their first elements, which are kept.
 * @param m How many vectors there are.
 * @param zr The real parts of the vectors, as m columns. Receives those of A's.
 * @param zi The imaginary parts of the vectors. Receives those of A's.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function cortb(
  nm: number,
  low: number,
  igh: number,
  ar: Float64Array,
  ai: Float64Array,
  ortr: Float64Array,
  orti: Float64Array,
  m: number,
  zr: Float64Array,
  zi: Float64Array,
): void {
  const args = new Arguments('cortb', nm, igh, 'igh');
  const [window, vectors] = [args.window(low, igh), args.complex('z', zr, zi, args.count('m', m))];
  transform(COMPLEX, window, args.complex('a', ar, ai), headsOf(args, window, ortr, orti), vectors);
}
