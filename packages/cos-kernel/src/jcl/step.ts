import type { Job } from '@coslib/syslib';
import { crackItems, Keywords, parametersOf } from '@coslib/syslib/library';
import type { Statement } from './statements.ts';

/** The statement that started a program. Values are in upper case unless they were in apostrophes or parentheses. */
export interface Step {
  readonly verb: string;
  /** The parameters without `=`, in order. */
  readonly positionals: readonly string[];
  /** The values of each `KEY=value:value`. */
  readonly keywords: Readonly<Record<string, readonly string[]>>;
  /**
   * Checks the parameters against a form such as `'DN! NR?; NA'`: keywords, then flags after `;`. `!` marks a required
   * keyword, `?` one that may stand alone, and `*` one that takes a list. A fault aborts the step with a caret.
   *
   * @param form The keywords and flags that the statement takes.
   * @returns The parameters, to be read by keyword.
   */
  match(form: string): Keywords;
}

/** A job step. It ends normally by returning or calling `exit`, and aborts by throwing. */
export type Program = (job: Job, step: Step) => unknown;

export function stepOf({ verb, text }: Statement): Step {
  const parameters = parametersOf(crackItems(text));
  const texts = parameters.map(({ keyword, values }) => [keyword, values.map((value) => value.text)] as const);
  return {
    verb,
    positionals: texts.filter(([keyword]) => keyword === undefined).map(([, values]) => values.join(':')),
    keywords: Object.fromEntries(texts.filter(([keyword]) => keyword !== undefined)),
    match: (form: string): Keywords => new Keywords(verb, form, parameters),
  };
}
