// Decodes any range of a field's values, so that no caller need hold them all. The values are numbered through nested
// repeats, like the elements of an array. A range is a few boxes in that array, and a box is many runs.
import { canBeBad, kindOf, storedArray } from './fields.ts';
import { CCM_HEAD_BITS } from './placement.ts';
import { type Decoding, decodeRun, unpackCcm } from './runs.ts';
import type { Block, Field, Repeat, Values } from './types.ts';

/** A field's stored values on their way into a block. */
class RangeDecoder {
  readonly block: Block;

  readonly #field: Field;
  readonly #repeats: readonly Repeat[];
  readonly #decoding: Decoding;
  /** At each level, the values from one repetition to the next. */
  readonly #steps: number[];
  /** The box being decoded: its first repetition and its extent at each level. */
  readonly #firsts: number[];
  readonly #counts: number[];
  readonly #isSingle: boolean;
  readonly #hasAbsent: boolean;

  constructor(field: Field, repeats: readonly Repeat[], size: number, decoding: Decoding, spare?: ArrayBuffer) {
    this.#field = field;
    this.#repeats = repeats;
    this.#decoding = decoding;
    this.#hasAbsent = canBeBad(field) || field.missing !== undefined;
    this.#isSingle = decoding.float32 && !this.#hasAbsent && !field.scaling;
    this.block = this.#newBlock(size, spare);
    this.#firsts = repeats.map(() => 0);
    this.#counts = repeats.map(() => 1);
    this.#steps = repeats.map(() => 1);
    for (let i = repeats.length - 2; i >= 0; i--) this.#steps[i] = this.#steps[i + 1] * repeats[i + 1].count;
  }

  #newBlock(size: number, spare?: ArrayBuffer): Block {
    return {
      values: storedArray(this.#field, size, this.#isSingle, spare),
      absent: this.#hasAbsent ? new Uint8Array(size) : undefined,
    };
  }

  /** Decodes `size` values from number `first`, as the largest boxes that fit. */
  range(first: number, size: number, bit: number): void {
    const [repeats, steps] = [this.#repeats, this.#steps];
    for (let done = 0; done < size; ) {
      const at = first + done;
      const level = steps.findIndex((step) => at % step === 0 && step <= size - done);
      for (let i = 0; i < repeats.length; i++) {
        const { count } = repeats[i];
        this.#firsts[i] = Math.floor(at / steps[i]) % count;
        this.#counts[i] =
          i < level ? 1 : i > level ? count : Math.min(count - this.#firsts[i], Math.floor((size - done) / steps[i]));
      }
      this.#box(bit, done);
      done += this.#counts[level] * steps[level];
    }
  }

  /** The level to decode along: the longest, or the one whose values are packed together. */
  #along(): number {
    const { packing, bits } = this.#field;
    if (packing) return this.#repeats.findLastIndex(({ stride }, i) => stride === bits && i < this.#repeats.length - 1);
    let along = this.#repeats.length - 1;
    for (let i = along - 1; i >= 0; i--)
      if (this.#repeats[i].stride > 0 && this.#counts[i] > this.#counts[along]) along = i;
    return along;
  }

  #box(start: number, firstIndex: number): void {
    const [field, repeats, steps, firsts, counts] = [
      this.#field,
      this.#repeats,
      this.#steps,
      this.#firsts,
      this.#counts,
    ];
    const { values, absent } = this.block;
    const along = this.#along();
    const [count, step, bitStride] = [counts[along], steps[along], repeats[along].stride];
    const apart = step > 1 && count > 1 ? this.#newBlock(count) : undefined;
    const visit = (level: number, bit: number, index: number): void => {
      if (level === along) visit(level + 1, bit, index);
      else if (level < repeats.length) {
        const { stride } = repeats[level];
        for (let i = 0; i < counts[level]; i++) {
          // A field outside the rows group is the same in every row.
          if (i > 0 && stride === 0 && level < along) this.#copy(index, index + i * steps[level], steps[level]);
          else visit(level + 1, bit + (firsts[level] + i) * stride, index + i * steps[level]);
        }
      } else {
        const into =
          apart ?? (index === 0 ? this.block : { values: values.subarray(index), absent: absent?.subarray(index) });
        apart?.absent?.fill(0);
        decodeRun(field, { bitOffset: bit + firsts[along] * bitStride, bitStride, count }, into, this.#decoding);
        if (field.packing) unpackCcm(field, bit - CCM_HEAD_BITS, count, into, this.#decoding);
        if (apart) for (let i = 0; i < count; i++) values[index + i * step] = apart.values[i];
        if (apart?.absent && absent) for (let i = 0; i < count; i++) absent[index + i * step] = apart.absent[i];
      }
    };
    visit(0, start, firstIndex);
  }

  #copy(from: number, to: number, size: number): void {
    this.block.values.copyWithin(to, from, from + size);
    this.block.absent?.copyWithin(to, from, from + size);
  }
}

function markFills({ fills, missing }: Field, { values, absent }: Block): void {
  for (const fill of fills ?? (typeof missing === 'number' ? [missing] : [])) {
    for (let i = 0; i < values.length; i++) if (values[i] === fill) (absent as Uint8Array)[i] = 1;
  }
}

function toReals({ scaling }: Field, { values: stored, absent }: Block, { float32, tally }: Decoding): Values {
  const { multiplier = 1, addend = -0, divisor = 1 } = scaling ?? {};
  const values = float32
    ? new Float32Array(stored.length)
    : stored instanceof Float64Array
      ? stored
      : new Float64Array(stored.length);
  for (let i = 0; i < stored.length; i++) {
    const raw = Number(stored[i]);
    const value = absent?.[i] ? Number.NaN : (raw * multiplier + addend) / divisor;
    values[i] = value;
    if (Number.isFinite(raw) && Math.abs(values[i]) === Number.POSITIVE_INFINITY) tally.overflows++;
    else if (values[i] === 0 && value !== 0) tally.underflows++;
  }
  return values;
}

/**
 * Decodes `count` of a field's values from number `first`, with scaling and missing values applied.
 *
 * @param outer The repeats that enclose the field's own: turns, then rows.
 * @param bit Where the first turn starts in the decoding's bytes.
 * @param spare Memory that the result may use.
 */
export function decodeRange(
  field: Field,
  outer: readonly Repeat[],
  bit: number,
  first: number,
  count: number,
  decoding: Decoding,
  spare?: ArrayBuffer,
): Block {
  const repeats = [...outer, ...field.repeats, { count: field.length, stride: field.bits }];
  const decoder = new RangeDecoder(field, repeats, count * field.length, decoding, spare);
  decoder.range(first * field.length, count * field.length, bit + field.start);
  const { block } = decoder;
  if (field.missing !== undefined) markFills(field, block);
  return kindOf(field) === 'real' && (block.absent || field.scaling)
    ? { values: toReals(field, block, decoding) }
    : block;
}
