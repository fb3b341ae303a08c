import { badArgument, bytesToText, checkRange, describeValue } from '@coslib/word/library';
import { ByteBuilder } from '../storage/byte-builder.ts';
import { MemoryStorage } from '../storage/memory.ts';
import type { ByteSource } from '../storage/types.ts';
import { BlankExpander, type BlankOptions } from './blanks.ts';
import { BlockedReader } from './reader.ts';
import { BlockedWriter, type BlockedWriterOptions } from './writer.ts';

export interface BlockedRecord {
  /** From 1. */
  readonly file: number;
  /** Within the file, from 1. */
  readonly record: number;
  /** The record's own copy of its data. */
  readonly bytes: Uint8Array;
  /** The unused bits of the last stored word. `bytes` leaves out whole unused bytes and has zeros for the rest. */
  readonly unusedBits: number;
  /** Where the data starts in the dataset. */
  readonly offset: number;
  readonly badData: boolean;
  readonly transparent: boolean;
}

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

/** The records of a blocked dataset, as stored. Memory holds one record at a time. */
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

/** The records of a blocked dataset as lines of text, with their blanks expanded. */
export function* readLines(
  input: ByteSource | Uint8Array,
  options: ReadRecordsOptions & BlankOptions = {},
): Generator<string, void> {
  for (const { text } of readNumberedLines(input, options)) yield text;
}

/** A blocked dataset in memory, from its files' records. A string is a line of text. */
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
