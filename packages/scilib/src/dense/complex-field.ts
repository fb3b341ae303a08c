import type { Complex } from '@coslib/word';
import { complexAxpy, complexDot, complexLargestAt, complexScale } from '../blas/complex-strided.ts';
import { norm } from '../blas/strided.ts';
import type { Field } from './field.ts';

function hypotenuse(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-270 && squares < 1e270 ? Math.sqrt(squares) : Math.hypot(a, b);
}

class ComplexField implements Field<Complex> {
  readonly width = 2;
  readonly axpy = complexAxpy;
  readonly scale = complexScale;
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
  modulus(a: Complex): number {
    return hypotenuse(a.re, a.im);
  }
  size(a: Complex): number {
    return Math.abs(a.re) + Math.abs(a.im);
  }
  dot(n: number, x: Float64Array, ix: number, xStep: number, y: Float64Array, iy: number, yStep: number): Complex {
    return complexDot(n, this.#sign, x, ix, xStep, y, iy, yStep);
  }
  norm(n: number, x: Float64Array, at: number, step: number): number {
    if (step === 1) return norm(2 * n, x, 2 * at, 1);
    return hypotenuse(norm(n, x, 2 * at, 2 * step), norm(n, x, 2 * at + 1, 2 * step));
  }
}

export const COMPLEX: Field<Complex> = /* @__PURE__ */ new ComplexField(-1);

/** Complex numbers whose conjugate is taken to be themselves: a Hermitian algorithm becomes the symmetric one. */
export const UNCONJUGATED: Field<Complex> = /* @__PURE__ */ new ComplexField(1);
