// Converting between front-end files and datasets, by the format that DF names.
import { CosError } from '@coslib/word';
import { decodeStoredText } from '@coslib/word/library';
import { BlockedReader } from '../blocked/reader.ts';
import { readNumberedLines } from '../blocked/records.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { chunksOf, copyBytes, readFully } from '../storage/transfer.ts';
import type { ByteSink, ByteSource } from '../storage/types.ts';

/** Text is any format that starts with C, as CB, CD and CH do. Formats not known here are binary and blocked. */
export type StagingFormat = 'text' | 'blocked' | 'deblocked' | 'transparent';

const PIECE_BYTES = 262_144;

export function stagingFormat(df: string): StagingFormat {
  if (df.startsWith('C')) return 'text';
  if (df === 'TR') return 'transparent';
  return df === 'BD' ? 'deblocked' : 'blocked';
}

/**
 * Tests whether bytes may be a COS blocked dataset, by their first word alone.
 *
 * @param source The bytes.
 * @returns True if that word could be the control word of block 0. No text starts so.
 */
export function startsLikeBlocked(source: ByteSource): boolean {
  const head = new Uint8Array(8);
  const size = readFully(source, head, 0);
  head[1] &= ~0x10;
  head[6] &= ~1;
  return size === 8 && head.subarray(0, 7).every((byte) => byte === 0);
}

/** The bare tables of a program start with type 17 octal and a short length, as no text does. */
export function startsLikeProgram(source: ByteSource): boolean {
  const head = new Uint8Array(2);
  return readFully(source, head, 0) === 2 && head[0] === 0xf0 && head[1] === 0;
}

/** Throws unless the chain of control words holds to the end. */
export function checkBlocked(source: ByteSource): void {
  const reader = new BlockedReader(source);
  while (reader.next() !== 'eod');
}

export function writeAsOneRecord(dataset: Dataset, source: ByteSource): void {
  for (const chunk of chunksOf(source)) dataset.records.write(chunk);
}

/** A dataset's lines, with `/EOF` between files if `separateFiles`. */
export function* textOf(dataset: Dataset, separateFiles: boolean): Generator<string, void> {
  if (dataset.attributes.unblocked) throw dataset.error('SL022', 'an unblocked dataset is not text; use DF=TR');
  const contents = dataset.contents();
  if (contents.size === 0) return;
  let lastFile = 1;
  try {
    for (const { file, record, text } of readNumberedLines(contents, dataset.attributes)) {
      if (separateFiles && /[\0\n]/.test(text)) {
        throw new CosError('NOT_TEXT', `record ${record} of file ${file} is not text; use DF=BB or DF=BD`);
      }
      for (; separateFiles && lastFile < file; lastFile++) yield '/EOF';
      yield decodeStoredText(text);
    }
  } catch (error) {
    throw error instanceof CosError ? dataset.error(error.code, error.message) : error;
  }
}

function writeText(dataset: Dataset, sink: ByteSink): void {
  let position = 0;
  let pending = '';
  const flush = (): void => {
    const bytes = new TextEncoder().encode(pending);
    sink.write(bytes, position);
    position += bytes.length;
    pending = '';
  };
  for (const line of textOf(dataset, true)) {
    pending += `${line}\n`;
    if (pending.length >= PIECE_BYTES) flush();
  }
  flush();
}

function writePayload(dataset: Dataset, sink: ByteSink): void {
  const reader = new BlockedReader(dataset.contents());
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let position = 0; reader.mark !== 'eod'; ) {
    const count = reader.readPayload(buffer);
    sink.write(buffer.subarray(0, count), position);
    position += count;
  }
}

export function writeStaged(dataset: Dataset, format: StagingFormat, sink: ByteSink): void {
  const hasRecords = dataset.size > 0 && !dataset.attributes.unblocked;
  if (format === 'text') writeText(dataset, sink);
  else if (format === 'deblocked' && hasRecords) writePayload(dataset, sink);
  else copyBytes(dataset.contents(), sink);
}
