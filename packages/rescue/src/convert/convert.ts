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
 * @param sink Receives the output. After an error, what it holds is not to be used.
 * @param options Which records, their type or layout, and the output format.
 * @throws `BAD_ARGUMENT` or `BAD_LAYOUT` for wrong options; `PART_ITEM` or `BAD_COUNT` for a record that does not fit the
 *   layout; `BAD_PACKED_DECIMAL` or `BAD_NUMBER` for a bad field; `BAD_HISTORY` for a damaged CCM history tape;
 *   `OUT_OF_RANGE` for an integer that the output cannot hold.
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
