import type { ByteSink } from '@coslib/syslib/blocked';
import type { Archive } from '../containers/archive.ts';
import { Output } from '../output.ts';
import type { RecordReader } from '../record-reader.ts';
import { type Selection, visitRecords } from './selection.ts';

/** How much was read and written. */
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

/**
 * Writes the bytes of records end to end, without their control words or other framing.
 *
 * @param archive The input, from `openArchive`.
 * @param sink Receives the bytes. After an error, what it holds is not to be used.
 * @param selection `file` and `records` choose what to read, counting from 1. Default everything.
 * @returns The `records` read and the `bytes` written.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
export function unblock(archive: Archive, sink: ByteSink, selection: Selection = {}): Extracted {
  return extractTo(sink, (output) =>
    visitRecords(archive, selection, {
      piece: (reader: RecordReader): void => output.append(reader.bytes, reader.start, reader.end),
    }),
  );
}
