// The fields of a time sample, as columns of one row: level by latitude by longitude.
import type { Tally } from '@coslib/word';
import { dataError } from '../faults.ts';
import { CCM_HEAD_BITS } from '../layout/placement.ts';
import { decodeRange } from '../layout/ranges.ts';
import { type ColumnSource, columnOf } from '../layout/rows.ts';
import type { BadValue } from '../layout/runs.ts';
import type { Block, Field } from '../layout/types.ts';
import { attributesOf, realField, uniqueNames } from './coordinates.ts';
import { type FieldEntry, type HistoryHeader, isKnownType, type Sample } from './header.ts';

/** The model's mark for "no value". */
const SPECIAL_VALUE = 1e36;
/** A latitude record starts with its number and the number of longitudes. */
const FIRST_DATA_WORD = 2;

/** One of a tape's fields. */
export interface HistoryField {
  /** As it is written out. */
  readonly field: Field;
  /** One level of it as it lies in a latitude record, and the bits from there to the next. */
  readonly stored: Field;
  readonly levelBits: number;
  /** Leading levels that the tape leaves out. */
  readonly omitted: number;
}

function levelWords({ density }: FieldEntry, longitudes: number): number {
  return density === 1 ? longitudes : CCM_HEAD_BITS / 64 + Math.ceil(longitudes / density);
}

/** Works out where the fields lie. Throws `BAD_HISTORY` if they overlap, or are stored in a way that is not known. */
export function fieldsOf({ header, offset }: Sample): HistoryField[] {
  const { entries, levels, latitudes, longitudes, longitudesWritten, latitudeWords, tapeType } = header;
  const refuse = (problem: string): Error => dataError('BAD_HISTORY', `${problem}, in the header`, offset);
  if (!isKnownType(header))
    throw refuse(`only the records of CCM2 and CCM3 are known, whose tape types end in 3, not type ${tapeType}`);
  const starts = [...entries.map(({ start }) => start), latitudeWords].sort((a, b) => a - b);
  const roomOf = ({ start }: FieldEntry): number => (starts[starts.indexOf(start) + 1] ?? 0) - start;
  const fits = (entry: FieldEntry, written: number): boolean =>
    entry.start >= FIRST_DATA_WORD &&
    (entry.levels === 'single' ? 1 : levels) * levelWords(entry, written) <= roomOf(entry);
  // Some tapes repeat the first longitudes at the end of each circle.
  const written =
    longitudesWritten > longitudes && entries.every((entry) => fits(entry, longitudesWritten))
      ? longitudesWritten
      : longitudes;
  const names = uniqueNames(header.names);
  return entries.map((entry, i) => {
    const { density, start } = entry;
    if (![1, 2, 4].includes(density)) throw refuse(`field ${names[i]} is packed ${density} to a word, not 1, 2 or 4`);
    if (!fits(entry, written)) throw refuse(`field ${names[i]} does not fit its place in a latitude record`);
    const words = levelWords(entry, written);
    const vertical = { single: [], midpoints: [['lev', levels]], interfaces: [['ilev', levels + 1]] }[entry.levels] as [
      string,
      number,
    ][];
    const field = realField(names[i], [...vertical, ['lat', latitudes], ['lon', longitudes]], attributesOf(header, i));
    const bits = 64 / density;
    const packing =
      density > 1 && ({ type: `uint${bits}`, packing: 'ccm', start: 64 * start + CCM_HEAD_BITS } as const);
    return {
      field: { ...field, missing: SPECIAL_VALUE, fills: [SPECIAL_VALUE] },
      stored: { ...field, start: 64 * start, bits, repeats: [{ count: longitudes, stride: bits }], ...packing },
      levelBits: 64 * words,
      // The model leaves out the top interface, unless the field has room for it.
      omitted: entry.levels === 'interfaces' && roomOf(entry) < (levels + 1) * words ? 1 : 0,
    };
  });
}

/** Whether two samples have the same fields on the same grid, so that they can share an output. */
export function haveSameFields(a: HistoryHeader, b: HistoryHeader): boolean {
  const signature = ({ names, entries, longitudes, latitudes, levels, reals }: HistoryHeader): string =>
    JSON.stringify([names, entries.map((entry) => entry.levels), longitudes, latitudes, levels, [...reals]]);
  return signature(a) === signature(b);
}

/** How a sample's values are decoded. */
export interface SampleDecoding {
  readonly float32: boolean;
  readonly tally: Tally;
  /** If this returns, the circle of latitude, counted from 0, has no values at that level. */
  onBad(value: BadValue, latitude: number): void;
}

/** A field's values in one sample. Those of lost latitudes, and the model's special value, are NaN. */
export function sampleColumn(
  { field, stored, levelBits, omitted }: HistoryField,
  sample: Sample,
  { float32, tally, onBad }: SampleDecoding,
): ColumnSource {
  const { longitudes, latitudes } = sample.header;
  const special = Math.fround(SPECIAL_VALUE);
  return columnOf(field, (first, count): Block => {
    const values = new (float32 ? Float32Array : Float64Array)(count).fill(Number.NaN);
    for (let done = 0, size = 0; done < count; done += size) {
      const [circle, longitude] = [Math.floor((first + done) / longitudes), (first + done) % longitudes];
      const [level, latitude] = [Math.floor(circle / latitudes) - omitted, circle % latitudes];
      const bytes = sample.latitudes[latitude];
      size = Math.min(longitudes - longitude, count - done);
      if (!bytes || level < 0) continue;
      const decoding = { bytes, float32, tally, onBad: (value: BadValue): void => onBad(value, latitude) };
      const reals = decodeRange(stored, [], level * levelBits, longitude, size, decoding).values as Float64Array;
      // Packing leaves the special value only roughly as it was.
      for (let i = 0; i < size; i++) if (Math.fround(reals[i]) !== special) values[done + i] = reals[i];
    }
    return { values };
  });
}
