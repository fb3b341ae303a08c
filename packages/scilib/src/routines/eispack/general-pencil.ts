// The four steps of the QZ method for real A x = λ B x, and their driver. If `matz` is true, `z` gathers the
// transformations from the right.

import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../../algorithms/dense/field.ts';
import { copyLower } from '../../algorithms/dense/field-elements.ts';
import { clearBelowDiagonal, indexOf, setIdentity } from '../../algorithms/dense/field-matrix.ts';
import { block, type Matrix, transposed } from '../../algorithms/dense/matrix.ts';
import { withRotations } from '../../algorithms/dense/rotation-batch.ts';
import { columnOf, EPSILON, largestRowSum, scaleMatrix, scaleToUnit } from '../../algorithms/dense/scaling.ts';
import { multiplyByVectors, quasiTriangularVectors } from '../../algorithms/eigen/back-substitution.ts';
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

function scaleQuotients({ re, im, beta }: Quotients, factorOfA: number, factorOfB: number): void {
  for (const part of [re, im, beta]) scaleMatrix(columnOf(part, 0, part.length), part === beta ? factorOfB : factorOfA);
}

/** Makes A Hessenberg and B triangular, with zeros below. */
export function qzhes(nm: number, n: number, a: Float64Array, b: Float64Array, matz: boolean, z?: Float64Array): void {
  const matrices = pencilOf(new Arguments('qzhes', nm, n), a, b, matz, z);
  if (matrices[2]) setIdentity(REAL, matrices[2]);
  rotatePencil(matrices, 'full', reducePencil);
}

/**
 * Makes A quasi-triangular. Elements below `eps1` times their matrix's norm are dropped; 0 asks for full precision.
 * b(n,1) receives that bound for B. Returns `ierr`: 0, or j if only the eigenvalues after the j-th were reached. NaN or
 * an infinity gives n.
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
    return iteratePencil(pencil, floorOfA, floorOfB);
  });
}

/**
 * Splits the 2 by 2 blocks of A that have real eigenvalues, and gives all of them as (alfr + i alfi) / beta, with
 * beta >= 0. A complex pair is adjacent, with the positive `alfi` first. NaN or an infinity gives NaNs.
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

/** Multiplies `z` by the eigenvectors, laid out as by `hqr2` and with largest modulus 1. All else is kept. */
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
    for (let col = 0, width = 1; col < n; col += width) {
      width = values.im[col] === 0 ? 1 : 2;
      const vector = block(vectors, 0, col, n, width);
      scaleMatrix(vector, 1 / largestModulus(vector));
    }
  });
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

/** The driver: the four steps in turn, with eigenvectors if `matz` is not 0. `ierr` is 10 n if n > nm. */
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
  pencilOf(args, a, b, wantsVectors, z);
  quotientsOf(args, alfr, alfi, beta);
  qzhes(nm, n, a, b, wantsVectors, z);
  const status = qzit(nm, n, a, b, 0, wantsVectors, z);
  qzval(nm, n, a, b, alfr, alfi, beta, wantsVectors, z);
  if (wantsVectors && status === 0) qzvec(nm, n, a, b, alfr, alfi, beta, z as Float64Array);
  return status;
}
