// c(1) and c(2) are given, and n is the length of c. The coefficients of c(3) are a(1) and b(1).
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

/** c(i) = a(i-2) c(i-1) + b(i-2) c(i-2), for i = 3..n. */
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

/** `solr`, returning c(n). */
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

/** c(i) = c(i) + a(i-2) c(i-1) + b(i-2) c(i-2), for i = 3..n. */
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
