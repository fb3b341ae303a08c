import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkInteger, checkNumber, checkRange, describeValue } from '@coslib/word/library';
import { columnMajor, type Matrix } from '../../algorithms/dense/matrix.ts';
import type { Window } from '../../algorithms/eigen/householder-reductions.ts';
import { checkMatrix } from '../../arguments/checks.ts';

/** The work arrays that end a calling sequence. They are never touched, and may be left out. */
export type WorkArrays = (Float64Array | Int32Array | undefined)[];

/** An array that the call's options may make unnecessary. */
export type IfWanted = Float64Array | undefined;

/** Checks the arguments of one call, whose matrices share the leading dimension `nm`, and gives views of them. */
export class Arguments {
  readonly #routine: string;
  readonly #nm: number;
  readonly #n: number;

  constructor(routine: string, nm: number, n: number, orderName = 'n') {
    checkRange(routine, orderName, n, 0);
    checkRange(routine, 'nm', nm, n);
    this.#routine = routine;
    this.#nm = nm;
    this.#n = n;
  }

  matrix(name: string, array: IfWanted, cols: number = this.#n, rows: number = this.#n): Matrix {
    checkMatrix(this.#routine, name, array as Float64Array, 'nm', this.#nm, rows, cols);
    return columnMajor(array as Float64Array, this.#nm, rows, cols);
  }

  /** The two parts of a complex matrix, whose names end in r and i. */
  complex(name: string, re: IfWanted, im: IfWanted, cols?: number): Matrix[] {
    return [this.matrix(`${name}r`, re, cols), this.matrix(`${name}i`, im, cols)];
  }

  /** A driver's matrix for eigenvectors, unless `matz` is 0. */
  vectorsIf(matz: number, name: string, array: IfWanted): Matrix | undefined {
    checkInteger(this.#routine, 'matz', matz);
    return matz === 0 ? undefined : this.matrix(name, array);
  }

  vector(name: string, array: Float64Array, length: number = this.#n): Float64Array {
    checkArray(this.#routine, name, array, Float64Array, length);
    return array.length === length ? array : array.subarray(0, length);
  }

  /** A triangle packed by rows. `nv` only declares the array's length, so FORTRAN callers often pass 1. */
  packed(name: string, array: Float64Array, nv: number): Float64Array {
    const length = (this.#n * (this.#n + 1)) / 2;
    this.count('nv', nv);
    return this.vector(name, array, length);
  }

  integers(name: string, array: Int32Array, length: number = this.#n): Int32Array {
    checkArray(this.#routine, name, array, Int32Array, length);
    return array.length === length ? array : array.subarray(0, length);
  }

  count(name: string, value: number, least = 0, most?: number): number {
    checkRange(this.#routine, name, value, least, most);
    return value;
  }

  real(name: string, value: number): number {
    checkNumber(this.#routine, name, value);
    return value;
  }

  flag(name: string, value: boolean): boolean {
    if (typeof value !== 'boolean') throw this.error(`${name} must be true or false, not ${describeValue(value)}`);
    return value;
  }

  window(low: number, igh: number): Window {
    this.count('low', low, 1, Math.max(1, this.#n));
    this.count('igh', igh, Math.min(low, this.#n), this.#n);
    return { low: low - 1, high: igh };
  }

  /** Requires the elements `first` up to `end`, counted from 0, to be whole numbers from `least` to `most`. */
  indexes(name: string, array: ArrayLike<number>, first: number, end: number, least: number, most: number): void {
    for (let i = first; i < end; i++) this.count(`${name}(${i + 1})`, array[i], least, most);
  }

  /** For the routines that have no status to report NaN or an infinity by. */
  finite(name: string, value: number): void {
    if (Number.isFinite(value)) return;
    throw new CosError('NOT_FINITE', `${this.#routine}: ${name} is ${value}, but must be finite`);
  }

  error(problem: string): CosError {
    return badArgument(this.#routine, problem);
  }
}

/** Checks a driver's sizes. Where other routines throw for an order above `nm`, a driver returns `ierr` = 10 n. */
export function exceedsLeadingDimension(routine: string, nm: number, n: number): boolean {
  checkRange(routine, 'nm', nm, 0);
  checkRange(routine, 'n', n, 0);
  return n > nm;
}
