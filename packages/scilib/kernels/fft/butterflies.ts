// A butterfly is a short transform. It reads `radix` elements `gap` bytes apart at x and writes them `run` bytes apart
// at y; if `twiddled`, result k is multiplied by root k - 1 of those at `w`. `circle` holds the roots of order `radix`.
// Callers pass constants for `twiddled` and `share`, so that each use compiles to straight code.
import { add, subtract, times, timesComplex, turn } from './complex';

// A transform of twice an odd length is two of that length, with no twiddle factors between (Good, 1958): one on sums
// of opposite elements gives the even results, and one on their differences the odd results.
export const WHOLE: i32 = 0;
export const EVENS: i32 = 1;
export const ODDS: i32 = 2;

/** Element j of the `share` of a transform that has the odd length p. @inline */
function input(share: i32, p: usize, j: usize, x: usize, gap: usize): v128 {
  if (share === WHOLE) return v128.load(x + j * gap);
  const near = v128.load(x + 2 * j * gap);
  const opposite = v128.load(x + ((2 * j + p) % (2 * p)) * gap);
  return share === EVENS ? add(near, opposite) : subtract(near, opposite);
}

/** Where its result k belongs. @inline */
function place(share: i32, p: usize, k: usize): usize {
  return share === WHOLE || ((k & 1) === 0) === (share === EVENS) ? k : k + p;
}

/** The cosine (`part` 0) or sine (8) of its root k. @inline */
function root(share: i32, k: usize, part: usize, circle: usize): v128 {
  return v128.load64_splat(circle + (share === WHOLE ? 16 : 32) * k + part);
}

/** @inline */
function storeResult(twiddled: bool, k: usize, value: v128, y: usize, run: usize, w: usize, mask: v128): void {
  v128.store(y + k * run, twiddled && k !== 0 ? timesComplex(value, w + 16 * (k - 1), mask) : value);
}

/** Two results that mirror each other, from the sums over cosines and over sines. @inline */
function storeMirrored(
  twiddled: bool,
  k: usize,
  mirror: usize,
  even: v128,
  odd: v128,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
): void {
  const turned = turn(odd, mask);
  storeResult(twiddled, k, add(even, turned), y, run, w, mask);
  storeResult(twiddled, mirror, subtract(even, turned), y, run, w, mask);
}

/** @inline */
export function butterflyOf2(twiddled: bool, x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  v128.store(y, add(x0, x1));
  storeResult(twiddled, 1, subtract(x0, x1), y, run, w, mask);
}

/** @inline */
export function butterflyOf3(
  share: i32,
  twiddled: bool,
  x: usize,
  gap: usize,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
  circle: usize,
): void {
  const x0 = input(share, 3, 0, x, gap);
  const x1 = input(share, 3, 1, x, gap);
  const x2 = input(share, 3, 2, x, gap);
  const sum = add(x1, x2);
  const even = add(x0, times(sum, root(share, 1, 0, circle)));
  const odd = times(subtract(x1, x2), root(share, 1, 8, circle));
  storeResult(twiddled, place(share, 3, 0), add(x0, sum), y, run, w, mask);
  storeMirrored(twiddled, place(share, 3, 1), place(share, 3, 2), even, odd, y, run, w, mask);
}

/** @inline */
export function butterflyOf4(twiddled: bool, x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  const x2 = v128.load(x + 2 * gap);
  const x3 = v128.load(x + 3 * gap);
  v128.store(y, add(add(x0, x2), add(x1, x3)));
  storeResult(twiddled, 2, subtract(add(x0, x2), add(x1, x3)), y, run, w, mask);
  storeMirrored(twiddled, 1, 3, subtract(x0, x2), subtract(x1, x3), y, run, w, mask);
}

/** @inline */
export function butterflyOf5(
  share: i32,
  twiddled: bool,
  x: usize,
  gap: usize,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
  circle: usize,
): void {
  const x1 = input(share, 5, 1, x, gap);
  const x4 = input(share, 5, 4, x, gap);
  const sum1 = add(x1, x4);
  const gap1 = subtract(x1, x4);
  const x2 = input(share, 5, 2, x, gap);
  const x3 = input(share, 5, 3, x, gap);
  const sum2 = add(x2, x3);
  const gap2 = subtract(x2, x3);
  const x0 = input(share, 5, 0, x, gap);
  const cos1 = root(share, 1, 0, circle);
  const cos2 = root(share, 2, 0, circle);
  const even1 = add(x0, add(times(sum1, cos1), times(sum2, cos2)));
  const even2 = add(x0, add(times(sum1, cos2), times(sum2, cos1)));
  storeResult(twiddled, place(share, 5, 0), add(x0, add(sum1, sum2)), y, run, w, mask);
  const sin1 = root(share, 1, 8, circle);
  const sin2 = root(share, 2, 8, circle);
  const odd1 = add(times(gap1, sin1), times(gap2, sin2));
  const odd2 = subtract(times(gap1, sin2), times(gap2, sin1));
  storeMirrored(twiddled, place(share, 5, 1), place(share, 5, 4), even1, odd1, y, run, w, mask);
  storeMirrored(twiddled, place(share, 5, 2), place(share, 5, 3), even2, odd2, y, run, w, mask);
}

/** The cosines (`part` 0) or sines (8) of the roots k, 2k and 3k of order 7, times a, b and c. @inline */
function sumOfThree(k: usize, part: usize, a: v128, b: v128, c: v128, circle: usize): v128 {
  const two = add(times(a, root(WHOLE, k, part, circle)), times(b, root(WHOLE, (2 * k) % 7, part, circle)));
  return add(two, times(c, root(WHOLE, (3 * k) % 7, part, circle)));
}

/** @inline */
export function butterflyOf7(
  twiddled: bool,
  x: usize,
  gap: usize,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
  circle: usize,
): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  const x6 = v128.load(x + 6 * gap);
  const sum1 = add(x1, x6);
  const gap1 = subtract(x1, x6);
  const x2 = v128.load(x + 2 * gap);
  const x5 = v128.load(x + 5 * gap);
  const sum2 = add(x2, x5);
  const gap2 = subtract(x2, x5);
  const x3 = v128.load(x + 3 * gap);
  const x4 = v128.load(x + 4 * gap);
  const sum3 = add(x3, x4);
  const gap3 = subtract(x3, x4);
  v128.store(y, add(add(x0, sum1), add(sum2, sum3)));
  const even1 = add(x0, sumOfThree(1, 0, sum1, sum2, sum3, circle));
  storeMirrored(twiddled, 1, 6, even1, sumOfThree(1, 8, gap1, gap2, gap3, circle), y, run, w, mask);
  const even2 = add(x0, sumOfThree(2, 0, sum1, sum2, sum3, circle));
  storeMirrored(twiddled, 2, 5, even2, sumOfThree(2, 8, gap1, gap2, gap3, circle), y, run, w, mask);
  const even3 = add(x0, sumOfThree(3, 0, sum1, sum2, sum3, circle));
  storeMirrored(twiddled, 3, 4, even3, sumOfThree(3, 8, gap1, gap2, gap3, circle), y, run, w, mask);
}

/** @inline */
export function oddButterfly(
  twiddled: bool,
  radix: usize,
  x: usize,
  gap: usize,
  y: usize,
  run: usize,
  w: usize,
  mask: v128,
  circle: usize,
): void {
  const x0 = v128.load(x);
  const last = x + (radix - 1) * gap;
  let total = x0;
  for (let low = x + gap, high = last; low < high; low += gap, high -= gap) {
    total = add(total, add(v128.load(low), v128.load(high)));
  }
  v128.store(y, total);
  for (let k: usize = 1; k * 2 < radix; k++) {
    let even = x0;
    let odd = f64x2.splat(0);
    for (let low = x + gap, high = last, power = k; low < high; low += gap, high -= gap) {
      const a = v128.load(low);
      const b = v128.load(high);
      even = add(even, times(add(a, b), v128.load64_splat(circle + 16 * power)));
      odd = add(odd, times(subtract(a, b), v128.load64_splat(circle + 16 * power, 8)));
      power += k;
      power = select<usize>(power - radix, power, power >= radix);
    }
    storeMirrored(twiddled, k, radix - k, even, odd, y, run, w, mask);
  }
}
