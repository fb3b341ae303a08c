import type { Field } from '../dense/field.ts';
import type { Columns } from './columns.ts';

/** Sizes up to this, and down to its reciprocal, can be multiplied in pairs. */
const SAFE = 1e100;

/** Exact up to 10^22 and correctly rounded beyond, which `**` does not promise. */
function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}

/** A running product, held as a mantissa and a power of ten so that it neither overflows nor underflows. */
export class Determinant<T> {
  readonly #field: Field<T>;
  #mantissa: T;
  #exponent = 0;

  constructor(field: Field<T>) {
    this.#field = field;
    this.#mantissa = field.fromReal(1);
  }

  /** Moves whole powers of SAFE from a value into the exponent. */
  #tamed(value: T): T {
    const field = this.#field;
    // Three steps cross the whole range, and an infinity would never stop.
    for (let step = 0; step < 3; step++) {
      const size = field.size(value);
      if (!(size > SAFE || (size > 0 && size < 1 / SAFE))) break;
      value = size > 1 ? field.over(value, SAFE) : field.times(value, SAFE);
      this.#exponent += size > 1 ? 100 : -100;
    }
    return value;
  }

  multiply(factor: T): void {
    this.#mantissa = this.#tamed(this.#field.multiply(this.#mantissa, this.#tamed(factor)));
  }

  /** Stores det(1) 10^det(2), with the size of det(1) from 1 up to 10. A zero, an infinity or a NaN has det(2) = 0. */
  store(det: Float64Array): void {
    const field = this.#field;
    const size = field.size(this.#mantissa);
    if (size === 0 || !Number.isFinite(size)) {
      field.set(det, 0, size === 0 ? field.fromReal(0) : this.#mantissa);
      field.set(det, 1, field.fromReal(0));
      return;
    }
    let shift = Math.floor(Math.log10(size));
    let mantissa =
      shift < 0 ? field.times(this.#mantissa, powerOfTen(-shift)) : field.over(this.#mantissa, powerOfTen(shift));
    // Next to a power of ten, the logarithm or the division may have rounded across it.
    if (field.size(mantissa) < 1) [mantissa, shift] = [field.times(mantissa, 10), shift - 1];
    if (field.size(mantissa) >= 10) [mantissa, shift] = [field.over(mantissa, 10), shift + 1];
    field.set(det, 0, mantissa);
    field.set(det, 1, field.fromReal(this.#exponent + shift));
  }
}

/** Stores the product of the diagonal, with a change of sign for each row exchange in `ipvt`. */
export function storeDiagonalProduct<T>(a: Columns<T>, det: Float64Array, ipvt?: Int32Array): void {
  const product = new Determinant(a.field);
  for (let k = 0; k < a.n; k++) {
    product.multiply(ipvt === undefined || ipvt[k] === k + 1 ? a.get(k, k) : a.field.negate(a.get(k, k)));
  }
  product.store(det);
}
