// Which frequency each element of a spectrum stands for, and the order that puts 0 in the middle.
import { badArgument, checkRange, describeValue, withScratch } from '@coslib/word/library';
import { copyOver, scratchOver } from '../algorithms/dense/field-matrix.ts';
import { block } from '../algorithms/dense/matrix.ts';
import { LONGEST_TRANSFORM } from '../algorithms/transform/transforms.ts';
import { fieldOf, given, readEither } from './input.ts';
import { writeOperand } from './output.ts';
import type { MatrixLike, OperandResult, VectorLike } from './types.ts';

function frequencyStep(routine: string, n: number, d: number): number {
  checkRange(routine, 'n', n, 1, LONGEST_TRANSFORM);
  if (!Number.isFinite(d) || d === 0)
    throw badArgument(routine, `d must be a finite number other than 0, not ${describeValue(d)}`);
  return 1 / (n * d);
}

/**
 * Gives the frequency of each element of `fft`'s result: 0, 1, 2 ... and then ... -2, -1, all divided by n d.
 *
 * @param n The length of the transform.
 * @param d The time between samples; 1 if left out.
 * @returns n frequencies, in cycles for each unit of `d`. For an even n the middle one is negative.
 * @throws `BAD_ARGUMENT` if `n` is not a whole number from 1 to 2^26, or `d` is 0 or not finite.
 */
export function fftfreq(n: number, d = 1): Float64Array {
  const step = frequencyStep('fftfreq', n, d);
  const frequencies = new Float64Array(n);
  for (let k = 0; k < n; k++) frequencies[k] = (2 * k < n ? k : k - n) * step;
  return frequencies;
}

/**
 * Gives the frequency of each element of `rfft`'s result: 0, 1, 2 ..., divided by n d.
 *
 * @param n The length of the real signal.
 * @param d The time between samples; 1 if left out.
 * @returns floor(n/2) + 1 frequencies, in cycles for each unit of `d`.
 * @throws `BAD_ARGUMENT` if `n` is not a whole number from 1 to 2^26, or `d` is 0 or not finite.
 */
export function rfftfreq(n: number, d = 1): Float64Array {
  const step = frequencyStep('rfftfreq', n, d);
  const frequencies = new Float64Array((n >> 1) + 1);
  for (let k = 0; k < frequencies.length; k++) frequencies[k] = k * step;
  return frequencies;
}

function rollList(x: Float64Array, first: number): Float64Array {
  const n = x.length;
  const rolled = new Float64Array(n);
  // Adding 0 clears -0, as in every other result.
  for (let i = first; i < n; i++) rolled[i - first] = x[i] + 0;
  for (let i = 0; i < first; i++) rolled[n - first + i] = x[i] + 0;
  return rolled;
}

/** Brings the row and the column that `middle` picks to the front. */
function roll<Result>(routine: string, x: unknown, middle: (length: number) => number): Result {
  if (x instanceof Float64Array) return rollList(x, middle(x.length)) as Result;
  const input = given(routine, 'x', x);
  const field = fieldOf(input);
  return withScratch((scratch) => {
    const copy = readEither(scratch, field, input, 'any');
    const { rows, cols } = copy;
    const rolled = scratchOver(field, scratch, rows, cols);
    const top = middle(rows);
    const left = middle(cols);
    const moveColumns = (from: number, to: number, count: number): void => {
      if (count === 0) return;
      copyOver(field, block(copy, top, from, rows - top, count), block(rolled, 0, to, rows - top, count));
      copyOver(field, block(copy, 0, from, top, count), block(rolled, rows - top, to, top, count));
    };
    moveColumns(left, 0, cols - left);
    moveColumns(0, cols - left, left);
    return writeOperand(field, input, rolled);
  });
}

/**
 * Rolls a spectrum so that its frequencies ascend, with 0 at position floor(n/2).
 *
 * @param x A vector, or a matrix, which is rolled both ways. Each number of a flat array is one element, so pass a
 *   complex spectrum as `{ re, im }`.
 * @returns The rolled copy, in the form of `x`.
 * @throws `BAD_ARGUMENT` if `x` is not a vector or a matrix of numbers.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function fftshift<X extends MatrixLike | VectorLike>(x: X): OperandResult<X> {
  return roll('fftshift', x, (length) => (length + 1) >> 1);
}

/**
 * Rolls a spectrum back so that frequency 0 is first. It undoes `fftshift`, from which it differs for an odd length.
 *
 * @param x A vector, or a matrix, which is rolled both ways. Each number of a flat array is one element, so pass a
 *   complex spectrum as `{ re, im }`.
 * @returns The rolled copy, in the form of `x`.
 * @throws `BAD_ARGUMENT` if `x` is not a vector or a matrix of numbers.
 * @throws `OUT_OF_MEMORY` or `NO_KERNEL_MEMORY` if there is no room for its working copies.
 */
export function ifftshift<X extends MatrixLike | VectorLike>(x: X): OperandResult<X> {
  return roll('ifftshift', x, (length) => length >> 1);
}
