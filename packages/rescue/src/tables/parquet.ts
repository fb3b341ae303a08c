// Parquet. Rows wait in typed arrays until there are enough for a row group.
import type { ColumnSource as ParquetColumn, SchemaElement } from 'hyparquet-writer';
import { productOf } from '../layout/fields.ts';
import type { ColumnSource, Rows } from '../layout/rows.ts';
import type { Block } from '../layout/types.ts';
import { leafOf, schemaOf, valueReader } from './parquet-values.ts';
import { loadWideRows, type WideRows } from './parquet-wide.ts';
import { isTooWide, sizeOfRow } from './pieces.ts';
import type { TableTarget, TableWriter, WriterMaker } from './types.ts';

const VALUES_IN_GROUP = 262_144;
/** The footer describes every column of every group, and is held until the end, so many columns need larger groups. */
const VALUES_FOR_EACH_COLUMN = 1024;
const MOST_IN_GROUP = 8_388_608;
/** The memory that a waiting block takes beyond its values, counted in values. */
const BLOCK_OVERHEAD = 16;

interface Waiting {
  readonly column: Omit<ColumnSource, 'read'>;
  readonly block: Block;
  readonly rows: number;
}

function nested(valueAt: (index: number) => unknown, shape: readonly number[], first: number): unknown {
  if (shape.length === 0) return valueAt(first);
  const inner = shape.slice(1);
  const step = productOf(inner);
  const list = [];
  for (let i = 0; i < shape[0] && step > 0; i++)
    list.push(inner.length > 0 ? nested(valueAt, inner, first + i * step) : valueAt(first + i));
  return list;
}

/** A column for the library, whose plain arrays are made only when it comes to write them. */
function parquetColumn(name: string, parts: readonly Waiting[], leaf: SchemaElement): ParquetColumn {
  // The library's dictionaries take minus zero for zero.
  const hasMinusZero = parts.some(
    ({ column, block }) => column.kind === 'real' && block.values.some((value) => Object.is(value, -0)),
  );
  return {
    name,
    encoding: hasMinusZero ? 'PLAIN' : undefined,
    get data(): unknown[] {
      const data: unknown[] = [];
      for (const { column, block, rows } of parts) {
        const valueAt = valueReader(column, block, leaf);
        for (let row = 0; row < rows; row++) data.push(nested(valueAt, column.shape, row * column.width));
      }
      return data;
    },
  };
}

/** The writer gives an empty list of row groups no element type, which Arrow refuses. */
function mendEmptyFooter(footer: Uint8Array): void {
  // In Thrift's compact form: no rows, then a list field with no length and no type.
  const wrong = [0x16, 0x00, 0x19, 0x00];
  const noStructs = 0x0c;
  for (let at = 0; at < footer.length; at++) {
    if (wrong.every((byte, i) => footer[at + i] === byte)) footer[at + wrong.length - 1] = noStructs;
  }
}

function parquetWriter(
  target: TableTarget,
  { ByteWriter, ParquetWriter }: typeof import('hyparquet-writer'),
  wideRows: WideRows,
): TableWriter {
  const { output, columns } = target;
  const bytes = new ByteWriter();
  const leaves = columns.map((column) => leafOf(column, target));
  const schemas = columns.map((column, i) => schemaOf(column, leaves[i]));
  const writer = new ParquetWriter({
    writer: bytes,
    schema: [{ name: 'root', num_children: columns.length }, ...schemas.flat()],
  });
  const writeWideRow = wideRows(bytes, passOn);
  const groupSize = Math.min(MOST_IN_GROUP, Math.max(VALUES_IN_GROUP, VALUES_FOR_EACH_COLUMN * columns.length));
  let group: Waiting[][] = columns.map(() => []);
  let [rowsInGroup, valuesInGroup] = [0, 0];

  function passOn(): void {
    output.append(bytes.getBytes());
    bytes.index = 0;
  }

  function writeGroup(): void {
    if (rowsInGroup === 0) return;
    const columnData = columns.map(({ field }, i) => parquetColumn(field.name, group[i], leaves[i]));
    writer.write({ columnData, rowGroupSize: rowsInGroup });
    group = columns.map(() => []);
    rowsInGroup = valuesInGroup = 0;
    passOn();
  }

  return {
    write(rows: Rows): void {
      if (isTooWide(rows)) {
        writeGroup();
        for (let row = 0; row < rows.count; row++) writer.row_groups.push(writeWideRow(rows.columns, row, schemas));
        writer.num_rows += BigInt(rows.count);
        return;
      }
      for (const [i, { read, ...column }] of rows.columns.entries())
        group[i].push({ column, block: read(0, rows.count * column.width), rows: rows.count });
      rowsInGroup += rows.count;
      valuesInGroup += rows.count * sizeOfRow(rows) + BLOCK_OVERHEAD * columns.length;
      if (valuesInGroup >= groupSize) writeGroup();
    },
    finish(): void {
      writeGroup();
      passOn();
      writer.finish();
      if (writer.row_groups.length === 0) mendEmptyFooter(bytes.getBytes());
      passOn();
    },
  };
}

/** Loads the writer of Parquet, which has a column for each column, and arrays as lists nested as deep as their shapes. */
export async function loadParquetWriter(): Promise<WriterMaker> {
  const [library, wideRows] = await Promise.all([import('hyparquet-writer'), loadWideRows()]);
  return (target) => parquetWriter(target, library, wideRows);
}
