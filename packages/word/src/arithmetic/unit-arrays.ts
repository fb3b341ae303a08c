// The floating-point units on arrays of words.
import { badArgument, checkArray } from '../checks.ts';
import { crayArithmeticKernel } from '../generated/cray-arithmetic.ts';
import { withScratch } from '../memory/scratch.ts';
import { addressOf } from '../memory/shared-memory.ts';
import { checkWordArgument } from './format.ts';
import { ADD, DIVIDE, ITERATE, MULTIPLY, MULTIPLY_HALF, MULTIPLY_ROUNDED, RECIPROCAL, SUBTRACT } from './operations.ts';
import { type CrayStatus, flagRangeError } from './units.ts';

/** An array of Cray words, or one word that serves for every element. */
export type CrayOperand = BigUint64Array | bigint;

/** Words copied at a time, few enough for three pieces to stay in the cache. */
const PIECE = 2048;

function lengthOf(routine: string, a: CrayOperand, b: CrayOperand): number {
  const lengths = Object.entries({ a, b }).flatMap(([name, operand]) => {
    if (typeof operand === 'bigint') checkWordArgument(routine, name, operand);
    else checkArray(routine, name, operand, BigUint64Array, 0);
    return typeof operand === 'bigint' ? [] : operand.length;
  });
  if (lengths.length === 0) throw badArgument(routine, 'an operand must be a BigUint64Array');
  if (lengths[0] !== lengths.at(-1)) throw badArgument(routine, `a has ${lengths[0]} words but b has ${lengths[1]}`);
  return lengths[0];
}

/** An operand that the result would overwrite before it is read is copied first. */
function safeFrom(result: BigUint64Array, operand: CrayOperand): CrayOperand {
  if (typeof operand === 'bigint') return operand;
  const sameMemory = operand.buffer === result.buffer || (addressOf(operand) !== 0 && addressOf(result) !== 0);
  const lead = result.byteOffset - operand.byteOffset;
  return sameMemory && lead > 0 && lead < operand.byteLength ? operand.slice() : operand;
}

/** The address of an operand's words from `start`, which go through `piece` unless the kernel can reach them. */
function stage(operand: CrayOperand, start: number, count: number, piece: BigUint64Array): number {
  if (typeof operand === 'bigint') piece[0] = operand;
  else if (addressOf(operand) !== 0) return operand.byteOffset + 8 * start;
  else piece.set(operand.subarray(start, start + count));
  return piece.byteOffset;
}

function operate(
  routine: string,
  operation: number,
  a: CrayOperand,
  b: CrayOperand,
  given: BigUint64Array | undefined,
  status: CrayStatus | undefined,
): BigUint64Array {
  const length = lengthOf(routine, a, b);
  const result = given ?? new BigUint64Array(length);
  checkArray(routine, 'result', result, BigUint64Array, length);
  const [left, right] = [safeFrom(result, a), safeFrom(result, b)];
  const [leftStep, rightStep] = [a, b].map((operand) => (typeof operand === 'bigint' ? 0 : 8));
  const inPlace = addressOf(result) !== 0;
  withScratch((scratch) => {
    const [leftPiece, rightPiece] = [scratch.array(BigUint64Array, PIECE), scratch.array(BigUint64Array, PIECE)];
    const output = scratch.array(BigUint64Array, PIECE);
    for (let start = 0; start < length; start += PIECE) {
      const count = Math.min(PIECE, length - start);
      const [x, y] = [stage(left, start, count, leftPiece), stage(right, start, count, rightPiece)];
      const to = inPlace ? result.byteOffset + 8 * start : output.byteOffset;
      if (crayArithmeticKernel().operate(operation, count, x, leftStep, y, rightStep, to)) flagRangeError(status);
      if (!inPlace) result.set(output.subarray(0, count), start);
    }
  });
  return result;
}

/**
 * Adds Cray reals as the hardware does (`+F`), with no guard bit and no rounding, for each element of two arrays.
 *
 * @param a One term: an array of words, or one word for every element.
 * @param b The other term: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: the normalised sum.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayAddArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayAddArray', ADD, a, b, result, status);
}

/**
 * Subtracts Cray reals as the hardware does (`-F`), with no guard bit and no rounding, for each element of two arrays.
 *
 * @param a The real to subtract from: an array of words, or one word for every element.
 * @param b The real to subtract: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: the normalised difference.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function craySubtractArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('craySubtractArray', SUBTRACT, a, b, result, status);
}

/**
 * Multiplies Cray reals as the hardware does (`*F`), which leaves out the lowest partial products, for each element of
 * two arrays.
 *
 * @param a One factor: an array of words, or one word for every element.
 * @param b The other factor: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: the product, or with both exponents 0 the upper 48 bits of the
 *   integer product.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayMultiplyArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayMultiplyArray', MULTIPLY, a, b, result, status);
}

/**
 * Multiplies Cray reals with the hardware's rounding (`*R`), for each element of two arrays.
 *
 * @param a One factor: an array of words, or one word for every element.
 * @param b The other factor: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: the rounded product.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayMultiplyRoundedArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayMultiplyRoundedArray', MULTIPLY_ROUNDED, a, b, result, status);
}

/**
 * Multiplies Cray reals in half precision, as the hardware does (`*H`), for each element of two arrays.
 *
 * @param a One factor: an array of words, or one word for every element.
 * @param b The other factor: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: the product, rounded to 29 bits.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayMultiplyHalfArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayMultiplyHalfArray', MULTIPLY_HALF, a, b, result, status);
}

/**
 * Computes the factor that refines a reciprocal, as the hardware does (`*I`), for each element of two arrays.
 *
 * @param a A divisor: an array of words, or one word for every element.
 * @param b An estimate of its reciprocal: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns `result`, or a new array. For each element: 2 - a × b, provided that the product is close to 1.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayIterateArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayIterateArray', ITERATE, a, b, result, status);
}

/**
 * Divides Cray reals by the four instructions that CFT used, for each element of two arrays.
 *
 * @param a The dividend: an array of words, or one word for every element.
 * @param b The divisor, normalised and not 0: an array of words, or one word for every element.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow or a zero divisor. The result is the hardware's even
 *   then.
 * @returns `result`, or a new array. For each element: the quotient, which may miss by 2.4 units in the last place: x /
 *   x is not always 1.
 * @throws `BAD_ARGUMENT` if neither operand is an array, their lengths differ, or `result` is too short.
 */
export function crayDivideArray(
  a: CrayOperand,
  b: CrayOperand,
  result?: BigUint64Array,
  status?: CrayStatus,
): BigUint64Array {
  return operate('crayDivideArray', DIVIDE, a, b, result, status);
}

/**
 * Estimates the reciprocal of a Cray real as the hardware does (`/H`), for each element of an array.
 *
 * @param a The reals, as words, each normalised and not 0.
 * @param result Receives the words, if given. It may overlap an operand.
 * @param status If given, its `rangeError` is set on overflow or a zero divisor. The result is the hardware's even
 *   then.
 * @returns `result`, or a new array. For each element: 1 / a, good to about 30 bits.
 * @throws `BAD_ARGUMENT` if `a` is not an array of words, or `result` is too short.
 */
export function crayReciprocalArray(a: BigUint64Array, result?: BigUint64Array, status?: CrayStatus): BigUint64Array {
  return operate('crayReciprocalArray', RECIPROCAL, a, 0n, result, status);
}
