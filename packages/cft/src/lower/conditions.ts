// Relations and other conditions. A logical is true if its sign bit is set.
import type { Expression, Operation } from '../check/unit.ts';
import type { Temp, Test } from '../ir/ir.ts';
import { comparableDescriptor, firstCode, lengthOf, shortWord } from './characters.ts';
import type { Context } from './context.ts';

/** A word, and the test that it passes if the condition holds. */
type Condition = readonly [test: Test, word: Temp];

const OPPOSITES: Readonly<Record<Test, Test>> = { zero: 'nonzero', nonzero: 'zero', plus: 'minus', minus: 'plus' };

export const isRelation = ({ operator }: Operation): boolean => operator[0] === '.';

function lowerRelation(context: Context, { operator, operands }: Operation): Condition {
  const { code, arithmetic } = context;
  const isEquality = operator === '.EQ.' || operator === '.NE.';
  let { type } = operands[0];
  let values: readonly (readonly Temp[])[];
  if (type === 'character') {
    const texts = operands.map(context.textOf);
    const areSingle = texts.every((text) => lengthOf(context, text).constant === 1n);
    const words = texts.map((text) =>
      isEquality ? shortWord(context, text) : areSingle ? firstCode(context, text) : undefined,
    );
    if (words.includes(undefined))
      return [
        'minus',
        arithmetic.callByValue(
          `$${operator.slice(1, 3)}`,
          texts.map((text) => comparableDescriptor(context, text)),
          1,
          'memory',
        )[0],
      ];
    [type, values] = ['integer', words.map((word) => [word as Temp])];
  } else values = operands.map(context.wordsOf);
  const [a, b] = values;
  if (isEquality)
    return [
      operator === '.EQ.' ? 'zero' : 'nonzero',
      a.map((word, i) => code.compute('xor', word, b[i])).reduce((x, y) => code.compute('or', x, y)),
    ];
  if (operator === '.LT.' || operator === '.GE.')
    return [operator === '.LT.' ? 'minus' : 'plus', arithmetic.difference(type, a, b)];
  return [operator === '.GT.' ? 'minus' : 'plus', arithmetic.difference(type, b, a)];
}

/** All ones or all zeros. */
export function relationValue(context: Context, relation: Operation): Temp {
  const { code } = context;
  const [test, word] = lowerRelation(context, relation);
  const choices = test === 'minus' || test === 'zero' ? [code.s(-1), code.s(0)] : [code.s(0), code.s(-1)];
  return code.compute(test === 'minus' || test === 'plus' ? 'ifMinus' : 'ifZero', word, ...choices);
}

/** Whether leaving an expression out could be noticed. */
function hasEffects(expression: Expression): boolean {
  switch (expression.kind) {
    case 'call':
      return true;
    case 'value call':
      return !expression.isPure || expression.operands.some(hasEffects);
    case 'operation':
      return expression.operands.some(hasEffects);
    case 'binding':
      return expression.values.some(hasEffects) || hasEffects(expression.body);
    case 'reference':
      return expression.subscripts.some(hasEffects);
    default:
      return false;
  }
}

/** Jumps to a label if a condition has the value `sense`. A second operand that cannot matter is not worked out. */
export function branchIf(context: Context, condition: Expression, sense: boolean, label: number): void {
  const { code } = context;
  const operation = condition.kind === 'operation' && condition.type === 'logical' ? condition : undefined;
  const { operator, operands = [] } = operation ?? {};
  if (operator === 'not') branchIf(context, operands[0], !sense, label);
  else if ((operator === 'and' || operator === 'or') && !hasEffects(operands[1])) {
    const settles = operator === 'or';
    const after = settles === sense ? label : code.newLabel();
    branchIf(context, operands[0], settles, after);
    branchIf(context, operands[1], sense, label);
    if (after !== label) code.label(after);
  } else {
    const [test, word]: Condition =
      operation && isRelation(operation) ? lowerRelation(context, operation) : ['minus', context.wordsOf(condition)[0]];
    code.branch(sense ? test : OPPOSITES[test], word, label);
  }
}
