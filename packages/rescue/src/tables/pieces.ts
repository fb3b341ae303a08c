// Rows that are too wide to decode whole are written a piece of a column at a time.
import type { ColumnSource, Rows } from '../layout/rows.ts';
import type { Block } from '../layout/types.ts';

const VALUES_IN_PIECE = 8192;
const MOST_IN_WHOLE_ROW = 262_144;

/** The values and characters in one of these rows. */
export function sizeOfRow({ columns }: Rows): number {
  return columns.reduce((sum, { width, field }) => sum + width * field.length, 0);
}

/** Whether these rows are to be written in pieces. */
export function isTooWide(rows: Rows): boolean {
  return sizeOfRow(rows) > MOST_IN_WHOLE_ROW;
}

/** Reads one row of a column piece by piece. `first` counts within the row. */
export function visitPieces(
  column: ColumnSource,
  row: number,
  visit: (block: Block, first: number, count: number) => void,
): void {
  const { width, field } = column;
  const most = Math.ceil(VALUES_IN_PIECE / Math.max(1, field.length));
  for (let first = 0; first < width; first += most) {
    const count = Math.min(most, width - first);
    visit(column.read(row * width + first, count), first, count);
  }
}

/** How many of a shape's dimensions, from the last, start afresh at value number `index` of a row. */
export function restartsAt(shape: readonly number[], index: number): number {
  let restarts = 0;
  for (let rest = index; restarts < shape.length && rest % shape[shape.length - 1 - restarts] === 0; restarts++)
    rest /= shape[shape.length - 1 - restarts];
  return restarts;
}
