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

/** Reads the `2 * nwords` reals at the start of a record into every `inc`th element, and moves past its end. */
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

/** Writes every `inc`th element, `nvalues` in all, as one record. */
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
