import type { CharacterCode, NumberFormat } from '@coslib/word';

/** Repetition: `count` times, `stride` bits apart. */
export interface Repeat {
  readonly count: number;
  readonly stride: number;
}

/** (stored · multiplier + addend) / divisor, so that decimal factors cost one rounding. */
export interface Scaling {
  readonly multiplier: number;
  readonly addend: number;
  readonly divisor: number;
}

export interface Field {
  readonly name: string;
  readonly kind: 'real' | 'integer' | 'logical' | 'text';
  readonly type: NumberFormat | CharacterCode;
  /** Of one number or character. */
  readonly bits: number;
  /** The first bit of its first value. */
  readonly start: number;
  /** Characters in a text; otherwise 1. */
  readonly length: number;
  /** Outermost first. */
  readonly repeats: readonly Repeat[];
  /** It lies in the `rows` group. Other fields are the same in all the rows. */
  readonly inRows: boolean;
  readonly scaling?: Scaling;
  readonly missing?: number | 'sas';
}

/** One stretch of a record, which the record may hold many times over. */
export interface Layout {
  readonly fields: readonly Field[];
  readonly bits: number;
  /** The rows of output that the stretch gives. */
  readonly rows: Repeat;
}
