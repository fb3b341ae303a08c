// Raw, NumPy and Fortran output: rows of little-endian values with no padding.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError, encodeIntegers } from '@coslib/word';
import { type Column, type Table, trimmedEnd } from '../layout/decode.ts';
import type { Output } from '../output.ts';
import type { TableTarget, TableWriter } from './types.ts';

type Flavour = 'raw' | 'npy' | 'fortran';

const LONGEST_FORTRAN_RECORD = 0x7fff_fff7;

function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

function storedBytes({ kind, values, field }: Column, flavour: Flavour): Uint8Array {
  if (kind === 'integer' && values instanceof Float64Array) return encodeIntegers('int64le', values).bytes;
  if (kind === 'logical' && flavour === 'fortran') return bytesOf(Int32Array.from(values as Uint8Array));
  const bytes = bytesOf(values);
  // NumPy's padding is the zero byte.
  if (kind === 'text' && flavour === 'npy') {
    for (let at = 0; at < bytes.length; at += field.length)
      bytes.fill(0, trimmedEnd(bytes, at, field.length), at + field.length);
  }
  return bytes;
}

function packRows({ rows, columns }: Table, flavour: Flavour): Uint8Array {
  const parts = columns.map((column) => storedBytes(column, flavour));
  if (parts.length === 1) return parts[0];
  const packed = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  const rowSize = packed.length / rows;
  let start = 0;
  for (const part of parts) {
    const size = part.length / rows;
    for (let row = 0; row < rows; row++)
      for (let k = 0; k < size; k++) packed[row * rowSize + start + k] = part[row * size + k];
    start += size;
  }
  return packed;
}

export function rawWriter({ output }: TableTarget): TableWriter {
  return { write: (table: Table): void => output.append(packRows(table, 'raw')) };
}

export function writeFortranRecord(output: Output, record: Uint8Array, littleEndian: boolean): void {
  output.int32(record.length, littleEndian);
  output.append(record);
  output.int32(record.length, littleEndian);
}

/** One record for each row of a layout, or for each input record of bare values. */
export function fortranWriter({ output, isBare }: TableTarget): TableWriter {
  if (!isBare) {
    return {
      write(table: Table): void {
        const packed = packRows(table, 'fortran');
        const size = packed.length / table.rows;
        for (let at = 0; at < packed.length; at += size)
          writeFortranRecord(output, packed.subarray(at, at + size), true);
      },
    };
  }
  const record = new ByteBuilder();
  return {
    write(table: Table): void {
      const packed = packRows(table, 'fortran');
      if (record.length + packed.length > LONGEST_FORTRAN_RECORD) {
        throw new CosError('RECORD_TOO_LONG', 'a Fortran record would reach 2 GiB; write raw or npy, or give a layout');
      }
      record.append(packed);
    },
    endRecord(): void {
      writeFortranRecord(output, record.view(), true);
      record.length = 0;
    },
  };
}

function numpyType({ kind, values, field }: Column): string {
  if (kind === 'text') return `'|S${field.length}'`;
  if (kind === 'logical') return "'|b1'";
  return kind === 'real' ? `'<f${values.BYTES_PER_ELEMENT}'` : values instanceof BigUint64Array ? "'<u8'" : "'<i8'";
}

/** Its length does not depend on the number of rows, which is known only at the end. */
function numpyHeader({ columns, isBare }: TableTarget, rows: number): Uint8Array {
  const member = (column: Column): string =>
    `('${column.field.name}', ${numpyType(column)}${column.field.repeats.length > 0 ? `, (${column.width},)` : ''})`;
  const type = isBare ? numpyType(columns[0]) : `[${columns.map(member).join(', ')}]`;
  const text = `{'descr': ${type}, 'fortran_order': False, 'shape': ${`(${rows},), }`.padEnd(24)}`;
  const dictionary = new TextEncoder().encode(text);
  const version = dictionary.length > text.length ? 3 : dictionary.length > 65_000 ? 2 : 1;
  const start = version === 1 ? 10 : 12;
  const header = new Uint8Array(64 * Math.ceil((start + dictionary.length + 1) / 64)).fill(0x20);
  header.set([0x93, ...new TextEncoder().encode('NUMPY'), version, 0]);
  new DataView(header.buffer).setUint32(8, header.length - start, true);
  header.set(dictionary, start);
  header[header.length - 1] = 0x0a;
  return header;
}

export function npyWriter(target: TableTarget): TableWriter {
  let rows = 0;
  target.output.append(numpyHeader(target, 0));
  return {
    write(table: Table): void {
      target.output.append(packRows(table, 'npy'));
      rows += table.rows;
    },
    finish: (): void => target.rewriteStart(numpyHeader(target, rows)),
  };
}
