// Records of IBM 32-bit reals, two to a word.
import { CosError, decodeReals, encodeReals } from '@coslib/word';
import { checkArray, checkRange } from '@coslib/word/library';
import type { DatasetName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';

function checkValues(routine: string, array: Float64Array, count: number, inc: number): void {
  checkRange(routine, 'inc', inc, 1);
  checkArray(routine, 'the array', array, Float64Array, count > 0 ? 1 + (count - 1) * inc : 0);
}

/**
 * Reads a record of IBM 32-bit reals, two to a word, as numbers, and moves past its end.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param dest Receives `2 * nwords` values, `inc` apart. If the record ends half way through its last word, one fewer.
 * @param nwords The words to read from the start of the record.
 * @param inc The step between elements of `dest`: at least 1.
 * @throws `SL006` if the record is too short, or an end of file or of data stands in its place.
 * @throws `SL003` if the record is flagged as bad data.
 * @throws `SL009` straight after writing, or `SL010` if the end of data has been reported already.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `AB006` if the job may not read the dataset.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readibm(job: Job, dn: DatasetName, dest: Float64Array, nwords: number, inc: number): void {
  checkJob('readibm', job);
  checkRange('readibm', 'nwords', nwords, 0);
  checkValues('readibm', dest, 2 * nwords, inc);
  const dataset = job.dataset(dn);
  const bytes = new Uint8Array(8 * nwords);
  const { count, mark } = dataset.records.read(bytes);
  if (mark === 'more') dataset.records.skip();
  // There is no status to report a short record by. An odd number of reals leaves half of the last word unused.
  if (count < bytes.length - 4 || mark === 'eof' || mark === 'eod') {
    throw dataset.error('SL006', `readibm wanted ${nwords} words and found ${Math.ceil(count / 8)}`);
  }
  const { values } = decodeReals('ibm32', bytes.subarray(0, count - (count % 4)));
  for (let i = 0; i < values.length; i++) dest[i * inc] = values[i];
}

/**
 * Writes numbers as one record of IBM 32-bit reals, two to a word.
 *
 * @param job The job, from `createJob`.
 * @param dn The dataset: a local name of up to 7 characters, or a unit number from 0 to 102.
 * @param src The values, `inc` apart.
 * @param nvalues How many to write.
 * @param inc The step between elements of `src`: at least 1.
 * @throws `OUT_OF_RANGE` if a value is NaN, or beyond the range of an IBM real.
 * @throws `SL016` if the end of data has been written.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `SL020` if the name or unit number is not valid, or `SL022` if the dataset is unblocked.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function writibm(job: Job, dn: DatasetName, src: Float64Array, nvalues: number, inc: number): void {
  checkJob('writibm', job);
  checkRange('writibm', 'nvalues', nvalues, 0);
  checkValues('writibm', src, nvalues, inc);
  const values = new Float64Array(nvalues).map((_, i) => src[i * inc]);
  const { bytes, overflows, invalid } = encodeReals('ibm32', values);
  if (overflows + invalid > 0) {
    throw new CosError('OUT_OF_RANGE', `writibm: ${overflows + invalid} values are beyond the range of an IBM real`);
  }
  job.dataset(dn).records.writeRecord(bytes);
}
