// A stable sort by keys of any length, taken as 32-bit digits from the most significant. Each digit is fetched only
// for records that the earlier digits left tied.
import { digitAt, sortItems } from './items';

/** Appends the bounds of each run of equal digits to a list, and returns the list's new end. @inline */
function listTies(start: usize, end: usize, list: usize): usize {
  let runStart = start;
  for (let at = start + 8; at < end; at += 8) {
    // No branches, as short runs are unpredictable: the entry is always written, and kept if a run has just ended.
    const changed = digitAt(at) !== digitAt(at - 8);
    store<usize>(list, runStart);
    store<usize>(list, at, 4);
    list += <usize>(<u32>changed & <u32>(at - runStart > 8)) * 8;
    runStart = select<usize>(at, runStart, changed);
  }
  store<usize>(list, runStart);
  store<usize>(list, end, 4);
  return end - runStart > 8 ? list + 8 : list;
}

export function numberRecords(n: i32, order: usize): void {
  for (let record = 1; record <= n; record++, order += 4) store<i32>(order, record);
}

/**
 * Sorts n record numbers, which count from 1, by keys of `keyWords` unsigned words each.
 * The numbers lie at the start of `room`, which is 24 n + 16 bytes and 24 KiB more.
 */
export function sortRecords(n: i32, keys: usize, keyWords: i32, room: usize): void {
  const bytes = <usize>n * 8;
  const keyBytes = <usize>keyWords * 8;
  const items = room + bytes;
  // There are at most n / 2 runs in each list.
  let ranges = items + bytes;
  let ties = ranges + bytes / 2 + 8;
  const tables = ties + bytes / 2 + 8;
  for (let at: usize = 0; at < bytes; at += 8) store<u32>(items + at, load<u32>(room + at / 2));
  store<usize>(ranges, items);
  store<usize>(ranges, items + bytes, 4);
  let rangesEnd = ranges + 8;

  for (let offset: usize = 0; offset < keyBytes && rangesEnd > ranges; offset += 4) {
    // A word's more significant half is its second.
    const digits = keys + (offset ^ 4) - keyBytes;
    for (let range = ranges; range < rangesEnd; range += 8) {
      for (let at = load<usize>(range), end = load<usize>(range, 4); at < end; at += 8) {
        store<u32>(at, load<u32>(digits + load<usize>(at) * keyBytes), 4);
      }
    }
    let tiesEnd = ties;
    for (let range = ranges; range < rangesEnd; range += 8) {
      const start = load<usize>(range);
      const end = load<usize>(range, 4);
      sortItems(start, end, room, tables);
      if (offset + 4 < keyBytes) tiesEnd = listTies(start, end, tiesEnd);
    }
    const used = ranges;
    ranges = ties;
    rangesEnd = tiesEnd;
    ties = used;
  }
  for (let at: usize = 0; at < bytes; at += 8) store<u32>(room + at / 2, load<u32>(items + at));
}
