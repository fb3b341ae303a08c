// Taylor series in double-double arithmetic. Each is cut where its terms fall below 2^-108 of the first.
import type { Double } from '@coslib/word';
import { divide, multiply, productError, sumError, widen } from '../double-double.ts';

/**
 * The polynomial whose coefficient k is `coefficient(k)`, of which the first `precise` need a low part.
 * Horner's rule runs in binary64, and its rounding errors are carried along beside it (Graillat, Langlois and Louvet,
 * 2005).
 */
function polynomial(terms: number, precise: number, coefficient: (k: number) => Double): (x: Double) => Double {
  let coefficients: Double[] | undefined;
  return (x: Double): Double => {
    coefficients ??= Array.from({ length: terms }, (_: unknown, k: number): Double => coefficient(k));
    let hi = 0;
    let lo = 0;
    for (let k = terms - 1; k >= precise; k--) hi = hi * x.hi + coefficients[k].hi;
    for (let k = precise - 1; k >= 0; k--) {
      const next = coefficients[k];
      const product = hi * x.hi;
      const sum = product + next.hi;
      lo = lo * x.hi + (productError(hi, x.hi, product) + hi * x.lo + sumError(product, next.hi, sum) + next.lo);
      hi = sum;
    }
    return { hi: hi + lo, lo: hi - (hi + lo) + lo };
  };
}

function inverseFactorial(n: number): Double {
  let factorial = widen(1);
  for (let factor = 2; factor <= n; factor++) factorial = multiply(factorial, widen(factor));
  return divide(widen(1), factorial);
}

/** (e^r - 1) / r, for |r| <= 0.35. */
export const growthRate: (r: Double) => Double = /* @__PURE__ */ polynomial(
  23,
  13,
  (k: number): Double => inverseFactorial(k + 1),
);

/** sin r / r as a function of -r², for |r| <= 0.79. */
export const sineRate: (minusSquare: Double) => Double = /* @__PURE__ */ polynomial(
  14,
  9,
  (k: number): Double => inverseFactorial(2 * k + 1),
);

/** cos r as a function of -r², for |r| <= 0.79. */
export const cosine: (minusSquare: Double) => Double = /* @__PURE__ */ polynomial(
  15,
  9,
  (k: number): Double => inverseFactorial(2 * k),
);

/** atanh t / t as a function of t², for |t| <= 0.172. */
export const atanhRate: (square: Double) => Double = /* @__PURE__ */ polynomial(
  21,
  11,
  (k: number): Double => divide(widen(1), widen(2 * k + 1)),
);
