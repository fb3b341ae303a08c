import { checkRange } from '@coslib/word/library';
import { type Integer, toInteger } from '../checks.ts';
import { fill } from './fill.ts';
import { createGenerator, type Generator, next, PERIOD, seed, skip, stateOf } from './generator.ts';

const MOST_STREAMS = 0x10_0000;

/** A RANF sequence of its own. To hand one to a task, pass its `ranget()` and construct it again there. */
export class RanfStream {
  readonly #generator: Generator;

  /**
   * Starts a stream of its own, which does not disturb the default one.
   *
   * @param k The seed, whose low 48 bits, made odd, become the state. 0, the default, gives the Cray's first state.
   * @throws `BAD_ARGUMENT` if `k` is neither a safe whole number nor a bigint of at most 64 bits.
   */
  constructor(k: Integer = 0) {
    this.#generator = createGenerator('RanfStream', k);
  }

  /**
   * Draws the next uniform random number.
   *
   * @returns A multiple of 2^-48 above 0 and below 1.
   */
  ranf(): number {
    return next(this.#generator);
  }

  /**
   * Draws many uniform random numbers: those that `n` calls of `ranf` would give.
   *
   * @param n How many numbers to draw.
   * @param result Receives them in its first `n` elements, if given.
   * @returns `result` or a new array. Each number is above 0 and below 1.
   * @throws `BAD_ARGUMENT` if `n` is not a whole number from 0 to 2^32 - 1, or `result` is too short.
   */
  ranfv(n: number, result?: Float64Array): Float64Array {
    return fill(this.#generator, n, result);
  }

  /**
   * Reads the stream's state, without moving it.
   *
   * @returns An odd 48-bit integer, from which `ranset` or the constructor resumes the stream.
   */
  ranget(): bigint {
    return BigInt(stateOf(this.#generator));
  }

  /**
   * Seeds the stream, or resumes it from a state that `ranget` gave.
   *
   * @param k The seed, whose low 48 bits, made odd, become the state. 0, the default, gives the Cray's first state.
   * @throws `BAD_ARGUMENT` if `k` is neither a safe whole number nor a bigint of at most 64 bits.
   */
  ranset(k: Integer = 0): void {
    seed(this.#generator, 'ranset', k);
  }

  /**
   * Moves along the stream without drawing, in O(log n) time.
   *
   * @param n How many numbers to pass over; negative to go back.
   * @returns This stream.
   * @throws `BAD_ARGUMENT` if `n` is neither a safe whole number nor a bigint of at most 64 bits.
   */
  skip(n: Integer): this {
    skip(this.#generator, toInteger('skip', 'n', n));
    return this;
  }

  /**
   * Makes streams spread round the period, for tasks that must not share numbers. This one does not move.
   *
   * @param count How many streams, from 1 to 2^20.
   * @returns The streams, the first at this one's place. None reaches the next within 2^45 / count numbers.
   * @throws `BAD_ARGUMENT` if `count` is out of range.
   */
  split(count: number): RanfStream[] {
    checkRange('split', 'count', count, 1, MOST_STREAMS);
    // States a high power of two apart share their low bits, and their numbers differ by a constant. So the
    // spacing is odd, and an irrational share of the period.
    const spacing = BigInt(Math.floor((Number(PERIOD) * Math.SQRT1_2) / count)) | 1n;
    const walker = new RanfStream(this.ranget()).skip(-spacing);
    return Array.from({ length: count }, (): RanfStream => new RanfStream(walker.skip(spacing).ranget()));
  }
}
