// The characteristic polynomial det(A - x B), evaluated as accurately as the elements allow whatever their units.
import type { Complex } from '@coslib/word';
import { withScratch } from '@coslib/word/library';
import { COMPLEX } from '../dense/complex-field.ts';
import { type Field, REAL } from '../dense/field.ts';
import { asReal, indexOf, scratchOver } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { largestMagnitude } from '../dense/scaling.ts';
import { columnsOf } from '../factor/columns.ts';
import { determinantOf } from '../system/determinant.ts';
import { factorMatched } from '../system/linear-system.ts';
import type { Problem } from './residual.ts';

/** A complex number as a direction and the logarithm of its modulus, so that it is never out of range. */
export interface Polar {
  readonly sign: Complex;
  readonly log: number;
}

/** det(A - x B), or undefined if that matrix overflows. */
export function determinantAt<T>({ width }: Field<T>, { a, b }: Problem, x: Complex): Polar | undefined {
  const field: Field<unknown> = width === 1 && x.im === 0 ? REAL : COMPLEX;
  return withScratch((scratch) => {
    const m = scratchOver(field, scratch, a.rows, a.rows);
    const part = (from: Matrix, i: number, j: number, k: number): number =>
      k < width ? from.data[width * indexOf(from, i, j) + k] : 0;
    for (let j = 0; j < m.cols; j++) {
      for (let i = 0, at = field.width * indexOf(m, 0, j); i < m.rows; i++) {
        const re = b ? part(b, i, j, 0) : Number(i === j);
        const im = b ? part(b, i, j, 1) : 0;
        m.data[at++] = part(a, i, j, 0) - (x.re * re - x.im * im);
        if (field.width === 2) m.data[at++] = part(a, i, j, 1) - (x.re * im + x.im * re);
      }
    }
    if (!Number.isFinite(largestMagnitude(asReal(field, m)))) return undefined;
    const { sign, modulus } = determinantOf(factorMatched(scratch, columnsOf(field, m)));
    return { sign: typeof sign === 'number' ? COMPLEX.fromReal(sign) : (sign as Complex), log: modulus.logarithm() };
  });
}
