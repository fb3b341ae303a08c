import { shifted } from '../dense/exponents.ts';

const STEP = 2 ** 256;

/** A product of reals whose partial products cannot overflow or underflow. */
export class RunningProduct {
  #mantissa = 1;
  /** The product is the mantissa times this power of STEP. */
  #steps = 0;

  #tamed(value: number): number {
    if (value === 0 || !Number.isFinite(value)) return value;
    for (; Math.abs(value) > STEP; this.#steps++) value /= STEP;
    for (; Math.abs(value) < 1 / STEP; this.#steps--) value *= STEP;
    return value;
  }

  multiply(factor: number): void {
    this.#mantissa = this.#tamed(this.#mantissa * this.#tamed(factor));
  }

  /** Multiplies by 2 to a whole power. */
  shift(exponent: number): void {
    const steps = Math.trunc(exponent / 256);
    this.#steps += steps;
    this.multiply(shifted(1, exponent - 256 * steps));
  }

  /** The natural logarithm of the product's magnitude. */
  logarithm(): number {
    const value = Math.abs(this.value());
    // Within the range, two large logarithms might cancel.
    return value > 1e-300 && value < 1e300
      ? Math.log(value)
      : Math.log(Math.abs(this.#mantissa)) + this.#steps * 256 * Math.LN2;
  }

  /** The product with `times`, which is 0 only if a factor was: one too small for binary64 becomes its smallest number. */
  value(times = 1): number {
    const mantissa = this.#mantissa * times;
    let value = mantissa;
    // Six steps take any mantissa out of the range.
    for (let step = 0; step < Math.min(6, Math.abs(this.#steps)); step++) value *= this.#steps > 0 ? STEP : 1 / STEP;
    return value === 0 ? Math.sign(mantissa) * Number.MIN_VALUE + 0 : value;
  }
}
