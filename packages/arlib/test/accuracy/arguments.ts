// Seeded arguments. A domain is a list of families, drawn from in turn: some ordinary, most of them hard.
// A draw is [x, e] for x × 2^e, so that it can reach past binary64; `range` is the format's largest exponent.

const between = (random, least, most) => least + (most - least) * random();
const whole = (random, least, most) => Math.floor(between(random, least, most + 1));
const sign = (random) => (random() < 0.5 ? -1 : 1);

const uniform = (least, most) => (random) => [between(random, least, most), 0];
const either = (family) => (random, range) => {
  const [x, e] = family(random, range);
  return [sign(random) * x, e];
};
const exponents = (least, most) => (random) => [1 + random(), whole(random, least, most)];
const anySize = (random, range) => [1 + random(), whole(random, -range, range - 2)];
/** In binary64, subnormal. */
const tiny = (random, range) => [1 + random(), -range - whole(random, 0, range === 1024 ? 48 : 0)];
const huge = (random, range) => [1 + random(), whole(random, 20, range - 2)];
const below1 = (random) => [1 - random() * 2 ** -whole(random, 1, 46) - 2 ** -46, 0];
const near1 = (random) => [1 + sign(random) * random() * 2 ** -whole(random, 1, 53), 0];
const nearQuarterTurn = (random) => [(whole(random, 1, 2 ** whole(random, 1, 40)) * Math.PI) / 2, 0];
/** The closest that binary64 comes to a multiple of π/2: of all, and below 2^20. */
const nearestQuarterTurn = (random) =>
  [
    [6381956970095103, 797],
    [45.553093477052, 0],
    [321307.9594422229, 0],
  ][whole(random, 0, 2)];
const wholeRangeOfExp = (random, range) => [between(random, -0.9999, 0.9999) * Math.LN2 * range, 0];
const underflowingExp = (random, range) => [
  range === 1024 ? -708 - 37 * random() ** 4 : between(random, -1.001, -0.999) * Math.LN2 * range,
  0,
];

const small = either(exponents(-60, -1));

export const DOMAINS = {
  positive: [uniform(0.5, 2), near1, uniform(0.98, 1.02), anySize, uniform(0.01, 100), tiny],
  exponent: [uniform(-1, 1), uniform(-40, 40), small, wholeRangeOfExp, underflowingExp, either(tiny)],
  hyperbolic: [uniform(-1, 1), uniform(-0.02, 0.02), uniform(-40, 40), small, wholeRangeOfExp, either(tiny)],
  angle: [
    uniform(-7, 7),
    either(nearQuarterTurn),
    either(huge),
    small,
    uniform(-2e6, 2e6),
    either(exponents(-1000, -60)),
    nearestQuarterTurn,
    uniform(-0.05, 0.05),
  ],
  unit: [uniform(-1, 1), either(uniform(0.48, 0.58)), either(below1), small, uniform(-0.03, 0.03), either(tiny)],
  any: [uniform(-2, 2), either(near1), either(anySize), either(exponents(-30, 30)), either(tiny)],
  moderate: [uniform(-2, 2), either(near1), either(exponents(-400, 400)), either(exponents(-30, 30))],
};

/** A base, and a power that keeps the result in range. */
export function drawPower(random, range, turn, isInteger) {
  const base = DOMAINS.positive[turn % 5](random, range);
  // The margin allows for the base's rounding to a format, and for its low bits.
  const bits = Math.abs(Math.log2(base[0]) + base[1]) + 2 ** -45;
  const power = (between(random, -0.98, 0.98) * [range, 40, 4][turn % 3]) / bits;
  if (!isInteger) return [base, [power, 0]];
  return [[sign(random) * base[0], base[1]], Math.trunc(Math.max(-1e12, Math.min(power, 1e12)))];
}

/** A point on or near the unit circle, by the axes, or anywhere. */
export function drawComplex(random, range, turn) {
  if (turn % 3 > 0) return [0, 1].map(() => DOMAINS.any[whole(random, 0, 4)](random, range));
  const angle = turn % 2 ? between(random, -4, 4) : small(random)[0] * 2 ** -whole(random, 0, 40);
  const [radius] = near1(random);
  return [
    [radius * Math.cos(angle), 0],
    [radius * Math.sin(angle), 0],
  ];
}

/** A complex base and a power of it: moderate, or a large one of a base on the unit circle. */
export function drawComplexPower(random, turn) {
  const angle = between(random, -4, 4);
  const radius = turn % 2 ? 1 : between(random, 0.1, 10);
  const size = turn % 2 ? 2 ** whole(random, 0, 44) : [4, 40, 200][turn % 3];
  const base = [
    [radius * Math.cos(angle), 0],
    [radius * Math.sin(angle), 0],
  ];
  return [
    base,
    [
      [between(random, -size, size), 0],
      [between(random, -30, 30), 0],
    ],
  ];
}
