// The output formats, and what each needs.
import { fortranWriter, rawWriter } from './binary-tables.ts';
import { netcdfWriter } from './netcdf.ts';
import { npyWriter } from './numpy.ts';
import { loadParquetWriter } from './parquet.ts';
import { csvWriter, jsonLinesWriter } from './text-tables.ts';
import type { WriterMaker } from './types.ts';

/** What `convert` can write. `netcdf` is the classic 64-bit offset format; `cdf5` adds 64-bit integers. */
export const OUTPUT_FORMATS = ['csv', 'jsonl', 'raw', 'npy', 'parquet', 'fortran', 'netcdf', 'cdf5'] as const;

/** One of `OUTPUT_FORMATS`. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

interface Format {
  /** Loads any library that the format needs. */
  load(): WriterMaker | Promise<WriterMaker>;
  /** Of a file's name, where that is not the format's name. */
  readonly ending?: string;
  /** Every row must have the same shape. */
  readonly isRectangular?: boolean;
  /** It has no shapes, so arrays keep the order of the input. */
  readonly isShapeless?: boolean;
  readonly hasByteOrder?: boolean;
}

/** Each format's writer and needs. */
export const FORMATS: Record<OutputFormat, Format> = {
  csv: { load: () => csvWriter, isRectangular: true },
  jsonl: { load: () => jsonLinesWriter },
  raw: { load: () => rawWriter, isShapeless: true, hasByteOrder: true },
  npy: { load: () => npyWriter, isRectangular: true, hasByteOrder: true },
  parquet: { load: loadParquetWriter },
  fortran: { load: () => fortranWriter, isShapeless: true, hasByteOrder: true },
  netcdf: { load: () => (target) => netcdfWriter(target, 2), ending: 'nc', isRectangular: true },
  cdf5: { load: () => (target) => netcdfWriter(target, 5), ending: 'nc', isRectangular: true },
};
