import { badArgument, checkArray } from '@coslib/word/library';
import type { Elements, Kind } from './kinds.ts';

export type AnyKind = Kind<unknown, Elements>;

/** A vector call whose arguments have been checked. */
export interface VectorCall {
  readonly routine: string;
  readonly count: number;
  readonly kinds: readonly AnyKind[];
  /** Each is an array of `count` values, or a scalar that stands for `count` copies of itself. */
  readonly operands: readonly unknown[];
  readonly isVector: readonly boolean[];
  readonly output: AnyKind;
}

const ORDINALS: readonly string[] = ['the first argument', 'the second argument', 'the third argument'];

/** Triples are arrays themselves, so one triple alone is a scalar. */
function isVectorOf(kind: AnyKind, operand: unknown): operand is Elements {
  if (!ArrayBuffer.isView(operand) && !Array.isArray(operand)) return false;
  return kind.width !== 3 || (operand as Elements).length !== 3;
}

/** Checks each operand's type, and that the vectors among them are equally long. Scalars alone make one element. */
export function checkOperands(
  routine: string,
  kinds: readonly AnyKind[],
  output: AnyKind,
  operands: readonly unknown[],
): VectorCall {
  let count: number | undefined;
  const isVector = kinds.map((kind: AnyKind, i: number): boolean => {
    const operand = operands[i];
    const name = kinds.length === 1 ? 'the argument' : ORDINALS[i];
    if (!isVectorOf(kind, operand)) {
      kind.check(routine, name, operand);
      return false;
    }
    checkArray<Elements>(routine, name, operand, kind.type, 0);
    const values = operand.length / kind.width;
    if (!Number.isInteger(values)) {
      throw badArgument(routine, `${name} has ${operand.length} elements, but each value takes ${kind.width}`);
    }
    count ??= values;
    if (values !== count)
      throw badArgument(routine, `the vectors must be equally long, not ${count} and ${values} values`);
    return true;
  });
  return { routine, count: count ?? 1, kinds, operands, isVector, output };
}
