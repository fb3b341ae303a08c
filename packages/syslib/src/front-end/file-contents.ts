// A file as a dataset and back, in the form that its contents call for, where no statement says which.
import { utf16EncodingOf } from '@coslib/word/library';
import type { Dataset } from '../datasets/dataset.ts';
import { readFully } from '../storage/transfer.ts';
import type { ByteSource } from '../storage/types.ts';
import { type StagingFormat, textOf } from './formats.ts';

const HEAD_BYTES = 65_536;

/** Text has no zero byte, unless it is UTF-16. */
export function startsLikeText(file: ByteSource): boolean {
  const buffer = new Uint8Array(HEAD_BYTES);
  const head = buffer.subarray(0, readFully(file, buffer, 0));
  return !head.includes(0) || utf16EncodingOf(head) !== undefined;
}

/** Text, if all was written as characters and would be read back as the same lines. Otherwise the stored bytes. */
export function naturalFormat(dataset: Dataset): StagingFormat {
  if (dataset.attributes.unblocked || !dataset.records.isAllText) return 'transparent';
  for (const line of textOf(dataset, false)) if (/[\0\n\r]/.test(line)) return 'transparent';
  return 'text';
}

/**
 * Tests whether a dataset can safely be saved as a text file.
 *
 * @param dataset A blocked dataset.
 * @returns True if every record is known to have been written as characters.
 * @throws `SL022` if the dataset is unblocked.
 */
export function isKnownText(dataset: Dataset): boolean {
  return dataset.records.isAllText;
}

/**
 * Records that a dataset is all text. Call it after giving a dataset the stored bytes of one that was.
 *
 * @param dataset A blocked dataset.
 * @throws `SL022` if the dataset is unblocked.
 */
export function markAsText(dataset: Dataset): void {
  dataset.records.isAllText = true;
}
