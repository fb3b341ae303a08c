/** The distances from the pole of `origin` to those of `d`, each to its own precision. @inline */
export function poleGaps(d: v128, origin: v128, squared: bool): v128 {
  const gaps = f64x2.sub(d, origin);
  return squared ? f64x2.mul(gaps, f64x2.add(d, origin)) : gaps;
}

/** @inline */
export function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
