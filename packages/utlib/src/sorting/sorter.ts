// A stable sort of more records than memory holds: batches are sorted into runs in scratch storage, and the runs
// are merged. Records move as they are stored.
import { type ByteSource, compressBlanks, type Storage } from '@coslib/syslib/blocked';
import { Batch } from './batch.ts';
import { Cursor, type RecordSink } from './cursor.ts';
import { type Key, KeyBuffer, KeyEncoder } from './keys.ts';
import { merge } from './merge.ts';
import { Runs } from './runs.ts';

export interface SortSettings {
  readonly keys: readonly Key[];
  readonly isUnique: boolean;
  readonly memoryBytes: number;
  /** The most runs that are merged at once. */
  readonly mergeOrder: number;
  /** How the sorted records compress their blanks. */
  readonly blankInitiator: number | false;
  /** The size of all the input. */
  readonly expectedBytes: number;
  newStorage(): Storage;
  /** Called now and then. It may throw, to stop the sort. */
  poll(): void;
}

export interface SortInput {
  readonly name: string;
  /** A blocked dataset. */
  readonly source: ByteSource;
  readonly blankInitiator: number | false;
  /** It is in order already, which is checked. */
  readonly isSorted: boolean;
}

const RECORDS_BETWEEN_POLLS = 16_384;

export class Sorter {
  /** The bytes of the records that have been taken. */
  bytes = 0;
  readonly #settings: SortSettings;
  readonly #encoder: KeyEncoder;
  readonly #batch: Batch;
  #runs: Runs | undefined;
  #sincePoll = 0;

  constructor(settings: SortSettings) {
    this.#settings = settings;
    this.#encoder = new KeyEncoder(settings.keys);
    this.#batch = new Batch(settings.memoryBytes, this.#encoder.fill);
  }

  /** Takes all the records of an input, which is then needed no more. */
  add(input: SortInput): void {
    const cursor = new Cursor(input.name, input.source, this.#encoder, input.blankInitiator);
    if (!input.isSorted) {
      this.#read(input, cursor, (bytes, start, end, unusedBits): void => {
        while (!this.#batch.add(cursor.key, bytes, start, end, unusedBits)) this.#spill();
      });
      return;
    }
    this.#spill();
    const last = new KeyBuffer();
    let isFirst = true;
    this.#addRun((sink) =>
      this.#read(input, cursor, (bytes, start, end, unusedBits): void => {
        if (!isFirst && cursor.key.compare(last, this.#encoder.fill) < 0)
          throw cursor.error(
            'SORT_ORDER',
            'it belongs before the record that it follows; sort this input, do not merge it',
          );
        isFirst = false;
        last.copy(cursor.key);
        sink(bytes, start, end, unusedBits);
      }),
    );
  }

  /** Gives out the records in order. */
  finish(sink: RecordSink): void {
    const { mergeOrder, isUnique } = this.#settings;
    if (this.#runs === undefined) {
      this.#batch.drain(sink, isUnique);
      return;
    }
    this.#spill();
    while (this.#runs.sources.length > mergeOrder) {
      const short: Runs = this.#runs;
      try {
        this.#runs = new Runs(this.#settings.newStorage(), short.size);
        for (let i = 0; i < short.sources.length; i += mergeOrder)
          this.#runs.add((long) => this.#merge(short.sources.slice(i, i + mergeOrder), long));
      } finally {
        short.close();
      }
    }
    this.#merge(this.#runs.sources, sink);
  }

  close(): void {
    this.#runs?.close();
  }

  #read({ blankInitiator }: SortInput, cursor: Cursor, sink: RecordSink): void {
    const settings = this.#settings;
    while (cursor.step()) {
      this.#poll();
      this.bytes += cursor.end - cursor.start;
      const text = blankInitiator === settings.blankInitiator ? undefined : cursor.characters();
      const stored = text && compressBlanks(text, settings);
      if (stored) sink(stored, 0, stored.length, 0);
      else sink(cursor.bytes, cursor.start, cursor.end, cursor.unusedBits);
    }
  }

  #poll(): void {
    if (++this.#sincePoll < RECORDS_BETWEEN_POLLS) return;
    this.#sincePoll = 0;
    this.#settings.poll();
  }

  #addRun(fill: (sink: RecordSink) => void): void {
    this.#runs ??= new Runs(this.#settings.newStorage(), this.#settings.expectedBytes);
    this.#runs.add(fill);
  }

  #spill(): void {
    if (this.#batch.count > 0) this.#addRun((sink) => this.#batch.drain(sink, this.#settings.isUnique));
  }

  #merge(sources: readonly ByteSource[], sink: RecordSink): void {
    const { blankInitiator, isUnique } = this.#settings;
    const cursors = sources.map((source) => new Cursor('a scratch run', source, this.#encoder, blankInitiator));
    merge(cursors, this.#encoder.fill, isUnique, (bytes, start, end, unusedBits): void => {
      this.#poll();
      sink(bytes, start, end, unusedBits);
    });
  }
}
