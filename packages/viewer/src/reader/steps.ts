// The index's stored form. A step leads from one stretch of data to the next, in about three bytes, and a run of equal
// steps is stored once: a flag byte, the gap, the length, and then the lead and the run's length if they are flagged.

export const KINDS = ['more', 'record', 'lost', 'end'] as const;

export interface Step {
  /** `more` is a part of a record that goes on. */
  kind: (typeof KINDS)[number];
  /** From the end of the stretch before. */
  gap: number;
  length: number;
  /** From the start of the record's framing to its data. */
  lead: number;
  unusedBits: number;
  badData: boolean;
}

const BAD_DATA = 0x20;
const HAS_LEAD = 0x40;
const HAS_RUN = 0x80;

export function blankStep(): Step {
  return { kind: 'end', gap: 0, length: 0, lead: 0, unusedBits: 0, badData: false };
}

function isSame(a: Step, b: Step): boolean {
  return (
    a.kind === b.kind &&
    a.gap === b.gap &&
    a.length === b.length &&
    a.lead === b.lead &&
    a.unusedBits === b.unusedBits &&
    a.badData === b.badData
  );
}

export class StepWriter {
  readonly #code: number[] = [];
  #step = blankStep();
  #run = 0;

  add(step: Step): void {
    if (!isSame(step, this.#step)) {
      this.#endRun();
      this.#step = step;
    }
    this.#run++;
  }

  /** The steps so far. */
  bytes(): Uint8Array {
    this.#endRun();
    return new Uint8Array(this.#code);
  }

  #endRun(): void {
    if (this.#run === 0) return;
    const { kind, gap, length, lead, unusedBits, badData } = this.#step;
    const marks = (badData ? BAD_DATA : 0) | (lead === 0 ? 0 : HAS_LEAD) | (this.#run > 1 ? HAS_RUN : 0);
    this.#code.push(KINDS.indexOf(kind) | (unusedBits << 2) | marks);
    this.#signed(gap);
    this.#unsigned(length);
    if (lead !== 0) this.#signed(lead);
    if (this.#run > 1) this.#unsigned(this.#run);
    this.#run = 0;
  }

  #signed(value: number): void {
    this.#unsigned(value < 0 ? -2 * value - 1 : 2 * value);
  }

  // Offsets pass 32 bits, so these divide and do not shift.
  #unsigned(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.#code.push(0x80 | (rest % 0x80));
    this.#code.push(rest);
  }
}

export class StepReader {
  readonly #code: Uint8Array;
  readonly #step = blankStep();
  #position = 0;
  #run = 0;

  constructor(code: Uint8Array) {
    this.#code = code;
  }

  /** The step is good until the next call. */
  next(): Step | undefined {
    const step = this.#step;
    if (this.#run === 0) {
      if (this.#position === this.#code.length) return undefined;
      const flags = this.#code[this.#position++];
      step.kind = KINDS[flags & 3];
      step.unusedBits = (flags >> 2) & 7;
      step.badData = (flags & BAD_DATA) !== 0;
      step.gap = this.#signed();
      step.length = this.#unsigned();
      step.lead = flags & HAS_LEAD ? this.#signed() : 0;
      this.#run = flags & HAS_RUN ? this.#unsigned() : 1;
    }
    this.#run--;
    return step;
  }

  #signed(): number {
    const value = this.#unsigned();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  #unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 0x80) {
      const byte = this.#code[this.#position++];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }
}
