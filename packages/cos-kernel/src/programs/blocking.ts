// BLOCK, UNBLOCK and WRITEDS, which each make a whole dataset.
import { BlockedReader, type Dataset, type Job } from '@coslib/syslib';
import { BLOCK_BYTES, readFully } from '@coslib/syslib/blocked';
import type { Keywords } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';
import { ALL, inputOf, isBlocked, replaceBytes, replaceContents } from './step-datasets.ts';

const PIECE_BYTES = 64 * BLOCK_BYTES;

/** DN names both the input and the output. */
function endsOf(job: Job, keywords: Keywords): [Dataset, Dataset] {
  const isInPlace = keywords.has('DN');
  if (keywords.has('I') === isInPlace || keywords.has('O') === isInPlace)
    throw keywords.error('GP003', 'DN', 'give either DN, or both I and O');
  const input = inputOf(job, keywords, isInPlace ? 'DN' : 'I');
  return [input, isInPlace ? input : job.dataset(keywords.datasetName('O'))];
}

export function block(job: Job, step: Step): void {
  const keywords = step.match('DN I O BLKSIZE');
  const recordBytes = 8 * (keywords.number('BLKSIZE', 1, ALL) ?? BLOCK_BYTES / 8);
  const [input, output] = endsOf(job, keywords);
  const source = input.contents();
  replaceContents(job, output, (writer): void => {
    const piece = new Uint8Array(PIECE_BYTES);
    for (let position = 0; position < source.size; job.checkTime()) {
      const count = readFully(source, piece, position);
      for (let at = 0; at < count; ) {
        const taken = Math.min(count - at, recordBytes - (position % recordBytes));
        writer.write(piece, at, at + taken);
        at += taken;
        position += taken;
        if (position % recordBytes === 0) writer.endRecord();
      }
    }
  });
}

export function unblock(job: Job, step: Step): void {
  const [input, output] = endsOf(job, step.match('DN I O'));
  if (!isBlocked(input)) throw input.error('SL022', 'it is not a blocked dataset');
  replaceBytes(job, output, true, (sink): void => {
    if (input.size === 0) return;
    const reader = new BlockedReader(input.contents());
    const piece = new Uint8Array(PIECE_BYTES);
    for (let position = 0; reader.mark !== 'eod'; job.checkTime()) {
      const count = reader.readPayload(piece);
      sink.write(piece.subarray(0, count), position);
      position += count;
    }
  });
}

/** Gives a dataset NR records of RL words of zeros, as a random dataset needs before its records can be rewritten. */
export function writeDataset(job: Job, step: Step): void {
  const keywords = step.match('DN! NR! RL');
  const dataset = job.dataset(keywords.datasetName('DN'));
  const [records, recordBytes] = [keywords.number('NR', 0, ALL) ?? 0, 8 * (keywords.number('RL', 0, ALL) ?? 0)];
  dataset.checkLimit(records * recordBytes);
  if (dataset.attributes.unblocked) {
    replaceBytes(job, dataset, true, () => {});
    dataset.truncate(records * recordBytes);
    return;
  }
  const zeros = new Uint8Array(PIECE_BYTES);
  replaceContents(job, dataset, (writer): void => {
    for (let record = 0; record < records; record++) {
      for (let left = recordBytes; left > 0; left -= PIECE_BYTES) writer.write(zeros, 0, Math.min(left, PIECE_BYTES));
      writer.endRecord();
      if (record % 256 === 0) job.checkTime();
    }
    writer.endFile();
  });
}
