import { REAL } from '../dense/field.ts';
import { columnOf, EPSILON, scaleToUnit } from '../dense/scaling.ts';
import { bandLayout, Columns } from '../factor/columns.ts';
import { factorBandLu } from '../factor/lu-band.ts';
import { solveFactored } from '../factor/lu-solve.ts';
import { sum } from '../vector/strided.ts';
import { type Band, bandMatrix, copyDiagonals } from './band.ts';

/** Solves (A - shift) x = b for a band matrix. It works on A times `factor`, and takes shifts on that scale. */
export class ShiftedBandSolver {
  readonly n: number;
  /** NaN if the matrix is not finite. */
  readonly factor: number;
  /** The largest column sum of the scaled matrix, or 1 if that is less. */
  readonly norm: number;
  readonly #width: number;
  readonly #rows: number;
  readonly #matrix: Float64Array;
  readonly #factors: Float64Array;
  readonly #columns: Columns<number>;
  readonly #pivots: Int32Array;

  constructor(band: Band) {
    const { n, width } = band;
    const matrix = bandMatrix(n, width, 2 * width);
    copyDiagonals(band, -width, width, matrix);
    this.n = n;
    this.#width = width;
    this.#rows = 3 * width + 1;
    this.#matrix = matrix.data;
    this.#factors = new Float64Array(matrix.data.length);
    this.#columns = new Columns('', REAL, this.#factors, n, bandLayout(this.#rows, 2 * width, width));
    this.#pivots = new Int32Array(n);
    this.factor = scaleToUnit(columnOf(matrix.data, 0, matrix.data.length));
    let norm = 1;
    for (let j = 0; j < n; j++) norm = Math.max(norm, sum(this.#rows, matrix.data, j * this.#rows, 1, true));
    this.norm = norm;
  }

  /** Factors A - shift. Returns whether that is singular to working precision, so that a pivot had to be raised. */
  shiftBy(shift: number): boolean {
    const [factors, rows, width] = [this.#factors, this.#rows, this.#width];
    const least = EPSILON * this.norm;
    factors.set(this.#matrix);
    for (let at = 2 * width; at < factors.length; at += rows) factors[at] -= shift;
    factorBandLu(this.#columns, this.#pivots);
    let raised = false;
    for (let at = 2 * width; at < factors.length; at += rows) {
      if (Math.abs(factors[at]) >= least) continue;
      factors[at] = factors[at] < 0 ? -least : least;
      raised = true;
    }
    return raised;
  }

  pivot(k: number): number {
    return this.#factors[2 * this.#width + k * this.#rows];
  }

  solve(x: Float64Array): void {
    solveFactored(this.#columns, this.#pivots, false, x);
  }
}
