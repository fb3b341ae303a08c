import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strco } from '../src/index.ts';
import { lstsq } from '../src/modern.ts';

test('a pivot that is lost beside the others makes a triangle singular, not perfect', () => {
  const t = Float64Array.of(1, 0, 0, 1, 1e-190, 0, 0, 1, 1e-286);
  expect(strco(t, 3, 3, new Float64Array(3), 1)).toBeLessThan(1e-280);
});

test('rows of very different sizes do not hide a deficient rank', () => {
  const a = {
    re: [
      [-2.3e284, 0, 0],
      [-6.8e219, 1.3e219, 0],
      [-2.3e-66, 0, 5.5e-66],
    ],
    im: [
      [-7.7e284, -6.9e284, 0],
      [0, 9e218, 1.7e220],
      [0, 0, 0],
    ],
  };
  // The last row counts as zero, so the first two equations hold and the third is all the residual.
  const { rank, residualNorm } = lstsq(a, { re: [1, 2, 3], im: [5, 6, 4] });
  expect(rank).toBe(2);
  expect(residualNorm).toBeCloseTo(5, 10);
});

test('terms of the residual that overflow still cancel', () => {
  const { x, residualNorm } = lstsq(
    [
      [2 ** 600, -(2 ** 600)],
      [0, 2 ** 570],
    ],
    [0, 2 ** 1000],
  );
  expect(x.map((value) => value / 2 ** 430)).toEqual([expect.closeTo(1, 5), expect.closeTo(1, 5)]);
  expect(residualNorm).toBeLessThan(2 ** 985);
});

test('an element that overflows spoils no other', () => {
  const { x, residualNorm } = lstsq(
    [
      [2 ** 500, 0],
      [0, 2 ** -540],
    ],
    [2 ** 600, 2 ** 600],
    { tolerance: 0 },
  );
  expect([...x, residualNorm]).toEqual([2 ** 100, Infinity, Infinity]);
});

test('sizes that differ by more than the range are refused by name', () => {
  const a = [
    [0, 0, -7.8e280, 0],
    [0, -4.7e-239, 2.3e281, 1.7e-65],
  ];
  expect(() => lstsq(a, [5.1e283, 6.3e271])).toThrow(/lstsq: the sizes in a differ by more than/);
});

test('no spread of sizes gives NaN', () => {
  const element = fc
    .tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -300, max: 300 }))
    .map(([x, power]) => x * 10 ** power);
  const elements = fc.array(element, { minLength: 20, maxLength: 20 });
  const side = fc.integer({ min: 1, max: 4 });
  const property = fc.property(
    side,
    side,
    elements,
    fc.option(elements, { freq: 2 }),
    fc.boolean(),
    (rows, cols, re, im, isExact) => {
      const matrix = (values) => Array.from({ length: rows }, (_, i) => values.slice(4 * i, 4 * i + cols));
      const vector = (values) => values.slice(16, 16 + rows);
      const [a, b] = [matrix, vector].map((part) => (im ? { re: part(re), im: part(im) } : part(re)));
      let result;
      try {
        result = lstsq(a, b, isExact ? { tolerance: 0 } : {});
      } catch (error) {
        expect(error.code).toBe('NOT_FINITE');
        return;
      }
      expect([im ? [result.x.re, result.x.im] : result.x, result.residualNorm].flat(2).filter(Number.isNaN)).toEqual(
        [],
      );
    },
  );
  fc.assert(property, { numRuns: 1500 });
});
