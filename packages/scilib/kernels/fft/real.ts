// 2h reals are transformed as h complex numbers z, whose transform Z mixes those of the even and the odd elements.
// With w a root of order 2h and the transform's sign, twice the reals' transform is
//   Z(k) + conj Z(h-k) - i w^k (Z(k) - conj Z(h-k)),
// and the way back has +i in place of -i. `roots` holds w^0 to w^(h/2), for a positive sign.
import { add, subtract, times, timesComplex, turn, turnMask } from './complex';

/** Elements 1 to h - 1, in mirrored pairs, so y may be x. `quarter` is the sign of i above. */
function mixPairs(h: i32, sign: i32, quarter: i32, scale: f64, x: usize, y: usize, roots: usize): void {
  const conjugate = f64x2.replace_lane(f64x2.splat(0), 1, -0.0);
  const rootMask = turnMask(sign);
  const quarterMask = turnMask(quarter);
  const factor = f64x2.splat(scale);
  let low: usize = 16;
  let high = <usize>(h - 1) * 16;
  if (low > high) return;
  // V8 lifts the masks out of a loop only if it runs at least once.
  do {
    const a = v128.load(x + low);
    const b = v128.xor(v128.load(x + high), conjugate);
    const even = add(a, b);
    const odd = turn(timesComplex(subtract(a, b), roots + low, rootMask), quarterMask);
    v128.store(y + high, times(v128.xor(subtract(even, odd), conjugate), factor));
    v128.store(y + low, times(add(even, odd), factor));
    low += 16;
    high -= 16;
  } while (low <= high);
}

/** Turns Z, in place, into elements 0 to h of the reals' transform, times `scale`. */
export function splitHalves(h: i32, sign: i32, scale: f64, z: usize, roots: usize): void {
  const evenSum = load<f64>(z);
  const oddSum = load<f64>(z, 8);
  const last = z + <usize>h * 16;
  store<f64>(z, scale * (evenSum + oddSum));
  store<f64>(z, 0, 8);
  store<f64>(last, scale * (evenSum - oddSum));
  store<f64>(last, 0, 8);
  mixPairs(h, sign, -1, scale / 2, z, z, roots);
}

/** From elements 0 to h of a spectrum, the h numbers z whose transform is the 2h reals. z may be x. */
export function joinHalves(h: i32, sign: i32, x: usize, z: usize, roots: usize): void {
  const first = load<f64>(x);
  const last = load<f64>(x + <usize>h * 16);
  store<f64>(z, first + last);
  store<f64>(z, first - last, 8);
  mixPairs(h, sign, 1, 1, x, z, roots);
}
