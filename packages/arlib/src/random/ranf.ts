// The default stream. Each thread has its own.
import type { Integer } from '../checks.ts';
import { fill } from './fill.ts';
import { createGenerator, type Generator, next, seed, stateOf } from './generator.ts';

let generator: Generator | undefined;

function defaultGenerator(): Generator {
  generator ??= createGenerator('ranf', 0);
  return generator;
}

/** The next number of the default stream, above 0 and below 1. */
export function ranf(): number {
  return next(defaultGenerator());
}

/** The next n numbers of the default stream. */
export function ranfv(n: number, result?: Float64Array): Float64Array {
  return fill(defaultGenerator(), n, result);
}

/** The default stream's state, from which `ranset` resumes it. */
export function ranget(): bigint {
  return BigInt(stateOf(defaultGenerator()));
}

/** Sets the default stream's state to the low 48 bits of k, made odd. Without k, or with 0, it starts over. */
export function ranset(k: Integer = 0): void {
  seed(defaultGenerator(), 'ranset', k);
}
