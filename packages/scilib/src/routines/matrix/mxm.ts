import { checkArray, checkRange } from '@coslib/word/library';
import { columnMajor } from '../../algorithms/dense/matrix.ts';
import { multiplyOverlapping } from '../../algorithms/dense/multiply-anywhere.ts';

const TINY_RESULT = 64;
const TINY_DEPTH = 16;
const tinyResult: Float64Array = /* @__PURE__ */ new Float64Array(TINY_RESULT);

/** Goes through a buffer, because at these sizes asking whether c overlaps an operand costs more than the product. */
function multiplyTiny(a: Float64Array, b: Float64Array, c: Float64Array, m: number, k: number, n: number): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i += 2) {
      const next = i + 1 < m ? i + 1 : i;
      let sum = 0;
      let nextSum = 0;
      for (let p = 0; p < k; p++) {
        const factor = b[p + j * k];
        sum += a[i + p * m] * factor;
        nextSum += a[next + p * m] * factor;
      }
      tinyResult[i + j * m] = sum;
      tinyResult[next + j * m] = nextSum;
    }
  }
  for (let at = 0; at < m * n; at++) c[at] = tinyResult[at];
}

function multiplyPacked(
  routine: string,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  m: number,
  k: number,
  n: number,
): void {
  checkArray(routine, 'a', a, Float64Array, m * k);
  checkArray(routine, 'b', b, Float64Array, k * n);
  checkArray(routine, 'c', c, Float64Array, m * n);
  if (m * n <= TINY_RESULT && k <= TINY_DEPTH) multiplyTiny(a, b, c, m, k, n);
  else multiplyOverlapping(columnMajor(a, m, m, k), columnMajor(b, k, k, n), columnMajor(c, m, m, n));
}

/**
 * Multiplies two real matrices, each stored by columns with no gaps: C = A B.
 *
 * @param a A, of `nar` rows and `nac` columns.
 * @param nar How many rows A and C have.
 * @param b B, of `nac` rows and `nbc` columns.
 * @param nac How many columns A has, and rows B.
 * @param c Receives C, of `nar` rows and `nbc` columns. It may overlap `a` or `b`.
 * @param nbc How many columns B and C have.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function mxm(a: Float64Array, nar: number, b: Float64Array, nac: number, c: Float64Array, nbc: number): void {
  checkRange('mxm', 'nar', nar, 0);
  checkRange('mxm', 'nac', nac, 0);
  checkRange('mxm', 'nbc', nbc, 0);
  multiplyPacked('mxm', a, b, c, nar, nac, nbc);
}

/**
 * Multiplies a real matrix, stored by columns with no gaps, by a vector: c = A b.
 *
 * @param a A, of `nar` rows and `nbr` columns.
 * @param nar How many rows A has.
 * @param b The vector, of `nbr` elements.
 * @param nbr How many columns A has.
 * @param c Receives the `nar` elements of the product. It may overlap `a` or `b`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function mxv(a: Float64Array, nar: number, b: Float64Array, nbr: number, c: Float64Array): void {
  checkRange('mxv', 'nar', nar, 0);
  checkRange('mxv', 'nbr', nbr, 0);
  multiplyPacked('mxv', a, b, c, nar, nbr, 1);
}
