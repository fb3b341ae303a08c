// The double-shift QR iteration (Francis, 1962). Two shifts at a time keep the arithmetic real even when they are a
// complex pair. A Hessenberg matrix ends up triangular, but for a 2 by 2 block for each pair of complex eigenvalues.
// The sweeps run in kernels/schur/francis.ts.

import { type Scratch, withScratch } from '@coslib/word/library';
import { REAL } from '../dense/field.ts';
import { indexOf } from '../dense/field-matrix.ts';
import { isUneven, rowSizes } from '../dense/grading.ts';
import { block, type Matrix } from '../dense/matrix.ts';
import { forRanges } from '../dense/parallel.ts';
import { Rotation } from '../dense/rotation.ts';
import { largestMagnitude } from '../dense/scaling.ts';
import { addressOfMatrix } from '../dense/staging.ts';
import { schurKernel } from '../dense/swappable.ts';
import { rotate } from '../vector/strided.ts';
import { quasiTriangularVectors } from './back-substitution.ts';
import { deflationFloor, doubleShiftColumn, type Shifts, shiftedColumn, splitBlock, sweepLimit } from './deflation.ts';
import { deflateEarly } from './early-deflation.ts';
import { type Window, windowOf } from './householder-reductions.ts';
import type { SchurMethod, Spectrum } from './schur-method.ts';
import { eigenvaluePair } from './two-by-two.ts';

const RECORD_BYTES = 48;
const SWEEPS_A_BATCH = 16;

/** Early deflation pays in a matrix of this order, until the block at work has shrunk to the second. */
const LEAST_EARLY_ORDER = 160;
const LEAST_EARLY_BLOCK = 64;
/** It mixes a corner's rows in no order, which would cost a graded matrix digits. */
const GRADED_RATIO = 1e4;
/** After this many sweeps without a deflation it is given up, for the plain iteration can break any cycle. */
const EARLY_PATIENCE = 90;

/** Reflections that the Schur vectors have yet to undergo. */
class ReflectionLog {
  readonly #z: Matrix | undefined;
  readonly #address: number;
  readonly #capacity: number;
  #count = 0;

  constructor(scratch: Scratch, n: number, z: Matrix | undefined) {
    this.#z = z;
    this.#capacity = SWEEPS_A_BATCH * n;
    this.#address = scratch.bytes(RECORD_BYTES * this.#capacity);
  }

  /** The address for `count` more records. */
  reserve(count: number): number {
    if (this.#count + count > this.#capacity) this.flush();
    this.#count += count;
    return this.#address + RECORD_BYTES * (this.#count - count);
  }

  flush(): void {
    const [z, count] = [this.#z, this.#count];
    this.#count = 0;
    if (z === undefined) return;
    forRanges(schurKernel, 'applyReflections', z.rows, 10 * count * z.rows, 0, (row, rows) => {
      return [rows, addressOfMatrix(block(z, row, 0)), 8 * z.colStep, count, this.#address];
    });
  }
}

/** Makes triangular the 2 by 2 block at row k, which has the real eigenvector (lead, h[k + 1, k]). */
function splitPair(h: Matrix, z: Matrix, k: number, lead: number): void {
  const { data, colStep, cols: n } = h;
  const corner = indexOf(h, k, k);
  const rotation = new Rotation();
  rotation.aim(lead, data[corner + 1]);
  const { c, s } = rotation;
  rotate(n - k, data, corner, colStep, data, corner + 1, colStep, c, s, -s, c);
  rotate(k + 2, data, corner - k, 1, data, corner - k + colStep, 1, c, s, -s, c);
  rotate(z.rows, z.data, indexOf(z, 0, k), 1, z.data, indexOf(z, 0, k + 1), 1, c, s, -s, c);
  data[corner + 1] = 0;
}

/** The Schur form is quasi-triangular, with a 2 by 2 block for each complex pair. */
function realSchur(h: Matrix, { low, high }: Window, { re, im }: Spectrum, z?: Matrix): number {
  const { data, offset, colStep, cols: n } = h;
  const element = (row: number, col: number): number => data[offset + row + col * colStep];
  return withScratch((scratch) => {
    const log = new ReflectionLog(scratch, n, z);
    const realPairs: [number, number][] = [];
    const size = largestMagnitude(windowOf(h, { low, high }));
    let isEarly =
      high - low >= LEAST_EARLY_ORDER && !isUneven(rowSizes(REAL, windowOf(h, { low, high })), GRADED_RATIO);
    let shifts: Shifts[] = [];
    let sweepsLeft = sweepLimit(n);
    for (let last = high - 1, sweeps = 0; last >= low; ) {
      const first = splitBlock(REAL, h, low, last, deflationFloor(sweeps, size));
      if (first < last - 1) {
        if (isEarly && sweeps === EARLY_PATIENCE) [isEarly, sweeps] = [false, 0];
        if (!isEarly || last - first < LEAST_EARLY_BLOCK) shifts = [];
        else if (shifts.length === 0) {
          log.flush();
          const early = deflateEarly({ h, first, last, z }, realSchur);
          shifts = early.shifts;
          if (early.found > 0) continue;
        }
        if (sweepsLeft-- === 0) return last + 1;
        const [top, endCol] = z ? [0, n] : [first, last + 1];
        const next = shifts.shift();
        const column = next
          ? shiftedColumn(element, first, next)
          : doubleShiftColumn(element, element, first, last, sweeps);
        sweeps++;
        const records = log.reserve(last - first);
        schurKernel().chaseBulge(addressOfMatrix(h), 8 * colStep, first, last, top, endCol, ...column, records);
        continue;
      }
      if (first === last) [re[last], im[last]] = [element(last, last), 0];
      else {
        const [a, d] = [element(first, first), element(last, last)];
        const pair = eigenvaluePair(a, element(first, last), element(last, first), d);
        [re[first], re[last], im[first], im[last]] = [pair.first, pair.second, pair.im, 0 - pair.im];
        if (pair.im === 0) realPairs.push([first, pair.lead]);
      }
      last = first - 1;
      sweeps = 0;
    }
    log.flush();
    if (z) for (const [k, lead] of realPairs) splitPair(h, z, k, lead);
    return 0;
  });
}

export const REAL_SCHUR: SchurMethod<number> = {
  field: REAL,
  triangularize: realSchur,
  substitute: quasiTriangularVectors,
};
