// Term 1 is b(1), and term i is b(i) -+ a(i) term(i-1). The plain names subtract; a(1) has its place but is not read.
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

/** b(i) = b(i) - a(i) b(i-1), for i = 2..n. */
export function folr(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): void {
  recur('folr', -1, n, a, inca, b, incb, b, incb);
}

/** b(i) = b(i) + a(i) b(i-1), for i = 2..n. */
export function folrp(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): void {
  recur('folrp', 1, n, a, inca, b, incb, b, incb);
}

/** `folr` into c, leaving b alone. */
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

/** `folrp` into c, leaving b alone. */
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

/** The last term of `folr`, storing nothing. With a = (-x) and inca = 0, the polynomial b at x, highest power first. */
export function folrn(n: number, a: Float64Array, inca: number, b: Float64Array, incb: number): number {
  return recur('folrn', -1, n, a, inca, b, incb);
}
