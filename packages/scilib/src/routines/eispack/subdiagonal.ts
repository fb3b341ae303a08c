import type { Arguments } from './arguments.ts';

/** The caller's arrays for a symmetric tridiagonal matrix. e(i) joins d(i-1) and d(i), and e2 holds its squares. */
export interface TridiagonalArrays {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly e2?: Float64Array;
}

export function checkTridiagonal(
  args: Arguments,
  d: Float64Array,
  e: Float64Array,
  e2: Float64Array,
): Required<TridiagonalArrays> {
  return { d: args.vector('d', d), e: args.vector('e', e), e2: args.vector('e2', e2) };
}

/** e2 may be the same array as e, which then wins. */
export function setSubdiagonal({ e, e2 }: TridiagonalArrays, i: number, value: number): void {
  if (e2) e2[i] = value * value;
  e[i] = value;
}
