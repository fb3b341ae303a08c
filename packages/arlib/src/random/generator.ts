// Cray's multiplicative congruential generator (the method of Lehmer, 1951): s ← a s mod 2^48 on odd s, with period
// 2^46.
import { type Integer, toWord } from '../checks.ts';

/** The state as two halves of 24 bits, whose products are exact in binary64; a bigint would be ten times slower. */
export interface Generator {
  high: number;
  low: number;
}

const HALF = 0x100_0000;
const MULTIPLIER_HIGH = 0x2875a2;
const MULTIPLIER_LOW = 0xe7b175;
const MULTIPLIER = 0x2875a2_e7b175n;
const FIRST_STATE = 0x2bc68c_fe166dn;
export const PERIOD: bigint = 0x4000_0000_0000n;

export function stateOf(generator: Generator): number {
  return generator.high * HALF + generator.low;
}

function setState(generator: Generator, state: bigint): void {
  generator.high = Number(BigInt.asUintN(24, state >> 24n));
  generator.low = Number(BigInt.asUintN(24, state));
}

/** Takes the low 48 bits of k, made odd. Zero stands for the first state. */
export function seed(generator: Generator, routine: string, k: Integer): Generator {
  const word = toWord(routine, 'k', k);
  setState(generator, word === 0n ? FIRST_STATE : word | 1n);
  return generator;
}

export function createGenerator(routine: string, k: Integer): Generator {
  return seed({ high: 0, low: 0 }, routine, k);
}

/** Steps, and returns the new state as a fraction. */
export function next(generator: Generator): number {
  const { high, low } = generator;
  const carry = (low * MULTIPLIER_LOW) / HALF;
  generator.high = (Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH) + (carry | 0)) & (HALF - 1);
  generator.low = Math.imul(low, MULTIPLIER_LOW) & (HALF - 1);
  return stateOf(generator) / (HALF * HALF);
}

/** Goes to the state that gave `fraction`. */
export function resumeAfter(generator: Generator, fraction: number): void {
  setState(generator, BigInt(fraction * HALF * HALF));
}

/** Multiplies the state by a^steps, by repeated squaring. Going back is going the rest of the way round. */
export function skip(generator: Generator, steps: bigint): void {
  let state = BigInt(stateOf(generator));
  let square = MULTIPLIER;
  for (let bits = steps & (PERIOD - 1n); bits > 0n; bits >>= 1n) {
    if (bits & 1n) state = BigInt.asUintN(48, state * square);
    square = BigInt.asUintN(48, square * square);
  }
  setState(generator, state);
}
