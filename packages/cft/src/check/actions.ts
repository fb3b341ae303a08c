// The executable statements that stand alone, and so may follow a logical IF.
import type * as syntax from '../syntax/tree.ts';
import {
  checkArguments,
  checkInteger,
  checkReference,
  checkValue,
  firstElement,
  procedureNamed,
} from './expressions.ts';
import type { Flow } from './flow.ts';
import { checkInputOutput, libraryCall } from './input-output.ts';
import { asText, asWord, converted, warnOfMerge } from './operators.ts';
import type { Scope } from './scope.ts';
import { describeType, hollerithConstant, integerConstant, isWholeArray, referenceTo } from './types.ts';
import type { Action, Expression, Label, Reference, Unit } from './unit.ts';

function assignment(scope: Scope, flow: Flow, target: syntax.Designator, node: syntax.Expression): Action {
  const reference = checkReference(scope, target);
  const value = checkValue(scope, node);
  flow.noteStore(target, reference.variable);
  warnOfMerge(scope, node, value, reference.type);
  return {
    kind: 'assign',
    target: isWholeArray(reference) ? firstElement(scope, target, reference) : reference,
    value: converted(scope, node, value, reference.type),
  };
}

function labelVariable(scope: Scope, name: syntax.Name): Reference {
  const variable = scope.variable(name);
  if (variable.type !== 'integer' || variable.bounds.length > 0)
    scope.fail(name, `${name.name} must be an INTEGER variable to hold a label`);
  return referenceTo(variable);
}

/** The variable holds the label's number, so a wild value is an error with a message, not a wild jump. */
function assignedGoTo(scope: Scope, flow: Flow, name: syntax.Name, listed: readonly syntax.LabelUse[] = []): void {
  const value = labelVariable(scope, name);
  const uses = [...flow.assignedLabels(value.variable).map((label) => ({ label, at: name.at })), ...listed];
  // Preprocessors leave such jumps in code that is never reached, and CFT took them.
  if (uses.length === 0) scope.warning(name, `no ASSIGN statement gives ${name.name} a label to go to`);
  const cases = new Map(uses.map((use) => [use.label, flow.target(use)]));
  flow.add(name, { kind: 'switch', value, cases: [...cases].sort(([a], [b]) => a - b) });
  flow.add(
    name,
    libraryCall('ABORT', [hollerithConstant(`GO TO ${name.name}: it holds no label from an ASSIGN`, 'L')]),
  );
}

function branchingIf(scope: Scope, where: syntax.Located, node: syntax.Expression, labels: readonly Label[]): Action[] {
  const value = asWord(scope, node, checkValue(scope, node));
  const [first, second] = labels;
  if (value.type === 'character' || value.type === 'complex' || (value.type === 'logical' && labels.length === 3))
    scope.fail(node, `an IF with ${labels.length} labels cannot test ${describeType(value.type)}`);
  if (value.type !== 'logical')
    return [{ kind: 'sign test', value, labels: labels.length === 3 ? labels : [first, second, first] }];
  const place = scope.place(where);
  return [
    { kind: 'if', branches: [{ place, condition: value, body: [{ kind: 'goto', label: first, place }] }] },
    { kind: 'goto', label: second },
  ];
}

function call(scope: Scope, flow: Flow, routine: syntax.Designator): Action {
  if (routine.substring) scope.fail(routine, 'a subroutine has no substrings');
  const list = routine.list ?? [];
  const returns = list.flatMap((node) => {
    if (node.kind !== 'star') return [];
    return flow.target({ label: node.label ?? scope.fail(node, "a label must follow this '*'"), at: node.at });
  });
  const args = checkArguments(
    scope,
    routine,
    list.filter(({ kind }) => kind !== 'star'),
  );
  return { kind: 'call', procedure: procedureNamed(scope, routine), args, returns };
}

/** CFT shows a bare word as it is written, even if a number has that name. A CHARACTER name gives its value. */
function haltingText(scope: Scope, node: syntax.Expression): Expression {
  if (node.kind === 'name' && !node.list && !node.substring) {
    const record = scope.names.get(node.name);
    if (!record || (record.declared ?? scope.implicitType(node.name)).type !== 'character') {
      scope.extension(node, 'text without quotes');
      return asText(hollerithConstant(node.name));
    }
  }
  return asText(checkValue(scope, node));
}

function halt(scope: Scope, verb: 'STOP' | 'PAUSE', node: syntax.Expression | undefined): Action {
  const text = node ? haltingText(scope, node) : hollerithConstant(' ');
  if (node && text.type !== 'character') scope.fail(node, `${verb} takes digits or text`);
  return libraryCall(`$${verb}`, [text]);
}

/** RETURN, and END too. In a main program it ends the step. */
export function checkReturn(scope: Scope, flow: Flow, unit: Unit['kind'], node?: syntax.Expression): Action {
  if (node && unit !== 'SUBROUTINE') scope.fail(node, 'only a subroutine has alternate returns');
  for (const { loop } of flow.blocks()) if (loop) loop.isLeft = true;
  return unit === 'PROGRAM'
    ? libraryCall('$END', [])
    : { kind: 'return', alternate: node && checkInteger(scope, node) };
}

export function checkAction(
  scope: Scope,
  flow: Flow,
  unit: Unit['kind'],
  where: syntax.Located,
  action: syntax.Action,
): void {
  switch (action.kind) {
    case 'CONTINUE':
      break;
    case 'assignment':
      flow.add(where, assignment(scope, flow, action.target, action.value));
      break;
    case 'ASSIGN':
      flow.checkAssignable(action.label);
      flow.add(where, {
        kind: 'assign',
        target: labelVariable(scope, action.variable),
        value: integerConstant(action.label.label),
      });
      break;
    case 'GO TO':
      flow.add(where, { kind: 'goto', label: flow.target(action.label) });
      break;
    case 'computed GO TO':
      flow.add(where, {
        kind: 'switch',
        value: checkInteger(scope, action.value),
        cases: action.labels.map((use, i) => [i + 1, flow.target(use)]),
      });
      break;
    case 'assigned GO TO':
      assignedGoTo(scope, flow, action.variable, action.labels);
      break;
    case 'branching IF':
      for (const part of branchingIf(
        scope,
        where,
        action.value,
        action.labels.map((use) => flow.target(use)),
      ))
        flow.add(where, part);
      break;
    case 'CALL':
      flow.add(where, call(scope, flow, action.routine));
      break;
    case 'RETURN':
      flow.add(where, checkReturn(scope, flow, unit, action.value));
      break;
    case 'STOP':
    case 'PAUSE':
      flow.add(where, halt(scope, action.kind, action.value));
      break;
    default:
      checkInputOutput(scope, flow, where, action);
  }
}
