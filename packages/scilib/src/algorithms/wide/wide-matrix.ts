import type { Scratch } from '@coslib/word/library';
import { wideKernel } from '../../generated/wide.ts';
import { exponentOf, shifted, topExponent } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { asReal, indexOf } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { largestQuickly } from '../dense/scaling.ts';
import { largestMagnitudeAt, scale, swap } from '../vector/strided.ts';
import { add, joined, negate, type Wide, widen } from './wide.ts';

/**
 * A matrix of double-doubles in the shared memory, which starts as zeros. A column is two runs of numbers, the high
 * parts and the low, and two more for the imaginary parts if `width` is 2. Matrices that work together have as many rows.
 */
export class WideMatrix {
  readonly width: 1 | 2;
  readonly rows: number;
  readonly cols: number;
  /** The bytes from one run to the next. */
  readonly pitch: number;
  readonly #run: number;
  /** After the columns, it has room for an inner product. */
  readonly #data: Float64Array;
  readonly #start: number;

  constructor(scratch: Scratch, width: 1 | 2, rows: number, cols: number) {
    [this.width, this.rows, this.cols] = [width, rows, cols];
    this.#run = rows + (rows % 2);
    this.pitch = 8 * this.#run;
    this.#data = scratch.array(Float64Array, this.#at(0, cols) + 2).fill(0);
    this.#start = this.#data.byteOffset;
  }

  #at(i: number, j: number): number {
    return i + 2 * this.width * this.#run * j;
  }

  /** Of the high real part of an element. */
  address(i: number, j: number): number {
    return this.#start + 8 * this.#at(i, j);
  }

  get(i: number, j: number): Wide {
    const data = this.#data;
    const at = this.#at(i, j);
    const run = this.#run;
    if (this.width === 1) return { re: data[at], im: 0, reLow: data[at + run], imLow: 0 };
    return { re: data[at], im: data[at + 2 * run], reLow: data[at + run], imLow: data[at + 3 * run] };
  }

  set(i: number, j: number, value: Wide): void {
    const at = this.#at(i, j);
    this.#data[at] = value.re;
    this.#data[at + this.#run] = value.reLow;
    if (this.width === 1) return;
    this.#data[at + 2 * this.#run] = value.im;
    this.#data[at + 3 * this.#run] = value.imLow;
  }

  /** The magnitude of the larger part of an element. */
  size(i: number, j: number): number {
    const at = this.#at(i, j);
    return Math.max(Math.abs(this.#data[at]), this.width === 1 ? 0 : Math.abs(this.#data[at + 2 * this.#run]));
  }

  /** The row of the largest element of column j, among rows `from` up to `end`. */
  largestAt(j: number, from: number, end: number = this.rows): number {
    const re = from + largestMagnitudeAt(end - from, this.#data, this.#at(from, j), 1);
    if (this.width === 1) return re;
    const im = from + largestMagnitudeAt(end - from, this.#data, this.#at(from, j) + 2 * this.#run, 1);
    return this.size(re, j) >= this.size(im, j) ? re : im;
  }

  swapRows(i: number, k: number): void {
    if (i !== k) swap(2 * this.width * this.cols, this.#data, i, this.#run, this.#data, k, this.#run);
  }

  swapColumns(j: number, k: number): void {
    if (j !== k) swap(this.#at(0, 1), this.#data, this.#at(0, j), 1, this.#data, this.#at(0, k), 1);
  }

  clearColumn(j: number): void {
    this.#data.fill(0, this.#at(0, j), this.#at(0, j + 1));
  }

  /** Multiplies column j by 2 to a whole power. */
  shiftColumn(j: number, by: number): void {
    for (let left = by; left !== 0; ) {
      const step = Math.max(-1000, Math.min(1000, left));
      scale(this.#at(0, 1), shifted(1, step), this.#data, this.#at(0, j), 1);
      left -= step;
    }
  }

  /** Multiplies all by the power of two that gives the largest element the exponent `top`, and returns that power. */
  scaleTo(top: number): number {
    let largest = 0;
    for (let j = 0; j < this.cols; j++) largest = Math.max(largest, this.size(this.largestAt(j, 0), j));
    const by = largest === 0 ? 0 : top - exponentOf(largest);
    for (let j = 0; j < this.cols && by !== 0; j++) this.shiftColumn(j, by);
    return by;
  }

  /** Adds `factor` times column k of `source`, which may be real though this is not, to column j. */
  addColumn(j: number, factor: Wide, source: WideMatrix, k: number, from = 0, end: number = this.rows): void {
    const { axpy } = wideKernel();
    const { pitch } = this;
    const x = source.address(from, k);
    const y = this.address(from, j);
    if (factor.re !== 0) {
      axpy(end - from, factor.re, factor.reLow, x, y, pitch);
      if (source.width === 2) axpy(end - from, factor.re, factor.reLow, x + 2 * pitch, y + 2 * pitch, pitch);
    }
    if (factor.im !== 0) {
      axpy(end - from, factor.im, factor.imLow, x, y + 2 * pitch, pitch);
      if (source.width === 2) axpy(end - from, -factor.im, -factor.imLow, x + 2 * pitch, y, pitch);
    }
  }

  /** The inner product of `count` real numbers at two addresses. */
  #dotOfRuns(count: number, x: number, y: number): Wide {
    const at = this.#at(0, this.cols);
    wideKernel().dot(count, x, y, this.pitch, this.address(0, this.cols));
    return joined(this.#data[at], this.#data[at + 1]);
  }

  /** The inner product of column j, conjugated, with column k of `other`, from row `from` down. */
  dot(j: number, other: WideMatrix, k: number, from: number): Wide {
    const count = this.rows - from;
    const x = this.address(from, j);
    const y = other.address(from, k);
    const straight = this.#dotOfRuns(count, x, y);
    if (this.width === 1) return straight;
    const [xIm, yIm] = [x + 2 * this.pitch, y + 2 * this.pitch];
    const re = add(straight, this.#dotOfRuns(count, xIm, yIm));
    const im = add(this.#dotOfRuns(count, x, yIm), negate(this.#dotOfRuns(count, xIm, y)));
    return { re: re.re, im: im.re, reLow: re.reLow, imLow: im.reLow };
  }
}

/** A matrix times 2 to the power `by`. */
export interface WideCopy {
  readonly copy: WideMatrix;
  readonly by: number;
}

/**
 * A copy of a finite matrix with adjacent rows. Element (i, j) is multiplied by 2^exponent(i, j), and then all by the
 * power of two that makes the largest exponent `top`.
 */
export function wideCopy<T>(
  field: Field<T>,
  scratch: Scratch,
  a: Matrix,
  top: number,
  exponent?: (i: number, j: number) => number,
): WideCopy {
  const { width } = field;
  const largest = exponent ? topExponent(field, a, exponent) : exponentOf(largestQuickly(asReal(field, a)) || 1);
  const [copy, by] = [new WideMatrix(scratch, width, a.rows, a.cols), top - largest];
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const at = width * indexOf(a, i, j);
      const power = exponent ? exponent(i, j) + by : by;
      copy.set(i, j, widen(shifted(a.data[at], power), width === 1 ? 0 : shifted(a.data[at + 1], power)));
    }
  }
  return { copy, by };
}

export function wideIdentity<T>({ width }: Field<T>, scratch: Scratch, n: number): WideCopy {
  const copy = new WideMatrix(scratch, width, n, n);
  for (let k = 0; k < n; k++) copy.set(k, k, widen(1));
  return { copy, by: 0 };
}
