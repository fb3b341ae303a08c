// The records that fit in memory, and their sort. Entries are ordered by the first four bytes of their keys with a
// radix sort, which is stable; each group that ties is then ordered by the next four, and so on.
import type { RecordSink } from './cursor.ts';
import { compareKeys, type KeyBuffer } from './keys.ts';

/** An entry is the size of its key, the length of its record in bits, the key, and the record. */
const HEADER = 8;
/** What sorting needs for each entry, besides the entry. */
const OVERHEAD = 16;
const SMALL_GROUP = 24;
/** Keys that agree this far are compared whole, so that one long key cannot cost many passes over short ones. */
const DEEPEST_RADIX = 256;

export class Batch {
  count = 0;
  readonly #capacity: number;
  readonly #fill: number;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  #used = 0;
  /** Where each entry starts, and four bytes of its key; and a second of each, for the radix sort to move them to. */
  #entries = new Uint32Array(0);
  #digits = new Uint32Array(0);
  #spareEntries = new Uint32Array(0);
  #spareDigits = new Uint32Array(0);
  readonly #counts = new Uint32Array(256);

  /** `capacity` is in bytes. An empty batch takes a record of any size. */
  constructor(capacity: number, fill: number) {
    this.#capacity = capacity;
    this.#fill = fill;
  }

  /** False if there is no room. */
  add(key: KeyBuffer, record: Uint8Array, start: number, end: number, unusedBits: number): boolean {
    const at = this.#used;
    const next = at + HEADER + key.size + end - start;
    if (this.count > 0 && next + OVERHEAD * this.count > this.#capacity) return false;
    if (next > this.#bytes.length) this.#grow(next);
    const view = this.#view;
    view.setUint32(at, key.size, true);
    view.setUint32(at + 4, 8 * (end - start) - unusedBits, true);
    for (let i = 0; i < key.size; i += 4) view.setInt32(at + HEADER + i, key.view.getInt32(i, true), true);
    this.#bytes.set(record.subarray(start, end), at + HEADER + key.size);
    this.#used = next;
    this.count++;
    return true;
  }

  /** Gives out the records in order, and empties the batch. With `isUnique`, only the first of equal keys. */
  drain(sink: RecordSink, isUnique: boolean): void {
    this.#sort();
    const [entries, view] = [this.#entries, this.#view];
    for (let i = 0; i < this.count; i++) {
      const at = entries[i];
      if (isUnique && i > 0 && this.#compare(entries[i - 1], at, 0) === 0) continue;
      const start = at + HEADER + view.getUint32(at, true);
      const bits = view.getUint32(at + 4, true);
      sink(this.#bytes, start, start + ((bits + 7) >>> 3), -bits & 7);
    }
    this.count = this.#used = 0;
  }

  /** In few large steps, so that a small sort takes little memory and a large one leaves little garbage. */
  #grow(size: number): void {
    const bytes = new Uint8Array(Math.max(size, Math.min(this.#capacity, 16 * size)));
    bytes.set(this.#bytes.subarray(0, this.#used));
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  #sort(): void {
    const { count } = this;
    if (count > this.#entries.length) {
      const make = (): Uint32Array<ArrayBuffer> => new Uint32Array(count + (count >> 3));
      [this.#entries, this.#digits, this.#spareEntries, this.#spareDigits] = [make(), make(), make(), make()];
    }
    const view = this.#view;
    for (let i = 0, at = 0; i < count; i++) {
      this.#entries[i] = at;
      at += HEADER + view.getUint32(at, true) + ((view.getUint32(at + 4, true) + 7) >>> 3);
    }
    this.#sortGroup(0, count, 0);
  }

  /** Sorts entries whose keys agree in their first `depth` bytes. */
  #sortGroup(start: number, end: number, depth: number): void {
    if (end - start <= SMALL_GROUP) this.#insertionSort(start, end, depth);
    else if (depth >= DEEPEST_RADIX)
      this.#entries.subarray(start, end).sort((a, b) => this.#compare(a, b, depth) || a - b);
    else if (this.#loadDigits(start, end, depth)) {
      this.#radixSort(start, end);
      const digits = this.#digits;
      for (let first = start, next = start; first < end; first = next) {
        while (next < end && digits[next] === digits[first]) next++;
        if (next - first > 1) this.#sortGroup(first, next, depth + 4);
      }
    }
  }

  /** False if every key has ended. */
  #loadDigits(start: number, end: number, depth: number): boolean {
    const [entries, digits, view] = [this.#entries, this.#digits, this.#view];
    let goesOn = false;
    for (let i = start; i < end; i++) {
      const hasMore = depth < view.getUint32(entries[i], true);
      digits[i] = hasMore ? view.getUint32(entries[i] + HEADER + depth) : this.#fill;
      goesOn ||= hasMore;
    }
    return goesOn;
  }

  #radixSort(start: number, end: number): void {
    const counts = this.#counts;
    let [entries, digits, toEntries, toDigits] = [this.#entries, this.#digits, this.#spareEntries, this.#spareDigits];
    let differing = 0;
    for (let i = start; i < end; i++) differing |= digits[i] ^ digits[start];
    for (let shift = 0; shift < 32; shift += 8) {
      if (((differing >>> shift) & 255) === 0) continue;
      counts.fill(0);
      for (let i = start; i < end; i++) counts[(digits[i] >>> shift) & 255]++;
      for (let byte = 0, place = start; byte < 256; byte++) {
        place += counts[byte];
        counts[byte] = place - counts[byte];
      }
      for (let i = start; i < end; i++) {
        const place = counts[(digits[i] >>> shift) & 255]++;
        toEntries[place] = entries[i];
        toDigits[place] = digits[i];
      }
      [entries, digits, toEntries, toDigits] = [toEntries, toDigits, entries, digits];
    }
    if (entries === this.#entries) return;
    toEntries.set(entries.subarray(start, end), start);
    toDigits.set(digits.subarray(start, end), start);
  }

  #insertionSort(start: number, end: number, depth: number): void {
    const entries = this.#entries;
    for (let i = start + 1; i < end; i++) {
      const entry = entries[i];
      let place = i;
      for (; place > start && this.#compare(entries[place - 1], entry, depth) > 0; place--)
        entries[place] = entries[place - 1];
      entries[place] = entry;
    }
  }

  #compare(a: number, b: number, depth: number): number {
    const view = this.#view;
    const aSize = view.getUint32(a, true) - depth;
    return compareKeys(
      view,
      a + HEADER + depth,
      aSize,
      view,
      b + HEADER + depth,
      view.getUint32(b, true) - depth,
      this.#fill,
    );
  }
}
