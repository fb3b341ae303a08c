// To Hessenberg form by reflections, in the rows and columns `low` to `igh` that balancing left. The reflector of step
// j has its first element in ort(j), and the rest in column j - 1 below the subdiagonal.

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

/** Reduces a real matrix. */
export function orthes(nm: number, n: number, low: number, igh: number, a: Float64Array, ort: Float64Array): void {
  const args = new Arguments('orthes', nm, n);
  const window = args.window(low, igh);
  reduce(REAL, window, [args.matrix('a', a)], headsOf(args, window, ort));
}

/** Reduces a complex matrix. */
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

/** Forms the transformation of `orthes` in `z`, for `hqr2`. */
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

/** Undoes `orthes` in `m` eigenvectors. */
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

/** Undoes `corth` in `m` eigenvectors. */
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
