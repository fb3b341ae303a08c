// Rows whose values are decoded only when they are asked for, so that a row of any width needs little memory.
import { kindOf, shapeOf, widthOf } from './fields.ts';
import type { PlacedTurn } from './placement.ts';
import { decodeRange } from './ranges.ts';
import type { Decoding } from './runs.ts';
import type { Condition } from './syntax.ts';
import type { Block, Field, Layout, Repeat } from './types.ts';

/** One field's values in some rows. */
export interface ColumnSource {
  readonly field: Field;
  /** What the values are; see `kindOf`. */
  readonly kind: Field['kind'];
  /** Of one row; see `shapeOf`. */
  readonly shape: readonly number[];
  /** Values in each row. */
  readonly width: number;
  /**
   * Gives `count` values from number `first`, counting row by row. The caller may keep and change the result.
   *
   * @param spare Memory that the result may use, which is quicker than new memory.
   */
  read(first: number, count: number, spare?: ArrayBuffer): Block;
}

/** Some rows, column by column. */
export interface Rows {
  readonly count: number;
  readonly columns: readonly ColumnSource[];
}

/** Larger columns would each be mapped afresh by the allocator, at a page fault every 4 KiB. */
const VALUES_IN_COLUMN = 8192;
const VALUES_AT_ONCE = 262_144;

/** How many rows of these fields are best decoded together; at least 1. */
export function rowsAtOnce(fields: readonly Field[]): number {
  let [largest, total] = [1, 1];
  for (const field of fields) {
    const size = widthOf(field) * field.length;
    [largest, total] = [Math.max(largest, size), total + size];
  }
  return Math.ceil(Math.min(VALUES_IN_COLUMN / largest, VALUES_AT_ONCE / total));
}

/** Describes a field as a column, whose values `read` gives. */
export function columnOf(field: Field, read: ColumnSource['read']): ColumnSource {
  return { field, kind: kindOf(field), shape: shapeOf(field), width: widthOf(field), read };
}

/** Turns of one layout that lie end to end, from `bit` on. */
export interface Turns {
  readonly layout: Layout;
  readonly bit: number;
  readonly count: number;
}

function outerRepeats({ layout: { bits, rows }, count }: Turns, { inRows }: Field): Repeat[] {
  return [
    { count, stride: bits },
    { count: rows.count, stride: inRows ? rows.stride : 0 },
  ];
}

/** `count` of the rows that some turns give, from row `first`. */
export function rowsOf(turns: Turns, first: number, count: number, decoding: Decoding): Rows {
  const columns = turns.layout.fields.map((field) => {
    const before = first * widthOf(field);
    return columnOf(field, (from, size, spare) =>
      decodeRange(field, outerRepeats(turns, field), turns.bit, before + from, size, decoding, spare),
    );
  });
  return { count, columns };
}

/** A way to decode the fields that conditions and counts need: at full precision, and with no tally. */
export function probing(bytes: Uint8Array, onBad: Decoding['onBad']): Decoding {
  return { bytes, float32: false, tally: { overflows: 0, underflows: 0, invalid: 0 }, onBad };
}

/**
 * Gives `visit` the rows of some turns that pass all the conditions, a few at a time, with the layout that they have.
 * Other rows are not decoded.
 */
export function visitRows(
  { fit, bit, count }: { fit: PlacedTurn; bit: number; count: number },
  conditions: readonly Condition[],
  decoding: Decoding,
  visit: (rows: Rows, layout: Layout) => void,
): void {
  const together = fit.parts.length === 1 ? count : 1;
  for (let turn = 0; turn < count; turn += together) {
    for (const layout of fit.parts)
      visitEvenRows({ layout, bit: bit + turn * layout.bits, count: together }, conditions, decoding, (rows) =>
        visit(rows, layout),
      );
  }
}

function visitEvenRows(
  turns: Turns,
  conditions: readonly Condition[],
  decoding: Decoding,
  visit: (rows: Rows) => void,
): void {
  const { fields, rows } = turns.layout;
  const [total, most] = [turns.count * rows.count, rowsAtOnce(fields)];
  for (let first = 0; first < total; first += most) {
    const count = Math.min(most, total - first);
    if (conditions.length === 0) {
      visit(rowsOf(turns, first, count, decoding));
      continue;
    }
    const kept = new Uint8Array(count + 1).fill(1, 0, count);
    for (const { name, holds } of conditions) {
      const field = fields.find((candidate) => candidate.name === name) as Field;
      const test = (from: number, size: number): void => {
        const block = decodeRange(
          field,
          outerRepeats(turns, field),
          turns.bit,
          first + from,
          size,
          probing(decoding.bytes, decoding.onBad),
        );
        for (let i = 0; i < size; i++) if (!holds(block, i)) kept[from + i] = 0;
      };
      visitKept(kept, test);
    }
    visitKept(kept, (from, size) => visit(rowsOf(turns, first + from, size, decoding)));
  }
}

/** Visits each run of ones. The last element is zero. */
function visitKept(kept: Uint8Array, visit: (first: number, count: number) => void): void {
  for (let first = kept.indexOf(1), end = 0; first >= 0; first = kept.indexOf(1, end)) {
    end = kept.indexOf(0, first);
    visit(first, end - first);
  }
}
