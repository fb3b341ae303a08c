import type { Complex } from '@coslib/word';
import { checkArray } from '@coslib/word/library';
import { crotg } from '../../routines/blas/complex-givens.ts';
import { srotg } from '../../routines/blas/givens.ts';
import type { Field } from '../dense/field.ts';

/** Finds the rotation that takes (a, b) to (r, 0). SROTG and CROTG give r different signs, and callers see them. */
export type Givens<T> = (a: T, b: T) => { r: T; c: number; s: T };

export function realGivens(a: number, b: number): ReturnType<Givens<number>> {
  const { a: r, c, s } = srotg(a, b);
  return { r, c, s };
}

export function complexGivens(a: Complex, b: Complex): ReturnType<Givens<Complex>> {
  const { ca, cc, cs } = crotg(a, b);
  return { r: ca, c: cc, s: cs };
}

/** A sequence of plane rotations (x, y) to (c x + s y, c y - conj(s) x), kept in a caller's arrays. */
export class Rotations<T> {
  readonly field: Field<T>;
  readonly c: Float64Array;
  readonly s: Float64Array;

  constructor(routine: string, field: Field<T>, c: Float64Array, s: Float64Array, count: number) {
    checkArray(routine, 'c', c, Float64Array, count);
    checkArray(routine, 's', s, Float64Array, field.width * count);
    this.field = field;
    this.c = c;
    this.s = s;
  }

  /** Makes rotation i the one that zeroes `y` against element `at` of `data`, and applies it there. */
  generate(i: number, givens: Givens<T>, data: Float64Array, at: number, y: T): void {
    const { r, c, s } = givens(this.field.get(data, at), y);
    this.field.set(data, at, r);
    this.c[i] = c;
    this.field.set(this.s, i, s);
  }

  /** Applies rotation i with element `at` of `data` as x, and returns the new y. */
  apply(i: number, data: Float64Array, at: number, y: T): T {
    const { field } = this;
    const x = field.get(data, at);
    const s = field.get(this.s, i);
    field.set(data, at, field.add(field.times(x, this.c[i]), field.multiply(s, y)));
    return field.subtract(field.times(y, this.c[i]), field.multiply(field.conjugate(s), x));
  }

  /** Applies rotation i to element `at` of `data` and the next. */
  applyToPair(i: number, data: Float64Array, at: number): void {
    this.field.set(data, at + 1, this.apply(i, data, at, this.field.get(data, at + 1)));
  }
}
