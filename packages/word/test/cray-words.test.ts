import { expect, test } from 'vitest';
import { fromCrayWords, readBits, toCrayWords, writeBits } from '../src/index.ts';

const widthOf = (format) => Number(/\d+/.exec(format)[0]);

function from(format, word, options) {
  const result = fromCrayWords(format, BigUint64Array.from([word].flat()), { bitOffset: 3, ...options });
  return [readBits(result.bytes, 3, widthOf(format)), result.overflows];
}

function to(format, bits, options) {
  const bytes = new Uint8Array(17);
  writeBits(bytes, 5, widthOf(format), bits);
  return [...toCrayWords(format, bytes, { bitOffset: 5, count: 1, ...options }).words];
}

test.each([
  [0x4001800000000000n, 0x4110000000000000n, 0],
  [0xc007ed4000000000n, 0xc276a00000000000n, 0],
  [0x3ffdccccccccccccn, 0x4019999999999980n, 0],
  [0x4000ffffffffffffn, 0x40ffffffffffff00n, 0],
  [0x40fc800000000000n, 0x7f80000000000000n, 0],
  [0x40fd800000000000n, 0x7fffffffffffffffn, 1],
  [0xc12d800000000000n, 0xffffffffffffffffn, 1],
  [0x3efd800000000000n, 0x0010000000000000n, 0],
  [0xbefc800000000000n, 0n, 0],
])('Cray %s truncates and saturates as the COS converters do', (word, ibm, overflows) => {
  expect(from('ibm64', word)).toEqual([ibm, overflows]);
  expect(from('ibm32', word)).toEqual([ibm >> 32n, overflows]);
});

test('IBM reals become normalised Cray words', () => {
  const words = [0x42010000n, 0x7fffffffn, 1n, 0x80000000n].flatMap((bits) => to('ibm32', bits));
  expect(words).toEqual([0x4001800000000000n, 0x40fcffffff000000n, 0x3ee9800000000000n, 0n]);
  expect(to('ibm64', 0x4080000000000080n)).toEqual([0x4000800000000001n]);
  expect(to('ibm64', 0x4080000000000081n, { double: true })).toEqual([0x4000800000000000n, 0x810000000000n]);
  expect(from('ibm64', [0x4000800000000000n, 0x81ffffffffffn], { double: true })).toEqual([0x4080000000000081n, 0]);
});

test.each([
  [0x4001800000000000n, 0o17204000000000000000n],
  [0xc001800000000000n, 0o60573777777777777777n],
  [0x3ffdccccccccccccn, 0o17146314631463146314n],
  [0x402f800000000000n, 0o17764000000000000000n],
  [0x4030800000000000n, 0o20004000000000000000n],
  [0x3c31800000000000n, 0o00004000000000000000n],
])('Cray %s is CDC %s', (word, cdc) => {
  expect(from('cdc60', word)).toEqual([cdc, 0]);
  expect(to('cdc60', cdc)).toEqual([word]);
});

test('the ends of the CDC range', () => {
  expect(from('cdc60', 0x442f800000000000n)).toEqual([0o37774000000000000000n, 1]);
  expect(from('cdc60', 0xbc30800000000000n)).toEqual([0n, 0]);
  expect(to('cdc60', 0o37774000000000000000n)).toEqual([0x6000800000000000n]);
  expect(to('cdc60', 0o17774000000000000000n)).toEqual([0n]);
  expect(to('cdc60', 0o77777777777777777777n)).toEqual([0n]);
});

test('integers are sign-extended and saturate', () => {
  const word = (value) => BigInt.asUintN(64, value);
  expect([to('int16', 0xfffen), to('cdcint60', 0o77777777777777777776n), to('packed16', 0x123dn)].flat()).toEqual(
    [-2n, -1n, -123n].map(word),
  );
  expect([from('int16', 40000n), from('int32', word(-(2n ** 40n)))]).toEqual([
    [0x7fffn, 1],
    [0x80000000n, 1],
  ]);
  expect(from('cdcint60', word(-(2n ** 59n)))).toEqual([0o40000000000000000000n, 1]);
  expect(from('packed16', word(-123n))).toEqual([0x123dn, 0]);
});

test('logicals', () => {
  expect([to('ibmlogical8', 2n), to('cdclogical60', 1n)].flat()).toEqual([2n ** 64n - 1n, 0n]);
  expect([from('ibmlogical32', 1n << 63n)[0], from('ibmlogical32', 1n)[0]]).toEqual([1n, 0n]);
  expect(from('cdclogical60', 1n << 63n)[0]).toBe(2n ** 60n - 1n);
});

test('inc strides the Cray side, other bits are kept, and source and target may be one array', () => {
  const into = new Uint8Array(6).fill(0xaa);
  fromCrayWords('int16', BigUint64Array.of(1n, 9n, 2n), { inc: 2, into, offset: 1 });
  expect([...into]).toEqual([0xaa, 0, 1, 0, 2, 0xaa]);
  const words = BigUint64Array.of(0x02_00_01_00n, 7n, 7n);
  toCrayWords('int16', new Uint8Array(words.buffer), { count: 2, inc: 2, into: words });
  expect([...words]).toEqual([1n, 7n, 2n]);
});
