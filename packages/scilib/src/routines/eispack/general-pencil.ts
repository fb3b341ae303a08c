// The four steps of the QZ method for real A x = λ B x (Moler and Stewart, 1973), and their driver. Rotations from both
// sides make A and B triangular together, so that the eigenvalues are the ratios of their diagonals. B is never
// inverted, and may be singular. Each step works on copies scaled to about 1.
import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { copyLower } from '../../algorithms/dense/field-elements.ts';
import { clearBelowDiagonal, indexOf, setIdentity } from '../../algorithms/dense/field-matrix.ts';
import { block, copyMatrix, type Matrix, transposed } from '../../algorithms/dense/matrix.ts';
import { withRotations } from '../../algorithms/dense/rotation-batch.ts';
import { EPSILON, largestRowSum, scaleMatrix, scaleToUnit } from '../../algorithms/dense/scaling.ts';
import { scratchMatrix } from '../../algorithms/dense/staging.ts';
import { multiplyByVectors, quasiTriangularVectors } from '../../algorithms/eigen/back-substitution.ts';
import { scaleQuotients, solveGeneralized } from '../../algorithms/eigen/generalized.ts';
import { RotatedPencil } from '../../algorithms/eigen/pencil.ts';
import { iteratePencil, type Quotients, readQuotients, reducePencil } from '../../algorithms/eigen/qz.ts';
import { Arguments, exceedsLeadingDimension, type IfWanted } from './arguments.ts';
import { gather, update } from './planes.ts';

/** A copy in the shared memory, scaled by `factor` to about 1. That is NaN if the matrix is not finite. */
interface Scaled {
  readonly copy: Matrix;
  readonly factor: number;
}

/** Copies a matrix with `subdiagonals` diagonals below the main one, and zeros below those. */
function scaledCopy(scratch: Scratch, m: Matrix, subdiagonals: number): Scaled {
  const copy = gather(REAL, scratch, [m]);
  clearBelowDiagonal(REAL, block(copy, subdiagonals, 0));
  return { copy, factor: scaleToUnit(copy) };
}

/** Runs a step on copies of a Hessenberg and a triangular matrix, or of full ones, and puts those parts back. */
function rotatePencil<Result>(
  [a, b, z]: readonly [Matrix, Matrix, Matrix | undefined],
  shape: 'full' | 'reduced',
  step: (pencil: RotatedPencil, factorOfA: number, factorOfB: number) => Result,
): Result {
  return withScratch((scratch) => {
    const depths = shape === 'full' ? [a.rows, a.rows] : [1, 0];
    const [first, second] = [scaledCopy(scratch, a, depths[0]), scaledCopy(scratch, b, depths[1])];
    const run = (vectors?: Matrix): Result =>
      withRotations(vectors, (sink) =>
        step(new RotatedPencil(first.copy, second.copy, sink), first.factor, second.factor),
      );
    const result = z ? update(REAL, [z], run) : run();
    for (const [at, { copy, factor }] of [first, second].entries()) {
      scaleMatrix(copy, 1 / factor || 1);
      copyLower(transposed(copy), transposed([a, b][at]), -depths[at]);
    }
    return result;
  });
}

function pencilOf(
  args: Arguments,
  a: Float64Array,
  b: Float64Array,
  matz: boolean,
  z: IfWanted,
): [Matrix, Matrix, Matrix | undefined] {
  return [args.matrix('a', a), args.matrix('b', b), args.flag('matz', matz) ? args.matrix('z', z) : undefined];
}

function quotientsOf(args: Arguments, alfr: Float64Array, alfi: Float64Array, beta: Float64Array): Quotients {
  return { re: args.vector('alfr', alfr), im: args.vector('alfi', alfi), beta: args.vector('beta', beta) };
}

/**
 * Reduces real A and B to upper Hessenberg and triangular form, Qᵀ A Z and Qᵀ B Z, with Q and Z orthogonal. It is the
 * first step of the QZ method for A x = λ B x; `qzit` is next.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A. Receives the Hessenberg matrix, with zeros below its subdiagonal.
 * @param b B. Receives the triangular matrix, with zeros below its diagonal.
 * @param matz Whether to form Z.
 * @param z Receives Z. If `matz` is false it may be left out.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function qzhes(nm: number, n: number, a: Float64Array, b: Float64Array, matz: boolean, z?: Float64Array): void {
  const matrices = pencilOf(new Arguments('qzhes', nm, n), a, b, matz, z);
  if (matrices[2]) setIdentity(REAL, matrices[2]);
  rotatePencil(matrices, 'full', (pencil) => reducePencil(REAL, pencil));
}

/**
 * Reduces a Hessenberg A to triangular form but for 2 by 2 blocks on its diagonal, while B stays triangular. It is the
 * second step of the QZ method for A x = λ B x, between `qzhes` and `qzval`.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a The upper Hessenberg A, which the result replaces.
 * @param b The upper triangular B, which the result replaces. b(n,1) receives the size below which its elements count
 *   as 0, for `qzval`.
 * @param eps1 Elements below this times their matrix's norm are dropped. 0 or less asks for full precision.
 * @param matz Whether to gather the transformations in `z`.
 * @param z What `qzhes` left there, which is multiplied by the transformations. If `matz` is false it may be left out.
 * @returns `ierr`: 0, or j if only the eigenvalues after the j-th were reached. NaN or an infinity gives n.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function qzit(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  eps1: number,
  matz: boolean,
  z?: Float64Array,
): number {
  const args = new Arguments('qzit', nm, n);
  const tolerance = args.real('eps1', eps1) <= 0 ? EPSILON : eps1;
  return rotatePencil(pencilOf(args, a, b, matz, z), 'reduced', (pencil, factorOfA, factorOfB) => {
    if (!Number.isFinite(factorOfA + factorOfB + tolerance)) return n;
    const [floorOfA, floorOfB] = [pencil.a, pencil.b].map((m) => tolerance * (largestRowSum(m) || 1));
    if (n > 1) b[n - 1] = floorOfB / factorOfB;
    return iteratePencil(pencil, eps1 > 0 ? floorOfA : 0, floorOfB);
  });
}

/**
 * Finds the eigenvalues of A x = λ B x, as λ = (alfr + i alfi) / beta, from the forms that `qzit` left. It is the third
 * step of the QZ method; `qzvec` gives the vectors. NaN or an infinity gives NaNs.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, as `qzit` left it. Its 2 by 2 blocks are split, except those of complex pairs.
 * @param b B, as `qzit` left it, b(n,1) included. It is transformed with A.
 * @param alfr Receives the real parts of the n numerators, in no order.
 * @param alfi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta Receives the denominators, which are not negative. 0 is an infinite eigenvalue.
 * @param matz Whether to gather the transformations in `z`.
 * @param z What `qzit` left there, which is multiplied by the transformations. If `matz` is false it may be left out.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function qzval(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  alfr: Float64Array,
  alfi: Float64Array,
  beta: Float64Array,
  matz: boolean,
  z?: Float64Array,
): void {
  const args = new Arguments('qzval', nm, n);
  const values = quotientsOf(args, alfr, alfi, beta);
  rotatePencil(pencilOf(args, a, b, matz, z), 'reduced', (pencil, factorOfA, factorOfB) => {
    if (Number.isNaN(factorOfA + factorOfB)) {
      scaleQuotients(values, Number.NaN, Number.NaN);
      return;
    }
    readQuotients(pencil, b[n - 1] * factorOfB || 0, values);
    scaleQuotients(values, 1 / factorOfA, 1 / factorOfB);
  });
}

/**
 * Finds the eigenvectors of A x = λ B x from the forms that `qzval` left. It is the last step of the QZ method.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, as `qzval` left it. It is kept.
 * @param b B, as `qzval` left it. It is kept.
 * @param alfr The real parts of the eigenvalues' n numerators, from `qzval`.
 * @param alfi Their imaginary parts, from `qzval`.
 * @param beta The denominators, from `qzval`.
 * @param z The transformation that the three earlier steps gathered. Receives the vectors, as columns of largest
 *   modulus 1. A complex pair's two columns are the real and imaginary parts of the first one's vector.
 * @throws `BAD_ARGUMENT` if `alfi` holds half a pair, for a wrong type or range, or if an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function qzvec(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  alfr: Float64Array,
  alfi: Float64Array,
  beta: Float64Array,
  z: Float64Array,
): void {
  const args = new Arguments('qzvec', nm, n);
  const [first, second, given] = [args.matrix('a', a), args.matrix('b', b), quotientsOf(args, alfr, alfi, beta)];
  const values = { re: given.re.slice(), im: given.im.slice(), beta: given.beta.slice() };
  checkPairs(args, values.im);
  update(REAL, [args.matrix('z', z)], (vectors, scratch) => {
    const [s, t] = [scaledCopy(scratch, first, 1), scaledCopy(scratch, second, 0)];
    scaleQuotients(values, s.factor, t.factor);
    if (values.im.some(Number.isNaN)) {
      scaleMatrix(vectors, Number.NaN);
      return;
    }
    multiplyByVectors(REAL, vectors, (x) =>
      quasiTriangularVectors(s.copy, x, values, { t: t.copy, beta: values.beta }),
    );
    makeLargestOne(vectors, values.im);
  });
}

function makeLargestOne(z: Matrix, alfi: Float64Array): void {
  for (let col = 0, width = 1; col < z.cols; col += width) {
    width = alfi[col] === 0 ? 1 : 2;
    const vector = block(z, 0, col, z.rows, width);
    scaleMatrix(vector, 1 / largestModulus(vector));
  }
}

function checkPairs(args: Arguments, alfi: Float64Array): void {
  for (let k = 0; k < alfi.length; k++) {
    if (Math.abs(alfi[k]) > 0 && !(Math.abs(alfi[++k]) > 0)) {
      throw args.error(`alfi(${k}) is not 0, so alfi(${k + 1}) must hold the other member of its pair`);
    }
  }
}

/** Of a vector whose real and imaginary parts are the columns. */
function largestModulus(x: Matrix): number {
  let largest = 0;
  for (let i = 0; i < x.rows; i++) largest = Math.max(largest, REAL.norm(x.cols, x.data, indexOf(x, i, 0), x.colStep));
  return largest;
}

/**
 * Finds the eigenvalues, and if asked the eigenvectors, of A x = λ B x for real A and B, as λ = (alfr + i alfi) / beta.
 * It takes more care over a badly scaled pair than `qzhes`, `qzit`, `qzval` and `qzvec` do in turn.
 *
 * @param nm The leading dimension of `a`, `b` and `z`, which are stored by columns: at least n.
 * @param n The order of A and B.
 * @param a A, which is destroyed.
 * @param b B, which may be singular, and is destroyed.
 * @param alfr Receives the real parts of the n numerators, in no order.
 * @param alfi Receives their imaginary parts. A complex pair is adjacent, with the positive one first.
 * @param beta Receives the denominators, which are not negative. 0 is an infinite eigenvalue.
 * @param matz 0 for values alone; anything else for vectors too. The values are the same either way.
 * @param z Receives the vectors, as columns of largest modulus 1. A complex pair's two columns are the real and
 *   imaginary parts of the first one's vector. With `matz` 0 it may be left out.
 * @returns `ierr`, which is 0 for success, or:
 * - j, from 1 to n: only the eigenvalues after the j-th were found, and no vectors. NaN or an infinity gives n.
 * - 10 n: n is greater than `nm`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range, or an array is too short.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function rgg(
  nm: number,
  n: number,
  a: Float64Array,
  b: Float64Array,
  alfr: Float64Array,
  alfi: Float64Array,
  beta: Float64Array,
  matz: number,
  z?: Float64Array,
): number {
  if (exceedsLeadingDimension('rgg', nm, n)) return 10 * n;
  const args = new Arguments('rgg', nm, n);
  const wantsVectors = args.vectorsIf(matz, 'z', z) !== undefined;
  const [first, second, result] = pencilOf(args, a, b, wantsVectors, z);
  const values = quotientsOf(args, alfr, alfi, beta);
  return withScratch((scratch) => {
    const [s, t] = [first, second].map((m) => gather(REAL, scratch, [m]));
    const vectors = result && scratchMatrix(scratch, n, n);
    const status = solveGeneralized(REAL, s, t, values, vectors);
    copyMatrix(s, first);
    copyMatrix(t, second);
    if (vectors && status === 0) {
      makeLargestOne(vectors, values.im);
      copyMatrix(vectors, result);
    }
    return status;
  });
}
