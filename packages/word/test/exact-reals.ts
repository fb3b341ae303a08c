// An oracle in exact integer arithmetic. A value is { negative, m, e }, worth ±m · 2^e.

export const length = (m) => (m === 0n ? 0 : m.toString(2).length);
const ones = (bits) => (1n << BigInt(bits)) - 1n;

export function exactNumber(x) {
  const bits = new BigUint64Array(Float64Array.of(x).buffer)[0];
  const field = Number((bits >> 52n) & 0x7ffn);
  const m = (bits & ones(52)) | (field ? 1n << 52n : 0n);
  return { negative: bits >> 63n === 1n, m, e: Math.max(field, 1) - 1075 };
}

export function exactBits(format, bits) {
  const width = Number(/\d+/.exec(format)[0]);
  const negative = bits >> BigInt(width - 1) === 1n;
  if (format.startsWith('ibm')) {
    const field = Number((bits >> BigInt(width - 8)) & 0x7fn);
    return { negative, m: bits & ones(width - 8), e: 4 * (field - 64) - (width - 8) };
  }
  if (format === 'cray64') return { negative, m: bits & ones(48), e: Number((bits >> 48n) & 0x7fffn) - 0x4030 };
  if (format === 'cdc60') {
    const word = negative ? bits ^ ones(60) : bits;
    const field = Number(word >> 48n);
    return { negative, m: word & ones(48), e: field - (field >= 0o2000 ? 1024 : 1023) };
  }
  const [single, half] = format === 'cray128' ? ['cray64', 64] : ['cdc60', 60];
  const [first, second] = [exactBits(single, bits >> BigInt(half)), exactBits(single, bits & ones(half))];
  return { negative, m: (first.m << 48n) | second.m, e: first.e - 48 };
}

export function sum(a, b) {
  const e = Math.min(a.e, b.e);
  const total = [a, b].reduce((t, x) => t + (x.negative ? -x.m : x.m) * (1n << BigInt(x.e - e)), 0n);
  return { negative: total < 0n, m: total < 0n ? -total : total, e };
}

/** Rounds to a multiple of 2^unit. */
export function roundTo({ negative, m, e }, unit, rounding) {
  if (unit <= e) return { negative, m, e };
  const shift = BigInt(unit - e);
  const [kept, twice, whole] = [m >> shift, 2n * (m & ones(unit - e)), 1n << shift];
  const away = {
    'nearest-even': twice > whole || (twice === whole && kept % 2n === 1n),
    'nearest-away': twice >= whole,
    'toward-zero': false,
    up: twice > 0n && !negative,
    down: twice > 0n && negative,
  }[rounding];
  return { negative, m: away ? kept + 1n : kept, e: unit };
}

/** The power of two just above a value. */
export const top = ({ m, e }) => length(m) + e;

/** The unit of the last place that a format has for a value. */
export function unitOf(format, value) {
  if (format === 'float64') return Math.max(top(value) - 53, -1074);
  if (format === 'float32') return Math.max(top(value) - 24, -149);
  if (format.startsWith('ibm')) return 4 * Math.max(Math.ceil(top(value) / 4), -64) - (Number(format.slice(3)) - 8);
  return top(value) - (/128|120/.test(format) ? 96 : 48);
}

/** One spelling for each value. */
export function spell({ negative, m, e }) {
  if (m === 0n) return '0';
  const zeros = length(m & -m) - 1;
  return `${negative ? '-' : ''}${m >> BigInt(zeros)}p${e + zeros}`;
}
