import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import { exponentOf, shifted } from '../dense/exponents.ts';

function isModerate(size: number): boolean {
  return size < 1e100 && size > 1e-100;
}

/** A product of complex numbers that may be far out of range: re + i im times 2 to the power `exponent`. */
export class ComplexProduct implements Complex {
  re = 1;
  im = 0;
  exponent = 0;

  multiply(re: number, im: number): void {
    const size = Math.abs(re) + Math.abs(im);
    if (size !== 0 && !isModerate(size)) {
      const by = exponentOf(size);
      [re, im] = [shifted(re, -by), shifted(im, -by)];
      this.exponent += by;
    }
    const product = this.re * re - this.im * im;
    this.im = this.re * im + this.im * re;
    this.re = product;
    const reached = Math.abs(this.re) + Math.abs(this.im);
    if (reached === 0 || isModerate(reached)) return;
    const by = exponentOf(reached);
    [this.re, this.im] = [shifted(this.re, -by), shifted(this.im, -by)];
    this.exponent += by;
  }

  dividedBy(divisor: ComplexProduct): ComplexProduct {
    const quotient = new ComplexProduct();
    const { re, im } = COMPLEX.divide(this, divisor);
    quotient.exponent = this.exponent - divisor.exponent;
    quotient.multiply(re, im);
    return quotient;
  }

  /** It may overflow or underflow. */
  value(): Complex {
    return { re: shifted(this.re, this.exponent), im: shifted(this.im, this.exponent) };
  }

  /** The base-2 logarithm of the modulus. */
  logarithm(): number {
    return Math.log2(COMPLEX.modulus(this)) + this.exponent;
  }
}
