import type { CharacterCode, NumberFormat } from '@coslib/word';

/** Repetition: `count` times, `stride` bits apart. */
export interface Repeat {
  readonly count: number;
  readonly stride: number;
  /** The name of the dimension, as in `[lat=145]`. */
  readonly name?: string;
  /** The count is worked out from earlier fields; this is how the layout spells it. */
  readonly countedBy?: string;
}

/** (stored · multiplier + addend) / divisor, so that decimal factors cost one rounding. */
export interface Scaling {
  readonly multiplier: number;
  readonly addend: number;
  readonly divisor: number;
}

/** How a number is spelt in characters. */
export interface Digits {
  /** `fortran` as a FORMAT reads it; `zoned` with the sign punched over the last digit. */
  readonly form: 'fortran' | 'zoned';
  /** The digits after the point, where the text has no point. */
  readonly decimals: number;
  /** Blanks count as zeros, so that a blank field is 0 and not missing. */
  readonly blanksAreZeros?: boolean;
  /** Texts that mean missing, without the blanks around them. */
  readonly fillTexts?: readonly string[];
}

/** One named value or array of a layout: its type, its place in the stretch, and what is done to it. */
export interface Field {
  readonly name: string;
  readonly kind: 'real' | 'integer' | 'logical' | 'text';
  /** With `digits`, the code of the characters; with `packing`, the type of the packed integers. */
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
  /** The first value that is declared missing, as written; NaN if only bit patterns are. */
  readonly missing?: number | 'sas';
  /** Every value of the stored type that means missing. Default `missing` alone. */
  readonly fills?: readonly (number | bigint)[];
  /** Bit patterns, as they lie in the file, that mean missing. */
  readonly fillPatterns?: readonly bigint[];
  /** Outputs keep `repeats` as dimensions, where they would otherwise give one flat array. */
  readonly isShaped?: boolean;
  /** It is a number held as characters. */
  readonly digits?: Digits;
  /** Each run of adjacent integers n follows two Cray reals, a minimum and a scale, and means minimum + n / scale. */
  readonly packing?: 'ccm';
  /** For netCDF: `units`, `long_name` and the like. */
  readonly attributes?: Readonly<Record<string, string>>;
}

/** One stretch of a record, which the record may hold many times over. */
export interface Layout {
  readonly fields: readonly Field[];
  /** The size of the stretch. */
  readonly bits: number;
  /** The rows of output that the stretch gives. */
  readonly rows: Repeat;
  /**
   * It has counts that the data gives, conditions, or several records. The sizes here are then those with every such
   * count 1, and `decodeTurns` finds the true ones.
   */
  readonly dependsOnData?: boolean;
}

/** Integers of up to 53 bits are numbers. Text is Latin-1 bytes, `field.length` to a value. */
export type Values = Float64Array | Float32Array | BigInt64Array | BigUint64Array | Uint8Array;

/** Some consecutive values of a field. */
export interface Block {
  readonly values: Values;
  /** Not zero where there is no value. Reals need none, being NaN there. */
  readonly absent?: Uint8Array;
}
