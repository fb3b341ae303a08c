// One algorithm serves real and complex matrices by doing its arithmetic through a field. Offsets and steps, also
// those of a Matrix, then count whole elements. Each field is a class, so that the engine can inline its methods.
import { axpy, dot, largestMagnitudeAt, norm, scale } from '../vector/strided.ts';

export interface Field<T> {
  /** Reals in one element. */
  readonly width: 1 | 2;
  get(x: Float64Array, at: number): T;
  set(x: Float64Array, at: number, value: T): void;
  fromReal(value: number): T;
  realPart(a: T): number;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  divide(a: T, b: T): T;
  /** The product with a real. */
  times(a: T, factor: number): T;
  /** The quotient by a real. */
  over(a: T, divisor: number): T;
  negate(a: T): T;
  conjugate(a: T): T;
  /** What the diagonal of a self-adjoint matrix keeps of a: the part that conjugation leaves alone. */
  selfAdjoint(a: T): T;
  modulus(a: T): number;
  /** |re| + |im|, by which LINPACK compares. */
  size(a: T): number;
  /** The inner product with x conjugated. */
  dot(n: number, x: Float64Array, ix: number, xStep: number, y: Float64Array, iy: number, yStep: number): T;
  axpy(
    n: number,
    alpha: T,
    x: Float64Array,
    ix: number,
    xStep: number,
    y: Float64Array,
    iy: number,
    yStep: number,
  ): void;
  scale(n: number, alpha: T, x: Float64Array, at: number, step: number): void;
  norm(n: number, x: Float64Array, at: number, step: number): number;
  /** Which element, counted from 0, is the first of largest size, for n > 0. */
  largestAt(n: number, x: Float64Array, at: number, step: number): number;
}

class RealField implements Field<number> {
  readonly width = 1;
  readonly dot = dot;
  readonly axpy = axpy;
  readonly scale = scale;
  readonly norm = norm;
  readonly largestAt = largestMagnitudeAt;

  get(x: Float64Array, at: number): number {
    return x[at];
  }
  set(x: Float64Array, at: number, value: number): void {
    x[at] = value;
  }
  fromReal(value: number): number {
    return value;
  }
  realPart(a: number): number {
    return a;
  }
  add(a: number, b: number): number {
    return a + b;
  }
  subtract(a: number, b: number): number {
    return a - b;
  }
  multiply(a: number, b: number): number {
    return a * b;
  }
  divide(a: number, b: number): number {
    return a / b;
  }
  times(a: number, factor: number): number {
    return a * factor;
  }
  over(a: number, divisor: number): number {
    return a / divisor;
  }
  negate(a: number): number {
    return -a;
  }
  conjugate(a: number): number {
    return a;
  }
  selfAdjoint(a: number): number {
    return a;
  }
  modulus(a: number): number {
    return Math.abs(a);
  }
  size(a: number): number {
    return Math.abs(a);
  }
}

export const REAL: Field<number> = /* @__PURE__ */ new RealField();

/** a / |a|, or 1 for 0. */
export function phase<T>(field: Field<T>, a: T): T {
  const size = field.size(a);
  if (size === 0) return field.fromReal(1);
  // At the ends of the range the modulus has too few bits, or overflows.
  const normal = field.times(a, size < 1e-300 ? 2 ** 600 : size > 1e300 ? 0.25 : 1);
  return field.over(normal, field.modulus(normal));
}

export function exchange<T>(field: Field<T>, x: Float64Array, i: number, j: number): void {
  const held = field.get(x, i);
  field.set(x, i, field.get(x, j));
  field.set(x, j, held);
}

/** x /= divisor, by the reciprocal unless that would overflow or lose bits. */
export function divideVector<T>(
  field: Field<T>,
  n: number,
  divisor: T,
  x: Float64Array,
  at: number,
  step: number,
): void {
  const size = field.size(divisor);
  if (size > 1e-300 && size < 1e300) field.scale(n, field.divide(field.fromReal(1), divisor), x, at, step);
  else for (; n > 0; n--, at += step) field.set(x, at, field.divide(field.get(x, at), divisor));
}
