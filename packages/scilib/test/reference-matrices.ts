// Plain complex matrices for checking either field: { rows, cols, re, im }, column-major. Nothing here uses src/.
import { randomArray } from '@coslib/testing';
import { expect } from 'vitest';

/** `element` returns a number or [re, im]. */
export function matrixOf(rows, cols, element) {
  const a = { rows, cols, re: new Float64Array(rows * cols), im: new Float64Array(rows * cols) };
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = element(i, j);
      a.re[at] = typeof value === 'number' ? value : value[0];
      a.im[at] = typeof value === 'number' ? 0 : value[1];
    }
  }
  return a;
}

export const entry = (a, i, j) => [a.re[i + j * a.rows], a.im[i + j * a.rows]];
export const identity = (n) => matrixOf(n, n, (i, j) => Number(i === j));
export const transpose = (a) => matrixOf(a.cols, a.rows, (i, j) => entry(a, j, i));
export const adjoint = (a) => transpose({ ...a, im: a.im.map((value) => -value) });
export const masked = (a, keep) => matrixOf(a.rows, a.cols, (i, j) => (keep(i, j) ? entry(a, i, j) : 0));
export const upper = (a) => masked(a, (i, j) => i <= j);
export const part = (a, rows, cols) => matrixOf(rows, cols, (i, j) => entry(a, i, j));
export const pickColumns = (a, order) => matrixOf(a.rows, order.length, (i, j) => entry(a, i, order[j]));
export const scaled = (a, factor) => ({ ...a, re: a.re.map((x) => x * factor), im: a.im.map((x) => x * factor) });
export const sum = (a, b) => ({ ...a, re: a.re.map((x, at) => x + b.re[at]), im: a.im.map((x, at) => x + b.im[at]) });

export function randomMatrix(width, rows, cols, seed) {
  const re = randomArray(rows * cols, seed);
  return { rows, cols, re, im: width === 2 ? randomArray(rows * cols, seed + 7919) : new Float64Array(rows * cols) };
}

export function product(a, b) {
  const { rows, re: aRe, im: aIm } = a;
  const [re, im] = [new Float64Array(rows * b.cols), new Float64Array(rows * b.cols)];
  for (let j = 0; j < b.cols; j++) {
    for (let k = 0; k < a.cols; k++) {
      const x = b.re[k + j * b.rows];
      const y = b.im[k + j * b.rows];
      for (let from = k * rows, to = j * rows; to < (j + 1) * rows; from++, to++) {
        re[to] += aRe[from] * x - aIm[from] * y;
        im[to] += aRe[from] * y + aIm[from] * x;
      }
    }
  }
  return { rows, cols: b.cols, re, im };
}

/** The largest column sum of |re| + |im|; NaN if any element is. */
export function norm(a) {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    let total = 0;
    for (let at = j * a.rows; at < (j + 1) * a.rows; at++) total += Math.abs(a.re[at]) + Math.abs(a.im[at]);
    largest = Math.max(largest, total);
  }
  return largest;
}

/** Requires agreement to a few roundings for each row, relative to `scale`. */
export function expectClose(actual, expected, scale = norm(expected)) {
  expect([actual.rows, actual.cols]).toEqual([expected.rows, expected.cols]);
  const roundings = 10 + Math.max(actual.rows, actual.cols);
  expect(norm(sum(actual, scaled(expected, -1)))).toBeLessThanOrEqual(roundings * 2 ** -50 * scale);
}

/** What fills the places that a routine must leave alone. Reading one spoils the results. */
export const PADDING = Number.NaN;

/** A layout gives an array's length in elements, and the place of (i, j) or undefined. */
export const fullLayout = (ld, cols, keep = (_i, _j) => true) => ({
  length: ld * cols,
  place: (i, j) => (keep(i, j) ? i + j * ld : undefined),
});

export function store(width, a, layout = fullLayout(a.rows, a.cols)) {
  const array = new Float64Array(width * layout.length).fill(PADDING);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const at = layout.place(i, j);
      if (at === undefined) continue;
      array[width * at] = a.re[i + j * a.rows];
      if (width === 2) array[2 * at + 1] = a.im[i + j * a.rows];
    }
  }
  return array;
}

/** Reads a matrix back, and requires the padding around it to be as `store` left it. */
export function load(width, array, rows, cols, layout = fullLayout(rows, cols)) {
  const rest = array.slice();
  const a = matrixOf(rows, cols, (i, j) => {
    const at = layout.place(i, j);
    if (at === undefined) return 0;
    rest[width * at] = rest[width * at + width - 1] = PADDING;
    return width === 1 ? array[at] : [array[2 * at], array[2 * at + 1]];
  });
  expect(rest.findIndex((value) => !Number.isNaN(value))).toBe(-1);
  return a;
}
