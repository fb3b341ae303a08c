// The allocator of the shared memory, by boundary tags (Knuth, 1968). Each block's header gives its own size and that
// of the block before, so a freed block finds its neighbours and merges with them at once. Free blocks are listed by
// size class. The whole state is in the shared memory, so that any thread may allocate and free.
//
// Sizes and places count 64-byte granules. A block is one granule of header, then its data. This layout is part of the
// versioned symbol in shared-memory.ts: other copies of the package work on it too.
import { sharedBuffer } from './shared-memory.ts';

const GRANULE_BYTES = 64;
const GRANULE_CELLS = 16;

// Cells of the control area. Address 0 stays unused, to mean "nowhere".
const LOCK = 16;
const TOP = 17;
const LAST_SIZE = 18;
/** Heads of the free lists; list k holds sizes from 2^k up to 2^(k+1). */
const FREE_LISTS = 32;
const SIZE_CLASSES = 27;
const FIRST_BLOCK = 4;

// Cells of a header.
const SIZE = 0;
const SIZE_BEFORE = 1;
const SEAL = 2;
const NEXT_FREE = 3;
const PREVIOUS_FREE = 4;

/** How many blocks of a request's own size class are tried before a larger class is split. */
const FIT_ATTEMPTS = 8;

let cells: Int32Array;

function reach(granules: number): void {
  if (cells === undefined || cells.length < granules * GRANULE_CELLS) {
    cells = new Int32Array(sharedBuffer(granules * GRANULE_BYTES));
  }
}

const get = (block: number, field: number): number => cells[block * GRANULE_CELLS + field];
const set = (block: number, field: number, value: number): void => {
  cells[block * GRANULE_CELLS + field] = value;
};
const sizeClass = (size: number): number => 31 - Math.clz32(size);
/** Marks a block in use. It depends on the place, so that data is unlikely to pass for a header. */
const sealOf = (block: number): number => block ^ 0x5eed_c05a;

// A spin lock, because a browser's main thread may not wait and the work under it is a few stores.
function lock(): void {
  reach(FIRST_BLOCK);
  while (Atomics.compareExchange(cells, LOCK, 0, 1) !== 0);
  cells[TOP] ||= FIRST_BLOCK;
  reach(cells[TOP]);
}

function link(block: number): void {
  const list = FREE_LISTS + sizeClass(get(block, SIZE));
  const next = cells[list];
  set(block, SEAL, 0);
  set(block, NEXT_FREE, next);
  set(block, PREVIOUS_FREE, 0);
  if (next !== 0) set(next, PREVIOUS_FREE, block);
  cells[list] = block;
}

function unlink(block: number): void {
  const next = get(block, NEXT_FREE);
  const previous = get(block, PREVIOUS_FREE);
  if (next !== 0) set(next, PREVIOUS_FREE, previous);
  if (previous !== 0) set(previous, NEXT_FREE, next);
  else cells[FREE_LISTS + sizeClass(get(block, SIZE))] = next;
}

function resize(block: number, size: number): void {
  set(block, SIZE, size);
  if (block + size === cells[TOP]) cells[LAST_SIZE] = size;
  else set(block + size, SIZE_BEFORE, size);
}

function takeFree(size: number): number {
  for (let list = sizeClass(size); list < SIZE_CLASSES; list++) {
    let block = cells[FREE_LISTS + list];
    for (let attempt = 0; block !== 0 && attempt < FIT_ATTEMPTS; attempt++, block = get(block, NEXT_FREE)) {
      const spare = get(block, SIZE) - size;
      if (spare < 0) continue;
      unlink(block);
      if (spare > 0) {
        resize(block, size);
        resize(block + size, spare);
        link(block + size);
      }
      return block;
    }
  }
  return 0;
}

function takeFromTop(size: number): number {
  const block = cells[TOP];
  reach(block + size);
  set(block, SIZE_BEFORE, cells[LAST_SIZE]);
  cells[TOP] = block + size;
  resize(block, size);
  return block;
}

/**
 * Reserves bytes in the shared memory, until `freeBytes` gives them back. They are not cleared.
 *
 * @param bytes How many.
 * @returns Their address, a multiple of 64.
 * @throws `OUT_OF_MEMORY` if the shared memory, which holds at most 4 GiB, cannot grow enough.
 * @throws `NO_KERNEL_MEMORY` if no WebAssembly memory can be created.
 */
export function allocateBytes(bytes: number): number {
  const size = 1 + Math.max(1, Math.ceil(bytes / GRANULE_BYTES));
  lock();
  try {
    const block = (size < 2 ** SIZE_CLASSES && takeFree(size)) || takeFromTop(size);
    set(block, SEAL, sealOf(block));
    return (block + 1) * GRANULE_BYTES;
  } finally {
    Atomics.store(cells, LOCK, 0);
  }
}

/**
 * Gives back bytes of the shared memory.
 *
 * @param address What `allocateBytes` returned.
 * @returns True; or false, with nothing changed, if no live block starts there.
 */
export function freeBytes(address: number): boolean {
  let block = address / GRANULE_BYTES - 1;
  lock();
  try {
    if (!(block >= FIRST_BLOCK && block < cells[TOP]) || !Number.isInteger(block)) return false;
    if (get(block, SEAL) !== sealOf(block)) return false;
    set(block, SEAL, 0);
    let end = block + get(block, SIZE);
    if (end < cells[TOP] && get(end, SEAL) === 0) {
      unlink(end);
      end += get(end, SIZE);
    }
    if (block > FIRST_BLOCK && get(block - get(block, SIZE_BEFORE), SEAL) === 0) {
      block -= get(block, SIZE_BEFORE);
      unlink(block);
    }
    if (end === cells[TOP]) {
      cells[TOP] = block;
      cells[LAST_SIZE] = get(block, SIZE_BEFORE);
    } else {
      resize(block, end - block);
      link(block);
    }
    return true;
  } finally {
    Atomics.store(cells, LOCK, 0);
  }
}
