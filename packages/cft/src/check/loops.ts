// The control of a DO loop, written or implied.
import type * as syntax from '../syntax/tree.ts';
import { checkValue } from './expressions.ts';
import type { Flow } from './flow.ts';
import { converted } from './operators.ts';
import type { Scope } from './scope.ts';
import { describeType, integerConstant, numberIn, referenceTo } from './types.ts';
import type { Loop } from './unit.ts';

/** A loop with an empty body. */
export function checkLoop(
  scope: Scope,
  flow: Flow,
  control: syntax.LoopControl,
  vectorising: Loop['vectorising'],
): Loop {
  const name = control.variable;
  const variable = scope.variable(name);
  const { type } = variable;
  if (variable.bounds.length > 0) scope.misuse(name, 'the variable of a loop');
  if (type !== 'integer' && type !== 'real' && type !== 'double')
    scope.fail(name, `the variable of a loop cannot be ${describeType(type)}`);
  flow.noteStore(name, variable);
  const [start, end, step] = [control.start, control.end, control.step].map((node) =>
    converted(scope, node ?? name, node ? checkValue(scope, node) : integerConstant(1), type),
  );
  if (numberIn(step) === 0) scope.fail(control.step as syntax.Located, 'the step of a loop cannot be 0');
  return {
    kind: 'do',
    variable: referenceTo(variable),
    start,
    end,
    step,
    body: [],
    runsAtLeastOnce: scope.settings.oneTripLoops,
    vectorising,
    isEntered: false,
    isLeft: false,
    hasCalls: vectorising === 'implied loop',
    changesVariable: false,
  };
}
