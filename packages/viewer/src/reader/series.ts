import { type Column, decodeRows, decodeTurns, type Layout, parseLayout } from '@coslib/rescue';
import { bytesOf, entryAt } from './entries.ts';
import type { Scan } from './scan.ts';
import type { Reading, Series } from './types.ts';

const VALUES_IN_PART = 1_048_576;
const BYTES_IN_PART = 16_777_216;

/** A column's values, as numbers with NaN in the gaps if it has any. */
function valuesOf({ values, absent }: Column): Column['values'] {
  return absent?.includes(1)
    ? Float64Array.from(absent, (isAbsent, i) => (isAbsent ? Number.NaN : Number(values[i])))
    : values;
}

/** A shaped field is drawn with its last dimension across. */
function rowLengthOf({ shape, width }: Column): number {
  return shape?.at(-1) ?? width;
}

/** One field's values where the data decides their places, which makes the record one part. */
function seriesOfTurns(layout: Layout, bytes: Uint8Array, name: string): Omit<Series, 'field' | 'fields'> {
  const parts: Column['values'][] = [];
  let [total, width, outOfRange] = [0, 0, 0];
  for (const { columns, overflows, underflows } of decodeTurns(layout, bytes)) {
    const column = columns.find(({ field }) => field.name === name) as Column;
    parts.push(valuesOf(column));
    total += column.values.length;
    width ||= rowLengthOf(column);
    outOfRange += overflows + underflows;
    if (total > BYTES_IN_PART) throw new Error('the record has too many values to show by this layout; export it');
  }
  const isAlike = parts.length > 0 && parts.every((part) => part.constructor === parts[0].constructor);
  const values = new (isAlike ? (parts[0].constructor as Float64ArrayConstructor) : Float64Array)(total);
  let at = 0;
  for (const part of parts) {
    values.set(isAlike ? (part as Float64Array) : Array.from(part as Float64Array, Number), at);
    at += part.length;
  }
  return { values, first: 0, total, part: 0, parts: 1, width, spareBits: 0, outOfRange };
}

/** One field's values in one part of a record. An unknown field means the widest. */
export function seriesOf(scan: Scan, index: number, reading: Reading, wantedField: string, wantedPart: number): Series {
  const entry = entryAt(scan, index);
  const layout = parseLayout(reading.layout ?? `value: ${reading.as}`);
  const numbers = decodeRows(layout, new Uint8Array(0)).columns.filter(({ kind }) => kind !== 'text');
  if (numbers.length === 0) throw new Error('the layout has no numbers to show');
  const sizeOf = ({ width, field }: Column): number =>
    field.repeats.some(({ countedBy }) => countedBy) ? Number.POSITIVE_INFINITY : width;
  const chosen =
    numbers.find((column) => column.field.name === wantedField) ??
    numbers.reduce((widest, column) => (sizeOf(column) > sizeOf(widest) ? column : widest));
  const { field, width } = chosen;
  const names = { field: field.name, fields: numbers.map((column) => column.field.name) };
  if (layout.dependsOnData) {
    if (entry.bytes > BYTES_IN_PART)
      throw new Error('a layout with counts or conditions is shown for records of up to 16 MiB; export this one');
    return { ...seriesOfTurns(layout, bytesOf(scan, entry, reading.skip, entry.bytes), field.name), ...names };
  }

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
    values: valuesOf(columns[0]),
    first: before * valuesInItem,
    total: items * valuesInItem,
    part,
    parts,
    ...names,
    width: rowLengthOf(chosen),
    spareBits: bits - items * layout.bits,
    outOfRange: overflows + underflows,
  };
}
