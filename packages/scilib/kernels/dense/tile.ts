import { addProduct } from '../vector/simd';

/** @inline */
function updateColumn(c: usize, top: v128, bottom: v128, alpha: v128, accumulate: bool): void {
  const zero = f64x2.splat(0);
  v128.store(c, addProduct(accumulate ? v128.load(c) : zero, alpha, top));
  v128.store(c, addProduct(accumulate ? v128.load(c, 16) : zero, alpha, bottom), 16);
}

/** The micro-kernel: a 4 by 4 tile of C, with adjacent rows, from one packed strip of A and one of B. */
export function multiplyTile(
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  accumulate: bool,
  c: usize,
  colStep: i32,
): void {
  let top0 = f64x2.splat(0);
  let bottom0 = f64x2.splat(0);
  let top1 = f64x2.splat(0);
  let bottom1 = f64x2.splat(0);
  let top2 = f64x2.splat(0);
  let bottom2 = f64x2.splat(0);
  let top3 = f64x2.splat(0);
  let bottom3 = f64x2.splat(0);
  const end = a + depth * 32;
  do {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
    a += 32;
    b += 32;
  } while (a !== end);
  const scale = f64x2.splat(alpha);
  updateColumn(c, top0, bottom0, scale, accumulate);
  updateColumn(c + colStep, top1, bottom1, scale, accumulate);
  updateColumn(c + 2 * colStep, top2, bottom2, scale, accumulate);
  updateColumn(c + 3 * colStep, top3, bottom3, scale, accumulate);
}
