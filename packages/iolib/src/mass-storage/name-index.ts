/** Finds names in an index of name and entry pairs, without searching the whole array each time. */
export class NameIndex {
  private readonly index: BigUint64Array;
  private readonly slots = new Map<bigint, number>();
  /** The words that `slots` covers. */
  private scanned = 0;

  constructor(index: BigUint64Array) {
    this.index = index;
  }

  /** The word that holds the name, or else the first free one, which may lie beyond the array. */
  find(name: bigint, isExpected: boolean): number {
    const { index, slots } = this;
    const last = this.scanned - 2;
    const known = slots.get(name);
    // The array is the caller's, who may have cleared or refilled it.
    const isStale =
      known === undefined
        ? (isExpected && index.includes(name)) || (last >= 0 && slots.get(index[last]) !== last)
        : index[known] !== name;
    if (isStale) this.forget();
    for (; this.scanned + 1 < index.length && index[this.scanned] !== 0n; this.scanned += 2) {
      if (!slots.has(index[this.scanned])) slots.set(index[this.scanned], this.scanned);
    }
    return slots.get(name) ?? this.scanned;
  }

  forget(): void {
    this.slots.clear();
    this.scanned = 0;
  }
}
