import { toSource } from './transfer.ts';
import type { ByteSource } from './types.ts';

const SMALLEST = 32_768;
const LARGEST_READ = 524_288;
/** What is kept before a position, so that a search which steps back a little reads nothing again. */
const BEHIND = 16_384;

/** A buffered look at a source by absolute position. A pipe will do while each load starts within or just after the last. */
export class SourceWindow {
  /** The bytes in the window, which `load` replaces or rewrites. */
  bytes: Uint8Array = new Uint8Array(SMALLEST);
  /** The same bytes, for reading numbers. */
  view: DataView = new DataView(this.bytes.buffer);
  /** The position of `bytes[0]`. */
  base = 0;

  readonly #source: ByteSource;
  readonly #item = new Uint8Array(4);
  #filled = 0;

  /**
   * Makes an empty window at the start of an input.
   *
   * @param input The bytes, or a source of them.
   * @throws `BAD_ARGUMENT` if the input is neither.
   */
  constructor(input: ByteSource | Uint8Array) {
    this.#source = toSource('SourceWindow', input);
  }

  /**
   * Brings a range of the input into `bytes`, where it then starts at index `position - base`.
   *
   * @param position Its first byte, from 0.
   * @param count Its length.
   * @returns How many of those bytes exist.
   * @throws `NOT_SEEKABLE` if that means a jump in a pipe.
   */
  load(position: number, count: number): number {
    if (position >= this.base && position + count <= this.base + this.#filled) return count;
    this.#slide(position, count);
    while (this.base + this.#filled < position + count) {
      const read = this.#source.read(this.bytes.subarray(this.#filled), this.base + this.#filled);
      if (read === 0) break;
      this.#filled += read;
    }
    return Math.min(count, this.base + this.#filled - position);
  }

  /**
   * Gives a range of the input.
   *
   * @param position Its first byte, from 0.
   * @param count Its length.
   * @returns The bytes, fewer at the end of the input. They are good until the next load.
   * @throws `NOT_SEEKABLE` if that means a jump in a pipe.
   */
  slice(position: number, count: number): Uint8Array {
    const available = this.load(position, count);
    return this.bytes.subarray(position - this.base, position - this.base + available);
  }

  /**
   * Reads a 32-bit integer from anywhere, without moving the window.
   *
   * @param position Its first byte, from 0.
   * @param littleEndian Whether its least significant byte comes first.
   * @returns The signed integer; undefined if the input ends first.
   * @throws `NOT_SEEKABLE` if it lies outside the window on a pipe.
   */
  peekInt32(position: number, littleEndian: boolean): number | undefined {
    const at = position - this.base;
    if (at >= 0 && at + 4 <= this.#filled) return this.view.getInt32(at, littleEndian);
    const item = this.#item;
    for (let got = 0; got < 4; ) {
      const read = this.#source.read(item.subarray(got), position + got);
      if (read === 0) return undefined;
      got += read;
    }
    if (littleEndian) item.reverse();
    return (item[0] << 24) | (item[1] << 16) | (item[2] << 8) | item[3];
  }

  #slide(position: number, count: number): void {
    const isNear = position >= this.base && position <= this.base + this.#filled;
    if (isNear && position + count <= this.base + this.bytes.length) return;
    const base = isNear ? Math.max(this.base, position - BEHIND) : position;
    const kept = isNear ? this.bytes.subarray(base - this.base, this.#filled) : this.bytes.subarray(0, 0);
    // Reading in order earns a larger window, and a jump gives it up.
    const size = Math.max(BEHIND + 2 * count, isNear ? Math.min(2 * this.bytes.length, LARGEST_READ) : SMALLEST);
    if (size > this.bytes.length || 4 * size < this.bytes.length) {
      this.bytes = new Uint8Array(size);
      this.view = new DataView(this.bytes.buffer);
    }
    this.bytes.set(kept);
    this.base = base;
    this.#filled = kept.length;
  }
}
