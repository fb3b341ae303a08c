import { type ErrorCode, Refusal } from '../errors.ts';
import { evaluate } from '../wide/evaluate.ts';
import type { CrayFormat } from './formats.ts';

type AnyFormat = CrayFormat<unknown, unknown, unknown>;
type AnyFunction = (...values: never[]) => unknown;
type ValuesOf<Formats extends AnyFormat[]> = { [I in keyof Formats]: Parameters<Formats[I]['show']>[0] };

const ORDINALS: readonly string[] = ['the first argument', 'the second argument'];

function tryNative(native: AnyFunction, inputs: AnyFormat[], output: AnyFormat, values: unknown[]): unknown {
  const natives = values.map((value: unknown, i: number): unknown => inputs[i].toNative(value));
  if (natives.includes(undefined)) return undefined;
  try {
    return output.fromNative(native(...(natives as never[])));
  } catch (error) {
    // What overflows binary64 may fit a Cray word.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/**
 * A function on Cray words. The binary64 function `native`, which has bits to spare, serves where arguments and
 * result are well within its range; the wide `operation` serves elsewhere.
 */
export function onCray<Inputs extends AnyFormat[], Result>(
  routine: string,
  operation: AnyFunction,
  inputs: [...Inputs],
  output: CrayFormat<Result, unknown, unknown>,
  native?: AnyFunction,
  overflowCode?: ErrorCode,
): (...values: ValuesOf<Inputs>) => Result {
  return (...given: ValuesOf<Inputs>): Result => {
    const values = inputs.map((format: AnyFormat, i: number): unknown =>
      format.accept(routine, inputs.length === 1 ? 'the argument' : ORDINALS[i], given[i]),
    );
    const quick = (native && tryNative(native, inputs, output, values)) as Result | undefined;
    return (
      quick ??
      evaluate<unknown[], never[], Result, unknown>(routine, operation, inputs as never, output, values, overflowCode)
    );
  };
}
