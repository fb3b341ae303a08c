// Work space for one call. The general allocator takes a lock, which a short call would notice. So small loans are
// stacked in a block that each thread keeps, and their views are kept too, since a loop of calls asks for the same ones
// again.
import { allocateBytes, freeBytes } from './allocator.ts';
import { type TypedArrayType, viewAt } from './arrays.ts';

/** Shared memory on loan for the length of one `withScratch` call. None of it is cleared. */
export interface Scratch {
  /**
   * Reserves scratch space.
   *
   * @param bytes How many bytes.
   * @returns Their address, 64-byte aligned.
   */
  bytes(bytes: number): number;
  /**
   * Reserves an array in scratch space.
   *
   * @param type A constructor such as `Float64Array`.
   * @param length How many elements.
   * @returns An array whose `byteOffset` is its address.
   */
  array<T extends ArrayBufferView>(type: TypedArrayType<T>, length: number): T;
}

const KEPT_BYTES = 65_536;
const KEPT_VIEWS = 256;

interface KeptView {
  readonly type: object;
  readonly address: number;
  readonly length: number;
  readonly view: ArrayBufferView;
}

let keptBlock = 0;
let stacked = 0;
let openCalls = 0;
let views: (KeptView | undefined)[] | undefined;

class Loans implements Scratch {
  readonly depth: number = ++openCalls;
  allocated: number[] | undefined;

  bytes(bytes: number): number {
    const size = 64 * Math.max(1, Math.ceil(bytes / 64));
    // An inner call unstacks all that was stacked while it ran, so meanwhile outer calls borrow elsewhere.
    if (this.depth === openCalls && stacked + size <= KEPT_BYTES) {
      keptBlock ||= allocateBytes(KEPT_BYTES);
      stacked += size;
      return keptBlock + stacked - size;
    }
    const address = allocateBytes(bytes);
    this.allocated ??= [];
    this.allocated.push(address);
    return address;
  }

  array<T extends ArrayBufferView>(type: TypedArrayType<T>, length: number): T {
    const address = this.bytes(length * type.BYTES_PER_ELEMENT);
    const slot = ((address >>> 6) + 37 * length + 11 * type.BYTES_PER_ELEMENT) & (KEPT_VIEWS - 1);
    views ??= new Array(KEPT_VIEWS).fill(undefined);
    const kept = views[slot];
    if (kept !== undefined && kept.address === address && kept.length === length && kept.type === type) {
      return kept.view as T;
    }
    const view = viewAt(type, address, length);
    views[slot] = { type, address, length, view };
    return view;
  }
}

/**
 * Lends shared memory to a function, and takes it back however that ends.
 *
 * @param work Borrows from the `Scratch` that it is given. It must not be async, nor keep what it borrowed.
 * @returns What `work` returns.
 */
export function withScratch<Result>(work: (scratch: Scratch) => Result): Result {
  const before = stacked;
  const loans = new Loans();
  try {
    return work(loans);
  } finally {
    stacked = before;
    openCalls = loans.depth - 1;
    if (loans.allocated !== undefined) for (const address of loans.allocated) freeBytes(address);
  }
}
