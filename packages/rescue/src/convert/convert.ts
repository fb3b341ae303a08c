import type { ByteSink } from '@coslib/syslib/blocked';
import type { Tally } from '@coslib/word';
import type { Archive } from '../containers/archive.ts';
import type { Extracted } from '../extract/unblock.ts';
import type { Rows } from '../layout/rows.ts';
import { Output } from '../output.ts';
import { FORMATS } from '../tables/formats.ts';
import type { TableWriter } from '../tables/types.ts';
import { convertHistory } from './by-history.ts';
import { convertByLayout } from './by-layout.ts';
import type { Job } from './job.ts';
import { type ConvertOptions, planFor } from './options.ts';

/** What a conversion read and wrote, with counts of the values that became infinite or zero. */
export interface Converted extends Extracted, Tally {
  /** Rows written. */
  readonly rows: number;
  /** What the user should know of the output, if anything. */
  readonly warnings?: readonly string[];
}

/**
 * Decodes the values in an archive's records and writes them in a modern format, a few at a time.
 *
 * If the archive was opened with `salvage`, a field that holds no value of its type becomes missing, and a record that
 * its own counts do not fit is passed over; both are reported to the archive's `onFault`.
 *
 * @param archive The input, from `openArchive`.
 * @param sink Receives the bytes. After an error, what it holds is not to be used.
 * @param options `to`, the output format; `as`, the type of every value, or else a `layout`; and which records to take.
 * @returns The `records` read, the `rows` and `bytes` written, counts of the `overflows`, `underflows` and `invalid`
 *   values, and any `warnings`.
 * @throws `BAD_ARGUMENT` or `BAD_LAYOUT` for wrong options.
 * @throws `PART_ITEM` or `BAD_COUNT` for a record that does not fit the layout.
 * @throws `BAD_PACKED_DECIMAL` or `BAD_NUMBER` for a field that holds no value of its type.
 * @throws `BAD_HISTORY` for a damaged CCM history tape.
 * @throws `OUT_OF_RANGE` for an integer or a size that the output cannot hold.
 * @throws `RECORD_TOO_LONG` if a record has 2 GiB or more.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 */
export async function convert(archive: Archive, sink: ByteSink, options: ConvertOptions): Promise<Converted> {
  const plan = planFor(options);
  const { float32, int32, byteOrder, rowDimension } = options;
  const makeWriter = await FORMATS[options.to].load();
  const output = new Output(sink);
  const warnings = new Set<string>();
  const tally = { overflows: 0, underflows: 0, invalid: 0 };
  let writer: TableWriter | undefined;
  let rowCount = 0;

  const warn = (warning: string): void => void warnings.add(warning);
  const rewriteStart = (bytes: Uint8Array): void => {
    output.flush();
    sink.write(bytes, 0);
  };
  const start: Job['start'] = (table): TableWriter => {
    const isBare = options.as !== undefined;
    const started = makeWriter({
      output,
      isBare,
      float32,
      int32,
      byteOrder,
      rowDimension,
      rewriteStart,
      warn,
      ...table,
    });
    writer = started;
    const write = (rows: Rows): void => {
      started.write(rows);
      rowCount += rows.count;
    };
    return { write, endRecord: started.endRecord };
  };
  const job = { archive, options, tally, onFault: archive.isSalvaging ? archive.report : undefined, warn, start };
  const records = plan ? convertByLayout(plan, job) : convertHistory(job);
  writer?.finish?.();
  output.flush();
  return {
    records,
    bytes: output.size,
    rows: rowCount,
    ...tally,
    ...(warnings.size > 0 && { warnings: [...warnings] }),
  };
}
