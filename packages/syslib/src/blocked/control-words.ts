// The control words of a blocked dataset. A block control word starts each 512-word block, and a record control word
// ends each record, each file and the data. Each gives the number of data words before the next one, so together they
// form a chain.
//
// A word is handled as its two big-endian 32-bit halves, because bigint is too slow for one per record.

export const WORD_BYTES = 8;
export const BLOCK_WORDS = 512;
/** The bytes in a block of a dataset: 512 words of 8. */
export const BLOCK_BYTES = 4096;

export const MODE_EOR = 0x8;
export const MODE_EOF = 0xe;
export const MODE_EOD = 0xf;

// In the high half.
export const TRANSPARENT_BIT = 0x0020_0000;
export const BAD_DATA_BIT = 0x0010_0000;
export const SKIP_REST_BIT = 0x0008_0000;
export const RCW_RESERVED_BITS = 0x0007_f000;
export const BCW_RESERVED_BITS = 0x0fef_fffe;
// In the low half.
export const FORWARD_INDEX_MASK = 0x1ff;

export const BLOCK_NUMBER_MASK = 0xff_ffff;

/** The fields of a block control word (`bcw`) or a record control word. A field that the kind lacks is 0. */
export interface ControlWord {
  /** `invalid` if the mode is none of the four. */
  readonly kind: 'bcw' | 'eor' | 'eof' | 'eod' | 'invalid';
  /** M: the top four bits. */
  readonly mode: number;
  /** FWI: data words between this control word and the next. */
  readonly forwardIndex: number;
  /** BN: from 0, modulo 2^24. */
  readonly blockNumber: number;
  /** UBC: unused low-order bits in the record's last word. */
  readonly unusedBits: number;
  /** PFI: blocks back to the start of the file, modulo 2^20. */
  readonly previousFileIndex: number;
  /** PRI: blocks back to the start of the record, modulo 2^15. */
  readonly previousRecordIndex: number;
  /** TRAN: the record has the transparent flag. */
  readonly transparent: boolean;
  /** BDF: the data could not be read cleanly when it was stored. */
  readonly badData: boolean;
  /** SRS: the rest of the block holds no data. */
  readonly skipRest: boolean;
  /** A bit outside every field is set, so this is probably not a control word. */
  readonly reservedBitsSet: boolean;
}

export function unusedBitsOf(high: number): number {
  return (high >>> 22) & 63;
}

export function blockNumberOf(high: number, low: number): number {
  return ((high & 1) << 23) | (low >>> 9);
}

function kindOf(mode: number): ControlWord['kind'] {
  if (mode === 0) return 'bcw';
  if (mode === MODE_EOR) return 'eor';
  if (mode === MODE_EOF) return 'eof';
  return mode === MODE_EOD ? 'eod' : 'invalid';
}

function halfAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

/**
 * Splits a control word of a blocked dataset into its fields. It accepts any bits.
 *
 * @param bytes Holds the word, most significant byte first.
 * @param offset The index of its first byte. Default 0.
 * @returns Its `kind` and fields. `kind` is `invalid`, or `reservedBitsSet` true, if it cannot be a control word.
 */
export function decodeControlWord(bytes: Uint8Array, offset = 0): ControlWord {
  const high = halfAt(bytes, offset);
  const low = halfAt(bytes, offset + 4);
  const mode = high >>> 28;
  const isBlock = mode === 0;
  return {
    kind: kindOf(mode),
    mode,
    forwardIndex: low & FORWARD_INDEX_MASK,
    blockNumber: isBlock ? blockNumberOf(high, low) : 0,
    unusedBits: isBlock ? 0 : unusedBitsOf(high),
    previousFileIndex: isBlock ? 0 : ((high & 0xfff) << 8) | (low >>> 24),
    previousRecordIndex: isBlock ? 0 : (low >>> 9) & 0x7fff,
    transparent: !isBlock && (high & TRANSPARENT_BIT) !== 0,
    badData: (high & BAD_DATA_BIT) !== 0,
    skipRest: !isBlock && (high & SKIP_REST_BIT) !== 0,
    reservedBitsSet: (high & (isBlock ? BCW_RESERVED_BITS : RCW_RESERVED_BITS)) !== 0,
  };
}
