// Whole expressions. Operands are worked out from left to right, and nothing is rearranged.
import { wordsIn } from '../check/types.ts';
import type { Binding, Expression, Operation, Reference } from '../check/unit.ts';
import type { Value } from './arithmetic.ts';
import { lowerCall } from './calls.ts';
import {
  assignText,
  descriptorOf,
  firstCode,
  firstWord,
  joined,
  lengthOf,
  locateCharacters,
  scratchCharacters,
} from './characters.ts';
import { isRelation, relationValue } from './conditions.ts';
import type { Characters, Context, Substitute, Text } from './context.ts';
import { addressOf } from './lists.ts';
import { loadValue, locate } from './locations.ts';
import { lowerOperation } from './operations.ts';

/** Text in new memory, cut or filled with blanks to a length. */
function fitted(context: Context, value: Expression, length: number): Characters {
  const result = scratchCharacters(context, context.code.s(length), length);
  assignText(context, result, piecesOf(context, value));
  return result;
}

/** Works out the arguments of a statement function, and has its dummies stand for them. */
function bind(context: Context, { dummies, values }: Binding): void {
  const substitutes = dummies.map(
    ({ type, length }, i): Substitute =>
      type === 'character' ? { text: fitted(context, values[i], length) } : { value: lowerValue(context, values[i]) },
  );
  for (const [i, dummy] of dummies.entries()) context.substitutes.set(dummy, substitutes[i]);
}

function operationValue(context: Context, operation: Operation): Value {
  const { operator, operands } = operation;
  if (isRelation(operation)) return [relationValue(context, operation)];
  if (operator === 'length') return [lengthOf(context, lowerText(context, operands[0]))];
  if (operator === 'code') return [firstCode(context, lowerText(context, operands[0]))];
  if (operator === 'location') {
    const reference = operands[0] as Reference;
    if (reference.variable.home.kind === 'bound') return [context.code.s(0)];
    const location =
      reference.type === 'character'
        ? firstWord(context, locateCharacters(context, reference))[0]
        : locate(context, reference);
    return [context.code.compute('widen', addressOf(context, location))];
  }
  const values: Value[] = [];
  for (const operand of operands) values.push(lowerValue(context, operand));
  return lowerOperation(context, operation, values);
}

/** Anything but CHARACTER. */
export function lowerValue(context: Context, expression: Expression): Value {
  switch (expression.kind) {
    case 'operation':
      return operationValue(context, expression);
    case 'reference':
      return loadValue(context, expression);
    case 'constant':
      return expression.words.map((word) => context.code.s(word));
    case 'value call': {
      const { name, operands, type, isPure } = expression;
      const inputs = operands.flatMap((operand) => lowerValue(context, operand));
      return context.arithmetic.callByValue(
        `${name.slice(0, 7)}%`,
        inputs,
        wordsIn(type),
        isPure ? 'nothing' : 'its own state',
      );
    }
    case 'call':
      return lowerCall(context, expression.procedure, expression.args, { words: wordsIn(expression.type) });
    case 'binding':
      bind(context, expression);
      return lowerValue(context, expression.body);
    case 'text':
      throw new TypeError('text has no value in words');
  }
}

/** The operands of a concatenation, or else the one text. */
export function piecesOf(context: Context, expression: Expression): Text[] {
  const isJoined = expression.kind === 'operation' && expression.operator === 'concatenate';
  return isJoined
    ? expression.operands.flatMap((operand) => piecesOf(context, operand))
    : [lowerText(context, expression)];
}

export function lowerText(context: Context, expression: Expression): Text {
  const { code } = context;
  switch (expression.kind) {
    case 'text':
      return expression.value;
    case 'reference':
      return locateCharacters(context, expression);
    case 'call': {
      const result = scratchCharacters(context, code.s(expression.length), expression.length);
      lowerCall(context, expression.procedure, expression.args, { hidden: descriptorOf(context, result) });
      return result;
    }
    case 'binding':
      bind(context, expression);
      return fitted(context, expression.body, expression.length);
    default: {
      const { operator, operands } = expression as Operation;
      if (operator === 'character') return { code: lowerValue(context, operands[0])[0] };
      return joined(context, piecesOf(context, operator === 'copy' ? operands[0] : expression));
    }
  }
}
