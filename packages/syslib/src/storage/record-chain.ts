// Finds where records framed by their lengths start again after damage.
//
// Nothing marks such a record but a number that leads to the next one, and data is full of numbers. Among integers
// below 100, one in a hundred is followed at the right distance by its own value, and so looks like a whole record.
// What data seldom imitates is a chain: a record that ends just where another starts, many times over. So each record
// of a chain earns points by how hard it would be to imitate, and a start is believed once its chain has enough of
// them, or runs exactly to the end of the input.
import type { SourceWindow } from './window.ts';

/** A record's data, from `start` up to `end`, and the position of the record after it. A mark has no data. */
export interface Link {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

/** The record at a position, if its framing is whole; `end` where the input properly ends. */
export type LinkAt = (position: number) => Link | 'end' | undefined;

const CONVINCING = 24;
const FAMILIAR = 3;
const LONGEST_CHAIN = 256;
const SAMPLED_WORDS = 256;
const REMEMBERED_LENGTHS = 256;
const SMALL = 65_536;

/** Judges places in a seekable input as starts of records. */
export class RecordChain {
  readonly #window: SourceWindow;
  readonly #linkAt: LinkAt;
  readonly #wordAt: (position: number) => number | undefined;
  readonly #lengths = new Set<number>();
  #records = 0;

  /**
   * Makes a judge that has seen no records.
   *
   * @param window The input, which must be seekable.
   * @param linkAt Gives the record at a byte position if its framing is whole, `end` where the input properly ends, and
   *   otherwise undefined.
   * @param wordAt Reads the four bytes at any position as the framing would read a length.
   */
  constructor(window: SourceWindow, linkAt: LinkAt, wordAt: (position: number) => number | undefined) {
    this.#window = window;
    this.#linkAt = linkAt;
    this.#wordAt = wordAt;
  }

  /**
   * Notes a sound record, which makes others of its length more believable.
   *
   * @param length The bytes of its data.
   */
  remember(length: number): void {
    this.#records++;
    if (this.#lengths.has(length)) return;
    if (this.#lengths.size === REMEMBERED_LENGTHS) this.#lengths.delete(this.#lengths.values().next().value as number);
    this.#lengths.add(length);
  }

  /**
   * Tests whether a length has been seen.
   *
   * @param length The bytes of a record's data.
   * @returns True if it is among the last 256 different lengths remembered.
   */
  isFamiliar(length: number): boolean {
    return this.#lengths.has(length);
  }

  /**
   * Tests whether a length is like those that have been seen.
   *
   * @param length The bytes of a record's data.
   * @returns True if it is near their range, or there have been fewer than four records to judge by.
   */
  isUsual(length: number): boolean {
    if (this.#records < 4) return true;
    const [least, most] = [Math.min(...this.#lengths), Math.max(...this.#lengths)];
    return length >= Math.max(least / 2, 2 * least - most) && length <= most + (most - least) / 2;
  }

  /**
   * Searches, a byte at a time, for a place where records believably start again.
   *
   * @param from The first position to try.
   * @param mayBeTruncated Whether the input may stop inside a record, so that reaching its end proves little.
   * @param limit The position at which to give up. Default none.
   * @returns The start; or else `limit`, or the end of the input if that comes first.
   */
  findStart(from: number, mayBeTruncated: boolean, limit: number = Number.POSITIVE_INFINITY): number {
    let at = from;
    while (at < limit && this.#window.load(at, 1) > 0 && !this.#startsAt(at, mayBeTruncated)) at++;
    return at;
  }

  /**
   * Tests whether a record that looks whole is really data that imitates one.
   *
   * @param at The record's position.
   * @param link The record, as `linkAt` gave it.
   * @returns True if no record follows it, and either another starts inside it or it has an unusual length among small
   *   integers.
   */
  overruns(at: number, link: Link): boolean {
    if (this.#linkAt(link.next) !== undefined || this.#points(link) === CONVINCING) return false;
    const isOddity = !this.isUsual(link.end - link.start) && this.#followsSmallIntegers(link.next + 256);
    return isOddity || this.findStart(at + 1, true, link.end) < link.end;
  }

  #startsAt(first: number, mayBeTruncated: boolean): boolean {
    let link = this.#linkAt(first);
    if (typeof link !== 'object' || link.end === link.start) return false;
    let points = this.#points(link);
    if (points === 0) return false;
    for (let count = 0; count < LONGEST_CHAIN && points < CONVINCING; count++) {
      link = this.#linkAt(link.next);
      if (link === 'end') return points >= FAMILIAR || !mayBeTruncated || !this.#followsSmallIntegers(first);
      if (link === undefined) return false;
      if (link.end > link.start) points += this.#points(link);
    }
    return points >= CONVINCING;
  }

  /** A length is as easy to imitate as it is like the words of its own record. */
  #points({ start, end }: Link): number {
    const length = end - start;
    const words = Math.min(SAMPLED_WORDS, Math.floor(length / 4));
    // A run of one integer reads as a chain of records of that length.
    if (
      words > 0 &&
      [start, start + 4 * Math.min(1, words - 1), start + 4 * (words >> 1), start + 4 * (words - 1)].every(
        (at) => this.#wordAt(at) === length,
      )
    )
      return 0;
    let [equal, similar, others, sparse] = [0, 0, 0, 0];
    for (let i = 0; i < words; i++) {
      // Half from each end, since the two lengths may lie in data of different kinds.
      const word = this.#wordAt(start + 4 * (2 * i < words ? i : Math.floor(length / 4) - words + i)) ?? 0;
      if (word === length) equal++;
      else if (4 * word >= length && word <= 4 * length) similar++;
      else if (word !== 0) others++;
      if (Math.min(word & 0xff, word & 0xff00, word & 0xff_0000, word >>> 24) === 0) sparse++;
    }
    // Data full of zero bytes holds many small numbers out of step with its own words, and may hold this one twice.
    const isAlone = 4 * sparse < words || this.#lengths.has(length);
    if (equal + similar === 0 && others >= 16) return isAlone ? CONVINCING : CONVINCING / 2;
    return equal === 0 && this.#lengths.has(length) ? FAMILIAR : 1;
  }

  #followsSmallIntegers(position: number): boolean {
    let small = 0;
    for (let at = Math.max(position % 4, position - 256); at < position; at += 4) {
      const word = this.#wordAt(at) ?? 0;
      if (word > 0 && word < SMALL) small++;
    }
    return small >= 8;
  }
}
