// Raw and Fortran output: rows of values with no padding.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import type { Rows } from '../layout/rows.ts';
import type { Output } from '../output.ts';
import { packRows, plainEncoding } from './binary-rows.ts';
import type { TableTarget, TableWriter } from './types.ts';

const LONGEST_FORTRAN_RECORD = 0x7fff_fff7;

/** The rows end to end. */
export function rawWriter(target: TableTarget): TableWriter {
  const encodings = target.columns.map((column) => plainEncoding(column, target, 'raw'));
  return { write: (rows: Rows): void => packRows(rows, { encodings }, (bytes) => target.output.append(bytes)) };
}

/** Writes a sequential record: its bytes between two 4-byte lengths. */
export function writeFortranRecord(output: Output, record: Uint8Array, littleEndian: boolean): void {
  output.int32(record.length, littleEndian);
  output.append(record);
  output.int32(record.length, littleEndian);
}

/** One record for each row of a layout, or for each input record of bare values. */
export function fortranWriter(target: TableTarget): TableWriter {
  const { output } = target;
  const littleEndian = target.byteOrder !== 'big';
  const encodings = target.columns.map((column) => plainEncoding(column, target, 'fortran'));
  if (!target.isBare) {
    const frame = (size: number): Uint8Array => {
      const marker = new Uint8Array(4);
      new DataView(marker.buffer).setInt32(0, size, littleEndian);
      return marker;
    };
    return { write: (rows: Rows): void => packRows(rows, { encodings, frame }, (bytes) => output.append(bytes)) };
  }
  const record = new ByteBuilder();
  const gather = (bytes: Uint8Array): void => {
    if (record.length + bytes.length > LONGEST_FORTRAN_RECORD) {
      throw new CosError('RECORD_TOO_LONG', 'a Fortran record would reach 2 GiB; write raw or npy, or give a layout');
    }
    record.append(bytes);
  };
  return {
    write: (rows: Rows): void => packRows(rows, { encodings }, gather),
    endRecord(): void {
      writeFortranRecord(output, record.view(), littleEndian);
      record.length = 0;
    },
  };
}
