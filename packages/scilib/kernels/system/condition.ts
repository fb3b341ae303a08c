// The estimate that src/algorithms/factor/condition.ts describes, without its guards against overflow.
import { exchange, shortAxpy, shortDot, shortScale, shortSum } from '../vector/short';
import { addProduct, gather, sumOfLanes } from '../vector/simd';
import { solveOne, substituteBack } from './solve';

/** Solves Uᵀ z = e, choosing each sign of e by its effect on the equations still to come. `row` is room for n reals. */
function growThrough(n: i32, u: usize, colStep: i32, z: usize, row: usize): void {
  for (let i = 0; i < n; i++) store<f64>(z + i * 8, 0);
  let unit: f64 = 1;
  for (let k = 0; k < n; k++, z += 8, u += colStep + 8) {
    const known = load<f64>(z);
    const reciprocal = 1 / load<f64>(u);
    unit = known === 0 ? unit : copysign<f64>(1, -known);
    const plus = (unit - known) * reciprocal;
    const minus = (-unit - known) * reciprocal;
    const rest = n - k - 1;
    let lead = f64x2.splat(0);
    let from = u + colStep;
    for (let j = 0; j + 2 <= rest; j += 2, from += 2 * colStep) {
      const elements = gather(from, from + colStep);
      const sums = v128.load(z + j * 8, 8);
      v128.store(row + j * 8, elements);
      const withPlus = f64x2.abs(addProduct(sums, f64x2.splat(plus), elements));
      lead = f64x2.add(lead, f64x2.sub(withPlus, f64x2.abs(addProduct(sums, f64x2.splat(minus), elements))));
    }
    let plusLead = sumOfLanes(lead) + abs(unit - known) - abs(unit + known);
    if (rest & 1) {
      const element = load<f64>(from);
      const sum = load<f64>(z + rest * 8);
      store<f64>(row + (rest - 1) * 8, element);
      plusLead += abs(sum + plus * element) - abs(sum + minus * element);
    }
    const solution = plusLead < 0 ? minus : plus;
    store<f64>(z, solution);
    shortAxpy(rest, solution, row, z + 8);
  }
}

/**
 * The reciprocal condition from the factors of a matrix whose 1-norm was `norm`, or of the upper triangle alone if
 * `ipvt` is 0. It is 0 or NaN if a pivot is 0 or anything overflows. The scratch holds 2 n reals.
 */
export function estimateCondition(n: i32, a: usize, colStep: i32, ipvt: usize, norm: f64, scratch: usize): f64 {
  const z = scratch;
  growThrough(n, a, colStep, z, z + n * 8);
  for (let k = n - 2; k >= 0 && ipvt !== 0; k--) {
    const own = z + k * 8;
    store<f64>(own, load<f64>(own) + shortDot(n - k - 1, a + k * colStep + k * 8 + 8, own + 8));
    exchange(own, z + (load<i32>(ipvt + k * 4) - 1) * 8);
  }
  const length = shortSum(n, z);
  if (!(length < f64.MAX_VALUE)) return 0;
  shortScale(n, 1 / length, z);
  if (ipvt === 0) substituteBack(n, a, colStep, z);
  else solveOne(n, a, colStep, ipvt, z);
  return 1 / (shortSum(n, z) * norm);
}
