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

/** C = A B, for A of `nar` by `nac` and B of `nac` by `nbc`, all column-major with no padding. C may overlap them. */
export function mxm(a: Float64Array, nar: number, b: Float64Array, nac: number, c: Float64Array, nbc: number): void {
  checkRange('mxm', 'nar', nar, 0);
  checkRange('mxm', 'nac', nac, 0);
  checkRange('mxm', 'nbc', nbc, 0);
  multiplyPacked('mxm', a, b, c, nar, nac, nbc);
}

/** c = A b, for A of `nar` by `nbr`, column-major with no padding. */
export function mxv(a: Float64Array, nar: number, b: Float64Array, nbr: number, c: Float64Array): void {
  checkRange('mxv', 'nar', nar, 0);
  checkRange('mxv', 'nbr', nbr, 0);
  multiplyPacked('mxv', a, b, c, nar, nbr, 1);
}
