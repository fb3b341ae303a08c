// What the page and its worker say to each other.
import type {
  Archive,
  ArchiveOptions,
  Column,
  ContainerFormat,
  ConvertOptions,
  Guess,
  OutputFormat,
} from '@coslib/rescue';
import type { CharacterCode, NumberFormat } from '@coslib/word';

/** A file that `cos view` serves in ranges. */
export interface ServedFile {
  readonly name: string;
  readonly size: number;
  readonly url: string;
}

export type Framing = Pick<ArchiveOptions, 'format' | 'recordFormat' | 'recordSize' | 'tapeFormat'>;

export interface Status {
  readonly format: ContainerFormat;
  readonly reason: string;
  readonly isGzip: boolean;
  /** What has been found so far. */
  readonly entries: number;
  readonly records: number;
  readonly files: number;
  readonly faults: number;
  readonly lostBytes: number;
  /** The bytes that the map covers. */
  readonly span: number;
  /** From 0 to 1. */
  readonly progress: number;
  readonly isDone: boolean;
  /** Why the scan stopped short. */
  readonly error?: string;
}

/** A line of the record list: a record, a lost range or the end of a file. */
export interface Entry {
  /** From 0, through the whole input. */
  readonly index: number;
  readonly kind: 'record' | 'lost' | 'end';
  readonly file: number;
  /** For the other kinds, the last record before it. */
  readonly record: number;
  readonly offset: number;
  /** Where its last byte ends in the input. */
  readonly end: number;
  readonly bytes: number;
  readonly unusedBits: number;
  readonly badData: boolean;
}

export interface DescribedEntry extends Entry {
  readonly guess: Guess;
  /** The start of its text, what it seems to hold, or why it was lost. */
  readonly summary: string;
}

/** What a tape's labels say of a file. */
export type Labels = NonNullable<Archive['labels']>;

export interface FileSummary {
  readonly firstEntry: number;
  records: number;
  bytes: number;
  labels?: Labels;
}

/** How to turn a record into numbers. */
export type Reading = { readonly skip: number } & (
  | { readonly as: NumberFormat; readonly layout?: undefined }
  | { readonly layout: string; readonly as?: undefined }
);

/** One part of a record's values; a long record has many. */
export interface Series {
  readonly values: Column['values'];
  /** The values before this part, and in the whole record. */
  readonly first: number;
  readonly total: number;
  readonly part: number;
  readonly parts: number;
  readonly field: string;
  readonly fields: readonly string[];
  /** Values in the last dimension of the field. */
  readonly width: number;
  /** Bits after the last whole item. */
  readonly spareBits: number;
  readonly outOfRange: number;
}

export interface TextPart {
  readonly lines: readonly { readonly entry: number; readonly record: number; readonly text: string }[];
  readonly part: number;
  readonly parts: number;
}

export interface ExportRequest extends Pick<ConvertOptions, 'float32' | 'int32' | 'byteOrder'> {
  readonly entry: number;
  readonly scope: 'record' | 'file';
  readonly to: OutputFormat | 'text' | 'bytes';
  /** None for a CCM history tape, which describes itself. */
  readonly reading?: Reading;
  readonly code: CharacterCode;
}

/** What a column of the map holds. */
export const MAP = { evenFile: 1, oddFile: 2, recordStart: 4, damage: 8 } as const;
