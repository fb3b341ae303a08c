import { badArgument, bytesToText, checkRange, describeValue } from '@coslib/word/library';
import { ByteBuilder } from '../storage/byte-builder.ts';
import { MemoryStorage } from '../storage/memory.ts';
import type { ByteSource } from '../storage/types.ts';
import { BlankExpander, type BlankOptions } from './blanks.ts';
import { BlockedReader } from './reader.ts';
import { BlockedWriter, type BlockedWriterOptions } from './writer.ts';

/** A record of a blocked dataset, with its place. */
export interface BlockedRecord {
  /** The file's number, from 1. */
  readonly file: number;
  /** Within the file, from 1. */
  readonly record: number;
  /** The record's own copy of its data. */
  readonly bytes: Uint8Array;
  /** The unused bits of the last stored word. `bytes` leaves out whole unused bytes and has zeros for the rest. */
  readonly unusedBits: number;
  /** The byte of the dataset at which the data starts. */
  readonly offset: number;
  /** A control word flags the data as not read cleanly. */
  readonly badData: boolean;
  /** The record's control word has the transparent flag. */
  readonly transparent: boolean;
}

/** Which part of a blocked dataset to read. */
export interface ReadRecordsOptions {
  /** Gives only this file, from 1, and reads no further. */
  readonly file?: number;
}

function* gather(reader: BlockedReader, file?: number, expander?: BlankExpander): Generator<BlockedRecord, void> {
  const pieces = new ByteBuilder();
  let offset = -1;
  for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
    if (file !== undefined && reader.file !== file) continue;
    if (mark === 'eof') {
      if (file === undefined) continue;
      return;
    }
    if (offset < 0) offset = reader.offset;
    if (expander) pieces.append(expander.expand(reader.bytes, reader.start, reader.end, reader.offset));
    else pieces.append(reader.bytes, reader.start, reader.end);
    if (mark === 'more') continue;
    expander?.endRecord();
    const { record, unusedBits, badData, transparent } = reader;
    yield { file: reader.file, record, bytes: pieces.take(), unusedBits, offset, badData, transparent };
    offset = -1;
  }
}

/**
 * Reads the records of a COS blocked dataset, as they are stored. It needs no job, and holds one record in memory at a
 * time.
 *
 * @param input The dataset's bytes, or a source of them, such as `openSource` gives.
 * @param options `file` gives only that file, from 1.
 * @returns Each record in turn: its own copy of its `bytes`, its `file` and `record` numbers from 1, its `offset`,
 *   `unusedBits` and flags.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` during iteration, if the input is not blocked, or is damaged or
 *   cut short.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readRecords(
  input: ByteSource | Uint8Array,
  options: ReadRecordsOptions = {},
): Generator<BlockedRecord, void> {
  const { file } = options;
  if (file !== undefined) checkRange('readRecords', 'file', file, 1);
  return gather(new BlockedReader(input), file);
}

export function* readNumberedLines(
  input: ByteSource | Uint8Array,
  options: ReadRecordsOptions & BlankOptions,
): Generator<{ file: number; record: number; text: string }, void> {
  if (options.file !== undefined) checkRange('readLines', 'file', options.file, 1);
  for (const { file, record, bytes } of gather(new BlockedReader(input), options.file, new BlankExpander(options))) {
    yield { file, record, text: bytesToText(bytes) };
  }
}

/**
 * Reads the records of a COS blocked dataset as lines of text. It needs no job. Errors come during iteration.
 *
 * @param input The dataset's bytes, or a source of them, such as `openSource` gives.
 * @param options `file` gives only that file, from 1. `blankInitiator` is the byte that starts a compressed run of
 *   blanks, by default ESC; or `false` for none.
 * @returns Each line in turn, with blanks expanded and each byte taken as a Latin-1 character.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `SL050` if a count of compressed blanks is bad, as in a record that is not text.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function* readLines(
  input: ByteSource | Uint8Array,
  options: ReadRecordsOptions & BlankOptions = {},
): Generator<string, void> {
  for (const { text } of readNumberedLines(input, options)) yield text;
}

/**
 * Builds a COS blocked dataset in memory: `encodeDataset([['LINE 1', 'LINE 2']])`. It needs no job.
 *
 * @param files For each file, its records. A string is a line of text, whose blanks are compressed; bytes are stored as
 *   they are.
 * @param options `blankInitiator` is the byte that starts a compressed run of blanks, by default ESC, or `false` for
 *   none. `padLastBlock: false` leaves the last block short.
 * @returns The dataset's bytes.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
 *   compressed blanks, normally ESC.
 * @throws `BAD_ARGUMENT` if a file is not a list of records, or a record is neither a string nor a Uint8Array.
 */
export function encodeDataset(
  files: Iterable<Iterable<Uint8Array | string>>,
  options: BlockedWriterOptions = {},
): Uint8Array {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage, options);
  for (const records of files) {
    // Either would be taken apart, into a record for each character or byte.
    if (typeof records === 'string' || ArrayBuffer.isView(records)) {
      throw badArgument('encodeDataset', `each file must be a list of records, not ${describeValue(records)}`);
    }
    for (const record of records) {
      if (typeof record === 'string') writer.writeLine(record);
      else writer.writeRecord(record);
    }
    writer.endFile();
  }
  writer.endData();
  return storage.bytes().slice();
}
