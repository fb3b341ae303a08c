// The slow path that is always right. A wide number is a bigint times a power of two, so it has bits to spare and no
// range to leave. When a fast binary64 formula gives up, its arguments are widened, the function is worked out there,
// and the result is rounded back, to binary64 or to Cray words. Errors get their routine's name and arguments here.
import { type ErrorCode, Refusal } from '../errors.ts';

/** How values of type T, in binary64 or Cray words, stand for wide values of type W. */
export interface Format<T, W> {
  /** Undefined for what is no number: a NaN, an infinity, an overflowed Cray word. */
  widen(value: T): W | undefined;
  /** Undefined on overflow. */
  narrow(value: W): T | undefined;
  show(value: T): string;
  /** What a message says of a result that overflows. */
  readonly overflow: string;
}

export type Formats<Values extends unknown[], Wides extends unknown[]> = {
  readonly [I in keyof Values]: Format<Values[I], I extends keyof Wides ? Wides[I] : never>;
};

/** For wide functions, which do not know what routine they serve. */
export function outOfDomain(problem: string, operand = 0): Refusal {
  return new Refusal('AR004', '', problem, operand);
}

/** Overflow is a bad argument to a function, and AR001 in arithmetic. */
export function evaluate<Values extends unknown[], Wides extends unknown[], Result, WideResult>(
  routine: string,
  operation: (...values: Wides) => WideResult,
  inputs: NoInfer<Formats<Values, Wides>>,
  output: Format<Result, WideResult>,
  values: readonly [...Values],
  overflowCode: ErrorCode = 'AR004',
): Result {
  try {
    const wides = values.map((value: unknown, i: number): unknown => inputs[i].widen(value));
    if (wides.includes(undefined)) throw outOfDomain('arguments must be finite', wides.indexOf(undefined));
    const result = output.narrow(operation(...(wides as Wides)));
    if (result === undefined) throw new Refusal(overflowCode, '', output.overflow);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const given = values.map((value: unknown, i: number): string => inputs[i].show(value)).join(' and ');
    throw new Refusal(error.code as ErrorCode, routine, `${error.problem}; got ${given}`, error.operand);
  }
}
