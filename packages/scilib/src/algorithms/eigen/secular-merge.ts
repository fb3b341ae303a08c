// The step that joins two solved halves in divide and conquer (Cuppen, 1981). In the halves' own bases the whole is a
// diagonal matrix disturbed by one vector z. Columns that z hardly touches are finished already, which is called
// deflation. The others are mixed by the vectors of a secular equation (kernels/secular.ts), in one product for each half.
import { type Scratch, withScratch } from '@coslib/word/library';
import { indexOf } from '../dense/field-matrix.ts';
import { block, columnMajor, copyMatrix, type Matrix } from '../dense/matrix.ts';
import { multiply } from '../dense/multiply.ts';
import { fillQuickly } from '../dense/passes.ts';
import { EPSILON } from '../dense/scaling.ts';
import { scratchMatrix } from '../dense/staging.ts';
import { secularKernel } from '../dense/swappable.ts';
import { norm, rotate } from '../vector/strided.ts';

/** Changes of this size are allowed in a problem that is scaled to about 1. */
const NEGLIGIBLE = 2 * EPSILON;

/** The halves in which a column is not zero. */
const TOP = 1;
const BOTTOM = 2;
const BOTH = 3;

/** Two solved halves, scaled so that the largest of `values` and `z` is about 1. */
export interface Halves {
  /** In any order. Those of the whole replace them, also in no order. */
  readonly values: Float64Array;
  readonly z: Float64Array;
  /** The size of the first half. */
  readonly split: number;
  /** Eigenvectors or right singular vectors, a diagonal block for each half, in the shared memory. */
  readonly vectors: Matrix;
  /**
   * Absent for the eigenvalues of diag(values) + z zᵀ. Present for the singular values of diag(values) with z as the
   * last row of its first half. That row's value is 0, and its column of `vectors` may reach into both halves.
   */
  readonly singular?: { readonly left: Matrix | undefined };
}

function rotateColumns(a: Matrix, x: number, y: number, c: number, s: number): void {
  rotate(a.rows, a.data, indexOf(a, 0, x), 1, a.data, indexOf(a, 0, y), 1, c, s, -s, c);
}

/** Returns the columns that are not finished, by ascending value, and notes in `reach` which halves each one fills. */
function deflate({ values, z, split, vectors, singular }: Halves, reach: Uint8Array): number[] {
  const order = Array.from(values, (_, j) => j).sort((i, j) => values[i] - values[j]);
  const coupling = singular ? 1 : norm(z.length, z, 0, 1);
  const joint = singular ? split - 1 : -1;
  const kept = singular ? [joint] : [];
  if (singular) {
    // The joining row must stay in the equation, and the other values apart from its 0.
    if (Math.abs(z[joint]) < NEGLIGIBLE) z[joint] = NEGLIGIBLE;
    reach[joint] = BOTH;
  }
  let last = -1;
  for (const j of order) {
    if (j === joint || coupling * Math.abs(z[j]) <= NEGLIGIBLE) continue;
    if (singular) values[j] = Math.max(values[j], NEGLIGIBLE / 2);
    if (last >= 0) {
      // Between close values, a rotation moves all the weight to one and leaves the matrix diagonal.
      const length = Math.sqrt(z[j] * z[j] + z[last] * z[last]);
      const [c, s, gap] = [z[j] / length, z[last] / length, values[j] - values[last]];
      if (Math.abs(gap * c * s) <= NEGLIGIBLE) {
        rotateColumns(vectors, j, last, c, s);
        if (singular?.left) rotateColumns(singular.left, j, last, c, s);
        z[j] = length;
        values[j] = Math.max(values[last], values[j] - gap * s * s);
        values[last] += gap * s * s;
        reach[j] |= reach[last];
        kept.pop();
      }
    }
    kept.push(j);
    last = j;
  }
  return kept;
}

/** How the columns move: the mixed ones come to the front, and finished ones there go to the places left free. */
interface Moves {
  /** The columns to mix: those of the top half alone, then of both halves, then of the bottom alone. */
  readonly grouped: readonly number[];
  readonly topOnly: number;
  readonly bottomOnly: number;
  readonly displaced: readonly (readonly [from: number, to: number])[];
}

function planMoves(kept: readonly number[], reach: Uint8Array): Moves {
  const [top, both, bottom] = [TOP, BOTH, BOTTOM].map((halves) => kept.filter((j) => reach[j] === halves));
  const isKept = new Uint8Array(reach.length);
  for (const j of kept) isKept[j] = 1;
  const freed = kept.filter((j) => j >= kept.length);
  const displaced: [number, number][] = [];
  for (let j = 0; j < kept.length; j++) if (isKept[j] === 0) displaced.push([j, freed[displaced.length]]);
  return { grouped: top.concat(both, bottom), topOnly: top.length, bottomOnly: bottom.length, displaced };
}

/** Multiplies the grouped columns of `basis` by `mixing`, passing over their blocks of zeros. */
function mixColumns(basis: Matrix, split: number, moves: Moves, mixing: Matrix): void {
  const { grouped, topOnly, bottomOnly, displaced } = moves;
  const k = grouped.length;
  for (const [half, first, end] of [
    [block(basis, 0, 0, split), 0, k - bottomOnly],
    [block(basis, split, 0), topOnly, k],
  ] as const) {
    withScratch((scratch) => {
      const column = (a: Matrix, j: number): Matrix => block(a, 0, j, half.rows, 1);
      const gathered = scratchMatrix(scratch, half.rows, end - first);
      for (let j = first; j < end; j++) copyMatrix(column(half, grouped[j]), column(gathered, j - first));
      for (const [from, to] of displaced) copyMatrix(column(half, from), column(half, to));
      multiply(gathered, block(mixing, first, 0, end - first), block(half, 0, 0, half.rows, k));
    });
  }
}

function mixKept(scratch: Scratch, halves: Halves, kept: readonly number[], moves: Moves): void {
  const { values, split, singular } = halves;
  const k = kept.length;
  const ld = k + (k % 2);
  const square = (): Matrix => {
    const padded = columnMajor(scratch.array(Float64Array, ld * k), ld, ld, k);
    fillQuickly(padded, 1);
    return block(padded, 0, 0, k);
  };
  const [d, z, roots, spare] = [0, 1, 2, 3].map(() => scratch.array(Float64Array, ld).fill(1));
  const [gaps, rows, rowOf] = [square(), scratch.array(Int32Array, k), new Int32Array(values.length)];
  for (let i = 0; i < k; i++) rowOf[moves.grouped[i]] = i;
  for (let i = 0; i < k; i++) {
    d[i] = values[kept[i]];
    z[i] = halves.z[kept[i]];
    rows[i] = rowOf[kept[i]];
  }
  const { findRoots, fitWeights, formVectors } = secularKernel();
  const [squared, gapsAt] = [Number(singular !== undefined), gaps.data.byteOffset];
  findRoots(k, d.byteOffset, z.byteOffset, squared, roots.byteOffset, gapsAt, 8 * ld);
  fitWeights(k, d.byteOffset, z.byteOffset, squared, gapsAt, 8 * ld, spare.byteOffset);
  if (singular?.left) {
    const mixing = square();
    for (let i = 0; i < k; i++) d[i] *= z[i];
    formVectors(k, d.byteOffset, 1, rows.byteOffset, gapsAt, mixing.data.byteOffset, 8 * ld, spare.byteOffset);
    mixColumns(singular.left, split, moves, mixing);
  }
  formVectors(k, z.byteOffset, 0, rows.byteOffset, gapsAt, gapsAt, 8 * ld, spare.byteOffset);
  mixColumns(halves.vectors, split, moves, gaps);
  for (const [from, to] of moves.displaced) values[to] = values[from];
  values.set(roots.subarray(0, k));
}

/** Turns the values and vectors of two halves into those of the whole. `z` is destroyed. */
export function mergeHalves(halves: Halves): void {
  const reach = new Uint8Array(halves.values.length).fill(TOP).fill(BOTTOM, halves.split);
  const kept = deflate(halves, reach);
  if (kept.length > 0) withScratch((scratch) => mixKept(scratch, halves, kept, planMoves(kept, reach)));
}
