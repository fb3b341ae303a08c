import { badArgument, checkArray } from '@coslib/word/library';

/** Requires the pivots of an LU factorisation: step k can only have exchanged row k with a later one. */
export function checkPivots(routine: string, ipvt: Int32Array, n: number): void {
  checkArray(routine, 'ipvt', ipvt, Int32Array, n);
  for (let k = 1; k <= n; k++) {
    if (ipvt[k - 1] >= k && ipvt[k - 1] <= n) continue;
    throw badArgument(
      routine,
      `ipvt(${k}) is ${ipvt[k - 1]}, outside ${k} to ${n}: pass the pivots of the factorisation`,
    );
  }
}
