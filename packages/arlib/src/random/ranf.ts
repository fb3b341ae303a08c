// The default stream. Each thread has its own.
import type { Integer } from '../checks.ts';
import { fill } from './fill.ts';
import { createGenerator, type Generator, next, seed, stateOf } from './generator.ts';

let generator: Generator | undefined;

function defaultGenerator(): Generator {
  generator ??= createGenerator('ranf', 0);
  return generator;
}

/**
 * Draws the next uniform random number from this thread's default stream, which is the Cray's own sequence.
 *
 * @returns A multiple of 2^-48 above 0 and below 1.
 */
export function ranf(): number {
  return next(defaultGenerator());
}

/**
 * Draws many uniform random numbers from the default stream: those that `n` calls of `ranf` would give.
 *
 * @param n How many numbers to draw.
 * @param result Receives them in its first `n` elements, if given.
 * @returns `result` or a new array. Each number is above 0 and below 1.
 * @throws `BAD_ARGUMENT` if `n` is not a whole number from 0 to 2^32 - 1, or `result` is too short.
 */
export function ranfv(n: number, result?: Float64Array): Float64Array {
  return fill(defaultGenerator(), n, result);
}

/**
 * Reads the state of the default random stream, without moving it.
 *
 * @returns An odd 48-bit integer, from which `ranset` resumes the stream.
 */
export function ranget(): bigint {
  return BigInt(stateOf(defaultGenerator()));
}

/**
 * Seeds the default random stream, or resumes it from a state that `ranget` gave.
 *
 * @param k The seed, whose low 48 bits, made odd, become the state. 0, the default, gives the Cray's first state.
 * @throws `BAD_ARGUMENT` if `k` is neither a safe whole number nor a bigint of at most 64 bits.
 */
export function ranset(k: Integer = 0): void {
  seed(defaultGenerator(), 'ranset', k);
}
