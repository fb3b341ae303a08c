// A record-addressable dataset is a header block, then bare records, then an index. Nothing in a record says where it
// starts or ends: only its index entry does, a word with the length in its top 22 bits and the address in the low 42. A
// numbered index has record k's entry in word k; a named one has pairs of name and entry. While the dataset is open the
// index lives in the caller's array, and new records overwrite the stored copy.
import type { Dataset, Job } from '@coslib/syslib';
import { CosError, type ErrorCode } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { integerWord, textWord } from '../items/words.ts';
import { roundUp } from '../unformatted/layout.ts';
import { Fault } from './faults.ts';
import { type Family, FIRST_RECORD, type IndexPlace, readHeader, writeHeader } from './header.ts';
import { NameIndex } from './name-index.ts';
import { BLOCK_WORDS, loadWords, reportStatistics, storeWords } from './word-store.ts';

/** A record's number, from 1; or its name: up to eight characters, or any word but zero. */
export type RecordKey = number | bigint | string;

const ADDRESS_BITS = 42n;
export const MOST_RECORD_WORDS: number = 2 ** 22 - 1;

/** An open record-addressable dataset. Its indexes live in the caller's arrays. */
export class IndexedDataset {
  readonly dataset: Dataset;
  readonly family: Family;
  readonly isNamed: boolean;
  private readonly job: Job;
  private readonly master: BigUint64Array;
  /** What the stored master index has beyond the caller's array. It is kept, so that no record is lost. */
  private beyondMaster = new BigUint64Array();
  private index: BigUint64Array;
  private names: NameIndex;
  /** The first word after the last record. */
  private end: number = FIRST_RECORD;
  private isChanged = false;
  /** The header and index on the dataset are out of date. */
  private isUnsaved = false;
  private readonly counts = { reads: 0, writes: 0, sequentialReads: 0, sequentialWrites: 0, rewrites: 0, appends: 0 };
  private readonly sizes = { moved: 0, least: Number.POSITIVE_INFINITY, most: 0 };
  private afterLastTransfer: number = FIRST_RECORD;
  private seconds = 0;

  constructor(job: Job, dataset: Dataset, family: Family, master: BigUint64Array, isNamed: boolean) {
    this.job = job;
    this.dataset = dataset;
    this.family = family;
    this.isNamed = isNamed;
    this.master = master;
    this.index = master;
    this.names = new NameIndex(master);
  }

  /** Fills the master index, and returns a warning if the stored one has another length. */
  load(routine: string): Fault | undefined {
    const { dataset, master } = this;
    const stored = dataset.size === 0 ? undefined : readHeader(routine, dataset, this.family);
    master.fill(0n);
    if (stored === undefined) return undefined;
    const words = new BigUint64Array(stored.length);
    loadWords(dataset, stored.address, words);
    master.set(words.subarray(0, master.length));
    this.beyondMaster = words.slice(master.length);
    this.end = stored.address;
    if (stored.length === master.length) return undefined;
    const cause = `the stored index has ${stored.length} words, and the array ${master.length}`;
    return this.fault(stored.length > master.length ? -4 : -5, 'INDEX_LENGTH', routine, cause);
  }

  useIndex(index: BigUint64Array): void {
    this.index = index;
    this.names = new NameIndex(index);
  }

  /** Where a record is, which must have been written. */
  locate(routine: string, key: RecordKey): IndexPlace {
    const slot = this.slotOf(routine, key, true);
    if (this.index[slot] !== 0n) return this.placeAt(routine, key, slot);
    throw this.fault(-17, 'NO_SUCH_RECORD', routine, `record ${describeValue(key)} has never been written`);
  }

  /** Returns how many words there were, at most `words.length`. */
  read(routine: string, key: RecordKey, words: BigUint64Array): number {
    const { address, length } = this.locate(routine, key);
    const count = Math.min(length, words.length);
    this.transfer('reads', address, count, () => loadWords(this.dataset, address, words.subarray(0, count)));
    const { buffer, byteOffset, byteLength } = this.index;
    const overlaps = words.byteOffset < byteOffset + byteLength && byteOffset < words.byteOffset + 8 * count;
    if (words.buffer === buffer && overlaps) this.names.forget();
    return count;
  }

  write(routine: string, key: RecordKey, words: BigUint64Array, rewrite: number): void {
    const { index } = this;
    const slot = this.slotOf(routine, key, false);
    const isNew = index[slot] === 0n || (this.isNamed && index[slot - 1] === 0n);
    const old = rewrite === 0 || isNew ? undefined : this.placeAt(routine, key, slot);
    const isInPlace = old !== undefined && words.length <= old.length;
    if (rewrite > 0 && !isInPlace) {
      const cause = `${words.length} words cannot replace record ${describeValue(key)}, which has ${old?.length ?? 'none'}`;
      throw this.fault(-9, 'REWRITE_TOO_LONG', routine, cause);
    }
    const address = isInPlace ? old.address : this.end;
    this.transfer('writes', address, words.length, () => storeWords(this.dataset, address, words));
    this.counts[isInPlace ? 'rewrites' : 'appends']++;
    this.isChanged = true;
    this.isUnsaved = true;
    if (isInPlace) return;
    if (this.isNamed) index[slot - 1] = this.nameOf(routine, key);
    index[slot] = (BigInt(words.length) << ADDRESS_BITS) | BigInt(address);
    this.end = this.after(address, words.length);
  }

  /** Stores the master index after the last record, where the next record will replace it. */
  save(): void {
    if (!this.isUnsaved) return;
    const { dataset, end, master, beyondMaster } = this;
    storeWords(dataset, end, master);
    storeWords(dataset, end + master.length, beyondMaster);
    writeHeader(this.job, dataset, this.family, { address: end, length: master.length + beyondMaster.length });
    this.isUnsaved = false;
  }

  close(): void {
    // The caller may have changed the array since it was last saved.
    this.isUnsaved = this.isChanged;
    this.save();
  }

  report(): void {
    const { counts, sizes } = this;
    reportStatistics(this.job, `CLOS${this.family} STATISTICS FOR ${this.dataset.name}`, {
      ACCESSES: counts.reads + counts.writes,
      READS: counts.reads,
      WRITES: counts.writes,
      'SEQUENTIAL READS': counts.sequentialReads,
      'SEQUENTIAL WRITES': counts.sequentialWrites,
      'REWRITES IN PLACE': counts.rewrites,
      APPENDS: counts.appends,
      'WORDS MOVED': sizes.moved,
      'SMALLEST RECORD': Math.min(sizes.least, sizes.most),
      'LARGEST RECORD': sizes.most,
      SECONDS: this.seconds.toFixed(6),
    });
  }

  fault(ierr: number, code: ErrorCode, routine: string, cause: string): Fault {
    return new Fault(ierr, code, routine, this.dataset.name, cause);
  }

  private after(address: number, length: number): number {
    return address + (this.family === 'DR' ? roundUp(length, BLOCK_WORDS) : length);
  }

  private transfer(kind: 'reads' | 'writes', address: number, length: number, move: () => void): void {
    const { counts, sizes } = this;
    const start = this.job.cpuSeconds();
    move();
    this.seconds += this.job.cpuSeconds() - start;
    counts[kind]++;
    if (address === this.afterLastTransfer) counts[kind === 'reads' ? 'sequentialReads' : 'sequentialWrites']++;
    this.afterLastTransfer = this.after(address, length);
    sizes.moved += length;
    sizes.least = Math.min(sizes.least, length);
    sizes.most = Math.max(sizes.most, length);
  }

  private nameOf(routine: string, key: RecordKey): bigint {
    if (typeof key === 'string' && key.length <= 8) return textWord(key, 'H');
    if (typeof key === 'bigint' || Number.isSafeInteger(key)) return integerWord(routine, key as number);
    throw badArgument(routine, `key must be a whole number or up to 8 characters, not ${describeValue(key)}`);
  }

  /** The word of the index that holds, or will hold, a record's entry. */
  private slotOf(routine: string, key: RecordKey, mustExist: boolean): number {
    const { index } = this;
    const name = this.nameOf(routine, key);
    if (this.isNamed) {
      if (name === 0n) throw this.fault(-6, 'BAD_KEY', routine, 'a name cannot be zero');
      const slot = this.names.find(name, mustExist);
      if (slot + 1 < index.length && (index[slot] === name || !mustExist)) return slot + 1;
      if (mustExist) throw this.fault(-10, 'NO_SUCH_RECORD', routine, `no record is named ${describeValue(key)}`);
      throw this.fault(
        -7,
        'INDEX_FULL',
        routine,
        `the index is full at ${index.length >> 1} names; give it two words a record`,
      );
    }
    if (typeof key === 'string')
      throw badArgument(routine, 'a name needs an index of names: open the dataset with it = 1');
    const number = Number(BigInt.asIntN(64, name));
    if (number < 1) throw this.fault(-19, 'BAD_KEY', routine, `records count from 1, so there is no record ${number}`);
    if (number > index.length)
      throw this.fault(-8, 'BAD_KEY', routine, `record ${number} is beyond the index of ${index.length}`);
    return number - 1;
  }

  private placeAt(routine: string, key: RecordKey, slot: number): IndexPlace {
    const entry = this.index[slot];
    const place = {
      address: Number(BigInt.asUintN(Number(ADDRESS_BITS), entry)),
      length: Number(entry >> ADDRESS_BITS),
    };
    if (place.address >= FIRST_RECORD && place.length > 0 && place.address + place.length <= this.end) return place;
    const cause = `the entry of record ${describeValue(key)} points outside the records; is the index of the right kind, and was it cleared?`;
    throw new CosError('BAD_INDEX', `${routine} ${this.dataset.name}: ${cause}`);
  }
}
