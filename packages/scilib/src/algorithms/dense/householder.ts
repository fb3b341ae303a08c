// Reflectors H = I - tau v vᴴ (Householder, 1958), each of which can zero all but the first element of a column. Many
// are applied at once as matrix products (Schreiber and Van Loan, 1989).
//
// The first element of v is 1 and is not stored; tau is real, so H is its own adjoint, and 0 stands for the identity. A
// set of them is Q = H₀ H₁ ...: column j of a matrix holds the rest of vⱼ below the diagonal, and nothing on or above
// the diagonal is read.
import { addressOf, withScratch } from '@coslib/word/library';
import { divideVector, type Field, phase } from './field.ts';
import { clearBelowDiagonal, clearOver, copyOver, indexOf, scratchOver, setIdentity } from './field-matrix.ts';
import { addProductOver, solveLowerOver, solveUpperOver } from './field-products.ts';
import { block, type Matrix, transposed } from './matrix.ts';
import { forRanges } from './parallel.ts';
import { addressOfMatrix, scratchCopy } from './staging.ts';
import { householderKernel, reflectKernel } from './swappable.ts';

/** Reflectors applied together as one product. */
export const REFLECTOR_BLOCK = 64;
/** With fewer reflectors or columns than this, gathering a block costs more than it saves. */
const LEAST_BLOCKED = 8;
/** Up to this many elements, real reflectors are applied faster one by one than in blocks. */
const MOST_UNBLOCKED = 40_000;
/** Fewer elements are reflected before a call into the kernel would be. */
const LEAST_FOR_KERNEL = 200;

/**
 * Makes the reflector that takes x to a multiple of its first axis, of opposite phase to x's first element.
 * That multiple replaces the first element and v the others. Returns tau: from 1 to 2, or 0 if n < 2 or x = 0.
 */
export function makeReflector<T>(field: Field<T>, n: number, x: Float64Array, at: number, step: number): number {
  let length = n < 2 ? 0 : field.norm(n, x, at, step);
  if (length === 0) return 0;
  // At the ends of the range the length has too few bits, or twice it overflows.
  const rescale = length < 1e-290 ? 2 ** 600 : length > 1e290 ? 2 ** -600 : 1;
  if (rescale !== 1) {
    field.scale(n, field.fromReal(rescale), x, at, step);
    length = field.norm(n, x, at, step);
  }
  const head = field.get(x, at);
  const image = field.times(phase(field, head), -length);
  divideVector(field, n - 1, field.subtract(head, image), x, at + step, step);
  field.set(x, at, field.over(image, rescale));
  return 1 + field.modulus(head) / length;
}

function suitsKernel(a: Matrix): boolean {
  return a.rowStep === 1 && addressOf(a.data) !== 0;
}

/** C = H C for the reflector in the first column of `v`. The matrices may live anywhere. */
export function applyReflector<T>(field: Field<T>, v: Matrix, tau: number, c: Matrix): void {
  if (tau === 0) return;
  if (field.width === 1 && c.rows * c.cols >= LEAST_FOR_KERNEL && suitsKernel(v) && suitsKernel(c)) {
    forRanges(reflectKernel, 'reflect', c.cols, 4 * c.rows * c.cols, 0, (first, cols) => [
      c.rows,
      cols,
      tau,
      addressOfMatrix(v) + 8,
      addressOfMatrix(block(c, 0, first)),
      8 * c.colStep,
    ]);
    return;
  }
  const { data, rowStep } = c;
  const tail = v.offset + v.rowStep;
  for (let j = 0, top = c.offset; j < c.cols; j++, top += c.colStep) {
    const head = field.get(data, top);
    const along = field.add(head, field.dot(c.rows - 1, v.data, tail, v.rowStep, data, top + rowStep, rowStep));
    const change = field.times(along, -tau);
    field.set(data, top, field.add(head, change));
    field.axpy(c.rows - 1, change, v.data, tail, v.rowStep, data, top + rowStep, rowStep);
  }
}

/** In the compact form Q = I - V T Vᴴ, the inverse of T is the upper triangle of Vᴴ V with 1 / tau on its diagonal. */
function applyBlock<T>(field: Field<T>, v: Matrix, tau: Float64Array, c: Matrix, adjoint: boolean): void {
  const { rows, cols: count } = v;
  withScratch((scratch) => {
    const vectors = scratchOver(field, scratch, rows, count);
    const inverseT = scratchOver(field, scratch, count, count);
    const weights = scratchOver(field, scratch, count, c.cols);
    copyOver(field, v, vectors);
    clearBelowDiagonal(field, transposed(vectors));
    for (let j = 0; j < count; j++) {
      if (tau[j] === 0) clearOver(field, block(vectors, 0, j, rows, 1));
      else field.set(vectors.data, indexOf(vectors, j, j), field.fromReal(1));
    }
    clearOver(field, inverseT);
    addProductOver(field, 1, transposed(vectors), vectors, inverseT, 'left', 'upper');
    for (let j = 0; j < count; j++) {
      field.set(inverseT.data, indexOf(inverseT, j, j), field.fromReal(tau[j] === 0 ? 1 : 1 / tau[j]));
    }
    clearOver(field, weights);
    addProductOver(field, 1, transposed(vectors), c, weights, 'left');
    if (adjoint) solveLowerOver(field, transposed(inverseT), weights, 'stored', true);
    else solveUpperOver(field, inverseT, weights);
    addProductOver(field, -1, vectors, weights, c);
  });
}

/** Whether a matrix is small enough to be passed over once for each reflector. */
export function staysInCache(a: Matrix): boolean {
  return a.rows * a.cols <= MOST_UNBLOCKED;
}

/** For a real C with adjacent rows. `isIdentity` says that C starts as one. */
function applyInKernel(v: Matrix, tau: Float64Array, c: Matrix, adjoint: boolean, isIdentity: boolean): void {
  withScratch((scratch) => {
    const vectors = suitsKernel(v) ? v : scratchCopy(scratch, v);
    const factors = scratch.array(Float64Array, v.cols);
    for (let k = 0; k < v.cols; k++) factors[k] = tau[k];
    householderKernel().applyReflectors(
      v.rows,
      v.cols,
      addressOfMatrix(vectors),
      8 * vectors.colStep,
      factors.byteOffset,
      c.cols,
      addressOfMatrix(c),
      8 * c.colStep,
      Number(adjoint),
      Number(isIdentity),
    );
  });
}

/**
 * C = Q C, or Qᴴ C if `adjoint`, for the `v.cols` reflectors of `v`, which has as many rows as C. Only C need be in
 * the shared memory. For a real C Q, pass the transposed view of C with `adjoint` set.
 */
export function applyReflectors<T>(field: Field<T>, v: Matrix, tau: Float64Array, c: Matrix, adjoint: boolean): void {
  if (field.width === 1 && c.rowStep === 1 && staysInCache(c)) {
    applyInKernel(v, tau, c, adjoint, false);
    return;
  }
  const width = Math.min(v.cols, c.cols) < LEAST_BLOCKED ? 1 : REFLECTOR_BLOCK;
  const blocks = Math.ceil(v.cols / width);
  for (let step = 0; step < blocks; step++) {
    const first = width * (adjoint ? step : blocks - 1 - step);
    const panel = block(v, first, first, v.rows - first, Math.min(width, v.cols - first));
    if (width === 1) applyReflector(field, panel, tau[first], block(c, first, 0));
    else applyBlock(field, panel, tau.subarray(first), block(c, first, 0), adjoint);
  }
}

/** Fills `q`, which is in the shared memory and apart from `v`, with the leading columns of Q. */
export function accumulateReflectors<T>(field: Field<T>, v: Matrix, tau: Float64Array, q: Matrix): void {
  setIdentity(field, q);
  const count = Math.min(v.cols, q.cols);
  if (field.width === 1 && q.rowStep === 1 && staysInCache(q)) {
    applyInKernel(block(v, 0, 0, v.rows, count), tau, q, false, true);
    return;
  }
  // Working backwards, the columns before a block are still those of the identity, which it leaves alone.
  for (let first = REFLECTOR_BLOCK * Math.floor((count - 1) / REFLECTOR_BLOCK); first >= 0; first -= REFLECTOR_BLOCK) {
    const panel = block(v, first, first, v.rows - first, Math.min(REFLECTOR_BLOCK, count - first));
    applyReflectors(field, panel, tau.subarray(first), block(q, first, first), false);
  }
}
