// Norms that need no decomposition. None overflows or underflows unless its value does.
import { withScratch } from '@coslib/word/library';
import { dot, sum } from '../vector/strided.ts';
import { type Field, REAL } from './field.ts';
import { indexOf } from './field-matrix.ts';
import { copyLine, type Matrix } from './matrix.ts';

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

/** Squares are summed in runs of this many, which are brought to the kernel through the first-level cache. */
const RUN = 4096;
/** A shorter array is summed before it could be copied. */
const SHORTEST_COPIED = 400;

function sumOfSquares(x: Float64Array): number {
  if (x.length < SHORTEST_COPIED) return squaresAdjacent(x);
  return withScratch((scratch) => {
    const run = scratch.array(Float64Array, Math.min(RUN, x.length));
    let squares = 0;
    for (let first = 0; first < x.length; first += RUN) {
      const length = Math.min(RUN, x.length - first);
      copyLine(x, first, run, 0, length);
      squares += dot(length, run, 0, 1, run, 0, 1);
    }
    return squares;
  });
}

function squaresAdjacent(x: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  const whole = x.length & -4;
  for (let i = 0; i < whole; i += 4) {
    s0 += x[i] * x[i];
    s1 += x[i + 1] * x[i + 1];
    s2 += x[i + 2] * x[i + 2];
    s3 += x[i + 3] * x[i + 3];
  }
  for (let i = whole; i < x.length; i++) s0 += x[i] * x[i];
  return s0 + s1 + (s2 + s3);
}

/** The Euclidean length of a whole array, which may live anywhere. */
export function lengthOf(x: Float64Array): number {
  const squares = sumOfSquares(x);
  // Above this floor, squares that underflowed are far below the last bit.
  return squares > 1e-270 && squares < Number.POSITIVE_INFINITY ? Math.sqrt(squares) : REAL.norm(x.length, x, 0, 1);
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
