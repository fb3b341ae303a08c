// The matrix product, laid out as by Goto and van de Geijn (2008). Blocks of A and B are copied ("packed") into the
// order in which they will be read, and a small tile of C is summed in registers. A block of A stays in the
// second-level cache and a strip of B in the first. src/algorithms/dense/multiply.ts sizes the scratch.

import { packStrips, TILE } from './pack';
import { multiplyTile } from './tile';

// A block of A stays in the second-level cache and a strip of B in the first.
// src/algorithms/dense/multiply.ts sizes the scratch.
const BLOCK_ROWS: i32 = 128;
const BLOCK_DEPTH: i32 = 256;
const BLOCK_COLS: i32 = 1024;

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
