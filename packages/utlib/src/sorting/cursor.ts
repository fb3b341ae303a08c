import {
  BlankExpander,
  BlockedReader,
  type BlockedWriter,
  type ByteSource,
  MemoryStorage,
} from '@coslib/syslib/blocked';
import { CosError } from '@coslib/word';
import { compareKeys, type KeyEncoder } from './keys.ts';

/** Where sorted records go. The record is `bytes[start..end]`, less its last `unusedBits` bits. */
export type RecordSink = (bytes: Uint8Array, start: number, end: number, unusedBits: number) => void;

export function sinkOf(writer: BlockedWriter): RecordSink {
  return (bytes, start, end, unusedBits): void => {
    writer.write(bytes, start, end);
    writer.endRecord(unusedBits);
  };
}

export const LONGEST_RECORD: number = 2 ** 27;
/** Text has no byte below the tab, and words of numbers nearly always do. */
const TAB = 9;

/** A record's key, in a buffer that grows to fit. */
export class KeyBuffer {
  bytes: Uint8Array = new Uint8Array(64);
  view: DataView = new DataView(this.bytes.buffer);
  size = 0;

  resize(size: number): void {
    this.size = size;
    if (size <= this.bytes.length) return;
    this.bytes = new Uint8Array(2 * size);
    this.view = new DataView(this.bytes.buffer);
  }

  copy(other: KeyBuffer): void {
    this.resize(other.size);
    for (let i = 0; i < other.size; i += 4) this.view.setInt32(i, other.view.getInt32(i));
  }

  compare(other: KeyBuffer, fill: number): number {
    return compareKeys(this.view, 0, this.size, other.view, 0, other.size, fill);
  }
}

/** Walks the records of every file of a blocked dataset, and works out the key of each. */
export class Cursor {
  /** The record as stored is `bytes[start..end]`, and is good until the next step. */
  bytes: Uint8Array;
  start = 0;
  end = 0;
  unusedBits = 0;
  isDone = false;
  readonly key: KeyBuffer = new KeyBuffer();
  readonly #name: string;
  readonly #reader: BlockedReader;
  readonly #encoder: KeyEncoder;
  readonly #initiator: number;
  readonly #expander: BlankExpander;
  readonly #pieces = new MemoryStorage();

  /** Keys are taken after blanks are expanded, unless `blankInitiator` is false. `name` is for messages. */
  constructor(name: string, source: ByteSource, encoder: KeyEncoder, blankInitiator: number | false) {
    this.#name = name;
    this.#reader = new BlockedReader(source);
    this.bytes = this.#reader.bytes;
    this.#encoder = encoder;
    this.#initiator = blankInitiator === false ? -1 : blankInitiator;
    this.#expander = new BlankExpander({ blankInitiator });
  }

  /** Goes to the next record. False at the end. */
  step(): boolean {
    try {
      this.isDone = !this.#read();
      if (!this.isDone) this.#encode();
      return !this.isDone;
    } catch (error) {
      throw error instanceof CosError ? this.error(error.code, error.message) : error;
    }
  }

  error(code: string, cause: string): CosError {
    const { file, record } = this.#reader;
    return new CosError(code, `sort of ${this.#name}: record ${record}${file > 1 ? ` of file ${file}` : ''}: ${cause}`);
  }

  /** The record's characters with their blanks expanded, or undefined if it is not text. */
  characters(): Uint8Array | undefined {
    const { bytes, start, end } = this;
    for (let i = start; i < end; i++) if (bytes[i] < TAB && bytes[i] !== this.#initiator) return undefined;
    this.#expander.endRecord();
    return this.#expander.expand(bytes, start, end, this.#reader.offset);
  }

  #read(): boolean {
    const reader = this.#reader;
    let mark = reader.next();
    while (mark === 'eof') mark = reader.next();
    if (mark === 'eod') return false;
    this.bytes = reader.bytes;
    this.start = reader.start;
    this.end = reader.end;
    if (mark === 'more') this.#gather();
    if (reader.badData) throw new CosError('SL003', 'it is flagged as bad data');
    this.unusedBits = reader.unusedBits & 7;
    return true;
  }

  #gather(): void {
    const [reader, pieces] = [this.#reader, this.#pieces];
    pieces.truncate(0);
    for (; ; reader.next()) {
      pieces.write(reader.bytes.subarray(reader.start, reader.end), pieces.size);
      if (pieces.size > LONGEST_RECORD) throw new CosError('SORT_LIMIT', 'it is longer than 128 MiB, the limit');
      if (reader.mark !== 'more') break;
    }
    this.bytes = pieces.bytes();
    this.start = 0;
    this.end = pieces.size;
  }

  #encode(): void {
    const { bytes, start, end, key } = this;
    const [encoder, initiator] = [this.#encoder, this.#initiator];
    const reach = initiator < 0 ? start : Math.min(end, start + encoder.reach) | 0;
    let at = start;
    while (at < reach && bytes[at] !== initiator) at++;
    const text = at < reach ? this.characters() : undefined;
    key.resize(encoder.sizeFor(text ? text.length : end - start));
    if (text) encoder.encode(text, 0, text.length, key.bytes, 0);
    else encoder.encode(bytes, start, end, key.bytes, 0);
  }
}
