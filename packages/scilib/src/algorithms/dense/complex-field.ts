import type { Complex } from '@coslib/word';
import {
  complexAxpy,
  complexDot,
  complexLargestAt,
  complexNorm,
  complexScale,
  hypotenuse,
} from '../vector/complex-strided.ts';
import type { Field } from './field.ts';

class ComplexField implements Field<Complex> {
  readonly width = 2;
  readonly axpy = complexAxpy;
  readonly scale = complexScale;
  readonly norm = complexNorm;
  readonly largestAt = complexLargestAt;
  /** What conjugation multiplies an imaginary part by. */
  readonly #sign: 1 | -1;

  constructor(sign: 1 | -1) {
    this.#sign = sign;
  }

  get(x: Float64Array, at: number): Complex {
    return { re: x[2 * at], im: x[2 * at + 1] };
  }
  set(x: Float64Array, at: number, value: Complex): void {
    x[2 * at] = value.re;
    x[2 * at + 1] = value.im;
  }
  fromReal(value: number): Complex {
    return { re: value, im: 0 };
  }
  realPart(a: Complex): number {
    return a.re;
  }
  add(a: Complex, b: Complex): Complex {
    return { re: a.re + b.re, im: a.im + b.im };
  }
  subtract(a: Complex, b: Complex): Complex {
    return { re: a.re - b.re, im: a.im - b.im };
  }
  multiply(a: Complex, b: Complex): Complex {
    return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
  }
  /** Smith's method: no square of a part is formed, so none overflows. */
  divide(a: Complex, b: Complex): Complex {
    const realLeads = Math.abs(b.re) >= Math.abs(b.im);
    const ratio = realLeads ? b.im / b.re : b.re / b.im;
    const divisor = realLeads ? b.re + b.im * ratio : b.im + b.re * ratio;
    return {
      re: (realLeads ? a.re + a.im * ratio : a.re * ratio + a.im) / divisor,
      im: (realLeads ? a.im - a.re * ratio : a.im * ratio - a.re) / divisor,
    };
  }
  times(a: Complex, factor: number): Complex {
    return { re: a.re * factor, im: a.im * factor };
  }
  over(a: Complex, divisor: number): Complex {
    return { re: a.re / divisor, im: a.im / divisor };
  }
  negate(a: Complex): Complex {
    return { re: -a.re, im: -a.im };
  }
  conjugate(a: Complex): Complex {
    return { re: a.re, im: this.#sign * a.im };
  }
  selfAdjoint(a: Complex): Complex {
    return { re: a.re, im: this.#sign === 1 ? a.im : 0 };
  }
  modulus(a: Complex): number {
    return hypotenuse(a.re, a.im);
  }
  size(a: Complex): number {
    return Math.abs(a.re) + Math.abs(a.im);
  }
  dot(n: number, x: Float64Array, ix: number, xStep: number, y: Float64Array, iy: number, yStep: number): Complex {
    return complexDot(n, this.#sign, x, ix, xStep, y, iy, yStep);
  }
}

export const COMPLEX: Field<Complex> = /* @__PURE__ */ new ComplexField(-1);

/** Complex numbers whose conjugate is taken to be themselves: a Hermitian algorithm becomes the symmetric one. */
export const UNCONJUGATED: Field<Complex> = /* @__PURE__ */ new ComplexField(1);

/** One of the two square roots of z, found without cancellation. */
export function complexSquareRoot(z: Complex): Complex {
  const larger = Math.sqrt((COMPLEX.modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger === 0 ? 0 : z.im / (2 * larger);
  return z.re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
}
