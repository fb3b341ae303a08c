// A function with long chains of dependent operations has, in place of `at`, a `begin` that calls `carry` and a
// `finish` that is given what was carried. Its loop begins one pair of elements before it finishes the last, which
// keeps the processor's units busy. In all else the loops are as in map.ts.
import { add, both, firsts, seconds, sub } from './lanes';
import { noteFaults } from './map';

export let carried0 = f64x2.splat(0);
export let carried1 = f64x2.splat(0);
export let carried2 = f64x2.splat(0);

/** @inline */
export function carry(first: v128, second: v128, third: v128): void {
  carried0 = first;
  carried1 = second;
  carried2 = third;
}

/** @inline */
function finish<F>(x: v128, first: v128, second: v128, third: v128, table: usize): v128 {
  return add(changetype<F>(0).finish(x, first, second, third, table), sub(x, x));
}

/** @inline */
export function callStaged<F>(x: f64, table: usize): f64 {
  changetype<F>(0).begin(both(x), table);
  return f64x2.extract_lane(finish<F>(both(x), carried0, carried1, carried2, table), 0);
}

/** With `isPair`, G finishes what F began too, and the results are interleaved. @inline */
function runStages<F, G>(isPair: bool, count: usize, results: usize, xs: usize, table: usize): bool {
  const last = xs + (count << 3) - 16;
  let faults = both(0);
  let from = xs;
  let to = results;
  changetype<F>(0).begin(v128.load(xs), table);
  do {
    const first = carried0;
    const second = carried1;
    const third = carried2;
    changetype<F>(0).begin(v128.load(min(from + 16, last)), table);
    const x = v128.load(from);
    const result = finish<F>(x, first, second, third, table);
    faults = noteFaults(faults, result);
    if (isPair) {
      const partner = finish<G>(x, first, second, third, table);
      v128.store(to, firsts(result, partner));
      v128.store(to, seconds(result, partner), 16);
    } else {
      v128.store(to, result);
    }
    from += 16;
    to += isPair ? 32 : 16;
  } while (from <= last);
  return !v128.any_true(faults);
}

/** @inline */
export function mapStaged<F>(count: usize, results: usize, xs: usize, table: usize): bool {
  return runStages<F, F>(false, count, results, xs, table);
}

/** Interleaves the results of two functions that begin alike and fail together. @inline */
export function mapStagedPair<F, G>(count: usize, results: usize, xs: usize, table: usize): bool {
  return runStages<F, G>(true, count, results, xs, table);
}

/**
 * The short way for a function whose arguments are all ordinary: it leaves out the rare cases and the checks of each
 * result, and gives the same bits. x is ordinary if the high half of `measure(x)`, unsigned, is below `limit`.
 * Returns false, with the results undefined, if some x is not.
 * @inline
 */
export function mapOrdinary<F>(count: usize, results: usize, xs: usize, table: usize, limit: u32): bool {
  if (count < 4) return false;
  const last = (count << 3) - 16;
  let largest = changetype<F>(0).measure(v128.load(xs));
  let offset: usize = 0;
  changetype<F>(0).beginOrdinary(v128.load(xs), table);
  do {
    const first = carried0;
    const second = carried1;
    const third = carried2;
    const next = v128.load(xs + offset, 16);
    largest = i32x4.max_u(largest, changetype<F>(0).measure(next));
    changetype<F>(0).beginOrdinary(next, table);
    v128.store(results + offset, changetype<F>(0).finishOrdinary(first, second, third, table));
    offset += 16;
  } while (offset < last);
  v128.store(results + last, changetype<F>(0).finishOrdinary(carried0, carried1, carried2, table));
  return max(u32(i32x4.extract_lane(largest, 1)), u32(i32x4.extract_lane(largest, 3))) < limit;
}
