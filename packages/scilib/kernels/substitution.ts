// One eigenvector of a real quasi-triangular pencil, scaled to about 1, by back substitution. A complex number is one
// vector, with its real part in lane 0. Steps are counted in bytes.
import { swapParts, turning } from './vector/simd';
import { axpy, scale } from './vector/updates';

// As in src/algorithms/eigen/back-substitution.ts, which does the same for complex triangles.
const LARGE: f64 = 1e100;
const VANISHING: f64 = 1e-150;

// The problem at hand, beta S x = alpha T x. Each thread has its own copy of these.
let s: usize = 0;
let sStep: i32 = 0;
let t: usize = 0;
let tStep: i32 = 0;
let alphaRe: f64 = 0;
let alphaIm: f64 = 0;
let beta: f64 = 0;
let xRe: usize = 0;
/** 0 for a real vector. */
let xIm: usize = 0;
let length: i32 = 0;

/** @inline */
function complex(re: f64, im: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(re), 1, im);
}

/** @inline */
function sizeOf(z: v128): f64 {
  return abs(f64x2.extract_lane(z, 0)) + abs(f64x2.extract_lane(z, 1));
}

/** @inline */
function product(a: v128, b: v128): v128 {
  const turned = f64x2.mul(swapParts(a), turning(f64x2.extract_lane(b, 1)));
  return f64x2.add(f64x2.mul(a, f64x2.splat(f64x2.extract_lane(b, 0))), turned);
}

/** By Smith's method (1962), which squares nothing. */
function quotient(a: v128, b: v128): v128 {
  const re = f64x2.extract_lane(b, 0);
  const im = f64x2.extract_lane(b, 1);
  const realLeads = abs(re) >= abs(im);
  const ratio = realLeads ? im / re : re / im;
  const divisor = realLeads ? re + im * ratio : im + re * ratio;
  return f64x2.div(product(a, realLeads ? complex(1, -ratio) : complex(ratio, -1)), f64x2.splat(divisor));
}

/** An element of beta S - alpha T. @inline */
function element(row: i32, col: i32): v128 {
  const weight: f64 = row > col ? 0 : t !== 0 ? load<f64>(t + row * 8 + col * tStep) : row === col ? 1 : 0;
  return complex(beta * load<f64>(s + row * 8 + col * sStep) - alphaRe * weight, -alphaIm * weight);
}

/** The pivot between equal eigenvalues is one rounding error, which keeps their vectors apart. @inline */
function usable(pivot: v128): v128 {
  return sizeOf(pivot) > max(f64.EPSILON * (abs(alphaRe) + abs(alphaIm)), VANISHING) ? pivot : complex(f64.EPSILON, 0);
}

/** Where the largest element of the 2 by 2 block at row k is: its row in bit 0, and its column in bit 1. */
function largestInBlock(k: i32): i32 {
  let largest = 0;
  let most: f64 = 0;
  for (let at = 0; at < 4; at++) {
    const size = sizeOf(element(k + (at & 1), k + (at >> 1)));
    if (size <= most) continue;
    most = size;
    largest = at;
  }
  return largest;
}

/** @inline */
function valueAt(row: i32): v128 {
  return complex(load<f64>(xRe + row * 8), xIm !== 0 ? load<f64>(xIm + row * 8) : 0);
}

/** @inline */
function settlePart(x: usize, j: i32, top: i32, value: f64, turned: f64): void {
  store<f64>(x + j * 8, value);
  axpy(top, -beta * value, s + j * sStep, x);
  if (t !== 0) axpy(top, turned, t + j * tStep, x);
}

/** Sets element j, and takes its share out of the equations above row `top`. */
function settle(j: i32, top: i32, value: v128): void {
  const turned = product(complex(alphaRe, alphaIm), value);
  settlePart(xRe, j, top, f64x2.extract_lane(value, 0), f64x2.extract_lane(turned, 0));
  if (xIm !== 0) settlePart(xIm, j, top, f64x2.extract_lane(value, 1), f64x2.extract_lane(turned, 1));
}

/** Scales the vector by a power of two if an element has grown so large that the next division could overflow. */
function keepInRange(row: i32): void {
  const size = sizeOf(valueAt(row));
  if (!(size > LARGE)) return;
  const factor = reinterpret<f64>((2045 - (reinterpret<u64>(size) >> 52)) << 52);
  scale(length, factor, xRe);
  if (xIm !== 0) scale(length, factor, xIm);
}

/** Starts a complex vector with the null vector of the singular 2 by 2 block at row k. */
function startPair(k: i32): void {
  const largest = largestInBlock(k);
  const row = k + (largest & 1);
  const col = k + (largest >> 1);
  const otherCol = 2 * k + 1 - col;
  settle(otherCol, k, complex(1, 0));
  settle(col, k, f64x2.neg(quotient(element(row, otherCol), usable(element(row, col)))));
}

/** Eliminates with complete pivoting in the 2 by 2 block at row k. */
function solvePair(k: i32): void {
  const largest = largestInBlock(k);
  const row = k + (largest & 1);
  const col = k + (largest >> 1);
  const otherRow = 2 * k + 1 - row;
  const otherCol = 2 * k + 1 - col;
  const pivot = usable(element(row, col));
  const beside = element(row, otherCol);
  const multiplier = quotient(element(otherRow, col), pivot);
  const rest = f64x2.sub(element(otherRow, otherCol), product(multiplier, beside));
  const second = quotient(f64x2.sub(valueAt(otherRow), product(multiplier, valueAt(row))), usable(rest));
  settle(col, k, quotient(f64x2.sub(valueAt(row), product(beside, second)), pivot));
  settle(otherCol, k, second);
  keepInRange(k + 1);
}

/**
 * Finds the vector of the eigenvalue (re + i im) / `divisor` at row k, in zeroed columns at `real` and `imaginary`; the
 * latter is 0 for a real eigenvalue. `second` is T, or 0 for the identity. `paired` has a byte for each row, which is
 * not 0 in a 2 by 2 block.
 */
export function substitute(
  k: i32,
  first: usize,
  firstStep: i32,
  second: usize,
  secondStep: i32,
  re: f64,
  im: f64,
  divisor: f64,
  paired: usize,
  real: usize,
  imaginary: usize,
): void {
  s = first;
  sStep = firstStep;
  t = second;
  tStep = secondStep;
  alphaRe = re;
  alphaIm = im;
  beta = divisor;
  xRe = real;
  xIm = imaginary;
  length = xIm !== 0 ? k + 2 : k + 1;
  if (xIm !== 0) startPair(k);
  else settle(k, k, complex(1, 0));
  for (let j = k - 1; j >= 0; j--) {
    if (load<u8>(paired + j) !== 0) solvePair(--j);
    else settle(j, j, quotient(valueAt(j), usable(element(j, j))));
    keepInRange(j);
  }
}
