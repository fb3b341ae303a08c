import type { ByteSink } from '@coslib/syslib/blocked';
import { CosError, type NumberFormat, type Tally } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { Archive } from '../containers/archive.ts';
import { ItemBuffer, type RecordPart } from '../extract/items.ts';
import { placeOf, type Selection, visitRecords } from '../extract/selection.ts';
import type { Extracted } from '../extract/unblock.ts';
import { dataError, plural } from '../faults.ts';
import { type Column, decodeRows } from '../layout/decode.ts';
import { layoutOfType, parseLayout } from '../layout/parse.ts';
import type { Layout } from '../layout/types.ts';
import { Output } from '../output.ts';
import type { RecordReader } from '../record-reader.ts';
import { fortranWriter, npyWriter, rawWriter } from './binary-tables.ts';
import { parquetWriter } from './parquet.ts';
import { csvWriter, jsonLinesWriter } from './text-tables.ts';
import type { TableTarget, TableWriter } from './types.ts';

export const OUTPUT_FORMATS = ['csv', 'jsonl', 'raw', 'npy', 'parquet', 'fortran'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface ConvertOptions extends Selection, RecordPart {
  /** The type of every value; or else a `layout`. */
  readonly as?: NumberFormat;
  readonly layout?: string;
  /** `npy` writes its header last, so its sink must take any position. */
  readonly to: OutputFormat;
  /** Rounds reals to 32 bits. */
  readonly float32?: boolean;
  /** Accepts records that end inside an item, or hold fewer than `count`. */
  readonly ignoreRemainder?: boolean;
}

export interface Converted extends Extracted, Tally {
  readonly rows: number;
}

/** Larger columns would each be mapped afresh by the allocator, at a page fault every 4 KiB. */
const VALUES_IN_COLUMN = 8192;
const VALUES_IN_BATCH = 262_144;
const BYTES_IN_BATCH = 1_048_576;

/** Checks the options without reading anything, and gives the layout that they mean. */
export function layoutFor({ as, layout, to }: ConvertOptions): Layout {
  if (!OUTPUT_FORMATS.includes(to)) {
    throw badArgument(
      'convert',
      `the output format must be one of ${OUTPUT_FORMATS.join(', ')}; not ${describeValue(to)}`,
    );
  }
  if ((as === undefined) === (layout === undefined)) throw badArgument('convert', 'give either a type or a layout');
  return layout === undefined ? layoutOfType(as as string) : parseLayout(layout);
}

const WRITERS: Record<OutputFormat, (target: TableTarget) => TableWriter | Promise<TableWriter>> = {
  csv: csvWriter,
  jsonl: jsonLinesWriter,
  raw: rawWriter,
  npy: npyWriter,
  parquet: parquetWriter,
  fortran: fortranWriter,
};

function batchSize({ rows, bits }: Layout, columns: readonly Column[]): number {
  const sizes = columns.map(({ width, field }) => rows.count * width * field.length);
  const total = sizes.reduce((sum, size) => sum + size);
  const items = Math.ceil(Math.min(VALUES_IN_COLUMN / Math.max(...sizes), VALUES_IN_BATCH / total));
  // A multiple of 8 items always ends on a byte.
  return bits % 8 === 0 ? items : 8 * Math.ceil(items / 8);
}

function sizeOf(bits: number): string {
  return bits % 8 === 0 ? plural(bits / 8, 'byte') : plural(bits, 'bit');
}

function checkRecord(
  items: ItemBuffer,
  { bits }: Layout,
  { skip = 0, count }: ConvertOptions,
  reader: RecordReader,
): void {
  const whole = Math.floor(items.recordBits / bits);
  const left = items.recordBits - whole * bits;
  // Items that are not whole bytes are filled out to a word.
  const isFiller = left < (bits % 8 === 0 ? 8 : 64);
  if (items.recordBytes >= skip && (count === undefined ? isFiller : whole === count)) return;
  const held = `${plural(whole, 'item')} of ${sizeOf(bits)}`;
  const problem =
    items.recordBytes < skip
      ? `fewer than the ${skip} to skip`
      : count === undefined
        ? `${held} and ${sizeOf(left)} more`
        : `only ${held}`;
  const cause = `${placeOf(reader)} has ${plural(items.recordBytes, 'byte')}, which is ${problem}; it ends`;
  throw dataError('PART_ITEM', cause, reader.offset + reader.end - reader.start);
}

/** Decodes the records' values and writes them in a modern format. */
export async function convert(archive: Archive, sink: ByteSink, options: ConvertOptions): Promise<Converted> {
  const layout = layoutFor(options);
  const { float32 } = options;
  const items = new ItemBuffer(layout.bits, options);
  const output = new Output(sink);
  const { columns } = decodeRows(layout, new Uint8Array(0), { float32 });
  const rewriteStart = (bytes: Uint8Array): void => {
    output.flush();
    sink.write(bytes, 0);
  };
  const writer = await WRITERS[options.to]({ output, columns, isBare: options.layout === undefined, rewriteStart });

  const itemsInBatch = batchSize(layout, columns);
  const bytesInBatch = Math.min(BYTES_IN_BATCH, (itemsInBatch * layout.bits) / 8);
  const totals = { rows: 0, overflows: 0, underflows: 0, invalid: 0 };
  const decode = (bytes: Uint8Array, count: number): void => {
    for (let done = 0; done < count; done += itemsInBatch) {
      const table = decodeRows(layout, bytes.subarray((done * layout.bits) / 8), {
        count: Math.min(itemsInBatch, count - done),
        float32,
      });
      for (const key of ['rows', 'overflows', 'underflows', 'invalid'] as const) totals[key] += table[key];
      writer.write(table);
    }
  };
  // An error from a batch names a byte of the batch, so a layout that can fail is decoded record by record.
  const canFail = layout.fields.some(({ type }) => type.startsWith('packed'));
  const drain = (reader: RecordReader): void => {
    try {
      items.drain(decode);
    } catch (error) {
      if (!(error instanceof CosError) || error.code !== 'BAD_PACKED_DECIMAL') throw error;
      const cause = error.message.replace(/^\w+: |, at byte \d+$/g, '');
      throw dataError(error.code, `${cause}, in ${placeOf(reader)}, near its data`, reader.offset);
    }
  };

  const records = visitRecords(archive, options, {
    piece(reader: RecordReader, isLast: boolean): void {
      items.add(reader, isLast);
      if (isLast && !options.ignoreRemainder) checkRecord(items, layout, options, reader);
      if (isLast) items.endRecord();
      if (canFail || items.size >= bytesInBatch || (isLast && writer.endRecord)) drain(reader);
      if (isLast) writer.endRecord?.();
    },
  });
  items.drain(decode);
  writer.finish?.();
  output.flush();
  return { records, bytes: output.size, ...totals };
}
