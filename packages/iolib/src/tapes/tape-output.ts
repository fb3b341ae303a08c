import type { Dataset, Job, Storage } from '@coslib/syslib';
import { copyBytes } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { ForeignWriter, type ForeignWriterOptions } from '../foreign/writer.ts';
import type { BitRecord } from '../unformatted/unformatted.ts';
import { TapeInput } from './tape-input.ts';

/** The format to write in: what the keywords leave out comes from the labels that the tape has. */
function formatToWrite(format: ForeignWriterOptions, input: TapeInput): ForeignWriterOptions {
  const { labels } = input;
  if (labels === undefined) return format;
  const { recordFormat = labels.recordFormat } = format;
  const sizes = recordFormat === labels.recordFormat ? labels : undefined;
  const { recordSize = sizes?.recordSize, blockSize = sizes?.blockSize } = format;
  const { standard, volume, dataset } = labels;
  return {
    ...format,
    recordFormat,
    recordSize,
    blockSize,
    labels: { standard, volume: volume || ' ', dataset: dataset || undefined },
  };
}

/** A foreign dataset being written. It is made beside the old one, which it replaces only when it is whole. */
export class TapeOutput {
  readonly format: ForeignWriterOptions;
  readonly writer: ForeignWriter;
  /** The records and ends of file so far, and the ends of file alone. */
  index = 0;
  files = 0;
  private readonly dataset: Dataset;
  private readonly storage: Storage;

  /** Keeps the first `kept` records and ends of file of the dataset. */
  constructor(job: Job, dataset: Dataset, format: ForeignWriterOptions, kept: number) {
    dataset.guard?.('write');
    this.dataset = dataset;
    const isImage = format.medium === 'simh' || format.medium === 'aws';
    const input = kept > 0 || (isImage && dataset.size > 0) ? new TapeInput(dataset, format) : undefined;
    this.format = input === undefined ? format : formatToWrite(format, input);
    this.storage = job.newStorage();
    try {
      this.writer = new ForeignWriter(this.storage, this.format);
      while (input !== undefined && this.index < kept) this.keep(input);
      // This tells the job that the dataset is changing, and has it forget what it has read.
      dataset.truncate(dataset.size);
    } catch (error) {
      this.storage.close();
      throw error;
    }
  }

  writeRecord({ bytes, bits }: BitRecord): void {
    this.dataset.checkLimit(this.storage.size + bytes.length);
    this.writer.writeRecord(bytes, bits);
    this.index++;
  }

  endFile(): void {
    this.writer.endFile();
    this.index++;
    this.files++;
  }

  finish(): void {
    this.writer.endData();
    copyBytes(this.storage, this.dataset.stored);
    this.dataset.stored.truncate(this.storage.size);
    this.storage.close();
  }

  private keep(input: TapeInput): void {
    const item = input.peek();
    const { recordFormat = 'U', labels } = this.format;
    const found = item.kind === 'record' ? input.labels : undefined;
    const isOther =
      found !== undefined &&
      ((found.recordFormat ?? recordFormat) !== recordFormat || (found.dataset || undefined) !== labels?.dataset);
    if (item.isBad || item.damage !== undefined || isOther) {
      const fault = isOther ? 'has another name or format' : 'is damaged, or in another format';
      throw new CosError('IO058', `cannot write here: file ${this.files + 1} ${fault}, so could not be kept as it is`);
    }
    if (item.kind === 'record') this.writeRecord(item);
    else this.endFile();
    input.pass();
  }
}
