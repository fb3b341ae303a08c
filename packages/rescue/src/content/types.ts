import type { CharacterCode, NumberFormat } from '@coslib/word';

/** What some bytes probably are, and how to read them. */
export interface Guess {
  readonly kind:
    | 'ascii'
    | 'ebcdic'
    | 'display'
    | 'seven-track'
    | 'reals'
    | 'integers'
    | 'zeros'
    | 'empty'
    | 'unknown'
    | 'tar'
    | 'gzip'
    | 'compress'
    | 'bzip2'
    | 'xz'
    | 'grib'
    | 'bufr'
    | 'segy'
    | 'xport'
    | 'ccm'
    | 'program'
    | 'cos'
    | 'ibm-blocks'
    | 'cdc-blocks';
  /** What it is, in a few words for people. */
  readonly description: string;
  /** The evidence, in words. */
  readonly reason: string;
  /** The type of its numbers, if it is all of one type. */
  readonly type?: NumberFormat;
  /** The code of its characters, if it is text. */
  readonly code?: CharacterCode;
  /** The text of a layout that reads it, if it needs one. */
  readonly layout?: string;
  /** The bytes to pass over first. */
  readonly skip?: number;
  /** The number of characters or turns of the layout, if other data follows them. */
  readonly count?: number;
  /** The record ends inside a value, so reading it needs `ignoreRemainder`. */
  readonly hasRemainder?: boolean;
  /** It is to be read with the `sevenTrack` option. */
  readonly sevenTrack?: boolean;
  /** Another reading is about as good, or this one does not explain all the bytes. */
  readonly isDoubtful?: boolean;
  /** The other readings that are about as good, best first. */
  readonly alternatives?: readonly Guess[];
}

/** One way to read a sample, with its score. */
export interface Reading {
  /** The same for the same way of reading any sample. */
  readonly key: string;
  /** The bits that it takes to write the sample down in this way. */
  readonly cost: number;
  guess(): Guess;
  /** For numbers: every item's value; and of the items that are no zero or fill, the shares that are not reals. */
  readonly values?: () => Float64Array;
  readonly integerShare?: number;
  readonly oddShare?: number;
  /** For reals: their size, how many were scored, and the part of the cost that does not grow with that number. */
  readonly reals?: { readonly bits: number; readonly count: number; prior(): number };
  /** For text: how many characters are not padding, and whether blanks are common among them. */
  readonly characters?: number;
  readonly hasBlanks?: boolean;
}
