// Corrects estimates of all the roots of a polynomial that can be evaluated accurately. Each round evaluates it at the
// estimates still in doubt, and gains up to 16 digits from those values (secular.ts); one round is usual. An estimate
// that has no digit right is dropped for a fresh point of about the right modulus.
import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import { shifted } from '../dense/exponents.ts';
import { EPSILON } from '../dense/scaling.ts';
import { GENERAL_TOP, type Polynomial } from './characteristic.ts';
import { ComplexProduct } from './complex-product.ts';
import { solveSecular } from './secular.ts';

const MOST_ROUNDS = 16;
/** Estimates that are still lost after these rounds start afresh. */
const FRESH_STARTS = [1, 5];
/** An estimate is lost while it moves, or may be wrong, by this part of itself. */
const LOST = 0.01;
/** An estimate this far below the largest may be nothing but rounding errors. */
const NOISE = 1e-13;
/** After so many rounds, a crowd of such estimates is given up if it hardly shrinks. */
const [PATIENT_ROUNDS, MANY_LOST] = [3, 64];
/** Estimates within this part of each other are taken as one, repeated. */
const COINCIDENT = 64 * EPSILON;
/** Base-2 logarithms: no root is larger than the first, and one below the second is taken for 0. */
const [HIGHEST, LOWEST] = [GENERAL_TOP + 60, -960];

/** What is known of one root. */
interface Root {
  at: Complex;
  state: 'found' | 'near' | 'lost';
}

function distance(x: Complex, y: Complex): number {
  return Math.abs(x.re - y.re) + Math.abs(x.im - y.im);
}

/** Point k of `count` that are evenly spaced on a circle, none of them real. */
function onCircle(radius: number, k: number, count: number): Complex {
  const angle = (1 + 2 * Math.PI * k) / count;
  return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
}

/** The product of x - r over the roots r. */
function factorsAt(x: Complex, roots: Root[], except?: Root): ComplexProduct {
  const product = new ComplexProduct();
  for (const root of roots) if (root !== except) product.multiply(x.re - root.at.re, x.im - root.at.im);
  return product;
}

/** The base-2 logarithm of the product of x's distances from the roots that are not among `known`. */
function heightAt(p: Polynomial, known: Root[], x: Complex): number {
  return p(x).logarithm() - factorsAt(x, known).logarithm();
}

/** Spreads estimates that coincide on a circle as large as their error. If that is only rounding, they are found. */
function separate(p: Polynomial, roots: Root[]): void {
  for (const root of roots) {
    if (root.state === 'found') continue;
    const [centre, size] = [root.at, COMPLEX.size(root.at)];
    const isClose = (other: Root): boolean => distance(other.at, centre) <= COINCIDENT * size;
    const close = roots.filter(isClose);
    if (close.length === 1) continue;
    const open = close.filter((other) => other.state !== 'found');
    const least = Math.max(4 * EPSILON * size, 2 ** LOWEST);
    const others = roots.filter((other) => other.state === 'found' || !isClose(other));
    const radius =
      2 ** Math.min(HIGHEST, heightAt(p, others, COMPLEX.add(centre, onCircle(least, 0, 1))) / open.length);
    for (const [k, other] of open.entries()) {
      if (radius <= 8 * least) other.state = 'found';
      else other.at = COMPLEX.add(centre, onCircle(Math.max(radius, open.length * COINCIDENT * size), k, open.length));
    }
  }
}

/**
 * Puts the lost estimates on circles of about the right radii, unless they are near those already. By Jensen's formula, the slope of log |p| against log |x|
 * counts the roots that are smaller than x. False if p is 0 at such a point, which can only be underflow.
 */
function startAfresh(p: Polynomial, roots: Root[]): boolean {
  const [lost, known] = [true, false].map((isLost) => roots.filter((root) => (root.state === 'lost') === isLost));
  lost.sort((x, y) => COMPLEX.size(x.at) - COMPLEX.size(y.at));
  let isInRange = true;
  const height = (log: number): number => {
    const value = heightAt(p, known, onCircle(2 ** log, 0, 1));
    isInRange &&= Number.isFinite(value) || log < LOWEST + 1;
    return value;
  };
  const countBelow = (log: number, least: number, most: number): number =>
    Math.max(least, Math.min(most, Math.round(height(log + 0.5) - height(log - 0.5)) || 0));
  const place = (low: number, high: number, from: number, to: number): void => {
    const middle = (low + high) / 2;
    if (high - low < 1 || from === to) {
      const astray = lost.slice(from, to).filter((root) => !(Math.abs(Math.log2(COMPLEX.size(root.at)) - middle) < 3));
      for (const [k, root] of astray.entries()) root.at = onCircle(2 ** middle, k + from / lost.length, astray.length);
      return;
    }
    const split = countBelow(middle, from, to);
    place(low, middle, from, split);
    place(middle, high, split, to);
  };
  if (lost.length === 0) return true;
  const zeros = countBelow(LOWEST, 0, lost.length);
  for (const root of lost.slice(0, zeros)) [root.at, root.state] = [COMPLEX.fromReal(0), 'found'];
  place(LOWEST, HIGHEST, zeros, lost.length);
  return isInRange;
}

/** One round for the roots that are not found. */
function improve(p: Polynomial, roots: Root[], isReal: boolean): void {
  separate(p, roots);
  const open = roots.filter((root) => root.state !== 'found');
  const nodes = open.map((root) => root.at);
  let value = new ComplexProduct();
  const weights = open.map((root, k) => {
    if (isReal && k > 0 && distance(root.at, COMPLEX.conjugate(nodes[k - 1])) === 0) value.im = -value.im;
    else value = p(root.at);
    return value.dividedBy(factorsAt(root.at, roots, root)).value();
  });
  for (const [k, { at, error }] of solveSecular(nodes, weights, 2 ** HIGHEST).entries()) {
    const size = COMPLEX.size(at);
    const isNear = Math.max(error, distance(at, nodes[k])) < LOST * size;
    [open[k].at, open[k].state] = [at, error <= 4 * EPSILON * size ? 'found' : isNear ? 'near' : 'lost'];
  }
}

function shiftedBy({ re, im }: Complex, by: number): Complex {
  return { re: shifted(re, by), im: shifted(im, by) };
}

/**
 * The roots of p over 2 to the power `by`, one for each estimate of those, or undefined if some stay lost. An estimate
 * that `isExact` is kept, as is a lost one that is mere noise. `isReal` says that p has conjugate values at conjugate points.
 */
export function polishRoots(
  p: Polynomial,
  isReal: boolean,
  by: number,
  estimates: Complex[],
  isExact: (k: number) => boolean = () => false,
): Complex[] | undefined {
  const roots = estimates.map((estimate, k): Root => {
    const at = shiftedBy(estimate, by);
    const isInRange = COMPLEX.size(at) < 2 ** HIGHEST && COMPLEX.size(at) > 2 ** LOWEST;
    return { at: isInRange ? at : COMPLEX.fromReal(0), state: isExact(k) ? 'found' : isInRange ? 'near' : 'lost' };
  });
  if (!startAfresh(p, roots)) return undefined;
  const noise = NOISE * roots.reduce((largest, root) => Math.max(largest, COMPLEX.size(root.at)), 0);
  const isNoise = estimates.map((estimate) => COMPLEX.size(shiftedBy(estimate, by)) < noise);
  const countLost = (): number => roots.filter((root) => root.state === 'lost').length;
  const isRestNoise = (): boolean => roots.every((root, k) => root.state !== 'lost' || isNoise[k]);
  for (let round = 0; round < MOST_ROUNDS && roots.some((root) => root.state !== 'found'); round++) {
    const before = countLost();
    improve(p, roots, isReal);
    // What rounding makes of the zeros of a matrix of low rank would take many rounds, and is worth none.
    if (round >= PATIENT_ROUNDS && countLost() > Math.max(MANY_LOST, 0.9 * before) && isRestNoise()) break;
    if (FRESH_STARTS.includes(round) && !startAfresh(p, roots)) return undefined;
  }
  if (!isRestNoise()) return undefined;
  return roots.map((root, k) => (root.state === 'lost' ? estimates[k] : shiftedBy(root.at, -by)));
}
