// The bounds of arrays, once every name has its type.
import { MEMORY_WORDS } from '../limits.ts';
import type * as syntax from '../syntax/tree.ts';
import { evaluate } from './evaluate.ts';
import { checkInteger } from './expressions.ts';
import type { Scope } from './scope.ts';
import { elementCount, elementSize, integerConstant, numberIn } from './types.ts';
import type { Bound, Expression, Variable } from './unit.ts';

/** Subscripts are worked out in registers of 24 bits. */
const LARGEST_BOUND = 2 ** 23 - 1;

/** The first thing in a bound whose value is not there when the unit is entered. */
function unknownOnEntry(scope: Scope, value: Expression): string | undefined {
  if (value.kind === 'call') return 'a function';
  if (value.kind === 'operation' || value.kind === 'value call')
    return value.operands.map((operand) => unknownOnEntry(scope, operand)).find(Boolean);
  if (value.kind !== 'reference') return undefined;
  const record = scope.names.get(value.variable.name);
  const isEquivalenced = value.variable.home.kind === 'stored' && scope.equivalenced.has(value.variable.name);
  return record?.isDummy || record?.isInCommon || isEquivalenced ? undefined : value.variable.name;
}

function checkBound(scope: Scope, array: Variable, node: syntax.Expression): Expression {
  const checked = checkInteger(scope, node);
  const value = evaluate(checked) ?? checked;
  if (value.kind === 'constant') {
    if (Math.abs(numberIn(value) as number) > LARGEST_BOUND)
      scope.fail(node, `a bound is at most ${LARGEST_BOUND} in size`);
    return value;
  }
  if (array.home.kind === 'stored')
    scope.fail(node, `${array.name} is no dummy argument, so its bounds must be constant`);
  const unknown = unknownOnEntry(scope, value);
  if (unknown) scope.fail(node, `a bound cannot use ${unknown}, which is neither a dummy argument nor in a common`);
  return value;
}

function checkBounds(scope: Scope, array: Variable, { bounds = [] }: syntax.Declarator): Bound[] {
  return bounds.map(({ lower: first, upper: last }, i): Bound => {
    const lower = first ? checkBound(scope, array, first) : integerConstant(1);
    if (last.kind === 'star') {
      if (array.home.kind === 'stored' || i < bounds.length - 1)
        scope.fail(last, 'only the last bound of a dummy array can be *');
      return { lower, upper: undefined };
    }
    const upper = checkBound(scope, array, last);
    if ((numberIn(upper) ?? Number.NaN) < (numberIn(lower) ?? Number.NaN))
      scope.fail(last, 'the upper bound is below the lower');
    return { lower, upper };
  });
}

/** Makes the variable of every array, and gives it its bounds and its size. */
export function settleArrays(scope: Scope): void {
  const one = integerConstant(1);
  const arrays = [...scope.names.values()].flatMap(({ dimensions }) => {
    const array = dimensions && scope.within(dimensions.statement, () => scope.variable(dimensions.declarator));
    // These stand until the real ones are known, and for good if those have a mistake.
    if (array) array.bounds = dimensions.declarator.bounds?.map(() => ({ lower: one, upper: one })) ?? [];
    return array ? [{ array, ...dimensions }] : [];
  });
  for (const { array, statement, declarator } of arrays) {
    scope.within(statement, (): void => {
      const bounds = checkBounds(scope, array, declarator);
      const words = Math.ceil(((elementCount({ ...array, bounds }) ?? 0) * elementSize(array)) / 8);
      if (array.home.kind === 'stored') {
        if (words > MEMORY_WORDS)
          scope.fail(declarator, `${array.name} needs ${words} words, but the machine has ${MEMORY_WORDS}`);
        array.home.storage.words = words;
      }
      array.bounds = bounds;
    });
  }
}
