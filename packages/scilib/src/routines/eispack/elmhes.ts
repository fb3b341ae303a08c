// To Hessenberg form by elimination with row exchanges, in the rows and columns `low` to `igh` that balancing left.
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

/** The multipliers go below the subdiagonal, and step j exchanged rows and columns j and int(j). */
export function elmhes(nm: number, n: number, low: number, igh: number, a: Float64Array, int: Int32Array): void {
  const args = new Arguments('elmhes', nm, n);
  const [window, pivots] = [args.window(low, igh), args.integers('int', int, igh)];
  update(REAL, [args.matrix('a', a)], (copy) => eliminateToHessenberg(REAL, copy, window, pivots));
}

/** As `elmhes`, for a complex matrix. */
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

/** Forms the transformation of `elmhes` in `z`, for `hqr2`. */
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

/** Undoes `elmhes` in `m` eigenvectors. */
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

/** Undoes `comhes` in `m` eigenvectors. */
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
