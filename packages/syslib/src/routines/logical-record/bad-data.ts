// What to do after a read has reported bad data.
import { checkArray } from '@coslib/word/library';
import { BLOCK_WORDS } from '../../blocked/control-words.ts';
import type { DatasetName } from '../../datasets/names.ts';
import { readInto } from '../../datasets/word-input.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

/**
 * Moves past bad data, after a read has reported it. On a blocked dataset it passes the rest of the record.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @returns `blocks`: the blocks that were passed, in whole or in part. `termcnd`: 0 at the end of a record, or 1 at the
 *   end of a file or of the data.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function skipbad(job: Job, dn: DatasetName): { blocks: number; termcnd: number } {
  checkJob('skipbad', job);
  const dataset = job.dataset(dn);
  if (dataset.badDataHandler) return dataset.badDataHandler.skip();
  const { records } = dataset;
  const block = (): number => Math.floor(records.position / BLOCK_WORDS);
  const first = block();
  return records.skip() === 'eor' ? { blocks: block() - first + 1, termcnd: 0 } : { blocks: 0, termcnd: 1 };
}

/**
 * Delivers data that a read has reported as bad. Call it again while `termcnd` is -1.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param buffer Receives as many words as it holds; from a blocked dataset, at most 512.
 * @returns `wrdcnt`: the words delivered. `termcnd`: -1 inside the record, 0 at its end, or 1 at the end of a file or
 *   of the data. `ubcnt`: the unused low bits of the last word.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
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
