import { seededRandom } from '@coslib/testing';
import { expect, test } from 'vitest';
import { decodeReals, writeBits } from '../src/index.ts';

const COUNT = 1031;

/** Random reals, unnormalised ones and zeros among them, whose top bits lie in a range. */
function randomReals(size, littleEndian, leastTop, mostTop, seed) {
  const random = seededRandom(seed);
  const bytes = new Uint8Array(COUNT * size).map(() => (random() < 0.2 ? 0 : 256 * random()));
  for (let i = 0; i < COUNT; i++) {
    const real = bytes.subarray(i * size, (i + 1) * size);
    const top = leastTop + Math.floor(random() * (mostTop - leastTop + 1)) + (random() < 0.5 ? 0x8000 : 0);
    real.set([top >> 8, top & 0xff]);
    if (i % 50 === 0) real.fill(0, i % 100 === 0 ? 0 : 2);
    if (littleEndian) real.reverse();
  }
  return bytes;
}

// Exponents well inside the target's range, then each one around both of its ends.
const around = (top, step) => Array.from({ length: 15 }, (_, i) => [top + (i - 7) * step, top + (i - 6) * step - 1]);
const CASES = [
  ['cray64', 8, Float64Array, [[15400, 17400], [0, 0x7fff], ...around(15358, 1), ...around(17405, 1)]],
  ['cray64', 8, Float32Array, [[16290, 16500], ...around(16283, 1), ...around(16511, 1)]],
  ['ibm32', 4, Float64Array, [[0, 0x7fff]]],
  ['ibm32', 4, Float32Array, [[0x2100, 0x60ff], ...around(0x2100, 256), ...around(0x6000, 256)]],
  ['ibm64', 8, Float64Array, [[0, 0x7fff]]],
];

// Values taken one at a time go through the general code, which reals.test.ts checks against exact arithmetic.
test.each(CASES)('a long run of %s (%i bytes) decodes as its values do alone', (name, size, type, ranges) => {
  for (const [seed, [leastTop, mostTop]] of ranges.entries()) {
    for (const format of [name, `${name}le`]) {
      const bytes = randomReals(size, format !== name, leastTop, mostTop, seed);
      const { values, ...tally } = decodeReals(format, bytes, { into: new type(COUNT) });
      const alone = Array.from({ length: COUNT }, (_, i) =>
        decodeReals(format, bytes, { offset: i * size, count: 1, into: new type(1) }),
      );
      const total = (kind) => alone.reduce((sum, one) => sum + one[kind], 0);
      expect(alone.findIndex((one, i) => !Object.is(one.values[0], values[i]))).toBe(-1);
      expect(tally).toEqual({ overflows: total('overflows'), underflows: total('underflows'), invalid: 0 });
    }
  }
});

test.each([
  [Float64Array, [[0, 1022], [1024, 1995], [1000, 1050], ...around(1995, 1), [2040, 2047]]],
  [Float32Array, [[880, 1022], [1024, 1100], ...around(874, 1), ...around(1103, 1)]],
])('a run of cdc60 decodes as its values do alone, from either half of a byte (%#)', (type, ranges) => {
  for (const [seed, [least, most]] of ranges.entries()) {
    const random = seededRandom(seed);
    const bitOffset = 4 * (seed % 2);
    const bytes = new Uint8Array(8 * COUNT);
    for (let i = 0; i < COUNT; i++) {
      const field = least + Math.floor(random() * (most - least + 1));
      const word = i % 50 === 0 ? 0n : (BigInt(field) << 48n) | BigInt(Math.floor(2 ** (48 * random() ** 0.1)));
      writeBits(bytes, bitOffset + 60 * i, 60, random() < 0.5 ? word : 2n ** 60n - 1n - word);
    }
    const { values, ...tally } = decodeReals('cdc60', bytes, { bitOffset, count: COUNT, into: new type(COUNT) });
    const alone = Array.from({ length: COUNT }, (_, i) =>
      decodeReals('cdc60', bytes, { bitOffset: bitOffset + 60 * i, count: 1, into: new type(1) }),
    );
    const total = (kind) => alone.reduce((sum, one) => sum + one[kind], 0);
    expect(alone.findIndex((one, i) => !Object.is(one.values[0], values[i]))).toBe(-1);
    expect(tally).toEqual({ overflows: total('overflows'), underflows: total('underflows'), invalid: 0 });
  }
});
