// A direct Fourier sum to about 22 digits: roots from bigint series, and exact leading products in double-double.
const BITS = 160n;
const ONE = 1n << BITS;

function arctanOfReciprocal(x) {
  let sum = 0n;
  for (let k = 1n, power = ONE / x; power !== 0n; k += 2n, power /= -x * x) sum += power / k;
  return sum;
}

const PI = 16n * arctanOfReciprocal(5n) - 4n * arctanOfReciprocal(239n);

/** A fixed-point number as a head of 26 bits, whose products are exact, and the rest. */
function headAndTail(value) {
  const head = value >> (BITS - 25n);
  return [Number(head) / 2 ** 25, Number(value - (head << (BITS - 25n))) / Number(ONE)];
}

/** Head and tail of cos, then of sin, for each n-th root of unity. */
function rootsOfUnity(n) {
  const angle = (2n * PI) / BigInt(n);
  let [stepCos, stepSin] = [0n, 0n];
  for (let k = 0n, term = ONE; term !== 0n; k++, term = ((term * angle) >> BITS) / k) {
    if (k % 2n === 0n) stepCos += k % 4n === 0n ? term : -term;
    else stepSin += k % 4n === 1n ? term : -term;
  }
  const roots = new Float64Array(4 * n);
  for (let k = 0, cos = ONE, sin = 0n; k < n; k++) {
    roots.set([...headAndTail(cos), ...headAndTail(sin)], 4 * k);
    [cos, sin] = [(cos * stepCos - sin * stepSin) >> BITS, (sin * stepCos + cos * stepSin) >> BITS];
  }
  return roots;
}

/** Adds x (head + tail) to the double-double at `sum[at]`. */
function accumulate(sum, at, x, head, tail) {
  const xHead = Math.fround(x);
  const term = xHead * head;
  const total = sum[at] + term;
  const taken = total - sum[at];
  sum[at + 1] += sum[at] - (total - taken) + (term - taken) + ((x - xHead) * head + x * tail);
  sum[at] = total;
}

/** y(k) = sum of x(j) exp(sign 2 pi i jk / n), for interleaved x, rounded once. */
export function directTransform(x, sign) {
  const n = x.length / 2;
  const roots = rootsOfUnity(n);
  const y = new Float64Array(2 * n);
  const sum = new Float64Array(4);
  for (let k = 0; k < n; k++) {
    sum.fill(0);
    for (let j = 0, at = 0; j < n; j++, at = (at + 4 * k) % (4 * n)) {
      accumulate(sum, 0, x[2 * j], roots[at], roots[at + 1]);
      accumulate(sum, 0, -sign * x[2 * j + 1], roots[at + 2], roots[at + 3]);
      accumulate(sum, 2, x[2 * j + 1], roots[at], roots[at + 1]);
      accumulate(sum, 2, sign * x[2 * j], roots[at + 2], roots[at + 3]);
    }
    y[2 * k] = sum[0] + sum[1];
    y[2 * k + 1] = sum[2] + sum[3];
  }
  return y;
}

export function asComplex(reals) {
  return Float64Array.from({ length: 2 * reals.length }, (_, i) => (i % 2 === 0 ? reals[i / 2] : 0));
}

/** All n elements of a conjugate-symmetric spectrum, from its first half. */
export function mirrored(half, n) {
  const whole = new Float64Array(2 * n);
  for (let k = 0; 2 * k <= n; k++) {
    const im = k === 0 || 2 * k === n ? 0 : half[2 * k + 1];
    whole.set([half[2 * k], -im], 2 * ((n - k) % n));
    whole.set([half[2 * k], im], 2 * k);
  }
  return whole;
}

export const realParts = (x) => x.filter((_, i) => i % 2 === 0);

/** The relative RMS error of `actual` against `scale` times the start of `expected`. */
export function relativeError(actual, expected, scale = 1) {
  let [error, size] = [0, 0];
  for (let i = 0; i < actual.length; i++) {
    error += (actual[i] - scale * expected[i]) ** 2;
    size += (scale * expected[i]) ** 2;
  }
  return Math.sqrt(error / size);
}
