// The condition estimate of Cline, Moler, Stewart and Wilkinson (1979). Solve Aᴴ y = e, choosing the signs of e on the
// way so that y grows, and then A z = y. ‖y‖ / ‖z‖ is an upper bound on 1 / ‖A⁻¹‖ in the 1-norm, and seldom far above
// it.

import { withScratch } from '@coslib/word/library';
import { systemKernel } from '../../generated/system.ts';
import { divideVector, type Field, REAL } from '../dense/field.ts';
import { scale, sum } from '../vector/strided.ts';
import { addressOfColumns, type Columns } from './columns.ts';
import { type Guard, type Side, substitute } from './substitution.ts';

/** The largest column sum of sizes, of what is stored. */
export function oneNorm<T>(a: Columns<T>): number {
  const { width } = a.field;
  let largest = 0;
  for (let j = 0; j < a.n; j++) {
    largest = Math.max(largest, sum(width * (a.end(j) - a.top(j)), a.data, width * a.at(a.top(j), j), 1, true));
  }
  return largest;
}

/** The same of a self-adjoint matrix held by its upper triangle. */
export function selfAdjointNorm<T>(a: Columns<T>): number {
  const { field, data, n } = a;
  const sums = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    let total = 0;
    for (let i = a.top(j), at = a.at(i, j); i <= j; i++, at++) {
      const size = field.size(field.get(data, at));
      sums[i] += size;
      total += size;
    }
    sums[j] = total;
  }
  return sums.reduce((largest, total) => Math.max(largest, total), 0);
}

/** The vector z on its way through the solves, scaled down whenever it would otherwise overflow. */
export class Estimate<T> implements Guard<T> {
  readonly #field: Field<T>;
  readonly #z: Float64Array;
  readonly #norm: number;
  /** How large an element may become. Scaling no sooner keeps a band matrix's estimate to linear time. */
  readonly #limit: number;
  /** The latest element of e, in z's present scale. */
  #unit: T;
  /** What the right-hand side of the present solve has been scaled by. */
  #gain = 1;
  /** Whether the latest pivot was 0, or so small that making room for it left nothing of z. */
  #isWiped = false;

  constructor(a: Columns<T>, norm: number, z: Float64Array) {
    this.#field = a.field;
    const length = a.field.width * a.n;
    this.#z = z.length === length ? z : z.subarray(0, length);
    for (let i = 0; i < length; i++) z[i] = 0;
    this.#norm = norm;
    this.#limit = Math.max(1, Math.min(1e200, 1e280 / norm));
    this.#unit = a.field.fromReal(1);
  }

  /** Scales everything so that a quotient of these sizes stays within the limit. */
  #makeRoom(numerator: number, pivot: number): void {
    this.#isWiped = pivot === 0;
    if (!(pivot === 0 ? numerator > 0 || this.#gain > 0 : numerator > pivot * this.#limit)) return;
    const factor = pivot === 0 ? 0 : pivot / numerator;
    this.#isWiped = factor === 0;
    scale(this.#z.length, factor, this.#z, 0, 1);
    this.#unit = this.#field.times(this.#unit, factor);
    this.#gain *= factor;
  }

  /** Where `makeRoom` has left nothing, the 1 starts a null vector. */
  #quotient(numerator: T, pivot: T): T {
    return this.#isWiped ? this.#field.fromReal(1) : this.#field.divide(numerator, pivot);
  }

  /** Gives the element of e the direction of `value`, unless that is 0. */
  #align(value: T): void {
    const field = this.#field;
    const size = field.size(value);
    if (size !== 0) this.#unit = field.times(field.over(value, size), field.size(this.#unit));
  }

  #normalise(): number {
    const length = sum(this.#z.length, this.#z, 0, 1, true);
    if (length !== 0) divideVector(REAL, this.#z.length, length, this.#z, 0, 1);
    return length;
  }

  divide(k: number, pivot: T): void {
    const field = this.#field;
    this.#makeRoom(field.size(field.get(this.#z, k)), field.size(pivot));
    field.set(this.#z, k, this.#quotient(field.get(this.#z, k), pivot));
  }

  /** Adds to z(k) the element of e that makes it larger. */
  push(k: number): void {
    const field = this.#field;
    this.#align(field.get(this.#z, k));
    field.set(this.#z, k, field.add(field.get(this.#z, k), this.#unit));
  }

  /** Solves Tᴴ z = e. Each sign is chosen by its effect on all the equations still to come, which z holds meanwhile. */
  growThrough(t: Columns<T>, side: Side): void {
    const { field, n } = t;
    const z = this.#z;
    const row = new Float64Array(z.length);
    for (let step = 0; step < n; step++) {
      const k = side === 'upper' ? step : n - 1 - step;
      const from = side === 'upper' ? k + 1 : 0;
      const end = side === 'upper' ? Math.min(n, from + t.layout.above) : k;
      const pivot = field.conjugate(t.get(k, k));
      this.#align(field.negate(field.get(z, k)));
      this.#makeRoom(field.size(field.subtract(this.#unit, field.get(z, k))), field.size(pivot));
      const plus = field.subtract(this.#unit, field.get(z, k));
      const minus = field.subtract(field.negate(this.#unit), field.get(z, k));
      const plusSolution = this.#quotient(plus, pivot);
      const minusSolution = this.#quotient(minus, pivot);
      let plusGrowth = field.size(plus);
      let minusGrowth = field.size(minus);
      for (let j = from; j < end; j++) {
        const element = field.conjugate(t.get(k, j));
        field.set(row, j, element);
        plusGrowth += field.size(field.add(field.get(z, j), field.multiply(plusSolution, element)));
        minusGrowth += field.size(field.add(field.get(z, j), field.multiply(minusSolution, element)));
      }
      const solution = plusGrowth < minusGrowth ? minusSolution : plusSolution;
      field.axpy(end - from, solution, row, from, 1, z, from, 1);
      field.set(z, k, solution);
    }
  }

  /** Keeps z of length 1 between two solves, so that it does not underflow either. */
  rebalance(): void {
    this.#gain /= this.#normalise();
  }

  /** Takes z as y, the right-hand side of the second system. */
  restart(): void {
    this.#normalise();
    this.#gain = 1;
  }

  /** The reciprocal condition. z is left of length 1. */
  finish(): number {
    if (this.#z.length === 0) return 1;
    this.rebalance();
    return this.#norm === 0 ? 0 : this.#gain / this.#norm;
  }
}

/**
 * The same estimate by a kernel, for full and real LU factors in the shared memory with their pivots at the address
 * `ipvt`, or for an upper triangle if that is 0. It is 0 where the guards of `Estimate` would have been needed.
 */
export function estimateUnguarded<T>(a: Columns<T>, ipvt: number, norm: number): number {
  const rcond = withScratch((scratch) =>
    systemKernel().estimateCondition(a.n, addressOfColumns(a), 8 * a.layout.step, ipvt, norm, scratch.bytes(16 * a.n)),
  );
  return rcond > 1e-100 && rcond < 2 ? rcond : 0;
}

export function triangularCondition<T>(t: Columns<T>, side: Side, z: Float64Array): number {
  const estimate = new Estimate(t, oneNorm(t), z);
  estimate.growThrough(t, side);
  estimate.restart();
  substitute(t, side, false, z, estimate);
  return estimate.finish();
}
