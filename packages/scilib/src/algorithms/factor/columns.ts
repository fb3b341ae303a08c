// LINPACK's full, packed and band storage all keep the stored part of a column together, and differ only in where
// it starts and ends. One description serves them all, so that each algorithm is written once.
import { addressOf, type Scratch, withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { scratchOver } from '../dense/field-matrix.ts';
import { type Matrix, strided } from '../dense/matrix.ts';

export interface Layout {
  /** How many diagonals are stored on each side of the main one. */
  readonly above: number;
  readonly below: number;
  /** Element (i, j) is at `offset + i + j * step`, or for a packed upper triangle at `i + j (j + 1) / 2`. */
  readonly offset: number;
  readonly step: number;
  readonly packed: boolean;
}

export function packedLayout(n: number): Layout {
  return { above: n, below: 0, offset: 0, step: 0, packed: true };
}

export function bandLayout(ld: number, above: number, below: number): Layout {
  return { above, below, offset: above, step: ld - 1, packed: false };
}

/** The stored part of a square matrix of order n. Rows and columns count from 0. */
export class Columns<T> {
  /** The public routine at work, for errors to name. */
  readonly routine: string;
  readonly field: Field<T>;
  readonly data: Float64Array;
  readonly n: number;
  readonly layout: Layout;

  constructor(routine: string, field: Field<T>, data: Float64Array, n: number, layout: Layout) {
    this.routine = routine;
    this.field = field;
    this.data = data;
    this.n = n;
    this.layout = layout;
  }

  at(i: number, j: number): number {
    const { offset, step, packed } = this.layout;
    return i + (packed ? (j * (j + 1)) / 2 : offset + j * step);
  }

  /** The first stored row of column j. */
  top(j: number): number {
    return Math.max(0, j - this.layout.above);
  }

  /** The row after the last stored one of column j. */
  end(j: number): number {
    return Math.min(this.n, j + this.layout.below + 1);
  }

  get(i: number, j: number): T {
    return this.field.get(this.data, this.at(i, j));
  }

  set(i: number, j: number, value: T): void {
    this.field.set(this.data, this.at(i, j), value);
  }
}

/** A matrix with adjacent rows as columns, of its full height even if it is not square. */
export function columnsOf<T>(field: Field<T>, a: Matrix): Columns<T> {
  const layout = { above: a.cols, below: a.rows, offset: a.offset, step: a.colStep, packed: false };
  return new Columns('', field, a.data, a.rows, layout);
}

/** The upper triangle of a matrix with adjacent rows, of the order of its width. */
export function upperTriangleOf<T>(field: Field<T>, a: Matrix): Columns<T> {
  const layout = { above: a.cols, below: 0, offset: a.offset, step: a.colStep, packed: false };
  return new Columns('', field, a.data, a.cols, layout);
}

/** The view of columns that are not packed. In a band, only the stored elements may be used. */
export function matrixOf<T>({ data, n, layout }: Columns<T>): Matrix {
  return strided(data, layout.offset, n, n, 1, layout.step);
}

/** The address of element (0, 0) of real columns in the shared memory that are not packed. */
export function addressOfColumns<T>({ data, layout }: Columns<T>): number {
  return data.byteOffset + 8 * layout.offset;
}

/** From this many reals a run is copied faster by the engine than by a loop. */
const LONG_RUN = 48;

/** Copies what both store of the first `cols` columns. */
export function copyColumns<T>(from: Columns<T>, to: Columns<T>, cols: number = from.n): void {
  const { width } = from.field;
  for (let j = 0; j < cols; j++) {
    const top = Math.max(from.top(j), to.top(j));
    const length = width * (Math.min(from.end(j), to.end(j)) - top);
    const source = width * from.at(top, j);
    const target = width * to.at(top, j);
    if (length >= LONG_RUN) to.data.set(from.data.subarray(source, source + length), target);
    else for (let i = 0; i < length; i++) to.data[target + i] = from.data[source + i];
  }
}

/** A copy in the shared memory in full storage. What `a` does not store is not cleared. */
export function fullCopy<T>(scratch: Scratch, a: Columns<T>): Matrix {
  const copy = scratchOver(a.field, scratch, a.n, a.n);
  copyColumns(a, columnsOf(a.field, copy));
  return copy;
}

/**
 * A copy of a band in the shared memory, with `above` and `below` more diagonals of zeros. A block that overhangs
 * the band by no more than those can be used as a dense matrix.
 */
export function paddedBand<T>(scratch: Scratch, a: Columns<T>, above: number, below: number): Columns<T> {
  const { field, n, layout } = a;
  const top = Math.min(n, layout.above) + above;
  const bottom = Math.min(n, layout.below) + below;
  const data = scratch.array(Float64Array, field.width * n * (top + bottom + 1)).fill(0);
  const copy = new Columns(a.routine, field, data, n, bandLayout(top + bottom + 1, top, bottom));
  copyColumns(a, copy);
  return copy;
}

/** Columns shorter than this gain too little from the vector kernels to pay for a copy. */
const KERNEL_HEIGHT = 48;

/** Runs level-1 work on an upper triangle where it is fastest: if its columns are long, on a shared copy. */
export function nearKernels<T, Result>(a: Columns<T>, work: (a: Columns<T>) => Result): Result {
  const { n, field } = a;
  if (field.width * n < KERNEL_HEIGHT || addressOf(a.data) !== 0) return work(a);
  return withScratch((scratch) => {
    const data = scratch.array(Float64Array, (field.width * n * (n + 1)) / 2);
    const copy = new Columns(a.routine, field, data, n, packedLayout(n));
    copyColumns(a, copy);
    const result = work(copy);
    copyColumns(copy, a);
    return result;
  });
}

/** The first (`direction` 1) or the last (-1) position from 1 of a zero on the diagonal, or 0 if there is none. */
export function zeroOnDiagonal<T>(a: Columns<T>, direction: 1 | -1, order: number = a.n): number {
  for (let k = direction === 1 ? 0 : order - 1; k >= 0 && k < order; k += direction) {
    if (a.field.size(a.get(k, k)) === 0) return k + 1;
  }
  return 0;
}

/** In a self-adjoint matrix held by its upper triangle, exchanges rows and columns i < j of the first `order`. */
export function exchangeSymmetrically<T>(a: Columns<T>, i: number, j: number, order: number): void {
  const { field } = a;
  const swap = (p: number, q: number, mirrored: boolean): void => {
    const [x, y] = [field.get(a.data, p), field.get(a.data, q)];
    field.set(a.data, p, mirrored ? field.conjugate(y) : y);
    field.set(a.data, q, mirrored ? field.conjugate(x) : x);
  };
  if (i === j) return;
  for (let k = 0; k < i; k++) swap(a.at(k, i), a.at(k, j), false);
  for (let k = i + 1; k < j; k++) swap(a.at(i, k), a.at(k, j), true);
  for (let k = j + 1; k < order; k++) swap(a.at(i, k), a.at(j, k), false);
  swap(a.at(i, i), a.at(j, j), false);
  a.set(i, j, field.conjugate(a.get(i, j)));
}
