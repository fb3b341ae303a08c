import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { DEFAULT_INITIATOR } from '../blocked/blanks.ts';
import { BLOCK_BYTES } from '../blocked/control-words.ts';
import { copyBytes, readFully } from '../storage/transfer.ts';
import type { ByteSource, Storage } from '../storage/types.ts';
import { Records } from './records.ts';

export interface DatasetAttributes {
  /** U: plain words with no control words. */
  unblocked: boolean;
  /** RDM. */
  random: boolean;
  /** BFI: the byte that starts a compressed run of blanks, or `false` for no compression. */
  blankInitiator: number | false;
  /** LM: the most blocks that the dataset may grow to. */
  limitBlocks: number;
  /** Every keyword given to ASSIGN or to a tape's ACCESS, such as FD, RF, RS, MBS, CV and LB. A flag has ''. */
  keywords: Record<string, string>;
}

/** SKIPBAD and ACPTBAD for a dataset that another library reads in its own way, as iolib does a tape. */
export interface BadDataHandler {
  skip(): { blocks: number; termcnd: number };
  accept(buffer: BigUint64Array): { wrdcnt: number; termcnd: number; ubcnt: number };
}

/** The word address of a dataset has 33 bits. */
export const MOST_BLOCKS: number = 2 ** 24;

function defaultAttributes(): DatasetAttributes {
  return { unblocked: false, random: false, blankInitiator: DEFAULT_INITIATOR, limitBlocks: MOST_BLOCKS, keywords: {} };
}

/** A dataset that is local to a job. */
export class Dataset {
  readonly name: string;
  readonly attributes: DatasetAttributes = defaultAttributes();
  /** Throws if the job may not read, or may not write. Set for permanent datasets and tapes. */
  guard: ((action: 'read' | 'write') => void) | undefined;
  badDataHandler: BadDataHandler | undefined;
  /** Grows whenever writing starts, so that others can tell whether the dataset has changed. */
  version = 0;
  /** DISPOSE has dealt with the dataset, so `$OUT` is not printed on release. @internal */
  disposed = false;
  /** The next sector of an unblocked dataset for sequential transfers, from 0. */
  sector = 0;
  readonly #newStorage: () => Storage;
  #storage: Storage;
  /** The storage came from outside the job, and is copied before it is changed. */
  #borrowed: boolean;
  #records: Records | undefined;
  #released = false;

  constructor(name: string, newStorage: () => Storage, contents?: Storage) {
    this.name = name;
    this.#newStorage = newStorage;
    this.#storage = contents ?? newStorage();
    this.#borrowed = contents !== undefined;
  }

  /** Record I/O and positioning. */
  get records(): Records {
    if (this.attributes.unblocked) throw this.error('SL022', 'an unblocked dataset has no records');
    this.#records ??= new Records(this);
    return this.#records;
  }

  /** The size in bytes, control words included. */
  get size(): number {
    return this.#records?.pendingSize ?? this.#storage.size;
  }

  /** Part of a record has been read or written. @internal */
  get isInRecord(): boolean {
    return this.#records?.inRecord ?? false;
  }

  get blocks(): number {
    return Math.ceil(this.size / BLOCK_BYTES);
  }

  /** The stored bytes as they are, unchecked and perhaps behind the writer. Prefer `contents`. */
  get stored(): Storage {
    return this.#storage;
  }

  error(code: string, cause: string): CosError {
    return new CosError(code, `${this.name}: ${cause}`);
  }

  /** @internal */
  checkReadable(): void {
    if (this.#released) throw this.error('SL007', 'the dataset has been released');
    this.guard?.('read');
  }

  /** The whole dataset as stored, good until it is next written. The position does not change. */
  contents(): ByteSource & { readonly size: number } {
    this.checkReadable();
    this.flush();
    return this.#storage;
  }

  /** Reads stored bytes from any place, whatever the dataset's structure. The count is short only at the end. */
  readBytes(target: Uint8Array, position: number): number {
    checkRange(this.name, 'position', position, 0);
    return readFully(this.contents(), target, position);
  }

  /** Writes stored bytes at any place, filling a gap with zeros. Record I/O starts again from the beginning. */
  writeBytes(bytes: Uint8Array, position: number): void {
    checkRange(this.name, 'position', position, 0);
    this.checkLimit(position + bytes.length);
    this.#forgetRecords();
    this.beginChange().write(bytes, position);
  }

  /** Cuts the stored bytes, or extends them with zeros. Record I/O starts again from the beginning. */
  truncate(size: number): void {
    checkRange(this.name, 'size', size, 0);
    this.checkLimit(size);
    this.#forgetRecords();
    this.beginChange(size).truncate(size);
  }

  /** Goes to the start, of a blocked or an unblocked dataset. */
  rewind(): void {
    this.#records?.rewind();
    this.sector = 0;
  }

  flush(): void {
    this.#records?.flush();
  }

  /** Checks that writing is allowed and returns where to write. Only the first `keep` bytes need survive. @internal */
  beginChange(keep: number = Number.POSITIVE_INFINITY): Storage {
    if (this.#released) throw this.error('SL007', 'the dataset has been released');
    this.guard?.('write');
    if (this.#borrowed) this.#copyBorrowed(keep);
    this.version++;
    return this.#storage;
  }

  /** Frees the storage. `job.release` is the way to give a dataset up. @internal */
  close(): void {
    this.#released = true;
    this.#records = undefined;
    this.#storage.close();
  }

  #copyBorrowed(keep: number): void {
    const borrowed = this.#storage;
    const copy = this.#newStorage();
    const read = (target: Uint8Array, position: number): number =>
      borrowed.read(target.subarray(0, Math.max(0, Math.min(target.length, keep - position))), position);
    copyBytes({ read }, copy);
    borrowed.close();
    this.#storage = copy;
    this.#borrowed = false;
  }

  #forgetRecords(): void {
    this.flush();
    this.#records?.forget();
  }

  /** Throws if `size` bytes are more than ASSIGN's LM allows. */
  checkLimit(size: number): void {
    const { limitBlocks } = this.attributes;
    if (size <= limitBlocks * BLOCK_BYTES) return;
    throw this.error('DATASET_LIMIT', `the dataset would outgrow its limit of ${limitBlocks} blocks; raise LM`);
  }
}
