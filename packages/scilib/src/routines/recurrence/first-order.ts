import { checkVector, vectorStart } from '../../arguments/checks.ts';

/** Stores the terms in c, if there is one, and returns the last. */
function recur(
  routine: string,
  sign: number,
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c?: Float64Array,
  incc = 0,
): number {
  checkVector(routine, n, 'a', a, 'inca', inca);
  checkVector(routine, n, 'b', b, 'incb', incb);
  if (n <= 0) return 0;
  let ia = vectorStart(n, inca);
  let ib = vectorStart(n, incb);
  let ic = vectorStart(n, incc);
  let term = b[ib];
  if (c !== undefined) c[ic] = term;
  for (let i = 1; i < n; i++) {
    ia += inca;
    ib += incb;
    ic += incc;
    term = b[ib] + sign * a[ia] * term;
    if (c !== undefined) c[ic] = term;
  }
  return term;
}

/**
 * Solves a first-order linear recurrence that subtracts, in place: b(i) = b(i) - a(i) b(i-1), for i = 2..n in turn.
 *
 * @param n How many terms there are. With 0 or less, nothing is done.
 * @param a The multipliers, in an array of at least 1 + (n - 1) |inca| elements. a(1) is not read.
 * @param inca The step between elements of `a`. If it is negative, they are taken from the far end backwards.
 * @param b The constant terms, in an array of at least 1 + (n - 1) |incb| elements. Receives the solution.
 * @param incb The step between elements of `b`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function folr(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): void {
  recur('folr', -1, n, a, inca, b, incb, b, incb);
}

/**
 * Solves a first-order linear recurrence that adds, in place: b(i) = b(i) + a(i) b(i-1), for i = 2..n in turn.
 *
 * @param n How many terms there are. With 0 or less, nothing is done.
 * @param a The multipliers, in an array of at least 1 + (n - 1) |inca| elements. a(1) is not read.
 * @param inca The step between elements of `a`. If it is negative, they are taken from the far end backwards.
 * @param b The constant terms, in an array of at least 1 + (n - 1) |incb| elements. Receives the solution.
 * @param incb The step between elements of `b`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function folrp(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): void {
  recur('folrp', 1, n, a, inca, b, incb, b, incb);
}

/**
 * Solves a first-order linear recurrence that subtracts: c(1) = b(1), and c(i) = b(i) - a(i) c(i-1) for i = 2..n.
 *
 * @param n How many terms there are. With 0 or less, nothing is done.
 * @param a The multipliers, in an array of at least 1 + (n - 1) |inca| elements. a(1) is not read.
 * @param inca The step between elements of `a`. If it is negative, they are taken from the far end backwards.
 * @param b The constant terms, in an array of at least 1 + (n - 1) |incb| elements. They are kept.
 * @param incb The step between elements of `b`. If it is negative, they are taken from the far end backwards.
 * @param c Receives the solution. It has at least 1 + (n - 1) |incc| elements.
 * @param incc The step between elements of `c`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function folr2(
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): void {
  checkVector('folr2', n, 'c', c, 'incc', incc);
  recur('folr2', -1, n, a, inca, b, incb, c, incc);
}

/**
 * Solves a first-order linear recurrence that adds: c(1) = b(1), and c(i) = b(i) + a(i) c(i-1) for i = 2..n.
 *
 * @param n How many terms there are. With 0 or less, nothing is done.
 * @param a The multipliers, in an array of at least 1 + (n - 1) |inca| elements. a(1) is not read.
 * @param inca The step between elements of `a`. If it is negative, they are taken from the far end backwards.
 * @param b The constant terms, in an array of at least 1 + (n - 1) |incb| elements. They are kept.
 * @param incb The step between elements of `b`. If it is negative, they are taken from the far end backwards.
 * @param c Receives the solution. It has at least 1 + (n - 1) |incc| elements.
 * @param incc The step between elements of `c`. If it is negative, they are taken from the far end backwards.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function folr2p(
  n: number,
  a: Float64Array,
  inca: number,
  b: Float64Array,
  incb: number,
  c: Float64Array,
  incc: number,
): void {
  checkVector('folr2p', n, 'c', c, 'incc', incc);
  recur('folr2p', 1, n, a, inca, b, incb, c, incc);
}

/**
 * Finds the last term of the recurrence t(1) = b(1), t(i) = b(i) - a(i) t(i-1), and stores nothing. With a = (-x) and
 * inca = 0, this is the polynomial at x whose coefficients b run from the highest power down.
 *
 * @param n How many terms there are.
 * @param a The multipliers, in an array of at least 1 + (n - 1) |inca| elements. a(1) is not read.
 * @param inca The step between elements of `a`. If it is negative, they are taken from the far end backwards.
 * @param b The constant terms, in an array of at least 1 + (n - 1) |incb| elements.
 * @param incb The step between elements of `b`. If it is negative, they are taken from the far end backwards.
 * @returns t(n), or 0 if n is 0 or less.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 */
export function folrn(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): number {
  return recur('folrn', -1, n, a, inca, b, incb);
}
