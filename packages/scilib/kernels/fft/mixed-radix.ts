// Stockham's self-sorting passes, by decimation in frequency. A butterfly reads `radix` elements `gap` bytes apart
// and writes them `run` bytes apart, result k multiplied by root k - 1 of those at `w`.
import { add, subtract, times, timesComplex, turn, turnMask } from './complex';

/** @inline */
function storeResult(y: usize, run: usize, k: usize, value: v128, w: usize, mask: v128): void {
  v128.store(y + k * run, timesComplex(value, w + 16 * (k - 1), mask));
}

/** Results k and radix - k of an odd radix, from the sums over cosines and over sines. @inline */
function storeMirrored(
  y: usize,
  run: usize,
  radix: usize,
  k: usize,
  even: v128,
  odd: v128,
  w: usize,
  mask: v128,
): void {
  storeResult(y, run, k, add(even, turn(odd, mask)), w, mask);
  storeResult(y, run, radix - k, subtract(even, turn(odd, mask)), w, mask);
}

/** @inline */
function butterflyOf2(x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  v128.store(y, add(x0, x1));
  storeResult(y, run, 1, subtract(x0, x1), w, mask);
}

/** @inline */
function butterflyOf3(x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128, circle: usize): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  const x2 = v128.load(x + 2 * gap);
  const sum = add(x1, x2);
  const even = add(x0, times(sum, v128.load64_splat(circle, 16)));
  v128.store(y, add(x0, sum));
  storeMirrored(y, run, 3, 1, even, times(subtract(x1, x2), v128.load64_splat(circle, 24)), w, mask);
}

/** @inline */
function butterflyOf4(x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  const x2 = v128.load(x + 2 * gap);
  const x3 = v128.load(x + 3 * gap);
  v128.store(y, add(add(x0, x2), add(x1, x3)));
  storeResult(y, run, 2, subtract(add(x0, x2), add(x1, x3)), w, mask);
  storeMirrored(y, run, 4, 1, subtract(x0, x2), subtract(x1, x3), w, mask);
}

/** @inline */
function butterflyOf5(x: usize, gap: usize, y: usize, run: usize, w: usize, mask: v128, circle: usize): void {
  const x0 = v128.load(x);
  const x1 = v128.load(x + gap);
  const x4 = v128.load(x + 4 * gap);
  const x2 = v128.load(x + 2 * gap);
  const x3 = v128.load(x + 3 * gap);
  const cos1 = v128.load64_splat(circle, 16);
  const sin1 = v128.load64_splat(circle, 24);
  const cos2 = v128.load64_splat(circle, 32);
  const sin2 = v128.load64_splat(circle, 40);
  const sum1 = add(x1, x4);
  const sum2 = add(x2, x3);
  const gap1 = subtract(x1, x4);
  const gap2 = subtract(x2, x3);
  v128.store(y, add(x0, add(sum1, sum2)));
  const even1 = add(x0, add(times(sum1, cos1), times(sum2, cos2)));
  storeMirrored(y, run, 5, 1, even1, add(times(gap1, sin1), times(gap2, sin2)), w, mask);
  const even2 = add(x0, add(times(sum1, cos2), times(sum2, cos1)));
  storeMirrored(y, run, 5, 2, even2, subtract(times(gap1, sin2), times(gap2, sin1)), w, mask);
}

/** @inline */
function oddButterfly(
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
    storeMirrored(y, run, radix, k, even, odd, w, mask);
  }
}

/** `kind` is a constant, so that each use compiles to a loop around one butterfly. @inline */
function pass(kind: i32, radix: usize, gap: usize, run: usize, x: usize, y: usize, circle: usize, mask: v128): void {
  const end = x + gap;
  let w = circle + 16 * radix;
  do {
    const stop = x + run;
    do {
      if (kind === 2) butterflyOf2(x, gap, y, run, w, mask);
      else if (kind === 3) butterflyOf3(x, gap, y, run, w, mask, circle);
      else if (kind === 4) butterflyOf4(x, gap, y, run, w, mask);
      else if (kind === 5) butterflyOf5(x, gap, y, run, w, mask, circle);
      else oddButterfly(radix, x, gap, y, run, w, mask, circle);
      x += 16;
      y += 16;
    } while (x < stop);
    w += 16 * (radix - 1);
    y += (radix - 1) * run;
  } while (x < end);
}

/**
 * One pass over n elements from x to y, of radix 2, 4 or any odd one. `done` is the product of the earlier radices.
 * The table holds all roots of unity of order `radix`, then radix - 1 roots for each run of `done` butterflies.
 */
export function mixedRadixPass(n: i32, radix: i32, done: i32, sign: i32, x: usize, y: usize, table: usize): void {
  const gap = <usize>(n / radix) * 16;
  const run = <usize>done * 16;
  const mask = turnMask(sign);
  if (radix === 2) pass(2, 2, gap, run, x, y, table, mask);
  else if (radix === 3) pass(3, 3, gap, run, x, y, table, mask);
  else if (radix === 4) pass(4, 4, gap, run, x, y, table, mask);
  else if (radix === 5) pass(5, 5, gap, run, x, y, table, mask);
  else pass(0, radix, gap, run, x, y, table, mask);
}
