// Rows of binary values, one column after another.
import type { ColumnSource, Rows } from '../layout/rows.ts';
import { type Encoding, encodeBlock, extremeOf } from './binary-values.ts';
import { isTooWide, visitPieces } from './pieces.ts';
import type { Heading, TableTarget } from './types.ts';

/** How rows are laid out. */
export interface RowFormat {
  readonly encodings: readonly Encoding[];
  /** Each column of a row is filled out to a multiple of this many bytes. Default 1. */
  readonly alignment?: number;
  /** What stands before and after a row of this many bytes. */
  frame?(size: number): Uint8Array;
}

/** Up to here a loop copies faster than a subarray can be made. */
const SHORT_COLUMN = 256;
/** Less memory than this is not worth using again. */
const LEAST_SPARE = 1024;

/** The bytes of a column in one row. */
export function sizeOfColumn({ width, field }: Omit<ColumnSource, 'read'>, { size }: Encoding, alignment = 1): number {
  return alignment * Math.ceil((width * field.length * size) / alignment);
}

/** How raw, Fortran and NumPy files store a column. */
export function plainEncoding(
  { kind, field, isNullable }: Heading,
  target: TableTarget,
  flavour: 'raw' | 'npy' | 'fortran',
): Encoding {
  const isBigEndian = target.byteOrder === 'big';
  if (kind === 'text') return { letter: flavour === 'npy' ? 'S' : 's', size: 1, isBigEndian };
  if (kind === 'logical') return { letter: 'b', size: flavour === 'fortran' ? 4 : 1, isBigEndian };
  if (kind === 'real') return { letter: 'f', size: target.float32 ? 4 : 8, isBigEndian };
  const size = target.int32 ? 4 : 8;
  const isUnsigned = size === 8 && field.type.startsWith('uint64');
  const fill = isNullable ? extremeOf(size, isUnsigned) : undefined;
  const warning = `field ${field.name} lacks some values, which are written as ${fill}; "scale 1" would make it a real, with NaN there`;
  return { letter: isUnsigned ? 'u' : 'i', size, isBigEndian, fill, onFill: (): void => target.warn(warning) };
}

/** Copies each `size` bytes of a column to its row of `packed`, at `start` in rows of `rowSize` bytes. */
function spread(column: Uint8Array, size: number, packed: Uint8Array, start: number, rowSize: number): void {
  const from = new DataView(column.buffer, column.byteOffset, column.length);
  const into = new DataView(packed.buffer);
  for (let at = 0, to = start; at < column.length; at += size, to += rowSize) {
    if (size > SHORT_COLUMN) packed.set(column.subarray(at, at + size), to);
    else {
      let k = 0;
      for (; k + 4 <= size; k += 4) into.setInt32(to + k, from.getInt32(at + k, true), true);
      for (; k < size; k++) packed[to + k] = column[at + k];
    }
  }
}

/** Gives `emit` the bytes of some rows, in order. */
export function packRows(
  rows: Rows,
  { encodings, alignment, frame }: RowFormat,
  emit: (bytes: Uint8Array) => void,
): void {
  const { count, columns } = rows;
  const sizes = columns.map((column, i) => sizeOfColumn(column, encodings[i], alignment));
  const dataSize = sizes.reduce((sum, size) => sum + size, 0);
  const marker = frame?.(dataSize);
  if (isTooWide(rows)) {
    for (let row = 0; row < count; row++) {
      if (marker) emit(marker);
      for (const [i, column] of columns.entries()) {
        visitPieces(column, row, (block) => emit(encodeBlock(column.field, block, encodings[i])));
        emit(new Uint8Array(sizes[i] - sizeOfColumn(column, encodings[i])));
      }
      if (marker) emit(marker);
    }
    return;
  }
  const parts = columns.map(({ field, read, width }, i) => {
    const block = read(0, count * width, encodings[i].spare);
    if (block.values.byteLength >= LEAST_SPARE) encodings[i].spare = block.values.buffer as ArrayBuffer;
    return encodeBlock(field, block, encodings[i]);
  });
  const lead = marker?.length ?? 0;
  const rowSize = dataSize + 2 * lead;
  if (parts.length === 1 && parts[0].length === count * rowSize) {
    emit(parts[0]);
    return;
  }
  const packed = new Uint8Array(count * rowSize);
  let start = lead;
  for (const [i, part] of parts.entries()) {
    spread(part, part.length / count, packed, start, rowSize);
    start += sizes[i];
  }
  for (let at = 0; marker && at < packed.length; at += rowSize) {
    packed.set(marker, at);
    packed.set(marker, at + rowSize - lead);
  }
  emit(packed);
}
