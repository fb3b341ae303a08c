import type { Source } from '@coslib/rescue';

const SMALLEST_READ = 65_536;
const LARGEST_READ = 4_194_304;
const MOST_SLICES = 16;

interface Slice {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** Reads a file in slices, which grow while it is read in order. Each costs a call to the browser or the server. */
export class CachedSource implements Source {
  readonly size: number;

  readonly #readSlice: (start: number, end: number) => Uint8Array;
  /** The most recently used comes last. */
  readonly #slices: Slice[] = [];

  constructor(size: number, readSlice: (start: number, end: number) => Uint8Array) {
    this.size = size;
    this.#readSlice = readSlice;
  }

  read(target: Uint8Array, position: number): number {
    if (position >= this.size) return 0;
    const { start, bytes } = this.#sliceAt(position);
    const part = bytes.subarray(position - start, position - start + target.length);
    target.set(part);
    return part.length;
  }

  #sliceAt(position: number): Slice {
    const slices = this.#slices;
    const found = slices.findLastIndex(({ start, bytes }) => position >= start && position < start + bytes.length);
    const slice = found < 0 ? this.#load(position - (position % SMALLEST_READ)) : slices.splice(found, 1)[0];
    if (slices.push(slice) > MOST_SLICES) slices.shift();
    return slice;
  }

  #load(start: number): Slice {
    const before = this.#slices.find((slice) => slice.start + slice.bytes.length === start);
    const end = Math.min(this.size, start + (before ? Math.min(2 * before.bytes.length, LARGEST_READ) : SMALLEST_READ));
    const bytes = this.#readSlice(start, end);
    if (bytes.length !== end - start) throw new Error(`the file has changed: it now ends before byte ${end}`);
    return { start, bytes };
  }
}

/** Fills `target` unless the source ends first, and gives the part that was filled. */
export function fillFrom(source: Source, target: Uint8Array, position: number): Uint8Array {
  let filled = 0;
  while (filled < target.length) {
    const count = source.read(target.subarray(filled), position + filled);
    if (count === 0) break;
    filled += count;
  }
  return target.subarray(0, filled);
}
