// Gives expressions their types, and finds what each name in them stands for.
import { CosError, parseCray, parseCrayDouble } from '@coslib/word';
import { DEEPEST_EXPRESSION, LARGEST_STATEMENT, MOST_ARGUMENTS } from '../limits.ts';
import type * as syntax from '../syntax/tree.ts';
import { evaluate, type Known } from './evaluate.ts';
import { type Intrinsic, intrinsicNamed, LIBRARY_TYPES } from './intrinsic-table.ts';
import { entryOfIntrinsic, intrinsicCall, valueCall } from './intrinsics.ts';
import { asWord, binary, converted, operation, unary } from './operators.ts';
import type { NameRecord, Scope, StatementFunction } from './scope.ts';
import {
  ALL_ONES,
  constant,
  describeType,
  external,
  hollerithConstant,
  integerConstant,
  isWholeArray,
  linkedName,
  numberIn,
  wordsIn,
} from './types.ts';
import { type Argument, ASSUMED_LENGTH, type Expression, type Procedure, type Reference, type Type } from './unit.ts';

/** A call by value has S1 to S7 for its operands. */
const MOST_VALUE_WORDS = 7;

function realConstant(scope: Scope, where: syntax.Located, text: string): Expression {
  try {
    const isDouble = text.includes('D') && scope.settings.doubleIsDouble;
    return isDouble ? constant('double', ...parseCrayDouble(text)) : constant('real', parseCray(text));
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    return scope.fail(where, 'the constant is beyond the largest real, which is about 5.4E2465');
  }
}

function spend(scope: Scope, where: syntax.Located, depth: number, size: number): void {
  const { cost } = scope;
  cost.depth = Math.max(cost.depth, depth);
  cost.size += size;
  if (depth > DEEPEST_EXPRESSION)
    scope.fail(where, `operators nest at most ${DEEPEST_EXPRESSION} deep; split the expression`);
  if (cost.size > LARGEST_STATEMENT)
    scope.fail(
      where,
      `a statement has at most ${LARGEST_STATEMENT} operators and operands, with those of its statement functions`,
    );
}

/** A single value: anything but a whole array. `depth` is the number of operators that wait for it. */
export function checkValue(scope: Scope, node: syntax.Expression, depth: number = 0): Expression {
  spend(scope, node, depth, 1);
  switch (node.kind) {
    case 'binary':
      return binary(
        scope,
        node,
        node.operator,
        checkValue(scope, node.left, depth + 1),
        checkValue(scope, node.right, depth + 1),
      );
    case 'name': {
      const value = checkName(scope, node, depth);
      return isWholeArray(value) ? firstElement(scope, node, value) : value;
    }
    case 'integer':
      return integerConstant(node.value);
    case 'real':
      return realConstant(scope, node, node.text);
    case 'logical':
      return constant('logical', node.value ? ALL_ONES : 0n);
    case 'quoted':
      return { kind: 'text', type: 'character', value: node.value };
    case 'hollerith':
      return hollerithConstant(node.value, node.form);
    case 'bits':
      return constant('boolean', node.value);
    case 'complex': {
      const parts = [node.re, node.im].map((part) =>
        converted(scope, part, checkConstant(scope, part, depth + 1), 'real'),
      );
      return operation('complex', 'complex', ...parts);
    }
    case 'unary':
      return unary(scope, node, node.operator, checkValue(scope, node.operand, depth + 1));
    case 'parentheses': {
      const value = checkValue(scope, node.operand, depth + 1);
      // Parentheses make a copy, which a procedure cannot change.
      return value.kind === 'reference' ? operation('copy', value.type, value) : value;
    }
    case 'star':
      return scope.fail(node, "a value is needed here, not '*'");
  }
}

/** CFT lets trailing subscripts be left off, even all of them. Later compilers would mean the whole array. */
export function firstElement(scope: Scope, where: syntax.Name, array: Reference): Reference {
  scope.warning(where, `${where.name} has no subscripts, so only its first element is meant`);
  return { ...array, subscripts: array.variable.bounds.map(({ lower }) => lower) };
}

export function checkInteger(scope: Scope, node: syntax.Expression, depth: number = 0): Expression {
  const value = checkValue(scope, node, depth);
  if (value.type === 'real' || value.type === 'double') scope.extension(node, 'a real in place of an integer');
  return converted(scope, node, value, 'integer');
}

export function checkCondition(scope: Scope, node: syntax.Expression): Expression {
  const value = checkValue(scope, node);
  if (value.type === 'boolean')
    scope.warning(node, 'this Boolean is true only if its sign bit is set; compare it with 0');
  else if (value.type !== 'logical') scope.fail(node, `a condition must be LOGICAL, not ${describeType(value.type)}`);
  return value;
}

/** With a `type`, the value is converted as by an assignment. */
export function checkConstant(scope: Scope, node: syntax.Expression, depth: number = 0, type?: Type): Known {
  const variable = firstVariable(scope, node);
  if (variable) scope.fail(variable, `a constant is needed here, and ${variable.name} is no PARAMETER`);
  const value = checkValue(scope, node, depth);
  return (
    evaluate(type ? converted(scope, node, value, type) : value) ??
    scope.fail(node, 'this has no constant value: it overflows, divides by zero, or calls a function')
  );
}

/** Looks before the name is resolved, since resolving it would make it a variable for good. */
function firstVariable(scope: Scope, root: syntax.Expression): syntax.Name | undefined {
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop() as syntax.Expression;
    if (node.kind === 'binary') pending.push(node.right, node.left);
    else if (node.kind === 'unary' || node.kind === 'parentheses') pending.push(node.operand);
    else if (node.kind === 'name' && !node.list && scope.names.get(node.name)?.meaning?.kind !== 'constant')
      return node;
  }
  return undefined;
}

export function checkIntegerConstant(scope: Scope, node: syntax.Expression): number {
  const value = asWord(scope, node, checkConstant(scope, node));
  if (value.type !== 'integer' && value.type !== 'boolean')
    scope.fail(node, `an integer is needed here, not ${describeType(value.type)}`);
  return numberIn(value) as number;
}

/** A variable, an element, a substring or a whole array. */
export function checkReference(scope: Scope, node: syntax.Designator, depth: number = 0): Reference {
  const { name, list, substring } = node;
  const variable = scope.variable(node);
  const { bounds, type, length } = variable;
  if (list && bounds.length === 0) scope.fail(node, `${name} is not an array; is its DIMENSION missing?`);
  if (list && (list.length > bounds.length || list.length === 0))
    scope.fail(
      node,
      `${name} has ${bounds.length} dimension${bounds.length === 1 ? '' : 's'}, but is given ${list.length} subscripts`,
    );
  if (list && list.length < bounds.length) scope.extension(node, 'leaving off subscripts');
  const subscripts = list
    ? bounds.map(({ lower }, i) => (list[i] ? checkInteger(scope, list[i], depth + 1) : lower))
    : [];
  const isChecked = typeof scope.checked === 'boolean' ? scope.checked : scope.checked.has(name);
  if (substring === undefined) return { kind: 'reference', type, variable, subscripts, isChecked };
  if (type !== 'character' || (!list && bounds.length > 0))
    scope.fail(
      node,
      bounds.length > 0 && !list
        ? 'FORTRAN 77 has no sections of arrays'
        : `${name} is not CHARACTER, so it has no substrings`,
    );
  const [first, last] = [substring.first, substring.last].map((end) => end && checkInteger(scope, end, depth + 1));
  const most = length === ASSUMED_LENGTH ? Number.POSITIVE_INFINITY : length;
  if ((numberIn(first) ?? 1) < 1 || (numberIn(last) ?? 1) > most)
    scope.warning(node, `this substring reaches outside ${name}`);
  return { kind: 'reference', type, variable, subscripts, substring: { first, last }, isChecked };
}

/** Anything that starts with a name, a whole array included. */
export function checkName(scope: Scope, node: syntax.Designator, depth: number = 0): Expression {
  if (scope.bound.has(node.name)) return checkReference(scope, node, depth);
  const record = scope.record(node);
  const { meaning } = record;
  if (meaning?.kind === 'constant') {
    if (node.list || node.substring)
      scope.fail(node, `${node.name} is a PARAMETER, so it has no elements or substrings`);
    return meaning.value;
  }
  if (node.list === undefined || record.dimensions) return checkReference(scope, node, depth);
  if (node.substring) scope.fail(node, `${node.name} is not an array; is its DIMENSION missing?`);
  if (meaning?.kind === 'statement function') return useStatementFunction(scope, node, meaning, depth);
  const intrinsic = intrinsicOf(scope, node, record);
  if (intrinsic === undefined) return callFunction(scope, node, record, depth);
  const args = node.list.map((arg) =>
    node.name === 'LOC' || node.name === 'LEN' ? checkData(scope, arg, depth + 1) : checkValue(scope, arg, depth + 1),
  );
  return intrinsicCall(scope, node, intrinsic, args);
}

/** The intrinsic function that a reference means, if it means one. */
function intrinsicOf(scope: Scope, node: syntax.Designator, record: NameRecord): Intrinsic | undefined {
  const intrinsic = intrinsicNamed(node.name);
  if (intrinsic === undefined || record.meaning?.kind === 'intrinsic') return intrinsic;
  if (record.meaning || record.isDummy || record.isEntry || record.isInCommon) return undefined;
  if (scope.ownFunctions.has(node.name)) {
    const count = node.list?.length ?? 0;
    if (count < intrinsic.least || count > intrinsic.most) return undefined;
    scope.warning(node, `this is the intrinsic ${node.name}; to call the one in this source, declare it EXTERNAL`);
  }
  record.meaning = { kind: 'intrinsic' };
  return intrinsic;
}

function useStatementFunction(
  scope: Scope,
  node: syntax.Designator,
  defined: StatementFunction,
  depth: number,
): Expression {
  const { type, length, dummies, body, cost } = defined;
  const list = node.list ?? [];
  if (list.length !== dummies.length)
    scope.fail(node, `${node.name} takes ${dummies.length} arguments, not ${list.length}`);
  spend(scope, node, depth + cost.depth + 1, cost.size);
  scope.cost.calls += cost.calls;
  const values = list.map((arg, i) => converted(scope, arg, checkValue(scope, arg, depth + 1), dummies[i].type));
  return { kind: 'binding', type, length, dummies, values, body };
}

/** The procedure that a name in a call stands for. */
export function procedureNamed(scope: Scope, name: syntax.Name): Procedure {
  const record = scope.record(name);
  scope.cost.calls++;
  if (record.isEntry && !scope.hasStack)
    scope.fail(name, `${name.name} calls itself, which needs RECURSIVE in its heading, or ALLOC=STACK`);
  // A dummy procedure that was only passed on so far looks like a variable.
  const isSettled =
    record.meaning?.kind === 'external' || record.isEntry || (record.isDummy && record.meaning && !record.dimensions);
  if (!isSettled) scope.define(name, { kind: 'external' });
  return record.isDummy ? { kind: 'procedure', name: name.name, isDummy: true } : external(name.name);
}

function callFunction(scope: Scope, node: syntax.Designator, record: NameRecord, depth: number): Expression {
  if (record.meaning?.kind === 'variable' && !record.isDummy && !record.isEntry)
    scope.fail(node, `${node.name} is not an array; is its DIMENSION missing?`);
  const procedure = procedureNamed(scope, node);
  const isLibrary = !record.declared && !record.isDummy && !scope.ownFunctions.has(node.name);
  const known = isLibrary ? LIBRARY_TYPES[node.name] : undefined;
  const { type, length } = known ? { type: known, length: 0 } : scope.typeOf(node);
  if (type === 'character' && length === ASSUMED_LENGTH)
    scope.fail(node, `${node.name} must be given a length here, not (*)`);
  const list = node.list ?? [];
  if (!record.isCalledByValue)
    return { kind: 'call', type, length, procedure, args: checkArguments(scope, node, list, depth) };
  scope.cost.calls--;
  const operands = list.map((arg) => asWord(scope, arg, checkValue(scope, arg, depth + 1)));
  const words = operands.reduce((total, operand) => total + wordsIn(operand.type), 0);
  if (words > MOST_VALUE_WORDS || [{ type }, ...operands].some((value) => value.type === 'character'))
    scope.fail(node, `a VFUNCTION takes at most ${MOST_VALUE_WORDS} words of arguments, and no CHARACTER values`);
  return valueCall(linkedName(node.name), type, operands);
}

/** A value or a whole array. */
export function checkData(scope: Scope, node: syntax.Expression, depth: number = 0): Expression {
  return node.kind === 'name' ? checkName(scope, node, depth) : checkValue(scope, node, depth);
}

function checkArgument(scope: Scope, node: syntax.Expression, depth: number): Argument {
  const isBare = node.kind === 'name' && !node.list && !node.substring && !scope.bound.has(node.name);
  const record = isBare ? scope.record(node) : undefined;
  if (node.kind !== 'name' || record === undefined) return checkData(scope, node, depth);
  if (record.meaning?.kind === 'external' || (record.isEntry && !scope.isFunction))
    return record.isDummy ? { kind: 'procedure', name: node.name, isDummy: true } : external(node.name);
  if (record.meaning?.kind !== 'intrinsic') return checkData(scope, node, depth);
  const entry = entryOfIntrinsic(scope, node.name, intrinsicNamed(node.name) as Intrinsic);
  return external(entry ?? scope.fail(node, `the intrinsic function ${node.name} cannot be passed as an argument`));
}

export function checkArguments(
  scope: Scope,
  call: syntax.Located,
  list: readonly syntax.Expression[],
  depth: number = 0,
): Argument[] {
  if (list.length >= MOST_ARGUMENTS) scope.fail(call, `a call has at most ${MOST_ARGUMENTS - 1} arguments`);
  return list.map((node) => checkArgument(scope, node, depth + 1));
}
