// The matrix product, laid out as by Goto and van de Geijn (2008). Blocks of A and B are copied ("packed") into the
// order in which they will be read, and a small tile of C is summed in registers. A block of A stays in the
// second-level cache and a strip of B in the first. src/algorithms/dense/multiply.ts sizes the scratch.

import { shortAxpy } from '../vector/short';
import { packStrips, TILE } from './pack';
import { addFourColumns } from './rank-four';
import { multiplyTile } from './tile';

// A block of A stays in the second-level cache and a strip of B in the first.
// src/algorithms/dense/multiply.ts sizes the scratch.
const BLOCK_ROWS: i32 = 128;
const BLOCK_DEPTH: i32 = 256;
const BLOCK_COLS: i32 = 1024;
/** Up to this size, packing and part tiles cost more than tiles save. */
const LARGEST_UNPACKED: i32 = 40;

/**
 * C = alpha A B, or C += alpha A B, for A of m by k and B of k by n, with k > 0. Only elements with
 * `lowest <= column - row <= highest` are touched. An element's bits depend on k and its own row and
 * column of A and B alone, so any split of C between threads gives the same result.
 */
export function multiply(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRowStep: i32,
  aColStep: i32,
  b: usize,
  bRowStep: i32,
  bColStep: i32,
  c: usize,
  cRowStep: i32,
  cColStep: i32,
  accumulate: i32,
  lowest: i32,
  highest: i32,
  scratch: usize,
): void {
  const isPlain = alpha === 1 && accumulate === 0 && lowest <= -m && highest >= n && aRowStep === 8 && cRowStep === 8;
  if (isPlain && max(m, max(n, k)) <= LARGEST_UNPACKED) {
    multiplyUnpacked(m, n, k, a, aColStep, b, bRowStep, bColStep, c, cColStep);
    return;
  }
  const packedA = scratch + TILE * TILE * 8;
  const packedB = packedA + min(BLOCK_ROWS, (m + 3) & -TILE) * min(BLOCK_DEPTH, k) * 8;
  for (let col = 0; col < n; col += BLOCK_COLS) {
    const cols = min(BLOCK_COLS, n - col);
    for (let p = 0; p < k; p += BLOCK_DEPTH) {
      const depth = min(BLOCK_DEPTH, k - p);
      packStrips(cols, depth, b + p * bRowStep + col * bColStep, bColStep, bRowStep, packedB);
      for (let row = 0; row < m; row += BLOCK_ROWS) {
        const rows = min(BLOCK_ROWS, m - row);
        const diagonal = col - row;
        if (diagonal + cols <= lowest || diagonal - rows >= highest) continue;
        packStrips(rows, depth, a + row * aRowStep + p * aColStep, aRowStep, aColStep, packedA);
        multiplyPacked(
          rows,
          cols,
          depth,
          alpha,
          packedA,
          packedB,
          c + row * cRowStep + col * cColStep,
          cRowStep,
          cColStep,
          accumulate !== 0 || p > 0,
          lowest - diagonal,
          highest - diagonal,
          scratch,
        );
      }
    }
  }
}

/** C = A B where both A and C have adjacent rows, with the bits of the tiles. */
function multiplyUnpacked(
  m: i32,
  n: i32,
  k: i32,
  a: usize,
  aColStep: i32,
  b: usize,
  bRowStep: i32,
  bColStep: i32,
  c: usize,
  cColStep: i32,
): void {
  for (let j = 0; j < n; j++) {
    const column = c + j * cColStep;
    for (let i = 0; i + 2 <= m; i += 2) v128.store(column + i * 8, f64x2.splat(0));
    if (m & 1) store<f64>(column + (m - 1) * 8, 0);
  }
  let p = 0;
  for (; p + 4 <= k; p += 4, a += 4 * aColStep, b += 4 * bRowStep) {
    for (let j = 0, weights = b, x = c; j < n; j += 2, weights += 2 * bColStep, x += 2 * cColStep) {
      const next = i32(j + 1 < n);
      addFourColumns(m, a, aColStep, 1, weights, weights + next * bColStep, bRowStep, x, x + next * cColStep);
    }
  }
  for (; p < k; p++, a += aColStep, b += bRowStep) {
    for (let j = 0; j < n; j++) shortAxpy(m, load<f64>(b + j * bColStep), a, c + j * cColStep);
  }
}

function multiplyPacked(
  rows: i32,
  cols: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  c: usize,
  rowStep: i32,
  colStep: i32,
  accumulate: bool,
  lowest: i32,
  highest: i32,
  spare: usize,
): void {
  for (let j = 0; j < cols; j += TILE) {
    const stripB = b + j * depth * 8;
    for (let i = 0; i < rows; i += TILE) {
      const diagonal = j - i;
      if (diagonal + TILE <= lowest || diagonal - TILE >= highest) continue;
      const stripA = a + i * depth * 8;
      const tile = c + i * rowStep + j * colStep;
      const whole = i + TILE <= rows && j + TILE <= cols && diagonal - 3 >= lowest && diagonal + 3 <= highest;
      if (whole && rowStep === 8) {
        multiplyTile(depth, alpha, stripA, stripB, accumulate, tile, colStep);
        continue;
      }
      // Adding to -0 changes nothing, not even a zero's sign.
      for (let at = 0; at < TILE * TILE * 8; at += 16) v128.store(spare + at, f64x2.splat(-0.0));
      multiplyTile(depth, alpha, stripA, stripB, true, spare, TILE * 8);
      for (let y = 0; y < min(TILE, cols - j); y++) {
        const last = min(min(TILE, rows - i) - 1, diagonal + y - lowest);
        for (let x = max(0, diagonal + y - highest); x <= last; x++) {
          const element = tile + x * rowStep + y * colStep;
          store<f64>(element, (accumulate ? load<f64>(element) : 0) + load<f64>(spare + (y * TILE + x) * 8));
        }
      }
    }
  }
}
