// The units on runs of words. Steps are in bytes, so a step of 0 repeats a scalar. The result may be an operand.
import {
  ADD,
  DIVIDE,
  ITERATE,
  MULTIPLY,
  MULTIPLY_HALF,
  MULTIPLY_ROUNDED,
  RECIPROCAL,
  SUBTRACT,
} from '../../src/arithmetic/operations';
import { add, subtract } from './add';
import { addPairs } from './add-pairs';
import { rangeErrorIn, SIGN } from './fields';
import { iterate, multiply, multiplyHalf, multiplyRounded } from './multiply';
import { reciprocal } from './reciprocal';

/** Inlined with a constant operation, so each loop holds one unit and no choice. @inline */
function loop(operation: i32, count: u32, a: usize, aStep: usize, b: usize, bStep: usize, result: usize): u32 {
  let errors: u32 = 0;
  for (const end = result + (count << 3); result !== end; result += 8) {
    const x = load<u64>(a);
    const y = load<u64>(b);
    let z: u64;
    if (operation === ADD) z = add(x, y);
    else if (operation === SUBTRACT) z = subtract(x, y);
    else if (operation === MULTIPLY) z = multiply(x, y);
    else if (operation === MULTIPLY_HALF) z = multiplyHalf(x, y);
    else if (operation === MULTIPLY_ROUNDED) z = multiplyRounded(x, y);
    else if (operation === ITERATE) z = iterate(x, y);
    else if (operation === RECIPROCAL) z = reciprocal(x);
    else {
      // Division is four instructions, and any of them may be the one out of range.
      const estimate = reciprocal(y);
      const correction = iterate(estimate, y);
      const inverse = multiply(correction, estimate);
      z = multiplyRounded(inverse, x);
      errors |= rangeErrorIn(estimate) | rangeErrorIn(correction) | rangeErrorIn(inverse);
    }
    store<u64>(result, z);
    errors |= rangeErrorIn(z);
    a += aStep;
    b += bStep;
  }
  return errors;
}

/** Returns 1 if any element had a range error. */
export function operate(operation: i32, count: u32, a: usize, aStep: usize, b: usize, bStep: usize, to: usize): u32 {
  if (operation === ADD || operation === SUBTRACT) {
    const done = addPairs(count >> 1, operation === ADD ? 0 : SIGN, a, aStep, b, bStep, to);
    count -= done;
    a += done * aStep;
    b += done * bStep;
    to += done << 3;
  }
  switch (operation) {
    case ADD:
      return loop(ADD, count, a, aStep, b, bStep, to);
    case SUBTRACT:
      return loop(SUBTRACT, count, a, aStep, b, bStep, to);
    case MULTIPLY:
      return loop(MULTIPLY, count, a, aStep, b, bStep, to);
    case MULTIPLY_HALF:
      return loop(MULTIPLY_HALF, count, a, aStep, b, bStep, to);
    case MULTIPLY_ROUNDED:
      return loop(MULTIPLY_ROUNDED, count, a, aStep, b, bStep, to);
    case ITERATE:
      return loop(ITERATE, count, a, aStep, b, bStep, to);
    case RECIPROCAL:
      return loop(RECIPROCAL, count, a, aStep, b, bStep, to);
    default:
      return loop(DIVIDE, count, a, aStep, b, bStep, to);
  }
}
