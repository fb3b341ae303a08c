import { CosError } from '@coslib/word';
import { BLOCK_WORDS } from '../blocked/control-words.ts';
import type { Job } from './job.ts';

/**
 * Sets the job's field length: the words of memory that it has.
 *
 * @param job The job, from `createJob`.
 * @param words The length wanted. It is rounded up to a multiple of 512, but not beyond the job's maximum.
 * @throws `AB014` if it is over that maximum.
 */
export function setFieldLength(job: Job, words: number): void {
  const { maximum } = job.fieldLength;
  if (words > maximum) throw new CosError('AB014', `a field length of ${words} words is over the limit of ${maximum}`);
  job.fieldLength.current = Math.min(maximum, Math.ceil(Math.max(words, 1) / BLOCK_WORDS) * BLOCK_WORDS);
}
