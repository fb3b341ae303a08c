// The floating-point units in plain bigint arithmetic, summing every row of each multiplier.
const split = (word) => [word >> 63n, (word >> 48n) & 0x7fffn, BigInt.asUintN(48, word)];
const join = (sign, exponent, coefficient) => (sign << 63n) | (exponent << 48n) | coefficient;
const cut = (value, multiple) => value - (value % BigInt(multiple));

function sumRows(bits, from, to, row) {
  let total = 0n;
  for (let n = BigInt(from); n <= to; n++) if ((bits >> n) & 1n) total += row(n);
  return total;
}

function add(a, b) {
  const operands = [split(a), split(b)];
  const larger = BigInt(Math.max(...operands.map(([, exponent]) => Number(exponent))));
  const sum = operands.reduce((total, [s, e, c]) => total + (1n - 2n * s) * (c >> (larger - e)), 0n);
  if (larger < 0x2000n || sum === 0n) return 0n;
  let [magnitude, exponent] = [sum < 0n ? -sum : sum, larger];
  if (magnitude >> 48n) [magnitude, exponent] = [magnitude >> 1n, exponent + 1n];
  while (magnitude >> 47n === 0n) [magnitude, exponent] = [magnitude << 1n, exponent - 1n];
  if (larger >= 0x6000n || exponent >= 0x6000n) return join(0n, 0x6000n, magnitude);
  return join(sum < 0n ? 1n : 0n, exponent, magnitude);
}

const multiplier = (finish) => (a, b) => {
  const [[sa, ea, ca], [sb, eb, cb]] = [split(a), split(b)];
  const total = BigInt.asUintN(56, finish(sumRows(cb, 0, 47, (j) => (ca << j) >> 40n)));
  const exponent = ea + eb - 0x4000n;
  if (ea === 0n && eb === 0n) return join(sa ^ sb, 0n, total >> 8n);
  if (ea === 0n || eb === 0n || exponent < 0x2000n) return 0n;
  const shift = total >> 55n ? 0n : 1n;
  const overflow = [ea, eb, exponent].some((e) => e >= 0x6000n);
  return join(sa ^ sb, overflow ? 0x6000n : exponent - shift, total >> (8n - shift));
};

const ROW_MULTIPLES = [4, 4, 4, 4, 4, 4, 4, 4, 2, 1, 1, 1, 4, 4, 8, 16];
const ROW_GROUPS = { 0: [7, 8], 8: [11, 4], 12: [15, 1], 16: [23, 8], 24: [27, 4], 28: [31, 1], 32: [35, 8] };

function recip(word) {
  const [sign, exponent, c] = split(word);
  const x0 = BigInt(Math.round(65536 / (257 + 2 * Number((c >> 40n) & 127n))));
  const q1 = sumRows(x0 * x0, 0, 15, (n) => (c >> 24n) >> (15n - n));
  const x1 = BigInt.asUintN(18, (x0 * (2n ** 17n + 1n) - q1) >> 6n);
  const b2 = (c | (1n << 47n)) >> 11n;
  const row = (n) => (n === 2n ? 0n : cut((b2 << n) >> 32n, n === 17n ? 8 : ROW_MULTIPLES[n % 16n]));
  const groups = Object.entries(ROW_GROUPS).map(([from, [to, by]]) => cut(sumRows(x1 * x1, from, to, row), by));
  const q2 = groups.reduce((total, group) => total + group, 8n) >> 6n;
  const m = cut(BigInt.asUintN(48, (x1 << 31n) - (q2 << 14n) - 1n), 2 ** 15);
  const inRange = exponent >= 0x2002n && exponent <= 0x5fffn;
  return inRange ? join(sign, 0x8001n - exponent, m | (1n << 47n)) : join(sign, 0x6000n, BigInt.asUintN(47, m));
}

const mul = multiplier((p) => p + 9n);
const mulr = multiplier((p) => p + 105n);
const iter = multiplier((p) => 198n - p);
const mulh = (a, b) => cut(multiplier((p) => p + 9n + (3n << 24n))(a, b), 2 ** 19);
const sub = (a, b) => add(a, b ^ (1n << 63n));
const divr = (a, b) => mulr(mul(iter(recip(b), b), recip(b)), a);

export const twin = { add, sub, mul, mulr, mulh, iter, recip, divr };
