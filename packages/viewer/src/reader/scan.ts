// The one pass over the input, which fills the index and lists the files and the faults.
import { type Archive, type Fault, openArchive, type RecordReader, type Source } from '@coslib/rescue';
import { ChunkStore } from './chunk-store.ts';
import { Locator } from './locator.ts';
import { StretchIndex } from './stretch-index.ts';
import type { FileSummary, Framing } from './types.ts';

/** Stretches from here on lie in `copies`, not in the input. */
export const COPIES_START = 2 ** 48;

const MOST_KEPT = 2 ** 31;
const PIECES_BETWEEN_CHECKS = 24;

export interface PlacedFault extends Fault {
  /** Its lost range or flagged record; for other faults the entry at its offset, once that has been looked up. */
  entry?: number;
}

export class Scan {
  readonly index = new StretchIndex();
  readonly files: FileSummary[] = [];
  readonly faults: PlacedFault[] = [];
  /** Why each lost range was lost, by entry. */
  readonly causes = new Map<number, string>();
  /** Records that the input holds in another form, such as CDC records that start inside a byte. */
  readonly copies = new ChunkStore(MOST_KEPT, 'more than 2 GiB of records need unpacking; use "cos convert"');
  readonly archive: Archive;
  /** Its records are IBM or CDC records inside blocks. */
  readonly hasInnerRecords: boolean;
  records = 0;
  lostBytes = 0;
  /** The end of the last thing found in the input. */
  reached = 0;
  isDone = false;

  readonly #reader: RecordReader;
  readonly #reported: Fault[];
  readonly #locator: Locator | undefined;

  static async open(source: Source, framing: Framing): Promise<Scan> {
    const reported: Fault[] = [];
    const archive = await openArchive(source, {
      ...framing,
      salvage: true,
      seekable: true,
      onFault: (fault) => reported.push(fault),
      scratch: () => new ChunkStore(MOST_KEPT, 'it expands to more than 2 GiB; run gunzip on it first'),
    });
    return new Scan(archive.isUnknown ? archive.asFlat() : archive, reported, framing, source.size);
  }

  private constructor(archive: Archive, reported: Fault[], framing: Framing, size: number | undefined) {
    const { format, compression, source } = archive;
    this.hasInnerRecords = /^(ibm|simh|aws)/.test(format) || (framing.recordFormat ?? framing.recordSize) !== undefined;
    this.archive = archive;
    this.#reported = reported;
    this.#reader = archive.records();
    this.#locator = this.hasInnerRecords ? new Locator(source) : undefined;
    if (format === 'flat' && !this.hasInnerRecords && !compression && size !== undefined) this.#addWhole(size);
  }

  /** Reads on until the end, or until told to stop. */
  run(shouldStop: () => boolean): void {
    for (let pieces = 1; !this.isDone; pieces++) {
      this.#readPiece();
      if (pieces % PIECES_BETWEEN_CHECKS === 0 && shouldStop()) return;
    }
  }

  #addWhole(size: number): void {
    this.files.push({ firstEntry: 0, records: 1, bytes: size });
    this.index.add('record', 0, size);
    this.records = 1;
    this.reached = size;
    this.isDone = true;
  }

  #readPiece(): void {
    const reader = this.#reader;
    const firstEntry = this.index.entries;
    const mark = reader.next();
    if (mark === 'eod') this.archive.finish();
    if (this.#reported.length > 0 && this.index.last.kind !== 'more') this.#addFaults();
    if (mark === 'eod') {
      this.isDone = true;
      return;
    }
    if (reader.file > this.files.length)
      this.files.push({ firstEntry, records: 0, bytes: 0, labels: this.archive.labels });
    // The trailer says whether the file goes on in another volume.
    if (mark === 'eof') this.files[reader.file - 1].labels = this.archive.labels;
    this.reached = Math.max(this.reached, reader.offset + reader.end - reader.start);
    if (mark === 'eof') this.index.add('end', Math.max(reader.offset, this.index.last.offset), 0);
    else if (this.#locator) this.#addLocated(this.#locator);
    else if (mark === 'more') this.index.add('more', reader.offset, reader.end - reader.start);
    else this.#endRecord(reader.offset, reader.end - reader.start, 0);
  }

  #addFaults(): void {
    for (const fault of this.#reported.splice(0)) {
      const { start = 0, end = 0 } = fault.lost ?? {};
      const entry = end > start ? this.index.entries : undefined;
      this.faults.push({ ...fault, entry });
      if (entry === undefined) continue;
      this.index.add('lost', start, end - start);
      this.causes.set(entry, fault.message);
      this.lostBytes += end - start;
      this.reached = Math.max(this.reached, end);
    }
  }

  #addLocated(locator: Locator): void {
    const { bytes, start, end, offset } = this.#reader;
    for (let from = start, near = offset; ; ) {
      const { at, length } = locator.match(bytes, from, end, near) ?? this.#copy(bytes.subarray(from, end));
      const lead = from === start ? at - offset : 0;
      from += length;
      near = at + length;
      if (from < end) this.index.add('more', at, length, lead);
      else {
        this.#endRecord(at, length, lead);
        return;
      }
    }
  }

  #copy(bytes: Uint8Array): { at: number; length: number } {
    const at = COPIES_START + this.copies.size;
    this.copies.write(bytes, this.copies.size);
    return { at, length: bytes.length };
  }

  #endRecord(at: number, length: number, lead: number): void {
    const { unusedBits, badData } = this.#reader;
    this.index.add('record', at, length, lead, unusedBits % 8, badData);
    const { entry, file, record, offset, within } = this.index.last;
    this.files[file - 1].records++;
    this.files[file - 1].bytes += within + length;
    this.records++;
    if (!badData) return;
    const message = `record ${record} of file ${file} is flagged as bad data at byte ${offset}`;
    this.faults.push({ code: 'BAD_DATA', message, offset, entry });
  }
}
