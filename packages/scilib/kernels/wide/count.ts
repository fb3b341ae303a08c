import { orderedSumError, productError, sumError } from './errors';

/** Nothing is divided by less than this part of itself, and no pivot is smaller. */
const TINY: f64 = 1e-301;

/**
 * Counts the eigenvalues of a symmetric tridiagonal matrix that lie below each of `count` shifts: those are as many as
 * the negative pivots of the shifted matrix. e[k] joins rows k - 1 and k, e[0] is 0, and no element is above 1e285.
 * The shifts, the work space `pivots` and the 64-bit `counts` have room for an even number of elements.
 */
export function countBelow(
  n: i32,
  d: usize,
  e: usize,
  count: i32,
  shifts: usize,
  pivots: usize,
  counts: usize,
  pitch: usize,
): void {
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(pivots + at, f64x2.splat(1));
    v128.store(pivots + at + pitch, f64x2.splat(0));
    v128.store(counts + at, f64x2.splat(0));
  }
  for (; n > 0; n--, d += 8, e += 8) {
    const diagonal = v128.load64_splat(d);
    const diagonalLow = v128.load64_splat(d + pitch);
    const joint = v128.load64_splat(e);
    const jointLow = v128.load64_splat(e + pitch);
    const size = max(1, abs(load<f64>(e)));
    const least = f64x2.splat(size * TINY * size);
    for (let at: usize = 0; at < end; at += 16) {
      const stored = v128.load(pivots + at);
      const isTiny = f64x2.lt(f64x2.abs(stored), least);
      // A pivot that is too small to divide by grows, and keeps the sign by which it was counted.
      const floor = v128.bitselect(f64x2.neg(least), least, f64x2.lt(stored, f64x2.splat(0)));
      const pivot = v128.bitselect(floor, stored, isTiny);
      const pivotLow = v128.andnot(v128.load(pivots + at + pitch), isTiny);

      const ratio = f64x2.div(joint, pivot);
      const back = f64x2.mul(ratio, pivot);
      const backLow = productError(ratio, f64x2.splat(0), pivot, pivotLow, back);
      const ratioLow = f64x2.div(f64x2.add(f64x2.sub(joint, back), f64x2.sub(jointLow, backLow)), pivot);
      const term = f64x2.mul(joint, ratio);
      const termLow = productError(joint, jointLow, ratio, ratioLow, term);

      const shift = f64x2.neg(v128.load(shifts + at));
      const moved = f64x2.add(diagonal, shift);
      const movedLow = f64x2.add(
        sumError(diagonal, shift, moved),
        f64x2.sub(diagonalLow, v128.load(shifts + at + pitch)),
      );
      const sum = f64x2.sub(moved, term);
      const rest = f64x2.add(sumError(moved, f64x2.neg(term), sum), f64x2.sub(movedLow, termLow));
      const next = f64x2.add(sum, rest);
      v128.store(pivots + at, next);
      v128.store(pivots + at + pitch, orderedSumError(sum, rest, next));
      v128.store(counts + at, i64x2.sub(v128.load(counts + at), f64x2.lt(next, f64x2.splat(0))));
    }
  }
}
