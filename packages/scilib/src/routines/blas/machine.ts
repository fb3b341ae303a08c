// LINPACK's machine constants: those of binary64 for JavaScript, and those of the Cray's format for a Cray program.
import { numberToCray } from '@coslib/word';
import { checkRange } from '@coslib/word/library';

/** 100 / epsilon times the smallest power of 16, which is 2^-1072. */
function realTiny(): number {
  return 100 * 2 ** -1020;
}

function constant(routine: string, job: number, tiny: number): number {
  checkRange(routine, 'job', job, 1, 3);
  return job === 1 ? Number.EPSILON : job === 2 ? tiny : 1 / tiny;
}

/**
 * Gives a constant of real arithmetic. These are binary64's; a Cray program that calls SMACH gets the Cray's.
 *
 * @param job 1 for epsilon, 2 for a tiny number that is safely above underflow, or 3 for a huge one.
 * @returns 2^-52 for epsilon, 100 × 2^-1020 for tiny, or the reciprocal of that for huge.
 * @throws `BAD_ARGUMENT` if `job` is not 1, 2 or 3.
 */
export function smach(job: number): number {
  return constant('smach', job, realTiny());
}

/**
 * Gives a constant of complex arithmetic, whose tiny and huge can be squared, as a plain complex division would. These
 * are binary64's; a Cray program that calls CMACH gets the Cray's.
 *
 * @param job 1 for epsilon, 2 for a tiny number, or 3 for a huge one.
 * @returns 2^-52 for epsilon, 100 × 2^-484 for tiny, or the reciprocal of that for huge.
 * @throws `BAD_ARGUMENT` if `job` is not 1, 2 or 3.
 */
export function cmach(job: number): number {
  return constant('cmach', job, Math.sqrt((100 * realTiny()) / Number.EPSILON));
}

/** A Cray word for `value` times 2^`power`. The exponent lies above the 48 bits of the coefficient. */
function scaledWord(value: number, power: number): bigint {
  return numberToCray(value) + (BigInt(power) << 48n);
}

/** Epsilon is 2^-47, and tiny is 100 times 2^`tinyPower`. */
function crayConstant(routine: string, word: bigint, tinyPower: number): bigint[] {
  const job = Number(BigInt.asIntN(64, word));
  checkRange(routine, 'job', job, 1, 3);
  return [job === 1 ? scaledWord(1, -47) : job === 2 ? scaledWord(100, tinyPower) : scaledWord(0.01, -tinyPower)];
}

/** SMACH for a Cray program, from the word of its argument to the word of its result. */
export function smachOnWords([job]: readonly bigint[]): bigint[] {
  return crayConstant('SMACH', job, -8145);
}

/** CMACH likewise. Its tiny is the square root of 100 / epsilon times SMACH's. */
export function cmachOnWords([job]: readonly bigint[]): bigint[] {
  return crayConstant('CMACH', job, (47 - 8145) / 2);
}
