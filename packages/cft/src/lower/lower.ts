// The fourth stage: from a checked unit to the intermediate form.
import type { Branch, Label, Statement, Unit } from '../check/unit.ts';
import type { Temp } from '../ir/ir.ts';
import { Routine } from '../ir/routine.ts';
import type { Settings } from '../options.ts';
import { Arithmetic } from './arithmetic.ts';
import { lowerCall, parcelsForType } from './calls.ts';
import { assignText, locateCharacters } from './characters.ts';
import { branchIf } from './conditions.ts';
import type { Context } from './context.ts';
import { lowerEntry, lowerReturn } from './entries.ts';
import { lowerText, lowerValue, piecesOf } from './expressions.ts';
import { Layout } from './layout.ts';
import { storeValue } from './locations.ts';
import { lowerLoop } from './loops.ts';

type Cases = readonly (readonly [number, Label])[];

/** Up to this many cases are tried in turn, and more by halves. */
const MOST_CASES_IN_TURN = 4;

function lowerSwitch(context: Context, value: Temp, cases: Cases): void {
  const { code } = context;
  if (cases.length <= MOST_CASES_IN_TURN) {
    for (const [number, label] of cases)
      code.branch('zero', code.compute('xor', value, code.s(number)), context.labelOf(label));
    return;
  }
  const middle = cases.length >> 1;
  const [upper, after] = [code.newLabel(), code.newLabel()];
  code.branch('plus', code.compute('subtract', value, code.s(cases[middle][0])), upper);
  lowerSwitch(context, value, cases.slice(0, middle));
  code.jump(after);
  code.label(upper);
  lowerSwitch(context, value, cases.slice(middle));
  code.label(after);
}

function lowerIf(context: Context, branches: readonly Branch[]): void {
  const { code } = context;
  const after = code.newLabel();
  for (const [i, { place, condition, body }] of branches.entries()) {
    const isLast = i === branches.length - 1;
    const [only] = body;
    code.line = place.statement.lines[0];
    if (condition && body.length === 1 && only.kind === 'goto') {
      branchIf(context, condition, true, context.labelOf(only.label));
      continue;
    }
    const next = isLast ? after : code.newLabel();
    if (condition) branchIf(context, condition, false, next);
    lowerStatements(context, body);
    if (isLast) break;
    code.jump(after);
    code.label(next);
  }
  code.label(after);
}

function lowerStatement(context: Context, statement: Statement): void {
  const { code } = context;
  switch (statement.kind) {
    case 'assign': {
      const { target, value } = statement;
      if (target.type !== 'character') storeValue(context, target, lowerValue(context, value));
      else {
        const pieces = piecesOf(context, value);
        assignText(context, locateCharacters(context, target), pieces);
      }
      break;
    }
    case 'label':
      code.label(context.labelOf(statement.label));
      break;
    case 'goto':
      code.jump(context.labelOf(statement.label));
      break;
    case 'switch':
      lowerSwitch(context, lowerValue(context, statement.value)[0], statement.cases);
      break;
    case 'sign test': {
      const [word] = lowerValue(context, statement.value);
      const [negative, zero, positive] = statement.labels.map(context.labelOf);
      if (negative !== positive) code.branch('minus', word, negative);
      if (zero !== positive) code.branch('zero', word, zero);
      code.jump(positive);
      break;
    }
    case 'if':
      lowerIf(context, statement.branches);
      break;
    case 'while': {
      const [top, after] = [code.newLabel(), code.newLabel()];
      code.label(top);
      branchIf(context, statement.condition, false, after);
      lowerStatements(context, statement.body);
      code.jump(top);
      code.label(after);
      break;
    }
    case 'do':
      lowerLoop(context, statement, () => lowerStatements(context, statement.body));
      break;
    case 'call': {
      const { procedure, args, returns = [], itemType } = statement;
      const [taken] = lowerCall(context, procedure, args, { words: Math.min(1, returns.length), itemType });
      lowerSwitch(
        context,
        taken,
        returns.map((label, i) => [i + 1, label]),
      );
      break;
    }
    case 'output':
      context.arithmetic.callByValue(
        statement.entry,
        lowerValue(context, statement.value),
        0,
        'memory',
        parcelsForType(statement.value.type),
      );
      break;
    case 'entry':
      lowerEntry(context, statement.entry);
      break;
    case 'return':
      lowerReturn(context, statement.alternate);
      break;
  }
}

function lowerStatements(context: Context, statements: readonly Statement[]): void {
  for (const statement of statements) {
    context.code.line = statement.place.statement.lines[0];
    context.layout.endStatement();
    lowerStatement(context, statement);
  }
}

export function lower(unit: Unit, settings: Settings): Routine {
  const kind = unit.kind === 'PROGRAM' ? 'program' : unit.kind === 'BLOCK DATA' ? 'block data' : 'procedure';
  const routine = new Routine(unit.name, kind, unit.hasStack, unit.place.statement.lines[0]);
  routine.externals = unit.externals;
  const labels = new Map<Label, number>();
  const context: Context = {
    unit,
    settings,
    routine,
    code: routine.code,
    layout: new Layout(routine, unit.variables),
    arithmetic: new Arithmetic(routine, settings),
    substitutes: new Map(),
    loopDepths: new Map(),
    labelOf(label: Label): number {
      if (!labels.has(label)) labels.set(label, routine.code.newLabel());
      return labels.get(label) as number;
    },
    wordsOf: (expression) => lowerValue(context, expression),
    textOf: (expression) => lowerText(context, expression),
  };
  lowerStatements(context, unit.body);
  return routine;
}
