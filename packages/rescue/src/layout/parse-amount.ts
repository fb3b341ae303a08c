// Counts and sizes: whole numbers and earlier fields, with + - * / and parentheses.
import type { Amount } from './syntax.ts';
import { layoutError, type Token, type Tokens } from './tokens.ts';

type Value = Amount['value'];

const MOST_OPERANDS = 50;

/**
 * Reads an amount. Division drops the remainder, as in FORTRAN.
 *
 * @param least The least that a constant may be.
 * @param fieldNamed Gives the full name of the field that a token means, or throws.
 */
export function parseAmount(tokens: Tokens, least: number, fieldNamed: (token: Token) => string): Amount {
  const [first, start] = [tokens.peek(), tokens.position];
  const names: string[] = [];
  let operands = 0;

  // operand = number | field | "(" sum ")"
  function operand(): Value {
    if (++operands > MOST_OPERANDS) throw layoutError(first, `a count has at most ${MOST_OPERANDS} terms`);
    if (tokens.accept('(')) {
      const inner = sum();
      tokens.expect(')');
      return inner;
    }
    if (!/^[\p{L}_]/u.test(tokens.peek().text)) {
      const constant = tokens.whole(operands === 1 && tokens.peek(1).text === ']' ? least : 0);
      return (): number => constant;
    }
    const name = fieldNamed(tokens.take());
    names.push(name);
    return (fields): number => fields.get(name) as number;
  }

  // product = operand { ("*" | "/") operand }
  function product(left: Value = operand()): Value {
    const operator = tokens.accept('*', '/');
    if (!operator) return left;
    const right = operand();
    return product((fields) =>
      operator === '*' ? left(fields) * right(fields) : Math.trunc(left(fields) / right(fields)),
    );
  }

  // sum = product { ("+" | "-") product }
  function sum(left: Value = product()): Value {
    const sign = tokens.sign();
    if (sign === 0) return left;
    const right = product();
    return sum((fields) => left(fields) + sign * right(fields));
  }

  const value = sum();
  const constant = names.length === 0 ? value(new Map()) : least;
  if (!(constant >= least && constant < 1e10))
    throw layoutError(first, `expected a whole number from ${least} to 9999999999, found ${constant}`);
  return { text: tokens.since(start), names, value };
}
