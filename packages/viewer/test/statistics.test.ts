import { randomArray } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clippedRange, guessRowLength, rangeOf, shareOf } from '../src/page/charts/statistics.ts';
import { temperatures } from './datasets.ts';

test('the row length of a grid is found', () => {
  const hill = (columns, rows) =>
    Float64Array.from({ length: columns * rows }, (_, i) =>
      Math.exp(-9 * ((i % columns) / columns - 0.4) ** 2 - 5 * (Math.floor(i / columns) / rows - 0.5) ** 2),
    );
  expect([hill(144, 73), hill(37, 200), hill(360, 181)].map(guessRowLength)).toEqual([144, 37, 360]);
  expect([0, 3, 7].map((step) => guessRowLength(Float64Array.from(temperatures(step))))).toEqual([96, 96, 96]);
});

test('values with no rows are laid out as a square', () => {
  const ramp = Float64Array.from({ length: 900 }, (_, i) => i);
  expect([ramp, randomArray(900, 1), new Float64Array(900), Float64Array.of(1)].map(guessRowLength)).toEqual([
    30, 30, 30, 1,
  ]);
});

test('clipping leaves out marks for missing data', () => {
  const values = Float64Array.from({ length: 20_000 }, (_, i) => (i % 200 === 0 ? 1e36 : i % 10));
  expect(clippedRange(values)).toEqual({ least: 0, most: 9 });
});

test('any values have a place in their range, and a row length that fits', () => {
  const property = fc.property(fc.float64Array({ minLength: 1, maxLength: 60 }), (values) => {
    const finite = values.filter(Number.isFinite);
    const range = rangeOf(values);
    expect(range.least === Math.min(...finite) && range.most === Math.max(...finite)).toBe(true);
    expect(finite.every((value) => shareOf(value, range) >= 0 && shareOf(value, range) <= 1)).toBe(true);
    expect(guessRowLength(values)).toBeLessThanOrEqual(values.length);
  });
  fc.assert(property);
});
