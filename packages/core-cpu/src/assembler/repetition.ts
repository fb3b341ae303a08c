// DUP and ECHO are macros with no name, used once, where they stand. DUP has its lines read a number of times. ECHO has
// them read once for each item of its lists, with that item in place of the list's name.
import type { Context, Operation } from './context.ts';
import { type Line, MOST_GENERATED } from './input.ts';
import { unopened } from './macros.ts';
import { bodyOf, substitute, takeDefinition } from './parameters.ts';
import { Fault, isCalled, type Statement, SYMBOL, slice, splitList, withoutParentheses } from './statement.ts';

/** A DUP with a count of statements has no ENDDUP. */
const opens = (line: Statement): boolean =>
  isCalled(line, 'ECHO') || (isCalled(line, 'DUP') && splitList(line.operand).length === 1);

function repeat(
  context: Context,
  { label, result }: Statement,
  lines: readonly Line[],
  repeats: number,
  valuesFor: (round: number) => Map<string, string>,
): void {
  const origin = { macro: result.text, column: result.column };
  const body = bodyOf(lines.map((line) => ({ origin, ...line })));
  const varies = body.locals.length > 0 || valuesFor(0).size > 0;
  context.input.insert(result, body.lines, {
    kind: 'repetition',
    name: label.text,
    repeats,
    linesFor: varies ? (round): Line[] => substitute(context, body, valuesFor(round)) : undefined,
  });
}

function duplicate(context: Context, statement: Statement): void {
  const { input, module } = context;
  const { result, operand } = statement;
  const [times = operand, count] = splitList(operand);
  const repeats = module.decimalCount(times, 0, MOST_GENERATED);
  const length = count && module.decimalCount(count, 1, MOST_GENERATED);
  const lines = length
    ? input.takeUntil(result, `the ${length} statements of this DUP`, (_, taken) => taken === length)
    : takeDefinition(context, statement, opens, 'ENDDUP');
  repeat(context, statement, lines, repeats, () => new Map());
}

/** The longest list sets the count, and a shorter one gives empty items once it has run out. */
function echo(context: Context, statement: Statement): void {
  const lines = takeDefinition(context, statement, opens, 'ENDDUP');
  const { operand } = statement;
  const lists = (operand.text === '' ? [operand] : splitList(operand)).map((part): [string, string[]] => {
    const name = new RegExp(`^(${SYMBOL})=`).exec(part.bare)?.[1];
    if (name === undefined) throw new Fault(part, 'write ECHO NAME=(FIRST,SECOND,...)');
    const items = splitList(withoutParentheses(slice(part, name.length + 1)));
    return [name, items.map((item) => withoutParentheses(item).text)];
  });
  const repeats = Math.max(...lists.map(([, items]) => items.length));
  repeat(
    context,
    statement,
    lines,
    repeats,
    (round) => new Map(lists.map(([name, items]) => [name, items[round] ?? ''])),
  );
}

/** A label picks the DUP or ECHO that has it; otherwise it is the innermost. */
const leaving =
  (goesOn: boolean): Operation =>
  (context, statement): void => {
    if (!context.input.leave('repetition', statement.label.text, goesOn)) unopened(context, statement);
  };

export function repetitionOperations(): Record<string, Operation> {
  return { DUP: duplicate, ECHO: echo, STOPDUP: leaving(false), NEXTDUP: leaving(true), ENDDUP: unopened };
}
