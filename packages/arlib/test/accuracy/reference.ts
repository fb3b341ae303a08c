// True values from decimal.js. Its series are slow and lose digits near their ends, so arguments are reduced first.
import DecimalJs from 'decimal.js';

export const Real = DecimalJs.clone({ precision: 70 });
/** For sums and products that must not round before they cancel. */
export const Long = DecimalJs.clone({ precision: 2700 });

let longPi: DecimalJs | undefined;

/** By the arithmetic-geometric mean, as decimal.js holds too few digits for the largest Cray reals. */
function pi() {
  if (longPi) return longPi;
  let [a, b, t] = [new Long(1), new Long(0.5).sqrt(), new Long(0.25)];
  for (let weight = 1; weight < 2 ** 11; weight *= 2) {
    const mean = a.plus(b).div(2);
    [a, b, t] = [mean, a.times(b).sqrt(), t.minus(a.minus(mean).pow(2).times(weight))];
  }
  longPi = a.plus(b).pow(2).div(t.times(4));
  return longPi;
}

const short = (x) => new Real(x).toSD(70);

/** units × 2^scale, exact unless it is below 1e-100. */
export function exactly(units, scale) {
  if (scale >= 0) return new Long((units << BigInt(scale)).toString());
  return new Long(`${units * 5n ** BigInt(-scale)}e${scale}`).toSD(400);
}

export function fromNumber(x) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  const exponent = Number(bits >> 52n);
  const units = BigInt.asUintN(52, bits) + (exponent > 0 ? 1n << 52n : 0n);
  return exactly(x < 0 ? -units : units, Math.max(exponent, 1) - 1075);
}

export const fromParts = (parts) => Long.sum(...Array.from(parts, fromNumber));

export function fromWords(words) {
  const units = words.reduce((high, word) => (high << 48n) + BigInt.asUintN(48, word), 0n);
  const scale = Number((words[0] >> 48n) & 0x7fffn) - 0x4000 - 48 * words.length;
  return units === 0n ? new Long(0) : exactly(words[0] >> 63n ? -units : units, scale);
}

function shiftedSine(x, quarters) {
  const Enough = DecimalJs.clone({ precision: 130 + Math.max(x.e, 0) });
  const halfPi = new Enough(pi()).div(2);
  const k = new Enough(x).div(halfPi).round();
  const r = short(new Enough(x).minus(k.times(halfPi)));
  const quadrant = Number((BigInt(k.toFixed()) + quarters) & 3n);
  const isTiny = r.e < -40;
  const value = quadrant % 2 ? (isTiny ? new Real(1) : r.cos()) : isTiny ? r : r.sin();
  return quadrant < 2 ? value : value.neg();
}

function atan2(y, x) {
  const [rise, run] = [short(y).abs(), short(x).abs()];
  const isSteep = rise.gt(run);
  let slope = isSteep ? run.div(rise) : rise.div(run);
  for (let i = 0; i < 3; i++) slope = slope.div(slope.times(slope).plus(1).sqrt().plus(1));
  const small = (slope.e < -40 ? slope : slope.atan()).times(8);
  const acute = isSteep ? short(pi()).div(2).minus(small) : small;
  const upper = x.lt(0) ? short(pi()).minus(acute) : acute;
  return y.lt(0) ? upper.neg() : upper;
}

function log(x) {
  const excess = new Long(x).minus(1);
  return excess.abs().lt(1e-20) ? short(excess.minus(excess.times(excess).div(2))) : short(x).ln();
}

function exp(x) {
  const tens = short(x).div(Real.ln(10)).round();
  return short(x)
    .minus(tens.times(Real.ln(10)))
    .exp()
    .times(`1e${tens.toFixed()}`);
}

const otherSide = (x) => short(new Long(1).minus(x).times(new Long(1).plus(x))).sqrt();
const sin = (x) => shiftedSine(x, 0n);
const cos = (x) => shiftedSine(x, 1n);
const cosh = (x) => exp(x).plus(exp(x.neg())).div(2);
const sinh = (x) => (x.e < -22 ? short(x) : exp(x).minus(exp(x.neg())).div(2));

export const REAL_FUNCTIONS = {
  log,
  log10: (x) => log(x).div(Real.ln(10)),
  exp,
  sqrt: (x) => short(x).sqrt(),
  sin,
  cos,
  tan: (x) => sin(x).div(cos(x)),
  cot: (x) => cos(x).div(sin(x)),
  asin: (x) => atan2(x, otherSide(x)),
  acos: (x) => atan2(otherSide(x), x),
  atan: (x) => atan2(x, new Real(1)),
  atan2,
  cosh,
  sinh,
  tanh: (x) => (x.abs().gt(100) ? new Real(x.s) : sinh(x).div(cosh(x))),
  power: (x, y) => exp(log(x.abs()).times(y)).times(x.lt(0) && !y.mod(2).isZero() ? -1 : 1),
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.minus(b),
  multiply: (a, b) => short(a).times(short(b)),
  divide: (a, b) => short(a).div(short(b)),
};

const norm = ([re, im]) => re.times(re).plus(im.times(im));
const clog = (z) => [log(norm(z)).div(2), atan2(z[1], z[0])];
const cexp = ([re, im]) => [exp(re).times(cos(im)), exp(re).times(sin(im))];

function cpower(z, w) {
  const [size, angle] = clog(z);
  const [re, im] = Array.isArray(w) ? w : [w, 0];
  return cexp([size.times(re).minus(angle.times(im)), angle.times(re).plus(size.times(im))]);
}

/** Complex numbers are pairs. */
export const COMPLEX_FUNCTIONS = {
  cabs: (z) => short(norm(z)).sqrt(),
  clog,
  cexp,
  csqrt: (z) => cpower(z, new Real(0.5)),
  csin: ([re, im]) => [sin(re).times(cosh(im)), cos(re).times(sinh(im))],
  ccos: ([re, im]) => [cos(re).times(cosh(im)), sin(re).times(sinh(im)).neg()],
  cpower,
};
