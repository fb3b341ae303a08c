// The loops of the real functions. A function is a class with a method `at`, given as a type parameter so that it is
// inlined; no object is ever made. A scalar call runs the same lane code as a vector call, and so has the same bits.
// Counts are even and positive. A loop returns whether every argument and result was finite. It tests at its end, as
// only then does V8 hoist the vector constants, which take three instructions each to make.
import { add, both, firsts, seconds, sub } from './lanes';

/** Adding x - x turns -0 into 0, and spoils the result of an argument that is not finite. @inline */
function unary<F>(x: v128, table: usize): v128 {
  return add(changetype<F>(0).at(x, table), sub(x, x));
}

/** @inline */
function binary<F>(x: v128, y: v128, table: usize): v128 {
  return add(changetype<F>(0).at(x, y, table), add(sub(x, x), sub(y, y)));
}

/** Sets bits in `faults` if a lane of the result is not finite. @inline */
export function noteFaults(faults: v128, result: v128): v128 {
  return v128.or(faults, sub(result, result));
}

/** @inline */
export function callUnary<F>(x: f64, table: usize): f64 {
  return f64x2.extract_lane(unary<F>(both(x), table), 0);
}

/** @inline */
export function callBinary<F>(x: f64, y: f64, table: usize): f64 {
  return f64x2.extract_lane(binary<F>(both(x), both(y), table), 0);
}

/** @inline */
export function mapUnary<F>(count: usize, results: usize, xs: usize, table: usize): bool {
  let faults = both(0);
  let offset: usize = 0;
  do {
    const result = unary<F>(v128.load(xs + offset), table);
    faults = noteFaults(faults, result);
    v128.store(results + offset, result);
    offset += 16;
  } while (offset < count << 3);
  return !v128.any_true(faults);
}

/** @inline */
export function mapBinary<F>(count: usize, results: usize, xs: usize, ys: usize, table: usize): bool {
  let faults = both(0);
  let offset: usize = 0;
  do {
    const result = binary<F>(v128.load(xs + offset), v128.load(ys + offset), table);
    faults = noteFaults(faults, result);
    v128.store(results + offset, result);
    offset += 16;
  } while (offset < count << 3);
  return !v128.any_true(faults);
}

/** As `mapBinary`, where the second arguments are 32-bit integers. @inline */
export function mapWithIntegers<F>(count: usize, results: usize, xs: usize, integers: usize, table: usize): bool {
  let faults = both(0);
  let offset: usize = 0;
  do {
    const y = f64x2.convert_low_i32x4_s(v128.load64_zero(integers + (offset >> 1)));
    const result = binary<F>(v128.load(xs + offset), y, table);
    faults = noteFaults(faults, result);
    v128.store(results + offset, result);
    offset += 16;
  } while (offset < count << 3);
  return !v128.any_true(faults);
}

/** Interleaves the results of two functions. @inline */
export function mapPair<F, G>(count: usize, results: usize, xs: usize, table: usize): bool {
  let faults = both(0);
  let offset: usize = 0;
  do {
    const x = v128.load(xs + offset);
    const first = unary<F>(x, table);
    const second = unary<G>(x, table);
    faults = noteFaults(noteFaults(faults, first), second);
    v128.store(results + 2 * offset, firsts(first, second));
    v128.store(results + 2 * offset, seconds(first, second), 16);
    offset += 16;
  } while (offset < count << 3);
  return !v128.any_true(faults);
}
