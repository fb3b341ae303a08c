import { shortAxpy, shortDot, shortScale } from '../vector/short';
import { addProduct, gather, highLanes, lowLanes, scatter } from '../vector/simd';

/** 2^600 */
const RESCUE: f64 = 4.149515568880993e180;

/** Replaces x by its image and the rest of the reflector, and returns tau, which is 0 if n < 2 or x = 0. */
export function makeReflector(n: i32, x: usize): f64 {
  if (n < 2) return 0;
  let squares = shortDot(n, x, x);
  let rescale: f64 = 1;
  // Above this floor, squares that underflowed are far below the last bit.
  if (squares <= 1e-270 || squares === f64.POSITIVE_INFINITY) {
    rescale = squares < 1 ? RESCUE : 1 / RESCUE;
    shortScale(n, rescale, x);
    squares = shortDot(n, x, x);
    if (squares === 0) return 0;
  }
  const length = sqrt(squares);
  const head = load<f64>(x);
  const image = head < 0 ? length : -length;
  shortScale(n - 1, 1 / (head - image), x + 8);
  store<f64>(x, image / rescale);
  return 1 + abs(head) / length;
}

/** @inline */
function sumsOfLanes(x: v128, y: v128): v128 {
  return f64x2.add(lowLanes(x, y), highLanes(x, y));
}

/** C = H C for the reflector whose unstored 1 would be at `v`. */
export function reflectColumns(rows: i32, v: usize, tau: f64, cols: i32, c: usize, colStep: i32): void {
  if (tau === 0) return;
  const end: usize = ((rows - 1) & -2) * 8;
  const hasOddTail = (rows & 1) === 0;
  for (; cols >= 2; cols -= 4, c += 4 * colStep) {
    // Short of four columns, the last is taken more than once: each pass loads all four before it stores any.
    const c1 = c + colStep;
    const c2 = c + min(2, cols - 1) * colStep;
    const c3 = c + min(3, cols - 1) * colStep;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let at: usize = 0; at < end; at += 16) {
      const part = v128.load(v + at, 8);
      s0 = addProduct(s0, part, v128.load(c + at, 8));
      s1 = addProduct(s1, part, v128.load(c1 + at, 8));
      s2 = addProduct(s2, part, v128.load(c2 + at, 8));
      s3 = addProduct(s3, part, v128.load(c3 + at, 8));
    }
    let left = sumsOfLanes(s0, s1);
    let right = sumsOfLanes(s2, s3);
    const last = end + 8;
    if (hasOddTail) {
      left = addProduct(left, v128.load64_splat(v + last), gather(c + last, c1 + last));
      right = addProduct(right, v128.load64_splat(v + last), gather(c2 + last, c3 + last));
    }
    const leftHeads = gather(c, c1);
    const rightHeads = gather(c2, c3);
    left = f64x2.mul(f64x2.add(leftHeads, left), f64x2.splat(-tau));
    right = f64x2.mul(f64x2.add(rightHeads, right), f64x2.splat(-tau));
    scatter(c, c1, f64x2.add(leftHeads, left));
    scatter(c2, c3, f64x2.add(rightHeads, right));
    if (hasOddTail) {
      const rightTails = gather(c2 + last, c3 + last);
      scatter(c + last, c1 + last, addProduct(gather(c + last, c1 + last), v128.load64_splat(v + last), left));
      scatter(c2 + last, c3 + last, addProduct(rightTails, v128.load64_splat(v + last), right));
    }
    s0 = lowLanes(left, left);
    s1 = highLanes(left, left);
    s2 = lowLanes(right, right);
    s3 = highLanes(right, right);
    for (let at: usize = 0; at < end; at += 16) {
      const part = v128.load(v + at, 8);
      const x0 = addProduct(v128.load(c + at, 8), part, s0);
      const x1 = addProduct(v128.load(c1 + at, 8), part, s1);
      const x2 = addProduct(v128.load(c2 + at, 8), part, s2);
      const x3 = addProduct(v128.load(c3 + at, 8), part, s3);
      v128.store(c + at, x0, 8);
      v128.store(c1 + at, x1, 8);
      v128.store(c2 + at, x2, 8);
      v128.store(c3 + at, x3, 8);
    }
  }
  if (cols !== 1) return;
  const change = (load<f64>(c) + shortDot(rows - 1, v + 8, c + 8)) * -tau;
  store<f64>(c, load<f64>(c) + change);
  shortAxpy(rows - 1, change, v + 8, c + 8);
}

/** C = C H for the reflector whose unstored 1 would be at `v`. Eight rows are taken at a time, and then what is left. */
export function reflectRows(cols: i32, v: usize, tau: f64, rows: i32, c: usize, colStep: i32): void {
  if (tau === 0) return;
  const end = v + cols * 8;
  const weight = f64x2.splat(-tau);
  for (; rows >= 2; rows -= 8, c += 64) {
    // Short of eight rows, the last pair is taken more than once.
    const lastPair = ((rows & -2) - 2) * 8;
    const o1 = min(16, lastPair);
    const o2 = min(32, lastPair);
    const o3 = min(48, lastPair);
    let s0 = v128.load(c);
    let s1 = v128.load(c + o1);
    let s2 = v128.load(c + o2);
    let s3 = v128.load(c + o3);
    for (let at = v + 8, x = c + colStep; at < end; at += 8, x += colStep) {
      const part = v128.load64_splat(at);
      s0 = addProduct(s0, part, v128.load(x));
      s1 = addProduct(s1, part, v128.load(x + o1));
      s2 = addProduct(s2, part, v128.load(x + o2));
      s3 = addProduct(s3, part, v128.load(x + o3));
    }
    s0 = f64x2.mul(s0, weight);
    s1 = f64x2.mul(s1, weight);
    s2 = f64x2.mul(s2, weight);
    s3 = f64x2.mul(s3, weight);
    for (let at = v, x = c; at < end; at += 8, x += colStep) {
      const part = at === v ? f64x2.splat(1) : v128.load64_splat(at);
      const x0 = addProduct(v128.load(x), part, s0);
      const x1 = addProduct(v128.load(x + o1), part, s1);
      const x2 = addProduct(v128.load(x + o2), part, s2);
      const x3 = addProduct(v128.load(x + o3), part, s3);
      v128.store(x, x0);
      v128.store(x + o1, x1);
      v128.store(x + o2, x2);
      v128.store(x + o3, x3);
    }
  }
  if ((rows & 1) === 0) return;
  const row = c + (rows - 1) * 8;
  let sum = load<f64>(row);
  for (let j = 1; j < cols; j++) sum += load<f64>(v + j * 8) * load<f64>(row + j * colStep);
  sum *= -tau;
  store<f64>(row, load<f64>(row) + sum);
  for (let j = 1; j < cols; j++)
    store<f64>(row + j * colStep, load<f64>(row + j * colStep) + load<f64>(v + j * 8) * sum);
}
