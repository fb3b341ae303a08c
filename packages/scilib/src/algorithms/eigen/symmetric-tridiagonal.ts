import type { Matrix } from '../dense/matrix.ts';
import { withRotations } from '../dense/rotation-batch.ts';
import { sortWithColumns } from './sort-values.ts';
import { diagonalizeTridiagonal } from './tridiagonal-ql.ts';

/**
 * As `diagonalizeTridiagonal`, but sorts the eigenvalues that it finds, and multiplies `z`, which is in the shared
 * memory, by the eigenvectors.
 */
export function solveTridiagonal(n: number, d: Float64Array, e: Float64Array, z: Matrix | undefined): number {
  const status = withRotations(z, (rotations) => diagonalizeTridiagonal(n, d, e, rotations));
  sortWithColumns(d, status === 0 ? n : status - 1, 'ascending', z);
  return status;
}
