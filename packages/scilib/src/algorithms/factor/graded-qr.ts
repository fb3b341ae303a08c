import type { Field } from '../dense/field.ts';
import { descendingOrder, permuteRows, rowSizes } from '../dense/grading.ts';
import type { Matrix } from '../dense/matrix.ts';
import { factorPivotedQr } from './pivoted-qr.ts';

/** Element (i, j) of Q R is element (`rowOrder[i]`, `columnOrder[j]`) of A. */
export interface GradedQr {
  readonly tau: Float64Array;
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
}

/**
 * Pivoted QR after sorting the rows by size, stored as by `factorQr`. Its errors are small beside each row and each
 * column of A, however those are scaled (Cox and Higham, 1998).
 */
export function factorGradedQr<T>(field: Field<T>, a: Matrix): GradedQr {
  const rowOrder = descendingOrder(rowSizes(field, a));
  const [tau, jpvt] = [new Float64Array(Math.min(a.rows, a.cols)), new Int32Array(a.cols)];
  permuteRows(field, a, rowOrder, 'gather');
  factorPivotedQr(field, a, tau, jpvt);
  return { tau, rowOrder, columnOrder: jpvt.map((column) => column - 1) };
}
