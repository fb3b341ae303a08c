// NumPy's .npy format: a header that spells a Python dictionary, then the rows.
import type { Rows } from '../layout/rows.ts';
import { packRows, plainEncoding } from './binary-rows.ts';
import type { Encoding } from './binary-values.ts';
import type { Heading, TableTarget, TableWriter } from './types.ts';

/** The longest header that `numpy.load` takes unasked, in characters. */
const LONGEST_TRUSTED_HEADER = 10_000;
/** Room for any number of rows, which is known only at the end. */
const ROW_DIGITS = 18;

function numpyType({ field }: Heading, { letter, size, isBigEndian }: Encoding): string {
  if (letter === 'S') return `'|S${field.length}'`;
  return `'${size === 1 ? '|' : isBigEndian ? '>' : '<'}${letter}${size}'`;
}

function tuple(sizes: readonly number[]): string {
  return `(${sizes.join(', ')}${sizes.length === 1 ? ',' : ''})`;
}

/** Its length does not depend on the number of rows. */
function numpyHeader({ columns, isBare, warn }: TableTarget, encodings: Encoding[], rows: number): Uint8Array {
  const member = (column: Heading, i: number): string =>
    `('${column.field.name}', ${numpyType(column, encodings[i])}${column.shape.length > 0 ? `, ${tuple(column.shape)}` : ''})`;
  const type = isBare ? numpyType(columns[0], encodings[0]) : `[${columns.map(member).join(', ')}]`;
  const shape = tuple(isBare ? [rows, ...columns[0].shape] : [rows]);
  const text = `{'descr': ${type}, 'fortran_order': False, 'shape': ${shape}, }${' '.repeat(ROW_DIGITS - String(rows).length)}`;
  const dictionary = new TextEncoder().encode(text);
  const version = dictionary.length > text.length ? 3 : dictionary.length > 65_000 ? 2 : 1;
  const start = version === 1 ? 10 : 12;
  const header = new Uint8Array(64 * Math.ceil((start + dictionary.length + 1) / 64)).fill(0x20);
  header.set([0x93, ...new TextEncoder().encode('NUMPY'), version, 0]);
  new DataView(header.buffer).setUint32(8, header.length - start, true);
  header.set(dictionary, start);
  header[header.length - 1] = 0x0a;
  const characters = header.length - start - dictionary.length + [...text].length;
  if (characters > LONGEST_TRUSTED_HEADER)
    warn(
      `numpy.load will refuse a header of ${columns.length} fields unless it is given max_header_size=${characters}`,
    );
  return header;
}

/** A structured array with an element for each row; or a plain array of bare values. */
export function npyWriter(target: TableTarget): TableWriter {
  const encodings = target.columns.map((column) => plainEncoding(column, target, 'npy'));
  let written = 0;
  target.output.append(numpyHeader(target, encodings, 0));
  return {
    write(rows: Rows): void {
      packRows(rows, { encodings }, (bytes) => target.output.append(bytes));
      written += rows.count;
    },
    finish: (): void => target.rewriteStart(numpyHeader(target, encodings, written)),
  };
}
