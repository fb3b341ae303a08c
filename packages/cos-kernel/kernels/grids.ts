// Copies the reals of a grid between a program's words and binary64. A grid is `cols` runs of `rows` elements, each of
// `width` words, at steps in bytes. A word's number is `distance` bytes from it.

const SIGN: u64 = 0x8000000000000000;
const NORMAL_BIT: u64 = 0x800000000000;
const FRACTION: u64 = NORMAL_BIT - 1;
/** A binary64 exponent is this much less than the Cray's for the same number. */
const EXPONENT_DIFFERENCE: u64 = 0x4000 - 1022;
/** Marks an element of an output until the routine stores in it. It is a NaN that no arithmetic makes. */
const UNSET: u64 = 0x7ff8c0511b000001;

const DECODE = 0;
const MARK = 1;
const CHECK = 2;
const ENCODE = 3;

/** The sign bit is set where a binary64 exponent is not that of a normal number. @inline */
function outOfRange(exponent: v128): v128 {
  return v128.or(i64x2.sub(exponent, i64x2.splat(1)), i64x2.sub(i64x2.splat(2046), exponent));
}

/** @inline */
function masked(x: v128, mask: u64): v128 {
  return v128.and(x, i64x2.splat(mask));
}

/** @inline */
function equals(x: v128, value: u64): v128 {
  return i64x2.eq(x, i64x2.splat(value));
}

/** @inline */
function fetch(at: usize, isPair: bool): v128 {
  return isPair ? v128.load(at) : v128.load64_zero(at);
}

/** @inline */
function put(at: usize, x: v128, isPair: bool): void {
  if (isPair) v128.store(at, x);
  else v128.store64_lane(at, x, 0);
}

/** Works on one word, or on two side by side. A sign bit of the result marks one that it cannot deal with. @inline */
function visit(work: i32, word: usize, number: usize, isPair: bool): v128 {
  if (work === MARK) {
    put(number, i64x2.splat(UNSET), isPair);
    return i64x2.splat(0);
  }
  if (work === DECODE) {
    const cray = fetch(word, isPair);
    const isZero = equals(cray, 0);
    const exponent = i64x2.sub(i64x2.shr_u(masked(cray, ~SIGN), 48), i64x2.splat(EXPONENT_DIFFERENCE));
    const size = v128.or(i64x2.shl(exponent, 52), i64x2.shl(masked(cray, FRACTION), 5));
    put(number, v128.andnot(v128.or(masked(cray, SIGN), size), isZero), isPair);
    return v128.andnot(v128.or(outOfRange(exponent), v128.not(i64x2.shl(cray, 16))), isZero);
  }
  const bits = fetch(number, isPair);
  const size = masked(bits, ~SIGN);
  if (work === CHECK)
    return v128.andnot(outOfRange(i64x2.shr_u(size, 52)), v128.or(equals(size, 0), equals(bits, UNSET)));
  // To nearest, ties to even. A carry out of the fraction raises the exponent, as it should.
  const rounded = i64x2.shr_u(i64x2.add(i64x2.add(size, i64x2.splat(15)), masked(i64x2.shr_u(size, 5), 1)), 5);
  const exponent = i64x2.shl(i64x2.add(i64x2.shr_u(rounded, 47), i64x2.splat(EXPONENT_DIFFERENCE)), 48);
  const coefficient = v128.or(masked(rounded, FRACTION), i64x2.splat(NORMAL_BIT));
  const cray = v128.andnot(v128.or(v128.or(masked(bits, SIGN), exponent), coefficient), equals(size, 0));
  put(word, v128.bitselect(fetch(word, isPair), cray, equals(bits, UNSET)), isPair);
  return i64x2.splat(0);
}

/** Inlined with constant work, so that each loop holds no choice. @inline */
function walk(
  work: i32,
  first: usize,
  distance: usize,
  rows: u32,
  rowStep: usize,
  cols: u32,
  colStep: usize,
  width: u32,
): u32 {
  // Elements that touch are taken as one long element, so that words go in pairs.
  const isDense = rowStep === <usize>(width << 3);
  const count: u32 = isDense ? 1 : rows;
  const bytes: usize = (isDense ? rows * width : width) << 3;
  let faults = i64x2.splat(0);
  for (let col: u32 = 0; col < cols; col++) {
    for (let row: u32 = 0; row < count; row++) {
      let word = first + col * colStep + row * rowStep;
      for (const pairsEnd = word + (bytes & ~15); word < pairsEnd; word += 16)
        faults = v128.or(faults, visit(work, word, word + distance, true));
      if (bytes & 8) faults = v128.or(faults, visit(work, word, word + distance, false));
    }
  }
  return <u32>(i64x2.bitmask(faults) !== 0);
}

/** Returns 1 if any word is not zero or a normalised real within binary64's range. */
export function decode(
  first: usize,
  distance: usize,
  rows: u32,
  rowStep: usize,
  cols: u32,
  colStep: usize,
  width: u32,
): u32 {
  return walk(DECODE, first, distance, rows, rowStep, cols, colStep, width);
}

/** Marks the numbers as not set. */
export function mark(
  first: usize,
  distance: usize,
  rows: u32,
  rowStep: usize,
  cols: u32,
  colStep: usize,
  width: u32,
): u32 {
  return walk(MARK, first, distance, rows, rowStep, cols, colStep, width);
}

/** Returns 1 if any number that is set is not zero or normal. */
export function check(
  first: usize,
  distance: usize,
  rows: u32,
  rowStep: usize,
  cols: u32,
  colStep: usize,
  width: u32,
): u32 {
  return walk(CHECK, first, distance, rows, rowStep, cols, colStep, width);
}

/** Stores the numbers that are set. */
export function encode(
  first: usize,
  distance: usize,
  rows: u32,
  rowStep: usize,
  cols: u32,
  colStep: usize,
  width: u32,
): u32 {
  return walk(ENCODE, first, distance, rows, rowStep, cols, colStep, width);
}
