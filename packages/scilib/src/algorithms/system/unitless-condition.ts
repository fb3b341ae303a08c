// No scaling of the rows and columns brings a matrix's condition below the spectral radius of |A⁻¹| |A|, and the best
// one reaches it (Bauer, 1963). So that number tells a matrix that is nearly singular from one in awkward units.
import { withScratch } from '@coslib/word/library';
import { phase } from '../dense/field.ts';
import { scratchOver } from '../dense/field-matrix.ts';
import { permuteRows } from '../dense/grading.ts';
import { scratchMatrix } from '../dense/staging.ts';
import type { Columns } from '../factor/columns.ts';
import { solveFactored } from '../factor/lu-solve.ts';
import { addImages, magnitudesOf } from './refinement.ts';
import { type ScaledLu, solveAsScaled } from './scaled-lu.ts';

const STEPS = 4;

/**
 * Estimates the reciprocal of that radius for the matrix `a` that `lu` factors, by the power method. A product with
 * |A⁻¹| is stood in for by a solve, with signs that a solve with the adjoint chooses to make it large (Hager, 1984).
 */
export function reciprocalUnitlessCondition<T>(a: Columns<T>, lu: ScaledLu<T>): number {
  const { field, n } = a;
  const sizes = magnitudesOf(a);
  return withScratch((scratch) => {
    const [x, weights, y] = [
      scratchMatrix(scratch, n, 1),
      scratchMatrix(scratch, n, 1),
      scratchOver(field, scratch, n, 1),
    ];
    const turn = (i: number, size: number): void =>
      field.set(y.data, i, field.times(phase(field, field.get(y.data, i)), size));
    x.data.fill(1);
    // A start with no pattern, which no null vector of a patterned matrix is orthogonal to.
    for (let i = 0; i < n; i++) field.set(y.data, i, field.fromReal(1 + ((i * i * Math.SQRT2 + i * Math.PI) % 1)));
    let radius = Number.POSITIVE_INFINITY;
    for (let step = 0; step < STEPS; step++) {
      if (lu.columnOrder) permuteRows(field, y, lu.columnOrder, 'gather');
      solveFactored(lu.factors, lu.ipvt, true, y.data);
      weights.data.fill(0);
      addImages(1, sizes, x, weights);
      for (let i = 0; i < n; i++) turn(i, weights.data[i]);
      solveAsScaled(lu, y);
      let [growth, largest] = [1, 0];
      for (let i = 0; i < n; i++) {
        const size = field.modulus(field.get(y.data, i));
        growth = Math.max(growth, size / x.data[i]);
        x.data[i] = Math.max(x.data[i], size);
        largest = Math.max(largest, x.data[i]);
      }
      if (!Number.isFinite(growth)) break;
      radius = growth;
      for (let i = 0; i < n; i++) {
        x.data[i] = Math.max(x.data[i] / largest, 1e-200);
        turn(i, 1e-100 / x.data[i]);
      }
    }
    return 1 / radius;
  });
}
