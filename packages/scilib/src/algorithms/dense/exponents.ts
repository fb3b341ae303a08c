// Scale factors kept as exponents of two, since a product of two factors may be out of range when the result is not.
import type { Field } from './field.ts';
import { indexOf } from './field-matrix.ts';
import type { Matrix } from './matrix.ts';

const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The whole number e with 2^e <= |x| < 2^(e + 1), for a finite x. It is -Infinity for 0. */
export function exponentOf(x: number): number {
  if (x === 0) return Number.NEGATIVE_INFINITY;
  bits.setFloat64(0, x);
  // The 11 bits after the sign hold the exponent plus 1023, or 0 for a subnormal number.
  const stored = (bits.getUint16(0) >>> 4) & 0x7ff;
  return stored === 0 ? exponentOf(x * 2 ** 64) - 64 : stored - 1023;
}

/** The normal powers of two, from 2^-1022 up. */
let powers: Float64Array | undefined;

function tabulatePowers(): Float64Array {
  const table = new Float64Array(2046);
  table[0] = Number.MIN_VALUE / Number.EPSILON;
  for (let k = 1; k < table.length; k++) table[k] = 2 * table[k - 1];
  return table;
}

/** x times 2^exponent, for any whole exponent. */
export function shifted(x: number, exponent: number): number {
  powers ??= tabulatePowers();
  if (exponent >= -1022 && exponent <= 1023) return x * powers[(exponent | 0) + 1022];
  if (x === 0 || Number.isNaN(exponent)) return x;
  // Beyond 2200, every finite number has left the range.
  const bounded = Math.max(-2200, Math.min(2200, exponent));
  const step = bounded < 0 ? -1022 : 1023;
  return shifted(shifted(x, bounded - step), step);
}

/** The magnitude of the larger part of an element, which unlike its modulus cannot overflow. */
export function largerPart(width: number, data: Float64Array, at: number): number {
  return width === 1 ? Math.abs(data[at]) : Math.max(Math.abs(data[2 * at]), Math.abs(data[2 * at + 1]));
}

/** Multiplies element (i, j) by 2 to the power `exponent(i, j)`. */
export function shiftElements<T>({ width }: Field<T>, a: Matrix, exponent: (i: number, j: number) => number): void {
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const at = width * indexOf(a, i, j);
      const by = exponent(i, j);
      for (let part = 0; part < width; part++) a.data[at + part] = shifted(a.data[at + part], by);
    }
  }
}

/** The largest exponent in a matrix whose element (i, j) is shifted by `exponent(i, j)`, or 0 if all is zero. */
export function topExponent<T>({ width }: Field<T>, m: Matrix, exponent: (i: number, j: number) => number): number {
  let top = Number.NEGATIVE_INFINITY;
  for (let j = 0; j < m.cols; j++) {
    for (let i = 0; i < m.rows; i++)
      top = Math.max(top, exponentOf(largerPart(width, m.data, indexOf(m, i, j))) + exponent(i, j));
  }
  return Number.isFinite(top) ? top : 0;
}
