import type { Input, Line } from './input.ts';
import type { ModuleBuilder } from './module-builder.ts';
import type { Statement } from './statement.ts';

/** What the source and its system texts have defined, besides symbols. It holds from then on, across modules. */
export interface Definitions {
  readonly macros: Map<string, Operation>;
  /** By the form of their prototypes. Each gives the work for a statement of that form. */
  readonly opdefs: Map<string, (statement: Statement) => Operation | undefined>;
  readonly micros: Map<string, string>;
  /** The built-in name that OPSYN has given each new name, or '' for a name that it has withdrawn. */
  readonly synonyms: Map<string, string>;
}

/** What a pseudo-instruction or macro works on. */
export interface Context extends Definitions {
  readonly module: ModuleBuilder;
  readonly input: Input;
  readonly line: Line;
  /** Whether a name is that of an instruction, a pseudo-instruction or a macro of the assembler's own. */
  isBuiltIn(name: string): boolean;
  /** Gives a function that puts a warning in the listing, under the present statement. */
  warner(): (message: string) => void;
}

export type Operation = (context: Context, statement: Statement) => void;

/** Has the lines of a macro assembled next. */
export function expand({ input, line }: Context, { result }: Statement, texts: readonly string[]): void {
  const origin = { macro: result.text, column: line.origin?.column ?? result.column };
  input.insert(
    result,
    texts.map((text) => ({ text, number: line.number, origin })),
    { kind: 'macro' },
  );
}
