// The types of operators, and the conversions that they imply.
import type { BinaryOperator, Located, Relation } from '../syntax/tree.ts';
import { type Known, operate } from './evaluate.ts';
import type { Scope } from './scope.ts';
import { constant, describeType, hollerithConstant, isArithmetic, NUDGE, numberIn, wordsIn } from './types.ts';
import type { Expression, Operation, Operator, Type } from './unit.ts';

const RANKS: readonly Type[] = ['boolean', 'integer', 'real', 'double', 'complex'];
const ARITHMETIC = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
const CONNECTIVES = { '.AND.': 'and', '.OR.': 'or', '.EQV.': 'eqv', '.NEQV.': 'xor' } as const;
const ROUNDED: readonly Operator[] = ['add', 'subtract', 'multiply', 'divide', 'power'];

/** An operation, or its value if that is known. Floating-point arithmetic is left to the code, which options change. */
export function operation(operator: Operator, type: Type, ...operands: Expression[]): Expression {
  const node: Operation = { kind: 'operation', type, operator, operands };
  const isKnown = operands.every(({ kind }) => kind === 'constant' || kind === 'text');
  const isExact = type === 'integer' || !ROUNDED.includes(operator);
  return (isKnown && isExact && operate(node, operands as Known[])) || node;
}

/** Where CHARACTER is not allowed, a quoted constant is Hollerith. Either must then fit in a word. */
export function asWord(scope: Scope, where: Located, value: Expression): Expression {
  const word = value.kind === 'text' ? hollerithConstant(value.value) : value;
  if (word.kind === 'constant' && word.type === 'boolean' && word.words.length > 1)
    scope.fail(where, 'text that is used as a number has at most 8 characters');
  if (word !== value) scope.extension(where, 'text used as a number');
  return word;
}

/** Where CHARACTER is wanted, a Hollerith constant will do. */
export function asText(value: Expression): Expression {
  return value.kind === 'constant' && value.hollerith
    ? { kind: 'text', type: 'character', value: value.hollerith }
    : value;
}

/** Raises each quotient in a real expression by a hair, as CFT did on the way to an integer. */
function nudged(value: Expression): Expression {
  if (value.kind !== 'operation' || value.type !== 'real') return value;
  const { operator, operands } = value;
  if (operator === 'divide')
    return operation(
      'divide',
      'real',
      operation('multiply', 'real', nudged(operands[0]), constant('real', NUDGE)),
      operands[1],
    );
  return ['add', 'subtract', 'multiply', 'negate', 'copy'].includes(operator)
    ? { ...value, operands: operands.map(nudged) }
    : value;
}

/** A value as another type, by the rules of assignment. A Boolean keeps its bits. */
export function converted(scope: Scope, where: Located, given: Expression, type: Type): Expression {
  const value = type === 'character' ? asText(given) : asWord(scope, where, given);
  if (value.type === type) return value;
  if (value.type === 'boolean' && wordsIn(type) === 1 && type !== 'character') return operation('copy', type, value);
  if (value.type === 'boolean' || !isArithmetic(value.type) || !isArithmetic(type))
    scope.fail(where, `${describeType(type)} is needed here, and cannot be made from ${describeType(value.type)}`);
  return operation('convert', type, type === 'integer' ? nudged(value) : value);
}

/** The type in which values of these types meet. Booleans alone meet as integers. */
export function commonType(operands: readonly Expression[]): Type {
  return RANKS[Math.max(1, ...operands.map(({ type }) => RANKS.indexOf(type)))];
}

function numbers(scope: Scope, where: Located, written: string, given: readonly Expression[]): Expression[] {
  const operands = given.map((operand) => asWord(scope, where, operand));
  const unfit = operands.find(({ type }) => !isArithmetic(type));
  if (unfit) {
    const hint = unfit.type === 'logical' && (written === '.EQ.' || written === '.NE.') ? '; use .EQV. or .NEQV.' : '';
    scope.fail(
      where,
      `${written} cannot take ${describeType(unfit.type)} and ${describeType(operands.find((other) => other !== unfit)?.type ?? 'integer')} operands${hint}`,
    );
  }
  return operands;
}

/** The CVMG functions give Booleans, so their sum is that of two integers, which is hardly ever meant. */
function isMergeOfReals(value: Expression): boolean {
  const isMerge = value.kind === 'operation' && (value.operator === 'ifMinus' || value.operator === 'ifZero');
  return isMerge && value.type === 'boolean' && value.operands[1].type === 'real';
}

export function warnOfMerge(scope: Scope, where: Located, value: Expression, type: Type): void {
  if (type === 'integer' && isMergeOfReals(value))
    scope.warning(where, 'a CVMG function gives a Boolean, so these reals are taken as integers, unconverted');
}

function balanced(scope: Scope, where: Located, written: string, given: readonly Expression[]): Expression[] {
  const operands = numbers(scope, where, written, given);
  const type = commonType(operands);
  warnOfMerge(scope, where, operands[0], type);
  return operands.map((operand) => converted(scope, where, operand, type));
}

function power(scope: Scope, where: Located, given: readonly Expression[]): Expression {
  const [base, exponent] = numbers(scope, where, '**', given);
  const isWhole = commonType([exponent]) === 'integer';
  const type = commonType([base, exponent]);
  // The library has entries for a real exponent of a double or a complex.
  const exponentType = isWhole
    ? 'integer'
    : exponent.type === 'real' || (type === 'complex' && exponent.type === 'double')
      ? 'real'
      : type;
  const raised = converted(scope, where, base, type);
  return operation('power', type, raised, converted(scope, where, exponent, exponentType));
}

export function relation(scope: Scope, where: Located, operator: Relation, given: readonly Expression[]): Expression {
  const texts = given.map(asText);
  if (texts.every(({ type }) => type === 'character') && given.some(({ type }) => type === 'character'))
    return operation(operator, 'logical', ...texts);
  const operands = balanced(scope, where, operator, given);
  if (operands[0].type === 'complex' && operator !== '.EQ.' && operator !== '.NE.')
    scope.fail(where, 'COMPLEX values have no order, so only .EQ. and .NE. compare them');
  return operation(operator, 'logical', ...operands);
}

/** Logical if the operands are, and otherwise a masking operation on all 64 bits. */
function connective(
  scope: Scope,
  where: Located,
  written: string,
  operator: Operator,
  given: readonly Expression[],
): Expression {
  if (given.every(({ type }) => type === 'logical')) return operation(operator, 'logical', ...given);
  const operands = given.map((operand) => asWord(scope, where, operand));
  if (operands.some(({ type }) => !isArithmetic(type) || wordsIn(type) > 1))
    scope.fail(where, `${written} cannot take ${operands.map(({ type }) => describeType(type)).join(' and ')}`);
  scope.extension(where, `${written} on numbers`);
  return operation(operator, 'boolean', ...operands);
}

function concatenation(scope: Scope, where: Located, given: readonly Expression[]): Expression {
  const operands = given.map(asText);
  const unfit = operands.find(({ type }) => type !== 'character');
  if (unfit) scope.fail(where, `// joins CHARACTER values, not ${describeType(unfit.type)}`);
  return operation('concatenate', 'character', ...operands);
}

export function binary(
  scope: Scope,
  where: Located,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): Expression {
  const given = [left, right];
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/': {
      const operands = balanced(scope, where, operator, given);
      if (operator === '/' && numberIn(operands[1]) === 0 && operands[1].type !== 'complex')
        scope.warning(where, 'this divides by zero');
      return operation(ARITHMETIC[operator], operands[0].type, ...operands);
    }
    case '**':
      return power(scope, where, given);
    case '//':
      return concatenation(scope, where, given);
    case '.AND.':
    case '.OR.':
    case '.EQV.':
    case '.NEQV.':
      return connective(scope, where, operator, CONNECTIVES[operator], given);
    default:
      return relation(scope, where, operator, given);
  }
}

export function unary(scope: Scope, where: Located, operator: '+' | '-' | '.NOT.', given: Expression): Expression {
  if (operator === '.NOT.') return connective(scope, where, operator, 'not', [given]);
  const operand = asWord(scope, where, given);
  if (!isArithmetic(operand.type)) scope.fail(where, `a sign cannot stand before ${describeType(operand.type)}`);
  return operation(operator === '-' ? 'negate' : 'copy', operand.type, operand);
}
