// Eigenvectors of a symmetric band matrix, by inverse iteration (Peters and Wilkinson, 1971). Solving (A - λ) x = b for
// a nearly exact λ stretches b enormously along λ's vector. Vectors of close eigenvalues are kept orthogonal
// explicitly.

import { EPSILON } from '../dense/scaling.ts';
import { axpy, dot, norm, scale } from '../vector/strided.ts';
import type { ShiftedBandSolver } from './band-solver.ts';
import { fillStartVector } from './start-vector.ts';

const MOST_STEPS = 5;
const MOST_STARTS = 3;
/** Vectors whose eigenvalues are closer than this, relative to the norm, do not come out orthogonal by themselves. */
const CLUSTER_GAP = 1e-3;

/** Takes out of x its parts along orthonormal vectors, twice if little is left, and returns its length. */
function orthogonalize(x: Float64Array, basis: readonly Float64Array[]): number {
  const n = x.length;
  let length = norm(n, x, 0, 1);
  for (let pass = 0, before = Number.POSITIVE_INFINITY; pass < 2 && length < before / 2; pass++) {
    before = length;
    for (const other of basis) axpy(n, -dot(n, other, 0, 1, x, 0, 1), other, 0, 1, x, 0, 1);
    length = norm(n, x, 0, 1);
  }
  return length;
}

/** A unit vector that a solve stretches by g has a residual of 1 / g. The second such solve polishes it. */
function iterate(solver: ShiftedBandSolver, x: Float64Array, cluster: readonly Float64Array[]): boolean {
  const { n } = solver;
  const tolerance = 10 * (n + 10) * EPSILON * solver.norm;
  scale(n, 1 / norm(n, x, 0, 1), x, 0, 1);
  for (let step = 0, passes = 0; step < MOST_STEPS; step++) {
    solver.solve(x);
    const growth = orthogonalize(x, cluster);
    if (!(growth > 0 && growth < Number.POSITIVE_INFINITY)) return false;
    scale(n, 1 / growth, x, 0, 1);
    if (growth * tolerance >= 1 && ++passes === 2) return true;
  }
  return false;
}

/**
 * Fills `vectors`, each of the solver's order, with orthonormal eigenvectors of a symmetric band matrix, for
 * eigenvalues in ascending or descending order. Returns the position of the last that failed and is zero, or -1.
 */
export function findVectors(
  solver: ShiftedBandSolver,
  values: readonly number[],
  vectors: readonly Float64Array[],
): number {
  const spacing = EPSILON * solver.norm;
  const direction = values[values.length - 1] < values[0] ? -1 : 1;
  const found: number[] = [];
  let failed = -1;
  let shift = Number.NaN;
  for (const [k, x] of vectors.entries()) {
    const value = values[k] * solver.factor;
    while (Math.abs(value - values[found[0]] * solver.factor) > CLUSTER_GAP * solver.norm) found.shift();
    // With one shift for equal eigenvalues, every solve would favour the vector that is already found.
    shift = direction * (value - shift) < spacing ? shift + direction * spacing : value;
    const cluster = found.map((at) => vectors[at]);
    let converged = false;
    for (let start = 0; start < MOST_STARTS && !converged && Number.isFinite(shift); start++) {
      // A shift in the middle of a tight cluster can stretch a vector both ways at once, to no effect.
      solver.shiftBy(shift + 10 * start * direction * spacing);
      fillStartVector(x, 1, MOST_STARTS * k + start);
      converged = iterate(solver, x, cluster);
    }
    if (converged) found.push(k);
    else {
      x.fill(0);
      failed = k;
      shift = Number.NaN;
    }
  }
  return failed;
}
