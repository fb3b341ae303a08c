export { formatCray, formatCrayDouble, parseCray, parseCrayDouble } from './decimal-text.ts';
export { crayDoubleToDigits, crayToDigits, type DecimalDigits, digitsToCray, digitsToCrayDouble } from './digits.ts';
export { crayDoubleAdd, crayDoubleDivide, crayDoubleMultiply, crayDoubleSubtract } from './double.ts';
export type { CrayDoubleWords } from './format.ts';
export {
  type CrayOperand,
  crayAddArray,
  crayDivideArray,
  crayIterateArray,
  crayMultiplyArray,
  crayMultiplyHalfArray,
  crayMultiplyRoundedArray,
  crayReciprocalArray,
  craySubtractArray,
} from './unit-arrays.ts';
export {
  type CrayStatus,
  crayAdd,
  crayDivide,
  crayIterate,
  crayMultiply,
  crayMultiplyHalf,
  crayMultiplyRounded,
  crayReciprocal,
  craySubtract,
} from './units.ts';
