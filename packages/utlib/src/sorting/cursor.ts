import {
  BlankExpander,
  BlockedReader,
  type BlockedWriter,
  type ByteSource,
  MemoryStorage,
} from '@coslib/syslib/blocked';
import { CosError, type ErrorCode } from '@coslib/word';
import { KeyBuffer, type KeyEncoder } from './keys.ts';

/** Where sorted records go. The record is `bytes[start..end]`, less its last `unusedBits` bits. */
export type RecordSink = (bytes: Uint8Array, start: number, end: number, unusedBits: number) => void;

export function sinkOf(writer: BlockedWriter): RecordSink {
  return (bytes, start, end, unusedBits): void => {
    writer.write(bytes, start, end);
    writer.endRecord(unusedBits);
  };
}

const LONGEST_RECORD: number = 2 ** 27;
/** Text has no byte below the tab, and words of numbers nearly always do. */
const TAB = 9;

/** Whether a byte is among `bytes[start..end]`. Four are tested at once: a zero byte borrows when 1 is taken from it. */
function holds(view: DataView, start: number, end: number, byte: number): boolean {
  const pattern = Math.imul(byte, 0x0101_0101);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const differences = view.getInt32(at, true) ^ pattern;
    if (((differences - 0x0101_0101) & ~differences & 0x8080_8080) !== 0) return true;
  }
  while (at < end && view.getUint8(at) !== byte) at++;
  return at < end;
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
  /** Of the buffers that hold the stored and the expanded record. Both arrays start where their buffers do. */
  #view: DataView = new DataView(new ArrayBuffer(0));
  #textView: DataView = this.#view;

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

  error(code: ErrorCode, cause: string): CosError {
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
    if (bytes.buffer !== this.#view.buffer) this.#view = new DataView(bytes.buffer);
    const isCompressed =
      initiator >= 0 && holds(this.#view, start, Math.min(end, start + encoder.reach) | 0, initiator);
    const text = isCompressed ? this.characters() : undefined;
    if (text && text.buffer !== this.#textView.buffer) this.#textView = new DataView(text.buffer);
    if (text) encoder.encode(text, this.#textView, 0, text.length, key);
    else encoder.encode(bytes, this.#view, start, end, key);
  }
}
