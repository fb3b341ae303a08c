// Traces values that are none of their type back to their fields and records.
import { placeOf } from '../extract/selection.ts';
import type { Origin, TurnBatch } from '../extract/turn-batch.ts';
import { errorFrom, type Fault, type FaultHandler, faultAt, plural } from '../faults.ts';
import { elementName, shapeOf } from '../layout/fields.ts';
import { CCM_HEAD_BITS } from '../layout/placement.ts';
import type { BadValue } from '../layout/runs.ts';
import type { Layout } from '../layout/types.ts';

const MOST_REPORTED = 1000;

function nameOf({ field, bit }: BadValue, { bits, rows }: Layout): string {
  const within = (bit % bits) + (field.packing ? CCM_HEAD_BITS : 0) - field.start;
  let rest = field.inRows ? within % rows.stride : within;
  const subscripts = field.repeats.map(() => 0);
  for (const [i, { stride }] of [...field.repeats.entries()].sort(([, a], [, b]) => b.stride - a.stride)) {
    if (field.repeats[i].count === 1) continue;
    subscripts[i] = Math.floor(rest / stride);
    rest %= stride;
  }
  const index = field.repeats.reduce((sum, { count }, i) => sum * count + subscripts[i], 0);
  return elementName(field.name, shapeOf(field), index);
}

function faultOf(value: BadValue, { fit, origins }: TurnBatch): Fault {
  const origin = origins.findLast(({ at }) => at <= value.bit) as Origin;
  const byte = Math.floor((origin.bitInRecord + value.bit - origin.at) / 8);
  const place = `in ${placeOf(origin)}: ${value.contents}, at byte ${byte} of the record, which starts`;
  return faultAt(value.code, `field ${nameOf(value, fit.layout)} ${value.problem}, ${place}`, origin.offset);
}

/** Collects the bad values of a batch, which are met column by column, and reports them in the order of the input. */
export class BadValues {
  readonly #onFault: FaultHandler | undefined;
  /** By field and bit, since a value outside the `rows` group is decoded for many rows. */
  readonly #found = new Map<string, BadValue>();
  #total = 0;
  #reported = 0;

  /** @param onFault Is told of the first thousand. Without it, the first is thrown. */
  constructor(onFault: FaultHandler | undefined) {
    this.#onFault = onFault;
  }

  /** Notes one of the current batch. */
  add(value: BadValue): void {
    if (this.#reported < MOST_REPORTED && this.#found.size < 20 * MOST_REPORTED)
      this.#found.set(`${value.bit} ${value.field.name}`, value);
    else this.#total++;
  }

  /** Reports, or throws, what has been noted in this batch. */
  report(batch: TurnBatch): void {
    if (this.#found.size === 0) return;
    for (const value of [...this.#found.values()].sort((a, b) => a.bit - b.bit)) {
      if (!this.#onFault) throw errorFrom(faultOf(value, batch));
      if (this.#reported++ < MOST_REPORTED) this.#onFault(faultOf(value, batch));
      this.#total++;
    }
    this.#found.clear();
  }

  /** Words for those that were too many to report, if any were. */
  get unreported(): string | undefined {
    return this.#total > MOST_REPORTED
      ? `${plural(this.#total - MOST_REPORTED, 'more bad value')} became missing`
      : undefined;
  }
}
