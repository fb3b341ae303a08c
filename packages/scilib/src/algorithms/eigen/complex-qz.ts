// Moler and Stewart's (1973) QZ method with single shifts, for complex matrices scaled to about 1 in the shared memory.
import type { Complex } from '@coslib/word';
import { schurKernel } from '../../generated/schur.ts';
import { COMPLEX } from '../dense/complex-field.ts';
import { phase } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import { asReal, clearOver, indexOf } from '../dense/field-matrix.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { complexGivens } from '../dense/rotation.ts';
import { scaleToUnit } from '../dense/scaling.ts';
import { solveShiftedTriangle } from './back-substitution.ts';
import { addressAt, singleShift } from './complex-schur.ts';
import { deflationFloor, splitBlock, sweepLimit } from './deflation.ts';
import type { Pencil } from './pencil.ts';
import { type Quotients, splitOffInfinite } from './qz.ts';

const ZERO: Complex = { re: 0, im: 0 };

/** As `RotatedPencil`, for complex matrices. `z` undergoes the rotations of the columns. */
export class ComplexPencil implements Pencil {
  readonly a: Matrix;
  readonly b: Matrix;
  readonly #z: Matrix | undefined;

  constructor(a: Matrix, b: Matrix, z: Matrix | undefined) {
    this.a = a;
    this.b = b;
    this.#z = z;
  }

  /** Rotates rows `row - 1` and `row` as (x, y) goes to (r, 0). In A they start at `firstCol`. */
  rotateRows(row: number, firstCol: number, x: Complex, y: Complex): void {
    const { c, s } = complexGivens(x, y);
    const turn = (m: Matrix, col: number): void =>
      schurKernel().rotateComplex(
        m.cols - col,
        addressAt(m, row - 1, col),
        addressAt(m, row, col),
        16 * m.colStep,
        c,
        s.re,
        s.im,
      );
    turn(this.a, firstCol);
    turn(this.b, row - 1);
  }

  zeroByRows(m: Matrix, row: number, col: number): void {
    const y = elementOf(COMPLEX, m, row, col);
    if (COMPLEX.size(y) !== 0) this.rotateRows(row, col, elementOf(COMPLEX, m, row - 1, col), y);
    setElement(COMPLEX, m, row, col, ZERO);
  }

  zeroByColumns(m: Matrix, row: number, col: number, endRow: number): void {
    const y = elementOf(COMPLEX, m, row, col);
    if (COMPLEX.size(y) === 0) return;
    const { c, s } = complexGivens(elementOf(COMPLEX, m, row, col + 1), y);
    const turn = (target: Matrix, rows: number): void =>
      schurKernel().rotateComplex(rows, addressAt(target, 0, col + 1), addressAt(target, 0, col), 16, c, s.re, s.im);
    turn(this.a, Math.min(endRow, this.a.rows));
    turn(this.b, col + 2);
    if (this.#z) turn(this.#z, this.#z.rows);
    setElement(COMPLEX, m, row, col, ZERO);
  }
}

function sweep(pencil: ComplexPencil, first: number, last: number, sweeps: number): void {
  const { a, b } = pencil;
  const over = (m: Matrix, row: number, col: number): Complex =>
    COMPLEX.divide(elementOf(COMPLEX, m, row, col), elementOf(COMPLEX, b, col, col));
  // The elements of A B⁻¹, as far as the last 2 by 2 block of B tells them.
  const quotient = (row: number, col: number): Complex =>
    col < last
      ? over(a, row, col)
      : COMPLEX.subtract(over(a, row, col), COMPLEX.multiply(over(a, row, last - 1), over(b, last - 1, last)));
  const shift = singleShift(quotient, last, sweeps);
  pencil.rotateRows(first + 1, first, COMPLEX.subtract(over(a, first, first), shift), over(a, first + 1, first));
  for (let k = first; k < last; k++) {
    if (k > first) pencil.zeroByRows(a, k + 1, k - 1);
    pencil.zeroByColumns(b, k + 1, k, k + 3);
  }
}

/** Makes the Hessenberg A triangular and reads off the eigenvalues. Returns as `iteratePencil` does. */
export function triangularizePencil(pencil: ComplexPencil, floorOfB: number, { re, im, beta }: Quotients): number {
  const { a, b } = pencil;
  let sweepsLeft = sweepLimit(a.rows);
  for (let last = a.rows - 1, sweeps = 0; last >= 0; ) {
    const first = splitBlock(COMPLEX, a, 0, last, deflationFloor(sweeps, 1));
    if (first === last) {
      const divisor = elementOf(COMPLEX, b, last, last);
      const turn = COMPLEX.conjugate(phase(COMPLEX, divisor));
      ({ re: re[last], im: im[last] } = COMPLEX.multiply(elementOf(COMPLEX, a, last, last), turn));
      beta[last--] = COMPLEX.modulus(divisor);
      sweeps = 0;
    } else if (!splitOffInfinite(COMPLEX, pencil, first, last, floorOfB)) {
      if (sweepsLeft-- === 0) return last + 1;
      sweep(pencil, first, last, sweeps++);
    }
  }
  return 0;
}

/** Puts the eigenvectors of two triangles in the zeroed `x`. `work` is a matrix of their size. */
export function trianglePairVectors({ a, b }: Pencil, { re, im, beta }: Quotients, work: Matrix, x: Matrix): void {
  for (let k = 0; k < a.rows; k++) {
    const size = Math.max(Math.abs(re[k]), Math.abs(im[k]), beta[k]) || 1;
    const [ofA, ofB] = [COMPLEX.fromReal(beta[k] / size), { re: -re[k] / size, im: -im[k] / size }];
    const vector = block(x, 0, k, k + 1, 1);
    // beta A - alpha B is singular in column k, which becomes the right-hand side.
    for (let j = 0; j <= k; j++) {
      const column = j < k ? block(work, 0, j, j + 1, 1) : vector;
      clearOver(COMPLEX, column);
      COMPLEX.axpy(j + 1, ofA, a.data, indexOf(a, 0, j), 1, column.data, column.offset, 1);
      COMPLEX.axpy(j + 1, ofB, b.data, indexOf(b, 0, j), 1, column.data, column.offset, 1);
    }
    setElement(COMPLEX, vector, k, 0, { re: -1, im: 0 });
    solveShiftedTriangle(work, k, ZERO, vector);
    scaleToUnit(asReal(COMPLEX, vector));
  }
}
