// Columns as Parquet's types, and their values as its writer takes them.
import type { SchemaElement } from 'hyparquet-writer';
import type { ColumnSource } from '../layout/rows.ts';
import { textOf } from '../layout/text.ts';
import type { Block } from '../layout/types.ts';
import { beyondInt32 } from './binary-values.ts';
import type { Heading, StorageOptions } from './types.ts';

/** The schema of one value of a column. */
export function leafOf({ kind, field, isNullable, shape }: Heading, { float32, int32 }: StorageOptions): SchemaElement {
  const common = {
    name: shape.length > 0 ? 'element' : field.name,
    repetition_type: isNullable ? 'OPTIONAL' : 'REQUIRED',
  } as const;
  if (kind === 'text') return { ...common, type: 'BYTE_ARRAY', converted_type: 'UTF8' };
  if (kind === 'logical') return { ...common, type: 'BOOLEAN' };
  if (kind === 'real') return { ...common, type: float32 ? 'FLOAT' : 'DOUBLE' };
  if (int32) return { ...common, type: 'INT32' };
  return { ...common, type: 'INT64', converted_type: field.type.startsWith('uint64') ? 'UINT_64' : undefined };
}

/** The schema of a column, from its outermost list down to `leaf`. */
export function schemaOf({ field, shape }: Heading, leaf: SchemaElement): SchemaElement[] {
  const lists = shape.flatMap((_, depth): SchemaElement[] => [
    {
      name: depth === 0 ? field.name : 'element',
      repetition_type: 'REQUIRED',
      converted_type: 'LIST',
      num_children: 1,
    },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
  ]);
  return [...lists, leaf];
}

/** Makes a function that gives a block's values by number, with null for an absent one. */
export function valueReader(
  { kind, field }: Omit<ColumnSource, 'read'>,
  { values, absent }: Block,
  leaf: SchemaElement,
): (index: number) => unknown {
  if (kind === 'text') return (i) => textOf(values as Uint8Array, i, field.length);
  if (kind === 'logical') return (i) => values[i] !== 0;
  if (kind === 'real')
    return leaf.repetition_type === 'OPTIONAL'
      ? (i): unknown => (Number.isNaN(values[i]) ? null : values[i])
      : (i): unknown => values[i];
  return (i) => {
    if (absent?.[i]) return null;
    if (leaf.type === 'INT64') return BigInt(values[i]);
    const value = Number(values[i]);
    if ((value | 0) !== value) throw beyondInt32(field, values[i]);
    return value;
  };
}
