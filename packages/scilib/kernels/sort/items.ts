// Stable sorts of items by digit. An item is 8 bytes: a record number, then a 32-bit digit of that record's key.

/** Insertion beats counting up to this many bytes of items. */
const FEW_BYTES: usize = 40 * 8;
/** From this many, three passes of 11 bits repay their larger tables over four of 8. */
const MANY_BYTES: usize = 2048 * 8;

/** @inline */
export function digitAt(item: usize): u32 {
  return load<u32>(item, 4);
}

/** @inline */
function insertionSort(start: usize, end: usize): void {
  for (let next = start + 8; next < end; next += 8) {
    const item = load<u64>(next);
    let at = next;
    for (; at > start && digitAt(at - 8) > <u32>(item >> 32); at -= 8) store<u64>(at, load<u64>(at - 8));
    store<u64>(at, item);
  }
}

/** Turns a table of sizes in bytes into the addresses at which those stretches start. */
function placeStretches(table: usize, tableBytes: usize, address: u32): void {
  for (let at = table; at < table + tableBytes; at += 4) {
    const size = load<u32>(at);
    store<u32>(at, address);
    address += size;
  }
}

/** @inline */
function tally(table: usize, field: u32): u32 {
  const cell = table + <usize>field * 4;
  const before = load<u32>(cell);
  store<u32>(cell, before + 8);
  return before;
}

function distribute(from: usize, end: usize, shift: u32, mask: u32, table: usize): void {
  do {
    const item = load<u64>(from);
    store<u64>(tally(table, (<u32>(item >> 32) >> shift) & mask), item);
    from += 8;
  } while (from < end);
}

/** A pass for each field of `bits` bits, from the least significant, unless it is the same throughout. @inline */
function countingSort(bits: u32, start: usize, end: usize, spare: usize, tables: usize): void {
  const mask: u32 = (1 << bits) - 1;
  const tableBytes: usize = 4 << bits;
  const bytes = end - start;
  memory.fill(tables, 0, tableBytes * (bits === 8 ? 4 : 3));
  for (let at = start; at < end; at += 8) {
    const digit = digitAt(at);
    tally(tables, digit & mask);
    tally(tables + tableBytes, (digit >> bits) & mask);
    tally(tables + tableBytes * 2, (digit >> (bits * 2)) & mask);
    if (bits === 8) tally(tables + tableBytes * 3, digit >> 24);
  }
  let from = start;
  for (let shift: u32 = 0; shift < 32; shift += bits, tables += tableBytes) {
    if (<usize>load<u32>(tables + <usize>((digitAt(from) >> shift) & mask) * 4) === bytes) continue;
    const to = from === start ? spare : start;
    placeStretches(tables, tableBytes, <u32>to);
    distribute(from, from + bytes, shift, mask, tables);
    from = to;
  }
  if (from === start) return;
  for (let at: usize = 0; at < bytes; at += 8) store<u64>(start + at, load<u64>(spare + at));
}

/** `spare` is as long as the items, and `tables` is 24 KiB. */
export function sortItems(start: usize, end: usize, spare: usize, tables: usize): void {
  if (end - start <= FEW_BYTES) insertionSort(start, end);
  else if (end - start < MANY_BYTES) countingSort(8, start, end, spare, tables);
  else countingSort(11, start, end, spare, tables);
}
