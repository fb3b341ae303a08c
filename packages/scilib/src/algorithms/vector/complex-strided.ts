// The complex counterparts of strided.ts. Offsets and steps count whole complex elements.
import type { Complex } from '@coslib/word';
import { complexKernel } from '../../generated/complex.ts';
import { apart, kernelAddress, norm } from './strided.ts';

/** The inner product, with x conjugated if `sign` is -1. Even and odd elements are summed apart, as in the kernel. */
export function complexDot(
  n: number,
  sign: 1 | -1,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): Complex {
  let p = 2 * ix;
  let q = 2 * iy;
  const xAddress = kernelAddress(2 * n, x, p, xStep);
  const yAddress = xAddress && kernelAddress(2 * n, y, q, yStep);
  if (yAddress !== 0) {
    const kernel = complexKernel();
    return { re: kernel.dotReal(n, sign, xAddress, yAddress), im: kernel.dotImaginary(n, sign, xAddress, yAddress) };
  }
  let evenRR = 0;
  let evenII = 0;
  let evenRI = 0;
  let evenIR = 0;
  let oddRR = 0;
  let oddII = 0;
  let oddRI = 0;
  let oddIR = 0;
  for (; n > 0; n -= 2, p += 2 * xStep, q += 2 * yStep) {
    evenRR += x[p] * y[q];
    evenII += x[p + 1] * y[q + 1];
    evenRI += x[p] * y[q + 1];
    evenIR += x[p + 1] * y[q];
    if (n === 1) break;
    p += 2 * xStep;
    q += 2 * yStep;
    oddRR += x[p] * y[q];
    oddII += x[p + 1] * y[q + 1];
    oddRI += x[p] * y[q + 1];
    oddIR += x[p + 1] * y[q];
  }
  return { re: evenRR + oddRR - sign * (evenII + oddII), im: evenRI + oddRI + sign * (evenIR + oddIR) };
}

/** y += alpha x */
export function complexAxpy(
  n: number,
  { re, im }: Complex,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): void {
  const xAddress = kernelAddress(2 * n, x, 2 * ix, xStep);
  const yAddress = xAddress && kernelAddress(2 * n, y, 2 * iy, yStep);
  if (apart(2 * n, xAddress, yAddress)) {
    complexKernel().axpy(n, re, im, xAddress, yAddress);
    return;
  }
  for (let p = 2 * ix, q = 2 * iy; n > 0; n--, p += 2 * xStep, q += 2 * yStep) {
    const xRe = x[p];
    const xIm = x[p + 1];
    y[q] += re * xRe - im * xIm;
    y[q + 1] += re * xIm + im * xRe;
  }
}

/** x *= alpha */
export function complexScale(n: number, { re, im }: Complex, x: Float64Array, at: number, step: number): void {
  for (let p = 2 * at; n > 0; n--, p += 2 * step) {
    const xRe = x[p];
    x[p] = re * xRe - im * x[p + 1];
    x[p + 1] = re * x[p + 1] + im * xRe;
  }
}

/** Which element, counted from 0, is the first of largest |re| + |im|, for n > 0. */
export function complexLargestAt(n: number, x: Float64Array, at: number, step: number): number {
  let best = 0;
  let largest = Math.abs(x[2 * at]) + Math.abs(x[2 * at + 1]);
  for (let i = 1, p = 2 * (at + step); i < n; i++, p += 2 * step) {
    const size = Math.abs(x[p]) + Math.abs(x[p + 1]);
    if (size > largest) {
      largest = size;
      best = i;
    }
  }
  return best;
}

/** Math.hypot, which is slow, only where the squares would leave the range. */
export function hypotenuse(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-270 && squares < 1e270 ? Math.sqrt(squares) : Math.hypot(a, b);
}

export function complexNorm(n: number, x: Float64Array, at: number, step: number): number {
  if (step === 1) return norm(2 * n, x, 2 * at, 1);
  return hypotenuse(norm(n, x, 2 * at, 2 * step), norm(n, x, 2 * at + 1, 2 * step));
}
