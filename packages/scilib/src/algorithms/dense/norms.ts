// Norms that need no decomposition. None overflows or underflows unless its value does.
import { sum } from '../vector/strided.ts';
import { type Field, REAL } from './field.ts';
import { indexOf } from './field-matrix.ts';
import type { Matrix } from './matrix.ts';

/** (Σ size^order)^(1 / order), with its limits for infinite orders, and for 0 the count of sizes that are not 0. */
export function powerNorm(sizes: Float64Array, order: number): number {
  if (sizes.length === 0) return 0;
  if (order === 0) return sizes.reduce((count, size) => count + Number(size !== 0), 0);
  if (order === 1) return sum(sizes.length, sizes, 0, 1, true);
  if (order === 2) return REAL.norm(sizes.length, sizes, 0, 1);
  const lead = sizes.reduce((x, y) => (order > 0 ? Math.max(x, y) : Math.min(x, y)));
  if (!Number.isFinite(order) || lead === 0 || !Number.isFinite(lead)) return lead;
  return lead * sizes.reduce((total, size) => total + (size / lead) ** order, 0) ** (1 / order);
}

/** The norm of each column, as `powerNorm` takes it. A transposed view gives the rows'. */
export function columnNorms<T>(field: Field<T>, a: Matrix, order: number): Float64Array {
  const sizes = new Float64Array(order === 2 ? 0 : a.rows);
  return new Float64Array(a.cols).map((_, j) => {
    if (order === 2) return field.norm(a.rows, a.data, indexOf(a, 0, j), a.rowStep);
    for (let i = 0; i < a.rows; i++) sizes[i] = field.modulus(field.get(a.data, indexOf(a, i, j)));
    return powerNorm(sizes, order);
  });
}
