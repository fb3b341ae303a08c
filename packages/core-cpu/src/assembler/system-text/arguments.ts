// How the system text's macros take their arguments, each of which is an expression or a register that holds the value.
import { requestNames } from '../../linkage/system-tables.ts';
import type { Context } from '../context.ts';
import { line } from '../macro-lines.ts';
import { Fault, type Field, optionalOperand, type Statement, slice, splitList } from '../statement.ts';
import { isRegister } from '../symbols.ts';

/** The arguments of a call whose form is, say, `ADDRESS,[DEST]`. An optional one that is left out is undefined. */
export function argumentsOf(statement: Statement, form: string): Field[] {
  const names = form === '' ? [] : form.split(',');
  // What follows a macro with no arguments is comment.
  const given = form === '' ? [] : splitList(optionalOperand(statement));
  const isMissing = names.some((name, i) => !name.startsWith('[') && !given[i]?.text);
  if (isMissing || given.length > names.length)
    throw new Fault(given[names.length] ?? statement.operand, `write ${statement.result.text} ${form}`);
  return given.map((field) => (field.text === '' ? undefined : field)) as Field[];
}

/** The register that an argument is, as a bank and an octal number. */
function registerOf({ module }: Context, argument: Field): string | undefined {
  if (!isRegister(argument.text)) return undefined;
  const number = module.count(slice(argument, argument.text[1] === '.' ? 2 : 1), 0, 0o77, 8);
  return argument.text[0].toUpperCase() + number.toString(8);
}

/** Loads registers in turn. No instruction moves B to S or T to A, so those go by way of A5 and S3. */
export function load(context: Context, loads: Readonly<Record<string, Field | undefined>>): string[] {
  const changed = new Set<string>();
  return Object.entries(loads).flatMap(([target, argument]) => {
    if (argument === undefined) return [];
    const source = registerOf(context, argument);
    if (source !== undefined && (/^(A0|S0|V.)$/.test(source) || changed.has(source))) {
      const cause = changed.has(source) ? 'the macro has changed it by then' : 'it cannot be copied from';
      throw new Fault(argument, `${argument.text} cannot hold this argument, as ${cause}; use ${target}`);
    }
    if (source === target) return [];
    const between = { SB: 'A5', AT: 'S3' }[target[0] + source?.[0]];
    changed.add(target).add(between ?? target);
    return between ? [line(between, argument.text), line(target, between)] : [line(target, argument.text)];
  });
}

/** The system request F$`name`. The code is a number, since the source may give the symbol another meaning. */
export function request(name: string): string[] {
  const [code] = [...requestNames()].find(([, known]) => known === name) as [number, string];
  return [line('S0', code), line('EX')];
}
