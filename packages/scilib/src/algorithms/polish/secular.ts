// A polynomial p with leading coefficient 1 is fixed by its values at as many "nodes" z[j] as it has roots:
//
//   p(y) = (1 + Σ w[j] / (y - z[j])) Π (y - z[j]),   where w[j] = p(z[j]) / Π (z[j] - z[k]) over the other nodes.
//
// With nodes near the roots the weights w are small, and this form loses few digits. So the roots are sought on it, in
// binary64, by Aberth's (1973) iteration, and p itself is needed only once for each node (Bini and Robol, 2014).
import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import { EPSILON } from '../dense/scaling.ts';

const MOST_SWEEPS = 80;
/** A step of this sweep is turned a little, since real points would otherwise never reach complex roots. */
const TURNED_SWEEP = 3;
const TURN: Complex = { re: 1, im: 0.1 };

/** A point on its way to a root. */
export interface Estimate {
  at: Complex;
  /** About how far the root may be, for all that the weights tell. */
  error: number;
}

/** Puts 1 / (x - y) in `result`. The parts are scaled first, so that their squares are in range. */
function invertDifference(x: Complex, y: Complex, result: Complex): void {
  const factor = 1 / (Math.abs(x.re - y.re) + Math.abs(x.im - y.im));
  const re = (x.re - y.re) * factor;
  const im = (x.im - y.im) * factor;
  const weight = factor / (re * re + im * im);
  result.re = re * weight;
  result.im = -im * weight;
}

/** Point i's next step, how far it seems from a root, and how far rounding errors in the weights could move that. */
function stepOf(nodes: Complex[], weights: Complex[], points: Estimate[], i: number): [Complex, number, number] {
  const y = points[i].at;
  const offset = COMPLEX.subtract(y, nodes[i]);
  // The function is offset · sum + w[i], which has no pole at the point's own node.
  const [sum, slope, ofNodes, ofPoints, toNode, toPoint] = [1, 0, 0, 0, 0, 0].map(COMPLEX.fromReal);
  let terms = 1;
  for (let j = 0; j < nodes.length; j++) {
    if (j === i) continue;
    invertDifference(y, nodes[j], toNode);
    invertDifference(y, points[j].at, toPoint);
    const term = COMPLEX.multiply(weights[j], toNode);
    const change = COMPLEX.multiply(term, COMPLEX.multiply(offset, toNode));
    terms += COMPLEX.size(term);
    sum.re += term.re;
    sum.im += term.im;
    slope.re += change.re;
    slope.im += change.im;
    ofNodes.re += toNode.re;
    ofNodes.im += toNode.im;
    ofPoints.re += toPoint.re;
    ofPoints.im += toPoint.im;
  }
  const value = COMPLEX.add(COMPLEX.multiply(offset, sum), weights[i]);
  const derivative = COMPLEX.subtract(sum, slope);
  const rounding = EPSILON * (4 + Math.sqrt(nodes.length));
  const noise = rounding * (COMPLEX.size(offset) * terms + COMPLEX.size(weights[i]));
  // Among nodes that are far too large, the sum cancels to nothing, and a small weight is no sign of a root.
  const isKnown = COMPLEX.size(derivative) > 8 * rounding * terms;
  const doubt = isKnown ? noise / COMPLEX.size(derivative) : Infinity;
  if (COMPLEX.size(value) <= noise) return [COMPLEX.fromReal(0), 0, doubt];
  const stepWith = (poles: Complex): Complex =>
    COMPLEX.divide(value, COMPLEX.add(derivative, COMPLEX.multiply(value, poles)));
  // Aberth's step is also short beside another point. Newton's is short only beside a root.
  const step = stepWith(COMPLEX.subtract(ofNodes, ofPoints));
  return [step, Math.max(COMPLEX.size(step), COMPLEX.size(stepWith(ofNodes))), doubt];
}

/** The roots that distinct nodes and their weights give, one from each node. No root is as large as `bound`. */
export function solveSecular(nodes: Complex[], weights: Complex[], bound: number): Estimate[] {
  const points = nodes.map((at) => ({ at, error: Number.POSITIVE_INFINITY }));
  let moving = [...nodes.keys()];
  for (let sweep = 0; sweep < MOST_SWEEPS && moving.length > 0; sweep++) {
    moving = moving.filter((i) => {
      const [step, length, doubt] = stepOf(nodes, weights, points, i);
      const point = points[i];
      point.error = Math.max(length, doubt);
      if (!(COMPLEX.size(step) < bound)) return false;
      point.at = COMPLEX.subtract(point.at, sweep === TURNED_SWEEP ? COMPLEX.multiply(step, TURN) : step);
      return !(length <= EPSILON * COMPLEX.size(point.at));
    });
  }
  return points;
}
