// What an operation gives for constant inputs, exactly as the machine would find it.
import {
  type CrayStatus,
  crayAdd,
  crayIterate,
  crayMultiply,
  crayMultiplyRounded,
  crayReciprocal,
  craySubtract,
} from '@coslib/word';
import type { Operation } from './ir.ts';

const shiftCount = (count: bigint): bigint => (count < 0n || count > 64n ? 64n : count);

function result(operation: Operation, [a, b]: readonly bigint[], status: CrayStatus): bigint | undefined {
  switch (operation) {
    case 'add':
      return a + b;
    case 'subtract':
      return a - b;
    case 'multiply':
      return a * b;
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'eqv':
      return ~(a ^ b);
    case 'shiftLeft':
      return a << shiftCount(b);
    case 'shiftRight':
      return a >> shiftCount(b);
    case 'floatAdd':
      return crayAdd(a, b, status);
    case 'floatSubtract':
      return craySubtract(a, b, status);
    case 'floatMultiply':
      return crayMultiply(a, b, status);
    case 'roundedMultiply':
      return crayMultiplyRounded(a, b, status);
    case 'iterate':
      return crayIterate(a, b, status);
    case 'reciprocal':
      return crayReciprocal(a, status);
    case 'widen':
    case 'narrow':
      return a;
    default:
      return undefined;
  }
}

/** Undefined where the instruction must run, as it must to raise its floating-point error. The width is not cut. */
export function fold(operation: Operation, inputs: readonly bigint[]): bigint | undefined {
  const status = { rangeError: false };
  const value = result(operation, inputs, status);
  return status.rangeError ? undefined : value;
}
