import { badArgument } from '../checks.ts';

/** Gives an extent's value from those of its names, in the order in which it was compiled with them. */
export type CompiledExtent = (values: ArrayLike<number>) => number;

type Term = CompiledExtent;

const span = (count: number, step: number): number => (count - 1) * Math.abs(step);

const FUNCTIONS: Readonly<Record<string, (...terms: Term[]) => Term>> = {
  abs: (x) => (values) => Math.abs(x(values)),
  max: (...terms) => terms.reduce((x, y) => (values) => Math.max(x(values), y(values))),
  min: (...terms) => terms.reduce((x, y) => (values) => Math.min(x(values), y(values))),
  if: (condition, then, otherwise) => (values) => (condition(values) !== 0 ? then(values) : otherwise(values)),
  vector: (n, inc) => (values) => (n(values) > 0 ? 1 + span(n(values), inc(values)) : 0),
  matrix: (ld, rows, cols) => (values) =>
    rows(values) > 0 && cols(values) > 0 ? (cols(values) - 1) * ld(values) + rows(values) : 0,
  strided: (rows, rowStep, cols, colStep) => (values) =>
    rows(values) > 0 && cols(values) > 0
      ? 1 + span(rows(values), rowStep(values)) + span(cols(values), colStep(values))
      : 0,
  before: (rows, rowStep, cols, colStep) => (values) =>
    rows(values) > 0 && cols(values) > 0
      ? span(rows(values), Math.min(0, rowStep(values))) + span(cols(values), Math.min(0, colStep(values)))
      : 0,
};

const OPERATORS: Readonly<Record<string, (x: Term, y: Term) => Term>> = {
  '+': (x, y) => (values) => x(values) + y(values),
  '-': (x, y) => (values) => x(values) - y(values),
  '*': (x, y) => (values) => x(values) * y(values),
  '/': (x, y) => (values) => Math.trunc(x(values) / y(values)),
  '%': (x, y) => (values) => x(values) % y(values),
};

/**
 * Reads an array argument's extent once, for a caller that will work it out many times.
 *
 * @param extent An expression for the element count, such as `matrix(lda, n, n)`, in the language of `evaluateExtent`.
 * @param names The names that it may use.
 * @returns A function from the values of those names, in the same order, to the count.
 * @throws `BAD_ARGUMENT` if it cannot be read, or uses another name.
 */
export function compileExtent(extent: string, names: readonly string[]): CompiledExtent {
  const tokens = extent.match(/\w+|\S/g) ?? [];
  let next = 0;
  const fail = (): never => {
    throw badArgument('evaluateExtent', `cannot evaluate "${extent}" at "${tokens[next - 1] ?? 'its end'}"`);
  };
  const accept = (token: string): boolean => tokens[next] === token && ++next > 0;
  const closed = <T>(value: T): T => (tokens[next++] === ')' ? value : fail());

  function factor(): Term {
    const token = tokens[next++] ?? fail();
    const [number, index] = [Number(token), names.indexOf(token)];
    if (token === '-') return OPERATORS['-'](() => 0, factor());
    if (token === '(') return closed(sum());
    if (/^\d+$/.test(token)) return () => number;
    if (!accept('(')) return index < 0 ? fail() : (values) => values[index];
    const terms = [sum()];
    while (accept(',')) terms.push(sum());
    return Object.hasOwn(FUNCTIONS, token) && terms.length >= FUNCTIONS[token].length
      ? FUNCTIONS[token](...closed(terms))
      : fail();
  }

  function chain(operators: readonly string[], operand: () => Term): Term {
    let term = operand();
    while (operators.includes(tokens[next])) term = OPERATORS[tokens[next++]](term, operand());
    return term;
  }

  const sum = (): Term => chain(['+', '-'], () => chain(['*', '/', '%'], factor));
  const count = sum();
  return next++ < tokens.length ? fail() : (values) => Math.max(0, count(values));
}

/**
 * Works out an array argument's element count from the call's integer scalars.
 *
 * @param extent An expression of names, whole numbers, `+ - * / %` (`/` truncates), parentheses, `abs`, `max`, `min`,
 *   `if(nonzero, then, else)`, `vector(n, inc)`, `matrix(ld, rows, cols)`, `strided(rows, rowStep, cols, colStep)`, and
 *   `before` of the same four, which is how many of those elements lie before the first.
 * @param scalars The value of each name.
 * @returns The count, or 0 if it comes out negative.
 * @throws `BAD_ARGUMENT` if the expression cannot be read, or uses another name.
 */
export function evaluateExtent(extent: string, scalars: Readonly<Record<string, number>>): number {
  return compileExtent(extent, Object.keys(scalars))(Object.values(scalars));
}
