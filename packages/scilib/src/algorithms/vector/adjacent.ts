// SDOT and SAXPY on whole ordinary arrays, the commonest call. One index serves both arrays, which saves a third of
// the time, and the functions are small enough for the engine to inline. The bits are those of strided.ts.
import { addressOf } from '@coslib/word/library';

/** Whether to take these loops: long enough to gain, and with no kernel to do better. */
export function areAdjacentAndOrdinary(n: number, x: Float64Array, incx: number, incy: number): boolean {
  return n >= 32 && incx === 1 && incy === 1 && addressOf(x) === 0;
}

export function dotAdjacent(n: number, x: Float64Array, y: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  let s6 = 0;
  let s7 = 0;
  const whole = n & -8;
  for (let i = 0; i < whole; i += 8) {
    s0 += x[i] * y[i];
    s1 += x[i + 1] * y[i + 1];
    s2 += x[i + 2] * y[i + 2];
    s3 += x[i + 3] * y[i + 3];
    s4 += x[i + 4] * y[i + 4];
    s5 += x[i + 5] * y[i + 5];
    s6 += x[i + 6] * y[i + 6];
    s7 += x[i + 7] * y[i + 7];
  }
  let total = s0 + s2 + (s4 + s6) + (s1 + s3 + (s5 + s7));
  for (let i = whole; i < n; i++) total += x[i] * y[i];
  return total;
}

export function axpyAdjacent(n: number, alpha: number, x: Float64Array, y: Float64Array): void {
  const whole = n & -8;
  for (let i = 0; i < whole; i += 8) {
    y[i] += alpha * x[i];
    y[i + 1] += alpha * x[i + 1];
    y[i + 2] += alpha * x[i + 2];
    y[i + 3] += alpha * x[i + 3];
    y[i + 4] += alpha * x[i + 4];
    y[i + 5] += alpha * x[i + 5];
    y[i + 6] += alpha * x[i + 6];
    y[i + 7] += alpha * x[i + 7];
  }
  for (let i = whole; i < n; i++) y[i] += alpha * x[i];
}
