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
 * Reads a whole input, as salvage would, and reports each fault. A file with no known framing counts as `flat`, with
 * one record: it has nothing that could be checked but any gzip around it.
 *
 * @param input The bytes, or a source of them.
 * @param options `onFault`, which is told of each fault, and what is known of the `format` and records.
 * @returns The `format`, the `files` and `records` that can be read, and the `faultCount`, which is 0 for a sound
 *   input.
 * @throws `BAD_ARGUMENT` if the input is neither, or `format` is unknown.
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
