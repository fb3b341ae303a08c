import type { SchemaElement } from 'hyparquet-writer';
import { type Column, type Table, textAt } from '../layout/decode.ts';
import type { TableTarget, TableWriter } from './types.ts';

const VALUES_IN_GROUP = 262_144;

function leafOf({ kind, values, field }: Column, name: string): SchemaElement {
  const common = { name, repetition_type: field.missing === undefined ? 'REQUIRED' : 'OPTIONAL' } as const;
  if (kind === 'text') return { ...common, type: 'BYTE_ARRAY', converted_type: 'UTF8' };
  if (kind === 'logical') return { ...common, type: 'BOOLEAN' };
  if (kind === 'real') return { ...common, type: values instanceof Float32Array ? 'FLOAT' : 'DOUBLE' };
  return { ...common, type: 'INT64', converted_type: values instanceof BigUint64Array ? 'UINT_64' : undefined };
}

function schemaOf(column: Column): SchemaElement[] {
  const { name, repeats } = column.field;
  if (repeats.length === 0) return [leafOf(column, name)];
  return [
    { name, repetition_type: 'REQUIRED', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    leafOf(column, 'element'),
  ];
}

function valueAt(column: Column, index: number): unknown {
  const value = column.values[index];
  if (column.kind === 'text') return textAt(column, index);
  if (column.kind === 'logical') return value !== 0;
  if (column.kind === 'integer') return BigInt(value);
  return column.field.missing !== undefined && Number.isNaN(value) ? null : value;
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

export async function parquetWriter({ output, columns }: TableTarget): Promise<TableWriter> {
  const { ByteWriter, ParquetWriter } = await import('hyparquet-writer');
  const bytes = new ByteWriter();
  const schema = [{ name: 'root', num_children: columns.length }, ...columns.flatMap(schemaOf)];
  const writer = new ParquetWriter({ writer: bytes, schema });
  const rowWidth = columns.reduce((sum, { width }) => sum + width, 0);
  let group: unknown[][] = columns.map(() => []);

  function passOn(): void {
    output.append(bytes.getBytes());
    bytes.index = 0;
  }

  function writeGroup(): void {
    const columnData = columns.map(({ field }, i) => ({ name: field.name, data: group[i] }));
    if (group[0].length > 0) writer.write({ columnData, rowGroupSize: group[0].length });
    group = columns.map(() => []);
    passOn();
  }

  return {
    write(table: Table): void {
      for (const [i, column] of table.columns.entries()) {
        const { width, field } = column;
        for (let row = 0; row < table.rows; row++) {
          group[i].push(
            field.repeats.length === 0
              ? valueAt(column, row)
              : Array.from({ length: width }, (_, k) => valueAt(column, row * width + k)),
          );
        }
      }
      if (group[0].length * rowWidth >= VALUES_IN_GROUP) writeGroup();
    },
    finish(): void {
      writeGroup();
      writer.finish();
      if (writer.row_groups.length === 0) mendEmptyFooter(bytes.getBytes());
      passOn();
    },
  };
}
