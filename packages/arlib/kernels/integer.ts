// Vector forms on 64-bit words and integers. Counts are even. Each returns whether it accepted every argument.

/** @inline */
function wordAt(words: usize, i: usize): u64 {
  return load<u64>(words + (i << 3));
}

/** @inline */
function setWord(words: usize, i: usize, word: u64): void {
  store<u64>(words + (i << 3), word);
}

/** @inline */
function countAt(counts: usize, i: usize): u64 {
  return u64(load<u32>(counts + (i << 2)));
}

function allAtMost(count: usize, counts: usize, most: u64): bool {
  for (let i: usize = 0; i < count; i++) if (countAt(counts, i) > most) return false;
  return true;
}

function noneZero(count: usize, words: usize): bool {
  for (let i: usize = 0; i < count; i++) if (wordAt(words, i) === 0) return false;
  return true;
}

export function andv(count: usize, results: usize, a: usize, b: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16)
    v128.store(results + at, v128.and(v128.load(a + at), v128.load(b + at)));
  return true;
}

export function orv(count: usize, results: usize, a: usize, b: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16)
    v128.store(results + at, v128.or(v128.load(a + at), v128.load(b + at)));
  return true;
}

export function xorv(count: usize, results: usize, a: usize, b: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16)
    v128.store(results + at, v128.xor(v128.load(a + at), v128.load(b + at)));
  return true;
}

export function eqvv(count: usize, results: usize, a: usize, b: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16)
    v128.store(results + at, v128.not(v128.xor(v128.load(a + at), v128.load(b + at))));
  return true;
}

export function complv(count: usize, results: usize, a: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16) v128.store(results + at, v128.not(v128.load(a + at)));
  return true;
}

export function csmgv(count: usize, results: usize, i: usize, j: usize, k: usize): bool {
  for (let at: usize = 0; at < count << 3; at += 16)
    v128.store(results + at, v128.bitselect(v128.load(i + at), v128.load(j + at), v128.load(k + at)));
  return true;
}

export function leadzv(count: usize, results: usize, a: usize): bool {
  for (let i: usize = 0; i < count; i++) store<u32>(results + (i << 2), u32(clz(wordAt(a, i))));
  return true;
}

export function popcntv(count: usize, results: usize, a: usize): bool {
  for (let i: usize = 0; i < count; i++) store<u32>(results + (i << 2), u32(popcnt(wordAt(a, i))));
  return true;
}

export function popparv(count: usize, results: usize, a: usize): bool {
  for (let i: usize = 0; i < count; i++) store<u32>(results + (i << 2), u32(popcnt(wordAt(a, i)) & 1));
  return true;
}

export function shiftv(count: usize, results: usize, a: usize, counts: usize): bool {
  for (let i: usize = 0; i < count; i++) setWord(results, i, rotl(wordAt(a, i), countAt(counts, i)));
  return allAtMost(count, counts, 64);
}

export function shiftlv(count: usize, results: usize, a: usize, counts: usize): bool {
  for (let i: usize = 0; i < count; i++)
    setWord(results, i, countAt(counts, i) < 64 ? wordAt(a, i) << countAt(counts, i) : 0);
  return allAtMost(count, counts, 64);
}

export function shiftrv(count: usize, results: usize, a: usize, counts: usize): bool {
  for (let i: usize = 0; i < count; i++)
    setWord(results, i, countAt(counts, i) < 64 ? wordAt(a, i) >> countAt(counts, i) : 0);
  return allAtMost(count, counts, 64);
}

export function ldivv(count: usize, results: usize, dividends: usize, divisors: usize): bool {
  if (!noneZero(count, divisors)) return false;
  for (let i: usize = 0; i < count; i++) {
    const dividend = i64(wordAt(dividends, i));
    const divisor = i64(wordAt(divisors, i));
    // Dividing the least integer by -1 would trap, where negating it wraps.
    setWord(results, i, divisor === -1 ? -dividend : dividend / divisor);
  }
  return true;
}

export function modv(count: usize, results: usize, dividends: usize, divisors: usize): bool {
  if (!noneZero(count, divisors)) return false;
  for (let i: usize = 0; i < count; i++) setWord(results, i, i64(wordAt(dividends, i)) % i64(wordAt(divisors, i)));
  return true;
}

/** i where k is zero (or, failing `testsZero`, negative) and j elsewhere. k holds words, or reals if `isReal`. */
export function mergev(
  count: usize,
  results: usize,
  i: usize,
  j: usize,
  k: usize,
  testsZero: bool,
  isReal: bool,
): bool {
  const zero = i64x2.splat(0);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const test = v128.load(k + at);
    const ofReals = testsZero ? f64x2.eq(test, zero) : f64x2.lt(test, zero);
    const ofWords = testsZero ? i64x2.eq(test, zero) : i64x2.lt_s(test, zero);
    v128.store(results + at, v128.bitselect(v128.load(i + at), v128.load(j + at), isReal ? ofReals : ofWords));
  }
  return true;
}
