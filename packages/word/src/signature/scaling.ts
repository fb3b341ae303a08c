// Most linear algebra is homogeneous: multiply A by 2^a and b by 2^c, and the solution of A x = b is multiplied by
// exactly 2^(c - a). A routine that says how its results follow can be given numbers far beyond binary64, since a
// linker may take the powers of two off the arguments and put them back on the results.

/** How a value follows the scales of a call, as a power of each: x above has `{ B: 1, A: -1 }`, and a ratio `{}`. */
export type Degree = Readonly<Record<string, number>>;

/** A call's arguments by name, as the function takes them. After the call, its output scalars too. */
export interface CallValues {
  /**
   * Reads a scalar argument.
   *
   * @param name The argument's name in the signature.
   * @returns Its value.
   */
  number(name: string): number;
  /**
   * Reads an array argument. On entry, only those of integers are there.
   *
   * @param name The argument's name in the signature.
   * @returns Its elements.
   */
  array(name: string): Int32Array | Float64Array;
}

/**
 * The degree of a whole argument, or of the element at a 0-based index. An element with none is not read by the
 * routine (on entry), or is to keep what the caller had there (on return).
 */
export type DegreeRule = Degree | ((index: number, values: CallValues) => Degree | undefined);

/** How a routine's real and complex values follow the scales of its inputs. One that is not listed is a ratio. */
export interface Scaling {
  /** By argument. */
  readonly entry: Readonly<Record<string, DegreeRule>>;
  /** By argument, and `result` for a function's value. By default, as on entry. */
  readonly exit?: Readonly<Record<string, DegreeRule>>;
  /** The names of the scales, in the order in which they are to be chosen. */
  readonly scales: readonly string[];
  /** Inputs that are vanishingly small beside the largest cannot change the result, so they may be taken as zero. */
  readonly ignoresSmall?: boolean;
  /** Corrects an output that is no simple multiple, given the exponent of two that was taken off for each scale. */
  readonly amend?: (values: CallValues, exponents: Readonly<Record<string, number>>) => void;
}
