// Expressions are read once, into functions. One that names a symbol which comes later in the source gives no value
// yet, and is asked again at END. That is what lets the assembler make a single pass.
import { NUMBER, numberValue, STRING, stringValue } from './constants.ts';
import { Fault, type Field, SYMBOL, slice } from './statement.ts';
import { absolute, add, inUnit, negate, plainValue, type Value } from './value.ts';

/** An expression that has been read. It gives undefined while it waits for a symbol, unless `final`, when it faults. */
export type Expression = (final: boolean) => Value | undefined;

/** What an expression needs from the module around it. */
export interface Scope {
  readonly radix: number;
  /** With a qualifier, the symbol is looked for only there. */
  symbol(name: Field, qualifier?: string): Expression;
  /** The location counter, or with O the origin counter, in parcels; with W or P, the bit within the word or parcel. */
  counter(letter: string): Value;
  /** Places a constant among the literals and gives its word address. */
  literal(item: Field): Value;
}

const MOST_NESTING = 100;
const QUALIFIER = /^\/[\w$%@]*\//;
const NAME: RegExp = /* @__PURE__ */ new RegExp(`^(?:[ABSTVabstv]\\.)?${SYMBOL}`);

function combine(operands: Expression[], work: (...values: Value[]) => Value): Expression {
  return (final): Value | undefined => {
    const values = operands.map((operand) => operand(final));
    return values.includes(undefined) ? undefined : work(...(values as Value[]));
  };
}

/**
 * Reads `+ - * /`, parentheses, `#` (complement), `W.` and `P.` (word and parcel address), `*` (here),
 * `/Q/` (qualifier) and `=` (literal). `width` is that of the field, in which a string is justified.
 */
export function parseExpression(field: Field, scope: Scope, width = 64): Expression {
  let at = 0;
  const take = (pattern: RegExp): Field | undefined => {
    const match = pattern.exec(field.text.slice(at));
    if (match === null) return undefined;
    at += match[0].length;
    return slice(field, at - match[0].length, at);
  };
  const unexpected = (): Fault => {
    const found = field.text.slice(at);
    if (found.startsWith("'") && !STRING.test(found))
      return new Fault(slice(field, at), 'the string has no closing quote');
    const problem = found === '' ? 'a value is missing' : `cannot read ${JSON.stringify(found.slice(0, 20))}`;
    return new Fault(slice(field, at), field.text === '' ? problem : `${problem} in ${field.text.slice(0, 60)}`);
  };
  const constant =
    (value: Value): Expression =>
    (): Value =>
      value;

  function element(depth: number): Expression {
    if (depth > MOST_NESTING) throw new Fault(slice(field, at), `expressions nest at most ${MOST_NESTING} deep`);
    if (take(/^\+/)) return element(depth + 1);
    if (take(/^-/)) return combine([element(depth + 1)], negate);
    if (take(/^#/)) return combine([element(depth + 1)], (value) => plainValue(~absolute(field, value)));
    if (take(/^W\./i)) return combine([element(depth + 1)], (value) => inUnit(value, 'word'));
    if (take(/^P\./i)) return combine([element(depth + 1)], (value) => inUnit(value, 'parcel'));
    const counter = take(/^\*(?:[OWP](?![\w$%@.']))?/i);
    if (counter) return constant(scope.counter(counter.text.slice(1).toUpperCase()));
    if (take(/^\(/)) {
      const inner = sum(depth + 1);
      if (!take(/^\)/)) throw new Fault(slice(field, at), `a ) is missing in ${field.text}`);
      return inner;
    }
    if (take(/^=/)) {
      const start = at;
      take(/^[+-]/);
      take(/^[WP]\./i);
      take(QUALIFIER);
      if (!(take(STRING) ?? take(NUMBER) ?? take(NAME))) throw unexpected();
      return constant(scope.literal(slice(field, start, at)));
    }
    const string = take(STRING);
    if (string) return constant(stringValue(string, width));
    const number = take(NUMBER);
    if (number) return constant(numberValue(number, scope.radix));
    const qualifier = take(QUALIFIER)?.text.slice(1, -1);
    const name = take(NAME);
    if (name === undefined) throw unexpected();
    return scope.symbol(name, qualifier);
  }

  /** Operands between operators of one rank, applied from the left. */
  function chain(
    operators: RegExp,
    operand: () => Expression,
    apply: (operator: string, a: Value, b: Value) => Value,
  ): Expression {
    const operands = [operand()];
    const between: string[] = [];
    for (let operator = take(operators); operator; operator = take(operators)) {
      between.push(operator.text);
      operands.push(operand());
    }
    return combine(operands, (first, ...others) => others.reduce((a, b, i) => apply(between[i], a, b), first));
  }

  function scale(operator: string, left: Value, right: Value): Value {
    const [a, b] = [absolute(field, left), absolute(field, right)];
    if (operator === '/' && b === 0n) throw new Fault(field, `${field.text} divides by zero`);
    const result = operator === '*' ? a * b : a / b;
    if (result >> 64n !== 0n && result >> 63n !== -1n) throw new Fault(field, `${field.text} does not fit in 64 bits`);
    return plainValue(result);
  }

  function sum(depth: number): Expression {
    const product = (): Expression => chain(/^[*/]/, () => element(depth), scale);
    return chain(/^[+-]/, product, (operator, a, b) => add(field, a, operator === '+' ? b : negate(b)));
  }

  const expression = sum(0);
  if (at < field.text.length) throw unexpected();
  return expression;
}
