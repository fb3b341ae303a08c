import { checkRange } from '@coslib/word/library';
import { type Integer, toInteger } from '../checks.ts';
import { fill } from './fill.ts';
import { createGenerator, type Generator, next, PERIOD, seed, skip, stateOf } from './generator.ts';

const MOST_STREAMS = 0x10_0000;

/** A RANF sequence of its own. To hand one to a task, pass its `ranget()` and construct it again there. */
export class RanfStream {
  readonly #generator: Generator;

  /** Starts as after `ranset(k)`. */
  constructor(k: Integer = 0) {
    this.#generator = createGenerator('RanfStream', k);
  }

  /** The next number, above 0 and below 1. */
  ranf(): number {
    return next(this.#generator);
  }

  /** The next n numbers. */
  ranfv(n: number, result?: Float64Array): Float64Array {
    return fill(this.#generator, n, result);
  }

  /** The state, from which `ranset` or the constructor resumes the stream. */
  ranget(): bigint {
    return BigInt(stateOf(this.#generator));
  }

  /** Sets the state to the low 48 bits of k, made odd. Without k, or with 0, the stream starts over. */
  ranset(k: Integer = 0): void {
    seed(this.#generator, 'ranset', k);
  }

  /** Passes over n numbers in O(log n) time, or goes back if n is negative. */
  skip(n: Integer): this {
    skip(this.#generator, toInteger('skip', 'n', n));
    return this;
  }

  /**
   * `count` streams spread round the period, the first at this one's place, which does not move. None reaches the
   * next within 2^45 / count numbers.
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
