import { describeWithShared, readShared, sha256 } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeIntegers,
  decodeLogicals,
  decodePacked,
  encodeIntegers,
  encodeLogicals,
  encodePacked,
  readBits,
} from '../src/index.ts';

const clamp = (value, least, most) => [least, value, most].sort((a, b) => Number(a - b))[1];
const integers = fc
  .tuple(fc.nat(66), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([power, step, sign]) => sign * 2n ** BigInt(power) + step);
const values = fc.oneof(integers, fc.bigInt(-(2n ** 63n), 2n ** 64n));

test('binary integers of every width saturate, and read back into every array', () => {
  const property = fc.property(
    values,
    fc.integer({ min: 1, max: 64 }),
    fc.boolean(),
    fc.nat(9),
    (value, bits, signed, bitOffset) => {
      const format = `${signed ? '' : 'u'}int${bits}`;
      const size = 2n ** BigInt(bits);
      const kept = signed ? clamp(value, -size / 2n, size / 2n - 1n) : clamp(value, 0n, size - 1n);
      const { bytes, overflows } = encodeIntegers(format, [value], { bitOffset });
      expect([readBits(bytes, bitOffset, bits), overflows]).toEqual([BigInt.asUintN(bits, kept), +(kept !== value)]);
      expect(decodeIntegers(format, bytes, { bitOffset, count: 1 }).values[0]).toBe(kept);
      for (const [Type, least, most] of [
        [Float64Array, -(2n ** 53n), 2n ** 53n - 1n],
        [Int32Array, -(2n ** 31n), 2n ** 31n - 1n],
        [Uint32Array, 0n, 2n ** 32n - 1n],
        [BigUint64Array, 0n, 2n ** 64n - 1n],
      ]) {
        const result = decodeIntegers(format, bytes, { bitOffset, count: 1, into: new Type(1) });
        const held = clamp(kept, least, most);
        expect([BigInt(result.values[0]), result.overflows]).toEqual([held, +(held !== kept)]);
        expect(readBits(encodeIntegers(format, result.values).bytes, 0, bits)).toBe(BigInt.asUintN(bits, held));
      }
    },
  );
  fc.assert(property, { numRuns: 1000 });
});

test('little-endian integers are the bytes reversed', () => {
  const property = fc.property(values, fc.constantFrom(16, 24, 32, 40, 56, 64), (value, bits) => {
    const big = encodeIntegers(`int${bits}`, [value]).bytes;
    expect(encodeIntegers(`int${bits}le`, [value]).bytes).toEqual(big.toReversed());
    expect(decodeIntegers(`int${bits}le`, big.toReversed())).toEqual(decodeIntegers(`int${bits}`, big));
  });
  fc.assert(property);
});

test("CDC integers are ones' complement", () => {
  const property = fc.property(values, (value) => {
    const kept = clamp(value, 1n - 2n ** 59n, 2n ** 59n - 1n);
    const { bytes, overflows } = encodeIntegers('cdcint60', [value]);
    expect([readBits(bytes, 0, 60), overflows]).toEqual([kept < 0n ? 2n ** 60n - 1n + kept : kept, +(kept !== value)]);
    expect(decodeIntegers('cdcint60', bytes).values[0]).toBe(kept);
  });
  fc.assert(property, { numRuns: 500 });
  expect(decodeIntegers('cdcint60', new Uint8Array(8).fill(0xff)).values[0]).toBe(0n);
});

test('packed decimal spells the digits in hexadecimal', () => {
  const property = fc.property(fc.oneof(values, fc.bigInt(1n - 10n ** 31n, 10n ** 31n - 1n)), (value) => {
    const bytes = encodePacked(value, 16);
    expect(Buffer.from(bytes).toString('hex')).toBe((value < 0n ? `${-value}d` : `${value}c`).padStart(32, '0'));
    expect(decodePacked(bytes)).toBe(value);
    expect(encodeIntegers('packed128', [value]).bytes).toEqual(bytes);
    expect(decodeIntegers('packed128', bytes).values[0]).toBe(clamp(value, -(2n ** 63n), 2n ** 63n - 1n));
  });
  fc.assert(property);
  expect([0x1a, 0x1b, 0x1e, 0x1f].map((byte) => decodePacked(Uint8Array.of(byte)))).toEqual([1n, -1n, 1n, 1n]);
  expect(encodeIntegers('packed16', [-Infinity])).toMatchObject({ bytes: Uint8Array.of(0x99, 0x9d), overflows: 1 });
  expect(() => encodePacked(1000n, 2)).toThrow(/more digits than the 3/);
  expect(() => decodePacked(Uint8Array.of(0x12, 0xac))).toThrow(
    expect.objectContaining({ code: 'BAD_PACKED_DECIMAL', offset: 1 }),
  );
  expect(() => decodePacked(Uint8Array.of(0x12))).toThrow(/2 where a sign belongs/);
});

test('a fraction is refused before anything is written', () => {
  const into = new Uint8Array(4);
  expect(() => encodeIntegers('int16', [1, 2.5], { into })).toThrow(/values\[1\] is 2.5/);
  expect([...into]).toEqual([0, 0, 0, 0]);
});

test('logicals', () => {
  expect([...encodeLogicals('ibmlogical32', [true, 0]).bytes]).toEqual([0, 0, 0, 1, 0, 0, 0, 0]);
  expect(readBits(encodeLogicals('cdclogical60', [false, true]).bytes, 0, 120)).toBe(2n ** 60n - 1n);
  expect([...decodeLogicals('craylogical64', Buffer.from('00000000000000018000000000000000', 'hex')).values]).toEqual([
    0, 1,
  ]);
});

describeWithShared('GENPRO', () => {
  test('20-bit integers', () => {
    const bytes = readShared('samples/cdc/monex_genpro1_head.bin');
    const all = new Uint32Array(148000);
    for (let block = 0; block < 100; block++) {
      decodeIntegers('uint20', bytes, { offset: 7432 + 3712 * block, count: 1480, into: all.subarray(1480 * block) });
    }
    expect(sha256(all)).toBe('a2ea9f96bdc4734e3929c52945422de5b0e0573e5dcb59dbba146da5b3be4ff6');
  });
});
