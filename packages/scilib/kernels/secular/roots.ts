// One root lies between each two poles, and one after the last. Each is held as an offset from the nearer pole, so that
// its distances from all the poles keep their digits. A step replaces the poles on either side by one, matching value
// and slope, and solves the quadratic that results (Li's "middle way", 1993).
import { addProduct } from '../vector/simd';
import { poleGaps, total } from './poles';

/** Deflation leaves no weight so small that a root could be this near its pole. */
const LEAST_OFFSET: f64 = 1e-100;
/** After this many steps, every other one halves the bracket. */
const TRUSTED_STEPS: i32 = 12;
/** Enough for halving alone to close the bracket. */
const MOST_STEPS: i32 = 160;

function measureFrom(k: i32, d: usize, origin: i32, squared: bool, gaps: usize): void {
  const from = v128.load64_splat(d + origin * 8);
  for (let i = 0; i < k; i += 2) v128.store(gaps + i * 8, poleGaps(v128.load(d + i * 8), from, squared));
}

/** The sum of `count` terms in lane 0, and its slope in lane 1. */
function sumTerms(count: i32, gaps: usize, z: usize, offset: f64): v128 {
  const shift = f64x2.splat(offset);
  const paired = <usize>(count & -2) * 8;
  let values = f64x2.splat(0);
  let slopes = values;
  for (let at: usize = 0; at < paired; at += 16) {
    const weights = v128.load(z + at);
    const ratios = f64x2.div(weights, f64x2.sub(v128.load(gaps + at), shift));
    values = addProduct(values, ratios, weights);
    slopes = addProduct(slopes, ratios, ratios);
  }
  const weight = (count & 1) !== 0 ? load<f64>(z + paired) : 0;
  const ratio = (count & 1) !== 0 ? weight / (load<f64>(gaps + paired) - offset) : 0;
  return f64x2.replace_lane(f64x2.splat(total(values) + ratio * weight), 1, total(slopes) + ratio * ratio);
}

/** The root of c + s / (left - x) + t / (right - x) between those poles, or `beyond` them. One of them is 0. */
function modelRoot(c: f64, s: f64, t: f64, left: f64, right: f64, beyond: bool): f64 {
  const a = c * (left + right) + s + t;
  const b = s * right + t * left;
  const lean = c * (right - left) - s + t;
  const root = sqrt(lean * lean + 4 * s * t) * (beyond ? 1 : -1);
  return a * root >= 0 ? (a + root) / (2 * c) : (2 * b) / (a - root);
}

/** Returns root j of k >= 2, and leaves each pole's excess over it in `gaps`. `reach` is the sum of z². */
function findRoot(k: i32, j: i32, d: usize, z: usize, squared: bool, reach: f64, gaps: usize): f64 {
  const beyond = j === k - 1;
  const split = beyond ? j : j + 1;
  let origin = j;
  measureFrom(k, d, origin, squared, gaps);
  let offset = beyond ? reach : load<f64>(gaps + split * 8) / 2;
  let low = LEAST_OFFSET;
  let high = 2 * offset;
  for (let step = 0; step < MOST_STEPS; step++) {
    const before = sumTerms(split, gaps, z, offset);
    const after = sumTerms(k - split, gaps + split * 8, z + split * 8, offset);
    const value = 1 + f64x2.extract_lane(before, 0) + f64x2.extract_lane(after, 0);
    const size = 1 + abs(f64x2.extract_lane(before, 0)) + abs(f64x2.extract_lane(after, 0));
    if (abs(value) <= 2 * f64.EPSILON * size) break;
    if (step === 0 && value < 0 && !beyond) {
      measureFrom(k, d, ++origin, squared, gaps);
      offset = -offset;
      high = -LEAST_OFFSET;
    }
    if (value < 0) low = offset;
    else high = offset;
    const left = load<f64>(gaps + (split - 1) * 8);
    const right = load<f64>(gaps + split * 8);
    // The first step takes the two nearest terms as they are, and the others as constant.
    const leftWeight = load<f64>(z + (split - 1) * 8);
    const rightWeight = load<f64>(z + split * 8);
    const s = step === 0 ? leftWeight * leftWeight : (left - offset) * (left - offset) * f64x2.extract_lane(before, 1);
    const t =
      step === 0 ? rightWeight * rightWeight : (right - offset) * (right - offset) * f64x2.extract_lane(after, 1);
    let next = modelRoot(value - s / (left - offset) - t / (right - offset), s, t, left, right, beyond);
    if (step > 0 && abs(next - offset) <= f64.EPSILON * abs(offset)) break;
    if (!(next > low && next < high) || (step > TRUSTED_STEPS && (step & 1) === 0)) {
      next = copysign(sqrt(low * high), offset);
      if (!(next > low && next < high)) break;
    }
    offset = next;
  }
  const shift = f64x2.splat(offset);
  for (let i = 0; i < k; i += 2) v128.store(gaps + i * 8, f64x2.sub(v128.load(gaps + i * 8), shift));
  const pole = load<f64>(d + origin * 8);
  return squared ? sqrt(pole * pole + offset) : pole + offset;
}

/**
 * Finds all k roots, for d and z scaled to about 1. Element (i, j) of `gaps` receives pole i less root j. Here and in
 * vectors.ts, every vector and column has room for an even number of elements.
 */
export function findRoots(k: i32, d: usize, z: usize, squared: i32, roots: usize, gaps: usize, colStep: i32): void {
  let reach: f64 = 0;
  for (let i = 0; i < k; i++) reach += load<f64>(z + i * 8) * load<f64>(z + i * 8);
  if (k === 1) {
    const pole = load<f64>(d);
    store<f64>(roots, squared !== 0 ? sqrt(pole * pole + reach) : pole + reach);
    store<f64>(gaps, -reach);
    return;
  }
  for (let j = 0; j < k; j++) store<f64>(roots + j * 8, findRoot(k, j, d, z, squared !== 0, reach, gaps + j * colStep));
}
