import type { ColumnSource, Rows } from '../layout/rows.ts';
import type { Output } from '../output.ts';

/** Writes one output format. */
export interface TableWriter {
  /** The columns are the target's, in its order. In formats of fixed shape they have its shapes too. */
  write(rows: Rows): void;
  /** If there is one, it is called after the last rows of each input record. */
  endRecord?(): void;
  finish?(): void;
}

/** What is known of a column before any of its values. */
export interface Heading extends Omit<ColumnSource, 'read'> {
  /** Some of its values may be absent. */
  readonly isNullable: boolean;
}

/** How numbers are stored in the output. */
export interface StorageOptions {
  /** Rounds reals to 32 bits. */
  readonly float32?: boolean;
  /** Stores integers in 4 bytes, not 8. One that does not fit is an `OUT_OF_RANGE` error. */
  readonly int32?: boolean;
  /** For `raw`, `fortran` and `npy`. Default `little`. */
  readonly byteOrder?: 'little' | 'big';
  /**
   * For netCDF, the name of the dimension that counts the rows. Without it that is `row`, and is left out if there is
   * just one row.
   */
  readonly rowDimension?: string;
}

/** What a writer is to write, and where. */
export interface TableTarget extends StorageOptions {
  readonly output: Output;
  readonly columns: readonly Heading[];
  /** There is one column, and its name is not the user's. */
  readonly isBare: boolean;
  /** For netCDF only: columns of one row that hold for all rows, and the attributes of the whole file. */
  readonly constants?: readonly ColumnSource[];
  readonly attributes?: Readonly<Record<string, string>>;
  /** Overwrites the start of the output, once all of it is flushed. */
  rewriteStart(bytes: Uint8Array): void;
  /** Tells the user something that does not stop the work. Repeats are dropped. */
  warn(warning: string): void;
}

/** Starts an output, and writes whatever comes before its rows. */
export type WriterMaker = (target: TableTarget) => TableWriter;
