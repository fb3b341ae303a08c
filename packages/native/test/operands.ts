// Builds the operands of one call to a kernel, from a seed.
import { seededRandom } from '@coslib/testing';

/** Lies between the elements of a matrix and where a kernel must not look. One use of it would swamp a result. */
export const FILL = 9.969209968386869e36;
/** Marks space that a kernel may leave as it likes. */
export const SPARE = 1.2345e30;

export class Operands {
  arrays = [];
  #random;
  #zeros;

  constructor(seed) {
    this.#random = seededRandom(seed);
    this.#zeros = this.pick(0, 0, 0.7);
  }

  /** A whole number from `least` to `most`. */
  whole(least, most) {
    return least + Math.floor(this.#random() * (most - least + 1));
  }

  pick(...choices) {
    return choices[this.whole(0, choices.length - 1)];
  }

  /** Mostly a size near those of the vectors and tiles, and sometimes one up to `most`. */
  size(most) {
    return this.whole(1, Math.min(most, this.pick(9, 40, most)));
  }

  /** Between -1 and 1. In some calls most are zero. */
  real() {
    return this.#random() < this.#zeros ? 0 : 2 * this.#random() - 1;
  }

  /** For algorithms whose choices would hang on the rounding errors in a singular matrix. */
  nonzero() {
    return 2 * this.#random() - 1;
  }

  /** The address of an array, or of one of its elements. */
  address(values, at = 0) {
    return { operand: this.arrays.push(values) - 1, at };
  }

  vector(length, element = (_) => this.real()) {
    return this.address(Float64Array.from({ length }, (_, i) => element(i)));
  }

  scratch(length) {
    return this.vector(length, () => SPARE);
  }

  integers(values) {
    return this.address(new Float64Array(Int32Array.from(values.length % 2 ? [...values, 0] : values).buffer));
  }

  #place(rows, cols, down, across, element) {
    const [tall, wide] = [(rows - 1) * down, (cols - 1) * across];
    const corner = -Math.min(0, tall) - Math.min(0, wide);
    const values = new Float64Array(Math.abs(tall) + Math.abs(wide) + 1).fill(FILL);
    for (let j = 0; j < cols; j++)
      for (let i = 0; i < rows; i++) values[corner + i * down + j * across] = element(i, j);
    return this.address(values, corner);
  }

  /** A matrix with adjacent rows: its address and the step between its columns. */
  columns(rows, cols, element = (_i, _j) => this.real()) {
    const across = rows + this.pick(0, 0, 1, 5, 8);
    return [this.#place(rows, cols, 1, across, element), 8 * across];
  }

  /** A matrix by columns or by rows, perhaps spread out or backwards: its address and both steps. */
  matrix(rows, cols, element = (_i, _j) => this.real()) {
    const near = this.pick(1, 1, 1, 1, -1, 2);
    const far = (length) => (Math.abs(near) * length + this.pick(0, 3)) * this.pick(1, 1, -1);
    const [down, across] = this.pick(true, true, false) ? [near, far(rows)] : [far(cols), near];
    return [this.#place(rows, cols, down, across, element), 8 * down, 8 * across];
  }
}
