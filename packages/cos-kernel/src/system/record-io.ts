// F$BIO, in which the system handles records. The request is in word 7 of the DSP.
import type { Dataset, Job } from '@coslib/syslib';
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { DSP, type Table } from './tables.ts';

/** Bits 0 to 3 of word 5, for what a read or write passed. The end of data is an end of file too. */
const MARK_BITS = { more: 0, eor: 0o10, eof: 0o2, eod: 0o3 } as const;
type Mark = keyof typeof MARK_BITS;

function read(dsp: Table, { records }: Dataset, skipsRest: boolean): Mark {
  const target = dsp.memory.view(dsp.get(DSP.data), dsp.get(DSP.count));
  const bytes = new Uint8Array(8 * target.length);
  const { count, mark, unusedBits } =
    records.pastEnd && !records.wrote ? { count: 0, mark: 'eod' as const, unusedBits: 0 } : records.read(bytes);
  const words = wordsFromBytes(bytes.subarray(0, count));
  target.set(words);
  dsp.set(DSP.count, words.length);
  dsp.set(DSP.unusedBits, mark === 'eor' ? unusedBits : 0);
  return mark === 'more' && skipsRest ? records.skip() : mark;
}

function write(dsp: Table, { records }: Dataset, endsRecord: boolean): Mark {
  const words = dsp.memory.view(dsp.get(DSP.data), dsp.get(DSP.count));
  records.write(bytesFromWords(words));
  if (endsRecord) records.endRecord(words.length > 0 ? dsp.get(DSP.unusedBits) : 0);
  return endsRecord ? 'eor' : 'more';
}

function carryOut(job: Job, dsp: Table, dataset: Dataset): Mark {
  const request = dsp.get(DSP.request);
  if (request === 0 || request === 0o10) return read(dsp, dataset, request === 0o10);
  if (request === 0o40 || request === 0o50) return write(dsp, dataset, request === 0o50);
  if (request === 0o52) dataset.records.endFile();
  else if (request === 0o56) dataset.records.endData();
  else if (request === 0o156) job.rewind(dataset);
  else throw dataset.error('AB020', `F$BIO has no function ${request.toString(8)}`);
  return request === 0o52 ? 'eof' : request === 0o56 ? 'eod' : 'more';
}

export function transferRecord(job: Job, dsp: Table, dataset: Dataset): void {
  dsp.set(DSP.marks, MARK_BITS[carryOut(job, dsp, dataset)]);
  dsp.set(DSP.requestState, 0);
}
