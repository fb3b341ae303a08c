// What an archive holds, file by file.
import type { TapeLabels } from '@coslib/iolib/foreign';
import { readFully } from '@coslib/syslib/blocked';
import type { Archive } from '../containers/archive.ts';
import { type ContainerFormat, describeContainer } from '../containers/formats.ts';
import { withFramingFound } from '../containers/unknown.ts';
import { guessContent, SAMPLE_BYTES } from '../content/guess.ts';
import type { Leaning } from '../content/number-readings.ts';
import type { Guess } from '../content/types.ts';
import { type Selection, visitRecords } from '../extract/selection.ts';
import type { RecordReader } from '../record-reader.ts';
import { type Content, type Effort, FileSurvey } from './survey.ts';

/** One file of an archive. */
export interface FileListing {
  readonly records: number;
  /** The total length of its records. */
  readonly bytes: number;
  /** The lengths of the shortest and longest record. */
  readonly shortest: number;
  readonly longest: number;
  /** What its tape labels say, if it has any. */
  readonly labels?: TapeLabels;
  /** Guessed from up to 64 records from across the file; from fewer after file 20, and not after file 1000. */
  readonly contents: readonly Content[];
}

/** What an archive is, with the evidence, and its files in order. */
export interface Listing {
  readonly format: ContainerFormat;
  readonly compression?: 'gzip';
  /** The container's name in words. */
  readonly description: string;
  /** Why it is taken to be that container. */
  readonly reason: string;
  readonly files: readonly FileListing[];
}

/** A record's numbers, which count from 1, its place and its length. */
export interface RecordEntry {
  readonly file: number;
  readonly record: number;
  /** Where it starts and ends in the input. That may take in control words, or an IBM record's descriptor. */
  readonly offset: number;
  readonly end: number;
  /** The length of its data. */
  readonly bytes: number;
  /** It is flagged as badly read. */
  readonly badData: boolean;
}

/** Later files are looked at less closely, so that a tape of thousands is listed promptly. */
function effortFor(file: number): Effort {
  if (file <= 20) return { first: 16, most: 64, headBytes: 262_144 };
  return file <= 1000 ? { first: 3, most: 4, headBytes: 16_384 } : { first: 0, most: 0, headBytes: 0 };
}

function leaningOf({ format, labels }: Archive): Leaning {
  if (format.startsWith('fortran')) return { prefer: 'ieee', littleEndian: format.includes('-le') };
  if (format.startsWith('ibm') || labels?.standard === 'ibm') return { prefer: 'ibm', littleEndian: false };
  return format === 'flat' ? {} : { prefer: 'ibm', littleEndian: format === 'cos' ? false : undefined };
}

const LINES: Guess = {
  kind: 'display',
  description: 'CDC display code',
  reason: 'Z records are lines of it',
  code: 'display',
};

/**
 * Goes through the records, and tells where each lies and how long it is.
 *
 * @param archive The input, from `openArchive`.
 * @param visit Is called with each record's entry, in order.
 * @param selection `file` and `records` choose what to read, counting from 1. Default everything.
 * @returns The number of records visited.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
export function listRecords(archive: Archive, visit: (entry: RecordEntry) => void, selection: Selection = {}): number {
  let [offset, bytes] = [-1, 0];
  return visitRecords(archive, selection, {
    piece({ file, record, start, end, badData, offset: pieceOffset }: RecordReader, isLast: boolean): void {
      if (offset < 0) offset = pieceOffset;
      bytes += end - start;
      if (!isLast) return;
      visit({ file, record, offset, end: pieceOffset + end - start, bytes, badData });
      [offset, bytes] = [-1, 0];
    },
  });
}

function listFiles(archive: Archive): FileListing[] {
  const files: FileListing[] = [];
  let survey: FileSurvey | undefined;
  let [length, bytes, shortest, longest] = [0, 0, 0, 0];
  visitRecords(
    archive,
    {},
    {
      piece(reader: RecordReader, isLast: boolean): void {
        survey ??= new FileSurvey(effortFor(files.length + 1), leaningOf(archive));
        survey.piece(reader, isLast);
        length += reader.end - reader.start;
        if (!isLast) return;
        shortest = reader.record === 1 ? length : Math.min(shortest, length);
        longest = Math.max(longest, length);
        bytes += length;
        length = 0;
      },
      endFile({ record: records }: RecordReader): void {
        files.push({
          records,
          bytes,
          shortest,
          longest,
          labels: archive.labels,
          contents:
            archive.recordFormat === 'CZ' && records > 0
              ? [{ ...LINES, firstRecord: 1, lastRecord: records }]
              : (survey?.contents(records) ?? []),
        });
        [survey, bytes, shortest, longest] = [undefined, 0, 0, 0];
      },
    },
  );
  return files;
}

/** What the first bytes of the input look like, framing and all. */
export function guessStart({ source }: Archive): Guess {
  const head = new Uint8Array(SAMPLE_BYTES);
  return guessContent(head.subarray(0, readFully(source, head, 0)), { length: Number.POSITIVE_INFINITY });
}

/**
 * Reads a whole archive, and gives each file's size, labels and probable contents. An input with no known framing is
 * listed as a flat file of one record.
 *
 * @param archive The input, from `openArchive`.
 * @returns The container's `format`, `compression` and `description`, the `reason` for thinking so, and its `files` in
 *   order.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 */
export function listArchive(archive: Archive): Listing {
  const found = withFramingFound(archive);
  const { format, compression, reason } = found;
  return { format, compression, description: describeContainer(format), reason, files: listFiles(found) };
}
