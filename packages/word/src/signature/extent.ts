import { badArgument } from '../checks.ts';

const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  abs: Math.abs,
  max: Math.max,
  min: Math.min,
  if: (condition: number, then: number, otherwise: number): number => (condition !== 0 ? then : otherwise),
  vector: (n: number, inc: number): number => (n > 0 ? 1 + (n - 1) * Math.abs(inc) : 0),
  matrix: (ld: number, rows: number, cols: number): number => (rows > 0 && cols > 0 ? (cols - 1) * ld + rows : 0),
  strided: (rows: number, rowStep: number, cols: number, colStep: number): number =>
    rows > 0 && cols > 0 ? 1 + (rows - 1) * Math.abs(rowStep) + (cols - 1) * Math.abs(colStep) : 0,
  before: (rows: number, rowStep: number, cols: number, colStep: number): number =>
    rows > 0 && cols > 0 ? (rows - 1) * Math.max(0, -rowStep) + (cols - 1) * Math.max(0, -colStep) : 0,
};

/**
 * Works out an array argument's element count from the call's integer scalars. An extent uses names, whole
 * numbers, `+ - * / %` (`/` truncates), parentheses, `abs`, `max`, `min`, `if(nonzero, then, else)`,
 * `vector(n, inc)`, `matrix(ld, rows, cols)`, `strided(rows, rowStep, cols, colStep)`, and `before` of the same
 * four, which is how many of those elements lie before the first. A negative count is 0.
 */
export function evaluateExtent(extent: string, scalars: Readonly<Record<string, number>>): number {
  const tokens = extent.match(/\w+|\S/g) ?? [];
  let next = 0;
  const fail = (): never => {
    throw badArgument('evaluateExtent', `cannot evaluate "${extent}" at "${tokens[next - 1] ?? 'its end'}"`);
  };
  const accept = (token: string): boolean => tokens[next] === token && ++next > 0;
  const closed = <T>(value: T): T => (tokens[next++] === ')' ? value : fail());

  function factor(): number {
    const token = tokens[next++] ?? fail();
    if (token === '-') return -factor();
    if (token === '(') return closed(sum());
    if (/^\d+$/.test(token)) return Number(token);
    if (!accept('(')) return Object.hasOwn(scalars, token) ? scalars[token] : fail();
    const values = [sum()];
    while (accept(',')) values.push(sum());
    return Object.hasOwn(FUNCTIONS, token) ? FUNCTIONS[token](...closed(values)) : fail();
  }

  function product(): number {
    let value = factor();
    for (;;) {
      if (accept('*')) value *= factor();
      else if (accept('/')) value = Math.trunc(value / factor());
      else if (accept('%')) value %= factor();
      else return value;
    }
  }

  function sum(): number {
    let value = product();
    for (;;) {
      if (accept('+')) value += product();
      else if (accept('-')) value -= product();
      else return value;
    }
  }

  const count = sum();
  return next++ < tokens.length ? fail() : Math.max(0, count);
}
