// Works out constant expressions, in the Cray's arithmetic, so that a PARAMETER has the bits that code would give it.
import {
  type CrayDoubleWords,
  type CrayStatus,
  crayAdd,
  crayDoubleAdd,
  crayDoubleDivide,
  crayDoubleMultiply,
  crayDoubleSubtract,
  crayIterate,
  crayMultiply,
  crayMultiplyRounded,
  crayReciprocal,
  craySubtract,
  crayToNumber,
  numberToCray,
  parseCray,
  parseCrayDouble,
} from '@coslib/word';
import { EXPONENT_BIAS, exponentOf } from '@coslib/word/library';
import { LONGEST_TEXT } from '../limits.ts';
import { ALL_ONES, constant, integerConstant, multipliedOut, REAL_ONE, signed } from './types.ts';
import type { Constant, Expression, Operation, Operator, Text, Type, Variable } from './unit.ts';

export type Known = Constant | Text;
type Words = readonly bigint[];

const SIGN = 1n << 63n;
const COEFFICIENT = (1n << 48n) - 1n;

/** Set by an operation that has no result, such as a division by zero. */
const status: CrayStatus = { rangeError: false };

function noResult(): bigint {
  status.rangeError = true;
  return 0n;
}

const plus = (a: bigint, b: bigint): bigint => crayAdd(a, b, status);
const minus = (a: bigint, b: bigint): bigint => craySubtract(a, b, status);
const times = (a: bigint, b: bigint): bigint => crayMultiplyRounded(a, b, status);

function reciprocal(y: bigint): bigint {
  const estimate = crayReciprocal(y, status);
  return crayMultiply(crayIterate(y, estimate), estimate, status);
}

interface Field {
  add(a: Words, b: Words): Words;
  subtract(a: Words, b: Words): Words;
  multiply(a: Words, b: Words): Words;
  divide(a: Words, b: Words): Words;
}

const onDoubles =
  (operation: typeof crayDoubleAdd): Field['add'] =>
  (a, b) =>
    operation(a as CrayDoubleWords, b as CrayDoubleWords, status);

const INTEGERS: Field = {
  add: ([a], [b]) => [a + b],
  subtract: ([a], [b]) => [a - b],
  multiply: ([a], [b]) => [BigInt.asUintN(64, a * b)],
  divide: ([a], [b]) => [b === 0n ? noResult() : signed(a) / signed(b)],
};
const REALS: Field = {
  add: ([a], [b]) => [plus(a, b)],
  subtract: ([a], [b]) => [minus(a, b)],
  multiply: ([a], [b]) => [times(a, b)],
  divide: ([a], [b]) => [a === REAL_ONE ? reciprocal(b) : times(reciprocal(b), a)],
};
const DOUBLES: Field = {
  add: /* @__PURE__ */ onDoubles(crayDoubleAdd),
  subtract: /* @__PURE__ */ onDoubles(crayDoubleSubtract),
  multiply: /* @__PURE__ */ onDoubles(crayDoubleMultiply),
  divide: /* @__PURE__ */ onDoubles(crayDoubleDivide),
};
const COMPLEXES: Field = {
  add: ([a, b], [c, d]) => [plus(a, c), plus(b, d)],
  subtract: ([a, b], [c, d]) => [minus(a, c), minus(b, d)],
  multiply: ([a, b], [c, d]) => [minus(times(a, c), times(b, d)), plus(times(a, d), times(b, c))],
  divide([a, b], [c, d]) {
    const scale = reciprocal(plus(times(c, c), times(d, d)));
    return [times(scale, plus(times(a, c), times(b, d))), times(scale, minus(times(b, c), times(a, d)))];
  },
};

function fieldOf(type: Type): Field {
  return type === 'real' ? REALS : type === 'double' ? DOUBLES : type === 'complex' ? COMPLEXES : INTEGERS;
}

function truncate(real: bigint): bigint {
  const bits = exponentOf(real) - EXPONENT_BIAS;
  if (bits > 63) return noResult();
  const size = bits <= 0 ? 0n : (real & COEFFICIENT) << BigInt(bits - 48);
  return real & SIGN ? -size : size;
}

function convert({ type: from, words: [first] }: Constant, to: Type): Words {
  if (to === 'integer') return [truncate(first)];
  if (to === 'double' && from === 'integer') return parseCrayDouble(String(signed(first)));
  const real = from === 'integer' ? parseCray(String(signed(first))) : first;
  return to === 'real' ? [real] : [real, 0n];
}

function negate({ type, words }: Constant): Words {
  if (type === 'integer' || type === 'boolean') return [-words[0]];
  return words.map((word, i) => (word === 0n || (i === 1 && type === 'double') ? word : word ^ SIGN));
}

function integerPower(base: bigint, count: bigint): bigint {
  if (base * base <= 1n) return base ** (count === 0n ? 0n : 2n + (count & 1n));
  if (count < 0n) return 0n;
  return count < 64n && signed(base ** count) === base ** count ? base ** count : noResult();
}

/** A real is raised in double precision and then rounded, since the library's RTOI% rounds only once. */
function power({ type, words }: Constant, exponent: Constant): Words {
  if (exponent.type !== 'integer') {
    const value = crayToNumber(words[0], { saturate: true }) ** crayToNumber(exponent.words[0], { saturate: true });
    return [type === 'real' && Number.isFinite(value) ? numberToCray(value) : noResult()];
  }
  const count = signed(exponent.words[0]);
  if (count <= 0n && words.every((word) => word === 0n)) return [noResult()];
  if (type === 'integer') return [integerPower(signed(words[0]), count)];
  const product = multipliedOut(words, exponent, fieldOf(type).multiply);
  if (product) return product;
  const field = type === 'complex' ? COMPLEXES : DOUBLES;
  const one = [REAL_ONE, 0n];
  let result: Words = one;
  for (const bit of (count < 0n ? -count : count).toString(2)) {
    result = field.multiply(result, result);
    if (bit === '1') result = field.multiply(result, [words[0], words[1] ?? 0n]);
  }
  if (count < 0n) result = field.divide(one, result);
  if (type !== 'real') return result;
  const lastPlace = (result[0] & ~COEFFICIENT) | 1n;
  return [result[1] >> 47n === 1n ? plus(result[0], lastPlace) : result[0]];
}

function isLess(a: Known, b: Known): boolean {
  if (a.kind === 'text' || b.kind === 'text') {
    const [x, y] = [(a as Text).value, (b as Text).value];
    return x.padEnd(y.length) < y.padEnd(x.length);
  }
  return signed(fieldOf(a.type).subtract(a.words, b.words)[0]) < 0n;
}

function isEqual(a: Known, b: Known): boolean {
  if (a.kind === 'text' || b.kind === 'text') return !isLess(a, b) && !isLess(b, a);
  return a.words.every((word, i) => word === b.words[i]);
}

function compare(operator: Operator, [a, b]: readonly Known[]): boolean | undefined {
  switch (operator) {
    case '.LT.':
      return isLess(a, b);
    case '.GT.':
      return isLess(b, a);
    case '.LE.':
      return !isLess(b, a);
    case '.GE.':
      return !isLess(a, b);
    case '.EQ.':
      return isEqual(a, b);
    case '.NE.':
      return !isEqual(a, b);
    default:
      return undefined;
  }
}

function onWords({ operator, type }: Operation, operands: readonly Constant[]): Words | undefined {
  const [a, b] = operands;
  const [x, y] = [a.words[0], b?.words[0]];
  const isShiftCount = b !== undefined && y <= 64n;
  switch (operator) {
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
      return fieldOf(type)[operator](a.words, b.words);
    case 'remainder':
      return [y === 0n ? noResult() : signed(x) % signed(y)];
    case 'power':
      return power(a, b);
    case 'negate':
      return negate(a);
    case 'abs':
      return x & SIGN ? negate(a) : a.words;
    case 'max':
    case 'min':
      return operands.reduce((best, next) => (isLess(best, next) === (operator === 'max') ? next : best)).words;
    case 'convert':
      return convert(a, type);
    case 'copy':
      return a.words;
    case 'complex':
      return [x, y];
    case 'and':
      return [x & y];
    case 'or':
      return [x | y];
    case 'xor':
      return [x ^ y];
    case 'eqv':
      return [~(x ^ y)];
    case 'not':
      return [~x];
    case 'shiftLeft':
      return isShiftCount ? [x << y] : undefined;
    case 'shiftRight':
      return isShiftCount ? [x >> y] : undefined;
    case 'rotate':
      return isShiftCount ? [(x << y) | (x >> (64n - y))] : undefined;
    case 'mask':
      return x > 128n ? undefined : [x < 64n ? ALL_ONES << (64n - x) : ALL_ONES >> (x - 64n)];
    default:
      return undefined;
  }
}

/** The result of an operation on known values. It is undefined if there is none, or if only code can find it. */
export function operate(operation: Operation, operands: readonly Known[]): Known | undefined {
  const { operator, type } = operation;
  const [first] = operands;
  if (first === undefined) return undefined;
  status.rangeError = false;
  const truth = compare(operator, operands);
  if (truth !== undefined) return constant('logical', truth ? ALL_ONES : 0n);
  if (first.kind === 'text') {
    if (operator === 'length') return integerConstant(first.value.length);
    if (operator === 'code') return integerConstant(first.value.charCodeAt(0));
    const value = operands.map((operand) => (operand as Text).value).join('');
    const isText = operator === 'concatenate' || operator === 'copy';
    return isText && value.length <= LONGEST_TEXT ? { kind: 'text', type: 'character', value } : undefined;
  }
  if (operator === 'character')
    return { kind: 'text', type: 'character', value: String.fromCharCode(Number(first.words[0] & 255n)) };
  const words = onWords(operation, operands as Constant[]);
  return words && !status.rangeError ? constant(type, ...words) : undefined;
}

/** The value of an expression, or undefined if it is not constant. `counters` has those of a DATA statement's loops. */
export function evaluate(expression: Expression, counters?: ReadonlyMap<Variable, Known>): Known | undefined {
  if (expression.kind === 'constant' || expression.kind === 'text') return expression;
  if (expression.kind === 'reference') return counters?.get(expression.variable);
  if (expression.kind !== 'operation') return undefined;
  const operands = expression.operands.map((operand) => evaluate(operand, counters));
  return operands.includes(undefined) ? undefined : operate(expression, operands as Known[]);
}
