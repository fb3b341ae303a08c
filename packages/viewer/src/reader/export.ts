import { convert, type Fault, unblock, writeText } from '@coslib/rescue';
import { ChunkStore } from './chunk-store.ts';
import { archiveOf, entryAt } from './entries.ts';
import type { Scan } from './scan.ts';
import type { ExportRequest } from './types.ts';

const LARGEST_EXPORT = 2 ** 29;

export interface Exported {
  readonly blob: Blob;
  /** Values that became infinite or zero. */
  readonly outOfRange: number;
  readonly warnings: readonly string[];
}

function entriesOf(scan: Scan, { entry, scope }: ExportRequest): [first: number, last: number] {
  if (scope === 'record') return [entry, entry];
  const { file } = entryAt(scan, entry);
  const end = scan.index.find((stretch) => stretch.file > file || (stretch.file === file && stretch.kind === 'end'));
  if (!end && !scan.isDone) throw new Error(`file ${file} has not been read to its end`);
  return [scan.files[file - 1]?.firstEntry ?? entry, end?.stretch.entry ?? scan.index.entries];
}

/** Writes what `cos convert`, `cos cat` or `cos unblock` would. */
export async function exportEntries(scan: Scan, request: ExportRequest): Promise<Exported> {
  const { to, reading, code, scope, float32, int32, byteOrder } = request;
  const warnings: string[] = [];
  // The scan has reported the framing's faults; these are bad fields.
  const faults: Fault[] = [];
  const report = (fault: Fault): unknown => fault.code !== 'BAD_DATA' && faults.push(fault);
  const archive = { ...archiveOf(scan, ...entriesOf(scan, request)), report };
  const output = new ChunkStore(LARGEST_EXPORT, 'the export is larger than 512 MiB; use the cos command for it');
  let outOfRange = 0;
  if (to === 'bytes') unblock(archive, output);
  else if (to === 'text') writeText(archive, output, { code });
  else {
    // The page shows what is left over in the chosen record, but not in the others.
    const converted = await convert(archive, output, {
      ...reading,
      to,
      float32,
      int32,
      byteOrder,
      ignoreRemainder: scope === 'record',
    });
    outOfRange = converted.overflows + converted.underflows;
    if (faults.length > 0)
      warnings.push(`some values are left out: ${faults[0].message}${faults.length > 1 ? ', and more' : ''}`);
    warnings.push(...(converted.warnings ?? []));
  }
  return { blob: output.toBlob(), outOfRange, warnings };
}
