// The pseudo-instructions that make or skip lines: macros, micros, DUP and the conditionals.
import { type Context, expand, type Operation } from './context.ts';
import { parseExpression } from './expression.ts';
import { decimalCount } from './pseudo-instructions.ts';
import {
  Fault,
  type Field,
  optionalOperand,
  parseStatement,
  type Statement,
  SYMBOL,
  slice,
  splitArguments,
  splitList,
  withoutParentheses,
} from './statement.ts';
import { checkSymbol, isRegister } from './symbols.ts';
import { absolute, add, negate } from './value.ts';

const MOST_LINES = 500_000;
const RELATIONS: Readonly<Record<string, (order: number) => boolean>> = {
  LT: (order): boolean => order < 0,
  LE: (order): boolean => order <= 0,
  EQ: (order): boolean => order === 0,
  NE: (order): boolean => order !== 0,
  GE: (order): boolean => order >= 0,
  GT: (order): boolean => order > 0,
};

const isCalled = ({ result }: Statement, name: string): boolean => result.text.toUpperCase() === name;

/** A test for the statement that closes one that has just opened, with others like it nested between. */
function closing(
  opens: (statement: Statement) => boolean,
  closes: (statement: Statement) => boolean,
): (statement: Statement) => boolean {
  let depth = 1;
  return (statement): boolean => {
    depth += Number(opens(statement)) - Number(closes(statement));
    return depth === 0;
  };
}

function defineMacro({ input, macros }: Context, { result }: Statement): void {
  const isEnd = closing(
    (line) => isCalled(line, 'MACRO'),
    (line) => isCalled(line, 'ENDM'),
  );
  const [prototype, ...lines] = input
    .takeUntil(result, 'the ENDM of this macro', isEnd)
    .slice(0, -1)
    .map(({ text }) => text);
  if (prototype === undefined) throw new Fault(result, 'MACRO must be followed by a line that names the macro');
  const heading = parseStatement(prototype);
  const formals = splitList(optionalOperand(heading)).map(
    ({ text }) => /^([^=]*)(?:=(.*))?$/s.exec(text) as RegExpExecArray,
  );
  const positionalNames = formals.filter((formal) => formal[2] === undefined).map(([, name]) => name);
  const defaults = new Map(formals.filter((formal) => formal[2] !== undefined).map(([, name, value]) => [name, value]));
  const bodyAt = lines.findIndex((text) => !isCalled(parseStatement(text), 'LOCAL'));
  const body = bodyAt < 0 ? [] : lines.slice(bodyAt);
  const locals = lines
    .slice(0, lines.length - body.length)
    .flatMap((text) => parseStatement(text).operand.text.split(','));

  macros.set(heading.result.text, (context, call): void => {
    const { positional, keywords } = splitArguments(optionalOperand(call), [...defaults.keys()]);
    if (positional.length > positionalNames.length) {
      throw new Fault(
        positional[positionalNames.length],
        `${call.result.text} takes ${positionalNames.length} arguments`,
      );
    }
    const values = new Map(defaults);
    for (const [i, name] of positionalNames.entries())
      values.set(name, positional[i] ? withoutParentheses(positional[i]).text : '');
    for (const [name, value] of keywords) values.set(name, withoutParentheses(value).text);
    for (const name of locals) values.set(name, `%%${++context.module.linkage.labels}`);
    if (heading.label.text !== '') values.set(heading.label.text, call.label.text);
    else if (call.label.text !== '') context.module.mark(call.label, 'parcel');
    // An underscore joins a parameter to its neighbour, and vanishes.
    const substitute = (text: string): string =>
      text.replace(/[\w$%@]+/g, (token) => {
        const parts = token.split('_');
        return parts.some((part) => values.has(part))
          ? parts.map((part) => values.get(part) ?? part).join('')
          : (values.get(token) ?? token);
      });
    expand(
      context,
      call,
      body.map((text) => substitute(withoutComment(text))),
    );
  });
}

/** Substitution moves the fields, so comments that are known by their column go first. */
function withoutComment(text: string): string {
  const statement = parseStatement(text);
  const rest = isCalled(statement, 'ERROR') ? statement.rest.text : '';
  return `${statement.label.text.padEnd(8)} ${statement.result.text.padEnd(9)} ${optionalOperand(statement).text}${rest}`;
}

function duplicate({ input, module }: Context, { result, operand }: Statement): void {
  const [times = operand, count] = splitList(operand);
  const repeats = decimalCount(module, times, 0, MOST_LINES);
  const length = count && decimalCount(module, count, 1, MOST_LINES);
  const opens = (line: Statement): boolean => isCalled(line, 'DUP') && splitList(line.operand).length === 1;
  const lines = length
    ? input.takeUntil(result, `the ${length} statements of this DUP`, (_, taken) => taken === length)
    : input
        .takeUntil(
          result,
          'the ENDDUP of this DUP',
          closing(opens, (line) => isCalled(line, 'ENDDUP')),
        )
        .slice(0, -1);
  const origin = { macro: result.text, column: result.column };
  input.insert(
    result,
    lines.map((line) => ({ origin, ...line })),
    repeats,
  );
}

/** How many operands a conditional has before its count. */
const TEST_OPERANDS: Readonly<Record<string, number>> = { IFE: 3, IFC: 3, IFA: 2, SKIP: 0 };

/** Skips `count` statements, or up to the ENDIF, or perhaps the ELSE, that has the statement's label. */
function skip({ input, module }: Context, statement: Statement, count: Field | undefined, stopsAtElse: boolean): void {
  const length = count && decimalCount(module, count, 0, MOST_LINES);
  if (length === 0) return;
  let depth = 0;
  input.takeUntil(statement.result, `the ENDIF of this ${statement.result.text}`, (line, taken) => {
    if (length) return taken === length;
    if (line.label.text !== statement.label.text) return false;
    if (splitList(optionalOperand(line)).length === TEST_OPERANDS[line.result.text.toUpperCase()]) depth++;
    return isCalled(line, 'ENDIF') ? depth-- === 0 : stopsAtElse && depth === 0 && isCalled(line, 'ELSE');
  });
}

function conditional(test: (context: Context, operands: Field[]) => boolean): Operation {
  return (context, statement): void => {
    const operands = splitList(optionalOperand(statement));
    const needed = TEST_OPERANDS[statement.result.text.toUpperCase()];
    if (operands.length < needed)
      throw new Fault(statement.operand, `${statement.result.text} needs ${needed} operands`);
    if (!test(context, operands)) skip(context, statement, operands[needed], true);
  };
}

function holds(relation: Field, order: number): boolean {
  const name = relation.text.toUpperCase();
  if (!Object.hasOwn(RELATIONS, name))
    throw new Fault(relation, `${relation.text} must be one of ${Object.keys(RELATIONS).join(', ')}`);
  return RELATIONS[name](order);
}

function compareValues({ module }: Context, [left, relation, right]: Field[]): boolean {
  const [a, b] = [left, right].map((field) => {
    const value = parseExpression(field, module)(false);
    if (value === undefined) throw new Fault(field, `${field.text} must be defined before this statement`);
    return value;
  });
  return holds(relation, Number(absolute(left, add(left, a, negate(b)))));
}

/** The text between a field's first and last characters, which are its quotes. */
function quoted(field: Field): string {
  if (field.text.length === 1 || field.text[0] !== field.text.at(-1))
    throw new Fault(field, `${field.text} must be in quotes`);
  return field.text.slice(1, -1);
}

function compareStrings(_: Context, [left, relation, right]: Field[]): boolean {
  const [a, b] = [quoted(left), quoted(right)];
  return holds(relation, Number(a > b) - Number(a < b));
}

function hasAttribute({ module }: Context, [attribute, subject]: Field[]): boolean {
  const negated = attribute.text.startsWith('#');
  const name = slice(attribute, Number(negated)).text.toUpperCase();
  if (name === 'REG') return isRegister(subject.text) !== negated;
  if (name === 'DEF') return module.symbols.has(subject.text) !== negated;
  throw new Fault(attribute, `${attribute.text} must be DEF or REG, with or without #`);
}

/** Replaces each `"NAME"` that names a micro by its text. */
export function replaceMicros(text: string, micros: ReadonlyMap<string, string>): string {
  return micros.size === 0
    ? text
    : text.replace(new RegExp(`"(${SYMBOL})"`, 'g'), (match, name: string) => micros.get(name) ?? match);
}

const unopened: Operation = (_, { result }): void => {
  throw new Fault(result, `${result.text} is outside any definition that it could belong to`);
};

export function definitionOperations(): Record<string, Operation> {
  return {
    MACRO: defineMacro,
    DUP: duplicate,
    MICRO: ({ micros }, { label, operand }): void => {
      checkSymbol(label);
      micros.set(label.text, quoted(operand));
    },
    IFE: conditional(compareValues),
    IFC: conditional(compareStrings),
    IFA: conditional(hasAttribute),
    SKIP: conditional(() => false),
    ELSE: (context, statement): void => skip(context, statement, undefined, false),
    ENDIF: (): void => {},
    ENDM: unopened,
    ENDDUP: unopened,
    LOCAL: unopened,
  };
}
