import { RunningProduct } from '../factor/running-product.ts';
import type { ScaledLu } from './scaled-lu.ts';

/** The determinant as a number of modulus 1, or 0, times a modulus that may be far out of range. */
export function determinantOf<T>({ factors, ipvt, exponents, columnOrder }: ScaledLu<T>): {
  sign: T;
  modulus: RunningProduct;
} {
  const { field, n } = factors;
  const modulus = new RunningProduct();
  let sign = field.fromReal(columnOrder && isOdd(columnOrder) ? -1 : 1);
  // Sizes are gathered in a plain product for as long as that is safe, since that is much quicker.
  let gathered = 1;
  for (let k = 0; k < n; k++) {
    const pivot = factors.get(k, k);
    const size = field.modulus(pivot);
    if (gathered * size > 1e-100 && gathered * size < 1e100) gathered *= size;
    else {
      modulus.multiply(gathered);
      gathered = size;
    }
    sign = field.multiply(sign, field.over(pivot, (ipvt[k] === k + 1 ? size : -size) || 1));
    if (exponents) modulus.shift(-exponents.rows[k] - exponents.columns[k]);
  }
  modulus.multiply(gathered);
  return { sign, modulus };
}

function isOdd(permutation: Int32Array): boolean {
  const order = permutation.slice();
  let odd = false;
  for (let k = 0; k < order.length; k++) {
    for (let other = order[k]; other !== k; other = order[k], odd = !odd)
      [order[k], order[other]] = [order[other], other];
  }
  return odd;
}
