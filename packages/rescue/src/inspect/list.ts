// What an archive holds, file by file.
import type { TapeLabels } from '@coslib/iolib/foreign';
import { readFully } from '@coslib/syslib/blocked';
import { ByteBuilder } from '@coslib/syslib/buffers';
import type { Archive } from '../containers/archive.ts';
import { type ContainerFormat, describeContainer } from '../containers/formats.ts';
import { guessContent, SAMPLE_BYTES } from '../content/guess.ts';
import type { Guess } from '../content/types.ts';
import { type Selection, visitRecords } from '../extract/selection.ts';
import type { RecordReader } from '../record-reader.ts';

/** A guess for a run of records. */
export interface Content extends Guess {
  readonly firstRecord: number;
  readonly lastRecord: number;
}

export interface FileListing {
  readonly records: number;
  readonly bytes: number;
  /** The lengths of the shortest and longest record. */
  readonly shortest: number;
  readonly longest: number;
  readonly labels?: TapeLabels;
  /** Guessed from the first 16 records, in the first 1000 files. */
  readonly contents: readonly Content[];
}

export interface Listing {
  readonly format: ContainerFormat;
  readonly compression?: 'gzip';
  readonly description: string;
  readonly reason: string;
  readonly files: readonly FileListing[];
}

export interface RecordEntry {
  readonly file: number;
  readonly record: number;
  /** Where its data starts and ends in the input; control words may lie between. */
  readonly offset: number;
  readonly end: number;
  readonly bytes: number;
  readonly badData: boolean;
}

const SAMPLED_RECORDS = 16;
const SAMPLED_FILES = 1000;

/** Kinds whose first record speaks for the whole file. */
const WHOLE_FILE = /^(tar|gzip|compress|bzip2|xz|grib|bufr|segy|xport|program|cos|ibm-blocks|cdc-blocks)$/;

function contentsOf(guesses: Guess[], records: number): Content[] {
  if (WHOLE_FILE.test(guesses[0]?.kind)) return [{ ...guesses[0], firstRecord: 1, lastRecord: records }];
  const runs: Content[] = [];
  for (const [i, guess] of guesses.entries()) {
    const run = runs.at(-1);
    const saysNothing = ({ kind }: Guess): boolean => kind === 'empty' || kind === 'zeros';
    if (run && (saysNothing(guess) || guess.description === run.description))
      runs[runs.length - 1] = { ...run, lastRecord: i + 1 };
    else if (run && saysNothing(run))
      runs[runs.length - 1] = { ...guess, firstRecord: run.firstRecord, lastRecord: i + 1 };
    else runs.push({ ...guess, firstRecord: i + 1, lastRecord: i + 1 });
  }
  return runs.map((run, i) => (i === runs.length - 1 ? { ...run, lastRecord: records } : run));
}

/** Gives every record's place and length, in order. */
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
  const sample = new ByteBuilder();
  const prefer = archive.format.startsWith('fortran') ? 'ieee' : 'ibm';
  let guesses: Guess[] = [];
  let [length, bytes, shortest, longest] = [0, 0, 0, 0];
  visitRecords(
    archive,
    {},
    {
      piece(reader: RecordReader, isLast: boolean): void {
        const isSampled = reader.record <= SAMPLED_RECORDS && files.length < SAMPLED_FILES;
        if (isSampled && length < SAMPLE_BYTES)
          sample.append(reader.bytes, reader.start, Math.min(reader.end, reader.start + SAMPLE_BYTES));
        length += reader.end - reader.start;
        if (!isLast) return;
        if (isSampled) guesses.push(guessContent(sample.view(), { length, prefer }));
        shortest = reader.record === 1 ? length : Math.min(shortest, length);
        longest = Math.max(longest, length);
        bytes += length;
        length = sample.length = 0;
      },
      endFile({ record: records }: RecordReader): void {
        files.push({
          records,
          bytes,
          shortest,
          longest,
          labels: archive.labels,
          contents: contentsOf(guesses, records),
        });
        [guesses, bytes, shortest, longest] = [[], 0, 0, 0];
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

/** Reads the whole archive. A file with no records is listed as flat only if its content is plain to see. */
export function listArchive(archive: Archive): Listing {
  const { format, compression, reason } = archive;
  const start = archive.isUnknown ? guessStart(archive) : undefined;
  const isFlat = start && !['ascii', 'integers', 'zeros', 'empty', 'unknown'].includes(start.kind);
  const files = listFiles(isFlat ? archive.asFlat() : archive);
  const found = archive.isUnknown && !isFlat ? 'cos' : format;
  return {
    format: found,
    compression,
    description: describeContainer(found),
    reason: found === format ? reason : 'control words were found in it',
    files,
  };
}
