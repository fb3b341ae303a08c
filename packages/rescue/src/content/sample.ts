// Takes windows from across a record that streams past, and whose length is not known until it ends.

/** Every number format and 6-bit text starts an item at each multiple of this. */
export const WINDOW_BYTES = 240;
/** A constant, in any format, repeats after one of these. */
const PERIODS = [16, 15];

/** Stretches of one or more records, each starting on an item. */
export interface Sample {
  readonly parts: readonly Uint8Array[];
  /** Of the whole records. Infinity if not known. */
  readonly lengths: readonly number[];
  /** The records hold values that are not in the parts. */
  readonly isPartial?: boolean;
}

/** Whether some bytes are one value over and over. */
export function isConstant(window: Uint8Array): boolean {
  return PERIODS.some((period) => {
    let i = period;
    while (i < window.length && window[i] === window[i - period]) i++;
    return i === window.length;
  });
}

/** Two periods are enough to tell one constant from another. */
function isSameConstant(one: Uint8Array, other: Uint8Array): boolean {
  for (let i = 0; i < 2 * PERIODS[0]; i++) if (one[i] !== other[i]) return false;
  return true;
}

/** Keeps evenly spread windows, passing over those that are all zeros or all one fill value. */
export class Sampler {
  length = 0;

  readonly #most: number;
  readonly #window = new Uint8Array(WINDOW_BYTES);
  #windows: Uint8Array[] = [];
  /** The first window of a constant other than zero, which is evidence too if little else is. */
  #fill: Uint8Array | undefined;
  /** The bytes of later windows that are the same as that one. */
  #repeated = 0;
  #stride = WINDOW_BYTES;
  #nextStart = 0;

  /** It keeps from half of `most` windows to all of them. */
  constructor(most: number) {
    this.#most = most;
  }

  /** Adds the record's next bytes. */
  add(bytes: Uint8Array, start: number, end: number): void {
    const shift = start - this.length;
    for (let at = Math.max(this.#nextStart, this.length); at + shift < end; at = Math.max(this.#nextStart, at)) {
      const to = Math.min(this.#nextStart + WINDOW_BYTES, end - shift);
      this.#window.set(bytes.subarray(at + shift, to + shift), at - this.#nextStart);
      at = to;
      if (to === this.#nextStart + WINDOW_BYTES) this.#consider();
    }
    this.length += end - start;
  }

  #consider(): void {
    const window = this.#window;
    if (isConstant(window)) {
      if (this.#fill && isSameConstant(this.#fill, window)) this.#repeated += WINDOW_BYTES;
      else if (!this.#fill && window.some((byte) => byte !== 0)) this.#fill = window.slice();
      this.#nextStart += WINDOW_BYTES;
      return;
    }
    if (this.#windows.length === this.#most) {
      this.#windows = this.#windows.filter((_, i) => i % 2 === 0);
      // An odd number of windows, so that the samples do not all fall in one column of a grid.
      this.#stride = 2 * this.#stride + WINDOW_BYTES;
    }
    this.#windows.push(window.slice());
    this.#nextStart += this.#stride;
  }

  /** It has no parts if the record has only zeros. */
  sample(): Sample {
    const tail = this.#window.slice(0, Math.max(0, this.length - this.#nextStart));
    const parts = [...this.#windows, this.#fill, tail.some((byte) => byte !== 0) ? tail : undefined];
    const sample = { parts: parts.filter((part) => part !== undefined), lengths: [this.length] };
    return { ...sample, isPartial: sizeOf(sample) + this.#repeated < this.length };
  }
}

/** A sample of at most `most` windows from across some bytes, which start a record of `length` bytes. */
export function sampleOf(bytes: Uint8Array, length: number, most: number): Sample {
  const sampler = new Sampler(most);
  sampler.add(bytes, 0, bytes.length);
  const { parts, isPartial } = sampler.sample();
  return { parts, lengths: [length], isPartial: isPartial || bytes.length < length };
}

export function sizeOf({ parts }: Sample): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

/** One sample of several records, thinned evenly to about `most` windows. */
export function pooled(samples: readonly Sample[], most: number): Sample {
  // A record that is repeated is no more evidence than it was once.
  const keyOf = (part: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, part);
  const distinct = new Map(samples.flatMap(({ parts }) => parts).map((part) => [keyOf(part), part]));
  const whole = { parts: [...distinct.values()], lengths: samples.flatMap(({ lengths }) => lengths) };
  const share = Math.min(1, (most * WINDOW_BYTES) / sizeOf(whole));
  const parts = whole.parts.filter((_, i) => Math.ceil((i + 1) * share) > Math.ceil(i * share));
  return { ...whole, parts, isPartial: parts.length < distinct.size || samples.some(({ isPartial }) => isPartial) };
}
