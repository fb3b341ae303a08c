// Changes to the triangular factor R of a least squares problem, by plane rotations, in O(p²) where factoring again
// would take O(p³) (Gill, Golub, Murray and Saunders, 1974). The columns of z are the problem's transformed right-hand
// sides, y holds their elements in the row that is added or removed, and rho the lengths of their residuals.
import { indexOf } from '../dense/field-matrix.ts';
import type { Matrix } from '../dense/matrix.ts';
import { type Givens, StoredRotations } from '../dense/rotation.ts';
import type { Columns } from './columns.ts';
import { substitute } from './substitution.ts';

export interface Problem<T> {
  readonly r: Columns<T>;
  readonly z: Matrix;
}

/** Rotation i zeroes the new row's element i against row i of R. */
export function addRow<T>(
  { r, z }: Problem<T>,
  givens: Givens<T>,
  x: Float64Array,
  y: Float64Array,
  rho: Float64Array,
  c: Float64Array,
  s: Float64Array,
): void {
  const { field, n: p } = r;
  const rotations = new StoredRotations(field, c, s);
  const rotateInto = (count: number, data: Float64Array, top: number, element: T): T => {
    for (let i = 0; i < count; i++) element = rotations.apply(i, data, top + i, element);
    return element;
  };
  for (let j = 0; j < p; j++) {
    rotations.generate(j, givens, r.data, r.at(j, j), rotateInto(j, r.data, r.at(0, j), field.get(x, j)));
  }
  for (let j = 0; j < z.cols; j++) {
    const rest = rotateInto(p, z.data, indexOf(z, 0, j), field.get(y, j));
    if (rho[j] >= 0) rho[j] = Math.hypot(rho[j], field.modulus(rest));
  }
}

/** With Rᴴ a = xᴴ, the rotations that take the unit vector (√(1 - |a|²), a) to its first axis split x off from R. */
export function removeRow<T>(
  { r, z }: Problem<T>,
  x: Float64Array,
  y: Float64Array,
  rho: Float64Array,
  c: Float64Array,
  s: Float64Array,
): number {
  const { field, n: p } = r;
  const rotations = new StoredRotations(field, c, s);
  for (let i = 0; i < p; i++) field.set(s, i, field.conjugate(field.get(x, i)));
  substitute(r, 'upper', true, s);
  const length = field.norm(p, s, 0, 1);
  if (!(length < 1)) return -1;

  let head = Math.sqrt((1 - length) * (1 + length));
  for (let i = p - 1; i >= 0; i--) {
    const next = Math.hypot(head, field.modulus(field.get(s, i)));
    c[i] = head / next;
    field.set(s, i, field.over(field.conjugate(field.get(s, i)), next));
    head = next;
  }
  const splitOff = new Float64Array(field.width);
  for (let j = 0; j < p; j++) {
    splitOff.fill(0);
    for (let i = j; i >= 0; i--) r.set(i, j, rotations.apply(i, splitOff, 0, r.get(i, j)));
  }

  let info = 0;
  for (let j = 0; j < z.cols; j++) {
    // Here the outcome of the rotations is known, so they are undone from the last.
    let rest = field.get(y, j);
    for (let i = 0, at = indexOf(z, 0, j); i < p; i++, at++) {
      const sine = field.get(s, i);
      const element = field.over(
        field.subtract(field.get(z.data, at), field.multiply(field.conjugate(sine), rest)),
        c[i],
      );
      field.set(z.data, at, element);
      rest = field.subtract(field.times(rest, c[i]), field.multiply(sine, element));
    }
    const removed = field.modulus(rest);
    if (removed > rho[j]) [rho[j], info] = [-1, 1];
    else if (removed !== 0) rho[j] *= Math.sqrt((1 - removed / rho[j]) * (1 + removed / rho[j]));
  }
  return info;
}

/** Moves column l to k (`job` 1) or column k to l (2), counted from 1, and rotates R back to a triangle. */
export function shiftColumns<T>(
  { r, z }: Problem<T>,
  givens: Givens<T>,
  k: number,
  l: number,
  c: Float64Array,
  s: Float64Array,
  job: number,
): void {
  const { field, data, n: p } = r;
  const { width } = field;
  const [first, last, count] = [k - 1, l - 1, l - k];
  const rotations = new StoredRotations(field, c, s);
  const upperRow = (i: number): number => (job === 1 ? last - 1 - i : first + i);
  const column = (j: number, rows: number): Float64Array => data.subarray(width * r.at(0, j), width * r.at(rows, j));
  /** Applies the rotations that lie within the first `rows` rows of a column. */
  const rotate = (array: Float64Array, top: number, rows: number): void => {
    for (let i = 0; i < count; i++) if (upperRow(i) + 1 < rows) rotations.applyToPair(i, array, top + upperRow(i));
  };

  const moved = new Float64Array(width * l);
  if (job === 1) {
    moved.set(column(last, l));
    for (let i = 0; i < count; i++)
      rotations.generate(i, givens, moved, upperRow(i), field.get(moved, upperRow(i) + 1));
    for (let j = last; j > first; j--) {
      column(j, j + 1)
        .fill(0)
        .set(column(j - 1, j));
      rotate(data, r.at(0, j), j + 1);
    }
    column(first, k).set(moved.subarray(0, width * k));
  } else {
    moved.set(column(first, k));
    for (let j = first; j < last; j++) {
      column(j, j + 1).set(column(j + 1, j + 1));
      rotate(data, r.at(0, j), j + 1);
      rotations.generate(j - first, givens, data, r.at(j, j), r.get(j + 1, j + 1));
    }
    rotate(moved, 0, l);
    column(last, l).set(moved);
  }
  for (let j = l; j < p; j++) rotate(data, r.at(0, j), l);
  for (let j = 0; j < z.cols; j++) rotate(z.data, indexOf(z, 0, j), l);
}
