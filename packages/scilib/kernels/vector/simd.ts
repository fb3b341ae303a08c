/** sum + x y, rounded twice. @inline */
export function addProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

/** sum - x y, rounded twice. @inline */
export function subtractProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(x, y));
}

/** A complex number with its real and imaginary parts exchanged. @inline */
export function swapParts(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

/** What multiplies the swapped parts of a number to multiply it by i times `im`. @inline */
export function turning(im: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(im), 0, -im);
}

/** The reals at two addresses. @inline */
export function gather(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** The reverse of `gather`. @inline */
export function scatter(first: usize, second: usize, pair: v128): void {
  v128.store64_lane(first, pair, 0);
  v128.store64_lane(second, pair, 1);
}

/** The first lane of each. With `highLanes`, it transposes a 2 by 2 block. @inline */
export function lowLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 0, 2);
}

/** The second lane of each. @inline */
export function highLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 1, 3);
}

/** @inline */
export function sumOfLanes(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** For lanes that are not NaN. @inline */
export function largerLane(x: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(x, swapParts(x)), 0);
}
