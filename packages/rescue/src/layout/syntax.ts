// A layout as it is written, before any field has a place.
import type { Token } from './tokens.ts';
import type { Block, Field } from './types.ts';

/** A count or a size, which may depend on earlier fields. */
export interface Amount {
  /** As it is written. */
  readonly text: string;
  /** The fields that it needs; none if it is a constant. */
  readonly names: readonly string[];
  value(fields: ReadonlyMap<string, number>): number;
}

/** One pair of brackets. */
export interface Dimension {
  readonly count: Amount;
  readonly name?: string;
}

/** A test of one single-valued field. */
export interface Condition {
  readonly name: string;
  /** Whether value number `index` passes. A missing value never does. */
  holds(block: Block, index: number): boolean;
}

/** An array of fields, or of groups. */
export interface Repetition {
  readonly dimensions: readonly Dimension[];
  /** The first subscript varies fastest in the file. */
  readonly isFortranOrder: boolean;
}

/** One instruction of a layout. Sizes are `amount` times `unit` bits. */
export type Item = { readonly token: Token } & (
  | { readonly is: 'skip' | 'at' | 'align'; readonly amount: Amount; readonly unit: number }
  | ({ readonly is: 'field'; readonly field: Field; readonly length?: Amount } & Repetition)
  | ({ readonly is: 'group'; readonly items: readonly Item[] } & Repetition)
  /** `ownCounts` are the fields in the group that size it, so that each row is placed by itself. */
  | {
      readonly is: 'rows';
      readonly count: Amount;
      readonly items: readonly Item[];
      readonly ownCounts: readonly string[];
    }
  | { readonly is: 'records where'; readonly condition: Condition }
  | { readonly is: 'next record' }
);

/** A whole layout. */
export interface Syntax {
  readonly items: readonly Item[];
  /** A row is kept only if it passes them all. */
  readonly rowConditions: readonly Condition[];
  /** With `next record`, the records that one turn takes; otherwise undefined. */
  readonly recordsInTurn: number | undefined;
  /** The size of an array or a text comes from the data. */
  readonly isRagged: boolean;
  readonly dependsOnData: boolean;
  /** What is allowed, but can hardly be meant. */
  readonly warnings: readonly string[];
}
