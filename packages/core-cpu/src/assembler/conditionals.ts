// Conditional assembly. A test that fails skips a count of statements, or those up to the ELSE or ENDIF that has the
// test's own label. Skipped lines are only cut into fields, so they may hold anything.
import type { Context, Operation } from './context.ts';
import { parseExpression } from './expression.ts';
import { MOST_GENERATED } from './input.ts';
import { microText } from './micros.ts';
import { Section } from './section.ts';
import {
  choice,
  Fault,
  type Field,
  isCalled,
  optionalOperand,
  quoted,
  type Statement,
  slice,
  splitList,
} from './statement.ts';
import { isRegister } from './symbols.ts';
import { absolute, add, type Base, negate, type Value } from './value.ts';

const RELATIONS: Readonly<Record<string, (order: number) => boolean>> = {
  LT: (order): boolean => order < 0,
  LE: (order): boolean => order <= 0,
  EQ: (order): boolean => order === 0,
  NE: (order): boolean => order !== 0,
  GE: (order): boolean => order >= 0,
  GT: (order): boolean => order > 0,
};

/** How many operands a conditional has before its count. */
const TEST_OPERANDS: Readonly<Record<string, number>> = { IFE: 3, IFC: 3, IFA: 2, SKIP: 0 };

/** Skips `count` statements, or up to the ENDIF, or perhaps the ELSE, that has the statement's label. */
function skip({ input, module }: Context, statement: Statement, count: Field | undefined, stopsAtElse: boolean): void {
  const length = count && module.decimalCount(count, 0, MOST_GENERATED);
  if (length === 0) return;
  let depth = 0;
  input.takeUntil(statement.result, `the ENDIF of this ${statement.result.text}`, (line, taken) => {
    if (length) return taken === length;
    if (line.label.text !== statement.label.text) return false;
    if (splitList(optionalOperand(line)).length === TEST_OPERANDS[line.result.text.toUpperCase()]) depth++;
    return isCalled(line, 'ENDIF') ? depth-- === 0 : stopsAtElse && depth === 0 && isCalled(line, 'ELSE');
  });
}

function operandsOf(statement: Statement, needed: number): Field[] {
  const operands = splitList(optionalOperand(statement));
  if (operands.length < needed) throw new Fault(statement.operand, `${statement.result.text} needs ${needed} operands`);
  return operands;
}

function conditional(test: (context: Context, operands: Field[]) => boolean): Operation {
  return (context, statement): void => {
    const needed = TEST_OPERANDS[statement.result.text.toUpperCase()];
    const operands = operandsOf(statement, needed);
    if (!test(context, operands)) skip(context, statement, operands[needed], true);
  };
}

const orderOf = (place: Field, a: Value, b: Value): number => Number(absolute(place, add(place, a, negate(b))));

function compareValues({ module }: Context, [left, relation, right]: Field[]): boolean {
  return choice(relation, RELATIONS)(orderOf(left, module.value(left), module.value(right)));
}

function compareStrings(_: Context, [left, relation, right]: Field[]): boolean {
  const [a, b] = [quoted(left), quoted(right)];
  return choice(relation, RELATIONS)(Number(a > b) - Number(a < b));
}

type Attribute = (context: Context, subject: Field) => boolean;

/** A test of an expression's value, which fails if it has none yet. */
const ofValue =
  (test: (value: Value, bases: Base[]) => boolean): Attribute =>
  ({ module }, subject): boolean => {
    const value = parseExpression(subject, module)(false);
    return value !== undefined && test(value, [...value.bases.keys()]);
  };

function attributes(): Record<string, Attribute> {
  const isName = (text: string): boolean => /^(?!\d)[\w$%@]*$/.test(text) || isRegister(text);
  return {
    DEF: (context, subject): boolean =>
      isName(subject.text) ? context.module.symbols.has(subject.text) : ofValue(() => true)(context, subject),
    REG: (_, { text }): boolean => isRegister(text),
    SET: ({ module }, { text }): boolean => module.symbols.isRedefinable(text),
    MIC: (context, { text }): boolean => microText(context, text) !== undefined,
    VAL: ofValue(({ unit }) => unit === 'value' || unit === 'real'),
    WA: ofValue(({ unit }) => unit === 'word'),
    PA: ofValue(({ unit }) => unit === 'parcel'),
    ABS: ofValue((_, bases) => bases.length === 0),
    REL: ofValue((_, bases) => bases.some(({ external }) => !external)),
    EXT: ofValue((_, bases) => bases.some(({ external }) => external)),
    COM: ofValue((_, bases) => bases.some((base) => base instanceof Section && base.kind === 'common')),
  };
}

function hasAttribute(context: Context, [attribute, subject]: Field[]): boolean {
  const negated = attribute.text.startsWith('#');
  return choice(slice(attribute, Number(negated)), attributes())(context, subject) !== negated;
}

/** Gives a function that fails, or only warns if the statement's label is one of CAL's letters for a warning. */
function complainer(context: Context, { label, result }: Statement): (message: string) => void {
  if (/^[WY]\d?$/i.test(label.text)) return context.warner();
  return (message): never => {
    throw new Fault(result, message);
  };
}

/** Unlike IFE, this may use symbols that are defined later. */
function errorIf(context: Context, statement: Statement): void {
  const { module } = context;
  const [left, relation, right] = operandsOf(statement, 3);
  const holds = choice(relation, RELATIONS);
  const complain = complainer(context, statement);
  const [first, second] = [left, right].map((field) => parseExpression(field, module));
  module.later(() => {
    const [a, b] = [first(true), second(true)] as Value[];
    if (holds(orderOf(left, a, b)))
      complain(`ERRIF ${statement.operand.text} holds: the values are ${a.number} and ${b.number}`);
  });
}

export function conditionalOperations(): Record<string, Operation> {
  return {
    IFE: conditional(compareValues),
    IFC: conditional(compareStrings),
    IFA: conditional(hasAttribute),
    SKIP: conditional(() => false),
    ELSE: (context, statement): void => skip(context, statement, undefined, false),
    ENDIF: (): void => {},
    ERRIF: errorIf,
    ERROR: (context, statement): void =>
      complainer(context, statement)(`ERROR ${statement.operand.text}${statement.rest.text}`.trim()),
  };
}
