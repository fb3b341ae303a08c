// For each twin, the arguments of a call that its contract allows. Operands are well conditioned, so that any right
// kernel gives nearly the same results.
import { FILL, Operands, SPARE } from './operands.ts';

const pairOfIntegers = (x, y) => new Float64Array(Int32Array.of(x, y).buffer)[0];

/** A secular equation whose poles cluster and whose weights differ widely. Its arrays have an even number of rows. */
function secularEquation(o) {
  const [k, squared] = [o.size(70), o.pick(0, 1)];
  const ld = k + (k % 2);
  const padded = (cols, element) =>
    o.vector(ld * cols, (at) => (at % ld < k ? element(at % ld, Math.floor(at / ld)) : SPARE));
  const poles = [0];
  while (poles.length <= k) poles.push(poles.at(-1) + o.pick(1, 0.3, 1e-9) / k);
  const z = padded(1, () => o.pick(1, -0.5, 1e-6) / k);
  // Any roots that lie between the poles will do.
  const gap = (i, j) =>
    (poles[i] - (poles[j] + poles[j + 1]) / 2) * (squared ? poles[i] + (poles[j] + poles[j + 1]) / 2 : 1);
  return {
    k,
    squared,
    step: 8 * ld,
    padded,
    d: padded(1, (i) => poles[i]),
    z,
    gaps: padded(k, gap),
    spare: o.scratch(ld),
  };
}

const ARGUMENTS = {
  multiply(o) {
    const [m, n, k] = o.pick(
      [o.size(60), o.size(60), o.size(60)],
      [o.size(60), o.size(60), o.size(60)],
      [o.size(600), o.size(20), o.size(600)],
      [o.size(1100), o.size(9), o.size(9)],
      [o.size(9), o.size(2500), o.size(9)],
    );
    const accumulate = o.pick(0, 1);
    const [lowest, highest] = o.pick([-m, n], [-m, n], [o.whole(-m, n), n], [-m, o.whole(-m, n)]);
    const c = (i, j) => (accumulate && j - i >= lowest && j - i <= highest ? o.real() : FILL);
    const matrices = [...o.matrix(m, k), ...o.matrix(k, n), ...o.matrix(m, n, c)];
    return [m, n, k, o.pick(1, -1, 0.3), ...matrices, accumulate, lowest, highest];
  },
  solveLower(o) {
    const [n, cols, unit] = [o.size(200), o.size(60), o.pick(0, 1)];
    const l = (i, j) => (i > j ? o.real() / n : i < j || unit ? FILL : o.pick(-1.5, 0.7, 3));
    return [n, cols, ...o.matrix(n, n, l), unit, ...o.matrix(n, cols)];
  },
  eliminate(o) {
    const n = o.size(150);
    const middle = o.pick(0, o.whole(0, n - 1));
    const [first, next] = [o.whole(0, middle), o.whole(middle + 1, n)];
    const a = o.columns(n, n, (i, j) => (j < middle ? o.real() / n : o.real() + Math.sin(i * j + i) / 8));
    const pivots = o.integers(Array.from({ length: n }, (_, k) => o.whole(k, n - 1)));
    return [n, ...a, pivots, first, middle, next, o.pick(middle, middle, next), o.whole(next, n)];
  },
  toLinpackForm(o) {
    const n = o.size(70);
    const pivots = o.integers(Array.from({ length: n }, (_, k) => o.whole(k, n - 1)));
    const first = o.whole(0, n);
    return [n, ...o.columns(n, n), pivots, first, o.whole(first, n)];
  },
  factorSmallCholesky(o) {
    const n = o.size(128);
    return [n, ...o.columns(n, n, (i, j) => (i > j ? FILL : i === j ? n : o.real()))];
  },
  factorQr(o) {
    const [rows, cols] = [o.size(90), o.size(50)];
    const sizes = Array.from({ length: cols }, () => o.pick(1, 1, 1, 1e-200, 0));
    return [rows, cols, ...o.columns(rows, cols, (_, j) => sizes[j] * o.nonzero()), o.vector(Math.min(rows, cols))];
  },
  applyReflectors(o) {
    const rows = o.size(90);
    const [count, isIdentity] = [o.size(rows), o.pick(0, 1)];
    const cols = isIdentity ? o.whole(count, rows) : o.size(30);
    const v = o.columns(rows, count, (i, j) => (i > j ? o.real() / rows : FILL));
    const taus = o.vector(count, () => o.pick(1.5, 1.9, 0));
    return [rows, count, ...v, taus, cols, ...o.columns(rows, cols), isIdentity ? 0 : o.pick(0, 1), isIdentity];
  },
  bidiagonalize(o) {
    const rows = o.size(70);
    const cols = o.size(rows);
    const a = o.columns(rows, cols, () => o.nonzero());
    return [rows, cols, ...a, ...o.columns(cols, cols, () => FILL), o.vector(cols), o.vector(cols - 1)];
  },
  reduceToHessenberg(o) {
    const n = o.size(70);
    const low = o.pick(0, o.whole(0, n - 1));
    const high = o.pick(n, o.whole(low + 1, n));
    return [n, low, high, ...o.columns(n, n, () => o.nonzero()), o.vector(high - low - 1)];
  },
  addColumns(o) {
    const [rows, cols] = [o.size(90), o.size(30)];
    return [rows, cols, o.real(), ...o.columns(rows, cols), o.vector(cols), o.vector(rows)];
  },
  addDots(o) {
    const [rows, cols] = [o.size(90), o.size(30)];
    return [rows, cols, o.real(), ...o.columns(rows, cols), o.vector(rows), o.vector(cols)];
  },
  addSymmetric(o) {
    const n = o.size(90);
    return [n, o.real(), ...o.columns(n, n, (i, j) => (i < j ? FILL : o.real())), o.vector(n), o.vector(n)];
  },
  reflect(o) {
    const [rows, cols] = [o.size(90), o.size(30)];
    return [rows, cols, 1.5, o.vector(rows - 1), ...o.columns(rows, cols)];
  },
  applyRotations(o) {
    const [rows, cols, count] = [o.size(90), 1 + o.size(20), o.size(60)];
    const first = o.whole(0, cols - 2);
    let y = first;
    const records = Array.from({ length: count }, () => {
      const [x, angle] = [o.pick(y, y, y, o.whole(first, cols - 1)), 3 * o.real()];
      y = first + ((x - first + o.whole(1, cols - first - 1)) % (cols - first));
      return [Math.cos(angle), Math.sin(angle), pairOfIntegers(x, y)];
    });
    const log = o.address(Float64Array.from(records.flat()));
    return [rows, first, cols, ...o.matrix(rows, cols), count, log, o.scratch(8 * (cols - first))];
  },
  findRoots(o) {
    const { k, squared, step, padded, d, z, gaps } = secularEquation(o);
    return [k, d, z, squared, padded(1, () => FILL), gaps, step];
  },
  fitWeights(o) {
    const { k, squared, step, d, z, gaps, spare } = secularEquation(o);
    return [k, d, z, squared, gaps, step, spare];
  },
  formVectors(o) {
    const { k, step, padded, z, gaps, spare } = secularEquation(o);
    const rows = o.integers(Array.from({ length: k }, (_, i) => (i + 5) % k));
    return [
      k,
      z,
      o.pick(0, 1),
      rows,
      gaps,
      o.pick(
        gaps,
        padded(k, () => FILL),
      ),
      step,
      spare,
    ];
  },
  applyReflections(o) {
    const [rows, cols, count] = [o.size(120), 2 + o.size(20), o.size(60)];
    let column = 0;
    const records = Array.from({ length: count }, () => {
      const [v1, v2] = [o.real(), o.real()];
      const tau = 2 / (1 + v1 * v1 + v2 * v2);
      column = (column + o.pick(1, 1, 1, 0, 5)) % (cols - 2);
      return [v1, v2, tau, tau * v1, tau * v2, pairOfIntegers(column, 0)];
    });
    return [rows, ...o.columns(rows, cols), count, o.address(Float64Array.from(records.flat()))];
  },
  chaseBulge(o) {
    const n = 2 + o.size(120);
    const first = o.pick(0, o.whole(0, n - 3));
    const last = o.pick(n - 1, o.whole(first + 2, n - 1));
    const below = (j) => (j === first - 1 || j === last ? 0 : 4 + o.real());
    // It has the spare row and column.
    const h = o.columns(n + 1, n + 1, (i, j) =>
      i > j + 1 || i === n || j === n ? 0 : i > j ? below(j) : o.real() / 4,
    );
    const [top, endCol] = o.pick([0, n], [first, last + 1]);
    const size = o.pick(1, 1e-200, 1e200);
    const start = [o.real(), o.real(), 4].map((value) => size * value);
    return [...h, first, last, top, endCol, ...start, o.vector(6 * (last - first))];
  },
};

export const TWINS = Object.keys(ARGUMENTS);

export function callOf(name, seed) {
  const operands = new Operands(seed);
  const args = ARGUMENTS[name](operands);
  return { name, seed, args, operands: operands.arrays };
}
