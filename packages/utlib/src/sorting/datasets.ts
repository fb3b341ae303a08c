// The sort, between a job's datasets.
import type { Dataset, Job } from '@coslib/syslib';
import { BlockedWriter, type Storage } from '@coslib/syslib/blocked';
import { isKnownText, markAsText, startsLikeBlocked } from '@coslib/syslib/library';
import { type RecordSink, sinkOf } from './cursor.ts';
import { Sorter, type SortSettings } from './sorter.ts';

export interface DatasetSort extends Pick<SortSettings, 'keys' | 'isUnique' | 'memoryBytes' | 'mergeOrder'> {
  readonly inputs: readonly { readonly dataset: Dataset; readonly isSorted: boolean }[];
  readonly output: Dataset;
  /** No record is text, so none has compressed blanks. */
  readonly isBinary: boolean;
}

function checkHasRecords(dataset: Dataset, isInput: boolean): void {
  const { unblocked, keywords } = dataset.attributes;
  if ((keywords.FD ?? keywords.RF ?? keywords.VOL) !== undefined)
    throw dataset.error('SL022', 'a tape cannot be sorted as it is; copy its records with COPYD');
  if (unblocked || (isInput && dataset.size > 0 && !startsLikeBlocked(dataset.contents())))
    throw dataset.error('SL022', 'an unblocked dataset has no records to sort; BLOCK it first');
}

function copyNextFile({ records }: Dataset, storage: Storage): void {
  const writer = new BlockedWriter(storage);
  const piece = new Uint8Array(65_536);
  while (!records.pastEnd) {
    const { count, mark, unusedBits } = records.read(piece);
    if (mark === 'eof' || mark === 'eod') break;
    writer.write(piece, 0, count);
    if (mark === 'eor') writer.endRecord(unusedBits & 7);
  }
  writer.endData();
}

function readInputs(job: Job, { inputs, isBinary }: DatasetSort, sorter: Sorter): void {
  for (const { dataset, isSorted } of inputs.filter((input) => input.dataset.size > 0)) {
    const file = dataset.name === '$IN' ? job.newStorage() : undefined;
    try {
      if (file) copyNextFile(dataset, file);
      const blankInitiator = !isBinary && dataset.attributes.blankInitiator;
      sorter.add({ name: dataset.label, source: file ?? dataset.contents(), blankInitiator, isSorted });
    } finally {
      file?.close();
    }
  }
}

/** Writes the sorted records beside the output, so that a sort which fails leaves the output as it was. */
function replaceOutput(job: Job, output: Dataset, sorter: Sorter, counted: (sink: RecordSink) => RecordSink): void {
  const storage = job.newStorage();
  try {
    storage.truncate(sorter.bytes);
    const writer = new BlockedWriter(storage);
    sorter.finish(counted(sinkOf(writer)));
    writer.endFile();
    writer.endData();
    storage.truncate(writer.size);
    output.adopt(storage);
  } catch (error) {
    storage.close();
    throw error;
  }
  job.rewind(output);
}

/**
 * Sorts every file of each input, but of `$IN` only the next, and returns the number of records written.
 * They replace the output, which is rewound; `$OUT` is added to.
 */
export function sortDatasets(job: Job, sort: DatasetSort): number {
  const { output } = sort;
  const inputs = sort.inputs.map(({ dataset }) => dataset);
  for (const dataset of [...inputs, output]) {
    job.flush(dataset);
    checkHasRecords(dataset, inputs.includes(dataset));
  }
  output.guard?.('write');
  const filled = inputs.filter(({ size }) => size > 0);
  const hasWordKey = sort.keys.some(({ type }) => type === 'INTEGER' || type === 'REAL');
  const text = hasWordKey && !sort.isBinary ? filled.find(isKnownText) : undefined;
  if (text) throw text.error('SORT_KEY', 'it is text, and INTEGER and REAL keys are binary words; use a NUMBER key');
  const [isText, isBinary] = [filled.every(isKnownText), sort.isBinary || hasWordKey];
  const sorter = new Sorter({
    ...sort,
    blankInitiator: !isBinary && output.attributes.blankInitiator,
    expectedBytes: inputs.reduce((sum, { size }) => sum + size, 0),
    newStorage: job.newStorage,
    poll: (): void => job.checkTime(),
  });
  let count = 0;
  const counted =
    (sink: RecordSink): RecordSink =>
    (bytes, start, end, unusedBits): void => {
      count++;
      sink(bytes, start, end, unusedBits);
    };
  const print: RecordSink = (bytes, start, end, unusedBits): void => {
    output.records.write(bytes.subarray(start, end));
    output.records.endRecord(unusedBits);
  };
  try {
    readInputs(job, { ...sort, isBinary }, sorter);
    if (output.name === '$OUT') sorter.finish(counted(print));
    else replaceOutput(job, output, sorter, counted);
  } finally {
    sorter.close();
  }
  if (isText && output.name !== '$OUT') markAsText(output);
  return count;
}
