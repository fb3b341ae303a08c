// What the functions that iterate for eigenvalues or singular values have in common.
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import type { Matrix } from '../algorithms/dense/matrix.ts';
import { checkFlags } from '../arguments/options.ts';
import { isList } from './foreign.ts';
import { type Given, given } from './input.ts';

/** Whether `eig`, `eigh` or `svd` finds vectors as well as values. */
export interface VectorOptions {
  /** With `false`, only the values are computed, which is several times faster. */
  readonly vectors?: boolean;
}

export function checkConverged(routine: string, status: number): void {
  if (status !== 0)
    throw new CosError('NO_CONVERGENCE', `${routine}: the iteration did not converge at value ${status}`);
}

/** Tells `(a, options)` from `(a, b, options)`. Returns b if there is one, and whether vectors are wanted. */
export function readPairArguments(routine: string, second: unknown, third: unknown): [Given | undefined, boolean] {
  const b = given(routine, 'b', second);
  const isMatrix = b.isComplex || isList(b.re) || (typeof b.re === 'object' && b.re !== null && 'data' in b.re);
  const hasB = isMatrix || (second !== undefined && third !== undefined);
  const options = (hasB || second === undefined ? third : second) as VectorOptions | undefined;
  if (options !== undefined) checkFlags(routine, options, ['vectors']);
  return [hasB ? b : undefined, options?.vectors !== false];
}

export function checkSameOrder(routine: string, a: Matrix, b: Matrix): void {
  if (a.rows !== b.rows) throw badArgument(routine, `a is ${a.rows} by ${a.rows}, but b is ${b.rows} by ${b.rows}`);
}
