// The lower layer of a foreign dataset: blocks and tape marks, whatever holds them.
import { CosError, type ErrorCode } from '@coslib/word';

/** A physical block, as a tape drive would deliver it. */
export interface Block {
  readonly kind: 'block';
  /** The data, good until the next read. */
  readonly bytes: Uint8Array;
  /** Where the block starts in the input, its framing included. */
  readonly offset: number;
  /** Where its data starts. */
  readonly dataOffset: number;
  /** The drive could not read it cleanly. */
  readonly badData: boolean;
  /** Salvage kept it, but its bounds may be data that imitates descriptor words. */
  readonly isDoubtful?: boolean;
}

/** The end of a file, or of all the data. `eod` repeats. */
export interface EndMark {
  readonly kind: 'eof' | 'eod';
  /** Where the mark is in the input, in bytes. */
  readonly offset: number;
}

/** A source of blocks and tape marks. */
export interface BlockReader {
  /**
   * Reads the next block or mark.
   *
   * @returns A `block`, `eof` for a tape mark, or `eod` at the end, which must repeat.
   */
  read(): Block | EndMark;
  /** Where the next read starts. */
  readonly offset: number;
  /**
   * Goes to a place seen earlier.
   *
   * @param offset What `offset` was there.
   */
  seek?(offset: number): void;
}

export interface BlockWriter {
  writeBlock(bytes: Uint8Array, badData?: boolean): void;
  writeMark(): void;
  /** Hands everything written so far to the sink. */
  flush(): void;
}

/** Something amiss that cost no data. `offset` is its place in the input. */
export interface TapeWarning {
  /** `BAD_LABEL` if a file is read as raw blocks, `NO_TRAILER`, `MISSING_VOLUME`, or `DOUBTFUL_RECORD`. */
  readonly code: ErrorCode;
  readonly message: string;
  readonly offset: number;
}

export function dataFault(code: ErrorCode, cause: string, offset: number): CosError {
  return new CosError(code, `${cause} at byte ${offset}`, { offset });
}

export function isDataFault(error: unknown): error is CosError & { readonly offset: number } {
  return error instanceof CosError && error.offset !== undefined && error.code !== 'NOT_SEEKABLE';
}
