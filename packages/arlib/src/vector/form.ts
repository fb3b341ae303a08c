// Makes the vector form of a scalar function. Results are stored only once all are known, so a refused call changes
// nothing and the result may overlap an argument.
import { checkArray } from '@coslib/word/library';
import { atElement } from '../errors.ts';
import { runKernel, type VectorKernel } from './kernel-call.ts';
import type { Elements, Kind } from './kinds.ts';
import { type AnyKind, checkOperands, type VectorCall } from './operands.ts';

/** The vector form of a function of one argument. */
export type Unary<A, R = A> = (x: A, result?: R) => R;
/** The vector form of a function of two arguments. Either may be a scalar, which serves for every element. */
export type Binary<X, Y, R> = (x: X, y: Y, result?: R) => R;

type Scalar = (...values: never[]) => unknown;

function runScalars({ routine, count, kinds, operands, isVector, output }: VectorCall, scalar: Scalar): Elements {
  const held = new output.type(count * output.width);
  const values = operands.slice(0, kinds.length);
  let element = 0;
  try {
    for (; element < count; element++) {
      for (let i = 0; i < values.length; i++)
        if (isVector[i]) values[i] = kinds[i].read(operands[i] as Elements, element);
      output.write(held, element, scalar(...(values as never[])));
    }
  } catch (error) {
    throw atElement(error, element + 1, routine);
  }
  return held;
}

/** Applies a function to every element. `args` is the operands, then the optional array for the results. */
export function mapElements(
  routine: string,
  scalar: Scalar,
  kinds: readonly AnyKind[],
  output: AnyKind,
  args: readonly unknown[],
  kernel?: VectorKernel,
): Elements {
  const call = checkOperands(routine, kinds, output, args);
  const length = call.count * output.width;
  const given = args[kinds.length] as Elements | undefined;
  if (given !== undefined) checkArray<Elements>(routine, 'result', given, output.type, length);
  const results = given ?? new output.type(length);
  if (kernel === undefined || !runKernel(call, kernel, results)) {
    (results as Float64Array).set(runScalars(call, scalar) as Float64Array);
  }
  return results;
}

export function unary<T, A extends Elements, U, R extends Elements>(
  routine: string,
  scalar: (x: NoInfer<T>) => NoInfer<U>,
  input: Kind<T, A>,
  output: Kind<U, R>,
  kernel?: VectorKernel,
): Unary<A, R> {
  const kinds = [input];
  return (x: A, result?: R): R => mapElements(routine, scalar, kinds, output, [x, result], kernel) as R;
}

export function binary<X, A extends Elements, Y, B extends Elements, U, R extends Elements>(
  routine: string,
  scalar: (x: NoInfer<X>, y: NoInfer<Y>) => NoInfer<U>,
  inputs: readonly [Kind<X, A>, Kind<Y, B>],
  output: Kind<U, R>,
  kernel?: VectorKernel,
): Binary<X | A, Y | B, R> {
  return (x: X | A, y: Y | B, result?: R): R =>
    mapElements(routine, scalar, inputs, output, [x, y, result], kernel) as R;
}

type Loop = (count: number, results: number, ...addresses: number[]) => boolean;

/** A kernel module's loop, which is compiled on first use. */
export function loop<Name extends string>(module: () => Record<NoInfer<Name>, Loop>, name: Name): VectorKernel {
  return (count: number, results: number, first: number, second: number, third: number): boolean =>
    module()[name](count, results, first, second, third);
}

/** As `loop`, for one that takes a table after its one or two operands. */
export function loopWithTable<Name extends string>(
  module: () => Record<NoInfer<Name>, Loop>,
  name: Name,
  table: () => number,
): VectorKernel {
  return (count: number, results: number, first: number, second: number | undefined): boolean =>
    module()[name](count, results, first, second ?? table(), table());
}
