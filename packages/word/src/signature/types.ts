import type { Scaling } from './scaling.ts';

/**
 * | type | scalar | array |
 * | --- | --- | --- |
 * | `integer` | `number` | `Int32Array` |
 * | `integer64` | `bigint`, signed | `BigInt64Array` |
 * | `real` | `number` | `Float64Array` |
 * | `complex`, `double` | `{ re, im }`, `{ hi, lo }` | interleaved `Float64Array` |
 * | `triple` | `Float64Array` of three | |
 * | `logical` | `boolean` | `Int32Array`, nonzero for true |
 * | `word` | `bigint`, unsigned, of any meaning | `BigUint64Array` |
 * | `bytes` | | `Uint8Array` in Cray order; the extent counts bytes |
 * | `text` | `string`, from CHARACTER or Hollerith data; the extent, 8 by default, bounds the latter | |
 * | `address` | `number`: where the argument is in a program's memory | |
 * | `dataset` | a name or a unit number | |
 * | `procedure` | a function | |
 * | `keywords` | all remaining arguments, as keywords and values | |
 */
export type ValueType =
  | 'integer'
  | 'integer64'
  | 'real'
  | 'complex'
  | 'double'
  | 'triple'
  | 'logical'
  | 'word'
  | 'bytes'
  | 'text'
  | 'address'
  | 'dataset'
  | 'procedure'
  | 'keywords';

/** A `work` array's contents mean nothing on entry or on return, and TypeScript callers may leave it out. */
export type Direction = 'in' | 'out' | 'inout' | 'work';

/** One argument of a routine, as FORTRAN passes it. */
export interface Argument {
  readonly name: string;
  readonly type: ValueType;
  readonly direction: Direction;
  /** For an array, its element count as an expression for `evaluateExtent`; `*` where the arguments do not tell. */
  readonly extent?: string;
  readonly optional: boolean;
}

/** One external name under which compiled code calls a routine. */
export interface Linkage {
  /** The name as a module refers to it, such as `SQRT%`. */
  readonly spelling: string;
  /** Whether arguments come by address or in registers, or the name is of data and is not called. */
  readonly call: 'address' | 'value' | 'data';
  /** The arguments that come as vectors of VL elements; none in a scalar call. */
  readonly vectorArguments?: readonly string[];
  /** The result is a vector of VL elements, from the routine's `vector` function. */
  readonly vectorResult?: boolean;
  /**
   * For an entry that does not take S1, S2, ... in order: the register of each argument and of `result`, such as
   * `A1` or `S3`. An array or text is given by its address, and a dataset in an A register by that of its DSP.
   */
  readonly registers?: Readonly<Record<string, string>>;
}

/**
 * A routine as the manual gives it. `args` is the manual's list; the function takes the same list
 * less its `out` scalars, after the job if `needsJob`. It returns its one output scalar (the function
 * result, or an `out` or `inout` scalar) as itself, and several as an object by name.
 */
export interface Signature {
  /** The manual's name, in capitals. */
  readonly name: string;
  /** `export`: exported and linkable. `entry`: only linkable. `internal`: behaviour with no known calling sequence. */
  readonly face: 'export' | 'entry' | 'internal';
  /** The manual's group of routines that it belongs to. */
  readonly group: string;
  /** What it does, in a few words. */
  readonly purpose: string;
  /** What vouches for the name: the surviving manual, a public source, or recollection alone. */
  readonly evidence: 'manual' | 'public' | 'recalled';
  /** `reconstructed` if its calling sequence is lost or unconfirmed; `unavailable` if it only throws. */
  readonly status: 'implemented' | 'reconstructed' | 'unavailable';
  /** What was reconstructed, or why the routine is unavailable. */
  readonly note?: string;
  /** The routine depends on the operating system, and its function takes the job first. */
  readonly needsJob: boolean;
  readonly args: readonly Argument[];
  /**
   * For arrays that may reach below the address passed: by name, an extent that says how far. Such an array
   * begins that much earlier, and the function takes these counts in a last argument.
   */
  readonly startOffsets?: Readonly<Record<string, string>>;
  /** The type of a FORTRAN function's value. */
  readonly result?: ValueType;
  /** For arrays of extent `*` that are reached through 1-based indexes: by name, the integer array that holds those. */
  readonly indexedBy?: Readonly<Record<string, string>>;
  /**
   * For a routine whose result depends on how its arrays of words overlap: by the name of each byte position, the
   * array that it counts into. Text that starts inside a word is then not copied, and the position is raised instead.
   */
  readonly bytePositions?: Readonly<Record<string, string>>;
  /** The routine only moves the elements of its real and complex arrays, so a program may pass any words in them. */
  readonly movesWords?: boolean;
  /** How the results follow the sizes of the inputs, so that a program may pass reals beyond binary64. */
  readonly scaling?: Scaling;
  /** An optional `out` scalar. When a program passes it, the function gets a last argument `{ status: true }`. */
  readonly statusArgument?: string;
  /** The external names that lead to it. */
  readonly linkage: readonly Linkage[];
  /** The TypeScript function that does the work. */
  readonly run: (...args: never[]) => unknown;
  /** The vector form, where there is one. */
  readonly vector?: (...args: never[]) => unknown;
  /**
   * The routine from Cray words to Cray words, which a linker calls in place of `run` and `vector`. `words` holds
   * the input arguments in order, as S1, S2, ... would: two words for a double or complex, three for a triple, none
   * for one left out. It returns the function's value, then each `out` argument; by value, they go to S1, S2, ...
   * A `data` entry returns its contents. State such as RANF's is kept for each `program`, which may be any object.
   * A vector entry calls it for each element in turn, and gives the 1-based `element` for errors to name.
   */
  readonly onWords?: (words: readonly bigint[], program: object, element?: number) => readonly bigint[];
  /**
   * A quicker `onWords` for ordinary values, which a linker may try first. `halves` lies in the shared memory and holds
   * the input words, low half first. The function puts its result there, or changes nothing and returns false.
   */
  readonly onHalves?: (halves: Int32Array, program: object) => boolean;
  /** The words that a call by value gets back, if that is more than the `result` has. */
  readonly resultWords?: number;
}
