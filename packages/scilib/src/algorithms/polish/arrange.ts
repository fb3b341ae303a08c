// The eigenvalues of a real problem are real or in conjugate pairs, and a pair's two stand side by side, as do the two
// columns that hold its vector. Corrections can turn a pair into two real values, or the reverse.
import type { Complex } from '@coslib/word';
import { COMPLEX } from '../dense/complex-field.ts';
import { EPSILON } from '../dense/scaling.ts';

/** An imaginary part below this part of the real one is a rounding error. */
const NEARLY_REAL = 16 * EPSILON;

/** The position of each value's conjugate: its own if it is real. */
function partnersOf(values: Complex[]): number[] {
  const partners = [...values.keys()];
  for (const [k, value] of values.entries()) {
    if (!(value.im > NEARLY_REAL * Math.abs(value.re))) continue;
    let nearest = value.im;
    for (const [j, other] of values.entries()) {
      const gap = Math.abs(other.re - value.re) + Math.abs(other.im + value.im);
      // Of a repeated pair's conjugates, the neighbour is the one that shares its vector.
      const isBetter = gap < nearest || (j === k + 1 && gap <= NEARLY_REAL * COMPLEX.size(value));
      if (isBetter && partners[j] === j) [partners[k], nearest] = [j, j === k + 1 ? gap / 4 : gap];
    }
    partners[partners[k]] = k;
  }
  return partners;
}

/**
 * Makes corrected `values` exactly real or conjugate, and returns the order in which they are to stand. Those that keep
 * the pattern of `before`, their old imaginary parts, come first and in their old order.
 */
export function arrangeConjugates(values: Complex[], before: Float64Array): Int32Array {
  const partners = partnersOf(values);
  const [kept, changed]: number[][] = [[], []];
  for (const [k, partner] of partners.entries()) {
    if (partner < k) continue;
    const [re, im] = [values[k].re + (partner === k ? 0 : (values[partner].re - values[k].re) / 2), values[k].im];
    values[partner] = { re, im: -Math.abs(im) };
    values[k] = { re, im: partner === k ? 0 : Math.abs(im) };
    if (partner === k) (before[k] === 0 ? kept : changed).push(k);
    else (before[k] > 0 && partner === k + 1 ? kept : changed).push(k, partner);
  }
  return Int32Array.from([...kept, ...changed]);
}
