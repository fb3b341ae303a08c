// What to make of a file in whose start no framing was found.
import { readFully } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { salvagedCosPieces } from '../salvage/cos.ts';
import type { Archive } from './archive.ts';

/**
 * An unknown archive as a flat file; or, if it is being salvaged and salvage finds a record in it, as the COS dataset
 * that it must be. An empty one stays a dataset, so that reading it says that it is empty.
 */
export function withFramingFound(archive: Archive): Archive {
  if (!archive.isUnknown || archive.format !== 'flat') return archive;
  if (readFully(archive.source, new Uint8Array(1), 0) === 0) return archive;
  for (const { mark } of archive.isSalvaging
    ? salvagedCosPieces(new SourceWindow(archive.source), (): void => {})
    : []) {
    if (mark === 'eor') return { ...archive, format: 'cos', reason: 'control words were found in it' };
  }
  return archive.asFlat();
}
