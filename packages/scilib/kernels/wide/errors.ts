// The rounding errors of a sum and of a product, which are themselves binary64 numbers (Dekker, 1971).
import { addProduct } from '../vector/simd';

/** The leading 26 bits. Cutting them off by a mask cannot overflow, as the usual split by a product does. @inline */
function leading(x: v128): v128 {
  return v128.and(x, i64x2.splat(-1 << 27));
}

/** x + y - sum, where `sum` is their rounded sum. @inline */
export function sumError(x: v128, y: v128, sum: v128): v128 {
  const fromY = f64x2.sub(sum, x);
  return f64x2.add(f64x2.sub(x, f64x2.sub(sum, fromY)), f64x2.sub(y, fromY));
}

/** The same where y is the smaller. @inline */
export function orderedSumError(x: v128, y: v128, sum: v128): v128 {
  return f64x2.sub(y, f64x2.sub(sum, x));
}

/** (x + xLow) (y + yLow) - product, where `product` is x y rounded. @inline */
export function productError(x: v128, xLow: v128, y: v128, yLow: v128, product: v128): v128 {
  const x1 = leading(x);
  const y1 = leading(y);
  const x2 = f64x2.sub(x, x1);
  const y2 = f64x2.sub(y, y1);
  const exact = addProduct(addProduct(f64x2.sub(f64x2.mul(x1, y1), product), x1, y2), x2, y1);
  return f64x2.add(exact, addProduct(addProduct(f64x2.mul(x2, y2), x, yLow), xLow, y));
}
