import { withScratch } from '@coslib/word/library';
import type { Field } from '../dense/field.ts';
import { applyReflector, applyReflectors, makeReflector, REFLECTOR_BLOCK, staysInCache } from '../dense/householder.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { householderKernel } from '../dense/swappable.ts';

const UNBLOCKED_WIDTH = 16;

function factorUnblocked<T>(field: Field<T>, a: Matrix, tau: Float64Array): void {
  for (let j = 0; j < Math.min(a.rows, a.cols); j++) {
    const rest = block(a, j, j);
    tau[j] = makeReflector(field, rest.rows, a.data, rest.offset, a.rowStep);
    applyReflector(field, rest, tau[j], block(rest, 0, 1));
  }
}

function factorInKernel(a: Matrix, tau: Float64Array): void {
  withScratch((scratch) => {
    const found = scratch.array(Float64Array, Math.min(a.rows, a.cols));
    householderKernel().factorQr(a.rows, a.cols, addressOfMatrix(a), 8 * a.colStep, found.byteOffset);
    tau.set(found);
  });
}

/**
 * A = Q R for a matrix of any shape in the shared memory. R replaces the upper triangle, and the
 * min(rows, cols) reflectors of Q go below it and into `tau`, as dense/householder.ts describes.
 */
export function factorQr<T>(field: Field<T>, a: Matrix, tau: Float64Array): void {
  if (field.width === 1 && a.rowStep === 1 && (a.cols <= UNBLOCKED_WIDTH || staysInCache(a))) {
    factorInKernel(a, tau);
    return;
  }
  if (a.cols <= UNBLOCKED_WIDTH) {
    factorUnblocked(field, a, tau);
    return;
  }
  const steps = Math.min(a.rows, a.cols);
  const width = a.cols > REFLECTOR_BLOCK ? REFLECTOR_BLOCK : UNBLOCKED_WIDTH;
  for (let first = 0; first < steps; first += width) {
    const panel = block(a, first, first, a.rows - first, Math.min(width, steps - first));
    factorQr(field, panel, tau.subarray(first));
    applyReflectors(field, panel, tau.subarray(first), block(a, first, first + panel.cols), true);
  }
}
