// The elementary functions of moderate double-doubles, to about 101 bits. Each gives undefined where it would lose
// bits or has no answer.
import type { Double } from '@coslib/word';
import {
  add,
  divide,
  exactProduct,
  isModerate,
  multiply,
  negate,
  normalise,
  scale,
  squareRoot,
  subtract,
  widen,
} from '../double-double.ts';
import { atanhRate, cosine, growthRate, sineRate } from './double-series.ts';
import { atan2 as roughAngle } from './real.ts';

type Constant = readonly [high: number, middle: number, low: number];

interface Point {
  readonly cos: Double;
  readonly sin: Double;
}

const ONE: Double = { hi: 1, lo: 0 };
const TWO: Double = { hi: 2, lo: 0 };
// biome-ignore-start lint/suspicious/noApproximativeNumericConstant: literals keep the module free of work at import
const LN2: Constant = [0.6931471805599453, 2.3190468138462996e-17, 5.707708438416212e-34];
const LOG10_E: Double = { hi: 0.4342944819032518, lo: 1.098319650216765e-17 };
// biome-ignore-end lint/suspicious/noApproximativeNumericConstant: as above
const HALF_PI: Constant = [1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33];

/** d - k × unit, to within 2^-158 k. */
function reduce(d: Double, k: number, unit: Constant): Double {
  return subtract(subtract(subtract(d, exactProduct(k, unit[0])), exactProduct(k, unit[1])), widen(k * unit[2]));
}

export function sqrt(d: Double): Double | undefined {
  return d.hi > 0 ? squareRoot(d) : undefined;
}

/** ln d = e ln 2 + 2 atanh((m - 1) / (m + 1)), where d = 2^e m with m near 1. d is positive. */
export function logOfPositive(d: Double): Double {
  // Engines may differ in the last bit of log2, so it only finds the neighbourhood of e.
  const near = Math.floor(Math.log2(d.hi));
  const e = d.hi * 2 ** -near < Math.SQRT2 ? near : near + 1;
  const m = scale(d, 2 ** -e);
  const t = divide(subtract(m, ONE), add(m, ONE));
  return reduce(scale(multiply(t, atanhRate(multiply(t, t))), 2), -e, LN2);
}

export function log(d: Double): Double | undefined {
  return d.hi > 0 ? logOfPositive(d) : undefined;
}

export function log10(d: Double): Double | undefined {
  return d.hi > 0 ? multiply(logOfPositive(d), LOG10_E) : undefined;
}

function expNearZeroLessOne(r: Double): Double {
  return multiply(r, growthRate(r));
}

export function exp(d: Double): Double | undefined {
  if (Math.abs(d.hi) > 650) return undefined;
  const e = Math.round(d.hi * Math.LOG2E);
  return scale(add(ONE, expNearZeroLessOne(reduce(d, e, LN2))), 2 ** e);
}

/** An odd function from E = e^(rate |d|) - 1, in which nothing cancels. */
function oddHyperbolic(d: Double, rate: number, formula: (growth: Double) => Double): Double | undefined {
  const power = scale(d, d.hi < 0 ? -rate : rate);
  const whole = power.hi < 0.35 ? undefined : exp(power);
  if (power.hi >= 0.35 && whole === undefined) return undefined;
  const value = formula(whole ? subtract(whole, ONE) : expNearZeroLessOne(power));
  return d.hi < 0 ? negate(value) : value;
}

export function sinh(d: Double): Double | undefined {
  return oddHyperbolic(d, 1, (growth: Double): Double => scale(add(growth, divide(growth, add(growth, ONE))), 0.5));
}

export function tanh(d: Double): Double | undefined {
  return oddHyperbolic(d, 2, (growth: Double): Double => divide(growth, add(growth, TWO)));
}

export function cosh(d: Double): Double | undefined {
  const rising = exp(d);
  return rising && scale(add(rising, divide(ONE, rising)), 0.5);
}

/** sin(r + quarters π/2). */
function shiftedSine(r: Double, quarters: number): Double {
  const minusSquare = negate(multiply(r, r));
  const value = quarters & 1 ? cosine(minusSquare) : multiply(r, sineRate(minusSquare));
  return quarters & 2 ? negate(value) : value;
}

/** Applies `formula` to d = r + k π/2, unless d is huge or so close to a multiple of π/2 that r is inexact. */
function byQuadrant<T>(d: Double, formula: (r: Double, k: number) => T): T | undefined {
  if (Math.abs(d.hi) > 1e12) return undefined;
  const k = Math.round(d.hi / HALF_PI[0]);
  const r = reduce(d, k, HALF_PI);
  return Math.abs(r.hi) >= Math.abs(k) * 1e-17 ? formula(r, k) : undefined;
}

function pointAt(r: Double, k: number): Point {
  return { cos: shiftedSine(r, k + 1), sin: shiftedSine(r, k) };
}

/** The cosine and sine to an absolute error of about 2^-104, for |d| < 1e12. */
export function unitPoint(d: Double): Point {
  const k = Math.round(d.hi / HALF_PI[0]);
  return pointAt(reduce(d, k, HALF_PI), k);
}

export function sin(d: Double): Double | undefined {
  return byQuadrant(d, shiftedSine);
}

export function cos(d: Double): Double | undefined {
  return byQuadrant(d, (r: Double, k: number): Double => shiftedSine(r, k + 1));
}

export function tan(d: Double): Double | undefined {
  const point = byQuadrant(d, pointAt);
  return point && divide(point.sin, point.cos);
}

export function cot(d: Double): Double | undefined {
  const point = byQuadrant(d, pointAt);
  return point && divide(point.cos, point.sin);
}

/** Turns the point back by its binary64 angle. What is left is so small that it equals its tangent. */
export function atan2(y: Double, x: Double): Double {
  const rough = roughAngle(y.hi, x.hi);
  const turn = unitPoint(widen(rough));
  const across = subtract(multiply(y, turn.cos), multiply(x, turn.sin));
  return normalise(rough, across.hi / (x.hi * turn.cos.hi + y.hi * turn.sin.hi));
}

export function atan(d: Double): Double {
  return atan2(d, ONE);
}

function otherSide(d: Double): Double | undefined {
  const square = multiply(subtract(ONE, d), add(ONE, d));
  return isModerate(square) ? sqrt(square) : undefined;
}

export function asin(d: Double): Double | undefined {
  const side = otherSide(d);
  return side && atan2(d, side);
}

export function acos(d: Double): Double | undefined {
  const side = otherSide(d);
  return side && atan2(side, d);
}
