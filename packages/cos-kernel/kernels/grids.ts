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

/** Gives 1 for an element that it cannot deal with. @inline */
function visit(work: i32, word: usize, number: usize): u32 {
  if (work === MARK) {
    store<u64>(number, UNSET);
    return 0;
  }
  if (work === DECODE) {
    const cray = load<u64>(word);
    const exponent = ((cray << 1) >> 49) - EXPONENT_DIFFERENCE;
    store<u64>(number, select<u64>((cray & SIGN) | (exponent << 52) | ((cray & FRACTION) << 5), 0, cray !== 0));
    return <u32>(cray !== 0) & (<u32>(exponent - 1 >= 2046) | <u32>((cray & NORMAL_BIT) === 0));
  }
  const bits = load<u64>(number);
  const size = bits & ~SIGN;
  if (work === CHECK) return <u32>(size !== 0) & <u32>((size >> 52) - 1 >= 2046) & <u32>(bits !== UNSET);
  // To nearest, ties to even. A carry out of the fraction raises the exponent, as it should.
  const rounded = (size + 15 + ((size >> 5) & 1)) >> 5;
  const cray = (bits & SIGN) | (((rounded >> 47) + EXPONENT_DIFFERENCE) << 48) | NORMAL_BIT | (rounded & FRACTION);
  if (bits !== UNSET) store<u64>(word, select<u64>(cray, 0, size !== 0));
  return 0;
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
  let faults: u32 = 0;
  for (let run: u32 = 0; run < cols * width; run++) {
    let word = first + (run >> (width - 1)) * colStep + ((run & (width - 1)) << 3);
    for (let row: u32 = 0; row < rows; row++) {
      faults |= visit(work, word, word + distance);
      word += rowStep;
    }
  }
  return faults;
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
