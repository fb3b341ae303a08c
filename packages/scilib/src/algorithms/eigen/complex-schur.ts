// The QR iteration with one shift at a time (Francis, 1961), which makes a complex Hessenberg matrix triangular, and so
// shows its eigenvalues on the diagonal.
import type { Complex } from '@coslib/word';
import { schurKernel } from '../../generated/schur.ts';
import { COMPLEX, complexSquareRoot } from '../dense/complex-field.ts';
import { phase } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import { asReal, indexOf } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { Rotation } from '../dense/rotation.ts';
import { largestMagnitude } from '../dense/scaling.ts';
import { triangularVectors } from './back-substitution.ts';
import { deflationFloor, isStalled, splitBlock, sweepLimit } from './deflation.ts';
import { type Window, windowOf } from './householder-reductions.ts';
import type { SchurMethod, Spectrum } from './schur-method.ts';

/** The eigenvalue of the 2 by 2 block that ends at row `last` which is nearer to its last element. */
export function singleShift(element: (row: number, col: number) => Complex, last: number, sweeps: number): Complex {
  const corner = element(last, last);
  const below = element(last, last - 1);
  if (isStalled(sweeps)) {
    return COMPLEX.add(corner, COMPLEX.times({ re: Math.cos(sweeps), im: Math.sin(sweeps) }, COMPLEX.size(below)));
  }
  // The geometric mean of the elements beside the diagonal, whose product could underflow.
  const mean = COMPLEX.multiply(complexSquareRoot(below), complexSquareRoot(element(last - 1, last)));
  const half = COMPLEX.over(COMPLEX.subtract(element(last - 1, last - 1), corner), 2);
  if (COMPLEX.size(mean) === 0) return corner;
  const size = Math.max(COMPLEX.size(mean), COMPLEX.size(half));
  const [x, y] = [COMPLEX.over(half, size), COMPLEX.over(mean, size)];
  const root = complexSquareRoot(COMPLEX.add(COMPLEX.multiply(x, x), COMPLEX.multiply(y, y)));
  const lead = x.re * root.re + x.im * root.im < 0 ? COMPLEX.subtract(x, root) : COMPLEX.add(x, root);
  return COMPLEX.subtract(corner, COMPLEX.multiply(mean, COMPLEX.divide(y, lead)));
}

/** The address of an element of a complex matrix in the shared memory. */
export function addressAt(a: Matrix, row: number, col: number): number {
  return a.data.byteOffset + 16 * indexOf(a, row, col);
}

function sweep(h: Matrix, first: number, last: number, shift: Complex, z: Matrix | undefined): void {
  const { rotateComplex } = schurKernel();
  const [top, endCol] = z ? [0, h.cols] : [first, last + 1];
  const rotation = new Rotation();
  for (let k = first; k < last; k++) {
    const col = Math.max(first, k - 1);
    const x = k === first ? COMPLEX.subtract(elementOf(COMPLEX, h, k, k), shift) : elementOf(COMPLEX, h, k, col);
    const y = elementOf(COMPLEX, h, k + 1, col);
    rotation.aim(COMPLEX.modulus(x), COMPLEX.modulus(y));
    const { c } = rotation;
    const s = COMPLEX.times(COMPLEX.multiply(phase(COMPLEX, x), COMPLEX.conjugate(phase(COMPLEX, y))), rotation.s);
    rotateComplex(endCol - col, addressAt(h, k, col), addressAt(h, k + 1, col), 16 * h.colStep, c, s.re, s.im);
    if (k > first) setElement(COMPLEX, h, k + 1, col, { re: 0, im: 0 });
    rotateComplex(Math.min(k + 2, last) + 1 - top, addressAt(h, top, k), addressAt(h, top, k + 1), 16, c, s.re, -s.im);
    if (z) rotateComplex(z.rows, addressAt(z, 0, k), addressAt(z, 0, k + 1), 16, c, s.re, -s.im);
  }
}

function complexSchur(h: Matrix, { low, high }: Window, { re, im }: Spectrum, z?: Matrix): number {
  const size = largestMagnitude(asReal(COMPLEX, windowOf(h, { low, high })));
  const element = (row: number, col: number): Complex => elementOf(COMPLEX, h, row, col);
  let sweepsLeft = sweepLimit(h.rows);
  for (let last = high - 1, sweeps = 0; last >= low; ) {
    const first = splitBlock(COMPLEX, h, low, last, deflationFloor(sweeps, size));
    if (first === last) {
      ({ re: re[last], im: im[last] } = elementOf(COMPLEX, h, last, last));
      last--;
      sweeps = 0;
    } else if (sweepsLeft-- === 0) return last + 1;
    else sweep(h, first, last, singleShift(element, last, sweeps++), z);
  }
  return 0;
}

export const COMPLEX_SCHUR: SchurMethod<Complex> = {
  field: COMPLEX,
  triangularize: complexSchur,
  substitute: triangularVectors,
};
