// What to do after a read has reported bad data.
import { checkArray } from '@coslib/word/library';
import { BLOCK_WORDS } from '../../blocked/control-words.ts';
import type { DatasetName } from '../../datasets/names.ts';
import { readInto } from '../../datasets/word-input.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/** Passes the rest of the record. `termcnd` is 0 at its end, and 1 at the end of a file or of the data. */
export function skipbad(job: Job, dn: DatasetName): { blocks: number; termcnd: number } {
  checkJob('skipbad', job);
  const dataset = job.dataset(dn);
  if (dataset.badDataHandler) return dataset.badDataHandler.skip();
  const { records } = dataset;
  const block = (): number => Math.floor(records.position / BLOCK_WORDS);
  const first = block();
  return records.skip() === 'eor' ? { blocks: block() - first + 1, termcnd: 0 } : { blocks: 0, termcnd: 1 };
}

/** Delivers up to 512 words of the record, bad or not. `termcnd` is -1 inside it, 0 at its end, and 1 beyond. */
export function acptbad(
  job: Job,
  dn: DatasetName,
  buffer: BigUint64Array,
): { wrdcnt: number; termcnd: number; ubcnt: number } {
  checkJob('acptbad', job);
  checkArray('acptbad', 'buffer', buffer, BigUint64Array, 1);
  const dataset = job.dataset(dn);
  if (dataset.badDataHandler) return dataset.badDataHandler.accept(buffer);
  const room = Math.min(buffer.length, BLOCK_WORDS);
  const { count, status, ubc } = readInto(dataset.records, buffer, room, { acceptBad: true });
  return { wrdcnt: count, termcnd: status < 0 ? -1 : Number(status >= 2), ubcnt: ubc };
}
