// Turns a record into columns of values, all at once. A layout describes one stretch of a record; each use of it on the
// next such stretch is a turn.
import { CosError, type Tally } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { dataError } from '../faults.ts';
import { Fitter } from './fitting.ts';
import { planOf } from './plan.ts';
import { type Rows, rowsOf, visitRows } from './rows.ts';
import type { BadValue, Decoding } from './runs.ts';
import { textOf } from './text.ts';
import type { Field, Layout, Values } from './types.ts';

/** One field's values in all the rows of a table. */
export interface Column {
  readonly field: Field;
  /** What the values are. A scaled integer is a real, and so is one of up to 53 bits that may be missing. */
  readonly kind: Field['kind'];
  /** Values in each row. */
  readonly width: number;
  /** The dimensions of those values, with the last varying fastest; none for a single value. */
  readonly shape?: readonly number[];
  /** Row by row. Integers of up to 53 bits are numbers. Text is Latin-1 bytes, `field.length` to a value. */
  readonly values: Values;
  /** Not zero where an integer is blank or missing. A real is NaN there instead. */
  readonly absent?: Uint8Array;
}

/** Decoded rows, with counts of the values that their arrays could not hold. */
export interface Table extends Tally {
  readonly rows: number;
  readonly columns: readonly Column[];
}

/** How much to decode, and to what precision. */
export interface DecodeRowsOptions {
  /** Stretches to decode. Default all the whole ones. */
  readonly count?: number;
  /** Rounds reals to 32 bits. */
  readonly float32?: boolean;
}

function refuse({ field, bit, code, problem, contents }: BadValue): never {
  throw dataError(code, `field ${field.name} ${problem} (${contents})`, Math.floor(bit / 8));
}

function strictDecoding(bytes: Uint8Array, { float32 = false }: DecodeRowsOptions): Decoding {
  return { bytes, float32, tally: { overflows: 0, underflows: 0, invalid: 0 }, onBad: refuse };
}

/** Reads all the values, and moves the decoding's tally into the result. */
function tableOf({ count, columns: sources }: Rows, { tally }: Decoding): Table {
  const columns = sources.map(({ read, ...column }) => ({ ...column, ...read(0, count * column.width) }));
  const table = { rows: count, columns, ...tally };
  Object.assign(tally, { overflows: 0, underflows: 0, invalid: 0 });
  return table;
}

/**
 * Decodes bytes that hold a layout's stretch again and again, end to end.
 *
 * @param layout From `parseLayout`. One that `dependsOnData` needs `decodeTurns`, unless there are no stretches.
 * @param bytes The stretches, such as a record from `readRecordBytes`.
 * @param options `count`, how many stretches (default all the whole ones), and `float32`, to round reals to 32 bits.
 * @returns The number of `rows`, a column for each field, and counts of the `overflows`, `underflows` and `invalid`
 *   values.
 * @throws `BAD_PACKED_DECIMAL` or `BAD_NUMBER`, naming the field and the byte, for bits that are no value of its type.
 * @throws `BAD_ARGUMENT` if the layout has counts or conditions.
 */
export function decodeRows(layout: Layout, bytes: Uint8Array, options: DecodeRowsOptions = {}): Table {
  const { count = Math.floor((8 * bytes.length) / layout.bits) } = options;
  if (layout.dependsOnData && count > 0)
    throw badArgument('decodeRows', 'the layout has counts or conditions; use decodeTurns');
  const decoding = strictDecoding(bytes, options);
  return tableOf(rowsOf({ layout, bit: 0, count }, 0, count * layout.rows.count, decoding), decoding);
}

/**
 * Decodes one record by a layout that may take counts from its own fields, or choose rows and records. The layout is
 * laid on the record again and again, and each such use is a turn.
 *
 * @param layout From `parseLayout`.
 * @param bytes The record. A last turn that it does not hold whole is left out.
 * @param options `count`, the most turns (default all), and `float32`, to round reals to 32 bits.
 * @returns Tables of the chosen rows, in order. Each has its own widths.
 * @throws `BAD_COUNT` for a count that cannot be.
 * @throws `BAD_LAYOUT` if a turn takes several records.
 * @throws `BAD_PACKED_DECIMAL` or `BAD_NUMBER`, naming the field and the byte, for bits that are no value of its type.
 * @throws `BAD_ARGUMENT` if the layout is not from `parseLayout`.
 */
export function* decodeTurns(
  layout: Layout,
  bytes: Uint8Array,
  options: DecodeRowsOptions = {},
): Generator<Table, void> {
  const plan = planOf(layout);
  if (!plan) throw badArgument('decodeTurns', 'the layout must be one that parseLayout gave');
  const { recordsInTurn = 1, rowConditions } = plan.syntax;
  if (recordsInTurn > 1)
    throw new CosError('BAD_LAYOUT', `a turn of this layout takes ${recordsInTurn} records, not one`);
  const fitter = new Fitter(plan);
  const decoding = strictDecoding(bytes, options);
  const { count = Number.POSITIVE_INFINITY } = options;
  for (let bit = 0, turn = 0; turn < count && bit < 8 * bytes.length; turn++) {
    const fit = fitter.fit({ bytes, bit, ends: [8 * bytes.length], isChosen: turn > 0 });
    if ('problem' in fit) throw dataError('BAD_COUNT', `${fit.problem}, in the turn that starts`, Math.floor(bit / 8));
    if ('is' in fit) return;
    const parts: Rows[] = [];
    visitRows({ fit, bit, count: 1 }, rowConditions, decoding, (rows) => parts.push(rows));
    for (const rows of parts) yield tableOf(rows, decoding);
    bit += fit.layout.bits;
  }
}

/**
 * Reads one value of a text column as a string.
 *
 * @param column A decoded column whose `kind` is `text`.
 * @param index Which value, from 0. Row r starts at r × `column.width`.
 * @returns The text, without its trailing blanks and zero bytes.
 */
export function textAt(column: Column, index: number): string {
  return textOf(column.values as Uint8Array, index, column.field.length);
}
