// Division of a vector where the divisor's reciprocal overflows, or is subnormal and so short of bits.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPLEX } from '../src/algorithms/dense/complex-field.ts';
import { divideVector, REAL } from '../src/algorithms/dense/field.ts';
import { cgefa, sgbfa } from '../src/index.ts';

// Small whole multiples of these powers of two are exact, and so are the quotients.
const TINY = 2 ** -1060;
const HUGE = 2 ** 1018;

test.each([TINY, HUGE])('multiples of a divisor near %d divide exactly, in either field', (unit) => {
  fc.assert(
    fc.property(fc.integer({ min: 17, max: 31 }), (multiple) => {
      const divisor = multiple * unit;
      const elements = [divisor, 0, -2 * divisor, divisor / 2];
      const [real, complex] = [Float64Array.from(elements), Float64Array.from(elements)];
      divideVector(REAL, 4, divisor, real, 0, 1);
      divideVector(COMPLEX, 2, { re: divisor, im: 0 }, complex, 0, 1);
      expect([...real]).toEqual([1, 0, -2, 0.5]);
      expect([...complex]).toEqual([1, 0, -2, 0.5]);
    }),
    { seed: 1 },
  );
});

test('a subnormal pivot leaves finite LU factors', () => {
  // [2 TINY, 2; TINY, 3] has the negated multiplier -1/2, and U(2,2) = 2.
  const band = Float64Array.of(0, 0, 2 * TINY, TINY, 0, 2, 3, 0);
  expect(sgbfa(band, 4, 2, 1, 1, new Int32Array(2))).toBe(0);
  expect([band[3], band[6]]).toEqual([-0.5, 2]);
  const full = Float64Array.of(2 * TINY, 0, TINY, 0, 2, 0, 3, 0);
  expect(cgefa(full, 2, 2, new Int32Array(2))).toBe(0);
  expect([full[2], full[6]]).toEqual([-0.5, 2]);
});
