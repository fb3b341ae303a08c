// Complex numbers of about 31 digits. Each part is the sum of two binary64 numbers, the second far the smaller: a
// "double-double" (Dekker, 1971). Products need their factors below 1e299.
import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import { shifted } from '../dense/exponents.ts';

/** As a plain `Complex`, it is the number rounded. */
export interface Wide extends Complex {
  readonly reLow: number;
  readonly imLow: number;
}

/** A product with this splits a number into two halves of 26 bits. */
const SPLITTER = 2 ** 27 + 1;

/**
 * An element that is smaller than this, beside the scale of its row and column, moves no eigenvalue by a rounding error.
 * A reduction drops it, since as a pivot it would mix rows of far different sizes.
 */
export const NEGLIGIBLE: number = 2 ** -56;

export function widen(re: number, im = 0): Wide {
  return { re, im, reLow: 0, imLow: 0 };
}

/** What rounding takes from x + y. */
function sumError(x: number, y: number): number {
  const fromY = x + y - x;
  return x - (x + y - fromY) + (y - fromY);
}

/** What rounding takes from x y. */
function productError(x: number, y: number): number {
  const x1 = SPLITTER * x - (SPLITTER * x - x);
  const y1 = SPLITTER * y - (SPLITTER * y - y);
  return x1 * y1 - x * y + x1 * (y - y1) + (x - x1) * y1 + (x - x1) * (y - y1);
}

/** The number (re + reRest) + i (im + imRest). */
export function joined(re: number, reRest: number, im = 0, imRest = 0): Wide {
  return { re: re + reRest, im: im + imRest, reLow: sumError(re, reRest), imLow: sumError(im, imRest) };
}

export function negate(x: Wide): Wide {
  return { re: -x.re, im: -x.im, reLow: -x.reLow, imLow: -x.imLow };
}

export function conjugate(x: Wide): Wide {
  return { re: x.re, im: -x.im, reLow: x.reLow, imLow: -x.imLow };
}

/** x times 2 to a whole power. */
export function shift(x: Wide, by: number): Wide {
  return { re: shifted(x.re, by), im: shifted(x.im, by), reLow: shifted(x.reLow, by), imLow: shifted(x.imLow, by) };
}

export function add(x: Wide, y: Wide): Wide {
  return joined(
    x.re + y.re,
    sumError(x.re, y.re) + x.reLow + y.reLow,
    x.im + y.im,
    sumError(x.im, y.im) + x.imLow + y.imLow,
  );
}

function timesReal(x: Wide, high: number, low: number): Wide {
  return joined(
    x.re * high,
    productError(x.re, high) + x.re * low + x.reLow * high,
    x.im * high,
    productError(x.im, high) + x.im * low + x.imLow * high,
  );
}

export function multiply(x: Wide, y: Wide): Wide {
  const straight = timesReal(x, y.re, y.reLow);
  if (y.im === 0) return straight;
  return add(straight, timesReal({ re: -x.im, im: x.re, reLow: -x.imLow, imLow: x.reLow }, y.im, y.imLow));
}

/** The rounded quotient, and then the quotient of what that leaves over. */
export function divide(x: Wide, y: Wide): Wide {
  if (x.im === 0 && y.im === 0) {
    const ratio = x.re / y.re;
    return joined(ratio, (x.re - ratio * y.re - productError(ratio, y.re) + x.reLow - ratio * y.reLow) / y.re);
  }
  const first = COMPLEX.divide(x, y);
  const second = COMPLEX.divide(add(x, multiply(y, widen(-first.re, -first.im))), y);
  return joined(first.re, second.re, first.im, second.im);
}

/** Of the real part, which is positive. */
export function squareRoot(x: Wide): Wide {
  const root = Math.sqrt(x.re);
  return joined(root, (x.re - root * root - productError(root, root) + x.reLow) / (2 * root));
}
