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

  /** The product, which is 0 only if a factor was: one too small for binary64 becomes its smallest number. */
  value(): number {
    let value = this.#mantissa;
    // Six steps take any mantissa out of the range.
    for (let step = 0; step < Math.min(6, Math.abs(this.#steps)); step++) value *= this.#steps > 0 ? STEP : 1 / STEP;
    return value === 0 ? Math.sign(this.#mantissa) * Number.MIN_VALUE + 0 : value;
  }
}
