// What macros, opdefs, DUP and ECHO share. Each keeps a body of lines as plain text, and has it read again later with
// some names replaced: its parameters by the caller's arguments, and its LOCAL names by labels that are new each time.
import type { Context } from './context.ts';
import type { Line } from './input.ts';
import { isCalled, optionalOperand, parseStatement, type Statement } from './statement.ts';

export interface Body {
  readonly locals: readonly string[];
  readonly lines: readonly Line[];
}

/** Reads up to the statement that closes the one just opened, passing over others like it, and leaves that one out. */
export function takeDefinition(
  { input }: Context,
  { result }: Statement,
  opens: (statement: Statement) => boolean,
  closer: string,
): Line[] {
  let depth = 1;
  const isLast = (statement: Statement): boolean => {
    depth += Number(opens(statement)) - Number(isCalled(statement, closer));
    return depth === 0;
  };
  const what = isCalled({ result }, 'MACRO') ? 'macro' : result.text;
  return input.takeUntil(result, `the ${closer} of this ${what}`, isLast).slice(0, -1);
}

/** Parts the LOCAL statements at the head of a definition from the lines after them. */
export function bodyOf(lines: readonly Line[]): Body {
  const first = lines.findIndex(({ text }) => !isCalled(parseStatement(text), 'LOCAL'));
  const heading = first < 0 ? lines : lines.slice(0, first);
  return {
    locals: heading.flatMap(({ text }) => parseStatement(text).operand.text.split(',')),
    lines: lines.slice(heading.length),
  };
}

/** Substitution moves the fields, so comments that are known by their column go first. */
function withoutComment(text: string): string {
  const statement = parseStatement(text);
  const rest = isCalled(statement, 'ERROR') ? statement.rest.text : '';
  return `${statement.label.text.padEnd(8)} ${statement.result.text.padEnd(9)} ${optionalOperand(statement).text}${rest}`;
}

/** The body's lines with `given` for its parameters. An underscore joins a parameter to its neighbour, and vanishes. */
export function substitute({ module }: Context, { locals, lines }: Body, given: ReadonlyMap<string, string>): Line[] {
  const values = new Map(given);
  for (const name of locals) values.set(name, module.newLabel());
  const replace = (token: string): string => {
    const parts = token.split('_');
    return parts.some((part) => values.has(part))
      ? parts.map((part) => values.get(part) ?? part).join('')
      : (values.get(token) ?? token);
  };
  return lines.map((line) => ({ ...line, text: withoutComment(line.text).replace(/[\w$%@]+/g, replace) }));
}
