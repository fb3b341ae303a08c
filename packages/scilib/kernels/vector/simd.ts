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
