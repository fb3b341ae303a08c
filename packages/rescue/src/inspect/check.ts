import { type ArchiveOptions, openArchive } from '../containers/archive.ts';
import type { ContainerFormat } from '../containers/identify.ts';
import { visitRecords } from '../extract/selection.ts';
import type { Fault } from '../faults.ts';
import type { Source } from '../input/sources.ts';

export interface CheckReport {
  readonly format: ContainerFormat;
  /** The files and records that can be read. */
  readonly files: number;
  readonly records: number;
  /** How many times `onFault` was called. */
  readonly faultCount: number;
}

/** Reads everything, and tells `onFault` of each fault. */
export async function checkArchive(
  input: Source | Uint8Array,
  options: Omit<ArchiveOptions, 'salvage'> = {},
): Promise<CheckReport> {
  let [files, faultCount] = [0, 0];
  const onFault = (fault: Fault): void => {
    faultCount++;
    options.onFault?.(fault);
  };
  const archive = await openArchive(input, { ...options, salvage: true, onFault });
  const records = visitRecords(archive, {}, { piece(): void {}, endFile: (): number => files++ });
  return { format: archive.isUnknown && records > 0 ? 'cos' : archive.format, files, records, faultCount };
}
