// The WHEN searches of adjacent elements, with the tests of src/algorithms/search/matchers.ts. Each takes n
// elements, a multiple of 16, and lists at `found` the positions of those that match, from `position` on.
// It returns their number.

/** Stores a position, and moves on only if the low bit of `flags` is set. @inline */
function append(found: usize, position: i32, flags: i32): usize {
  store<i32>(found, position);
  return found + <usize>(flags & 1) * 4;
}

/** @inline */
function appendSixteen(found: usize, position: i32, flags: i32): usize {
  if (flags === 0) return found;
  for (let left = 4; left > 0; left--, position += 4, flags >>= 4) {
    found = append(found, position, flags);
    found = append(found, position + 1, flags >> 1);
    found = append(found, position + 2, flags >> 2);
    found = append(found, position + 3, flags >> 3);
  }
  return found;
}

/** A bit for each of four 64-bit elements that lies in the range. @inline */
function fourInRange<T>(x: usize, least: v128, most: v128): i32 {
  const first = v128.load(x);
  const second = v128.load(x, 16);
  const firstIn = v128.and(v128.ge<T>(first, least), v128.le<T>(first, most));
  const secondIn = v128.and(v128.ge<T>(second, least), v128.le<T>(second, most));
  return i32x4.bitmask(v128.shuffle<f32>(firstIn, secondIn, 0, 2, 4, 6));
}

/** @inline */
function collectInRange<T>(n: i32, x: usize, least: v128, most: v128, outside: i32, position: i32, found: usize): i32 {
  const start = found;
  do {
    const low = fourInRange<T>(x, least, most) | (fourInRange<T>(x + 32, least, most) << 4);
    const high = fourInRange<T>(x + 64, least, most) | (fourInRange<T>(x + 96, least, most) << 4);
    found = appendSixteen(found, position, (low | (high << 8)) ^ (outside * 0xffff));
    x += 128;
    position += 16;
    n -= 16;
  } while (n > 0);
  return <i32>((found - start) / 4);
}

export function collectReals(n: i32, x: usize, least: f64, most: f64, outside: i32, position: i32, found: usize): i32 {
  return collectInRange<f64>(n, x, f64x2.splat(least), f64x2.splat(most), outside, position, found);
}

export function collectWords(n: i32, x: usize, least: i64, most: i64, outside: i32, position: i32, found: usize): i32 {
  return collectInRange<i64>(n, x, i64x2.splat(least), i64x2.splat(most), outside, position, found);
}

/** @inline */
function fourAtMost(x: usize, shift: i32, limit: i32): i32 {
  return i32x4.bitmask(i32x4.le_s(i32x4.add(v128.load(x), i32x4.splat(shift)), i32x4.splat(limit)));
}

export function collectIntegers(n: i32, x: usize, shift: i32, limit: i32, position: i32, found: usize): i32 {
  const start = found;
  for (; n > 0; n -= 16, x += 64, position += 16) {
    const low = fourAtMost(x, shift, limit) | (fourAtMost(x + 16, shift, limit) << 4);
    const high = fourAtMost(x + 32, shift, limit) | (fourAtMost(x + 48, shift, limit) << 4);
    found = appendSixteen(found, position, low | (high << 8));
  }
  return <i32>((found - start) / 4);
}
