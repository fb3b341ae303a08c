// QR factors with column pivoting (Businger and Golub, 1965). The columns' lengths are updated at each step, and worked
// out afresh once cancellation has spoilt them (Drmač and Bujanović, 2008).

import { withScratch } from '@coslib/word/library';
import { DeferredMatrix } from '../dense/deferred-matrix.ts';
import { exchange, type Field, REAL } from '../dense/field.ts';
import { indexOf, scratchOver, withStaged } from '../dense/field-matrix.ts';
import { applyReflector, makeReflector } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { swap } from '../vector/strided.ts';
import { arrangeColumns, chooseColumn } from './column-order.ts';

/** Once a squared length has shrunk by this factor, √epsilon, subtraction has spoilt it (Drmač and Bujanović). */
const SPOILT = 1.5e-8;

/** With this many rows and columns, half the work is better done as products (Quintana-Ortí, Sun and Bischof, 1998). */
const LEAST_BLOCKED = 192;

/** Reflections that are yet to reach all but the pivot's row and column, and room for a row. */
interface Postponed<T> {
  readonly matrix: DeferredMatrix<T>;
  readonly spare: Matrix;
}

function factorColumns<T>(
  field: Field<T>,
  a: Matrix,
  tau: Float64Array,
  jpvt: Int32Array,
  postponed?: Postponed<T>,
): void {
  const { data, rows, cols } = a;
  const { width } = field;
  const exchangeColumns = (i: number, j: number): void =>
    swap(width * rows, data, width * indexOf(a, 0, i), 1, data, width * indexOf(a, 0, j), 1);
  const lengthFrom = (row: number, j: number): number => field.norm(rows - row, data, indexOf(a, row, j), 1);
  const free = arrangeColumns(jpvt, cols, exchangeColumns);
  const lengths = Float64Array.from({ length: cols }, (_, j) => lengthFrom(0, j));
  const lastMeasured = lengths.slice();

  for (let k = 0; k < Math.min(rows, cols); k++) {
    const best = chooseColumn(lengths, k, free);
    exchangeColumns(k, best);
    exchange(REAL, lengths, k, best);
    exchange(REAL, lastMeasured, k, best);
    [jpvt[k], jpvt[best]] = [jpvt[best], jpvt[k]];
    postponed?.matrix.noteExchange(k, best);
    postponed?.matrix.settleColumn(k, k);
    tau[k] = makeReflector(field, rows - k, data, indexOf(a, k, k), 1);
    if (postponed) {
      postponed.matrix.reflectRows(block(a, k, k, rows - k, 1), tau[k], k, k + 1);
      postponed.matrix.settleRow(k, k + 1, postponed.spare);
      if (postponed.matrix.isFull) postponed.matrix.flush(k + 1, k + 1);
    } else applyReflector(field, block(a, k, k), tau[k], block(a, k, k + 1));
    for (let j = Math.max(k + 1, free.first); j < free.end; j++) {
      if (lengths[j] === 0) continue;
      const kept = 1 - (field.modulus(field.get(data, indexOf(a, k, j))) / lengths[j]) ** 2;
      if (kept * (lengths[j] / lastMeasured[j]) ** 2 > SPOILT) lengths[j] *= Math.sqrt(kept);
      else {
        postponed?.matrix.flush(k + 1, k + 1);
        lengths[j] = lastMeasured[j] = lengthFrom(k + 1, j);
      }
    }
  }
}

/**
 * A P = Q R, stored as by `factorQr`, taking at each step the free column with the longest remainder.
 * `a` has adjacent rows, and `jpvt` goes in and out as for `arrangeColumns`.
 */
export function factorPivotedQr<T>(field: Field<T>, a: Matrix, tau: Float64Array, jpvt: Int32Array): void {
  if (Math.min(a.rows, a.cols) < LEAST_BLOCKED) {
    factorColumns(field, a, tau, jpvt);
    return;
  }
  withScratch((scratch) =>
    withStaged(field, scratch, a, (staged) => {
      const [matrix, spare] = [new DeferredMatrix(field, scratch, staged), scratchOver(field, scratch, a.cols, 1)];
      factorColumns(field, staged, tau, jpvt, { matrix, spare });
    }),
  );
}
