import { type ArchiveOptions, openArchive } from '../containers/archive.ts';
import type { ContainerFormat } from '../containers/formats.ts';
import { withFramingFound } from '../containers/unknown.ts';
import { visitRecords } from '../extract/selection.ts';
import type { Fault } from '../faults.ts';
import type { Source } from '../input/sources.ts';

/** What `checkArchive` found. */
export interface CheckReport {
  readonly format: ContainerFormat;
  /** The files and records that can be read. */
  readonly files: number;
  readonly records: number;
  /** How many times `onFault` was called. */
  readonly faultCount: number;
}

/**
 * Reads everything, as salvage would, and tells `options.onFault` of each fault. A file with no known framing is
 * reported as `flat`, with one record: it has nothing that could be checked but any gzip around it.
 */
export async function checkArchive(
  input: Source | Uint8Array,
  options: Omit<ArchiveOptions, 'salvage'> = {},
): Promise<CheckReport> {
  let [files, faultCount] = [0, 0];
  const onFault = (fault: Fault): void => {
    faultCount++;
    options.onFault?.(fault);
  };
  const archive = withFramingFound(await openArchive(input, { ...options, salvage: true, onFault }));
  const records = visitRecords(archive, {}, { piece(): void {}, endFile: (): number => files++ });
  return { format: archive.format, files, records, faultCount };
}
