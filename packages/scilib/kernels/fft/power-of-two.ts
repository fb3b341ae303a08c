// Transforms of a power-of-two length, by decimation in frequency (Gentleman and Sande, 1966). Radix-4 passes split the
// data in place, depth first so that most stay in the cache, and the leaves then undo the bit reversal. Between passes
// the data is paired: two real parts, then their two imaginary parts, so that a butterfly needs no shuffles. The passes
// have exponent sign -1; exchanging the real and imaginary parts before and after them gives the other sign.
import { add, highLanes, lowLanes, subtract, times } from './complex';
import { finishLeaves } from './leaves';

/** A block of this many bytes fits in the first-level cache with its roots. */
const CACHED_BYTES: usize = 16384;

/** In place of a sign: the input is paired already. */
const PAIRED: i32 = 0;

/** @inline */
function realParts(first: v128, second: v128, sign: i32): v128 {
  return sign === PAIRED ? first : sign < 0 ? lowLanes(first, second) : highLanes(first, second);
}

/** @inline */
function imaginaryParts(first: v128, second: v128, sign: i32): v128 {
  return sign === PAIRED ? second : sign < 0 ? highLanes(first, second) : lowLanes(first, second);
}

/** Stores a pair times the conjugates of the pair of roots at w. @inline */
function storeTurned(y: usize, re: v128, im: v128, cos: v128, sin: v128): void {
  v128.store(y, add(times(re, cos), times(im, sin)));
  v128.store(y, subtract(times(im, cos), times(re, sin)), 16);
}

/** Splits a block into quarters whose transforms are its results 0, 2, 1 and 3 modulo 4. y may be x. @inline */
function splitBlock(x: usize, y: usize, quarter: usize, w: usize, sign: i32): void {
  const stop = y + quarter;
  do {
    const x1 = x + quarter;
    const x2 = x1 + quarter;
    const x3 = x2 + quarter;
    const a0 = v128.load(x);
    const b0 = v128.load(x, 16);
    const a2 = v128.load(x2);
    const b2 = v128.load(x2, 16);
    const a1 = v128.load(x1);
    const b1 = v128.load(x1, 16);
    const a3 = v128.load(x3);
    const b3 = v128.load(x3, 16);
    const sumA = add(add(a0, a2), add(a1, a3));
    const sumB = add(add(b0, b2), add(b1, b3));
    v128.store(y, realParts(sumA, sumB, sign));
    v128.store(y, imaginaryParts(sumA, sumB, sign), 16);
    const gapA = subtract(add(a0, a2), add(a1, a3));
    const gapB = subtract(add(b0, b2), add(b1, b3));
    const y1 = y + quarter;
    const y2 = y1 + quarter;
    storeTurned(y1, realParts(gapA, gapB, sign), imaginaryParts(gapA, gapB, sign), v128.load(w, 32), v128.load(w, 48));
    const evenRe = realParts(subtract(a0, a2), subtract(b0, b2), sign);
    const evenIm = imaginaryParts(subtract(a0, a2), subtract(b0, b2), sign);
    const oddRe = realParts(subtract(a1, a3), subtract(b1, b3), sign);
    const oddIm = imaginaryParts(subtract(a1, a3), subtract(b1, b3), sign);
    storeTurned(y2, add(evenRe, oddIm), subtract(evenIm, oddRe), v128.load(w), v128.load(w, 16));
    storeTurned(y2 + quarter, subtract(evenRe, oddIm), add(evenIm, oddRe), v128.load(w, 64), v128.load(w, 80));
    y += 32;
    x = sign === PAIRED ? y : x + 32;
    w += 96;
  } while (y < stop);
}

/** @inline */
function splitBlocks(x: usize, bytes: usize, quarter: usize, roots: usize): void {
  const end = x + bytes;
  do {
    splitBlock(x, x, quarter, roots, PAIRED);
    x += quarter * 4;
  } while (x < end);
}

/** Splits a block down to leaves. */
function splitDown(x: usize, bytes: usize, leaf: usize, table: usize): void {
  let quarter = bytes >> 2;
  if (bytes > CACHED_BYTES) {
    splitBlock(x, x, quarter, table + quarter - leaf, PAIRED);
    for (let block = x; block < x + bytes; block += quarter) splitDown(block, quarter, leaf, table);
    return;
  }
  for (; quarter >= leaf; quarter >>= 2) {
    if (quarter === 64) splitBlocks(x, bytes, 64, table);
    else splitBlocks(x, bytes, quarter, table + quarter - leaf);
  }
}

function splitForward(x: usize, y: usize, quarter: usize, roots: usize): void {
  splitBlock(x, y, quarter, roots, -1);
}

function splitBackward(x: usize, y: usize, quarter: usize, roots: usize): void {
  splitBlock(x, y, quarter, roots, 1);
}

/** y = the transform of x, for n a power of two from 16. `work` lies apart from y, and may be x. */
export function powerOfTwo(n: i32, sign: i32, x: usize, work: usize, y: usize, table: usize): void {
  const quarter = <usize>n * 4;
  const leaf: usize = ctz(n) & 1 ? 128 : 64;
  if (sign < 0) splitForward(x, work, quarter, table + quarter - leaf);
  else splitBackward(x, work, quarter, table + quarter - leaf);
  for (let block = work; block < work + quarter * 4; block += quarter) splitDown(block, quarter, leaf, table);
  finishLeaves(n, leaf, sign, work, y);
}
