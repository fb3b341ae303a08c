// The last pass of a power-of-two transform: short transforms of adjacent paired elements, whose results lie `step`
// bytes apart and are interleaved.
import { add, highLanes, lowLanes, subtract, times, turn, turnMask } from './complex';

/** The first of a pair's two numbers, interleaved. @inline */
function even(first: v128, second: v128, sign: i32): v128 {
  return sign < 0 ? lowLanes(first, second) : lowLanes(second, first);
}

/** @inline */
function odd(first: v128, second: v128, sign: i32): v128 {
  return sign < 0 ? highLanes(first, second) : highLanes(second, first);
}

/** The last radix-2 step, on a pair whose second number needs no root. @inline */
function storeSumAndDifference(low: usize, high: usize, a: v128, b: v128): void {
  v128.store(low, add(a, b));
  v128.store(high, subtract(a, b));
}

/** @inline */
function leafOf4(x: usize, y: usize, step: usize, sign: i32, mask: v128): void {
  const a0 = v128.load(x);
  const b0 = v128.load(x, 16);
  const a1 = v128.load(x, 32);
  const b1 = v128.load(x, 48);
  const sumA = add(a0, a1);
  const sumB = add(b0, b1);
  storeSumAndDifference(y, y + step * 2, even(sumA, sumB, sign), odd(sumA, sumB, sign));
  const gapA = subtract(a0, a1);
  const gapB = subtract(b0, b1);
  storeSumAndDifference(y + step, y + step * 3, even(gapA, gapB, sign), v128.xor(odd(gapB, gapA, sign), mask));
}

/** @inline */
function leafOf8(x: usize, y: usize, step: usize, sign: i32, mask: v128, rootHalf: v128): void {
  const a0 = v128.load(x);
  const b0 = v128.load(x, 16);
  const a1 = v128.load(x, 32);
  const b1 = v128.load(x, 48);
  const a2 = v128.load(x, 64);
  const b2 = v128.load(x, 80);
  const a3 = v128.load(x, 96);
  const b3 = v128.load(x, 112);
  const sumA = add(add(a0, a2), add(a1, a3));
  const sumB = add(add(b0, b2), add(b1, b3));
  storeSumAndDifference(y, y + step * 4, even(sumA, sumB, sign), odd(sumA, sumB, sign));
  const gapA = subtract(add(a0, a2), add(a1, a3));
  const gapB = subtract(add(b0, b2), add(b1, b3));
  storeSumAndDifference(y + step * 2, y + step * 6, even(gapA, gapB, sign), v128.xor(odd(gapB, gapA, sign), mask));
  const oneA = add(subtract(a0, a2), subtract(b1, b3));
  const oneB = subtract(subtract(b0, b2), subtract(a1, a3));
  const one = odd(oneA, oneB, sign);
  storeSumAndDifference(y + step, y + step * 5, even(oneA, oneB, sign), times(add(one, turn(one, mask)), rootHalf));
  const threeA = subtract(subtract(a0, a2), subtract(b1, b3));
  const threeB = add(subtract(b0, b2), subtract(a1, a3));
  const three = odd(threeA, threeB, sign);
  storeSumAndDifference(
    y + step * 3,
    y + step * 7,
    even(threeA, threeB, sign),
    times(subtract(turn(three, mask), three), rootHalf),
  );
}

/** @inline */
function leaf(size: i32, x: usize, y: usize, step: usize, sign: i32, mask: v128, rootHalf: v128): void {
  if (size === 4) leafOf4(x, y, step, sign, mask);
  else leafOf8(x, y, step, sign, mask, rootHalf);
}

/** Four leaves a turn, which fill a cache line at each step of y. @inline */
function leavesOfSize(size: i32, n: i32, sign: i32, x: usize, y: usize): void {
  const mask = turnMask(sign);
  const rootHalf = f64x2.splat(Math.SQRT1_2);
  const quarter = <usize>n * 4;
  const step = size === 4 ? quarter : quarter >> 1;
  let done: usize = 0;
  let reversed: usize = 0;
  do {
    const from = x + reversed;
    const to = y + done;
    leaf(size, from, to, step, sign, mask, rootHalf);
    leaf(size, from + quarter * 2, to + 16, step, sign, mask, rootHalf);
    leaf(size, from + quarter, to + 32, step, sign, mask, rootHalf);
    leaf(size, from + quarter * 3, to + 48, step, sign, mask, rootHalf);
    done += 64;
    reversed ^= quarter - (quarter >> (ctz(done) - 5));
  } while (done < step);
}

// A function for each case: the optimiser would fold the arms of one `if` into a loop that tests its constants.
function forwardLeavesOf4(n: i32, x: usize, y: usize): void {
  leavesOfSize(4, n, -1, x, y);
}

function forwardLeavesOf8(n: i32, x: usize, y: usize): void {
  leavesOfSize(8, n, -1, x, y);
}

function backwardLeavesOf4(n: i32, x: usize, y: usize): void {
  leavesOfSize(4, n, 1, x, y);
}

function backwardLeavesOf8(n: i32, x: usize, y: usize): void {
  leavesOfSize(8, n, 1, x, y);
}

export function finishLeaves(n: i32, leafBytes: usize, sign: i32, x: usize, y: usize): void {
  if (leafBytes === 64) {
    if (sign < 0) forwardLeavesOf4(n, x, y);
    else backwardLeavesOf4(n, x, y);
  } else if (sign < 0) forwardLeavesOf8(n, x, y);
  else backwardLeavesOf8(n, x, y);
}
