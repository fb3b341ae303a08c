// The work of the QR routines, real and complex. The engine (dense/householder.ts) holds a reflection as I - tau v vᴴ,
// with v(1) = 1. LINPACK's callers expect I - u uᴴ / u(1), with u(1) in qraux. The two are the same for u = tau v.
import { checkArray, checkInteger, checkRange, withScratch } from '@coslib/word/library';
import type { Field } from '../../algorithms/dense/field.ts';
import { indexOf, withStaged } from '../../algorithms/dense/field-matrix.ts';
import { block, columnMajor, type Matrix } from '../../algorithms/dense/matrix.ts';
import { columnsOf, zeroOnDiagonal } from '../../algorithms/factor/columns.ts';
import { factorPivotedQr } from '../../algorithms/factor/pivoted-qr.ts';
import { factorQr } from '../../algorithms/factor/qr.ts';
import { substitute } from '../../algorithms/factor/substitution.ts';
import { scale } from '../../algorithms/vector/strided.ts';
import { checkMatrix } from '../../arguments/checks.ts';
import { jobDigits, required } from './arguments.ts';

export function decomposeQr<T>(
  routine: string,
  field: Field<T>,
  x: Float64Array,
  ldx: number,
  n: number,
  p: number,
  qraux: Float64Array,
  jpvt: Int32Array | undefined,
  job: number,
): void {
  const { width } = field;
  checkRange(routine, 'n', n, 0);
  checkRange(routine, 'p', p, 0);
  checkMatrix(routine, 'x', x, 'ldx', ldx, n, p, width);
  checkArray(routine, 'qraux', qraux, Float64Array, width * p);
  checkInteger(routine, 'job', job);
  if (job !== 0) checkArray(routine, 'jpvt', jpvt as Int32Array, Int32Array, p);

  const tau = new Float64Array(p);
  withScratch((scratch) =>
    withStaged(field, scratch, columnMajor(x, ldx, n, p), (a) => {
      if (job === 0) factorQr(field, a, tau);
      else factorPivotedQr(field, a, tau, jpvt as Int32Array);
      for (let j = 0; j < p; j++) scale(width * (n - j - 1), tau[j], a.data, width * indexOf(a, j + 1, j), 1);
    }),
  );
  for (let j = 0; j < p; j++) field.set(qraux, j, field.fromReal(tau[j]));
}

/** y = Q y, or Qᴴ y. Returns y. */
function applyQ<T>(field: Field<T>, x: Matrix, qraux: Float64Array, adjoint: boolean, y: Float64Array): Float64Array {
  const count = Math.min(x.cols, x.rows - 1);
  for (let step = 0; step < count; step++) {
    const j = adjoint ? step : count - 1 - step;
    const head = field.realPart(field.get(qraux, j));
    if (head === 0) continue;
    const [below, tail] = [x.rows - j - 1, indexOf(x, j + 1, j)];
    const along = field.add(field.get(y, j), field.over(field.dot(below, x.data, tail, 1, y, j + 1, 1), head));
    field.set(y, j, field.subtract(field.get(y, j), field.times(along, head)));
    field.axpy(below, field.negate(along), x.data, tail, 1, y, j + 1, 1);
  }
  return y;
}

/** The results of `sqrsl` in the order of its arguments, and so of the digits of its job. */
export type QrResults = Record<'qy' | 'qty' | 'b' | 'rsd' | 'xb', Float64Array | undefined>;

export function solveQr<T>(
  routine: string,
  field: Field<T>,
  x: Float64Array,
  ldx: number,
  n: number,
  columns: number,
  qraux: Float64Array,
  y: Float64Array,
  results: QrResults,
  job: number,
): number {
  const { width } = field;
  checkRange(routine, 'n', n, 0);
  const wanted = jobDigits(routine, job, 5);
  // Programs pass all the columns of a wide matrix to apply Q, but only a square R can be solved.
  checkRange(routine, 'k', columns, 0, wanted[2] ? n : undefined);
  const k = Math.min(columns, n);
  checkMatrix(routine, 'x', x, 'ldx', ldx, n, k, width);
  checkArray(routine, 'qraux', qraux, Float64Array, width * k);
  checkArray(routine, 'y', y, Float64Array, width * n);
  const needsQty = job % 10000 !== 0;
  // The later results come from Qᴴ y, so LINPACK always leaves it in qty.
  wanted[1] ||= needsQty && results.qty !== undefined;
  const [qy, qty, b, rsd, xb] = Object.entries(results).map(([name, array], digit) =>
    wanted[digit] ? required(routine, name, array, width * (name === 'b' ? k : n)) : undefined,
  );

  // Every result is worked out in a copy, because callers may pass one array for several.
  const factors = columnMajor(x, ldx, n, k);
  const rotated = y.slice(0, width * n);
  qy?.set(applyQ(field, factors, qraux, false, rotated.slice()));
  if (needsQty) applyQ(field, factors, qraux, true, rotated);
  qty?.set(rotated);
  const r = columnsOf(field, block(factors, 0, 0, k, k));
  const info = b ? zeroOnDiagonal(r, -1) : 0;
  if (b && info === 0) {
    b.set(rotated.subarray(0, width * k));
    substitute(r, 'upper', false, b);
  }
  rsd?.set(applyQ(field, factors, qraux, false, rotated.slice().fill(0, 0, width * k)));
  xb?.set(applyQ(field, factors, qraux, false, rotated.fill(0, width * k)));
  return info;
}
