// Free blocks by size class, so that finding one takes a bounded time. The classes are spaced as in TLSF (Masmano and
// others, 2004). The lists lie outside the heap's memory, where no stray store can make them lead astray.

/** Lengths below 16 have a class each; above that, each power of two is cut into eight. */
function classOf(length: number): number {
  if (length < 16) return length;
  const shift = 28 - Math.clz32(length);
  return 8 * shift + (length >> shift);
}

const CLASSES = 176;

interface FreeBlock {
  readonly address: number;
  readonly length: number;
  index: number;
}

export class FreeLists {
  readonly #classes: FreeBlock[][] = Array.from({ length: CLASSES }, () => []);
  readonly #blocks = new Map<number, FreeBlock>();

  has(address: number): boolean {
    return this.#blocks.has(address);
  }

  add(address: number, length: number): void {
    const list = this.#classes[classOf(length)];
    const block = { address, length, index: list.length };
    list.push(block);
    this.#blocks.set(address, block);
  }

  remove(address: number): void {
    const block = this.#blocks.get(address) as FreeBlock;
    const list = this.#classes[classOf(block.length)];
    const last = list.pop() as FreeBlock;
    if (last !== block) {
      last.index = block.index;
      list[block.index] = last;
    }
    this.#blocks.delete(address);
  }

  /** A block of at least this length. Looks at one block of each class, so it may miss a close fit. */
  findQuickly(length: number): number | undefined {
    for (let size = classOf(length); size < CLASSES; size++) {
      const list = this.#classes[size];
      if (list.length > 0 && list[list.length - 1].length >= length) return list[list.length - 1].address;
    }
    return undefined;
  }

  /** A block that `findQuickly` missed. */
  findCloseFit(length: number): number | undefined {
    return this.#classes[classOf(length)]?.find((block) => block.length >= length)?.address;
  }

  largest(): number {
    const list = this.#classes.findLast(({ length }) => length > 0) ?? [];
    return list.reduce((most, { length }) => Math.max(most, length), 0);
  }
}
