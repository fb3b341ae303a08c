// The X-MP's floating-point units on single words. Each gives the hardware's result, also on a range error.
import { crayArithmeticKernel } from '../generated/cray-arithmetic.ts';
import { allocateBytes } from '../memory/allocator.ts';
import { viewAt } from '../memory/arrays.ts';
import { checkWordArgument } from './format.ts';
import { ADD, DIVIDE, ITERATE, MULTIPLY, MULTIPLY_HALF, MULTIPLY_ROUNDED, RECIPROCAL, SUBTRACT } from './operations.ts';

/** The floating-point error flag. An operation sets it on a range error and never clears it. */
export interface CrayStatus {
  /** True once a result has overflowed or a divisor has been zero. */
  rangeError: boolean;
}

/** This thread's two operands and result. */
let cells: BigUint64Array | undefined;

export function flagRangeError(status: CrayStatus | undefined): void {
  // `map` passes an index here.
  if (typeof status === 'object' && status !== null) status.rangeError = true;
}

function operate(routine: string, operation: number, a: bigint, b: bigint, status?: CrayStatus): bigint {
  checkWordArgument(routine, 'a', a);
  checkWordArgument(routine, 'b', b);
  cells ??= viewAt(BigUint64Array, allocateBytes(24), 3);
  cells[0] = a;
  cells[1] = b;
  const at = cells.byteOffset;
  if (crayArithmeticKernel().operate(operation, 1, at, 0, at + 8, 0, at + 16)) flagRangeError(status);
  return cells[2];
}

/**
 * Adds Cray reals as the hardware does (`+F`), with no guard bit and no rounding.
 *
 * @param a One term, as a word.
 * @param b The other term, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns The normalised sum.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayAdd(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayAdd', ADD, a, b, status);
}

/**
 * Subtracts Cray reals as the hardware does (`-F`), with no guard bit and no rounding.
 *
 * @param a The real to subtract from, as a word.
 * @param b The real to subtract, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns The normalised difference.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function craySubtract(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('craySubtract', SUBTRACT, a, b, status);
}

/**
 * Multiplies Cray reals as the hardware does (`*F`), which leaves out the lowest partial products.
 *
 * @param a One factor, as a word.
 * @param b The other factor, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns The product, or with both exponents 0 the upper 48 bits of the integer product.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayMultiply(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiply', MULTIPLY, a, b, status);
}

/**
 * Multiplies Cray reals with the hardware's rounding (`*R`).
 *
 * @param a One factor, as a word.
 * @param b The other factor, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns The rounded product.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayMultiplyRounded(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiplyRounded', MULTIPLY_ROUNDED, a, b, status);
}

/**
 * Multiplies Cray reals in half precision, as the hardware does (`*H`).
 *
 * @param a One factor, as a word.
 * @param b The other factor, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns The product, rounded to 29 bits.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayMultiplyHalf(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiplyHalf', MULTIPLY_HALF, a, b, status);
}

/**
 * Computes the factor that refines a reciprocal, as the hardware does (`*I`).
 *
 * @param a A divisor, as a word.
 * @param b An estimate of its reciprocal, as a word.
 * @param status If given, its `rangeError` is set on overflow. The result is the hardware's even then.
 * @returns 2 - a × b, provided that the product is close to 1.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayIterate(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayIterate', ITERATE, a, b, status);
}

/**
 * Estimates the reciprocal of a Cray real as the hardware does (`/H`).
 *
 * @param a The real, normalised and not 0, as a word.
 * @param status If given, its `rangeError` is set on overflow or a zero divisor. The result is the hardware's even
 *   then.
 * @returns 1 / a, good to about 30 bits.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayReciprocal(a: bigint, status?: CrayStatus): bigint {
  return operate('crayReciprocal', RECIPROCAL, a, 0n, status);
}

/**
 * Divides Cray reals by the four instructions that CFT used.
 *
 * @param a The dividend, as a word.
 * @param b The divisor, normalised and not 0, as a word.
 * @param status If given, its `rangeError` is set on overflow or a zero divisor. The result is the hardware's even
 *   then.
 * @returns The quotient, which may miss by 2.4 units in the last place: x / x is not always 1.
 * @throws `BAD_ARGUMENT` if an operand is not a bigint from 0 to 2^64 - 1.
 */
export function crayDivide(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayDivide', DIVIDE, a, b, status);
}
