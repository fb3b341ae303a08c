// A symmetric band matrix to tridiagonal form by plane rotations, without ever filling it in (Schwarz, 1968).

import type { Matrix } from '../dense/matrix.ts';
import { Rotation, type RotationSink } from '../dense/rotation.ts';
import { columnOf, scaleMatrix, scaleToUnit } from '../dense/scaling.ts';
import { rotate } from '../vector/strided.ts';
import { type Band, bandMatrix, copyDiagonals } from './band.ts';

/** Zeroes element (row, col) of a lower triangle against the one above, by a similarity. It was not zero. */
function annihilate(a: Matrix, width: number, row: number, col: number, rotation: Rotation): void {
  const { data, colStep, rows: n } = a;
  const target = row + col * colStep;
  data[target - 1] = rotation.aim(data[target - 1], data[target]);
  data[target] = 0;
  const { c, s } = rotation;
  rotate(row - col - 2, data, target - 1 + colStep, colStep, data, target + colStep, colStep, c, s, -s, c);
  const upper = (row - 1) * (colStep + 1);
  const lower = upper + colStep + 1;
  const moved = s * (data[lower] - data[upper]) + 2 * c * data[upper + 1];
  data[upper] += s * moved;
  data[lower] -= s * moved;
  data[upper + 1] = c * moved - data[upper + 1];
  rotate(Math.min(width, n - 1 - row), data, upper + 2, 1, data, lower + 1, 1, c, s, -s, c);
}

/**
 * Reduces a symmetric band matrix to tridiagonal form in O(n² width) time, and returns that as a band matrix. Each
 * rotation leaves one element outside the band, which the following ones chase off the end.
 */
export function reduceBand(band: Band, rotations: RotationSink | undefined): Matrix {
  const { n, width } = band;
  const a = bandMatrix(n, width + 1, 0);
  const elements = columnOf(a.data, 0, a.data.length);
  copyDiagonals(band, 0, width, a);
  const factor = scaleToUnit(elements) || 1;
  const rotation = new Rotation();
  for (let j = 0; j < n - 2; j++) {
    for (let i = Math.min(j + width, n - 1); i > j + 1; i--) {
      for (let row = i, col = j; row < n && a.data[row + col * a.colStep] !== 0; col = row - 1, row += width) {
        annihilate(a, width, row, col, rotation);
        rotations?.add(row - 1, row, rotation.c, rotation.s);
      }
    }
  }
  scaleMatrix(elements, 1 / factor);
  return a;
}
