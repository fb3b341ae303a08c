import { randomArray, seededRandom } from '@coslib/testing';
import { bytesFromWords, numbersToCray } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orders } from '../src/index.ts';

const compare = (x, y) => (x < y ? -1 : +(x > y));
const nanLast = (x, y) => Number.isNaN(x) - Number.isNaN(y) || compare(x, y);

/** The language's own sort is stable. */
function expectedOrder(keys, comparator = compare) {
  return Array.from(keys, (_, i) => i + 1)
    .sort((i, j) => comparator(keys[i - 1], keys[j - 1]))
    .join();
}

function sorted(mode, data, n, ...rest) {
  const index = new Int32Array(n + 1).fill(-7);
  const before = Buffer.from(data.slice().buffer);
  expect(orders(mode, undefined, data, index, n, ...rest)).toBe(mode);
  expect(index[n] === -7 && before.equals(new Uint8Array(data.slice().buffer))).toBe(true);
  return index.subarray(0, n).join();
}

/** Draws from a small pool, so that there are ties, at lengths that reach each way of sorting. */
function drawn(element) {
  const length = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.constantFrom(48, 49, 2048));
  return fc
    .tuple(fc.array(element, { minLength: 1, maxLength: 40, size: 'max' }), length, fc.nat())
    .map(([pool, n, seed]) => {
      const random = seededRandom(seed);
      return Array.from({ length: n }, () => pool[Math.floor(random() * pool.length)]);
    });
}

test('reals sort stably, with equal zeros and NaN last', () => {
  const closeTogether = fc.integer({ min: -9, max: 9 }).map((k) => Math.sign(k) + (k % 3) * 2 ** -50);
  const real = fc.oneof(fc.double(), closeTogether, fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(drawn(real), (keys) => {
      expect(sorted(2, Float64Array.from(keys), keys.length)).toBe(expectedOrder(keys, nanLast));
    }),
  );
  const negativeNan = new Float64Array(BigUint64Array.of(0xfff8n << 48n, 0x7ff0n << 48n, (0x7ff0n << 48n) + 1n).buffer);
  expect(sorted(2, negativeNan, 3)).toBe('2,1,3');
});

test('many reals sort alike in IEEE form, as Cray words and as their bytes', () => {
  const keys = randomArray(30000, 1).map((value) => Math.fround(value ** 5));
  const { words } = numbersToCray(keys);
  const expected = expectedOrder(keys);
  for (const data of [keys, words, bytesFromWords(words)]) expect(sorted(2, data, keys.length) === expected).toBe(true);
  expect(sorted(2, BigUint64Array.of(2n ** 63n - 1n, 2n ** 64n - 1n, 2n ** 63n - 2n, 0n), 4)).toBe('2,4,3,1');
});

test('integers sort signed in mode 1 and unsigned in mode 0, in any array', () => {
  const integer = fc.oneof(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), fc.bigInt({ min: -300n, max: 300n }));
  fc.assert(
    fc.property(drawn(integer), (keys) => {
      const [n, words] = [keys.length, BigUint64Array.from(keys)];
      for (const data of [words, BigInt64Array.from(keys), bytesFromWords(words)]) {
        expect([sorted(1, data, n), sorted(0, data, n)]).toEqual([expectedOrder(keys), expectedOrder(words)]);
      }
      const narrow = Int32Array.from(keys, (key) => Number(BigInt.asIntN(32, key)));
      expect(sorted(1, narrow, n)).toBe(expectedOrder(narrow));
    }),
    { numRuns: 40 },
  );
});

test('a text key is the leftmost bytes of a record, across words', () => {
  const record = fc.array(fc.constantFrom(0, 65, 65, 65, 65, 65, 65, 255), { minLength: 24, maxLength: 24 });
  fc.assert(
    fc.property(drawn(record), fc.integer({ min: 1, max: 24 }), fc.constantFrom(1, 2), (records, keyBytes, radix) => {
      const bytes = Uint8Array.from(records.flat());
      const view = new DataView(bytes.buffer);
      const words = BigUint64Array.from({ length: bytes.length / 8 }, (_, i) => view.getBigUint64(8 * i));
      const expected = expectedOrder(records.map((key) => String.fromCharCode(...key.slice(0, keyBytes))));
      for (const data of [words, bytes.subarray(0, bytes.length - 24 + keyBytes)]) {
        expect(sorted(0, data, records.length, 3, keyBytes, radix)).toBe(expected);
      }
    }),
    { numRuns: 60 },
  );
});

test.each([Float64Array, Int32Array, BigInt64Array])(
  'passes from the least significant key sort on several, in %o',
  (Type) => {
    const [n, random] = [500, seededRandom(3)];
    const fields = Array.from({ length: 3 * n }, () => Math.floor(5 * random()));
    const data = Type.from(fields, Type === BigInt64Array ? BigInt : Number);
    const [mode, index, iwork] = [Type === Float64Array ? 2 : 1, new Int32Array(n), new Int32Array(256)];
    const statuses = [mode, mode + 10, 10].map((pass, i) => orders(pass, iwork, data.subarray(2 - i), index, n, 3));
    expect(statuses).toEqual([mode, mode + 10, 10]);
    expect(index.join()).toBe(
      expectedOrder(Array.from({ length: n }, (_, i) => fields.slice(3 * i, 3 * i + 3).join())),
    );
  },
);

test.each([
  [-1, 3, []],
  [-2, 3, [0, 0, 0, 0, 0]],
  [-8, 3, [0, 0, 0, 0]],
  [-8, 20, [2]],
  [-8, -1, [2]],
  [-7, 1, [0, 0, 0, 0]],
  [-5, 1, [2, 0, 0, 0]],
  [-6, 1, [2, 0, 0, 2]],
  [-9, 12, [2, 0, 9, 1]],
  [-3, 0, [2, 0, 9]],
  [-4, 0, [2, 1, 9]],
])('error %i takes the place of mode %i, and nothing is stored', (code, mode, rest) => {
  const index = Int32Array.of(2, 1);
  expect(orders(mode, undefined, Float64Array.of(1, 2), index, ...rest)).toBe(code);
  expect([...index]).toEqual([2, 1]);
});

test('what would have read outside the arrays throws', () => {
  const [data, index] = [Float64Array.of(2, 1), Int32Array.of(1, 3)];
  expect(() => orders(12, undefined, data, index, 2)).toThrow('orders: index(2) is 3, but the records are 1 to 2');
  expect(() => orders(2, undefined, data, index, 2, 2)).toThrow(
    'orders: data has 2 elements, but these sizes need at least 3',
  );
  expect(() => orders(2, undefined, data, index.subarray(1), 2)).toThrow('orders: index has 1');
  expect(() => orders(2, undefined, [2, 1], index, 2)).toThrow('orders: data must be');
  expect(() => orders(2, undefined, index, index, 2)).toThrow('holds no reals');
  expect([...index]).toEqual([1, 3]);
});
