// Turns stretches of a record into columns of values.
import {
  type CharacterCode,
  decodeCharacters,
  decodeIntegers,
  decodeLogicals,
  decodeReals,
  decodeText,
  type IntegerFormat,
  type LogicalFormat,
  type Placement,
  type RealFormat,
  type Tally,
} from '@coslib/word';
import { EXACT_BITS, widthOf } from './parse.ts';
import type { Field, Layout, Repeat } from './types.ts';

export type Values = Float64Array | Float32Array | BigInt64Array | BigUint64Array | Uint8Array;

export interface Column {
  readonly field: Field;
  /** What the values are. A scaled integer, or one that may be missing, is a real; a missing value is NaN. */
  readonly kind: Field['kind'];
  /** Values in each row. */
  readonly width: number;
  /** Row by row. Integers of up to 53 bits are numbers. Text is Latin-1 bytes, `field.length` to a value. */
  readonly values: Values;
}

export interface Table extends Tally {
  readonly rows: number;
  readonly columns: readonly Column[];
}

export interface DecodeRowsOptions {
  /** Stretches to decode. Default all the whole ones. */
  readonly count?: number;
  /** Rounds reals to 32 bits. */
  readonly float32?: boolean;
}

function kindOf({ kind, scaling, missing }: Field): Field['kind'] {
  return scaling || missing !== undefined ? 'real' : kind;
}

function storedArray(field: Field, length: number, float32: boolean): Values {
  if (field.kind === 'text' || field.kind === 'logical') return new Uint8Array(length);
  if (field.kind === 'real')
    return new (float32 && !field.scaling && typeof field.missing !== 'number' ? Float32Array : Float64Array)(length);
  if (field.bits <= EXACT_BITS) return new Float64Array(length);
  return field.type.startsWith('uint64') ? new BigUint64Array(length) : new BigInt64Array(length);
}

/** SAS marks a missing value by a full stop, an underscore or a letter, followed by zeros. */
function markSasMissing(
  bytes: Uint8Array,
  { bitOffset = 0, bitStride = 0, count = 0 }: Placement,
  values: Values,
): void {
  for (let i = 0; i < count; i++) {
    if (values[i] !== 0) continue;
    const [first] = decodeCharacters('ascii', bytes, { bitOffset: bitOffset + i * bitStride, count: 1 }).values;
    if (first === 0x2e || first === 0x5f || (first >= 0x41 && first <= 0x5a)) values[i] = Number.NaN;
  }
}

function decodeRun({ kind, type, missing }: Field, bytes: Uint8Array, placement: Placement, into: Values): Tally {
  if (kind === 'text')
    return decodeCharacters(type as CharacterCode, bytes, { ...placement, into: into as Uint8Array });
  if (kind === 'logical')
    return decodeLogicals(type as LogicalFormat, bytes, { ...placement, into: into as Uint8Array });
  if (kind === 'integer')
    return decodeIntegers(type as IntegerFormat, bytes, { ...placement, into: into as Float64Array });
  const tally = decodeReals(type as RealFormat, bytes, { ...placement, into: into as Float64Array });
  if (missing === 'sas') markSasMissing(bytes, placement, into);
  return tally;
}

/** Decodes along the longest repeat, once for each combination of the others. */
function decodeField(field: Field, bytes: Uint8Array, repeats: Repeat[], float32: boolean, tally: Tally): Values {
  const steps = repeats.map((_, i) => repeats.slice(i + 1).reduce((product, { count }) => product * count, 1));
  const values = storedArray(field, steps[0] * repeats[0].count, float32);
  const lengths = repeats.map(({ count, stride }) => (stride > 0 ? count : 0));
  const along = lengths.lastIndexOf(Math.max(...lengths));
  const { count, stride: bitStride } = repeats[along];
  const run = steps[along] > 1 ? storedArray(field, count, float32) : undefined;
  const visit = (level: number, bitOffset: number, index: number): void => {
    if (level === along) visit(level + 1, bitOffset, index);
    else if (level < repeats.length) {
      for (let i = 0; i < repeats[level].count; i++)
        visit(level + 1, bitOffset + i * repeats[level].stride, index + i * steps[level]);
    } else {
      const { overflows, underflows, invalid } = decodeRun(
        field,
        bytes,
        { bitOffset, bitStride, count },
        run ?? values.subarray(index),
      );
      tally.overflows += overflows;
      tally.underflows += underflows;
      tally.invalid += invalid;
      if (run) for (let i = 0; i < count; i++) values[index + i * steps[along]] = run[i];
    }
  };
  if (values.length > 0) visit(0, field.start, 0);
  return values;
}

function scaled({ scaling, missing }: Field, stored: Values, float32: boolean, tally: Tally): Values {
  const { multiplier = 1, addend = -0, divisor = 1 } = scaling ?? {};
  const values = new (float32 ? Float32Array : Float64Array)(stored.length);
  for (let i = 0; i < stored.length; i++) {
    const raw = Number(stored[i]);
    const value = raw === missing ? Number.NaN : (raw * multiplier + addend) / divisor;
    values[i] = value;
    if (Number.isFinite(raw) && Math.abs(values[i]) === Number.POSITIVE_INFINITY) tally.overflows++;
    else if (values[i] === 0 && value !== 0) tally.underflows++;
  }
  return values;
}

/** Decodes bytes that hold the layout's stretch again and again, end to end. */
export function decodeRows(layout: Layout, bytes: Uint8Array, options: DecodeRowsOptions = {}): Table {
  const { count = Math.floor((8 * bytes.length) / layout.bits), float32 = false } = options;
  const tally = { overflows: 0, underflows: 0, invalid: 0 };
  const columns = layout.fields.map((field): Column => {
    const rows = { count: layout.rows.count, stride: field.inRows ? layout.rows.stride : 0 };
    const repeats = [
      { count, stride: layout.bits },
      rows,
      ...field.repeats,
      { count: field.length, stride: field.bits },
    ];
    const stored = decodeField(field, bytes, repeats, float32, tally);
    const values = field.scaling || typeof field.missing === 'number' ? scaled(field, stored, float32, tally) : stored;
    return { field, kind: kindOf(field), width: widthOf(field), values };
  });
  return { rows: count * layout.rows.count, columns, ...tally };
}

/** Where a text ends without its trailing blanks and zero bytes. */
export function trimmedEnd(bytes: Uint8Array, start: number, length: number): number {
  let end = start + length;
  while (end > start && (bytes[end - 1] === 0x20 || bytes[end - 1] === 0)) end--;
  return end;
}

/** Value number `index` of a text column, trimmed on the right. */
export function textAt(column: Column, index: number): string {
  const { length } = column.field;
  const bytes = column.values as Uint8Array;
  return decodeText('ascii', bytes.subarray(index * length, trimmedEnd(bytes, index * length, length)));
}
