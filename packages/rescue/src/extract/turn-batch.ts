// Gathers turns that have the same layout, so that they can be decoded together, and remembers where each came from.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { copyBits } from '@coslib/word';
import type { Fit } from '../layout/plan.ts';

/** Where the bits of a batch, from `at` up to the next origin, lie in the input. */
export interface Origin {
  readonly at: number;
  readonly file: number;
  readonly record: number;
  /** Where the record starts in the input. */
  readonly offset: number;
  readonly bitInRecord: number;
}

/** Turns end to end from the start of `bytes`, which are good only until the next batch. */
export interface TurnBatch {
  readonly fit: Fit;
  readonly bytes: Uint8Array;
  readonly count: number;
  readonly origins: readonly Origin[];
}

const BITS_IN_BATCH = 8 * 65_536;

/** Collects turns, and hands them to `use` when there are enough or their layout changes. */
export class TurnGatherer {
  readonly #use: (batch: TurnBatch) => void;
  readonly #buffer = new ByteBuilder();
  #fit: Fit | undefined;
  #count = 0;
  #origins: Origin[] = [];

  constructor(use: (batch: TurnBatch) => void) {
    this.#use = use;
  }

  /** Adds `count` turns that start at `bit` of `bytes`. The `at` of their origins counts from there. */
  add(fit: Fit, bytes: Uint8Array, bit: number, count: number, origins: readonly Origin[]): void {
    if (fit !== this.#fit) this.flush();
    this.#fit = fit;
    const buffer = this.#buffer;
    const [at, bits] = [this.#count * fit.layout.bits, count * fit.layout.bits];
    buffer.reserve(Math.ceil(bits / 8));
    if (bit % 8 === 0 && at % 8 === 0) buffer.append(bytes, bit / 8, Math.ceil((bit + bits) / 8));
    else copyBits(bytes, bit, buffer.bytes, at, bits);
    buffer.length = Math.ceil((at + bits) / 8);
    for (const origin of origins) this.#origins.push({ ...origin, at: at + origin.at });
    this.#count += count;
    if (at + bits >= BITS_IN_BATCH) this.flush();
  }

  /** Hands over whatever is gathered. */
  flush(): void {
    if (!this.#fit || this.#count === 0) return;
    const batch = { fit: this.#fit, bytes: this.#buffer.view(), count: this.#count, origins: this.#origins };
    [this.#count, this.#buffer.length, this.#origins] = [0, 0, []];
    this.#use(batch);
  }
}
