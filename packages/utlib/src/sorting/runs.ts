import { BlockedWriter, type ByteSource, type Storage } from '@coslib/syslib/blocked';
import { type RecordSink, sinkOf } from './cursor.ts';

/** Sorted runs, each a blocked dataset, one after another in one piece of scratch storage. */
export class Runs {
  readonly sources: ByteSource[] = [];
  readonly #storage: Storage;
  #end = 0;

  /** `expectedBytes` lets storage that will not fit in memory start out as a file. */
  constructor(storage: Storage, expectedBytes: number) {
    this.#storage = storage;
    storage.truncate(expectedBytes);
  }

  get size(): number {
    return this.#end;
  }

  /** Adds a run of the records that `fill` gives. */
  add(fill: (sink: RecordSink) => void): void {
    const [storage, base] = [this.#storage, this.#end];
    const writer = new BlockedWriter({ write: (bytes, position): void => storage.write(bytes, base + position) });
    fill(sinkOf(writer));
    writer.endData();
    this.#end += writer.size;
    this.sources.push({ read: (target, position): number => storage.read(target, base + position) });
  }

  close(): void {
    this.#storage.close();
  }
}
