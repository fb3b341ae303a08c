import type { Input, Line } from './input.ts';
import type { ModuleBuilder } from './module-builder.ts';
import type { Statement } from './statement.ts';

/** What a pseudo-instruction or macro works on. */
export interface Context {
  readonly module: ModuleBuilder;
  readonly input: Input;
  readonly line: Line;
  readonly macros: Map<string, Operation>;
  readonly micros: Map<string, string>;
}

export type Operation = (context: Context, statement: Statement) => void;

/** Has the lines of a macro assembled next. */
export function expand({ input, line }: Context, { result }: Statement, texts: readonly string[]): void {
  const origin = { macro: result.text, column: line.origin?.column ?? result.column };
  input.insert(
    result,
    texts.map((text) => ({ text, number: line.number, origin })),
  );
}
