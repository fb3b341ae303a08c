import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** Only n - 2 coefficients are read, but a negative increment starts from the far end of n. */
function coefficientCount(n: number, inc: number): number {
  return inc < 0 ? n : n - 2;
}

/** Stores c(3) to c(n) and returns c(n). */
function recur(
  routine: string,
  addOld: boolean,
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): number {
  checkVector(routine, n, 'c', c, 'incc', incc);
  checkVector(routine, coefficientCount(n, inca), 'a', a, 'inca', inca);
  checkVector(routine, coefficientCount(n, incb), 'b', b, 'incb', incb);
  if (n <= 1) return n === 1 ? c[0] : 0;
  let ia = vectorStart(n, inca);
  let ib = vectorStart(n, incb);
  let ic = vectorStart(n, incc) + incc;
  let older = c[ic - incc];
  let newer = c[ic];
  for (let i = 2; i < n; i++, ia += inca, ib += incb) {
    ic += incc;
    const term = (addOld ? c[ic] + a[ia] * newer : a[ia] * newer) + b[ib] * older;
    c[ic] = term;
    older = newer;
    newer = term;
  }
  return newer;
}

/**
 * Solves a second-order linear recurrence: c(i) = a(i-2) c(i-1) + b(i-2) c(i-2), for i = 3..n in turn.
 *
 * @param n How many terms c has, the two given ones included. With 2 or less, nothing is stored.
 * @param a The n - 2 multipliers of the term before: a(1) is for c(3).
 * @param inca The step between elements of `a`. If it is negative, `a` must span n elements, and the last is first.
 * @param b The n - 2 multipliers of the term before that: b(1) is for c(3).
 * @param incb The step between elements of `b`. If it is negative, `b` must span n elements, and the last is first.
 * @param c Holds c(1) and c(2), and receives c(3) to c(n).
 * @param incc The step between elements of `c`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function solr(
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): void {
  recur('solr', false, n, a, inca, b, incb, c, incc);
}

/**
 * Finds the last term of a second-order linear recurrence: c(i) = a(i-2) c(i-1) + b(i-2) c(i-2), for i = 3..n in turn.
 *
 * @param n How many terms c has, the two given ones included. With 2 or less, nothing is stored.
 * @param a The n - 2 multipliers of the term before: a(1) is for c(3).
 * @param inca The step between elements of `a`. If it is negative, `a` must span n elements, and the last is first.
 * @param b The n - 2 multipliers of the term before that: b(1) is for c(3).
 * @param incb The step between elements of `b`. If it is negative, `b` must span n elements, and the last is first.
 * @param c Holds c(1) and c(2), and receives c(3) to c(n).
 * @param incc The step between elements of `c`. If it is negative, they are taken from the far end backwards.
 * @returns c(n), or 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function solrn(
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): number {
  return recur('solrn', false, n, a, inca, b, incb, c, incc);
}

/**
 * Solves a second-order linear recurrence of three terms: c(i) = c(i) + a(i-2) c(i-1) + b(i-2) c(i-2), for i = 3..n in
 * turn. The manual spells it both SOLR3 and SOLRN3.
 *
 * @param n How many terms c has, the two given ones included. With 2 or less, nothing is stored.
 * @param a The n - 2 multipliers of the term before: a(1) is for c(3).
 * @param inca The step between elements of `a`. If it is negative, `a` must span n elements, and the last is first.
 * @param b The n - 2 multipliers of the term before that: b(1) is for c(3).
 * @param incb The step between elements of `b`. If it is negative, `b` must span n elements, and the last is first.
 * @param c Holds c(1), c(2) and then the constant terms, which the solution replaces.
 * @param incc The step between elements of `c`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function solr3(
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): void {
  recur('solr3', true, n, a, inca, b, incb, c, incc);
}
