import { CosError } from '@coslib/word';

export interface VectorOptions {
  /** With `false`, only the values are computed, which is several times faster. */
  readonly vectors?: boolean;
}

export function checkConverged(routine: string, status: number): void {
  if (status !== 0)
    throw new CosError('NO_CONVERGENCE', `${routine}: the iteration did not converge at value ${status}`);
}
