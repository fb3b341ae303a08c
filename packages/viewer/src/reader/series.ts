import { decodeRows, parseLayout } from '@coslib/rescue';
import { bytesOf, entryAt } from './entries.ts';
import type { Scan } from './scan.ts';
import type { Reading, Series } from './types.ts';

const VALUES_IN_PART = 1_048_576;
const BYTES_IN_PART = 16_777_216;

/** One field's values in one part of a record. An unknown field means the widest. */
export function seriesOf(scan: Scan, index: number, reading: Reading, wantedField: string, wantedPart: number): Series {
  const entry = entryAt(scan, index);
  const layout = parseLayout(reading.layout ?? `value: ${reading.as}`);
  const numbers = decodeRows(layout, new Uint8Array(0)).columns.filter(({ kind }) => kind !== 'text');
  if (numbers.length === 0) throw new Error('the layout has no numbers to show');
  const { field, width } =
    numbers.find((column) => column.field.name === wantedField) ??
    numbers.reduce((widest, column) => (column.width > widest.width ? column : widest));

  const bits = Math.max(0, 8 * (entry.bytes - reading.skip) - entry.unusedBits);
  const items = Math.floor(bits / layout.bits);
  const valuesInItem = width * layout.rows.count;
  // A multiple of 8 items always ends on a byte.
  const group = layout.bits % 8 === 0 ? 1 : 8;
  const fitting = Math.min(VALUES_IN_PART / valuesInItem, (8 * BYTES_IN_PART) / layout.bits);
  const itemsInPart = group * Math.max(1, Math.floor(fitting / group));
  const parts = Math.max(1, Math.ceil(items / itemsInPart));
  const part = Math.min(wantedPart, parts - 1);
  const before = part * itemsInPart;
  const count = Math.min(itemsInPart, items - before);
  const bytes = bytesOf(scan, entry, reading.skip + (before * layout.bits) / 8, Math.ceil((count * layout.bits) / 8));
  const { columns, overflows, underflows } = decodeRows({ ...layout, fields: [field] }, bytes, { count });
  return {
    values: columns[0].values,
    first: before * valuesInItem,
    total: items * valuesInItem,
    part,
    parts,
    field: field.name,
    fields: numbers.map((column) => column.field.name),
    width,
    spareBits: bits - items * layout.bits,
    outOfRange: overflows + underflows,
  };
}
