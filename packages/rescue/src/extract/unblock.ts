import type { ByteSink } from '@coslib/syslib/blocked';
import type { Archive } from '../containers/archive.ts';
import { Output } from '../output.ts';
import type { RecordReader } from '../record-reader.ts';
import { type Selection, visitRecords } from './selection.ts';

export interface Extracted {
  /** Records read. */
  readonly records: number;
  /** Bytes written. */
  readonly bytes: number;
}

/** Runs `fill`, which returns the number of records that it read, and completes the output. */
export function extractTo(sink: ByteSink, fill: (output: Output) => number): Extracted {
  const output = new Output(sink);
  const records = fill(output);
  output.flush();
  return { records, bytes: output.size };
}

/** Writes the bytes of the records, joined. */
export function unblock(archive: Archive, sink: ByteSink, selection: Selection = {}): Extracted {
  return extractTo(sink, (output) =>
    visitRecords(archive, selection, {
      piece: (reader: RecordReader): void => output.append(reader.bytes, reader.start, reader.end),
    }),
  );
}
