// The X-MP's floating-point units on single words. Each gives the hardware's result, also on a range error.
import { crayArithmeticKernel } from '../generated/cray-arithmetic.ts';
import { allocateBytes } from '../memory/allocator.ts';
import { viewAt } from '../memory/arrays.ts';
import { checkWordArgument } from './format.ts';
import { ADD, DIVIDE, ITERATE, MULTIPLY, MULTIPLY_HALF, MULTIPLY_ROUNDED, RECIPROCAL, SUBTRACT } from './operations.ts';

/** The floating-point error flag. An operation sets it on a range error and never clears it. */
export interface CrayStatus {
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

/** `a +F b`: no guard bit and no rounding. The operands need not be normalised; the sum is. */
export function crayAdd(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayAdd', ADD, a, b, status);
}

/** `a -F b`. */
export function craySubtract(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('craySubtract', SUBTRACT, a, b, status);
}

/** `a *F b`, from the truncated pyramid. With both exponents 0 it is the integer multiply. */
export function crayMultiply(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiply', MULTIPLY, a, b, status);
}

/** `a *R b`. */
export function crayMultiplyRounded(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiplyRounded', MULTIPLY_ROUNDED, a, b, status);
}

/** `a *H b`, rounded to 29 bits. */
export function crayMultiplyHalf(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayMultiplyHalf', MULTIPLY_HALF, a, b, status);
}

/** `a *I b`, which is 2 - a b when the product is close to 1. */
export function crayIterate(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayIterate', ITERATE, a, b, status);
}

/** `/H a`, good to about 30 bits. Zero is a range error. */
export function crayReciprocal(a: bigint, status?: CrayStatus): bigint {
  return operate('crayReciprocal', RECIPROCAL, a, 0n, status);
}

/** `a / b` by the compiler's four instructions. It may miss by 2.4 units, and x / x is not always 1. */
export function crayDivide(a: bigint, b: bigint, status?: CrayStatus): bigint {
  return operate('crayDivide', DIVIDE, a, b, status);
}
