// The step on which the unblocked factorisations and solves spend their time. Nothing is packed, and the four terms are
// added one after another, so the bits are those of four separate column operations.
import { addProduct, gather, lowLanes, scatter } from '../vector/simd';

/**
 * Adds to each of the columns x and y the four columns of `panel`, weighted by `sign` times the four numbers at
 * `xWeights` or `yWeights`. x and y may be the same column.
 * @inline
 */
export function addFourColumns(
  rows: i32,
  panel: usize,
  colStep: i32,
  sign: f64,
  xWeights: usize,
  yWeights: usize,
  weightStep: i32,
  x: usize,
  y: usize,
): void {
  const signs = f64x2.splat(sign);
  const x0 = f64x2.mul(signs, v128.load64_splat(xWeights));
  const x1 = f64x2.mul(signs, v128.load64_splat(xWeights + weightStep));
  const x2 = f64x2.mul(signs, v128.load64_splat(xWeights + 2 * weightStep));
  const x3 = f64x2.mul(signs, v128.load64_splat(xWeights + 3 * weightStep));
  const y0 = f64x2.mul(signs, v128.load64_splat(yWeights));
  const y1 = f64x2.mul(signs, v128.load64_splat(yWeights + weightStep));
  const y2 = f64x2.mul(signs, v128.load64_splat(yWeights + 2 * weightStep));
  const y3 = f64x2.mul(signs, v128.load64_splat(yWeights + 3 * weightStep));
  const second = panel + colStep;
  const third = second + colStep;
  const fourth = third + colStep;
  const end: usize = (rows & -2) * 8;
  for (let at: usize = 0; at < end; at += 16) {
    let column = v128.load(panel + at);
    let xSum = addProduct(v128.load(x + at), column, x0);
    let ySum = addProduct(v128.load(y + at), column, y0);
    column = v128.load(second + at);
    xSum = addProduct(xSum, column, x1);
    ySum = addProduct(ySum, column, y1);
    column = v128.load(third + at);
    xSum = addProduct(xSum, column, x2);
    ySum = addProduct(ySum, column, y2);
    column = v128.load(fourth + at);
    v128.store(x + at, addProduct(xSum, column, x3));
    v128.store(y + at, addProduct(ySum, column, y3));
  }
  if ((rows & 1) === 0) return;
  let sums = gather(x + end, y + end);
  sums = addProduct(sums, v128.load64_splat(panel + end), lowLanes(x0, y0));
  sums = addProduct(sums, v128.load64_splat(second + end), lowLanes(x1, y1));
  sums = addProduct(sums, v128.load64_splat(third + end), lowLanes(x2, y2));
  scatter(x + end, y + end, addProduct(sums, v128.load64_splat(fourth + end), lowLanes(x3, y3)));
}

/**
 * Takes `cols` columns through four steps of elimination. `panel` is the multipliers, from the diagonal down `rows`
 * rows, and `sign` is -1 unless they are negated already. `b` is level with its first row.
 */
export function eliminateFour(
  rows: i32,
  panel: usize,
  colStep: i32,
  sign: f64,
  cols: i32,
  b: usize,
  bColStep: i32,
): void {
  const l10 = sign * load<f64>(panel, 8);
  const l20 = sign * load<f64>(panel, 16);
  const l30 = sign * load<f64>(panel, 24);
  const l21 = sign * load<f64>(panel + colStep, 16);
  const l31 = sign * load<f64>(panel + colStep, 24);
  const l32 = sign * load<f64>(panel + 2 * colStep, 24);
  for (let j = 0, x = b; j < cols; j++, x += bColStep) {
    const x0 = load<f64>(x);
    const x1 = load<f64>(x, 8) + l10 * x0;
    const x2 = load<f64>(x, 16) + l20 * x0 + l21 * x1;
    store<f64>(x, x1, 8);
    store<f64>(x, x2, 16);
    store<f64>(x, load<f64>(x, 24) + l30 * x0 + l31 * x1 + l32 * x2, 24);
  }
  for (let j = 0, x = b; j < cols; j += 2, x += 2 * bColStep) {
    const y = j + 1 < cols ? x + bColStep : x;
    addFourColumns(rows - 4, panel + 32, colStep, sign, x, y, 8, x + 32, y + 32);
  }
}
