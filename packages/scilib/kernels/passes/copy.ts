import { highLanes, lowLanes } from '../vector/simd';

/** All bits 0 for finite lanes. @inline */
function faultsOf(x: v128): v128 {
  return f64x2.sub(x, x);
}

function copyElements(
  rows: i32,
  cols: i32,
  from: usize,
  fromRowStep: i32,
  fromColStep: i32,
  to: usize,
  toRowStep: i32,
  toColStep: i32,
  zero: f64,
): bool {
  let faults = f64x2.splat(0);
  for (let j = 0; j < cols; j++, from += fromColStep, to += toColStep) {
    for (let i = 0, source = from, target = to; i < rows; i++, source += fromRowStep, target += toRowStep) {
      const x = v128.load64_zero(source);
      faults = v128.or(faults, faultsOf(x));
      store<f64>(target, f64x2.extract_lane(x, 0) + zero);
    }
  }
  return !v128.any_true(faults);
}

/** For an even number of adjacent rows. */
function copyColumns(rows: i32, cols: i32, from: usize, fromStep: i32, to: usize, toStep: i32, zero: f64): bool {
  const zeros = f64x2.splat(zero);
  const end: usize = rows * 8;
  let faults = f64x2.splat(0);
  for (let j = 0; j < cols; j++, from += fromStep, to += toStep) {
    for (let at: usize = 0; at < end; at += 16) {
      const x = v128.load(from + at);
      faults = v128.or(faults, faultsOf(x));
      v128.store(to + at, f64x2.add(x, zeros));
    }
  }
  return !v128.any_true(faults);
}

/** Moves a 2 by 2 block from rows to columns, and returns its faults. @inline */
function turn(from: usize, fromStep: i32, to: usize, toStep: i32, zeros: v128): v128 {
  const upper = v128.load(from);
  const lower = v128.load(from + fromStep);
  v128.store(to, f64x2.add(lowLanes(upper, lower), zeros));
  v128.store(to + toStep, f64x2.add(highLanes(upper, lower), zeros));
  return v128.or(faultsOf(upper), faultsOf(lower));
}

/** From rows of adjacent elements to columns of them, for even sizes. Eight rows at a time fill whole cache lines. */
function turnRows(rows: i32, cols: i32, from: usize, fromStep: i32, to: usize, toStep: i32, zero: f64): bool {
  const zeros = f64x2.splat(zero);
  let faults = f64x2.splat(0);
  for (let i = 0; i < rows; ) {
    const height = i + 8 <= rows ? 8 : 2;
    let target = to + i * 8;
    for (let source = from + i * fromStep, end = source + cols * 8; source < end; source += 16, target += 2 * toStep) {
      faults = v128.or(faults, turn(source, fromStep, target, toStep, zeros));
      if (height === 2) continue;
      faults = v128.or(faults, turn(source + 2 * fromStep, fromStep, target + 16, toStep, zeros));
      faults = v128.or(faults, turn(source + 4 * fromStep, fromStep, target + 32, toStep, zeros));
      faults = v128.or(faults, turn(source + 6 * fromStep, fromStep, target + 48, toStep, zeros));
    }
    i += height;
  }
  return !v128.any_true(faults);
}

/** Copies a matrix, adding `zero`: -0 changes nothing, and 0 turns -0 into 0. Returns 1 if all of it is finite. */
export function copyBlock(
  rows: i32,
  cols: i32,
  from: usize,
  fromRowStep: i32,
  fromColStep: i32,
  to: usize,
  toRowStep: i32,
  toColStep: i32,
  zero: f64,
): i32 {
  if (toRowStep !== 8 && toColStep === 8)
    return copyBlock(cols, rows, from, fromColStep, fromRowStep, to, toColStep, toRowStep, zero);
  if (toRowStep !== 8 || (fromRowStep !== 8 && fromColStep !== 8))
    return i32(copyElements(rows, cols, from, fromRowStep, fromColStep, to, toRowStep, toColStep, zero));
  const height = rows & -2;
  const width = fromRowStep === 8 ? cols : cols & -2;
  let allFinite = i32(
    fromRowStep === 8
      ? copyColumns(height, width, from, fromColStep, to, toColStep, zero)
      : turnRows(height, width, from, fromRowStep, to, toColStep, zero),
  );
  if (height < rows)
    allFinite &= i32(
      copyElements(width, 1, from + height * fromRowStep, fromColStep, 0, to + height * 8, toColStep, 0, zero),
    );
  if (width < cols)
    allFinite &= i32(
      copyElements(rows, 1, from + width * fromColStep, fromRowStep, 0, to + width * toColStep, 8, 0, zero),
    );
  return allFinite;
}

/** Transposes a complex matrix with adjacent rows, four rows at a time so that reads take whole cache lines. */
export function transposeComplex(rows: i32, cols: i32, from: usize, fromStep: i32, to: usize, toStep: i32): void {
  for (let i = 0; i < rows; ) {
    const height = i + 4 <= rows ? 4 : 1;
    for (let j = 0, source = from + i * 16, target = to + i * toStep; j < cols; j++, source += fromStep, target += 16) {
      v128.store(target, v128.load(source));
      if (height === 1) continue;
      v128.store(target + toStep, v128.load(source, 16));
      v128.store(target + 2 * toStep, v128.load(source, 32));
      v128.store(target + 3 * toStep, v128.load(source, 48));
    }
    i += height;
  }
}
