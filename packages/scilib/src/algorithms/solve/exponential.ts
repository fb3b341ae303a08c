// The matrix exponential by scaling and squaring: exp(A) is the Padé approximant at A / 2^s, squared s times. Each
// squaring costs digits, so s is chosen from the norms of A's powers, which can be far below the powers of its norm
// (Al-Mohy and Higham, 2009).

import { type Scratch, withScratch } from '@coslib/word/library';
import { exponentOf, shiftElements } from '../dense/exponents.ts';
import type { Field } from '../dense/field.ts';
import { asReal, clearOver, copyOver, scratchCopyOver, scratchOver, setIdentity } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { isZeroBelow } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude } from '../dense/scaling.ts';
import { balance, FINE_BALANCING } from '../eigen/balance.ts';
import { columnsOf } from '../factor/columns.ts';
import { oneNorm } from '../factor/condition.ts';
import { factorBlocked } from '../factor/lu.ts';
import { solveBlocked } from '../factor/lu-solve.ts';
import { magnitudesOf } from '../system/refinement.ts';
import { axpy, dot } from '../vector/strided.ts';
import { exponentiateTwoByTwo, setKnownElements } from './exponential-closed-forms.ts';

/** Each degree, with the largest size of A at which its backward error is below the rounding unit. */
const DEGREES: readonly (readonly [number, number])[] = [
  [3, 1.495585217958292e-2],
  [5, 2.53939833006323e-1],
  [7, 9.504178996162932e-1],
  [9, 2.097847961257068],
];
const [TOP_DEGREE, TOP_REACH] = [13, 4.25];
/** A matrix with larger elements is scaled down before its powers are formed. */
const LARGEST_EXPONENT = 100;

/** The matrix arithmetic of one call, with results in its scratch. */
class Algebra<T> {
  readonly field: Field<T>;
  readonly #scratch: Scratch;
  readonly #n: number;

  constructor(field: Field<T>, scratch: Scratch, n: number) {
    this.field = field;
    this.#scratch = scratch;
    this.#n = n;
  }

  zero(): Matrix {
    const m = scratchOver(this.field, this.#scratch, this.#n, this.#n);
    clearOver(this.field, m);
    return m;
  }

  /** Adds A B to `onto`, by default a new zero matrix, and returns that. */
  product(a: Matrix, b: Matrix, onto: Matrix = this.zero()): Matrix {
    addProductOver(this.field, 1, a, b, onto);
    return onto;
  }

  combination(weights: number[], terms: Matrix[]): Matrix {
    const total = this.zero();
    const { rows, cols, colStep } = asReal(this.field, total);
    for (const [k, weight] of weights.entries()) {
      for (let j = 0; j < cols; j++) axpy(rows, weight, terms[k].data, j * colStep, 1, total.data, j * colStep, 1);
    }
    return total;
  }

  norm(a: Matrix): number {
    return oneNorm(columnsOf(this.field, a));
  }
}

/** The coefficients of the approximant's numerator, lowest power first. The denominator's alternate in sign. */
function padeCoefficients(degree: number): number[] {
  // Going down from a last one of 1 keeps them whole numbers, and so exact.
  const coefficients = [1];
  for (let k = degree; k > 0; k--)
    coefficients.unshift((coefficients[0] * k * (2 * degree - k + 1)) / (degree - k + 1));
  return coefficients;
}

/** How many halvings beyond `halvings` bring the first neglected term, taken in magnitudes, down to rounding errors. */
function furtherHalvings<T>(field: Field<T>, a: Matrix, degree: number, halvings: number): number {
  const sizes = magnitudesOf(columnsOf(field, a));
  let sums = new Float64Array(a.rows).fill(1);
  let log = -Math.log2(padeCoefficients(degree)[0] ** 2 * (2 * degree + 1)) - 2 * degree * halvings;
  for (let power = 0; power <= 2 * degree; power++) {
    const last = sums;
    sums = last.map((_, j) => dot(a.rows, last, 0, 1, sizes.data, sizes.at(0, j), 1));
    const norm = sums.reduce((x, y) => Math.max(x, y), 0);
    if (norm === 0) return 0;
    sums = sums.map((total) => total / norm);
    // The term is measured against A itself, whose norm is that of the first power.
    if (power > 0) log += Math.log2(norm);
  }
  return Math.max(0, Math.ceil((log - Math.log2(EPSILON / 2)) / (2 * degree)));
}

/** Chooses the degree and the halvings, and extends `powers`, which holds I, A², A⁴ ..., as far as that needs. */
function choose<T>(algebra: Algebra<T>, a: Matrix, powers: Matrix[], isBalanced: boolean): [number, number] {
  const size = (power: number): number => {
    while (powers.length <= power / 2) powers.push(algebra.product(powers[1], powers[powers.length - 1]));
    return algebra.norm(powers[power / 2]) ** (1 / power);
  };
  // Undoing a balancing can make the elements that a low degree neglects the largest.
  for (const [degree, reach] of isBalanced ? [] : DEGREES) {
    const bound = Math.max(size(6), size(degree < 7 ? 4 : 8));
    if (bound <= reach && furtherHalvings(algebra.field, a, degree, 0) === 0) return [degree, 0];
  }
  const bound = Math.max(size(8), Math.min(size(6), size(10)));
  const halvings = Math.max(0, Math.ceil(Math.log2(bound / TOP_REACH)));
  return [TOP_DEGREE, halvings + furtherHalvings(algebra.field, a, TOP_DEGREE, halvings)];
}

/** The approximant (V - U)⁻¹ (V + U), where V and U are the even and the odd part of its numerator. */
function approximant<T>(algebra: Algebra<T>, a: Matrix, powers: Matrix[], degree: number): Matrix {
  const coefficients = padeCoefficients(degree);
  const [even, oddOverA] = [0, 1].map((parity) => {
    const weights = coefficients.filter((_, k) => k % 2 === parity);
    if (degree < TOP_DEGREE) return algebra.combination(weights, powers);
    return algebra.product(
      powers[3],
      algebra.combination(weights.slice(4), powers.slice(1)),
      algebra.combination(weights.slice(0, 4), powers),
    );
  });
  const parts = [even, algebra.product(a, oddOverA)];
  const [numerator, denominator] = [1, -1].map((sign) => algebra.combination([1, sign], parts));
  const ipvt = new Int32Array(a.rows);
  factorBlocked(algebra.field, denominator, ipvt);
  solveBlocked(algebra.field, denominator, ipvt, numerator);
  return numerator;
}

/** Balances `a` if that makes it much smaller, and returns the exponent that each column was multiplied by. */
function balanceIfSmaller<T>(algebra: Algebra<T>, scratch: Scratch, a: Matrix): Float64Array {
  const [copy, record] = [scratchCopyOver(algebra.field, scratch, a), new Float64Array(a.rows).fill(1)];
  balance(algebra.field, copy, { low: 0, high: a.rows }, record, FINE_BALANCING);
  if (!(10 * Math.max(1, algebra.norm(copy)) < algebra.norm(a))) return record.fill(0);
  copyOver(algebra.field, copy, a);
  return record.map(exponentOf);
}

/** Replaces a finite square matrix from `scratchOver` by its exponential. One out of range holds infinities or NaNs. */
export function exponentiate<T>(field: Field<T>, given: Matrix): void {
  withScratch((scratch) => {
    const algebra = new Algebra(field, scratch, given.rows);
    // A lower triangle is turned over, since pivoting would spoil its zeros.
    const view = isZeroBelow(field, transposed(given), 0) ? transposed(given) : given;
    const t = scratchCopyOver(field, scratch, view);
    const units = balanceIfSmaller(algebra, scratch, t);
    const a = scratchCopyOver(field, scratch, t);
    const first = Math.max(
      0,
      exponentOf(largestMagnitude(asReal(field, a))) - LARGEST_EXPONENT + exponentOf(a.rows || 1),
    );
    if (first > 0) shiftElements(field, a, () => -first);
    const powers = [algebra.zero(), algebra.product(a, a)];
    setIdentity(field, powers[0]);
    const isBalanced = units.some((exponent) => exponent !== 0);
    const [degree, halvings] = choose(algebra, a, powers, isBalanced);
    if (a.rows === 2 && first === 0 && halvings > 0 && !isBalanced && !isZeroBelow(field, t, 0)) {
      exponentiateTwoByTwo(field, given);
      return;
    }
    for (const [k, power] of [a, ...powers.slice(1, 4)].entries()) {
      if (halvings > 0) shiftElements(field, power, () => -halvings * (2 * k || 1));
    }
    const isTriangular = isZeroBelow(field, t, 0);
    let [x, spare] = [approximant(algebra, a, powers, degree), a];
    for (let left = first + halvings; ; left--) {
      if (isTriangular) setKnownElements(field, t, -left, x);
      if (left === 0) break;
      clearOver(field, spare);
      [x, spare] = [algebra.product(x, x, spare), x];
    }
    if (isBalanced) shiftElements(field, x, (i, j) => units[i] - units[j]);
    copyOver(field, x, view);
  });
}
