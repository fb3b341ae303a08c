import type { Column, Table } from '../layout/decode.ts';
import type { Output } from '../output.ts';

export interface TableWriter {
  write(table: Table): void;
  /** If there is one, it is called after the last rows of each input record. */
  endRecord?(): void;
  finish?(): void;
}

export interface TableTarget {
  readonly output: Output;
  /** The columns, with no rows. */
  readonly columns: readonly Column[];
  /** There is one column, and its name is not the user's. */
  readonly isBare: boolean;
  /** Overwrites the start of the output, once all of it is flushed. */
  rewriteStart(bytes: Uint8Array): void;
}
