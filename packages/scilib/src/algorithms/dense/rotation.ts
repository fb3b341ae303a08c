// Plane rotations. `Rotation` is for sweeps over a matrix that is already scaled. The Givens functions take numbers
// of any size, and give r the sign that LINPACK's callers expect.
import type { Complex } from '@coslib/word';
import { hypotenuse } from '../vector/complex-strided.ts';
import { COMPLEX } from './complex-field.ts';
import { type Field, phase } from './field.ts';

/** Takes note that columns x and y of a transformation become c x + s y and c y - s x. */
export interface RotationSink {
  add(x: number, y: number, c: number, s: number): void;
}

/** A plane rotation that is aimed again and again, so that a sweep allocates nothing. */
export class Rotation {
  c = 1;
  s = 0;

  /** Becomes the rotation that takes (x, y) to (r, 0), and returns r. Their squares must not overflow. */
  aim(x: number, y: number): number {
    const squares = x * x + y * y;
    if (squares < 1e-270) return this.#aimSmall(x, y);
    const length = Math.sqrt(squares);
    this.c = x / length;
    this.s = y / length;
    return length;
  }

  #aimSmall(x: number, y: number): number {
    if (y !== 0) return this.aim(x * 2 ** 600, y * 2 ** 600) * 2 ** -600;
    this.c = 1;
    this.s = 0;
    return x;
  }
}

/** Finds the rotation that takes (a, b) to (r, 0). SROTG and CROTG give r different signs, and callers see them. */
export type Givens<T> = (a: T, b: T) => { r: T; c: number; s: T };

/** r is signed like the input of larger magnitude. */
export function realGivens(a: number, b: number): ReturnType<Givens<number>> {
  if (b === 0) return { r: a, c: 1, s: 0 };
  // Dividing by the larger keeps c and s accurate where r overflows or is subnormal.
  const larger = Math.abs(a) > Math.abs(b) ? a : b;
  const length = Math.sqrt((a / larger) ** 2 + (b / larger) ** 2);
  return { r: larger * length, c: a / larger / length, s: b / larger / length };
}

/** r has the phase of a, or is b if a = 0. */
export function complexGivens(a: Complex, b: Complex): ReturnType<Givens<Complex>> {
  if (a.re === 0 && a.im === 0) return { r: { re: b.re, im: b.im }, c: 0, s: { re: 1, im: 0 } };
  // Dividing by the largest part keeps c and s accurate where r overflows or is subnormal.
  const largest = Math.max(Math.abs(a.re), Math.abs(a.im), Math.abs(b.re), Math.abs(b.im));
  const first = COMPLEX.modulus(COMPLEX.over(a, largest));
  const second = COMPLEX.over(b, largest);
  const length = hypotenuse(first, COMPLEX.modulus(second));
  const direction = phase(COMPLEX, a);
  return {
    r: COMPLEX.times(COMPLEX.times(direction, length), largest),
    c: first / length,
    s: COMPLEX.over(COMPLEX.multiply(direction, COMPLEX.conjugate(second)), length),
  };
}

/** A sequence of plane rotations (x, y) to (c x + s y, c y - conj(s) x), kept in a caller's arrays. */
export class StoredRotations<T> {
  readonly field: Field<T>;
  readonly c: Float64Array;
  readonly s: Float64Array;

  constructor(field: Field<T>, c: Float64Array, s: Float64Array) {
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
