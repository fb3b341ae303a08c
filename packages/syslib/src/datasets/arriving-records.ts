// Input that is stored only as it is read, so that a program can talk with a terminal or a pipe, and still rewind.
import { WORD_BYTES } from '../blocked/control-words.ts';
import { BlockedWriter } from '../blocked/writer.ts';
import type { Dataset } from './dataset.ts';
import { Records } from './records.ts';

/** Writes the next whole records, waiting for at least one if it must. False when there are no more. */
export type Supply = (writer: BlockedWriter) => boolean;

export class ArrivingRecords extends Records {
  readonly #dataset: Dataset;
  readonly #version: number;
  #supply: Supply | undefined;
  /** The offset of the last mark supplied. What lies beyond it only keeps the dataset whole until more comes. */
  #end = 0;
  #hasGrown = false;

  /** `dataset` must be empty. */
  constructor(dataset: Dataset, supply: Supply) {
    super(dataset);
    this.#dataset = dataset;
    this.#version = dataset.version;
    this.#supply = supply;
  }

  override receive(wanted: 'some' | 'next' | 'all'): void {
    // Writing discards what follows, whether it has come or not.
    if (this.#dataset.version !== this.#version) return;
    const isBetweenRecords = wanted === 'next' && !this.inRecord;
    const passed = wanted === 'all' ? Number.POSITIVE_INFINITY : isBetweenRecords ? this.position * WORD_BYTES : 0;
    while (this.#supply && this.#end <= passed) this.#extend(this.#supply);
    if (!this.#hasGrown || this.inRecord) return;
    this.#hasGrown = false;
    this.forgetReadAhead();
  }

  #extend(supply: Supply): void {
    const { stored, attributes } = this.#dataset;
    const writer = BlockedWriter.resume(stored, this.#end, attributes);
    this.#hasGrown = true;
    if (!supply(writer)) this.#supply = undefined;
    this.#end = writer.markOffset;
    // Empty input leaves an empty dataset.
    if (this.#end === 0) return;
    writer.endData();
    stored.truncate(writer.size);
  }
}
