// Cray's library reads and writes raw blocks, and always begins at block 0. That suits any dataset but $IN and $OUT,
// which earlier steps have part read or written. For those it is shown a scratch copy of what lies ahead.

import { BlockedReader, BlockedWriter, type Dataset, type Job, type Storage } from '@coslib/syslib';
import { readFully } from '@coslib/syslib/blocked';

export interface BlockFile {
  readonly size: number;
  readBytes(target: Uint8Array, position: number): number;
  writeBytes(bytes: Uint8Array, position: number): void;
  truncate(size: number): void;
  /** The program has finished with the file, having read up to this byte. */
  finish?(consumed: number): void;
}

type RecordSink = Pick<BlockedWriter, 'write' | 'endRecord'>;

function copyPiece(reader: BlockedReader, sink: RecordSink): void {
  sink.write(reader.bytes.subarray(reader.start, reader.end));
  if (reader.mark === 'eor') sink.endRecord(reader.unusedBits & 7);
}

function scratchFile(storage: Storage, dataset: Dataset, finish: (consumed: number) => void): BlockFile {
  return {
    get size(): number {
      return storage.size;
    },
    readBytes: (target, position): number => readFully(storage, target, position),
    writeBytes: (bytes, position): void => {
      dataset.checkLimit(position + bytes.length);
      storage.write(bytes, position);
    },
    truncate: (size): void => storage.truncate(size),
    finish: (consumed): void => {
      try {
        if (storage.size > 0) finish(consumed);
      } finally {
        storage.close();
      }
    },
  };
}

function restOfInput(job: Job, dataset: Dataset): BlockFile {
  const storage = job.newStorage();
  const { records } = dataset;
  const writer = new BlockedWriter(storage);
  if (dataset.size > 0 && !records.pastEnd) {
    const reader = new BlockedReader(dataset.contents());
    if (records.position > 0) reader.seek(8 * records.position);
    while (reader.next() !== 'eod') {
      if (reader.mark === 'eof') writer.endFile();
      else copyPiece(reader, writer);
    }
  }
  writer.endData();
  return scratchFile(storage, dataset, (consumed) => {
    const reader = new BlockedReader(storage);
    while (reader.next() !== 'eod' && reader.markOffset < consumed) if (reader.mark !== 'more') records.skip();
  });
}

function endOfOutput(job: Job, dataset: Dataset): BlockFile {
  const storage = job.newStorage();
  return scratchFile(storage, dataset, () => {
    const reader = new BlockedReader(storage);
    while (reader.next() !== 'eod') if (reader.mark !== 'eof') copyPiece(reader, dataset.records);
  });
}

export function blockFileOf(job: Job, dataset: Dataset): BlockFile {
  job.flush(dataset);
  if (dataset.attributes.unblocked) return dataset;
  return dataset.name === '$IN'
    ? restOfInput(job, dataset)
    : dataset.name === '$OUT'
      ? endOfOutput(job, dataset)
      : dataset;
}
