// Vectors of tridiagonal matrices (Cuppen, 1981) and of bidiagonal ones (Gu and Eisenstat, 1995) by divide and conquer:
// cut the matrix in two, solve each half, and join them. Nearly all the work is in matrix products. Errors are small
// beside the whole matrix only, so graded matrices are not for it, and callers take their values from the iterations.
// Here e[i] joins d[i] and d[i + 1].

import { type Scratch, withScratch } from '@coslib/word/library';
import { indexOf } from '../dense/field-matrix.ts';
import { block, copyMatrix, type Matrix } from '../dense/matrix.ts';
import { fillQuickly } from '../dense/passes.ts';
import { Rotation } from '../dense/rotation.ts';
import { withRotations } from '../dense/rotation-batch.ts';
import { columnOf, largestMagnitude, scaleMatrix, scaleToUnit, unitFactor } from '../dense/scaling.ts';
import { scratchMatrix } from '../dense/staging.ts';
import { rotate } from '../vector/strided.ts';
import { diagonalizeBidiagonal } from './bidiagonal-qr.ts';
import { mergeHalves } from './secular-merge.ts';
import { diagonalizeTridiagonal } from './tridiagonal-ql.ts';

/** Below this order, rotations are quicker. */
export const LEAST_DIVIDED_ORDER = 96;
/** Pieces up to this order are solved by rotations. */
const LARGEST_PIECE = 24;

function scratchIdentity(scratch: Scratch, n: number): Matrix {
  const identity = scratchMatrix(scratch, n, n);
  fillQuickly(identity, 0);
  for (let k = 0; k < n; k++) identity.data[indexOf(identity, k, k)] = 1;
  return identity;
}

/** The first half's last row times `above`, and then the second half's first row times `below`. */
function rowsAtCut(vectors: Matrix, split: number, above: number, below: number): Float64Array {
  const z = new Float64Array(vectors.cols);
  for (let j = 0; j < split; j++) z[j] = above * vectors.data[indexOf(vectors, split - 1, j)];
  for (let j = split; j < z.length; j++) z[j] = below * vectors.data[indexOf(vectors, split, j)];
  return z;
}

function copySorted(values: Float64Array, sign: 1 | -1, from: Matrix, to: Matrix): void {
  const order = Array.from(values, (_, j) => j).sort((i, j) => sign * (values[i] - values[j]));
  for (const [place, j] of order.entries()) copyMatrix(block(from, 0, j, from.rows, 1), block(to, 0, place));
}

/** `q` starts as the identity. Returns whether every piece converged. */
function divideTridiagonal(d: Float64Array, e: Float64Array, q: Matrix): boolean {
  const n = d.length;
  if (n <= LARGEST_PIECE) return withRotations(q, (rotations) => diagonalizeTridiagonal(n, d, e, rotations)) === 0;
  const split = 4 * Math.round(n / 8);
  const joint = e[split - 1];
  // What is taken from the two corners makes, with the joint, a matrix of rank one.
  d[split - 1] -= Math.abs(joint);
  d[split] -= Math.abs(joint);
  if (!divideTridiagonal(d.subarray(0, split), e, block(q, 0, 0, split, split))) return false;
  if (!divideTridiagonal(d.subarray(split), e.subarray(split), block(q, split, split))) return false;
  const values = columnOf(d, 0, n);
  const factor = unitFactor(Math.max(largestMagnitude(values), Math.abs(joint)));
  const weight = Math.sqrt(Math.abs(joint) * factor);
  scaleMatrix(values, factor);
  mergeHalves({ values: d, z: rowsAtCut(q, split, weight, Math.sign(joint) * weight), split, vectors: q });
  scaleMatrix(values, 1 / factor);
  return true;
}

/**
 * Puts in `z` the eigenvectors of a finite symmetric tridiagonal matrix, by ascending eigenvalue. `d` and `e` are kept.
 * Returns false, with `z` untouched, if they were not found.
 */
export function findTridiagonalVectors(d: Float64Array, e: Float64Array, z: Matrix): boolean {
  return withScratch((scratch) => {
    const [values, q] = [d.slice(), scratchIdentity(scratch, d.length)];
    if (!divideTridiagonal(values, e.slice(), q)) return false;
    copySorted(values, 1, q, z);
    return true;
  });
}

function solveBidiagonalPiece(d: Float64Array, e: Float64Array, u: Matrix | undefined, v: Matrix): boolean {
  const n = d.length;
  const status = withRotations(u, (left) =>
    withRotations(v, (right) => {
      // The one element of an extra column is chased up it and out.
      const rotation = new Rotation();
      for (let i = n - 1, bulge = e[i]; i >= 0 && v.cols > n; i--) {
        d[i] = rotation.aim(d[i], bulge);
        right?.add(i, n, rotation.c, rotation.s);
        if (i === 0) break;
        bulge = -rotation.s * e[i - 1];
        e[i - 1] *= rotation.c;
      }
      return diagonalizeBidiagonal(n, d, e, left, right);
    }),
  );
  for (let k = 0; k < n; k++) {
    if (d[k] < 0) scaleMatrix(block(v, 0, k, v.rows, 1), -1);
    d[k] = Math.abs(d[k]);
  }
  return status === 0;
}

/**
 * `u` and `v` start as identities. The matrix has as many columns as `v`, which may be one more than its rows; the last
 * column of `v` then ends as its null vector. Returns whether every piece converged.
 */
function divideBidiagonal(d: Float64Array, e: Float64Array, u: Matrix | undefined, v: Matrix): boolean {
  const n = d.length;
  if (n <= LARGEST_PIECE) return solveBidiagonalPiece(d, e, u, v);
  // Taking out one row leaves two matrices that share no column.
  const split = 4 * Math.round(n / 8);
  const row = split - 1;
  if (!divideBidiagonal(d.subarray(0, row), e, u && block(u, 0, 0, row, row), block(v, 0, 0, split, split)))
    return false;
  if (!divideBidiagonal(d.subarray(split), e.subarray(split), u && block(u, split, split), block(v, split, split))) {
    return false;
  }
  const joining = Float64Array.of(d[row], e[row]);
  const values = columnOf(d, 0, n);
  d[row] = 0;
  if (joining[0] === 0 && joining[1] === 0) return true;
  const factor = scaleToUnit(values, columnOf(joining, 0, 2));
  const z = rowsAtCut(v, split, joining[0], joining[1]);
  if (v.cols > n) {
    // The halves' two null vectors make one for the whole.
    const rotation = new Rotation();
    z[row] = rotation.aim(z[row], z[n]);
    const { c, s } = rotation;
    rotate(v.rows, v.data, indexOf(v, 0, row), 1, v.data, indexOf(v, 0, n), 1, c, s, -s, c);
  }
  mergeHalves({ values: d, z, split, vectors: v, singular: { left: u } });
  scaleMatrix(values, 1 / factor);
  return true;
}

/**
 * Puts in `u` and `v` the singular vectors of an upper bidiagonal matrix from `scaleForRange`, by descending singular
 * value. `d` and `e` are kept. Returns false, with `u` and `v` untouched, if they were not found.
 */
export function findBidiagonalVectors(d: Float64Array, e: Float64Array, u?: Matrix, v?: Matrix): boolean {
  return withScratch((scratch) => {
    const values = d.slice();
    const [left, right] = [u && scratchIdentity(scratch, d.length), scratchIdentity(scratch, d.length)];
    if (!divideBidiagonal(values, e.slice(), left, right)) return false;
    if (u && left) copySorted(values, -1, left, u);
    if (v) copySorted(values, -1, right, v);
    return true;
  });
}
