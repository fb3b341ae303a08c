// One complex number a vector: the real part in lane 0, the imaginary part in lane 1.
import { swapParts } from '../vector/simd';

/** @inline */
export function add(x: v128, y: v128): v128 {
  return f64x2.add(x, y);
}

/** @inline */
export function subtract(x: v128, y: v128): v128 {
  return f64x2.sub(x, y);
}

/** Lane by lane. @inline */
export function times(x: v128, y: v128): v128 {
  return f64x2.mul(x, y);
}

/** Lane 0 of each. @inline */
export function lowLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 0, 2);
}

/** Lane 1 of each. @inline */
export function highLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 1, 3);
}

/** The sign bits with which `turn` multiplies by i for a positive sign, and by -i for a negative one. @inline */
export function turnMask(sign: i32): v128 {
  return f64x2.replace_lane(f64x2.splat(copysign<f64>(0, <f64>-sign)), 1, copysign<f64>(0, <f64>sign));
}

/** A quarter turn. @inline */
export function turn(x: v128, mask: v128): v128 {
  return v128.xor(swapParts(x), mask);
}

/** x (re + i im), or x (re - i im) with a negative sign's mask, where the two parts lie at `factor`. @inline */
export function timesComplex(x: v128, factor: usize, mask: v128): v128 {
  return add(times(x, v128.load64_splat(factor)), times(turn(x, mask), v128.load64_splat(factor, 8)));
}
