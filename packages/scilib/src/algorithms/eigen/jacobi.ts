// The method of Jacobi (1846): rotations zero the elements off the diagonal, one after another, until none is left. At
// the smallest orders it has finished before a reduction to tridiagonal form could be set up.

import type { Matrix } from '../dense/matrix.ts';
import { EPSILON, UNDERFLOWING } from '../dense/scaling.ts';
import { hypotenuse } from '../vector/complex-strided.ts';
import { rotate } from '../vector/strided.ts';

export const LARGEST_JACOBI_ORDER = 4;
const MOST_SWEEPS = 50;

/** Zeroes element (q, p) of the lower triangle, for p < q. False if it was negligible already. */
function annihilate({ data, offset, rows: n, colStep }: Matrix, p: number, q: number, z: Matrix | undefined): boolean {
  const first = offset + p * colStep;
  const second = offset + q * colStep;
  const joint = data[first + q];
  if (Math.abs(joint) <= UNDERFLOWING) return false;
  // Against the geometric mean of its neighbours, so that small eigenvalues keep their digits.
  if (Math.abs(joint) <= (EPSILON / 2) * Math.sqrt(Math.abs(data[first + p])) * Math.sqrt(Math.abs(data[second + q])))
    return false;
  const half = (data[first + p] - data[second + q]) / 2;
  const tangent = joint / (half + (half < 0 ? -1 : 1) * hypotenuse(half, joint));
  const c = 1 / Math.sqrt(1 + tangent * tangent);
  const s = tangent * c;
  data[first + p] += tangent * joint;
  data[second + q] -= tangent * joint;
  data[first + q] = 0;
  for (let k = 0; k < n; k++) {
    if (k === p || k === q) continue;
    const atP = k < p ? offset + k * colStep + p : first + k;
    const atQ = k < q ? offset + k * colStep + q : second + k;
    const x = data[atP];
    data[atP] = c * x + s * data[atQ];
    data[atQ] = c * data[atQ] - s * x;
  }
  if (z) rotate(n, z.data, z.offset + p * z.colStep, 1, z.data, z.offset + q * z.colStep, 1, c, s, -s, c);
  return true;
}

/**
 * Finds the eigenvalues, in no order, of the real symmetric matrix in the lower triangle of `a`, which comes from
 * `scaleForRange`, and multiplies `z` by the eigenvectors. Rows are adjacent in both. Returns 0, or 1 if it did not converge.
 */
export function diagonalizeByJacobi(a: Matrix, values: Float64Array, z: Matrix | undefined): number {
  const n = a.rows;
  let rotated = true;
  for (let sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < n; p++) for (let q = p + 1; q < n; q++) rotated = annihilate(a, p, q, z) || rotated;
  }
  for (let k = 0; k < n; k++) values[k] = a.data[a.offset + k * (a.colStep + 1)];
  return rotated ? 1 : 0;
}
