import { indexOf } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { Rotation, type RotationSink } from '../dense/rotation.ts';
import { rotate } from '../vector/strided.ts';

/** The steps on a pair of matrices that are the same in either field. */
export interface Pencil {
  readonly a: Matrix;
  readonly b: Matrix;
  /** Zeroes an element of A or B against the one above it. */
  zeroByRows(m: Matrix, row: number, col: number): void;
  /** Zeroes an element of A or B against the one to its right. In A the columns end before `endRow`. */
  zeroByColumns(m: Matrix, row: number, col: number, endRow: number): void;
}

/** Two real matrices, scaled to about 1 and with B nearly triangular, under rotations of adjacent rows or columns. */
export class RotatedPencil implements Pencil {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly #columns: RotationSink | undefined;
  readonly #rotation = new Rotation();

  constructor(a: Matrix, b: Matrix, columns: RotationSink | undefined) {
    this.a = a;
    this.b = b;
    this.#columns = columns;
  }

  /** Rotates rows `row - 1` and `row` as (x, y) goes to (r, 0), and returns r. In A they start at `firstCol`. */
  rotateRows(row: number, firstCol: number, x: number, y: number): number {
    const length = this.#rotation.aim(x, y);
    this.#turnRows(this.a, row, firstCol);
    this.#turnRows(this.b, row, row - 1);
    return length;
  }

  /** Rotates columns `col + 1` and `col` as (x, y) goes to (r, 0). In A they end before `endRow`. */
  rotateColumns(col: number, endRow: number, x: number, y: number): void {
    this.#rotation.aim(x, y);
    this.#turnColumns(this.a, col, Math.min(endRow, this.a.rows));
    this.#turnColumns(this.b, col, col + 2);
    this.#columns?.add(col + 1, col, this.#rotation.c, this.#rotation.s);
  }

  zeroByRows(m: Matrix, row: number, col: number): void {
    const at = indexOf(m, row, col);
    if (m.data[at] !== 0) this.rotateRows(row, col, m.data[at - 1], m.data[at]);
    m.data[at] = 0;
  }

  zeroByColumns(m: Matrix, row: number, col: number, endRow: number): void {
    const at = indexOf(m, row, col);
    if (m.data[at] !== 0) this.rotateColumns(col, endRow, m.data[at + m.colStep], m.data[at]);
    m.data[at] = 0;
  }

  #turnRows(m: Matrix, row: number, firstCol: number): void {
    const { c, s } = this.#rotation;
    const at = indexOf(m, row, firstCol);
    rotate(m.cols - firstCol, m.data, at - 1, m.colStep, m.data, at, m.colStep, c, s, -s, c);
  }

  #turnColumns(m: Matrix, col: number, rows: number): void {
    const { c, s } = this.#rotation;
    rotate(rows, m.data, indexOf(m, 0, col + 1), 1, m.data, indexOf(m, 0, col), 1, c, s, -s, c);
  }
}
