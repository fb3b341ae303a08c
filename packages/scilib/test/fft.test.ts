import { randomArray } from '@coslib/testing';
import { viewAt, withScratch } from '@coslib/word/library';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keptTables, MOST_TABLE_BYTES, MOST_TABLES, tableAddress } from '../src/algorithms/transform/tables.ts';
import { cfft2, crfft2, rcfft2 } from '../src/index.ts';
import { fft, ifft, irfft, rfft } from '../src/modern.ts';
import { asComplex, directTransform, mirrored, realParts, relativeError } from './exact-fourier.ts';
import { inShared, sameBits } from './shared-arrays.ts';

const TOLERANCE = 1e-15;
const ROUTINES = [
  ['cfft2', cfft2, (n) => [2 * n, 2 * n]],
  ['rcfft2', rcfft2, (n) => [n, n + 2]],
  ['crfft2', crfft2, (n) => [n + 2, n]],
];

function transformed(routine, ix, n, x, length) {
  const y = new Float64Array(length);
  routine(0, ix, n, x, undefined, y);
  return y;
}

const conjugated = (x) => x.map((value, i) => (i % 2 === 0 ? value : -value));

describe('the Cray transforms', () => {
  test.each([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('agree with the direct sum at 2^%i, with both signs', (power) => {
    const n = 2 ** power;
    const x = randomArray(2 * n, power);
    const expected = directTransform(x, 1);
    expect(relativeError(transformed(cfft2, 1, n, x, 2 * n), expected)).toBeLessThan(TOLERANCE);
    expect(relativeError(transformed(cfft2, -1, n, conjugated(x), 2 * n), conjugated(expected))).toBeLessThan(
      TOLERANCE,
    );
    if (n < 8) return;

    const spectrum = directTransform(asComplex(x.subarray(0, n)), 1);
    expect(relativeError(transformed(rcfft2, 1, n, x, n + 2), spectrum, 2)).toBeLessThan(TOLERANCE);
    expect(relativeError(transformed(rcfft2, -1, n, x, n + 2), conjugated(spectrum), 2)).toBeLessThan(TOLERANCE);
    const signal = realParts(directTransform(mirrored(x, n), 1));
    expect(relativeError(transformed(crfft2, 1, n, x, n), signal)).toBeLessThan(TOLERANCE);
    expect(relativeError(transformed(crfft2, -1, n, conjugated(x), n), signal)).toBeLessThan(TOLERANCE);
  });

  test.each([15, 20])('at 2^%i, there and back multiplies by n, or by 2n for reals', (power) => {
    const n = 2 ** power;
    const x = randomArray(2 * n, power);
    const complex = transformed(cfft2, 1, n, transformed(cfft2, -1, n, x, 2 * n), 2 * n);
    expect(relativeError(complex, x, n)).toBeLessThan(TOLERANCE);
    const real = transformed(crfft2, -1, n, transformed(rcfft2, 1, n, x, n + 2), n);
    expect(relativeError(real, x, 2 * n)).toBeLessThan(TOLERANCE);
  });

  test.each([15, 18])('at 2^%i, an impulse becomes the roots of unity in order', (power) => {
    const n = 2 ** power;
    const x = new Float64Array(2 * n);
    x[2 * 12345] = 1;
    const expected = x.map((_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (((i >> 1) * 12345) % n)) / n));
    expect(relativeError(transformed(cfft2, 1, n, x, 2 * n), expected)).toBeLessThan(TOLERANCE);
  });

  test('RCFFT2 doubles, and its end results are real', () => {
    const y = transformed(rcfft2, 1, 8, new Float64Array(8).fill(1), 10);
    expect([...y].map(Math.abs)).toEqual([16, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    const noise = transformed(rcfft2, -1, 64, randomArray(64, 1), 66);
    expect([noise[1], noise[65]]).toEqual([0, 0]);
  });

  describe.each(ROUTINES)('%s', (name, routine, lengths) => {
    test('a call with init leaves x and y alone, and results do not depend on what work holds', () => {
      const [xLength, yLength] = lengths(16);
      const [x, y, work] = [randomArray(xLength, 1), randomArray(yLength, 2), new Float64Array(80)];
      routine(1, 1, 16, x, work, y);
      routine(-1, 0, 16, new Float64Array(), work, new Float64Array());
      expect([x, y]).toEqual([randomArray(xLength, 1), randomArray(yLength, 2)]);
      expect(work.every(Number.isFinite)).toBe(true);
      routine(0, 1, 16, x, work.map(Math.fround), y);
      expect(y).toEqual(transformed(routine, 1, 16, x, yLength));
    });

    test('only the sign of ix counts, and 0 is negative', () => {
      const run = (ix) => transformed(routine, ix, 16, randomArray(32, 1), lengths(16)[1]);
      expect([run(7), run(0)]).toEqual([run(1), run(-1)]);
    });

    test.each([8, 32, 64, 2048])('n = %i has the same bits wherever x and y lie, and writes only y', (n) => {
      const [xLength, yLength] = lengths(n);
      const x = randomArray(xLength, n);
      const expected = transformed(routine, 1, n, x, yLength);
      for (const placeX of [(array) => array.slice(), inShared]) {
        for (const placeY of [(array) => array, inShared]) {
          const [input, output] = [placeX(x), placeY(new Float64Array(yLength + 2).fill(7))];
          routine(0, 1, n, input, undefined, output.subarray(1));
          expect(sameBits(output, Float64Array.of(7, ...expected, 7)) && sameBits(input, x)).toBe(true);
        }
        for (const [xAt, yAt] of [
          [0, 0],
          [3, 0],
          [0, 3],
        ]) {
          const both = placeX(new Float64Array(2 * n + 5));
          both.set(x, xAt);
          routine(0, 1, n, both.subarray(xAt), undefined, both.subarray(yAt));
          expect(sameBits(both.subarray(yAt, yAt + yLength), expected)).toBe(true);
        }
      }
    });

    test('refuses bad sizes and arrays', () => {
      const [x, y] = lengths(16).map((length) => new Float64Array(length));
      expect(() => routine(1, 1, 12, x, undefined, y)).toThrow(`${name}: n must be a power of 2, not 12`);
      expect(() => routine(0, 1, name === 'cfft2' ? 2 : 4, x, undefined, y)).toThrow(`${name}: n must be`);
      expect(() => routine(0, 1, 2 ** 32, x, undefined, y)).toThrow(`${name}: n must be`);
      expect(() => routine(0, 1, 16, x.subarray(1), undefined, y)).toThrow(`${name}: x has`);
      expect(() => routine(0, 1, 16, x, undefined, y.subarray(1))).toThrow(`${name}: y has`);
      expect(() => routine(0, 1, 16, new Float32Array(32), undefined, y)).toThrow('x must be a Float64Array');
    });
  });
});

describe('the modern transforms', () => {
  function expectAccurate(n, seed) {
    const x = randomArray(2 * n, seed);
    const expected = directTransform(x, -1);
    expect(relativeError(fft(x), expected)).toBeLessThan(TOLERANCE);
    expect(relativeError(ifft(conjugated(x)), conjugated(expected), 1 / n)).toBeLessThan(TOLERANCE);
    const spectrum = rfft(x.subarray(0, n));
    expect(spectrum.length).toBe(2 * (Math.floor(n / 2) + 1));
    expect(relativeError(spectrum, directTransform(asComplex(x.subarray(0, n)), -1))).toBeLessThan(TOLERANCE);
    const signal = irfft(x, { n });
    expect(signal.length).toBe(n);
    expect(relativeError(signal, realParts(directTransform(mirrored(x, n), 1)), 1 / n)).toBeLessThan(TOLERANCE);
  }

  test('every length up to 140 agrees with the direct sum', () => {
    for (let n = 1; n <= 140; n++) expectAccurate(n, n);
  });

  test.each([257, 360, 490, 1000, 1021, 1331, 2042])('so does %i', (n) => expectAccurate(n, n));

  test('so does any other', () => {
    fc.assert(fc.property(fc.integer({ min: 141, max: 700 }), fc.nat(), expectAccurate), { numRuns: 15 });
  });

  test.each([44100, 100003])('a long transform of %i finds a tone', (n) => {
    const tone = new Float64Array(2 * n).map((_, i) =>
      (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (((i >> 1) * 777) % n)) / n),
    );
    expect(
      relativeError(
        fft(tone),
        tone.map((_, i) => (i === 2 * 777 ? n : 0)),
      ),
    ).toBeLessThan(2 * TOLERANCE);
  });

  test('n cuts or pads, and norm moves the scaling', () => {
    const tidy = (y) => [...y].map((value) => value + 0);
    expect(tidy(rfft([1, 2, 3, 4]))).toEqual([10, 0, -2, 2, -2, 0]);
    expect(tidy(rfft(Int16Array.of(1, 2, 3, 4), { n: 2 }))).toEqual([3, 0, -1, 0]);
    expect(tidy(rfft([1, 2], { n: 4, norm: 'ortho' }))).toEqual([1.5, 0, 0.5, -1, -0.5, 0]);
    expect(tidy(fft([4, 0], { n: 2, norm: 'forward' }))).toEqual([2, 0, 2, 0]);
    expect(tidy(ifft([4, 0], { n: 2, norm: 'forward' }))).toEqual([4, 0, 4, 0]);
    expect(tidy(irfft([10, 0, -2, 2, -2, 0]))).toEqual([1, 2, 3, 4]);
    expect(tidy(irfft([8, 5], { n: 4, norm: 'ortho' }))).toEqual([4, 4, 4, 4]);
  });

  test.each([fft, ifft, rfft, irfft])('%o can put its result into an array, even the input', (transform) => {
    for (const n of [15, 16]) {
      const x = randomArray(40, n);
      const expected = transform(x, { n });
      const result = transform(x, { n, into: x });
      expect(result).toEqual(expected);
      expect(x).toEqual(Float64Array.of(...expected, ...randomArray(40, n).subarray(expected.length)));
      expect(() => transform(x, { n, into: result.subarray(1) })).toThrow('into has');
    }
  });

  test('bad input is named', () => {
    expect(() => fft([1, 2, 3])).toThrow('but has 3 numbers; rfft takes a real signal');
    expect(() =>
      fft([
        [1, 0],
        [2, 0],
      ]),
    ).toThrow('fft: x[0] must be a number, not an Array');
    expect(() => rfft([1, '2'])).toThrow('rfft: x[1] must be a number, not "2"');
    expect(() => rfft(new Array(2))).toThrow('rfft: x[0] must be a number');
    expect(() => rfft('12')).toThrow('x must be an array or typed array');
    expect(() => rfft(new BigInt64Array(2))).toThrow('x must be an array or typed array');
    expect(() => rfft([])).toThrow('too short');
    expect(() => irfft([1, 0])).toThrow('too short');
    expect(() => irfft([1, 0, 1, 0], 3)).toThrow('options must be an object');
    expect(() => ifft([1, 0], { n: 1e12 })).toThrow('ifft: n must be a whole number from 1 to 67108864');
    expect(() => fft([1, 0], { norm: 'unit' })).toThrow('norm must be');
  });
});

describe('the kept tables', () => {
  test('are bounded in number, and one that was dropped comes back with the same bits', () => {
    const x = randomArray(2 * 67, 1);
    const before = fft(x);
    for (let n = 200; n < 200 + 2 * MOST_TABLES; n++) rfft(x, { n });
    expect(keptTables().count).toBe(MOST_TABLES);
    expect(fft(x)).toEqual(before);
  });

  test('are bounded in bytes, and a larger one is still made', () => {
    const recipe = { size: (n) => n, fill: (table, n) => table.fill(n, n - 1) };
    for (const n of [0.4, 0.5, 0.6, 1.1].map((share) => Math.round((share * MOST_TABLE_BYTES) / 8))) {
      expect(withScratch((scratch) => viewAt(Float64Array, tableAddress(scratch, recipe, n), n)[n - 1])).toBe(n);
      expect(keptTables().bytes).toBeLessThanOrEqual(MOST_TABLE_BYTES);
    }
  });
});
