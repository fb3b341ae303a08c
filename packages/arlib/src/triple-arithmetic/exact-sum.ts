import { productError, sumError } from '../double-double.ts';

/**
 * A sum of binary64 numbers kept without error, as parts of rising size whose bits do not overlap: an expansion in the
 * sense of Shewchuk (1997).
 */
export class ExactSum {
  readonly #parts: number[] = [];
  #count = 0;

  /** The term climbs through the parts, and leaves each rounding error behind as a new part. */
  add(term: number): void {
    const parts = this.#parts;
    let carried = term;
    let kept = 0;
    for (let i = 0; i < this.#count; i++) {
      const sum = carried + parts[i];
      const error = sumError(carried, parts[i], sum);
      if (error !== 0) parts[kept++] = error;
      carried = sum;
    }
    if (carried !== 0) parts[kept++] = carried;
    this.#count = kept;
  }

  addProduct(a: number, b: number): void {
    const product = a * b;
    this.add(productError(a, b, product));
    this.add(product);
  }

  /** The sum to about an ulp. */
  estimate(): number {
    let sum = 0;
    for (let i = 0; i < this.#count; i++) sum += this.#parts[i];
    return sum;
  }

  /** Takes the sum's leading 53 bits or so out of it, and returns them. */
  takeLeading(): number {
    const leading = this.estimate();
    this.add(-leading);
    return leading;
  }
}
