// netCDF, streamed. Each row is a record of the file, so rows are written as they come, and only the header, which
// counts them, is written again at the end. Variables that are the same for all rows lie between the two.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import type { ColumnSource, Rows } from '../layout/rows.ts';
import { packRows, sizeOfColumn } from './binary-rows.ts';
import type { Encoding } from './binary-values.ts';
import { encodeHeader, type Variable } from './netcdf-header.ts';
import { attributesOf, Dimensions, netcdfEncoding } from './netcdf-variables.ts';
import type { Heading, TableTarget, TableWriter } from './types.ts';

const ALIGNMENT = 4;
const MOST_CLASSIC_RECORDS = 0x7fff_ffff;

interface Planned extends Omit<Variable, 'size' | 'start'> {
  readonly heading: Heading;
  /** Its place among the target's columns; or -1 for one of the target's constants. */
  readonly index: number;
  /** It has no row dimension. */
  readonly isFixed: boolean;
  /** A fixed variable's data, once that is known. */
  data?: Uint8Array;
}

function bytesOfRow(column: ColumnSource, row: number, encoding: Encoding): Uint8Array {
  const bytes = new ByteBuilder();
  const oneRow = { ...column, read: (first: number, count: number) => column.read(row * column.width + first, count) };
  packRows({ count: 1, columns: [oneRow] }, { encodings: [encoding], alignment: ALIGNMENT }, (part) =>
    bytes.append(part),
  );
  return bytes.view();
}

class NetcdfWriter implements TableWriter {
  readonly #target: TableTarget;
  readonly #version: 2 | 5;
  readonly #dimensions: Dimensions;
  readonly #rowDimension: string;
  readonly #fixed: Planned[];
  readonly #recorded: Planned[];
  /** The format leaves a lone record variable unpadded. */
  readonly #alignment: number;
  #headerSize = 0;
  #rows = 0;

  constructor(target: TableTarget, version: 2 | 5) {
    const { columns, constants = [], rowDimension } = target;
    this.#target = target;
    this.#version = version;
    this.#dimensions = new Dimensions(
      [...constants, ...columns].map(({ field }) => field),
      rowDimension,
    );
    this.#rowDimension = rowDimension ?? this.#dimensions.unused('row');
    const variables = [
      ...constants.map((column) => {
        const planned = this.#plan({ ...column, isNullable: false }, -1);
        return { ...planned, data: bytesOfRow(column, 0, planned.encoding) };
      }),
      ...columns.map((column, i) => this.#plan(column, i)),
    ];
    this.#checkNames(variables);
    this.#fixed = variables.filter(({ isFixed }) => isFixed);
    this.#recorded = variables.filter(({ isFixed }) => !isFixed);
    this.#alignment = this.#recorded.length === 1 ? 1 : ALIGNMENT;
    this.#headerSize = this.#header(true).length;
    target.output.append(this.#start(true));
  }

  #plan(heading: Heading, index: number): Planned {
    const { name, repeats } = heading.field;
    const encoding = netcdfEncoding(heading, index < 0 ? {} : this.#target, this.#version === 5);
    // An array that is named as its own dimension is that dimension's coordinates.
    const isFixed = index < 0 || (repeats.length === 1 && repeats[0].name === name);
    const dimensions = this.#dimensions.of(heading.field);
    return { name, dimensions, attributes: attributesOf(heading, encoding), encoding, heading, index, isFixed };
  }

  #checkNames(variables: readonly Planned[]): void {
    const { lengths } = this.#dimensions;
    const rows = this.#rowDimension;
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(rows))
      throw badArgument('convert', `${JSON.stringify(rows)} cannot name a dimension`);
    if (lengths.has(rows)) throw badArgument('convert', `${rows} cannot name both the rows and a dimension of a field`);
    for (const { name, isFixed, heading } of variables) {
      if (lengths.has(name) ? isFixed : name !== rows || heading.shape.length === 0) continue;
      throw badArgument(
        'convert',
        `${name} names both a dimension and a field that is not its coordinates; rename one`,
      );
    }
  }

  #header(hasRows: boolean): Uint8Array {
    const rows = hasRows ? [this.#rowDimension] : [];
    let end = this.#headerSize;
    const variables = [...this.#fixed, ...this.#recorded].map((planned): Variable => {
      const isRecorded = hasRows && !planned.isFixed;
      const size = sizeOfColumn(planned.heading, planned.encoding, isRecorded ? this.#alignment : ALIGNMENT);
      end += size;
      return { ...planned, dimensions: [...(isRecorded ? rows : []), ...planned.dimensions], size, start: end - size };
    });
    const dimensions = new Map([...rows.map((name) => [name, 0] as const), ...this.#dimensions.lengths]);
    const { attributes = {} } = this.#target;
    return encodeHeader({
      version: this.#version,
      records: hasRows ? this.#rows : 0,
      dimensions,
      attributes,
      variables,
    });
  }

  /** The header, in the room that the longer form takes, and the fixed variables. */
  #start(hasRows: boolean): Uint8Array {
    const parts = this.#fixed.map(
      ({ data, heading, encoding }) => data ?? new Uint8Array(sizeOfColumn(heading, encoding, ALIGNMENT)),
    );
    const start = new Uint8Array(parts.reduce((sum, part) => sum + part.length, this.#headerSize));
    start.set(this.#header(hasRows));
    let at = this.#headerSize;
    for (const part of parts) {
      start.set(part, at);
      at += part.length;
    }
    return start;
  }

  #keepCoordinates(planned: Planned, { count, columns }: Rows): void {
    for (let row = 0; row < count; row++) {
      const bytes = bytesOfRow(columns[planned.index], row, planned.encoding);
      planned.data ??= bytes;
      if (planned.data.every((byte, i) => byte === bytes[i])) continue;
      const problem = `field ${planned.name} gives coordinates, but row ${this.#rows + row + 1} has other values than row 1`;
      throw new CosError('BAD_LAYOUT', `${problem}; give it a name other than its dimension's`);
    }
  }

  write(rows: Rows): void {
    for (const planned of this.#fixed) if (planned.index >= 0) this.#keepCoordinates(planned, rows);
    const recorded = { count: rows.count, columns: this.#recorded.map(({ index }) => rows.columns[index]) };
    const format = { encodings: this.#recorded.map(({ encoding }) => encoding), alignment: this.#alignment };
    packRows(recorded, format, (bytes) => this.#target.output.append(bytes));
    this.#rows += rows.count;
    if (this.#version === 2 && this.#rows > MOST_CLASSIC_RECORDS)
      throw new CosError('OUT_OF_RANGE', `classic netCDF has at most ${MOST_CLASSIC_RECORDS} rows; write cdf5`);
  }

  finish(): void {
    const { output, rowDimension, rewriteStart } = this.#target;
    // One record lies just as its variables would if they were fixed, so only the header need change.
    const hasRows = this.#rows !== 1 || rowDimension !== undefined;
    if (!hasRows) output.append(new Uint8Array(-output.size & (ALIGNMENT - 1)));
    rewriteStart(this.#start(hasRows));
  }
}

/** A variable for each column, in the 64-bit offset format if `version` is 2, or with 64-bit integers if it is 5. */
export function netcdfWriter(target: TableTarget, version: 2 | 5): TableWriter {
  return new NetcdfWriter(target, version);
}
