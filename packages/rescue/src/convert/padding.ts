// Fills out arrays and texts of varying length, for formats in which every row has the same shape.
import { CosError } from '@coslib/word';
import { widthOf } from '../layout/fields.ts';
import { MOST_VALUES } from '../layout/placement.ts';
import { type ColumnSource, columnOf } from '../layout/rows.ts';
import type { Block, Field, Layout, Values } from '../layout/types.ts';

/** Finds the greatest size of each field's dimensions over many turns. */
export class Extents {
  /** The fields at their largest, and never empty. */
  fields: readonly Field[];
  /** For each field, whether some turn has fewer values than that. */
  readonly isPadded: boolean[];
  #hasTurns = false;

  /** @param sketch The layout with every count that the data gives taken as 1. */
  constructor(sketch: Layout) {
    this.fields = sketch.fields;
    this.isPadded = sketch.fields.map(() => false);
  }

  /** Takes account of one turn's layout. Throws `BAD_COUNT` if a row would then be too large. */
  add(layout: Layout): void {
    let size = 0;
    this.fields = this.fields.map((known, i) => {
      const { repeats, length } = layout.fields[i];
      const largest = {
        ...known,
        length: Math.max(length, known.length),
        repeats: known.repeats.map((repeat, k) => ({ ...repeat, count: Math.max(repeat.count, repeats[k].count) })),
      };
      const width = widthOf(largest);
      this.isPadded[i] ||= widthOf(layout.fields[i]) < width || (this.#hasTurns && widthOf(known) < width);
      size += width * largest.length;
      return largest;
    });
    this.#hasTurns = true;
    if (size > MOST_VALUES)
      throw new CosError(
        'BAD_COUNT',
        `rows filled out to the largest counts would pass ${MOST_VALUES} values; write jsonl or parquet`,
      );
  }
}

/** How many of a field's own values come before value `index` of the larger array, and whether that is one of them. */
function locate(own: Field, large: Field, index: number): { before: number; isOwn: boolean } {
  let [before, step, rest] = [0, 1, index];
  let isOwn = true;
  for (let level = own.repeats.length - 1; level >= 0; level--) {
    const { count } = own.repeats[level];
    const subscript = rest % large.repeats[level].count;
    rest = Math.floor(rest / large.repeats[level].count);
    before = subscript < count ? before + subscript * step : count * step;
    isOwn &&= subscript < count;
    step *= count;
  }
  return { before: before + rest * step, isOwn };
}

/** A column with the dimensions of `large`. The values that it gains are absent, or blank, or false. */
export function padded(column: ColumnSource, large: Field): ColumnSource {
  const { field, kind } = column;
  if (column.width === widthOf(large) && field.length === large.length) return column;
  const [ownRun, largeRun] = [field, large].map(({ repeats }) => repeats.at(-1)?.count ?? 1);
  return columnOf(large, (first, count): Block => {
    const start = locate(field, large, first).before;
    const own = column.read(start, locate(field, large, first + count).before - start);
    const values = new (own.values.constructor as new (length: number) => Values)(count * large.length);
    const absent = kind === 'integer' ? new Uint8Array(count).fill(1) : undefined;
    if (kind === 'real' || kind === 'text') (values as Float64Array).fill(kind === 'real' ? Number.NaN : 0x20);
    for (let i = 0, from = 0; i < count; ) {
      const place = (first + i) % largeRun;
      const size = locate(field, large, first + i).isOwn ? Math.min(ownRun - place, count - i) : 0;
      for (let k = 0; k < size; k++, from++) {
        for (let c = 0; c < field.length; c++) values[(i + k) * large.length + c] = own.values[from * field.length + c];
        if (absent) absent[i + k] = own.absent?.[from] ?? 0;
      }
      i += largeRun - place;
    }
    return { values, absent };
  });
}
