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
 * Permutes a real matrix so that it is triangular outside the rows and columns `low` to `igh`, and scales those by
 * powers of 16 to like sizes. `scale` holds the factors there, and elsewhere the row that each was exchanged with: from
 * n down to igh + 1, then from 1 up. NaN or an infinity throws.
 */
export function balanc(nm: number, n: number, a: Float64Array, scale: Float64Array): { low: number; igh: number } {
  const args = new Arguments('balanc', nm, n);
  return balancePlanes(REAL, [finiteMatrix(args, 'a', a)], args.vector('scale', scale));
}

/** As `balanc`, for a complex matrix. */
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

/** Undoes `balanc` in `m` eigenvectors. */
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

/** Undoes `cbal` in `m` eigenvectors. */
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
