import type { Storage } from '@coslib/syslib/blocked';
import type { NumberFormat } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { RecordPart } from '../extract/items.ts';
import type { Selection } from '../extract/selection.ts';
import { layoutOfType, Plan } from '../layout/plan.ts';
import { FORMATS, OUTPUT_FORMATS, type OutputFormat } from '../tables/formats.ts';
import type { StorageOptions } from '../tables/types.ts';

/** What `convert` is to read, and how it is to write it. With neither `as` nor `layout`, the input is a CCM history tape. */
export interface ConvertOptions extends Selection, RecordPart, StorageOptions {
  /** The type of every value, such as `cray64` or `F6.1`, or of every array, such as `float32[145][192]`. */
  readonly as?: NumberFormat | (string & {});
  /** The text of a layout, in place of `as`. */
  readonly layout?: string;
  /** `npy`, `netcdf` and `cdf5` write their headers last, so their sinks must take any position. */
  readonly to: OutputFormat;
  /** Accepts records that end inside an item, or hold fewer than `count`. */
  readonly ignoreRemainder?: boolean;
  /** Reads ASCII text: each line is a record, with compressed blanks expanded, and goes on with blanks if it is short. */
  readonly lines?: boolean;
  /** Makes the storage in which arrays of varying length wait until the longest is known. Default memory. */
  readonly scratch?: () => Storage;
}

function checkOutput({ to, byteOrder, rowDimension }: ConvertOptions): void {
  if (!OUTPUT_FORMATS.includes(to)) {
    throw badArgument(
      'convert',
      `the output format must be one of ${OUTPUT_FORMATS.join(', ')}; not ${describeValue(to)}`,
    );
  }
  if (byteOrder !== undefined && byteOrder !== 'big' && byteOrder !== 'little')
    throw badArgument('convert', `the byte order must be big or little, not ${describeValue(byteOrder)}`);
  if (byteOrder && !FORMATS[to].hasByteOrder)
    throw badArgument('convert', `a byte order is for raw, fortran and npy, not ${to}`);
  if (rowDimension !== undefined && FORMATS[to].ending !== 'nc')
    throw badArgument('convert', `a row dimension is for netCDF, not ${to}`);
}

/** Checks the options without reading anything, and gives the layout that they mean, if they name one. */
export function planFor(options: ConvertOptions): Plan | undefined {
  const { as, layout, to, skip, count, lines } = options;
  checkOutput(options);
  if (as !== undefined && layout !== undefined) throw badArgument('convert', 'give either a type or a layout');
  if (as === undefined && layout === undefined) {
    if (skip !== undefined || count !== undefined || lines)
      throw badArgument('convert', 'give either a type or a layout');
    return undefined;
  }
  const plan = new Plan(layout === undefined ? layoutOfType(as as string) : layout, FORMATS[to].isShapeless);
  if (plan.syntax.recordsInTurn && count !== undefined)
    throw badArgument(
      'convert',
      'a layout with "next record" takes one turn from its records, so it can have no count',
    );
  return plan;
}
