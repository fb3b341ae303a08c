// Unchecked level-1 operations. A vector is an array, the offset of its first element and the step to the next.
// Each takes the SIMD kernel when its vectors lie in the shared memory, and otherwise a loop with the same bits:
// the sums here follow the order described in kernels/vector/reductions.ts.
import { addressOf } from '@coslib/word/library';
import { vectorKernel } from '../../generated/vector.ts';

/** Shorter vectors are done before a call into the kernel would be. */
const KERNEL_LENGTH = 32;

/** The address of a vector that the kernel can take, or 0. */
export function kernelAddress(n: number, x: Float64Array, at: number, step: number): number {
  if (n < KERNEL_LENGTH || step !== 1) return 0;
  const address = addressOf(x);
  return address === 0 ? 0 : address + 8 * at;
}

/** The kernel's vector stores would give overlapping vectors other results than the loop does. */
export function apart(n: number, xAddress: number, yAddress: number): boolean {
  return yAddress !== 0 && Math.abs(xAddress - yAddress) >= 8 * n;
}

export function dot(
  n: number,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): number {
  const xAddress = kernelAddress(n, x, ix, xStep);
  const yAddress = xAddress && kernelAddress(n, y, iy, yStep);
  if (yAddress !== 0) return vectorKernel().dot(n, xAddress, yAddress);
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  let s6 = 0;
  let s7 = 0;
  for (; n >= 8 && xStep === 1 && yStep === 1; n -= 8, ix += 8, iy += 8) {
    s0 += x[ix] * y[iy];
    s1 += x[ix + 1] * y[iy + 1];
    s2 += x[ix + 2] * y[iy + 2];
    s3 += x[ix + 3] * y[iy + 3];
    s4 += x[ix + 4] * y[iy + 4];
    s5 += x[ix + 5] * y[iy + 5];
    s6 += x[ix + 6] * y[iy + 6];
    s7 += x[ix + 7] * y[iy + 7];
  }
  for (; n >= 8; n -= 8, ix += 8 * xStep, iy += 8 * yStep) {
    s0 += x[ix] * y[iy];
    s1 += x[ix + xStep] * y[iy + yStep];
    s2 += x[ix + 2 * xStep] * y[iy + 2 * yStep];
    s3 += x[ix + 3 * xStep] * y[iy + 3 * yStep];
    s4 += x[ix + 4 * xStep] * y[iy + 4 * yStep];
    s5 += x[ix + 5 * xStep] * y[iy + 5 * yStep];
    s6 += x[ix + 6 * xStep] * y[iy + 6 * yStep];
    s7 += x[ix + 7 * xStep] * y[iy + 7 * yStep];
  }
  let total = s0 + s2 + (s4 + s6) + (s1 + s3 + (s5 + s7));
  for (; n > 0; n--, ix += xStep, iy += yStep) total += x[ix] * y[iy];
  return total;
}

/** The sum of the elements, or of their magnitudes. */
export function sum(n: number, x: Float64Array, at: number, step: number, magnitudes: boolean): number {
  const address = kernelAddress(n, x, at, step);
  if (address !== 0) return magnitudes ? vectorKernel().sumMagnitudes(n, address) : vectorKernel().sum(n, address);
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  let s6 = 0;
  let s7 = 0;
  for (; n >= 8; n -= 8, at += 8 * step) {
    s0 += term(x[at], magnitudes);
    s1 += term(x[at + step], magnitudes);
    s2 += term(x[at + 2 * step], magnitudes);
    s3 += term(x[at + 3 * step], magnitudes);
    s4 += term(x[at + 4 * step], magnitudes);
    s5 += term(x[at + 5 * step], magnitudes);
    s6 += term(x[at + 6 * step], magnitudes);
    s7 += term(x[at + 7 * step], magnitudes);
  }
  let total = s0 + s2 + (s4 + s6) + (s1 + s3 + (s5 + s7));
  for (; n > 0; n--, at += step) total += term(x[at], magnitudes);
  return total;
}

function term(value: number, magnitude: boolean): number {
  return magnitude ? Math.abs(value) : value;
}

/** Which element, counted from 0, is the first of largest magnitude, for n > 0. */
export function largestMagnitudeAt(n: number, x: Float64Array, at: number, step: number): number {
  const address = kernelAddress(n, x, at, step);
  if (address !== 0) return vectorKernel().largestMagnitudeAt(n, address);
  let best = 0;
  let largest = Math.abs(x[at]);
  for (let i = 1; i < n; i++) {
    const magnitude = Math.abs(x[at + i * step]);
    if (magnitude > largest) {
      largest = magnitude;
      best = i;
    }
  }
  return best;
}

/** The Euclidean length, without overflow or underflow on the way. */
export function norm(n: number, x: Float64Array, at: number, step: number): number {
  const squares = dot(n, x, at, step, x, at, step);
  // Above this floor, squares that underflowed are far below the last bit.
  if (n <= 0 || Number.isNaN(squares) || (squares > 1e-270 && squares < Number.POSITIVE_INFINITY))
    return Math.sqrt(squares);
  const factor = squares < 1 ? 2 ** 600 : 2 ** -600;
  let scaled = 0;
  for (; n > 0; n--, at += step) scaled += x[at] * factor * (x[at] * factor);
  return Math.sqrt(scaled) / factor;
}

/** y += alpha x */
export function axpy(
  n: number,
  alpha: number,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): void {
  const xAddress = kernelAddress(n, x, ix, xStep);
  const yAddress = xAddress && kernelAddress(n, y, iy, yStep);
  if (apart(n, xAddress, yAddress)) {
    vectorKernel().axpy(n, alpha, xAddress, yAddress);
    return;
  }
  for (; n >= 8 && xStep === 1 && yStep === 1; n -= 8, ix += 8, iy += 8) {
    y[iy] += alpha * x[ix];
    y[iy + 1] += alpha * x[ix + 1];
    y[iy + 2] += alpha * x[ix + 2];
    y[iy + 3] += alpha * x[ix + 3];
    y[iy + 4] += alpha * x[ix + 4];
    y[iy + 5] += alpha * x[ix + 5];
    y[iy + 6] += alpha * x[ix + 6];
    y[iy + 7] += alpha * x[ix + 7];
  }
  for (; n > 0; n--, ix += xStep, iy += yStep) y[iy] += alpha * x[ix];
}

/** x *= alpha */
export function scale(n: number, alpha: number, x: Float64Array, at: number, step: number): void {
  const address = kernelAddress(n, x, at, step);
  if (address !== 0) vectorKernel().scale(n, alpha, address);
  else for (; n > 0; n--, at += step) x[at] *= alpha;
}

/** (x, y) = (h11 x + h12 y, h21 x + h22 y) */
export function rotate(
  n: number,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
  h11: number,
  h12: number,
  h21: number,
  h22: number,
): void {
  const xAddress = kernelAddress(n, x, ix, xStep);
  const yAddress = xAddress && kernelAddress(n, y, iy, yStep);
  if (apart(n, xAddress, yAddress)) {
    vectorKernel().rotate(n, xAddress, yAddress, h11, h12, h21, h22);
    return;
  }
  for (; n > 0; n--, ix += xStep, iy += yStep) {
    const oldX = x[ix];
    const oldY = y[iy];
    x[ix] = h11 * oldX + h12 * oldY;
    y[iy] = h21 * oldX + h22 * oldY;
  }
}

export function copy(
  n: number,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): void {
  for (; n > 0; n--, ix += xStep, iy += yStep) y[iy] = x[ix];
}

export function swap(
  n: number,
  x: Float64Array,
  ix: number,
  xStep: number,
  y: Float64Array,
  iy: number,
  yStep: number,
): void {
  for (; n > 0; n--, ix += xStep, iy += yStep) {
    const held = x[ix];
    x[ix] = y[iy];
    y[iy] = held;
  }
}
