// The QZ method for real A x = λ B x (Moler and Stewart, 1973). It does what the QR iteration would do to A B⁻¹, but by
// rotating the rows and columns of A and B, so B is never inverted and may be singular. Both end up triangular, but for
// a 2 by 2 block in A for each complex pair. Matrices are in the shared memory, and scaled to about 1.
import { type Field, REAL } from '../dense/field.ts';
import { elementOf, setElement } from '../dense/field-elements.ts';
import { clearBelowDiagonal, indexOf } from '../dense/field-matrix.ts';
import { applyReflectors } from '../dense/householder.ts';
import type { Matrix } from '../dense/matrix.ts';
import { VANISHING } from '../dense/scaling.ts';
import { factorQr } from '../factor/qr.ts';
import { deflationFloor, doubleShiftColumn, type Elements, splitBlock, sweepLimit } from './deflation.ts';
import type { Pencil, RotatedPencil } from './pencil.ts';
import { eigenvaluePair } from './two-by-two.ts';

/** Eigenvalues as the quotients (re + i im) / beta. */
export interface Quotients {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly beta: Float64Array;
}

function get(m: Matrix, row: number, col: number): number {
  return m.data[indexOf(m, row, col)];
}

/** Makes A Hessenberg and B triangular. */
export function reducePencil<T>(field: Field<T>, pencil: Pencil): void {
  const { a, b } = pencil;
  const n = a.rows;
  const tau = new Float64Array(n);
  factorQr(field, b, tau);
  applyReflectors(field, b, tau, a, true);
  clearBelowDiagonal(field, b);
  for (let col = 0; col < n - 2; col++) {
    for (let row = n - 1; row > col + 1; row--) {
      pencil.zeroByRows(a, row, col);
      pencil.zeroByColumns(b, row, row - 1, n);
    }
  }
}

/** If B's diagonal has a negligible element in the block, moves it to the top and splits it off there. */
export function splitOffInfinite<T>(
  field: Field<T>,
  pencil: Pencil,
  first: number,
  last: number,
  floor: number,
): boolean {
  const { a, b } = pencil;
  let k = first;
  while (k <= last && field.size(elementOf(field, b, k, k)) > floor) k++;
  if (k > last) return false;
  setElement(field, b, k, k, field.fromReal(0));
  for (; k > first; k--) {
    pencil.zeroByColumns(b, k - 1, k - 1, k + 2);
    if (k < last) pencil.zeroByRows(a, k + 1, k - 1);
  }
  pencil.zeroByRows(a, first + 1, first);
  return true;
}

/** The elements of A B⁻¹, as far as the 2 by 2 block of B at row k tells them. */
function quotientAt({ a, b }: RotatedPencil, k: number): Elements {
  return (row, col) => {
    const carried = col === k + 1 ? (get(a, row, k) / get(b, k, k)) * get(b, k, col) : 0;
    return (get(a, row, col) - carried) / get(b, col, col);
  };
}

function sweep(pencil: RotatedPencil, first: number, last: number, sweeps: number): void {
  const { a, b } = pencil;
  const [x, y, z] = doubleShiftColumn(quotientAt(pencil, first), quotientAt(pencil, last - 1), first, last, sweeps);
  const length = pencil.rotateRows(first + 2, first, y, z);
  pencil.zeroByColumns(b, first + 2, first + 1, first + 4);
  pencil.rotateRows(first + 1, first, x, length);
  pencil.zeroByColumns(b, first + 1, first, first + 4);
  for (let k = first + 1; k < last; k++) {
    for (let row = Math.min(k + 2, last); row > k; row--) {
      pencil.zeroByRows(a, row, k - 1);
      pencil.zeroByColumns(b, row, row - 1, k + 4);
    }
  }
}

/**
 * Makes the Hessenberg A quasi-triangular, dropping elements of A and B up to the two floors. Returns 0, or the
 * position from 1 of the last eigenvalue not reached.
 */
export function iteratePencil(pencil: RotatedPencil, floorOfA: number, floorOfB: number): number {
  let sweepsLeft = sweepLimit(pencil.a.rows);
  for (let last = pencil.a.rows - 1, sweeps = 0; last > 0; ) {
    const first = splitBlock(REAL, pencil.a, 0, last, Math.max(floorOfA, deflationFloor(sweeps, 1)));
    if (first >= last - 1) {
      last = first - 1;
      sweeps = 0;
    } else if (!splitOffInfinite(REAL, pencil, first, last, Math.max(floorOfB, VANISHING))) {
      if (sweepsLeft-- === 0) return last + 1;
      sweep(pencil, first, last, sweeps++);
    }
  }
  return 0;
}

/** Makes the 2 by 2 block of B at row k diagonal, after which A B⁻¹ is known to the last bit of each element. */
function diagonalizeBlock(pencil: RotatedPencil, k: number): void {
  const { b } = pencil;
  const size = Math.hypot(get(b, k, k), get(b, k, k + 1), get(b, k + 1, k + 1));
  const [p, q, r] = [get(b, k, k) / size, get(b, k, k + 1) / size, get(b, k + 1, k + 1) / size];
  // This angle makes the columns orthogonal, with the longer one first.
  const angle = Math.atan2(2 * p * q, p * p - q * q - r * r) / 2;
  pencil.rotateColumns(k, k + 2, Math.cos(angle), -Math.sin(angle));
  pencil.zeroByRows(b, k + 1, k);
  b.data[indexOf(b, k, k + 1)] = 0;
}

/** Makes the 2 by 2 block at row k triangular, by turning the null vector of A - λ B into its first column. */
function splitRealPair(pencil: RotatedPencil, k: number, value: number): void {
  const { a, b } = pencil;
  const weight = Math.max(1, Math.abs(value));
  const shifted = (row: number, col: number): number => (get(a, row, col) - value * get(b, row, col)) / weight;
  const rowSize = (row: number): number => Math.hypot(shifted(row, k), shifted(row, k + 1));
  const blockSize = (m: Matrix): number =>
    Math.hypot(get(m, k, k), get(m, k + 1, k), get(m, k, k + 1), get(m, k + 1, k + 1));
  const row = rowSize(k) >= rowSize(k + 1) ? k : k + 1;
  pencil.rotateColumns(k, k + 2, shifted(row, k + 1), shifted(row, k));
  // The first columns are now parallel; the relatively longer one tells their direction better.
  const [guide, other] = Math.abs(value) * blockSize(b) > blockSize(a) ? [a, b] : [b, a];
  pencil.zeroByRows(guide, k + 1, k);
  other.data[indexOf(other, k + 1, k)] = 0;
}

/** Splits the 2 by 2 block at row k if its eigenvalues are real, and otherwise records them. Returns which it did. */
function resolveBlock(
  pencil: RotatedPencil,
  k: number,
  floor: number,
  { re, im, beta }: Quotients,
): 'real' | 'complex' {
  if (splitOffInfinite(REAL, pencil, k, k + 1, floor)) return 'real';
  diagonalizeBlock(pencil, k);
  if (splitOffInfinite(REAL, pencil, k, k + 1, floor)) return 'real';
  const m = quotientAt(pencil, k);
  const pair = eigenvaluePair(m(k, k), m(k, k + 1), m(k + 1, k), m(k + 1, k + 1));
  if (pair.im === 0) {
    splitRealPair(pencil, k, pair.second);
    return 'real';
  }
  // Triangular form would put on B's diagonal the length of B x for a unit eigenvector x, and the rest of det B.
  // EISPACK gives that length second. B x has elements as the square roots of those beside the diagonal of A B⁻¹.
  const [upper, lower] = [Math.sqrt(Math.abs(m(k, k + 1))), Math.sqrt(Math.abs(m(k + 1, k)))];
  const [first, second] = [Math.abs(get(pencil.b, k, k)), Math.abs(get(pencil.b, k + 1, k + 1))];
  beta[k + 1] = Math.hypot(upper, lower) / Math.hypot(upper / first, lower / second);
  beta[k] = (first / beta[k + 1]) * second;
  [re[k], re[k + 1]] = [pair.first * beta[k], pair.first * beta[k + 1]];
  [im[k], im[k + 1]] = [pair.im * beta[k], -pair.im * beta[k + 1]];
  return 'complex';
}

/** Leaves 2 by 2 blocks in the quasi-triangular A only for complex pairs, and reads off the eigenvalues. */
export function readQuotients(pencil: RotatedPencil, floorOfB: number, values: Quotients): void {
  const { a, b } = pencil;
  for (let k = 0; k < a.rows; k++) {
    const isBlock = k + 1 < a.rows && get(a, k + 1, k) !== 0;
    if (isBlock && resolveBlock(pencil, k, Math.max(floorOfB, VANISHING), values) === 'complex') k++;
    else {
      values.re[k] = get(b, k, k) < 0 ? -get(a, k, k) : get(a, k, k);
      values.im[k] = 0;
      values.beta[k] = Math.abs(get(b, k, k));
    }
  }
}
