// Makes the calls that sweep.py lists, and has it judge the results beside LAPACK's.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as cray from '../../src/index.ts';
import * as modern from '../../src/modern.ts';

const SCRIPT = fileURLToPath(new URL('sweep.py', import.meta.url));

/** A Python that has SciPy and gmpy2, Debian's for choice. */
export const python = ['/usr/bin/python3', 'python3'].find(
  (path) => spawnSync(path, ['-c', 'import scipy, gmpy2']).status === 0,
);

const zeros = (length) => new Float64Array(length);
const byColumns = (rows) => Float64Array.from(modern.transpose(rows).flat());
const byRows = (data, rows) => Array.from({ length: rows }, (_, i) => data.filter((_, at) => at % rows === i));

function succeed(status) {
  if (status !== 0) throw Object.assign(new Error(`status ${status}`), { code: 'STATUS' });
}

/** EISPACK's real vectors, in which a complex pair shares two columns. */
function unfold(z, im) {
  const rows = byRows(z, im.length);
  return {
    re: rows.map((row) => row.map((value, j) => (im[j] < 0 ? row[j - 1] : value))),
    im: rows.map((row) => row.map((value, j) => (im[j] > 0 ? row[j + 1] : im[j] < 0 ? -value : 0))),
  };
}

function decompose(routine, width, x, n, p) {
  const count = Math.min(n, p);
  const [s, e, u, v] = [count, p, n * count, p * p].map((length) => zeros(width * length));
  succeed(routine(x, n, n, p, s, e, u, n, v, p, undefined, 21));
  const part = (data, at) => data.filter((_, k) => k % width === at);
  const matrix = (data, rows) => {
    const [re, im] = [0, 1].map((at) => byRows(part(data.subarray(0, width * rows * count), at), rows));
    return width === 1 ? re : { re, im };
  };
  return { s: part(s, 0), u: matrix(u, n), v: matrix(v, p) };
}

const CALLS = {
  ...modern,
  'eig of a pair': modern.eig,
  'eigh of a pair': modern.eigh,
  factorize: (a, b) => modern.factorize(a).solve(b),
  rfft: (re) => modern.rfft({ re }),
  rs(a) {
    const [n, values, z] = [a.length, zeros(a.length), zeros(a.length ** 2)];
    succeed(cray.rs(n, n, byColumns(a), values, 1, z));
    return { values, vectors: byRows(z, n) };
  },
  rg(a) {
    const n = a.length;
    const [re, im, z] = [n, n, n * n].map(zeros);
    succeed(cray.rg(n, n, byColumns(a), re, im, 1, z));
    return { values: { re, im }, vectors: unfold(z, im) };
  },
  cg(a) {
    const n = a.re.length;
    const [re, im, zr, zi] = [n, n, n * n, n * n].map(zeros);
    succeed(cray.cg(n, n, byColumns(a.re), byColumns(a.im), re, im, 1, zr, zi));
    return { values: { re, im }, vectors: { re: byRows(zr, n), im: byRows(zi, n) } };
  },
  rgg(a, b) {
    const n = a.length;
    const [re, im, beta, z] = [n, n, n, n * n].map(zeros);
    succeed(cray.rgg(n, n, byColumns(a), byColumns(b), re, im, beta, 1, z));
    const over = (part) => part.map((value, k) => value && value / beta[k]);
    return { values: { re: over(re), im: over(im) }, vectors: unfold(z, im) };
  },
  ssvdc: (a) => decompose(cray.ssvdc, 1, byColumns(a), a.length, a[0].length),
  csvdc(a) {
    const parts = [a.re, a.im].map(byColumns);
    const x = zeros(2 * parts[0].length).map((_, at) => parts[at % 2][at >> 1]);
    return decompose(cray.csvdc, 2, x, a.re.length, a.re[0].length);
  },
};

function outcomeOf({ name, args }) {
  try {
    return { result: CALLS[name](...args) };
  } catch (error) {
    if (error.code === undefined) throw error;
    return { thrown: error.code };
  }
}

function toJson(_key, value) {
  if (ArrayBuffer.isView(value)) return Array.from(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

/**
 * A row for each call: our worst error and LAPACK's, and the worst ratio of the two for any one number, beside LAPACK's
 * one run and beside its worst on nearby problems.
 */
export function sweep(firstSeed, endSeed, largeOrder = 0) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  const run = (task, input) =>
    JSON.parse(
      execFileSync(python ?? 'python3', ['-B', SCRIPT, task, `${firstSeed}`, `${endSeed}`, `${largeOrder}`], {
        input,
        env,
        maxBuffer: 2 ** 30,
      }),
    );
  return run('judge', JSON.stringify(run('calls').map(outcomeOf), toJson));
}
