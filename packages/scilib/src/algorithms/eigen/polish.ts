// How many digits the QR and QZ iterations leave in the small eigenvalues of a badly scaled matrix is partly luck. The
// determinant of A - λ B, taken after scaling by a matching, does not depend on such luck. So each doubtful eigenvalue
// is corrected by the secant method on that determinant, and the correction is kept only if it clearly converged.
import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import type { Field } from '../dense/field.ts';
import { permuteRows } from '../dense/grading.ts';
import { type Matrix, transposed } from '../dense/matrix.ts';
import { EPSILON } from '../dense/scaling.ts';
import { determinantAt, type Polar } from './characteristic.ts';
import type { Problem } from './residual.ts';
import type { Spectrum } from './schur-method.ts';

/** Each eigenvalue costs a few factorisations, which above this order would far outlast the iteration. */
export const LARGEST_POLISHED_ORDER = 48;
const MOST_STEPS = 12;
const MOST_ROUNDS = 4;
/** The second point of the first secant is this far from the eigenvalue, relatively. */
const FIRST_STEP = 2 ** -20;
/** The natural logarithm of the least modulus at which an eigenvalue is sought. */
const LEAST_LOG = -690;

type Determinant = (x: Complex) => Polar | undefined;

function distance(x: Complex, y: Complex): number {
  return COMPLEX.modulus(COMPLEX.subtract(x, y));
}

/**
 * Follows the secants from `start` towards an eigenvalue. The determinant is divided by the factors of the `others`,
 * which makes it nearly linear.
 */
function follow(
  determinant: Determinant,
  start: Complex,
  others: Complex[],
  isReal: boolean,
): { x: Complex; isFound: boolean } {
  const gap = others.reduce((least, other) => Math.min(least, distance(start, other)), COMPLEX.modulus(start));
  let [previous, x] = [COMPLEX.times(start, 1 + FIRST_STEP), start];
  let before = determinant(previous);
  for (let count = 0; count < MOST_STEPS; count++) {
    const now = determinant(x);
    if (!(before && now)) break;
    let ratio = COMPLEX.times(
      COMPLEX.multiply(now.sign, COMPLEX.conjugate(before.sign)),
      Math.exp(now.log - before.log),
    );
    for (const other of others) {
      if (distance(x, other) > 0)
        ratio = COMPLEX.multiply(ratio, COMPLEX.divide(COMPLEX.subtract(previous, other), COMPLEX.subtract(x, other)));
    }
    const step = COMPLEX.multiply(
      COMPLEX.subtract(x, previous),
      COMPLEX.divide(ratio, COMPLEX.subtract(COMPLEX.fromReal(1), ratio)),
    );
    if (isReal) step.im = 0;
    const [size, moved, modulus] = [COMPLEX.modulus(step), distance(x, start), COMPLEX.modulus(x)];
    if (!Number.isFinite(size)) break;
    // After a long secant, a short step may only mean that the determinant was huge at its far end.
    const isClose = distance(x, previous) < 1e-3 * modulus;
    if (isClose && size <= 8 * EPSILON * modulus) return { x, isFound: true };
    // Steps that stop shrinking are rounding errors. A long way is trusted only if it ends in far smaller ones.
    const noise = Math.max((moved < gap / 10 ? 0.1 : 1e-6) * Math.min(moved, modulus), 1e-10 * gap);
    if (count > 1 && size > distance(x, previous) / 2 && size < Math.min(noise, 1e-3 * modulus))
      return { x, isFound: true };
    if (size > 8 * EPSILON * modulus) [previous, before, x] = [x, now, COMPLEX.add(x, step)];
    else {
      previous = COMPLEX.times(x, 1 + FIRST_STEP);
      before = determinant(previous);
    }
  }
  return { x, isFound: false };
}

/**
 * Points of about the same moduli as the `count` eigenvalues that are not `known`. By Jensen's formula, the slope of
 * the determinant's logarithm against that of |x| counts the eigenvalues that are smaller than x.
 */
function startingPoints(
  determinant: Determinant,
  known: Complex[],
  count: number,
  largest: number,
): Complex[] | undefined {
  const onCircle = (log: number, angle: number): Complex =>
    COMPLEX.times({ re: Math.cos(angle), im: Math.sin(angle) }, Math.exp(log));
  const height = (log: number): number => {
    const x = onCircle(log, 1);
    return known.reduce((rest, value) => rest - Math.log(distance(x, value)), determinant(x)?.log ?? Number.NaN);
  };
  const below = (log: number): number => Math.round(height(log + 0.5) - height(log - 0.5));
  const points: Complex[] = [];
  const place = (low: number, high: number, from: number, to: number): void => {
    const middle = (low + high) / 2;
    if (high - low < 1 || from === to) {
      for (let k = from; k < to; k++) points.push(onCircle(middle, 0.7 + (2 * Math.PI * k) / (to - from)));
      return;
    }
    const split = Math.max(from, Math.min(to, below(middle) || 0));
    place(low, middle, from, split);
    place(middle, high, split, to);
  };
  const top = Math.log(largest) + 4;
  if (below(LEAST_LOG) !== 0 || below(top) !== count) return undefined;
  place(LEAST_LOG, top, 0, count);
  return points;
}

/** Finds afresh the `count` eigenvalues that are not `known`: all of them or none. A real problem's pairs are adjacent. */
function findLost(
  determinant: Determinant,
  known: Complex[],
  count: number,
  largest: number,
  isReal: boolean,
): Complex[] | undefined {
  const points = startingPoints(determinant, known, count, largest)?.map((x) => ({ x, isFound: false }));
  if (points === undefined) return undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const [k, { x, isFound }] of points.entries()) {
      if (!isFound)
        points[k] = follow(
          determinant,
          x,
          [...known, ...points.filter((_, j) => j !== k).map((point) => point.x)],
          false,
        );
    }
  }
  if (!points.every((point) => point.isFound)) return undefined;
  const found = points.map((point) => point.x);
  if (!isReal) return found;
  const paired = found.flatMap((x) => {
    if (Math.abs(x.im) <= 1e-9 * Math.abs(x.re)) return [COMPLEX.fromReal(x.re)];
    return x.im > 0 ? [x, COMPLEX.conjugate(x)] : [];
  });
  return paired.length === count ? paired : undefined;
}

/**
 * Corrects the eigenvalues of a problem that are smaller than `doubtfulBelow`. Those too far off for that are sought
 * afresh and go last, and the columns of `z` move with them, though theirs then need checking. Returns where each
 * eigenvalue was before, or undefined if none changed.
 */
export function polishEigenvalues<T>(
  field: Field<T>,
  problem: Problem,
  { re, im }: Spectrum,
  doubtfulBelow: number,
  z?: Matrix,
): Int32Array | undefined {
  const determinant: Determinant = (x) => determinantAt(field, problem, x);
  const given = Array.from({ length: problem.a.rows }, (_, k) => ({ re: re[k], im: im[k] }));
  const [values, places, sizes] = [[...given], [...given.keys()], given.map((value) => COMPLEX.modulus(value))];
  const valuesAt = (isWanted: (k: number) => boolean): Complex[] =>
    values.filter((_, k) => isWanted(k) && Number.isFinite(sizes[k]));
  const isDoubtful = (k: number): boolean => sizes[k] < doubtfulBelow && (field.width === 2 || im[k] >= 0);
  const lost = new Set<number>();
  for (const k of places.filter(isDoubtful).sort((i, j) => sizes[j] - sizes[i])) {
    const isPair = field.width === 1 && im[k] > 0;
    const { x, isFound } = follow(
      determinant,
      values[k],
      valuesAt((j) => j !== k),
      field.width === 1 && !isPair,
    );
    if (isFound && (!isPair || x.im > 1e-9 * Math.abs(x.re))) {
      values[k] = x;
      if (isPair) values[k + 1] = COMPLEX.conjugate(x);
    } else if (determinant(values[k])?.log !== Number.NEGATIVE_INFINITY) lost.add(k).add(isPair ? k + 1 : k);
  }
  const largest = Math.max(...sizes.filter(Number.isFinite));
  const found =
    lost.size === 0
      ? undefined
      : findLost(
          determinant,
          valuesAt((k) => !lost.has(k)),
          lost.size,
          largest,
          field.width === 1,
        );
  if (!found && values.every((value, k) => value.re === given[k].re && value.im === given[k].im)) return undefined;
  // The errors in sensitive eigenvalues cancel in their sum. Correcting only some of them would spoil that.
  const total = (terms: Complex[]): Complex => terms.reduce((x, y) => COMPLEX.add(x, y), COMPLEX.fromReal(0));
  const drift = distance(total(found ? [...valuesAt((k) => !lost.has(k)), ...found] : values), total(given));
  if (problem.b === undefined && drift > 100 * given.length * EPSILON * Math.max(largest, doubtfulBelow))
    return undefined;
  const kept = found ? places.filter((k) => !lost.has(k)) : places;
  const order = Int32Array.from(found ? [...kept, ...places.filter((k) => lost.has(k))] : places);
  for (const [k, value] of [...kept.map((k) => values[k]), ...(found ?? [])].entries())
    ({ re: re[k], im: im[k] } = value);
  if (z && found) permuteRows(field, transposed(z), order, 'gather');
  return order;
}
