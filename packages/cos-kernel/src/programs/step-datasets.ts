// What the standard programs share: the datasets that their keywords name.
import { BlockedWriter, type ByteSink, type ByteSource, type Dataset, type Job, MemoryStorage } from '@coslib/syslib';
import { copyBytes, type Keywords, startsLikeBlocked } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { decodeStoredText, encodeStoredText } from '@coslib/word/library';
import { MOST_SOURCE_CHARACTERS } from '../loader/source-text.ts';

/** What a count such as NR means when it stands alone. */
export const ALL: number = 2 ** 31 - 1;

/** The dataset that a keyword names, or none for a value of 0. */
export function outputOf(job: Job, keywords: Keywords, keyword: string, fallback: string): Dataset | undefined {
  return keywords.text(keyword) === '0' ? undefined : job.dataset(keywords.datasetName(keyword, fallback));
}

export function localDataset(job: Job, keywords: Keywords, keyword: string, name: string): Dataset {
  const dataset = job.findDataset(name);
  if (dataset) return dataset;
  const cause = `${name} is not a local dataset; ${name === '$BLD' ? 'compile or assemble something' : 'ACCESS or FETCH it'} first`;
  throw keywords.has(keyword) ? keywords.error('AB021', keyword, cause) : new CosError('AB021', cause);
}

/** The local dataset that a keyword names, with all that has been written to it stored. */
export function inputOf(job: Job, keywords: Keywords, keyword: string, fallback?: string): Dataset {
  const dataset = localDataset(job, keywords, keyword, keywords.datasetName(keyword, fallback));
  job.flush(dataset);
  return dataset;
}

/** A file that was fetched as it is may be plain words, although no ASSIGN has said so. */
export function isBlocked(dataset: Dataset): boolean {
  return !dataset.attributes.unblocked && (dataset.size === 0 || startsLikeBlocked(dataset.contents()));
}

/** A dataset's contents, which stay good while a listing is written, even to that dataset. */
export function snapshotOf(dataset: Dataset, listing: Dataset | undefined): ByteSource & { readonly size: number } {
  if (dataset !== listing) return dataset.contents();
  const copy = new MemoryStorage();
  copyBytes(dataset.contents(), copy);
  return copy;
}

/** Gives a dataset the bytes that `fill` writes, and rewinds it. If that throws, the dataset is as it was. */
export function replaceBytes(job: Job, dataset: Dataset, unblocked: boolean, fill: (sink: ByteSink) => void): void {
  const storage = job.newStorage();
  try {
    fill({
      write(bytes, position): void {
        dataset.checkLimit(position + bytes.length);
        storage.write(bytes, position);
      },
    });
    job.flush(dataset);
    dataset.adopt(storage);
  } catch (error) {
    storage.close();
    throw error;
  }
  dataset.attributes.unblocked = unblocked;
  job.rewind(dataset);
}

/** As `replaceBytes`, for records. */
export function replaceContents(job: Job, dataset: Dataset, fill: (writer: BlockedWriter) => void): void {
  replaceBytes(job, dataset, false, (sink): void => {
    const writer = new BlockedWriter(sink);
    fill(writer);
    writer.endData();
  });
}

/** The job's local time, as a Date's local fields. */
export function dateOf(job: Job): Date {
  return new Date(new Date(job.wallClock()).toISOString().slice(0, -1));
}

/** The rest of a dataset's present file. */
export function readSource({ records, name }: Dataset): string {
  let source = '';
  for (let line = records.pastEnd ? undefined : records.readLine(); line !== undefined; line = records.readLine()) {
    source += `${decodeStoredText(line)}\n`;
    if (source.length > MOST_SOURCE_CHARACTERS)
      throw new CosError('BAD_SOURCE', `${name}: a source has at most 32 MiB`);
  }
  return source;
}

/** Adds lines for people to read. Control characters become `?`: a dataset would take ESC for a run of blanks. */
export function writeListing(dataset: Dataset | undefined, lines: Iterable<string>): void {
  for (const line of lines) dataset?.records.writeLine(encodeStoredText(line.replace(/[^\t\P{Cc}]/gu, '?')));
}
