import { withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { asReal, indexOf, scratchOver } from '../dense/field-matrix.ts';
import { addProductOver } from '../dense/field-products.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { EPSILON, largestMagnitude, scaleToUnit } from '../dense/scaling.ts';
import type { Spectrum } from './schur-method.ts';

/** Residuals up to this many rounding errors for each row are those of a stable method. */
const ROUNDINGS_A_ROW = 10;

/** Whether A z = λ z to rounding errors, for all eigenpairs. Scales A and each vector to about 1. */
export function hasSmallResiduals<T>(field: Field<T>, a: Matrix, { re, im }: Spectrum, z: Matrix): boolean {
  const n = a.rows;
  const factor = scaleToUnit(asReal(field, a));
  const isPair = (j: number): boolean => field.width === 1 && im[j] !== 0;
  for (let j = 0, cols = 1; j < n; j += cols) {
    cols = isPair(j) ? 2 : 1;
    const vector = asReal(field, block(z, 0, j, n, cols));
    if (!(largestMagnitude(vector) > 0 && scaleToUnit(vector) > 0)) return false;
  }
  return withScratch((scratch) => {
    const residual = scratchOver(field, scratch, n, n);
    residual.data.fill(0);
    addProductOver(field, 1, a, z, residual);
    const add = (alpha: T, from: number, to: number): void =>
      field.axpy(n, alpha, z.data, indexOf(z, 0, from), 1, residual.data, indexOf(residual, 0, to), 1);
    for (let j = 0; j < n; j++) {
      add(field.times(field.get(Float64Array.of(re[j], im[j]), 0), -factor), j, j);
      if (isPair(j)) add(field.fromReal(im[j] * factor), j + Math.sign(im[j]), j);
    }
    return largestMagnitude(asReal(field, residual)) <= ROUNDINGS_A_ROW * n * EPSILON;
  });
}
