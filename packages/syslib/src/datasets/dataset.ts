// A local dataset: its attributes and its stored bytes. Its record I/O is in records.ts.
import { CosError, type ErrorCode } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { BLOCK_BYTES } from '../blocked/control-words.ts';
import { copyBytes, readFully } from '../storage/transfer.ts';
import type { ByteSource, Storage } from '../storage/types.ts';
import { type DatasetAttributes, defaultAttributes } from './attributes.ts';
import { Records } from './records.ts';

/** SKIPBAD and ACPTBAD for a dataset that another library reads in its own way, as iolib does a tape. */
export interface BadDataHandler {
  /**
   * Passes over the bad data at the dataset's position.
   *
   * @returns What `skipbad` returns.
   */
  skip(): { blocks: number; termcnd: number };
  /**
   * Delivers the bad data at the dataset's position.
   *
   * @param buffer Receives the words.
   * @returns What `acptbad` returns.
   */
  accept(buffer: BigUint64Array): { wrdcnt: number; termcnd: number; ubcnt: number };
}

/** A dataset that is local to a job. */
export class Dataset {
  readonly name: string;
  /** What messages call it: its name, or that of the file which it stands for. */
  label: string;
  readonly attributes: DatasetAttributes = defaultAttributes();
  /** Throws if the job may not read, or may not write. Set for permanent datasets and tapes. */
  guard: ((action: 'read' | 'write') => void) | undefined;
  /** Serves SKIPBAD and ACPTBAD, if another library reads the dataset in its own way. */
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

  /**
   * Makes a dataset that no job knows of. `job.dataset` and `job.attach` make local ones.
   *
   * @param name Its local name.
   * @param newStorage Makes empty storage, for when the dataset needs its own.
   * @param contents The stored bytes, which are copied before they are changed. Default none.
   */
  constructor(name: string, newStorage: () => Storage, contents?: Storage) {
    this.name = this.label = name;
    this.#newStorage = newStorage;
    this.#storage = contents ?? newStorage();
    this.#borrowed = contents !== undefined;
  }

  /**
   * Record I/O and positioning.
   *
   * @throws `SL022` if the dataset is unblocked.
   */
  get records(): Records {
    if (this.attributes.unblocked) throw this.error('SL022', 'an unblocked dataset has no records');
    this.#records ??= new Records(this);
    return this.#records;
  }

  /** Gives the dataset record I/O of a special kind, from its start. @internal */
  useRecords(records: Records): void {
    this.#records = records;
  }

  /** Its lines have gone to the printer already, one by one. @internal */
  isPrinted = false;

  /** The size in bytes, control words included. Of input that is still arriving, it counts what has come. */
  get size(): number {
    this.#records?.receive('some');
    return this.#records?.pendingSize ?? this.#storage.size;
  }

  /** Part of a record has been read or written. @internal */
  get isInRecord(): boolean {
    return this.#records?.inRecord ?? false;
  }

  /** The size in 512-word blocks, rounded up. */
  get blocks(): number {
    return Math.ceil(this.size / BLOCK_BYTES);
  }

  /** The stored bytes as they are, unchecked and perhaps behind the writer. Prefer `contents`. */
  get stored(): Storage {
    return this.#storage;
  }

  /**
   * Makes an error that names this dataset.
   *
   * @param code The error's code.
   * @param cause What went wrong.
   * @returns The error, for the caller to throw.
   */
  error(code: ErrorCode, cause: string): CosError {
    return new CosError(code, `${this.label}: ${cause}`);
  }

  /** @internal */
  checkReadable(): void {
    if (this.#released) throw this.error('SL007', 'the dataset has been released');
    this.guard?.('read');
  }

  /**
   * Gives the whole dataset as stored, closing any record that is being written. The position does not change.
   *
   * @returns The bytes and their `size`, good until the dataset is next written.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   */
  contents(): ByteSource & { readonly size: number } {
    this.checkReadable();
    this.#records?.receive('all');
    this.flush();
    return this.#storage;
  }

  /**
   * Reads stored bytes from any place, whatever the dataset's structure.
   *
   * @param target Receives as many bytes as it holds.
   * @param position The first byte, from 0.
   * @returns The count, which is short only at the end.
   * @throws `AB006` if the job may not read the dataset, or `SL007` if it has been released.
   * @throws `BAD_ARGUMENT` if `position` is negative or not whole.
   */
  readBytes(target: Uint8Array, position: number): number {
    checkRange(this.name, 'position', position, 0);
    return readFully(this.contents(), target, position);
  }

  /**
   * Writes stored bytes at any place, filling a gap with zeros. Record I/O starts again from the beginning.
   *
   * @param bytes The bytes to store.
   * @param position Where the first goes, from 0.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   * @throws `BAD_ARGUMENT` if `position` is negative or not whole.
   */
  writeBytes(bytes: Uint8Array, position: number): void {
    checkRange(this.name, 'position', position, 0);
    this.checkLimit(position + bytes.length);
    this.#forgetRecords();
    this.beginChange().write(bytes, position);
  }

  /**
   * Cuts the stored bytes, or extends them with zeros. Record I/O starts again from the beginning.
   *
   * @param size The new size in bytes.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   * @throws `BAD_ARGUMENT` if `size` is negative or not whole.
   */
  truncate(size: number): void {
    checkRange(this.name, 'size', size, 0);
    this.checkLimit(size);
    this.#forgetRecords();
    this.beginChange(size).truncate(size);
  }

  /**
   * Replaces all the stored bytes without copying. Record I/O starts again from the beginning.
   *
   * @param storage The new bytes. The dataset takes them over, and will close them, unless this throws.
   * @throws `AB007` if the job may not write the dataset, `DATASET_LIMIT` if it is too large, or `SL007` if it is
   *   released.
   */
  adopt(storage: Storage): void {
    this.checkLimit(storage.size);
    this.#forgetRecords();
    this.beginChange(0).close();
    this.#storage = storage;
  }

  /** Goes to the start, of a blocked or an unblocked dataset. */
  rewind(): void {
    this.#records?.rewind();
    this.sector = 0;
  }

  /**
   * Makes the stored bytes whole, closing any record that is being written. `job.flush` has the other libraries write
   * out theirs too.
   */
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

  /**
   * Checks that the dataset may grow to a size.
   *
   * @param size The size in bytes.
   * @throws `DATASET_LIMIT` if that is more than ASSIGN's LM allows.
   */
  checkLimit(size: number): void {
    const { limitBlocks } = this.attributes;
    if (size <= limitBlocks * BLOCK_BYTES) return;
    throw this.error('DATASET_LIMIT', `the dataset would outgrow its limit of ${limitBlocks} blocks; raise LM`);
  }
}
