// A row group of one very wide row. The Parquet library builds a whole row in plain arrays, at some hundred bytes a
// value, and its version 2 pages cannot split a row. So such a row is written here, in version 1 pages.
import type { ByteWriter, ParquetWriter, SchemaElement } from 'hyparquet-writer';
import type { ColumnSource } from '../layout/rows.ts';
import { valueReader } from './parquet-values.ts';
import { restartsAt, visitPieces } from './pieces.ts';

type RowGroup = ParquetWriter['row_groups'][number];

/** Writes row number `row` of some columns, whose schemas these are, and describes the group that it makes. */
type WideRowWriter = (columns: readonly ColumnSource[], row: number, schemas: readonly SchemaElement[][]) => RowGroup;

/** Makes a writer of wide rows into `file`, which calls `passOn` after each page. */
export type WideRows = (file: ByteWriter, passOn: () => void) => WideRowWriter;

interface Destination {
  readonly file: ByteWriter;
  passOn(): void;
}

/** Loads the parts of the library that write pages. */
export async function loadWideRows(): Promise<WideRows> {
  const [{ ByteWriter: Bytes }, { writePageHeader }, { writeRleBitPackedHybrid }, { writePlain }, { snappyCompress }] =
    await Promise.all([
      import('hyparquet-writer'),
      import('hyparquet-writer/src/datapage.js'),
      import('hyparquet-writer/src/encoding.js'),
      import('hyparquet-writer/src/plain.js'),
      import('hyparquet-writer/src/snappy.js'),
    ]);

  /** Returns the page's size before compression. Each list of levels comes with its greatest possible level. */
  function writePage(
    { file, passOn }: Destination,
    levels: [number[], number][],
    values: unknown[],
    type: NonNullable<SchemaElement['type']>,
  ): number {
    const page = new Bytes();
    for (const [list, most] of levels.filter(([, greatest]) => greatest > 0)) {
      const runs = new Bytes();
      writeRleBitPackedHybrid(runs, list, 32 - Math.clz32(most));
      page.appendUint32(runs.offset);
      page.appendBytes(runs.getBytes());
    }
    writePlain(page, values, type, undefined);
    const compressed = snappyCompress(page.getBytes());
    const start = file.offset;
    writePageHeader(file, {
      type: 'DATA_PAGE',
      uncompressed_page_size: page.offset,
      compressed_page_size: compressed.length,
      data_page_header: {
        num_values: levels[0][0].length,
        encoding: 'PLAIN',
        definition_level_encoding: 'RLE',
        repetition_level_encoding: 'RLE',
      },
    });
    const size = file.offset - start + page.offset;
    file.appendBytes(compressed);
    passOn();
    return size;
  }

  function writeColumn(
    to: Destination,
    column: ColumnSource,
    row: number,
    schema: SchemaElement[],
  ): RowGroup['columns'][number] {
    const leaf = schema[schema.length - 1];
    const type = leaf.type as NonNullable<SchemaElement['type']>;
    const { shape, width } = column;
    const { file } = to;
    const defined = shape.length + (leaf.repetition_type === 'OPTIONAL' ? 1 : 0);
    const start = file.offset;
    // An empty list is one entry with no level defined.
    let size =
      width > 0
        ? 0
        : writePage(
            to,
            [
              [[0], shape.length],
              [[0], defined],
            ],
            [],
            type,
          );
    visitPieces(column, row, (block, first, count) => {
      const valueAt = valueReader(column, block, leaf);
      const values = Array.from({ length: count }, (_, i) => valueAt(i));
      const repetitions = values.map((_, i) => shape.length - restartsAt(shape, first + i));
      const definitions = values.map((value) => (value === null ? defined - 1 : defined));
      size += writePage(
        to,
        [
          [repetitions, shape.length],
          [definitions, defined],
        ],
        values.filter((value) => value !== null),
        type,
      );
    });
    return {
      file_offset: BigInt(start),
      meta_data: {
        type,
        encodings: ['PLAIN', 'RLE'],
        path_in_schema: schema.map(({ name }) => name),
        codec: 'SNAPPY',
        num_values: BigInt(Math.max(1, width)),
        total_uncompressed_size: BigInt(size),
        total_compressed_size: BigInt(file.offset - start),
        data_page_offset: BigInt(start),
      },
    };
  }

  return (file, passOn) =>
    (sources, row, schemas): RowGroup => {
      const columns = sources.map((column, i) => writeColumn({ file, passOn }, column, row, schemas[i]));
      const total = columns.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n);
      return { columns, total_byte_size: total, num_rows: 1n };
    };
}
