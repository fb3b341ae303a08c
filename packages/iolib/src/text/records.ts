import { CosError, type ErrorCode } from '@coslib/word';

/** Where a formatted, list-directed or NAMELIST statement gets its records. */
export interface RecordSource {
  /** How messages begin: `formatRead`, `READ from FT05`. */
  readonly label: string;
  /** The number of the record that `next` gave last, from 1. */
  readonly record: number;
  /** The next record, or undefined at the end of the file. */
  next(): string | undefined;
}

/** Where such a statement puts its records. */
export interface RecordSink {
  readonly label: string;
  /** The number of the record being made, from 1. */
  readonly record: number;
  /** The longest record, where the unit or buffer sets one. */
  readonly columns?: number;
  put(text: string, isPrompt?: boolean): void;
}

/** An error at a place in the text. `column` counts from 0. */
export function errorAt(
  code: ErrorCode,
  where: Pick<RecordSource, 'label' | 'record'>,
  column: number,
  cause: string,
): CosError {
  return new CosError(code, `${where.label}: record ${where.record}, column ${column + 1}: ${cause}`);
}

export function endOfFile(source: Pick<RecordSource, 'label' | 'record'>, wanted: string): CosError {
  const place = source.record === 0 ? 'before any record' : `after record ${source.record}`;
  return new CosError('END_OF_FILE', `${source.label}: the input ends ${place}, but ${wanted}`);
}

const BATCH_LINES = 8192;

export class LineSink implements RecordSink {
  readonly label: string;
  record = 1;
  /** Short arrays, joined once at the end: one long one would be copied each time that it grew. */
  private readonly batches: string[][] = [];
  private batch: string[] = [];

  constructor(label: string) {
    this.label = label;
  }

  put(text: string): void {
    this.record++;
    if (this.batch.push(text) < BATCH_LINES) return;
    this.batches.push(this.batch);
    this.batch = [];
  }

  lines(): string[] {
    return this.batches.length === 0 ? this.batch : ([] as string[]).concat(...this.batches, this.batch);
  }
}
