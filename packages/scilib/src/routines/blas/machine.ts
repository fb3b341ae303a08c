// LINPACK's definitions applied to binary64, in which the Cray's own tiny and huge do not fit.
import { checkRange } from '@coslib/word/library';

/** 100 / epsilon times the smallest power of 16, which is 2^-1072. */
function realTiny(): number {
  return 100 * 2 ** -1020;
}

function constant(routine: string, job: number, tiny: number): number {
  checkRange(routine, 'job', job, 1, 3);
  return job === 1 ? Number.EPSILON : job === 2 ? tiny : 1 / tiny;
}

/** Epsilon (`job` 1), a tiny number safely above underflow (2), or its reciprocal (3). */
export function smach(job: number): number {
  return constant('smach', job, realTiny());
}

/** As `smach`, with a tiny and a huge that can be squared, as a plain complex division would. */
export function cmach(job: number): number {
  return constant('cmach', job, Math.sqrt((100 * realTiny()) / Number.EPSILON));
}
